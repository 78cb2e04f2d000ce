// One kernel for all of multigrid: Gauss–Seidel sweeps, residuals, restriction and prolongation.
import {
  indexAt,
  loadSplat,
  minusProduct,
  plusProduct,
  splat,
  times,
} from "../../../tooling/kernel-build/lanes";

function finish<T>(to: usize, sum: T, factor: T, add: bool): void {
  store<T>(to, add ? plusProduct<T>(load<T>(to), factor, sum) : times<T>(factor, sum));
}

/** `sweep` for `count` pairs of columns, and one more column if `odd`. Inlining folds both. */
function pass(
  count: i32,
  odd: bool,
  n: usize,
  begin: usize,
  end: usize,
  index: usize,
  value: usize,
  scale: usize,
  b: usize,
  x: usize,
  y: usize,
  stride: usize,
  backwards: bool,
  add: bool,
): void {
  const zero = splat<v128>(0),
    tail = (<usize>count) << 4;
  for (let step: usize = 0; step < n; step++) {
    const row = backwards ? n - 1 - step : step,
      at = row * stride;
    // prettier-ignore
    let s0 = zero, s1 = zero, s2 = zero, s3 = zero, s4 = zero, s5 = zero, s6 = zero, s7 = zero, s8 = zero, last = 0.0;
    if (b) {
      if (count > 0) s0 = v128.load(b + at);
      if (count > 1) s1 = v128.load(b + at, 16);
      if (count > 2) s2 = v128.load(b + at, 32);
      if (count > 3) s3 = v128.load(b + at, 48);
      if (count > 4) s4 = v128.load(b + at, 64);
      if (count > 5) s5 = v128.load(b + at, 80);
      if (count > 6) s6 = v128.load(b + at, 96);
      if (count > 7) s7 = v128.load(b + at, 112);
      if (count > 8) s8 = v128.load(b + at, 128);
      if (odd) last = load<f64>(b + at + tail);
    }
    for (let k = indexAt(begin, row), stop = indexAt(end, row); k < stop; k++) {
      const a = loadSplat<v128>(value + (k << 3)),
        from = x + indexAt(index, k) * stride;
      if (count > 0) s0 = minusProduct<v128>(s0, a, v128.load(from));
      if (count > 1) s1 = minusProduct<v128>(s1, a, v128.load(from, 16));
      if (count > 2) s2 = minusProduct<v128>(s2, a, v128.load(from, 32));
      if (count > 3) s3 = minusProduct<v128>(s3, a, v128.load(from, 48));
      if (count > 4) s4 = minusProduct<v128>(s4, a, v128.load(from, 64));
      if (count > 5) s5 = minusProduct<v128>(s5, a, v128.load(from, 80));
      if (count > 6) s6 = minusProduct<v128>(s6, a, v128.load(from, 96));
      if (count > 7) s7 = minusProduct<v128>(s7, a, v128.load(from, 112));
      if (count > 8) s8 = minusProduct<v128>(s8, a, v128.load(from, 128));
      if (odd) last -= f64x2.extract_lane(a, 0) * load<f64>(from + tail);
    }
    const factor = scale ? loadSplat<v128>(scale + (row << 3)) : splat<v128>(1),
      to = y + at;
    if (count > 0) inline.always(finish<v128>(to, s0, factor, add));
    if (count > 1) inline.always(finish<v128>(to + 16, s1, factor, add));
    if (count > 2) inline.always(finish<v128>(to + 32, s2, factor, add));
    if (count > 3) inline.always(finish<v128>(to + 48, s3, factor, add));
    if (count > 4) inline.always(finish<v128>(to + 64, s4, factor, add));
    if (count > 5) inline.always(finish<v128>(to + 80, s5, factor, add));
    if (count > 6) inline.always(finish<v128>(to + 96, s6, factor, add));
    if (count > 7) inline.always(finish<v128>(to + 112, s7, factor, add));
    if (count > 8) inline.always(finish<v128>(to + 128, s8, factor, add));
    if (odd) inline.always(finish<f64>(to + tail, last, f64x2.extract_lane(factor, 0), add));
  }
}

/**
 * Row by row, yᵢ = scaleᵢ (bᵢ − Σ value[k] x[index[k]]), summed from k = beginᵢ up to endᵢ, or yᵢ += that if `add`.
 * The address 0 stands for b = 0 or for scale = 1. With y = x it is a Gauss–Seidel sweep.
 */
export function sweep(
  n: usize,
  begin: usize,
  end: usize,
  index: usize,
  value: usize,
  scale: usize,
  b: usize,
  x: usize,
  y: usize,
  columns: usize,
  backwards: bool,
  add: bool,
): void {
  const stride = columns << 3;
  for (let left = columns; left > 0;) {
    const width: usize =
      left >= 18 ? 18 : left >= 12 ? 12 : left >= 8 ? 8 : left >= 6 ? 6 : min<usize>(left, 4);
    // prettier-ignore
    switch (<i32>width) {
      case 18: inline.always(pass(9, false, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      case 12: inline.always(pass(6, false, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      case 8: inline.always(pass(4, false, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      case 6: inline.always(pass(3, false, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      case 4: inline.always(pass(2, false, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      case 3: inline.always(pass(1, true, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      case 2: inline.always(pass(1, false, n, begin, end, index, value, scale, b, x, y, stride, backwards, add)); break;
      default: inline.always(pass(0, true, n, begin, end, index, value, scale, b, x, y, stride, backwards, add));
    }
    if (b) b += width << 3;
    x += width << 3;
    y += width << 3;
    left -= width;
  }
}
