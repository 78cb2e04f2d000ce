// The update of one panel by another: nearly all the arithmetic of a factorisation.
import { indexAt, plusProduct } from "../../../tooling/kernel-build/lanes";
import { axpy } from "./vector";

// The module's own page holds, for each column of a product, its offset in the target's rows, and D.
// MAX_WIDTH in ../src/supernodes.ts is at most this.
const WIDEST = 128;
const OFFSETS = memory.data(4 * WIDEST + 16, 16);
export const PIVOTS = memory.data(8 * WIDEST, 16);
// Takes the rows of a tile that hang over the end of a panel.
const SINK = memory.data(8 * WIDEST + 32, 16);

/** Writes up to four rows of L D, `depth` entries of each, column by column. Missing rows are zero. */
function packFour(rows: usize, stride: usize, count: usize, depth: usize, to: usize): void {
  const r1 = count > 1 ? rows + stride : rows,
    r2 = count > 2 ? rows + 2 * stride : rows,
    r3 = count > 3 ? rows + 3 * stride : rows;
  const upper = i64x2(-1, count > 1 ? -1 : 0),
    lower = i64x2(count > 2 ? -1 : 0, count > 3 ? -1 : 0);
  for (let k: usize = 0; k < depth << 3; k += 8, to += 32) {
    const pivot = v128.load64_splat(PIVOTS + k);
    const a = v128.load64_lane(r1 + k, v128.load64_zero(rows + k), 1),
      b = v128.load64_lane(r3 + k, v128.load64_zero(r2 + k), 1);
    v128.store(to, v128.and(f64x2.mul(a, pivot), upper));
    v128.store(to, v128.and(f64x2.mul(b, pivot), lower), 16);
  }
}

function subtractAdjacent(to: usize, left: v128, right: v128): void {
  v128.store(to, f64x2.sub(v128.load(to), left));
  v128.store(to, f64x2.sub(v128.load(to, 16), right), 16);
}

function subtractPair(first: usize, second: usize, pair: v128): void {
  store<f64>(first, load<f64>(first) - f64x2.extract_lane(pair, 0));
  store<f64>(second, load<f64>(second) - f64x2.extract_lane(pair, 1));
}

function subtractScattered(to: usize, offsets: usize, left: v128, right: v128): void {
  inline.always(subtractPair(to + indexAt(offsets, 0), to + indexAt(offsets, 1), left));
  inline.always(subtractPair(to + indexAt(offsets, 2), to + indexAt(offsets, 3), right));
}

/** Subtracts four rows, from `a` on, times four packed columns, from the target rows t0 to t3. */
function tile(
  a: usize,
  stride: usize,
  b: usize,
  depth: usize,
  offsets: usize,
  t0: usize,
  t1: usize,
  t2: usize,
  t3: usize,
): void {
  const zero = f64x2.splat(0);
  // prettier-ignore
  let l0 = zero, l1 = zero, l2 = zero, l3 = zero, r0 = zero, r1 = zero, r2 = zero, r3 = zero;
  let a1 = a + stride,
    a2 = a1 + stride,
    a3 = a2 + stride;
  const end = b + (depth << 5);
  // Two columns of L a turn, which halves the arithmetic on addresses.
  do {
    let left = v128.load(b);
    let right = v128.load(b, 16);
    let entry = v128.load64_splat(a);
    l0 = plusProduct<v128>(l0, entry, left);
    r0 = plusProduct<v128>(r0, entry, right);
    entry = v128.load64_splat(a1);
    l1 = plusProduct<v128>(l1, entry, left);
    r1 = plusProduct<v128>(r1, entry, right);
    entry = v128.load64_splat(a2);
    l2 = plusProduct<v128>(l2, entry, left);
    r2 = plusProduct<v128>(r2, entry, right);
    entry = v128.load64_splat(a3);
    l3 = plusProduct<v128>(l3, entry, left);
    r3 = plusProduct<v128>(r3, entry, right);
    if (b + 32 === end) break;
    left = v128.load(b, 32);
    right = v128.load(b, 48);
    entry = v128.load64_splat(a, 8);
    l0 = plusProduct<v128>(l0, entry, left);
    r0 = plusProduct<v128>(r0, entry, right);
    entry = v128.load64_splat(a1, 8);
    l1 = plusProduct<v128>(l1, entry, left);
    r1 = plusProduct<v128>(r1, entry, right);
    entry = v128.load64_splat(a2, 8);
    l2 = plusProduct<v128>(l2, entry, left);
    r2 = plusProduct<v128>(r2, entry, right);
    entry = v128.load64_splat(a3, 8);
    l3 = plusProduct<v128>(l3, entry, left);
    r3 = plusProduct<v128>(r3, entry, right);
    a += 16;
    a1 += 16;
    a2 += 16;
    a3 += 16;
    b += 64;
  } while (b < end);
  const first = indexAt(offsets, 0);
  if (indexAt(offsets, 3) === first + 24) {
    inline.always(subtractAdjacent(t0 + first, l0, r0));
    inline.always(subtractAdjacent(t1 + first, l1, r1));
    inline.always(subtractAdjacent(t2 + first, l2, r2));
    inline.always(subtractAdjacent(t3 + first, l3, r3));
  } else {
    inline.always(subtractScattered(t0, offsets, l0, r0));
    inline.always(subtractScattered(t1, offsets, l1, r1));
    inline.always(subtractScattered(t2, offsets, l2, r2));
    inline.always(subtractScattered(t3, offsets, l3, r3));
  }
}

