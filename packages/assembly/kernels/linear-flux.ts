// The drift and the noise of linear elements on straight cells, in one pass. There the reference gradient is the
// differences from the first corner, so a large level of the field leaves no rounding to leak mass. L is as in flux.ts.
import {
  indexAt,
  loadSplat,
  minus,
  plus,
  plusProduct,
  splat,
  times,
} from "../../../tooling/kernel-build/lanes";
import { clip, countNegative, squareRoot } from "./flux";

/** One register of columns. i0 to i3 are the corners' places in the field, and `shift` leads from there to `out`. */
function cell<T>(
  dimension: usize,
  dense: bool,
  i0: usize,
  i1: usize,
  i2: usize,
  i3: usize,
  shift: usize,
  l: usize,
  z: usize,
  stride: usize,
  drift: T,
  scale: T,
): i32 {
  const u0 = load<T>(i0),
    u1 = load<T>(i1);
  const u2 = dimension > 1 ? load<T>(i2) : u0,
    u3 = dimension > 2 ? load<T>(i3) : u0;
  let amplitude = scale;
  let negative = 0;
  if (dense) {
    let sum = plus<T>(u0, u1);
    if (dimension > 1) sum = plus<T>(sum, u2);
    if (dimension > 2) sum = plus<T>(sum, u3);
    negative = inline.always(countNegative<T>(sum));
    amplitude = times<T>(scale, squareRoot<T>(clip<T>(sum)));
  }
  // t = drift Lᵀ g + amplitude z, and the flux is L t.
  const g1 = minus<T>(u2, u0),
    g2 = minus<T>(u3, u0);
  let t0 = times<T>(loadSplat<T>(l), minus<T>(u1, u0));
  if (dimension > 1) t0 = plusProduct<T>(t0, loadSplat<T>(l + 8), g1);
  if (dimension > 2) t0 = plusProduct<T>(t0, loadSplat<T>(l + 24), g2);
  t0 = plusProduct<T>(times<T>(drift, t0), amplitude, load<T>(z));
  let total = times<T>(loadSplat<T>(l), t0);
  store<T>(i1 + shift, plus<T>(load<T>(i1 + shift), total));
  if (dimension > 1) {
    let t1 = times<T>(loadSplat<T>(l + 16), g1);
    if (dimension > 2) t1 = plusProduct<T>(t1, loadSplat<T>(l + 32), g2);
    t1 = plusProduct<T>(times<T>(drift, t1), amplitude, load<T>(z + stride));
    const r1 = plusProduct<T>(times<T>(loadSplat<T>(l + 8), t0), loadSplat<T>(l + 16), t1);
    store<T>(i2 + shift, plus<T>(load<T>(i2 + shift), r1));
    total = plus<T>(total, r1);
    if (dimension > 2) {
      const last = loadSplat<T>(l + 40);
      const t2 = plusProduct<T>(times<T>(drift, times<T>(last, g2)), amplitude, load<T>(z + 2 * stride));
      const r2 = plusProduct<T>(
        plusProduct<T>(times<T>(loadSplat<T>(l + 24), t0), loadSplat<T>(l + 32), t1),
        last,
        t2,
      );
      store<T>(i3 + shift, plus<T>(load<T>(i3 + shift), r2));
      total = plus<T>(total, r2);
    }
  }
  store<T>(i0 + shift, minus<T>(load<T>(i0 + shift), total));
  return negative;
}

/** `registers` of type T side by side, or with none, a loop over any number of columns. */
function cells<T>(
  dimension: usize,
  registers: i32,
  dense: bool,
  block: usize,
  drift: f64,
  scale: f64,
  z: usize,
  field: usize,
  shift: usize,
  stride: usize,
): i32 {
  const a = splat<T>(drift),
    b = splat<T>(scale);
  let unknowns = indexAt(block, 2),
    l = indexAt(block, 5);
  let negative = 0;
  const end = z + indexAt(block, 0) * dimension * stride;
  do {
    const i0 = field + indexAt(unknowns, 0) * stride,
      i1 = field + indexAt(unknowns, 1) * stride;
    const i2 = dimension > 1 ? field + indexAt(unknowns, 2) * stride : 0,
      i3 = dimension > 2 ? field + indexAt(unknowns, 3) * stride : 0;
    let c: usize = 0;
    if (registers > 0)
      negative += inline.always(cell<T>(dimension, dense, i0, i1, i2, i3, shift, l, z, stride, a, b));
    if (registers > 1)
      negative += inline.always(
        cell<T>(dimension, dense, i0 + 16, i1 + 16, i2 + 16, i3 + 16, shift, l, z + 16, stride, a, b),
      );
    for (; registers === 0 && c + 16 <= stride; c += 16)
      negative += inline.always(
        cell<T>(dimension, dense, i0 + c, i1 + c, i2 + c, i3 + c, shift, l, z + c, stride, a, b),
      );
    if (registers === 0 && c < stride)
      negative += inline.always(
        cell<f64>(dimension, dense, i0 + c, i1 + c, i2 + c, i3 + c, shift, l, z + c, stride, drift, scale),
      );
    unknowns += (dimension + 1) << 2;
    l += (dimension * (dimension + 1)) << 2;
  } while ((z += dimension * stride) < end);
  return negative;
}

function ofDimension(
  dimension: usize,
  dense: bool,
  block: usize,
  drift: f64,
  scale: f64,
  z: usize,
  field: usize,
  shift: usize,
  columns: usize,
): i32 {
  if (columns === 1)
    return inline.always(cells<f64>(dimension, 1, dense, block, drift, scale, z, field, shift, 8));
  if (columns === 4)
    return inline.always(cells<v128>(dimension, 2, dense, block, drift, scale, z, field, shift, 32));
  return inline.always(cells<v128>(dimension, 0, dense, block, drift, scale, z, field, shift, columns << 3));
}

/**
 * out += drift K u + scale Bᵀ (W u)^½ z, or without the u under the root unless `dense`. Returns how many densities
 * were negative, and so taken as zero.
 */
export function linearLoad(
  dimension: usize,
  dense: bool,
  block: usize,
  drift: f64,
  scale: f64,
  z: usize,
  field: usize,
  out: usize,
  columns: usize,
): i32 {
  // The root is taken of the corners' sum, not of their mean.
  if (dense) scale /= sqrt(<f64>(dimension + 1));
  if (dimension === 1)
    return inline.always(ofDimension(1, dense, block, drift, scale, z, field, out - field, columns));
  if (dimension === 2)
    return inline.always(ofDimension(2, dense, block, drift, scale, z, field, out - field, columns));
  return inline.always(ofDimension(3, dense, block, drift, scale, z, field, out - field, columns));
}

/** Zeroes `count` numbers and up to seven more. On a short block, a call to fill costs more than this. */
export function clear(at: usize, count: usize): void {
  const zero = f64x2.splat(0);
  for (const end = at + (count << 3); at < end; at += 64) {
    v128.store(at, zero);
    v128.store(at, zero, 16);
    v128.store(at, zero, 32);
    v128.store(at, zero, 48);
  }
}
