// A supernode is a row-major panel: its square diagonal block, then the rows below it.
// Once factored, the panel holds L, with D on the diagonal in place of L's ones.
import { indexAt, plusProduct } from "../../../tooling/kernel-build/lanes";
import { groupRows } from "./ldlt-groups";

// The module's own page holds, for each column of a product, its offset in the target's rows, and D.
// MAX_WIDTH in ../src/supernodes.ts is at most this.
const WIDEST = 128;
const OFFSETS = memory.data(4 * WIDEST + 16, 16);
const PIVOTS = memory.data(8 * WIDEST, 16);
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
  const end = b + (depth << 5);
  do {
    const left = v128.load(b),
      right = v128.load(b, 16);
    let entry = v128.load64_splat(a);
    l0 = plusProduct<v128>(l0, entry, left);
    r0 = plusProduct<v128>(r0, entry, right);
    entry = v128.load64_splat(a + stride);
    l1 = plusProduct<v128>(l1, entry, left);
    r1 = plusProduct<v128>(r1, entry, right);
    entry = v128.load64_splat(a + 2 * stride);
    l2 = plusProduct<v128>(l2, entry, left);
    r2 = plusProduct<v128>(r2, entry, right);
    entry = v128.load64_splat(a + 3 * stride);
    l3 = plusProduct<v128>(l3, entry, left);
    r3 = plusProduct<v128>(r3, entry, right);
    a += 8;
    b += 32;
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
function subtractProduct(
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

/** Turns the first `count` (up to 4) entries of a row into those of L, given the factored block at `corner`. */
function finishRows(count: i32, row: usize, end: usize, corner: usize, stride: usize, inverse: usize): void {
  const c1 = corner + stride,
    c2 = c1 + stride,
    c3 = c2 + stride;
  for (; row < end; row += stride) {
    // Lᵢⱼ Dⱼ = Aᵢⱼ − Σₖ (Lᵢₖ Dₖ) Lⱼₖ
    const x0 = load<f64>(row);
    store<f64>(row, x0 * load<f64>(inverse));
    if (count < 2) continue;
    const x1 = load<f64>(row, 8) - x0 * load<f64>(c1);
    store<f64>(row, x1 * load<f64>(inverse, 8), 8);
    if (count < 3) continue;
    const x2 = load<f64>(row, 16) - x0 * load<f64>(c2) - x1 * load<f64>(c2, 8);
    store<f64>(row, x2 * load<f64>(inverse, 16), 16);
    if (count < 4) continue;
    const x3 = load<f64>(row, 24) - x0 * load<f64>(c3) - x1 * load<f64>(c3, 8) - x2 * load<f64>(c3, 16);
    store<f64>(row, x3 * load<f64>(inverse, 24), 24);
  }
}

/** Factors a fully updated panel, four columns at a time. */
function factorPanel(
  panel: usize,
  rows: usize,
  height: usize,
  width: usize,
  inverses: usize,
  place: usize,
  packed: usize,
): void {
  const stride = width << 3,
    first = indexAt(rows, 0);
  for (let j: usize = 0; j < width; j += 4) {
    const count = min<usize>(4, width - j),
      corner = panel + j * (stride + 8),
      inverse = inverses + ((first + j) << 3);
    if (j > 0)
      subtractProduct(
        panel + j * stride,
        stride,
        j,
        rows + (j << 2),
        height - j,
        count,
        place,
        first,
        packed,
      );
    for (let i: usize = 0, row = corner; i < count; i++, row += stride) {
      if (i > 0) inline.always(finishRows(<i32>i, row, row + stride, corner, stride, inverse));
      let pivot = load<f64>(row + (i << 3));
      for (let k: usize = 0; k < i << 3; k += 8)
        pivot -= load<f64>(row + k) * load<f64>(row + k) * load<f64>(PIVOTS + (j << 3) + k);
      store<f64>(row + (i << 3), pivot);
      store<f64>(PIVOTS + ((j + i) << 3), pivot);
      store<f64>(inverse + (i << 3), abs(pivot) <= load<f64>(inverse + (i << 3)) ? 0 : 1 / pivot);
    }
    inline.always(
      finishRows(<i32>count, corner + count * stride, panel + height * stride, corner, stride, inverse),
    );
  }
}

/**
 * A finished supernode waits in the list of the next one that it updates. Its three words in `lists` are the
 * head of its own list, its successor in the list where it waits, and how many of its rows are spent.
 */
function passOn(table: usize, lists: usize, ofColumn: usize, s: usize, spent: usize, spare: usize): void {
  const entry = table + (s << 4);
  if (spent === indexAt(entry, 2)) {
    groupRows(indexAt(entry, 0), spent, indexAt(entry, 3), spare);
    return;
  }
  const head = lists + 12 * indexAt(ofColumn, indexAt(indexAt(entry, 1), spent));
  store<i32>(lists + 12 * s, load<i32>(head), 4);
  store<u32>(lists + 12 * s, spent, 8);
  store<u32>(head, s);
}

/**
 * Factors the panels of `table` (see `ldltSolve`), left-looking. `inverse` comes with a floor for each pivot's
 * size, and leaves with 1/D, or 0 where the pivot was not above its floor: that unknown is then held at zero.
 * `place` has room for a word a row, `lists` for three a supernode, and `packed` for a diagonal block.
 */
export function ldltFactor(
  supernodes: usize,
  table: usize,
  ofColumn: usize,
  inverse: usize,
  place: usize,
  lists: usize,
  packed: usize,
): void {
  memory.fill(lists, 0xff, 12 * supernodes);
  for (let s: usize = 0; s < supernodes; s++) {
    const entry = table + (s << 4);
    const panel = indexAt(entry, 0),
      rows = indexAt(entry, 1),
      height = indexAt(entry, 2),
      width = indexAt(entry, 3),
      first = indexAt(rows, 0);
    for (let i: usize = 0; i < height; i++)
      store<u32>(place + (indexAt(rows, i) << 2), panel + ((i * width) << 3));
    for (let next = load<i32>(lists + 12 * s); next >= 0;) {
      const source = <usize>next,
        from = table + (source << 4);
      next = load<i32>(lists + 12 * source, 4);
      const spent = indexAt(lists + 12 * source, 2),
        depth = indexAt(from, 3),
        stride = depth << 3,
        left = indexAt(from, 2) - spent,
        shared = indexAt(from, 1) + (spent << 2);
      let overlap: usize = 1;
      while (overlap < left && indexAt(shared, overlap) < first + width) overlap++;
      for (let k: usize = 0; k < depth; k++)
        store<f64>(PIVOTS + (k << 3), load<f64>(indexAt(from, 0) + k * (stride + 8)));
      subtractProduct(
        indexAt(from, 0) + spent * stride,
        stride,
        depth,
        shared,
        left,
        overlap,
        place,
        first,
        packed,
      );
      inline.always(passOn(table, lists, ofColumn, source, spent + overlap, packed));
    }
    factorPanel(panel, rows, height, width, inverse, place, packed);
    inline.always(passOn(table, lists, ofColumn, s, width, packed));
  }
}

/** For each pair of addresses in `pairs`, adds the number at the first to the second. */
export function addEntries(count: usize, pairs: usize): void {
  for (const end = pairs + (count << 3); pairs < end; pairs += 8)
    store<f64>(indexAt(pairs, 1), load<f64>(indexAt(pairs, 1)) + load<f64>(indexAt(pairs, 0)));
}
