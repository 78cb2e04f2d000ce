import { ComputationError, expectLength, type DenseMatrix } from "@fluctfem/core";
import { denseOperator, transposeDense } from "./dense.js";
import { createArena, type KernelArena } from "./kernels.js";
import { expectSquare } from "./sparse-matrix.js";

export interface SymmetricEigen {
  /** Ascending. */
  readonly values: Float64Array;
  /** Row k is the unit eigenvector of values[k]. */
  readonly vectors: DenseMatrix;
}

/** An n × n matrix in an arena, its rows padded to whole pairs. */
class Square {
  readonly stride: number;
  private readonly address: number;

  constructor(arena: KernelArena, n: number) {
    this.stride = n + (n % 2);
    this.address = arena.allocate(n * this.stride);
    arena.view(this.address, n * this.stride).fill(0);
  }

  at(row: number, column = 0): number {
    return this.address + 8 * (row * this.stride + column);
  }
}

/** Householder's reduction, from the last row up. Row i is left holding its reflection, I − v vᵀ. */
function tridiagonalise(
  arena: KernelArena,
  a: Square,
  n: number,
  work: number,
  off: Float64Array,
): Float64Array {
  const { f64 } = arena;
  const { dot, axpy } = arena.kernels;
  for (let i = n - 1; i > 0; i--) {
    const v = a.at(i);
    const entries = arena.view(v, i);
    const norm = Math.sqrt(dot(i, v, v));
    // The matrix has been scaled to 1, so this row is nothing, and its squares would underflow.
    if (norm < 1e-140) {
      entries.fill(0);
      continue;
    }
    off[i - 1] = entries[i - 1] > 0 ? -norm : norm;
    entries[i - 1] -= off[i - 1];
    const scale = Math.sqrt(2 / dot(i, v, v));
    for (let j = 0; j < i; j++) entries[j] *= scale;
    // A −= v qᵀ + q vᵀ, with q = A v − ½ (vᵀA v) v, on the lower triangle alone.
    for (let j = 0; j < i; j++) {
      f64[work / 8 + j] = dot(j + 1, a.at(j), v);
      axpy(j, entries[j], a.at(j), work);
    }
    axpy(i, -dot(i, v, work) / 2, v, work);
    for (let j = 0; j < i; j++) {
      axpy(j + 1, -entries[j], work, a.at(j));
      axpy(j + 1, -f64[work / 8 + j], v, a.at(j));
    }
  }
  return new Float64Array(n).map((_, i) => f64[a.at(i, i) / 8]);
}

/** Implicit QR steps with Wilkinson's shift, from the bottom up. `turn` receives each rotation. */
function diagonalise(
  main: Float64Array,
  off: Float64Array,
  turn: (k: number, c: number, s: number) => void,
): void {
  const negligible = (k: number): boolean =>
    Math.abs(off[k]) <= Number.EPSILON * (Math.abs(main[k]) + Math.abs(main[k + 1])) + 1e-30;
  for (let end = main.length - 1, sweeps = 0; end > 0;) {
    if (negligible(end - 1)) {
      end--;
      continue;
    }
    if (++sweeps > 30 * main.length)
      throw new ComputationError("the eigenvalues did not converge; is the matrix finite?");
    let start = end - 1;
    while (start > 0 && !negligible(start - 1)) start--;
    const half = (main[end - 1] - main[end]) / 2;
    const shift =
      main[end] - off[end - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, off[end - 1]));
    let x = main[start] - shift;
    let bulge = off[start];
    for (let k = start; k < end; k++) {
      const r = Math.sqrt(x * x + bulge * bulge);
      const c = r === 0 ? 1 : x / r;
      const s = r === 0 ? 0 : -bulge / r;
      if (k > start) off[k - 1] = r;
      const [p, q, e] = [main[k], main[k + 1], off[k]];
      main[k] = c * c * p - 2 * c * s * e + s * s * q;
      main[k + 1] = s * s * p + 2 * c * s * e + c * c * q;
      x = off[k] = c * s * (p - q) + (c * c - s * s) * e;
      if (k + 1 < end) {
        bulge = -s * off[k + 1];
        off[k + 1] *= c;
      }
      turn(k, c, s);
    }
  }
}

let smallArena: KernelArena | undefined;

/** The eigenvalues and eigenvectors of a symmetric matrix, of which the lower triangle is read. */
export function symmetricEigen(matrix: DenseMatrix): SymmetricEigen {
  expectSquare(matrix);
  const n = matrix.rows;
  expectLength(matrix.values, n * n, "values");
  // Small problems come by the thousand, one for each cell, and share an arena.
  const arena = n <= 256 ? (smallArena ??= createArena()) : createArena();
  arena.rewind();
  const [a, basis, work] = [new Square(arena, n), new Square(arena, n), arena.allocate(n)];
  const { f64, kernels } = arena;
  const scale = matrix.values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0) || 1;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) f64[a.at(i, j) / 8] = matrix.values[i * n + j] / scale;
  }
  const off = new Float64Array(n);
  const main = tridiagonalise(arena, a, n, work, off);
  for (let row = 0; row < n; row++) {
    f64[basis.at(row, row) / 8] = 1;
    for (let i = row + 1; i < n; i++)
      kernels.axpy(i, -kernels.dot(i, basis.at(row), a.at(i)), a.at(i), basis.at(row));
  }
  diagonalise(main, off, (k, c, s) => kernels.rotate(basis.stride, c, s, basis.at(k), basis.at(k + 1)));

  const order = Array.from(main.keys()).sort((i, j) => main[i] - main[j]);
  const vectors = new Float64Array(n * n);
  order.forEach((from, to) => vectors.set(arena.view(basis.at(from), n), to * n));
  return {
    values: Float64Array.from(order, (i) => main[i] * scale),
    vectors: { rows: n, columns: n, values: vectors },
  };
}

/** f(A) = V f(Λ) Vᵀ, such as a square root. */
export function matrixFunction(
  { values, vectors }: SymmetricEigen,
  f: (eigenvalue: number) => number,
): DenseMatrix {
  const n = values.length;
  const mapped = values.map((value) => f(value));
  const out = new Float64Array(n * n);
  denseOperator(transposeDense(vectors)).apply(
    vectors.values.map((entry, k) => entry * mapped[Math.floor(k / n)]),
    out,
  );
  return { rows: n, columns: n, values: out };
}
