import { laneSum, loadSplat, minusProduct, plusProduct, times } from "../../../tooling/kernel-build/lanes";

export function dot(n: usize, x: usize, y: usize): f64 {
  const bytes = n << 3;
  let even = f64x2.splat(0),
    odd = even;
  let i: usize = 0;
  for (; i + 32 <= bytes; i += 32) {
    even = plusProduct<v128>(even, v128.load(x + i), v128.load(y + i));
    odd = plusProduct<v128>(odd, v128.load(x + i, 16), v128.load(y + i, 16));
  }
  let sum = laneSum(f64x2.add(even, odd));
  for (; i < bytes; i += 8) sum += load<f64>(x + i) * load<f64>(y + i);
  return sum;
}

/** y += a x */
export function axpy(n: usize, a: f64, x: usize, y: usize): void {
  const bytes = n << 3;
  const factor = f64x2.splat(a);
  let i: usize = 0;
  for (; i + 16 <= bytes; i += 16)
    v128.store(y + i, plusProduct<v128>(v128.load(y + i), factor, v128.load(x + i)));
  if (i < bytes) store<f64>(y + i, load<f64>(y + i) + a * load<f64>(x + i));
}

/** (x, y) = (c x − s y, s x + c y), for an even n. */
export function rotate(n: usize, c: f64, s: f64, x: usize, y: usize): void {
  const cos = f64x2.splat(c),
    sin = f64x2.splat(s);
  for (let i: usize = 0; i < n << 3; i += 16) {
    const a = v128.load(x + i),
      b = v128.load(y + i);
    v128.store(x + i, minusProduct<v128>(f64x2.mul(cos, a), sin, b));
    v128.store(y + i, plusProduct<v128>(f64x2.mul(cos, b), sin, a));
  }
}

/** out[c] = Σᵢ x[i, c] y[i, c] */
export function columnDots(n: usize, columns: usize, x: usize, y: usize, out: usize): void {
  if (columns === 1) {
    store<f64>(out, dot(n, x, y));
    return;
  }
  const stride = columns << 3;
  memory.fill(out, 0, stride);
  for (const end = x + n * stride; x < end; x += stride, y += stride) {
    let c: usize = 0;
    for (; c + 16 <= stride; c += 16)
      v128.store(out + c, plusProduct<v128>(v128.load(out + c), v128.load(x + c), v128.load(y + c)));
    if (c < stride) store<f64>(out + c, load<f64>(out + c) + load<f64>(x + c) * load<f64>(y + c));
  }
}

function combine<T>(a: T, x: usize, b: T, y: usize): void {
  store<T>(y, plusProduct<T>(times<T>(a, load<T>(x)), b, load<T>(y)));
}

/** y[i, c] = a[c] x[i, c] + b[c] y[i, c] */
export function columnCombine(n: usize, columns: usize, a: usize, x: usize, b: usize, y: usize): void {
  const stride = columns << 3;
  const end = x + n * stride;
  if (columns === 1) {
    const first = loadSplat<v128>(a),
      second = loadSplat<v128>(b);
    for (; x + 16 <= end; x += 16, y += 16) inline.always(combine<v128>(first, x, second, y));
  }
  for (; x < end; x += stride, y += stride) {
    let c: usize = 0;
    for (; c + 16 <= stride; c += 16)
      inline.always(combine<v128>(v128.load(a + c), x + c, v128.load(b + c), y + c));
    if (c < stride) inline.always(combine<f64>(load<f64>(a + c), x + c, load<f64>(b + c), y + c));
  }
}

/** to[i, c] = scale[i] from[i, c] for c < width, between blocks of any number of columns. */
export function copyColumns(
  n: usize,
  width: usize,
  scale: usize,
  from: usize,
  fromColumns: usize,
  to: usize,
  toColumns: usize,
): void {
  const bytes = width << 3;
  for (
    const end = scale + (n << 3);
    scale < end;
    scale += 8, from += fromColumns << 3, to += toColumns << 3
  ) {
    let c: usize = 0;
    for (; c + 16 <= bytes; c += 16)
      v128.store(to + c, f64x2.mul(v128.load64_splat(scale), v128.load(from + c)));
    if (c < bytes) store<f64>(to + c, load<f64>(scale) * load<f64>(from + c));
  }
}
