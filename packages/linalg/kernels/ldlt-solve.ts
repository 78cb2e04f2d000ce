import {
  indexAt,
  laneSum,
  loadSplat,
  minusProduct,
  passWidth,
  plusProduct,
  times,
} from "../../../tooling/kernel-build/lanes";
import { axpy, dot } from "./vector";

/** Forward substitution through one panel, with the lanes across `count` registers of columns. */
function forward<T>(
  count: i32,
  panel: usize,
  height: usize,
  width: usize,
  rows: usize,
  x: usize,
  stride: usize,
): void {
  const own = x + indexAt(rows, 0) * stride;
  for (let i: usize = 1; i < height; i++) {
    const to = x + indexAt(rows, i) * stride;
    let s0 = load<T>(to);
    let s1 = count > 1 ? load<T>(to, 16) : s0;
    let s2 = count > 2 ? load<T>(to, 32) : s0;
    let s3 = count > 2 ? load<T>(to, 48) : s0;
    let entry = panel + ((i * width) << 3);
    let from = own;
    const end = entry + (min(i, width) << 3);
    do {
      const l = loadSplat<T>(entry);
      s0 = minusProduct<T>(s0, l, load<T>(from));
      if (count > 1) s1 = minusProduct<T>(s1, l, load<T>(from, 16));
      if (count > 2) s2 = minusProduct<T>(s2, l, load<T>(from, 32));
      if (count > 2) s3 = minusProduct<T>(s3, l, load<T>(from, 48));
      entry += 8;
      from += stride;
    } while (entry < end);
    store<T>(to, s0);
    if (count > 1) store<T>(to, s1, 16);
    if (count > 2) store<T>(to, s2, 32);
    if (count > 2) store<T>(to, s3, 48);
  }
}

/** Division by D and back substitution through one panel, likewise. */
function backward<T>(
  count: i32,
  panel: usize,
  height: usize,
  width: usize,
  rows: usize,
  x: usize,
  stride: usize,
  inverse: usize,
): void {
  for (let j = width; j-- > 0;) {
    const column = indexAt(rows, j);
    const to = x + column * stride;
    const scale = loadSplat<T>(inverse + (column << 3));
    let s0 = times<T>(scale, load<T>(to));
    let s1 = count > 1 ? times<T>(scale, load<T>(to, 16)) : s0;
    let s2 = count > 2 ? times<T>(scale, load<T>(to, 32)) : s0;
    let s3 = count > 2 ? times<T>(scale, load<T>(to, 48)) : s0;
    // From the bottom up, so that the row finished last is needed last.
    let entry = panel + (((height - 1) * width + j) << 3);
    for (let i = height - 1; i > j; i--, entry -= width << 3) {
      const l = loadSplat<T>(entry);
      const from = x + indexAt(rows, i) * stride;
      s0 = minusProduct<T>(s0, l, load<T>(from));
      if (count > 1) s1 = minusProduct<T>(s1, l, load<T>(from, 16));
      if (count > 2) s2 = minusProduct<T>(s2, l, load<T>(from, 32));
      if (count > 2) s3 = minusProduct<T>(s3, l, load<T>(from, 48));
    }
    store<T>(to, s0);
    if (count > 1) store<T>(to, s1, 16);
    if (count > 2) store<T>(to, s2, 32);
    if (count > 2) store<T>(to, s3, 48);
  }
}

function subtractAt(x: usize, rows: usize, i: usize, change: f64): void {
  const to = x + (indexAt(rows, i) << 3);
  store<f64>(to, load<f64>(to) - change);
}

/** Forward substitution for a lone column: the lanes run along the panel's rows, four rows at a time. */
function forwardAlongRows(panel: usize, height: usize, width: usize, rows: usize, x: usize): void {
  const own = x + (indexAt(rows, 0) << 3);
  const stride = width << 3;
  let i: usize = 1;
  for (; i < width; i++)
    inline.always(subtractAt(x, rows, i, inline.always(dot(i, panel + i * stride, own))));
  for (; i + 4 <= height; i += 4) {
    const r0 = panel + i * stride,
      r1 = r0 + stride,
      r2 = r1 + stride,
      r3 = r2 + stride;
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    let k: usize = 0;
    for (; k + 16 <= stride; k += 16) {
      const pair = v128.load(own + k);
      s0 = plusProduct<v128>(s0, pair, v128.load(r0 + k));
      s1 = plusProduct<v128>(s1, pair, v128.load(r1 + k));
      s2 = plusProduct<v128>(s2, pair, v128.load(r2 + k));
      s3 = plusProduct<v128>(s3, pair, v128.load(r3 + k));
    }
    if (k < stride) {
      const last = v128.load64_zero(own + k);
      s0 = plusProduct<v128>(s0, last, v128.load64_zero(r0 + k));
      s1 = plusProduct<v128>(s1, last, v128.load64_zero(r1 + k));
      s2 = plusProduct<v128>(s2, last, v128.load64_zero(r2 + k));
      s3 = plusProduct<v128>(s3, last, v128.load64_zero(r3 + k));
    }
    inline.always(subtractAt(x, rows, i, laneSum(s0)));
    inline.always(subtractAt(x, rows, i + 1, laneSum(s1)));
    inline.always(subtractAt(x, rows, i + 2, laneSum(s2)));
    inline.always(subtractAt(x, rows, i + 3, laneSum(s3)));
  }
  for (; i < height; i++)
    inline.always(subtractAt(x, rows, i, inline.always(dot(width, panel + i * stride, own))));
}

