import { columnCount } from "@fluctfem/core";
import type { Actions } from "./root.js";

/**
 * Given `base` = diag(1/divisors) R, returns diag(1/target) H R, where the reflection H takes y to `target`.
 * The two must have the same length.
 */
export function reflected(
  base: Actions,
  divisors: Float64Array,
  y: Float64Array,
  target: Float64Array,
): Actions {
  const size = y.length;
  const square = (x: Float64Array): number => x.reduce((sum, value) => sum + value * value, 0);
  const difference = y.map((value, i) => value - target[i]);
  // If the two agree to rounding, their difference has no direction, and nothing needs reflecting.
  const scale = square(difference) > 1e-16 * square(y) ? Math.sqrt(2 / square(difference)) : 0;
  const w = difference.map((value) => scale * value);

  /** out = diag(after) (I − w wᵀ) diag(before) block */
  const reflect = (
    before: Float64Array,
    after: Float64Array,
    block: Float64Array,
    out: Float64Array,
  ): Float64Array => {
    const columns = columnCount(block, size);
    const along = new Float64Array(columns);
    for (let i = 0, k = 0; i < size; i++)
      for (let c = 0; c < columns; c++) along[c] += w[i] * before[i] * block[k++];
    for (let i = 0, k = 0; i < size; i++) {
      for (let c = 0; c < columns; c++, k++) out[k] = after[i] * (before[i] * block[k] - w[i] * along[c]);
    }
    return out;
  };
  const [overTarget, overDivisors] = [target, divisors].map((x) => x.map((value) => 1 / value));
  return {
    apply(block, out) {
      base.apply(block, out);
      reflect(divisors, overTarget, out, out);
    },
    applyTranspose: (block, out) =>
      base.applyTranspose(reflect(overTarget, divisors, block, block.slice()), out),
    applyInverse: (block, out) => base.applyInverse(reflect(target, overDivisors, block, block.slice()), out),
  };
}
