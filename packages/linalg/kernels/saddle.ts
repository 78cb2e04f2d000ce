// Products with K = [A Bᵀ; B −C] in block storage. Inlining folds the dimension `d` and `count`, the number of
// registers of type T that hold one unknown's columns. A row is three words: its unknown, and its blocks' range.
import { indexAt, laneSum, loadSplat, plusProduct, splat } from "../../../tooling/kernel-build/lanes";

function storeColumns<T>(count: i32, to: usize, s0: T, s1: T, s2: T): void {
  store<T>(to, s0);
  if (count > 1) store<T>(to, s1, 16);
  if (count > 2) store<T>(to, s2, 32);
}

/** y = A x */
function viscousPass<T>(
  d: i32,
  count: i32,
  row: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  stride: usize,
): void {
  const zero = splat<T>(0);
  const line = (<usize>d) << 3;
  for (; row < end; row += 12) {
    // prettier-ignore
    let u0 = zero, u1 = zero, u2 = zero, v0 = zero, v1 = zero, v2 = zero, w0 = zero, w1 = zero, w2 = zero;
    for (let k = indexAt(row, 1), last = indexAt(row, 2); k < last; k++) {
      let from = x + indexAt(index, k) * stride,
        entry = value + k * line * <usize>d;
      for (const stop = entry + line; entry < stop; entry += 8, from += stride) {
        const a = loadSplat<T>(entry),
          b = loadSplat<T>(entry + line),
          c = d > 2 ? loadSplat<T>(entry + 2 * line) : zero;
        let known = load<T>(from);
        u0 = plusProduct<T>(u0, a, known);
        v0 = plusProduct<T>(v0, b, known);
        if (d > 2) w0 = plusProduct<T>(w0, c, known);
        if (count < 2) continue;
        known = load<T>(from, 16);
        u1 = plusProduct<T>(u1, a, known);
        v1 = plusProduct<T>(v1, b, known);
        if (d > 2) w1 = plusProduct<T>(w1, c, known);
        if (count < 3) continue;
        known = load<T>(from, 32);
        u2 = plusProduct<T>(u2, a, known);
        v2 = plusProduct<T>(v2, b, known);
        if (d > 2) w2 = plusProduct<T>(w2, c, known);
      }
    }
    const to = y + indexAt(row, 0) * stride;
    inline.always(storeColumns<T>(count, to, u0, u1, u2));
    inline.always(storeColumns<T>(count, to + stride, v0, v1, v2));
    if (d > 2) inline.always(storeColumns<T>(count, to + 2 * stride, w0, w1, w2));
  }
}

/** `viscousPass` for one column. The lanes run along the first two entries of each row of a block. */
function viscousColumn(d: i32, row: usize, end: usize, index: usize, value: usize, x: usize, y: usize): void {
  const line = (<usize>d) << 3;
  for (; row < end; row += 12) {
    // prettier-ignore
    let u = splat<v128>(0), v = u, w = u, lastU = 0.0, lastV = 0.0, lastW = 0.0;
    for (let k = indexAt(row, 1), last = indexAt(row, 2); k < last; k++) {
      const from = x + (indexAt(index, k) << 3),
        block = value + k * line * <usize>d,
        pair = v128.load(from);
      u = plusProduct<v128>(u, pair, v128.load(block));
      v = plusProduct<v128>(v, pair, v128.load(block + line));
      if (d < 3) continue;
      const third = load<f64>(from, 16);
      w = plusProduct<v128>(w, pair, v128.load(block, 48));
      lastU += third * load<f64>(block, 16);
      lastV += third * load<f64>(block, 40);
      lastW += third * load<f64>(block, 64);
    }
    const to = y + (indexAt(row, 0) << 3);
    store<f64>(to, laneSum(u) + lastU);
    store<f64>(to, laneSum(v) + lastV, 8);
    if (d > 2) store<f64>(to, laneSum(w) + lastW, 16);
  }
}

