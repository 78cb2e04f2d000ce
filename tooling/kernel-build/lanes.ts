// Arithmetic on T, which is f64 (one column) or v128 (two), so that a kernel is written once for both.

export function splat<T>(x: f64): T {
  if (isVector<T>()) return <T>f64x2.splat(x);
  else return <T>x;
}

export function loadSplat<T>(at: usize): T {
  if (isVector<T>()) return <T>v128.load64_splat(at);
  else return load<T>(at);
}

export function plus<T>(a: T, b: T): T {
  if (isVector<T>()) return <T>f64x2.add(<v128>a, <v128>b);
  else return <T>(<f64>a + <f64>b);
}

export function minus<T>(a: T, b: T): T {
  if (isVector<T>()) return <T>f64x2.sub(<v128>a, <v128>b);
  else return <T>(<f64>a - <f64>b);
}

export function times<T>(a: T, b: T): T {
  if (isVector<T>()) return <T>f64x2.mul(<v128>a, <v128>b);
  else return <T>(<f64>a * <f64>b);
}

/** sum + a · b */
export function plusProduct<T>(sum: T, a: T, b: T): T {
  return inline.always(plus<T>(sum, times<T>(a, b)));
}

/** sum − a · b */
export function minusProduct<T>(sum: T, a: T, b: T): T {
  return inline.always(minus<T>(sum, times<T>(a, b)));
}

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Entry `i` of an array of 32-bit indices. */
export function indexAt(array: usize, i: usize): usize {
  return <usize>load<u32>(array + (i << 2));
}

/** How many of the remaining columns a kernel takes in one pass: 8, 4, 2 or 1. */
export function passWidth(remaining: usize): usize {
  return remaining >= 8 ? 8 : remaining >= 4 ? 4 : remaining >= 2 ? 2 : 1;
}
