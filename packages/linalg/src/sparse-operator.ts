import { columnCount, expectLength, type LinearOperator } from "@fluctfem/core";
import { createArena, type KernelArena } from "./kernels.js";
import { expectSquare, type SparseMatrix } from "./sparse-matrix.js";

/** The addresses of a matrix's arrays in an arena. */
export interface ResidentMatrix {
  readonly start: number;
  readonly index: number;
  readonly value: number;
}

export function putMatrix(arena: KernelArena, matrix: SparseMatrix): ResidentMatrix {
  return {
    start: arena.put(matrix.rowStart),
    index: arena.put(matrix.columnIndex),
    value: arena.put(matrix.values),
  };
}

export interface SparseOperatorOptions {
  /**
   * Promises that every row sums to zero, as a stiffness matrix's does. The product is then taken as
   * Σⱼ Aᵢⱼ (xⱼ − xᵢ), so a large constant level leaves no rounding bias to leak mass over a long run.
   */
  readonly zeroRowSums?: boolean;
  /** Multiplies the matrix. */
  readonly factor?: number;
}

/** The matrix as an operator. It keeps its own copy of the values. */
export function sparseOperator(
  matrix: SparseMatrix,
  { zeroRowSums = false, factor = 1 }: SparseOperatorOptions = {},
): LinearOperator {
  if (zeroRowSums) expectSquare(matrix);
  const { rows, columns: size } = matrix;
  const arena = createArena();
  const { start, index, value } = putMatrix(arena, matrix);
  const values = arena.view(value, matrix.values.length);
  for (let k = 0; k < values.length; k++) values[k] *= factor;
  arena.keep();
  const product = zeroRowSums ? arena.kernels.zeroSumProduct : arena.kernels.sparseProduct;
  return {
    size,
    apply(block, out) {
      const columns = columnCount(block, size);
      expectLength(out, rows * columns, "out");
      arena.rewind();
      const x = arena.put(block);
      const y = arena.allocate(out.length);
      product(rows, start, index, value, x, y, columns);
      arena.get(y, out);
    },
  };
}
