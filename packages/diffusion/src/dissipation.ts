import type { LinearSolver } from "@fluctfem/core";
import { byLength } from "@fluctfem/integrators/internal";

export type End = "smallest" | "largest";

/** How many iterations to spend on each end of a spectrum. An end that gets none is NaN. */
export type Efforts = Readonly<Record<End, number>>;

/** The stiff part of the equation, −K u. */
export interface Dissipation {
  /** out = −K x. If K depends on the density, it is taken at `state`. */
  apply(x: Float64Array, out: Float64Array, state: Float64Array): void;
  /** Solves (M + weight · K) x = load on the free unknowns. The load is zero on the others, and so is x. */
  solver(weight: number): DissipationSolver;
  /** The same at the mean density, if K depends on the density. */
  frozenSolver?(weight: number): DissipationSolver;
  /** The slowest and the fastest rate of M⁻¹K. */
  rates(efforts: Efforts): Record<End, number>;
}

export interface DissipationSolver {
  readonly name: string;
  /** False if it iterates to a tolerance, and so does not keep mass to rounding by itself. */
  readonly exact: boolean;
  solve(load: Float64Array, out: Float64Array, state: Float64Array): void;
}

export function isExact(solver: LinearSolver): boolean {
  return !("iterations" in solver);
}

export function clearRows(block: Float64Array, size: number, rows: Int32Array): void {
  const columns = block.length / size;
  for (let k = 0; k < rows.length; k++) for (let c = 0; c < columns; c++) block[rows[k] * columns + c] = 0;
}

/** Work arrays by length, each made once. */
export function workArrays(): (length: number) => Float64Array {
  return byLength((length) => new Float64Array(length));
}
