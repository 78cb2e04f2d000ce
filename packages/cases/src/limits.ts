import { InputError } from "@fluctfem/core";
import { formatBytes } from "./format.js";
import type { CaseHost } from "./simulation.js";

/** Refuses a run that would not fit, and returns the estimate. */
export function expectMemory(bytes: number, { memoryLimit = Infinity }: CaseHost): number {
  if (bytes <= memoryLimit) return bytes;
  throw new InputError(
    `the run would need about ${formatBytes(bytes)}, and there are ${formatBytes(memoryLimit)}`,
    {
      place: "mesh",
      remedy: "Use fewer cells or a lower order.",
    },
  );
}
