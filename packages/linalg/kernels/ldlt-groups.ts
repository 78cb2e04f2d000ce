// For solving, the last rows of a panel are regrouped in fours, each group stored column by column. A sweep
// then reads the factor strictly in order, which is what the processor's prefetcher needs.
import { minusProduct, plusProduct } from "../../../tooling/kernel-build/lanes";

/** How many rows stay row-major: the diagonal block, and what is left over from the fours. */
export function ungrouped(height: usize, width: usize): usize {
  return width + ((height - width) & 3);
}

/** Regroups a factored panel. `spare` has room for four rows. */
export function groupRows(panel: usize, height: usize, width: usize, spare: usize): void {
  const stride = width << 3;
  for (let i = ungrouped(height, width); width > 1 && i < height; i += 4) {
    const group = panel + i * stride;
    for (let k: usize = 0; k < stride; k += 8) {
      const from = group + k;
      v128.store(spare + 4 * k, loadPair(from, from + stride));
      v128.store(spare + 4 * k, loadPair(from + 2 * stride, from + 3 * stride), 16);
    }
    for (let k: usize = 0; k < 4 * stride; k += 32) {
      v128.store(group + k, v128.load(spare + k));
      v128.store(group + k, v128.load(spare + k, 16), 16);
    }
  }
}

function loadPair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** x[rows] −= L x[own], for one column. The lanes run across the group's rows. */
export function forwardGroup(
  group: usize,
  width: usize,
  own: usize,
  r0: usize,
  r1: usize,
  r2: usize,
  r3: usize,
): void {
  let upper = loadPair(r0, r1),
    lower = loadPair(r2, r3);
  const end = group + (width << 5);
  for (; group + 32 < end; group += 64, own += 16) {
    const a = v128.load64_splat(own),
      b = v128.load64_splat(own, 8);
    upper = f64x2.sub(upper, plusProduct<v128>(f64x2.mul(a, v128.load(group)), b, v128.load(group, 32)));
    lower = f64x2.sub(lower, plusProduct<v128>(f64x2.mul(a, v128.load(group, 16)), b, v128.load(group, 48)));
  }
  if (group < end) {
    upper = minusProduct<v128>(upper, v128.load64_splat(own), v128.load(group));
    lower = minusProduct<v128>(lower, v128.load64_splat(own), v128.load(group, 16));
  }
  v128.store64_lane(r0, upper, 0);
  v128.store64_lane(r1, upper, 1);
  v128.store64_lane(r2, lower, 0);
  v128.store64_lane(r3, lower, 1);
}

/** x[own] −= Lᵀ x[rows], for one column, from the last entry down. */
export function backwardGroup(
  group: usize,
  width: usize,
  own: usize,
  r0: usize,
  r1: usize,
  r2: usize,
  r3: usize,
): void {
  const upper = loadPair(r0, r1),
    lower = loadPair(r2, r3);
  let at = group + (width << 5),
    to = own + (width << 3);
  if (width & 1) {
    at -= 32;
    to -= 8;
    const sum = plusProduct<v128>(f64x2.mul(upper, v128.load(at)), lower, v128.load(at, 16));
    store<f64>(to, load<f64>(to) - (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1)));
  }
  while (at > group) {
    at -= 64;
    to -= 16;
    const b = plusProduct<v128>(f64x2.mul(lower, v128.load(at, 48)), upper, v128.load(at, 32));
    const a = plusProduct<v128>(f64x2.mul(lower, v128.load(at, 16)), upper, v128.load(at));
    v128.store(to, f64x2.sub(v128.load(to), f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3))));
  }
}

/** `forwardGroup` for two columns, or four if `wide`. The lanes run across the columns. */
export function forwardGroupColumns(
  wide: bool,
  group: usize,
  width: usize,
  own: usize,
  stride: usize,
  r0: usize,
  r1: usize,
  r2: usize,
  r3: usize,
): void {
  let a0 = v128.load(r0),
    a1 = v128.load(r1),
    a2 = v128.load(r2),
    a3 = v128.load(r3);
  let b0 = wide ? v128.load(r0, 16) : a0,
    b1 = wide ? v128.load(r1, 16) : a0,
    b2 = wide ? v128.load(r2, 16) : a0,
    b3 = wide ? v128.load(r3, 16) : a0;
  for (const end = group + (width << 5); group < end; group += 32, own += stride) {
    const a = v128.load(own),
      b = wide ? v128.load(own, 16) : a;
    const l0 = v128.load64_splat(group),
      l1 = v128.load64_splat(group, 8),
      l2 = v128.load64_splat(group, 16),
      l3 = v128.load64_splat(group, 24);
    a0 = minusProduct<v128>(a0, l0, a);
    a1 = minusProduct<v128>(a1, l1, a);
    a2 = minusProduct<v128>(a2, l2, a);
    a3 = minusProduct<v128>(a3, l3, a);
    if (!wide) continue;
    b0 = minusProduct<v128>(b0, l0, b);
    b1 = minusProduct<v128>(b1, l1, b);
    b2 = minusProduct<v128>(b2, l2, b);
    b3 = minusProduct<v128>(b3, l3, b);
  }
  inline.always(storeRow(wide, r0, a0, b0));
  inline.always(storeRow(wide, r1, a1, b1));
  inline.always(storeRow(wide, r2, a2, b2));
  inline.always(storeRow(wide, r3, a3, b3));
}

function storeRow(wide: bool, to: usize, a: v128, b: v128): void {
  v128.store(to, a);
  if (wide) v128.store(to, b, 16);
}

/** `backwardGroup`, likewise. */
export function backwardGroupColumns(
  wide: bool,
  group: usize,
  width: usize,
  own: usize,
  stride: usize,
  r0: usize,
  r1: usize,
  r2: usize,
  r3: usize,
): void {
  const a0 = v128.load(r0),
    a1 = v128.load(r1),
    a2 = v128.load(r2),
    a3 = v128.load(r3);
  const b0 = wide ? v128.load(r0, 16) : a0,
    b1 = wide ? v128.load(r1, 16) : a0,
    b2 = wide ? v128.load(r2, 16) : a0,
    b3 = wide ? v128.load(r3, 16) : a0;
  for (let at = group + (width << 5), to = own + width * stride; at > group;) {
    at -= 32;
    to -= stride;
    let a = v128.load(to),
      b = wide ? v128.load(to, 16) : a;
    let l = v128.load64_splat(at, 24);
    a = minusProduct<v128>(a, l, a3);
    b = minusProduct<v128>(b, l, b3);
    l = v128.load64_splat(at, 16);
    a = minusProduct<v128>(a, l, a2);
    b = minusProduct<v128>(b, l, b2);
    l = v128.load64_splat(at, 8);
    a = minusProduct<v128>(a, l, a1);
    b = minusProduct<v128>(b, l, b1);
    l = v128.load64_splat(at);
    inline.always(storeRow(wide, to, minusProduct<v128>(a, l, a0), minusProduct<v128>(b, l, b0)));
  }
}
