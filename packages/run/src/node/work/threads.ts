import { createRegistry, type CaseSource } from "@fluctfem/case-file";
import { InputError } from "@fluctfem/core";
import { formatBytes } from "@fluctfem/core/internal";
import { tfjsAllowsThreads } from "@fluctfem/tensor/internal";
import { nodeBackend } from "@fluctfem/tensor/node";
import { heldBy } from "../../built-in.js";
import { loadBuiltIn, machineMemory, type Installation } from "../installation.js";

export interface ThreadOptions extends Installation {
  /** The most threads to use, the caller's included. The results do not depend on it. Default 1. */
  readonly threads?: number;
  readonly onWarning?: (warning: string) => void;
}

// The estimates are good to about a third.
const USABLE = 0.75;

/** How many threads these jobs get. Each sets up the case for itself, and takes `memory` bytes. */
export async function threadsFor(
  { data }: CaseSource,
  jobs: number,
  memory: number,
  { threads = 1, builtIn, nativeFrom, onWarning }: ThreadOptions,
): Promise<number> {
  if (!(Number.isInteger(threads) && threads > 0))
    throw new InputError(`expected a whole number, at least 1, got ${threads}`, { place: "threads" });
  const wanted = Math.min(threads, jobs);
  if (wanted < 2) return 1;
  // This also sets the variables that tfjs reads, before any worker can load it.
  nodeBackend(nativeFrom);
  // Only the measures of fields use it.
  const holds = heldBy(createRegistry((await loadBuiltIn({ builtIn })).plugins), data.model);
  if ((holds?.includes("fields") ?? true) && !tfjsAllowsThreads(nativeFrom)) {
    onWarning?.(
      "This tfjs-node cannot serve several threads, so the run has one. Update it, or set FLUCTFEM_TFJS=off.",
    );
    return 1;
  }
  const fitting = Math.max(1, Math.floor((USABLE * machineMemory()) / memory));
  if (fitting < wanted)
    onWarning?.(
      `Each thread takes about ${formatBytes(memory)}, so the run has ${fitting} and not ${wanted}.`,
    );
  return Math.min(wanted, fitting);
}
