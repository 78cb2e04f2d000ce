const LAYERS = 1024;

const density = (x: number): number => Math.exp(-0.5 * x * x);

/** ∫ exp(−t²/2) from x to infinity, by Laplace's continued fraction. */
function tail(x: number): number {
  let fraction = x;
  for (let k = 200; k > 0; k--) fraction = x + k / fraction;
  return density(x) / fraction;
}

/** Stacks layers of equal area on a base that ends at `edge`, and returns the height that they reach. */
function stack(edge: number, widths: Float64Array): number {
  const area = edge * density(edge) + tail(edge);
  widths[0] = area / density(edge);
  widths[1] = edge;
  let height = density(edge);
  for (let layer = 1; layer < LAYERS; layer++) {
    height += area / widths[layer];
    if (height >= 1) return Infinity;
    widths[layer + 1] = Math.sqrt(-2 * Math.log(height));
  }
  return height;
}

/** The widths of the ziggurat's layers, then the density at each. The base is sized so that the top is 1. */
export function zigguratTable(): Float64Array {
  const widths = new Float64Array(LAYERS + 1);
  let [low, high] = [3, 5];
  for (let step = 0; step < 54; step++) {
    const middle = (low + high) / 2;
    if (stack(middle, widths) > 1) low = middle;
    else high = middle;
  }
  stack(high, widths);
  widths[LAYERS] = 0;
  return Float64Array.of(...widths, ...widths.map(density));
}
