// The passes over whole vectors that a step makes between its products and its solve.
import { laneSum, plusProduct } from "../../../tooling/kernel-build/lanes";

/** x = a x + b y. Returns the sum of the result, which is finite only if all of it is. */
export function combine(n: usize, a: f64, x: usize, b: f64, y: usize): f64 {
  const first = f64x2.splat(a),
    second = f64x2.splat(b);
  let sums = f64x2.splat(0);
  const end = x + (n << 3);
  for (; x + 8 < end; x += 16, y += 16) {
    const pair = plusProduct<v128>(f64x2.mul(first, v128.load(x)), second, v128.load(y));
    v128.store(x, pair);
    sums = f64x2.add(sums, pair);
  }
  if (x === end) return laneSum(sums);
  store<f64>(x, a * load<f64>(x) + b * load<f64>(y));
  return laneSum(sums) + load<f64>(x);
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