/** y += (B + Bᵀ) x, or y += C x if `d` is 1. */
function pressurePass<T>(
  d: i32,
  count: i32,
  row: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  stride: usize,
): void {
  const zero = splat<T>(0);
  for (; row < end; row += 12) {
    const own = indexAt(row, 0) * stride;
    const p0 = load<T>(x + own),
      p1 = count > 1 ? load<T>(x + own, 16) : zero,
      p2 = count > 2 ? load<T>(x + own, 32) : zero;
    let s0 = d > 1 ? zero : load<T>(y + own),
      s1 = d > 1 || count < 2 ? zero : load<T>(y + own, 16),
      s2 = d > 1 || count < 3 ? zero : load<T>(y + own, 32);
    for (let k = indexAt(row, 1), last = indexAt(row, 2); k < last; k++) {
      let at = indexAt(index, k) * stride,
        entry = value + ((k * <usize>d) << 3);
      for (const stop = entry + ((<usize>d) << 3); entry < stop; entry += 8, at += stride) {
        const b = loadSplat<T>(entry);
        s0 = plusProduct<T>(s0, b, load<T>(x + at));
        if (count > 1) s1 = plusProduct<T>(s1, b, load<T>(x + at, 16));
        if (count > 2) s2 = plusProduct<T>(s2, b, load<T>(x + at, 32));
        if (d === 1) continue;
        store<T>(y + at, plusProduct<T>(load<T>(y + at), b, p0));
        if (count > 1) store<T>(y + at, plusProduct<T>(load<T>(y + at, 16), b, p1), 16);
        if (count > 2) store<T>(y + at, plusProduct<T>(load<T>(y + at, 32), b, p2), 32);
      }
    }
    inline.always(storeColumns<T>(count, y + own, s0, s1, s2));
  }
}

function pass<T>(
  viscous: bool,
  d: i32,
  count: i32,
  row: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  stride: usize,
): void {
  if (viscous) inline.always(viscousPass<T>(d, count, row, end, index, value, x, y, stride));
  else inline.always(pressurePass<T>(d, count, row, end, index, value, x, y, stride));
}

function allColumns(
  viscous: bool,
  d: i32,
  rows: usize,
  row: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
): void {
  const stride = columns << 3,
    end = row + 12 * rows;
  for (let left = columns; left > 0;) {
    const width: usize = left === 8 ? 4 : left > 1 ? min<usize>(6, left & ~1) : 1;
    if (width === 6) inline.always(pass<v128>(viscous, d, 3, row, end, index, value, x, y, stride));
    else if (width === 4) inline.always(pass<v128>(viscous, d, 2, row, end, index, value, x, y, stride));
    else if (width === 2) inline.always(pass<v128>(viscous, d, 1, row, end, index, value, x, y, stride));
    else if (viscous && columns === 1) inline.always(viscousColumn(d, row, end, index, value, x, y));
    else inline.always(pass<f64>(viscous, d, 1, row, end, index, value, x, y, stride));
    x += width << 3;
    y += width << 3;
    left -= width;
  }
}

/** y = A x on the listed rows. `index` holds the first unknown of each block's node. */
export function viscousProduct(
  d: i32,
  rows: usize,
  row: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
): void {
  if (d === 2) inline.always(allColumns(true, 2, rows, row, index, value, x, y, columns));
  else inline.always(allColumns(true, 3, rows, row, index, value, x, y, columns));
}

/** For the listed rows of B: sets their y to B x, and adds Bᵀ x to the velocities. If `d` is 1, adds the product. */
export function pressureProduct(
  d: i32,
  rows: usize,
  row: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
): void {
  if (d === 1) inline.always(allColumns(false, 1, rows, row, index, value, x, y, columns));
  else if (d === 2) inline.always(allColumns(false, 2, rows, row, index, value, x, y, columns));
  else inline.always(allColumns(false, 3, rows, row, index, value, x, y, columns));
}
