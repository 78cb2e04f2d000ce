import type { ChebyshevSeries, SparseMatrix } from "@fluctfem/linalg";

export type RowVisitor = (column: number, value: number) => void;

/**
 * Rows of p(A), for a symmetric A, at a cost that does not grow with its size. Clenshaw's recurrence runs on
 * the neighbourhood of one unknown, and an entry below `negligible` does not spread. Since |Tₖ| ≤ 1, no such
 * omission is amplified.
 */
export function polynomialRows(
  { rows, rowStart, columnIndex, values }: SparseMatrix,
  { lower, upper, coefficients }: ChebyshevSeries,
): (row: number, negligible: number, visit: RowVisitor) => void {
  const [stretch, shift] = [2 / (upper - lower), (upper + lower) / (upper - lower)];
  const reached = new Int32Array(rows);
  const isReached = new Uint8Array(rows);
  let [b, next] = [new Float64Array(rows), new Float64Array(rows)];
  return (row, negligible, visit) => {
    let count = 1;
    isReached[(reached[0] = row)] = 1;
    for (let k = coefficients.length - 1; k >= 0; k--) {
      const factor = k > 0 ? 2 : 1;
      const before = count;
      for (let n = 0; n < before; n++) next[reached[n]] = -next[reached[n]] - factor * shift * b[reached[n]];
      next[row] += coefficients[k];
      for (let n = 0; n < before; n++) {
        const i = reached[n];
        if (Math.abs(b[i]) < negligible) continue;
        const amount = factor * stretch * b[i];
        for (let e = rowStart[i]; e < rowStart[i + 1]; e++) {
          const j = columnIndex[e];
          if (!isReached[j]) isReached[(reached[count++] = j)] = 1;
          next[j] += amount * values[e];
        }
      }
      [b, next] = [next, b];
    }
    for (const j of reached.subarray(0, count)) {
      visit(j, b[j]);
      b[j] = next[j] = isReached[j] = 0;
    }
  };
}
