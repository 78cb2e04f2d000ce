import { columnCount, expectLength, type DenseMatrix, type LinearOperator } from "@fluctfem/core";
import { GEMM_WORKSPACE, createArena, type KernelArena } from "./kernels.js";

// Below this many columns, packing the matrix costs more than it saves.
const PACKED_COLUMNS = 3;

/** The matrix as an operator. It keeps its own copy of the values. */
export function denseOperator({ rows, columns: size, values }: DenseMatrix): LinearOperator {
  expectLength(values, rows * size, "values");
  const arena = createArena();
  const matrix = arena.put(values);
  const workspace = arena.allocate(GEMM_WORKSPACE);
  arena.keep();
  return {
    size,
    apply(block, out) {
      const columns = columnCount(block, size);
      expectLength(out, rows * columns, "out");
      arena.rewind();
      if (columns >= PACKED_COLUMNS) {
        const x = arena.put(block);
        const y = arena.allocate(out.length);
        arena.kernels.gemm(rows, columns, size, matrix, size, 1, x, columns, 1, y, workspace);
        arena.get(y, out);
        return;
      }
      const x = arena.allocate(size);
      const { f64, kernels } = arena;
      for (let c = 0; c < columns; c++) {
        for (let j = 0; j < size; j++) f64[x / 8 + j] = block[j * columns + c];
        for (let i = 0; i < rows; i++) out[i * columns + c] = kernels.dot(size, matrix + 8 * i * size, x);
      }
    },
  };
}

let shared: KernelArena | undefined;

/** Overwrites `out` with X Xᵀ. */
export function gram({ rows, columns, values }: DenseMatrix, out: Float64Array): void {
  expectLength(values, rows * columns, "values");
  expectLength(out, rows * rows, "out");
  const arena = (shared ??= createArena());
  arena.rewind();
  const x = arena.put(values);
  const y = arena.allocate(out.length);
  arena.kernels.gemm(rows, rows, columns, x, columns, 1, x, 1, columns, y, arena.allocate(GEMM_WORKSPACE));
  arena.get(y, out);
}

// The numbers of each block that `innerProducts` takes at a time, which keeps its memory small and in cache.
const CHUNK = 32768;

/** Overwrites `out` with XᵀY, row-major, for two interleaved blocks of `size` rows. */
export function innerProducts(x: Float64Array, y: Float64Array, size: number, out: Float64Array): void {
  const [m, n] = [columnCount(x, size), columnCount(y, size)];
  expectLength(out, m * n, "out");
  const arena = (shared ??= createArena());
  const step = Math.max(256, Math.floor(CHUNK / Math.max(m, n)));
  out.fill(0);
  for (let row = 0; row < size; row += step) {
    const end = Math.min(size, row + step);
    arena.rewind();
    const [left, right] = [arena.put(x.subarray(row * m, end * m)), arena.put(y.subarray(row * n, end * n))];
    const part = arena.allocate(m * n);
    arena.kernels.gemm(m, n, end - row, left, 1, m, right, n, 1, part, arena.allocate(GEMM_WORKSPACE));
    for (let k = 0; k < m * n; k++) out[k] += arena.f64[part / 8 + k];
  }
}

export function transposeDense({ rows, columns, values }: DenseMatrix): DenseMatrix {
  const moved = new Float64Array(values.length);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) moved[j * rows + i] = values[i * columns + j];
  }
  return { rows: columns, columns: rows, values: moved };
}
