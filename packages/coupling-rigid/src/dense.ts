import type { DenseMatrix } from "@fluctfem/core";

/** out = A x, for a matrix too small to gain from a kernel. */
export function multiply(
  { rows, columns, values }: DenseMatrix,
  x: ArrayLike<number>,
  out: Float64Array,
): void {
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += values[i * columns + j] * x[j];
    out[i] = sum;
  }
}
