// Substitution, for `count` registers of type T side by side: 1, 2, 4 or 8 columns. Inlining folds `count`.
import { indexAt, loadSplat, minusProduct, passWidth, times } from "../../../tooling/kernel-build/lanes";
import {
  backwardGroup,
  backwardGroupColumns,
  forwardGroup,
  forwardGroupColumns,
  ungrouped,
} from "./ldlt-groups";
import { axpy, dot } from "./vector";

// From this width on, a lone column runs its lanes along the rows of the diagonal block.
const ALONG_ROWS: usize = 12;

/** x[to] −= Σₖ entries[k] x[from + k] */
function subtractSum<T>(count: i32, entry: usize, length: usize, from: usize, to: usize): void {
  let s0 = load<T>(to);
  let s1 = count > 1 ? load<T>(to, 16) : s0;
  let s2 = count > 2 ? load<T>(to, 32) : s0;
  let s3 = count > 2 ? load<T>(to, 48) : s0;
  do {
    const l = loadSplat<T>(entry);
    s0 = minusProduct<T>(s0, l, load<T>(from));
    if (count > 1) s1 = minusProduct<T>(s1, l, load<T>(from, 16));
    if (count > 2) s2 = minusProduct<T>(s2, l, load<T>(from, 32));
    if (count > 2) s3 = minusProduct<T>(s3, l, load<T>(from, 48));
    entry += 8;
    from += <usize>count * sizeof<T>();
  } while (--length > 0);
  inline.always(storeRow<T>(count, to, s0, s1, s2, s3));
}

/** x[to + k] −= entries[k] x[from], from the last k down */
function subtractFromEach<T>(count: i32, entries: usize, length: usize, from: usize, to: usize): void {
  const x0 = load<T>(from);
  const x1 = count > 1 ? load<T>(from, 16) : x0;
  const x2 = count > 2 ? load<T>(from, 32) : x0;
  const x3 = count > 2 ? load<T>(from, 48) : x0;
  do {
    const l = loadSplat<T>(entries + (--length << 3));
    const at = to + length * <usize>count * sizeof<T>();
    store<T>(at, minusProduct<T>(load<T>(at), l, x0));
    if (count > 1) store<T>(at, minusProduct<T>(load<T>(at, 16), l, x1), 16);
    if (count > 2) store<T>(at, minusProduct<T>(load<T>(at, 32), l, x2), 32);
    if (count > 2) store<T>(at, minusProduct<T>(load<T>(at, 48), l, x3), 48);
  } while (length > 0);
}

/** x[to] = factor × x[from] */
function scaleRow<T>(count: i32, factor: T, from: usize, to: usize): void {
  store<T>(to, times<T>(factor, load<T>(from)));
  if (count > 1) store<T>(to, times<T>(factor, load<T>(from, 16)), 16);
  if (count > 2) store<T>(to, times<T>(factor, load<T>(from, 32)), 32);
  if (count > 2) store<T>(to, times<T>(factor, load<T>(from, 48)), 48);
}

function applyGroup<T>(
  count: i32,
  forwards: bool,
  group: usize,
  width: usize,
  own: usize,
  rows: usize,
  x: usize,
): void {
  const stride = <usize>count * sizeof<T>();
  const r0 = x + indexAt(rows, 0) * stride,
    r1 = x + indexAt(rows, 1) * stride,
    r2 = x + indexAt(rows, 2) * stride,
    r3 = x + indexAt(rows, 3) * stride;
  if (!isVector<T>()) {
    if (forwards) inline.always(forwardGroup(group, width, own, r0, r1, r2, r3));
    else inline.always(backwardGroup(group, width, own, r0, r1, r2, r3));
    return;
  }
  let c: usize = 0;
  do {
    if (forwards)
      inline.always(
        forwardGroupColumns(count > 1, group, width, own + c, stride, r0 + c, r1 + c, r2 + c, r3 + c),
      );
    else
      inline.always(
        backwardGroupColumns(count > 1, group, width, own + c, stride, r0 + c, r1 + c, r2 + c, r3 + c),
      );
  } while ((c += 32) < stride);
}

/** Forward substitution through one panel, and division by its D. */
function forward<T>(
  count: i32,
  panel: usize,
  height: usize,
  width: usize,
  rows: usize,
  x: usize,
  inverse: usize,
): void {
  const stride = <usize>count * sizeof<T>();
  const first = indexAt(rows, 0),
    own = x + first * stride;
  let i: usize = 1;
  for (const end = ungrouped(height, width); i < end; i++) {
    const row = panel + ((i * width) << 3),
      to = x + indexAt(rows, i) * stride;
    if (!isVector<T>() && width >= ALONG_ROWS)
      store<f64>(to, load<f64>(to) - inline.always(dot(min(i, width), row, own)));
    else inline.always(subtractSum<T>(count, row, min(i, width), own, to));
  }
  for (; i < height; i += 4)
    inline.always(applyGroup<T>(count, true, panel + ((i * width) << 3), width, own, rows + (i << 2), x));
  for (let k: usize = 0; k < width; k++)
    inline.always(
      scaleRow<T>(count, loadSplat<T>(inverse + ((first + k) << 3)), own + k * stride, own + k * stride),
    );
}

