import { InputError, expectAtMost, under, type InputErrorDetails } from "@fluctfem/core";
import { formatBytes } from "@fluctfem/core/internal";
import type { Admit, Mesh } from "@fluctfem/mesh";
import type { Resources } from "./host.js";

const MOST_REPLICAS = 1e7;
// Steps are counted in float64.
const MOST_STEPS = 9e15;

/** Of a measure's weights, expressions or lags. */
export const MOST_ITEMS = 1000;

/** What the program takes before it has a case. */
export const PROGRAM_BYTES = 150e6;

export type MeshSize = Pick<Mesh, "dimension" | "cellCount">;

/** Refuses a mesh, before it is made, on which the run would not fit. */
export type Budget = (size: MeshSize) => void;

type MemoryLimit = Pick<Resources, "memoryLimit">;

export function budgetOf(estimate: (size: MeshSize) => number, host: MemoryLimit): Budget {
  return (size) => void expectMemory(estimate(size), host);
}

/** The budget for a mesh that is yet to be refined this often. */
export function admitting(budget: Budget | undefined, dimension: number, refine = 0): Admit {
  // Past this many, `refine` has a refusal of its own.
  const factor = 2 ** (dimension * Math.min(refine, 30));
  return (cells) => budget?.({ dimension: dimension as Mesh["dimension"], cellCount: cells * factor });
}

export function expectRunLength({
  replicas: runs,
  time,
}: Record<"replicas", number> & { readonly time?: Record<"warmup" | "steps", number> }): void {
  const { warmup: before = 0, steps: measured = 0 } = time ?? {};
  under("replicas", () => expectAtMost(runs, MOST_REPLICAS, "replicas", "Use fewer, with more steps each."));
  under("time.steps", () =>
    expectAtMost(runs * (before + measured), MOST_STEPS, "steps in all replicas", "Take fewer."),
  );
}

const FEWER_CELLS = { place: "mesh", remedy: "Use fewer cells or a lower order." };

/** Refuses a run that would not fit, and returns the estimate. */
export function expectMemory(
  bytes: number,
  { memoryLimit = Infinity }: MemoryLimit,
  { place, remedy }: InputErrorDetails = FEWER_CELLS,
): number {
  if (bytes <= memoryLimit) return bytes;
  throw new InputError(
    `the run would need about ${formatBytes(bytes)}, and there are ${formatBytes(memoryLimit)}`,
    { place, remedy },
  );
}
