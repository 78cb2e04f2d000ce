/** The orthonormal polynomials of degree 0 to n at t, for the weight (1 − t)^α on [0, 1]. */
function orthonormal(n: number, alpha: number, t: number): number[] {
  const x = 2 * t - 1;
  const link = (k: number): number =>
    (2 * k * (k + alpha)) / ((2 * k + alpha) * Math.sqrt((2 * k + alpha) ** 2 - 1));
  const values = [Math.sqrt(alpha + 1)];
  for (let k = 0; k < n; k++) {
    const centre = alpha === 0 ? 0 : -(alpha ** 2) / ((2 * k + alpha) * (2 * k + alpha + 2));
    values.push(((x - centre) * values[k] - (k ? link(k) * values[k - 1] : 0)) / link(k + 1));
  }
  return values;
}

/** The n-point Gauss rule for the weight (1 − t)^α on [0, 1], as [point, weight]. */
export function gaussJacobi(n: number, alpha: number): [number, number][] {
  // The sequence changes sign once for each root above t, so bisection cannot miss one.
  const rootsAbove = (t: number): number =>
    orthonormal(n, alpha, t).filter((value, k, all) => k > 0 && value < 0 !== all[k - 1] < 0).length;
  return Array.from({ length: n }, (_, root) => {
    let [low, high] = [0, 1];
    for (let step = 0; step < 60; step++) {
      const middle = (low + high) / 2;
      if (rootsAbove(middle) >= n - root) low = middle;
      else high = middle;
    }
    return [high, 1 / orthonormal(n - 1, alpha, high).reduce((sum, value) => sum + value * value, 0)];
  });
}