/** Back substitution for a lone column, likewise. */
function backwardAlongRows(
  panel: usize,
  height: usize,
  width: usize,
  rows: usize,
  x: usize,
  inverse: usize,
): void {
  const first = indexAt(rows, 0) << 3;
  const own = x + first;
  const stride = width << 3;
  for (let k: usize = 0; k < stride; k += 8)
    store<f64>(own + k, load<f64>(own + k) * load<f64>(inverse + first + k));
  let i = height;
  for (; i >= width + 4; i -= 4) {
    const r0 = panel + (i - 4) * stride,
      r1 = r0 + stride,
      r2 = r1 + stride,
      r3 = r2 + stride;
    const x0 = v128.load64_splat(x + (indexAt(rows, i - 4) << 3));
    const x1 = v128.load64_splat(x + (indexAt(rows, i - 3) << 3));
    const x2 = v128.load64_splat(x + (indexAt(rows, i - 2) << 3));
    const x3 = v128.load64_splat(x + (indexAt(rows, i - 1) << 3));
    // With an odd width the last pair hangs over by one entry, and only its first lane is stored.
    for (let k: usize = 0; k < stride; k += 16) {
      const upper = plusProduct<v128>(f64x2.mul(x0, v128.load(r0 + k)), x1, v128.load(r1 + k));
      const lower = plusProduct<v128>(f64x2.mul(x2, v128.load(r2 + k)), x3, v128.load(r3 + k));
      const pair = f64x2.sub(v128.load(own + k), f64x2.add(upper, lower));
      if (k + 16 <= stride) v128.store(own + k, pair);
      else v128.store64_lane(own + k, pair, 0);
    }
  }
  while (--i > 0)
    inline.always(axpy(min(i, width), -load<f64>(x + (indexAt(rows, i) << 3)), panel + i * stride, own));
}

// Narrower panels are quicker in scalar code.
const ALONG_ROWS: usize = 4;

/** Each supernode has four words in `table`: the address of its panel, of its rows, its height and width. */
function substitute<T>(
  count: i32,
  supernodes: usize,
  table: usize,
  inverse: usize,
  x: usize,
  stride: usize,
): void {
  const end = table + (supernodes << 4);
  for (let s = table; s < end; s += 16) {
    const panel = indexAt(s, 0),
      rows = indexAt(s, 1),
      height = indexAt(s, 2),
      width = indexAt(s, 3);
    if (width === 1) inline.always(forward<T>(count, panel, height, 1, rows, x, stride));
    else if (!isVector<T>() && stride === 8 && width >= ALONG_ROWS)
      forwardAlongRows(panel, height, width, rows, x);
    else inline.always(forward<T>(count, panel, height, width, rows, x, stride));
  }
  for (let s = end - 16; s >= table; s -= 16) {
    const panel = indexAt(s, 0),
      rows = indexAt(s, 1),
      height = indexAt(s, 2),
      width = indexAt(s, 3);
    if (width === 1) inline.always(backward<T>(count, panel, height, 1, rows, x, stride, inverse));
    else if (!isVector<T>() && stride === 8 && width >= ALONG_ROWS)
      backwardAlongRows(panel, height, width, rows, x, inverse);
    else inline.always(backward<T>(count, panel, height, width, rows, x, stride, inverse));
  }
}

function copyRow<T>(count: i32, from: usize, to: usize): void {
  store<T>(to, load<T>(from));
  if (count > 1) store<T>(to, load<T>(from, 16), 16);
  if (count > 2) store<T>(to, load<T>(from, 32), 32);
  if (count > 2) store<T>(to, load<T>(from, 48), 48);
}

function solvePass<T>(
  count: i32,
  n: usize,
  supernodes: usize,
  table: usize,
  inverse: usize,
  order: usize,
  block: usize,
  blockStride: usize,
  x: usize,
): void {
  const stride = <usize>count * sizeof<T>();
  for (let i: usize = 0; i < n; i++)
    inline.always(copyRow<T>(count, block + indexAt(order, i) * blockStride, x + i * stride));
  inline.always(substitute<T>(count, supernodes, table, inverse, x, stride));
  for (let i: usize = 0; i < n; i++)
    inline.always(copyRow<T>(count, x + i * stride, block + indexAt(order, i) * blockStride));
}

/** Solves in place for every column of `block`. `x` has room for min(columns, 8) permuted columns. */
export function ldltSolve(
  n: usize,
  supernodes: usize,
  table: usize,
  inverse: usize,
  order: usize,
  block: usize,
  columns: usize,
  x: usize,
): void {
  const stride = columns << 3;
  for (let left = columns; left > 0;) {
    const width = passWidth(left);
    if (width === 8)
      inline.always(solvePass<v128>(4, n, supernodes, table, inverse, order, block, stride, x));
    else if (width === 4)
      inline.always(solvePass<v128>(2, n, supernodes, table, inverse, order, block, stride, x));
    else if (width === 2)
      inline.always(solvePass<v128>(1, n, supernodes, table, inverse, order, block, stride, x));
    else inline.always(solvePass<f64>(1, n, supernodes, table, inverse, order, block, stride, x));
    block += width << 3;
    left -= width;
  }
}
