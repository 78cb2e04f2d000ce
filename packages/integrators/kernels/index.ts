// The passes over whole vectors that a step makes between its products and its solve.
import { laneSum, plusProduct } from "../../../tooling/kernel-build/lanes";

/** x = a x + b y */
export function combine(n: usize, a: f64, x: usize, b: f64, y: usize): void {
  const first = f64x2.splat(a),
    second = f64x2.splat(b);
  // The arena pads an odd length.
  for (const end = x + (n << 3); x < end; x += 16, y += 16)
    v128.store(x, plusProduct<v128>(f64x2.mul(first, v128.load(x)), second, v128.load(y)));
}

/** x += y. Returns the sum of the result, which is finite only if all of it is. */
export function add(n: usize, x: usize, y: usize): f64 {
  let sums = f64x2.splat(0);
  const end = x + (n << 3);
  for (; x + 56 < end; x += 64, y += 64) {
    const a = f64x2.add(v128.load(x), v128.load(y)),
      b = f64x2.add(v128.load(x, 16), v128.load(y, 16)),
      c = f64x2.add(v128.load(x, 32), v128.load(y, 32)),
      d = f64x2.add(v128.load(x, 48), v128.load(y, 48));
    v128.store(x, a);
    v128.store(x, b, 16);
    v128.store(x, c, 32);
    v128.store(x, d, 48);
    sums = f64x2.add(sums, f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
  }
  let sum = laneSum(sums);
  for (; x < end; x += 8, y += 8) {
    store<f64>(x, load<f64>(x) + load<f64>(y));
    sum += load<f64>(x);
  }
  return sum;
}

/** Writes state − level and level into a batch, whose entries for one step lie `steps` apart. */
export function record(
  n: usize,
  replicas: usize,
  steps: usize,
  state: usize,
  level: usize,
  fluctuation: usize,
  reference: usize,
): void {
  const gap = steps << 3;
  for (const end = level + (n << 3); level < end; level += 8, reference += gap) {
    const value = load<f64>(level);
    store<f64>(reference, value);
    for (let r: usize = 0; r < replicas; r++, state += 8, fluctuation += gap)
      store<f64>(fluctuation, load<f64>(state) - value);
  }
}
