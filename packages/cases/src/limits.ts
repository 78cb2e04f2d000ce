import { InputError, type InputErrorDetails } from "@fluctfem/core";
import { expectAtMost } from "@fluctfem/core/internal";
import type { Admit, Mesh } from "@fluctfem/mesh";
import { formatBytes } from "./format.js";
import { under } from "./places.js";
import { count } from "./schema/values.js";
import type { CaseHost } from "./simulation.js";

const MOST_REPLICAS = 1e7;
// Steps are counted in float64.
const MOST_STEPS = 9e15;

/** Of a measure's weights, expressions or lags. */
export const MOST_ITEMS = 1000;

export type MeshSize = Pick<Mesh, "dimension" | "cellCount">;

/** Refuses a mesh, before it is made, on which the run would not fit. */
export type Budget = (size: MeshSize) => void;

export function budgetOf(estimate: (size: MeshSize) => number, host: CaseHost): Budget {
  return (size) => void expectMemory(estimate(size), host);
}

/** The budget for a mesh that is yet to be refined this often. */
export function admitting(budget: Budget | undefined, dimension: number, refine = 0): Admit {
  // Past this many, `refine` has a refusal of its own.
  const factor = 2 ** (dimension * Math.min(refine, 30));
  return (cells) => budget?.({ dimension: dimension as Mesh["dimension"], cellCount: cells * factor });
}

/** Values that are no counts at all are left to the model's schema. */
export function expectRunLength({ replicas, time }: Readonly<Record<string, unknown>>): void {
  const { steps, warmup } = Object(time) as Record<string, unknown>;
  const [runs, measured, before] = [replicas ?? 1, steps, warmup].map(
    (given) => count(0).safeParse(given).data ?? 0,
  );
  under("replicas", () => expectAtMost(runs, MOST_REPLICAS, "replicas", "Use fewer, with more steps each."));
  under("time.steps", () =>
    expectAtMost(runs * (before + measured), MOST_STEPS, "steps in all replicas", "Take fewer."),
  );
}

const FEWER_CELLS = { place: "mesh", remedy: "Use fewer cells or a lower order." };

/** Refuses a run that would not fit, and returns the estimate. */
export function expectMemory(
  bytes: number,
  { memoryLimit = Infinity }: CaseHost,
  { place, remedy }: InputErrorDetails = FEWER_CELLS,
): number {
  if (bytes <= memoryLimit) return bytes;
  throw new InputError(
    `the run would need about ${formatBytes(bytes)}, and there are ${formatBytes(memoryLimit)}`,
    { place, remedy },
  );
}
