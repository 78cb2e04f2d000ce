import { ComputationError, expectLength, type DenseMatrix } from "@fluctfem/core";
import { expectSquare } from "./sparse-matrix.js";

/** The lower triangular L with L Lᵀ = A, from A's lower triangle. `out` may be A's own values. */
export function choleskyDense(
  matrix: DenseMatrix,
  out: Float64Array = new Float64Array(matrix.values.length),
): DenseMatrix {
  const n = copySquare(matrix, out);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = out[i * n + j];
      for (let k = 0; k < j; k++) sum -= out[i * n + k] * out[j * n + k];
      if (j === i && !(sum > n * Number.EPSILON * out[i * n + i]))
        throw new ComputationError(`the matrix is not positive definite: the pivot of row ${i} is ${sum}`);
      out[i * n + j] = j < i ? sum / out[j * n + j] : Math.sqrt(sum);
    }
    out.fill(0, i * n + i + 1, (i + 1) * n);
  }
  return { rows: n, columns: n, values: out };
}

function copySquare(matrix: DenseMatrix, out: Float64Array): number {
  expectSquare(matrix);
  expectLength(matrix.values, matrix.rows ** 2, "values");
  expectLength(out, matrix.rows ** 2, "out");
  out.set(matrix.values);
  return matrix.rows;
}

function swap(values: Float64Array, a: number, b: number, stride: number, count: number): void {
  for (let k = 0; k < count * stride; k += stride) {
    const held = values[a + k];
    values[a + k] = values[b + k];
    values[b + k] = held;
  }
}

/** A⁻¹, by Gauss–Jordan elimination with row pivoting. `out` may be A's own values. */
export function invertDense(
  matrix: DenseMatrix,
  out: Float64Array = new Float64Array(matrix.values.length),
): DenseMatrix {
  const n = copySquare(matrix, out);
  // What has been summed into each entry. Rows and columns have their own units, so only this tells rounding.
  const summed = out.map(Math.abs);
  const pivots: number[] = [];
  for (let k = 0; k < n; k++) {
    let [best, largest] = [-1, 0];
    for (let i = k; i < n; i++) {
      const size = Math.abs(out[i * n + k]);
      if (size > largest && size > 4 * n * Number.EPSILON * summed[i * n + k]) [best, largest] = [i, size];
    }
    if (best < 0)
      throw new ComputationError(`the matrix is singular or not finite: column ${k} has no pivot`);
    pivots.push(best);
    swap(out, k * n, best * n, 1, n);
    swap(summed, k * n, best * n, 1, n);
    const inverse = 1 / out[k * n + k];
    out[k * n + k] = 1;
    for (let j = 0; j < n; j++) out[k * n + j] *= inverse;
    for (let i = 0; i < n; i++) {
      const factor = out[i * n + k];
      if (i === k || factor === 0) continue;
      out[i * n + k] = 0;
      for (let j = 0; j < n; j++) {
        out[i * n + j] -= factor * out[k * n + j];
        summed[i * n + j] += Math.abs(factor * out[k * n + j]);
      }
    }
  }
  for (let k = n - 1; k >= 0; k--) swap(out, k, pivots[k], n, n);
  return { rows: n, columns: n, values: out };
}
