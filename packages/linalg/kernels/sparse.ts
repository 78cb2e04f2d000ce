import {
  indexAt,
  loadSplat,
  minus,
  passWidth,
  plusProduct,
  splat,
} from "../../../tooling/kernel-build/lanes";

const PLAIN = 0;
const ZERO_SUM = 1;
const CHEBYSHEV = 2;

/** One pass over a CSR matrix for `count` registers of columns. Inlining folds `mode` and `count`. */
function pass<T>(
  mode: i32,
  count: i32,
  n: usize,
  start: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  stride: usize,
  source: usize,
  coefficient: f64,
): void {
  const zero = splat<T>(0);
  let k = indexAt(start, 0);
  for (let row: usize = 0; row < n; row++) {
    const at = row * stride;
    let s0 = zero,
      s1 = zero,
      s2 = zero,
      s3 = zero;
    if (mode === CHEBYSHEV) {
      const c = splat<T>(coefficient);
      s0 = plusProduct<T>(minus<T>(zero, load<T>(y + at)), c, load<T>(source + at));
      if (count > 1) s1 = plusProduct<T>(minus<T>(zero, load<T>(y + at, 16)), c, load<T>(source + at, 16));
      if (count > 2) s2 = plusProduct<T>(minus<T>(zero, load<T>(y + at, 32)), c, load<T>(source + at, 32));
      if (count > 2) s3 = plusProduct<T>(minus<T>(zero, load<T>(y + at, 48)), c, load<T>(source + at, 48));
    }
    const own0 = mode === ZERO_SUM ? load<T>(x + at) : zero;
    const own1 = mode === ZERO_SUM && count > 1 ? load<T>(x + at, 16) : zero;
    const own2 = mode === ZERO_SUM && count > 2 ? load<T>(x + at, 32) : zero;
    const own3 = mode === ZERO_SUM && count > 2 ? load<T>(x + at, 48) : zero;
    for (const end = indexAt(start, row + 1); k < end; k++) {
      const a = loadSplat<T>(value + (k << 3));
      const from = x + indexAt(index, k) * stride;
      s0 = plusProduct<T>(s0, a, relative<T>(mode, load<T>(from), own0));
      if (count > 1) s1 = plusProduct<T>(s1, a, relative<T>(mode, load<T>(from, 16), own1));
      if (count > 2) s2 = plusProduct<T>(s2, a, relative<T>(mode, load<T>(from, 32), own2));
      if (count > 2) s3 = plusProduct<T>(s3, a, relative<T>(mode, load<T>(from, 48), own3));
    }
    store<T>(y + at, s0);
    if (count > 1) store<T>(y + at, s1, 16);
    if (count > 2) store<T>(y + at, s2, 32);
    if (count > 2) store<T>(y + at, s3, 48);
  }
}

function relative<T>(mode: i32, value: T, own: T): T {
  return mode === ZERO_SUM ? minus<T>(value, own) : value;
}

function allColumns(
  mode: i32,
  n: usize,
  start: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
  source: usize,
  c: f64,
): void {
  const stride = columns << 3;
  for (let left = columns; left > 0;) {
    const width = passWidth(left);
    if (width === 8) inline.always(pass<v128>(mode, 4, n, start, index, value, x, y, stride, source, c));
    else if (width === 4) inline.always(pass<v128>(mode, 2, n, start, index, value, x, y, stride, source, c));
    else if (width === 2) inline.always(pass<v128>(mode, 1, n, start, index, value, x, y, stride, source, c));
    else inline.always(pass<f64>(mode, 1, n, start, index, value, x, y, stride, source, c));
    x += width << 3;
    y += width << 3;
    source += width << 3;
    left -= width;
  }
}

/** y = A x */
export function sparseProduct(
  n: usize,
  start: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
): void {
  inline.always(allColumns(PLAIN, n, start, index, value, x, y, columns, 0, 0));
}

/** yᵢ = Σⱼ Aᵢⱼ (xⱼ − xᵢ) */
export function zeroSumProduct(
  n: usize,
  start: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
): void {
  inline.always(allColumns(ZERO_SUM, n, start, index, value, x, y, columns, 0, 0));
}

/** y = A x − y + coefficient · source: one step of Clenshaw's recurrence. */
export function chebyshevStep(
  n: usize,
  start: usize,
  index: usize,
  value: usize,
  x: usize,
  y: usize,
  columns: usize,
  source: usize,
  coefficient: f64,
): void {
  inline.always(allColumns(CHEBYSHEV, n, start, index, value, x, y, columns, source, coefficient));
}
