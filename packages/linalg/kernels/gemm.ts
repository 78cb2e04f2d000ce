import { plusProduct } from "../../../tooling/kernel-build/lanes";

// A 3 × 6 tile of C takes 9 registers, which leaves room for a row of B and an entry of A.
const TILE_ROWS: usize = 3;
const TILE_COLUMNS: usize = 6;
// GEMM_WORKSPACE in ../src/kernels.ts holds DEPTH × (BLOCK_COLUMNS + TILE_ROWS) numbers and one tile.
const DEPTH: usize = 256;
const BLOCK_COLUMNS: usize = 192;

/** Copies `count` lines of `depth` entries so that the lines interleave, padding to `width` lines. */
function pack(
  from: usize,
  lineStride: usize,
  depthStride: usize,
  count: usize,
  depth: usize,
  width: usize,
  to: usize,
): void {
  for (let line: usize = 0; line < width; line++) {
    let source = from + line * lineStride;
    let target = to + (line << 3);
    for (let k: usize = 0; k < depth; k++, source += depthStride, target += width << 3) {
      store<f64>(target, line < count ? load<f64>(source) : 0);
    }
  }
}

function addRow(to: usize, left: v128, middle: v128, right: v128): void {
  v128.store(to, f64x2.add(v128.load(to), left));
  v128.store(to, f64x2.add(v128.load(to, 16), middle), 16);
  v128.store(to, f64x2.add(v128.load(to, 32), right), 32);
}

function tile(depth: usize, a: usize, b: usize, c: usize, stride: usize): void {
  const zero = f64x2.splat(0);
  let c00 = zero,
    c01 = zero,
    c02 = zero,
    c10 = zero,
    c11 = zero,
    c12 = zero,
    c20 = zero,
    c21 = zero,
    c22 = zero;
  const end = a + depth * 24;
  do {
    const a0 = v128.load64_splat(a),
      a1 = v128.load64_splat(a, 8),
      a2 = v128.load64_splat(a, 16);
    let pair = v128.load(b);
    c00 = plusProduct<v128>(c00, a0, pair);
    c10 = plusProduct<v128>(c10, a1, pair);
    c20 = plusProduct<v128>(c20, a2, pair);
    pair = v128.load(b, 16);
    c01 = plusProduct<v128>(c01, a0, pair);
    c11 = plusProduct<v128>(c11, a1, pair);
    c21 = plusProduct<v128>(c21, a2, pair);
    pair = v128.load(b, 32);
    c02 = plusProduct<v128>(c02, a0, pair);
    c12 = plusProduct<v128>(c12, a1, pair);
    c22 = plusProduct<v128>(c22, a2, pair);
    a += 24;
    b += 48;
  } while (a < end);
  inline.always(addRow(c, c00, c01, c02));
  inline.always(addRow(c + stride, c10, c11, c12));
  inline.always(addRow(c + 2 * stride, c20, c21, c22));
}

/** A tile that hangs over the edge of C goes through `spare`. */
function edgeTile(
  depth: usize,
  a: usize,
  b: usize,
  c: usize,
  stride: usize,
  rows: usize,
  columns: usize,
  spare: usize,
): void {
  for (let i: usize = 0; i < 144; i += 16) v128.store(spare + i, f64x2.splat(0));
  tile(depth, a, b, spare, 48);
  for (let i: usize = 0; i < rows; i++, c += stride, spare += 48) {
    for (let j: usize = 0; j < columns << 3; j += 8)
      store<f64>(c + j, load<f64>(c + j) + load<f64>(spare + j));
  }
}

/** C = A B, with C m × n and row-major. A is m × k and B is k × n, each with any strides, in entries. */
export function gemm(
  m: usize,
  n: usize,
  k: usize,
  a: usize,
  aRow: usize,
  aColumn: usize,
  b: usize,
  bRow: usize,
  bColumn: usize,
  c: usize,
  workspace: usize,
): void {
  const packedA = workspace + ((DEPTH * BLOCK_COLUMNS) << 3);
  const spare = packedA + ((DEPTH * TILE_ROWS) << 3);
  memory.fill(c, 0, (m * n) << 3);
  for (let j0: usize = 0; j0 < n; j0 += BLOCK_COLUMNS) {
    const width = min(BLOCK_COLUMNS, n - j0);
    for (let k0: usize = 0; k0 < k; k0 += DEPTH) {
      const depth = min(DEPTH, k - k0);
      for (let j: usize = 0; j < width; j += TILE_COLUMNS) {
        const from = b + ((k0 * bRow + (j0 + j) * bColumn) << 3);
        pack(from, bColumn << 3, bRow << 3, width - j, depth, TILE_COLUMNS, workspace + ((j * depth) << 3));
      }
      for (let i: usize = 0; i < m; i += TILE_ROWS) {
        const rows = min(TILE_ROWS, m - i);
        pack(a + ((i * aRow + k0 * aColumn) << 3), aRow << 3, aColumn << 3, rows, depth, TILE_ROWS, packedA);
        for (let j: usize = 0; j < width; j += TILE_COLUMNS) {
          const columns = min(TILE_COLUMNS, width - j);
          const packedB = workspace + ((j * depth) << 3);
          const to = c + ((i * n + j0 + j) << 3);
          if (rows === TILE_ROWS && columns === TILE_COLUMNS) tile(depth, packedA, packedB, to, n << 3);
          else edgeTile(depth, packedA, packedB, to, n << 3, rows, columns, spare);
        }
      }
    }
  }
}