function backward<T>(count: i32, panel: usize, height: usize, width: usize, rows: usize, x: usize): void {
  const stride = <usize>count * sizeof<T>();
  const own = x + indexAt(rows, 0) * stride;
  let i = height;
  for (const end = ungrouped(height, width); i > end;) {
    i -= 4;
    inline.always(applyGroup<T>(count, false, panel + ((i * width) << 3), width, own, rows + (i << 2), x));
  }
  while (--i > 0) {
    const row = panel + ((i * width) << 3),
      from = x + indexAt(rows, i) * stride;
    if (!isVector<T>() && width >= ALONG_ROWS) inline.always(axpy(min(i, width), -load<f64>(from), row, own));
    else inline.always(subtractFromEach<T>(count, row, min(i, width), from, own));
  }
}

/** `backward` for a panel of one column, whose sum stays in registers: in 1D each panel waits for the last. */
function backwardColumn<T>(count: i32, panel: usize, height: usize, rows: usize, x: usize): void {
  const stride = <usize>count * sizeof<T>();
  const own = x + indexAt(rows, 0) * stride;
  let s0 = load<T>(own);
  let s1 = count > 1 ? load<T>(own, 16) : s0;
  let s2 = count > 2 ? load<T>(own, 32) : s0;
  let s3 = count > 2 ? load<T>(own, 48) : s0;
  while (--height > 0) {
    const l = loadSplat<T>(panel + (height << 3));
    const from = x + indexAt(rows, height) * stride;
    s0 = minusProduct<T>(s0, l, load<T>(from));
    if (count > 1) s1 = minusProduct<T>(s1, l, load<T>(from, 16));
    if (count > 2) s2 = minusProduct<T>(s2, l, load<T>(from, 32));
    if (count > 2) s3 = minusProduct<T>(s3, l, load<T>(from, 48));
  }
  inline.always(storeRow<T>(count, own, s0, s1, s2, s3));
}

function storeRow<T>(count: i32, to: usize, s0: T, s1: T, s2: T, s3: T): void {
  store<T>(to, s0);
  if (count > 1) store<T>(to, s1, 16);
  if (count > 2) store<T>(to, s2, 32);
  if (count > 2) store<T>(to, s3, 48);
}

function copyRow<T>(count: i32, from: usize, to: usize): void {
  store<T>(to, load<T>(from));
  if (count > 1) store<T>(to, load<T>(from, 16), 16);
  if (count > 2) store<T>(to, load<T>(from, 32), 32);
  if (count > 2) store<T>(to, load<T>(from, 48), 48);
}

function allZero(at: usize, bytes: usize): bool {
  for (const end = at + bytes; at < end; at += 8) if (load<f64>(at) !== 0) return false;
  return true;
}

/** Each supernode has four words in `table`: the address of its panel, of its rows, its height and width. */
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
  wanted: usize,
  wantedCount: usize,
): void {
  const stride = <usize>count * sizeof<T>();
  const end = table + (supernodes << 4);
  for (let i: usize = 0; i < n; i++)
    inline.always(copyRow<T>(count, block + indexAt(order, i) * blockStride, x + i * stride));
  for (let s = table; s < end; s += 16) {
    if (indexAt(s, 3) === 1)
      inline.always(forward<T>(count, indexAt(s, 0), indexAt(s, 2), 1, indexAt(s, 1), x, inverse));
    // A load on a few rows reaches only their ancestors.
    else if (!allZero(x + indexAt(indexAt(s, 1), 0) * stride, indexAt(s, 3) * stride))
      inline.always(
        forward<T>(count, indexAt(s, 0), indexAt(s, 2), indexAt(s, 3), indexAt(s, 1), x, inverse),
      );
  }
  for (let s = wanted + (wantedCount << 4) - 16; s >= wanted; s -= 16) {
    if (indexAt(s, 3) === 1)
      inline.always(backwardColumn<T>(count, indexAt(s, 0), indexAt(s, 2), indexAt(s, 1), x));
    else inline.always(backward<T>(count, indexAt(s, 0), indexAt(s, 2), indexAt(s, 3), indexAt(s, 1), x));
  }
  const whole = wantedCount === supernodes;
  for (let s = wanted; s < wanted + (whole ? 16 : wantedCount << 4); s += 16) {
    const first: usize = whole ? <usize>0 : indexAt(indexAt(s, 1), 0);
    for (let i = first, last = whole ? n : first + indexAt(s, 3); i < last; i++)
      inline.always(copyRow<T>(count, x + i * stride, block + indexAt(order, i) * blockStride));
  }
}

/**
 * Solves in place for every column of `block`. `x` has room for min(columns, 8) permuted columns. The backward pass
 * takes the supernodes of `wanted`, which is `table` or a part of it that has every ancestor of its members.
 */
export function ldltSolve(
  n: usize,
  supernodes: usize,
  table: usize,
  inverse: usize,
  order: usize,
  block: usize,
  columns: usize,
  x: usize,
  wanted: usize,
  wantedCount: usize,
): void {
  const stride = columns << 3;
  for (let left = columns; left > 0;) {
    // In a partial solve some columns often have sparse loads, and a pass of their own lets them skip.
    const width = passWidth(wanted === table ? left : min<usize>(left, 4));
    if (width === 8)
      inline.always(
        solvePass<v128>(4, n, supernodes, table, inverse, order, block, stride, x, wanted, wantedCount),
      );
    else if (width === 4)
      inline.always(
        solvePass<v128>(2, n, supernodes, table, inverse, order, block, stride, x, wanted, wantedCount),
      );
    else if (width === 2)
      inline.always(
        solvePass<v128>(1, n, supernodes, table, inverse, order, block, stride, x, wanted, wantedCount),
      );
    else
      inline.always(
        solvePass<f64>(1, n, supernodes, table, inverse, order, block, stride, x, wanted, wantedCount),
      );
    block += width << 3;
    left -= width;
  }
}
