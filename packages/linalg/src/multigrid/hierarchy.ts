import { multiplySparse, transpose } from "../sparse-algebra.js";
import type { SparseMatrix } from "../sparse-matrix.js";
import { smoothedAggregation } from "./aggregation.js";

/** A level this small is factored. */
export const COARSEST_ROWS = 300;

export interface MultigridLevel {
  readonly matrix: SparseMatrix;
  /** P, from the next level to this one. The next matrix is Pᵀ A P. The last level has none. */
  readonly prolongation?: SparseMatrix;
}

/** The levels, from `matrix` down to one that is small, or so nearly diagonal that it has no aggregates. */
export function buildLevels(
  matrix: SparseMatrix,
  coarsening?: SparseMatrix,
  coarsest = COARSEST_ROWS,
): MultigridLevel[] {
  if (matrix.rows <= coarsest) return [{ matrix }];
  const prolongation = coarsening?.columns ? coarsening : smoothedAggregation(matrix);
  if (prolongation.columns === 0) return [{ matrix }];
  const coarse = multiplySparse(transpose(prolongation), multiplySparse(matrix, prolongation));
  return [{ matrix, prolongation }, ...buildLevels(coarse, undefined, coarsest)];
}
