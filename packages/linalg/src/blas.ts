/** A native library's matrix product. */
export interface Blas {
  readonly name: string;
  /** c = a bᵀ, where a is m × k, b is n × k, and all three are row-major. */
  multiply(m: number, n: number, k: number, a: Float64Array, b: Float64Array, c: Float64Array): void;
}

// A factor with no front of this many rows takes less time than loading a library does.
const LARGE_FRONT = 600;

/** What loads the library, until a factor has needed it; then the library, or why there is none. */
let offer: (() => Blas) | Blas | string = "no library was offered";

/** Refuses a library that gets a product of small whole numbers, which is exact, wrong. */
function proved(blas: Blas): Blas {
  const [m, n, k] = [131, 45, 67];
  const [a, b] = [m, n].map((rows) => new Float64Array(rows * k).map((_, i) => ((i * i + rows) % 23) - 11));
  const c = new Float64Array(m * n).fill(NaN);
  blas.multiply(m, n, k, a, b, c);
  c.forEach((entry, at) => {
    const [row, column] = [Math.floor(at / n) * k, (at % n) * k];
    for (let i = 0; i < k; i++) entry -= a[row + i] * b[column + i];
    if (entry !== 0) throw new Error(`${blas.name} got a test product wrong`);
  });
  return blas;
}

/**
 * Offers a library to this thread's later factorisations. `load` is called once, by the first that has a large
 * front. If it throws, or the library fails a test, they all stay in WebAssembly. A string says why there is none.
 */
export function useBlas(load: (() => Blas) | string): void {
  offer = load;
}

/** The library that this thread has used since `useBlas`, or why none. */
export function describeBlas(): string {
  if (typeof offer === "object") return offer.name;
  return `none (${typeof offer === "string" ? offer : "no front was large enough to gain from a library"})`;
}

/** The library for a factor whose tallest front has this many rows. That alone decides, so runs repeat. */
export function blasFor(rows: number): Blas | undefined {
  if (rows < LARGE_FRONT) return undefined;
  try {
    if (typeof offer === "function") offer = proved(offer());
  } catch (error) {
    offer = (error instanceof Error ? error.message : String(error)).split("\n")[0];
  }
  return typeof offer === "object" ? offer : undefined;
}
