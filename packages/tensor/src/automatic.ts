import type { TensorBackend } from "@fluctfem/core";
import { float64Backend } from "./float64.js";
import { tfjsBackend, type Tfjs } from "./tfjs.js";

// Converting to float32 and back costs as much as a product with a side this short.
const LEAST_SIDE = 64;
// A call into tfjs costs as much as this many multiplications.
const LEAST_WORK = 4e6;

/** tfjs can load and still not work, so it has to show one right product. */
function proven(tf: Tfjs): TensorBackend {
  const backend = tfjsBackend(tf);
  const out = new Float64Array(4);
  backend.gram({ rows: 2, columns: 2, values: Float64Array.of(1, 2, 3, 4) }, out);
  if (out.join() !== "5,11,11,25") throw new Error(`a test product came out as ${out.join(", ")}`);
  return backend;
}

/**
 * Uses tfjs for products that are large enough to gain, and the float64 kernel for the rest. `load` is called
 * at the first large product; if it throws, the kernel does everything and `describe` says why.
 */
export function automaticBackend(load: () => Tfjs): TensorBackend {
  const kernel = float64Backend();
  const used = new Set<TensorBackend>();
  let accelerated: TensorBackend | undefined;
  let reason = "no product was large enough to gain from tfjs";
  const choose = (...sides: number[]): TensorBackend => {
    const large = Math.min(...sides) >= LEAST_SIDE && sides.reduce((a, b) => a * b) >= LEAST_WORK;
    if (large && !accelerated) {
      try {
        accelerated = proven(load());
        reason = "";
      } catch (error) {
        accelerated = kernel;
        reason = `tfjs is not available: ${(error instanceof Error ? error.message : String(error)).split("\n")[0]}`;
      }
    }
    const backend = large && accelerated ? accelerated : kernel;
    used.add(backend);
    return backend;
  };
  return {
    multiplier: (matrix, batch) => choose(matrix.rows, matrix.columns, batch).multiplier(matrix, batch),
    gram: (samples, out) => choose(samples.rows, samples.rows, samples.columns).gram(samples, out),
    describe: () =>
      reason
        ? `${kernel.describe()} (${reason})`
        : [...used]
            .map((backend) => backend.describe())
            .sort()
            .join(" and "),
  };
}
