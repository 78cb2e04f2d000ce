import { plusProduct } from "../../../tooling/kernel-build/lanes";

// A 4 × 4 tile of C takes 8 registers. With a larger one, V8 spills some in the inner loop.
const TILE_ROWS: usize = 4;
const TILE_COLUMNS: usize = 4;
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

function addRow(to: usize, left: v128, right: v128): void {
  v128.store(to, f64x2.add(v128.load(to), left));
  v128.store(to, f64x2.add(v128.load(to, 16), right), 16);
}

function tile(depth: usize, a: usize, b: usize, c: usize, stride: usize): void {
  const zero = f64x2.splat(0);
  // prettier-ignore
  let l0 = zero, l1 = zero, l2 = zero, l3 = zero, r0 = zero, r1 = zero, r2 = zero, r3 = zero;
  const end = a + (depth << 5);
  do {
    const left = v128.load(b),
      right = v128.load(b, 16);
    let entry = v128.load64_splat(a);
    l0 = plusProduct<v128>(l0, entry, left);
    r0 = plusProduct<v128>(r0, entry, right);
    entry = v128.load64_splat(a, 8);
    l1 = plusProduct<v128>(l1, entry, left);
    r1 = plusProduct<v128>(r1, entry, right);
    entry = v128.load64_splat(a, 16);
    l2 = plusProduct<v128>(l2, entry, left);
    r2 = plusProduct<v128>(r2, entry, right);
    entry = v128.load64_splat(a, 24);
    l3 = plusProduct<v128>(l3, entry, left);
    r3 = plusProduct<v128>(r3, entry, right);
    a += 32;
    b += 32;
  } while (a < end);
  inline.always(addRow(c, l0, r0));
  inline.always(addRow(c + stride, l1, r1));
  inline.always(addRow(c + 2 * stride, l2, r2));
  inline.always(addRow(c + 3 * stride, l3, r3));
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
  for (let i: usize = 0; i < 128; i += 16) v128.store(spare + i, f64x2.splat(0));
  tile(depth, a, b, spare, 32);
  for (let i: usize = 0; i < rows; i++, c += stride, spare += 32) {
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
