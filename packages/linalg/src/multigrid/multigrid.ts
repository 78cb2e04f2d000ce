import { InputError, columnCount, expectLength, type LinearOperator } from "@fluctfem/core";
import { createArena } from "../kernels.js";
import { expectSymmetric, type SparseMatrix } from "../sparse-matrix.js";
import { ResidentCycle } from "./cycle.js";
import { buildLevels, type MultigridLevel } from "./hierarchy.js";

export interface MultigridOptions {
  /** The first prolongation, with independent columns: from linear elements, say. Aggregation finds the rest. */
  readonly coarsening?: SparseMatrix;
}

/** `apply` is one cycle from zero: a symmetric positive definite approximation of the matrix's inverse. */
export interface Multigrid extends LinearOperator {
  /** From the matrix itself to the coarsest. */
  readonly levels: readonly MultigridLevel[];
}

/** The levels alone, for a cycle of your own. They end at one with `coarsest` rows or fewer, or with no aggregates. */
export function multigridLevels(
  matrix: SparseMatrix,
  { coarsening, coarsest }: MultigridOptions & { readonly coarsest?: number } = {},
): MultigridLevel[] {
  expectSymmetric(matrix);
  if (coarsening && coarsening.rows !== matrix.rows)
    throw new InputError(`expected ${matrix.rows} rows, got ${coarsening.rows}`, { place: "coarsening" });
  return buildLevels(matrix, coarsening, coarsest);
}

/** Smoothed-aggregation multigrid for a positive definite matrix. It is best where constants have low energy. */
export function multigrid(matrix: SparseMatrix, { coarsening }: MultigridOptions = {}): Multigrid {
  const size = matrix.rows;
  const levels = multigridLevels(matrix, { coarsening });
  const arena = createArena();
  const cycle = new ResidentCycle(arena, levels);
  arena.keep();
  return {
    size,
    levels,
    apply(block, out) {
      const columns = columnCount(block, size);
      expectLength(out, block.length, "out");
      arena.rewind();
      const [b, x] = [arena.put(block), arena.allocate(block.length)];
      cycle.apply(b, x, columns);
      arena.get(x, out);
    },
  };
}
