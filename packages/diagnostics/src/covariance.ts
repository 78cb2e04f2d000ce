import { InputError, type Estimate, type FieldSamples } from "@fluctfem/core";
import { float64Backend } from "@fluctfem/tensor";
import { inRows } from "./batch-means.js";
import { BinnedObserver } from "./binned-observer.js";
import { both, fluctuations, sized, type ObservedField, type RawAndDecorrelated } from "./observed-field.js";

export interface CovarianceResult extends RawAndDecorrelated<Estimate<number[][]>> {
  /** For each row and column: its unknown, where that is, and its volume after the map. */
  readonly unknowns: readonly number[];
  readonly positions: readonly (readonly number[])[];
  readonly volumes: readonly number[];
}

// The result then holds a million numbers.
const MAX_UNKNOWNS = 512;

/** The covariance matrix of all the unknowns, or of those listed. */
export class Covariance extends BinnedObserver<CovarianceResult> {
  private readonly product: Float64Array;
  private picked: Float64Array | undefined;

  constructor(
    private readonly field: ObservedField,
    readonly unknowns: readonly number[] = [...field.volumes.keys()],
  ) {
    const n = unknowns.length;
    if (n > MAX_UNKNOWNS || n === 0) {
      throw new InputError(`a covariance matrix takes 1 to ${MAX_UNKNOWNS} unknowns, not ${n}`, {
        remedy: "Choose the points to take it between.",
      });
    }
    const stray = unknowns.find((unknown) => field.volumes[unknown] === undefined);
    if (stray !== undefined) throw new InputError(`there is no unknown ${stray}`, { place: "unknowns" });
    super(2 * n * (n + 1), field.replicas);
    this.product = new Float64Array(n * n);
  }

  observe(samples: FieldSamples): void {
    const { unknowns, product } = this;
    const { tensor = float64Backend() } = this.field;
    const [n, columns] = [unknowns.length, samples.replicas * samples.steps];
    const blocks = fluctuations(this.field, samples);
    this.means.add(samples, (sums, from, to) => {
      const values = (this.picked = sized(this.picked, n * (to - from)));
      blocks.forEach((block, which) => {
        const first = which * n * (n + 1);
        for (let i = 0, k = 0; i < n; i++) {
          for (let c = from; c < to; c++)
            sums[first + n * n + i] += values[k++] = block[unknowns[i] * columns + c];
        }
        tensor.gram({ rows: n, columns: to - from, values }, product);
        for (let k = 0; k < n * n; k++) sums[first + k] += product[k];
      });
    });
  }

  result(): CovarianceResult {
    const { unknowns } = this;
    const { positions, box, map, exactMean } = this.field;
    const [n, dimension] = [unknowns.length, box.min.length];
    const matrix = (means: Float64Array): Float64Array =>
      means
        .subarray(0, n * n)
        .map(
          (product, k) =>
            product - (exactMean ? 0 : means[n * n + Math.floor(k / n)] * means[n * n + (k % n)]),
        );
    return {
      unknowns,
      positions: unknowns.map((i) => [...positions.subarray(i * dimension, (i + 1) * dimension)]),
      volumes: unknowns.map((i) => map.volumes[i]),
      ...both((which) =>
        inRows(
          this.means.estimate((means) => matrix(means.subarray(which * n * (n + 1)))),
          n,
        ),
      ),
    };
  }
}
