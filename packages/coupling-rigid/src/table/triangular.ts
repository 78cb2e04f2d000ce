/** x ← L⁻¹ x, for a small lower triangular L stored in full. */
export function solveLower(factor: Float64Array, x: Float64Array): void {
  const n = x.length;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) x[i] -= factor[i * n + j] * x[j];
    x[i] /= factor[i * n + i];
  }
}

/** x ← L⁻ᵀ x. */
export function solveUpper(factor: Float64Array, x: Float64Array): void {
  const n = x.length;
  for (let i = n - 1; i >= 0; i--) {
    x[i] /= factor[i * n + i];
    for (let j = 0; j < i; j++) x[j] -= factor[i * n + j] * x[i];
  }
}

/** Lᵀ x. */
export function timesUpper(factor: Float64Array, x: Float64Array): Float64Array {
  return x.map((_, j) => x.reduce((sum, value, i) => sum + factor[i * x.length + j] * value, 0));
}

export function columnOf(matrix: Float64Array, j: number): Float64Array {
  const n = Math.sqrt(matrix.length);
  return Float64Array.from({ length: n }, (_, i) => matrix[i * n + j]);
}