/**
 * Subtracts L D Lᵀ, for `height` rows of L from `lower` on and `depth` of its columns, from a panel. The first
 * `overlap` of those `rows` are columns there. `place` gives each row's address in it, and `first` is its first.
 * Up to three rows past the last are read, and the diagonal block's upper triangle is spoilt.
 */
export function subtractProduct(
  lower: usize,
  stride: usize,
  depth: usize,
  rows: usize,
  height: usize,
  overlap: usize,
  place: usize,
  first: usize,
  packed: usize,
): void {
  for (let j: usize = 0; j < overlap; j += 4)
    inline.always(packFour(lower + j * stride, stride, overlap - j, depth, packed + ((j * depth) << 3)));
  // Padding subtracts zero from the last column.
  for (let j: usize = 0; j < ((overlap + 3) & ~3); j++)
    store<u32>(OFFSETS + (j << 2), (indexAt(rows, min(j, overlap - 1)) - first) << 3);
  if (overlap & 3) store<u32>(OFFSETS + ((overlap | 3) << 2), indexAt(OFFSETS, overlap & ~3));
  for (let i: usize = 0; i < height; i += 4, lower += 4 * stride, rows += 16) {
    const t0 = indexAt(place, indexAt(rows, 0)),
      t1 = i + 1 < height ? indexAt(place, indexAt(rows, 1)) : SINK,
      t2 = i + 2 < height ? indexAt(place, indexAt(rows, 2)) : SINK,
      t3 = i + 3 < height ? indexAt(place, indexAt(rows, 3)) : SINK;
    for (let j: usize = 0, count = min(i + 4, overlap); j < count; j += 4)
      inline.always(
        tile(lower, stride, packed + ((j * depth) << 3), depth, OFFSETS + (j << 2), t0, t1, t2, t3),
      );
  }
}

/** Writes `count` rows of L D, row by row, as a library's product takes them. */
export function scaleRows(lower: usize, count: usize, depth: usize, to: usize): void {
  for (; count > 0; count--)
    for (let k: usize = 0; k < depth << 3; k += 8, lower += 8, to += 8)
      store<f64>(to, load<f64>(lower) * load<f64>(PIVOTS + k));
}

/** What `subtractProduct` does, given the product as a row-major `block`. */
export function subtractBlock(
  block: usize,
  rows: usize,
  height: usize,
  overlap: usize,
  place: usize,
  first: usize,
): void {
  const adjacent = indexAt(rows, overlap - 1) === indexAt(rows, 0) + overlap - 1;
  for (let i: usize = 0; i < height; i++, block += overlap << 3) {
    const row = indexAt(place, indexAt(rows, i)) - (first << 3);
    if (adjacent) inline.always(axpy(overlap, -1, block, row + (indexAt(rows, 0) << 3)));
    for (let j: usize = 0; !adjacent && j < overlap; j++) {
      const to = row + (indexAt(rows, j) << 3);
      store<f64>(to, load<f64>(to) - load<f64>(block + (j << 3)));
    }
  }
}
