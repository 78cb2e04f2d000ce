import { InputError, type Estimate, type FieldSamples, type Observer } from "@fluctfem/core";
import { BatchMeans, inRows, type BatchMeansState } from "./batch-means.js";
import { fourierAmplitudes, wavenumber, type Amplitudes, type Mode } from "./fourier.js";
import { both, type ObservedField, type RawAndDecorrelated } from "./observed-field.js";

export interface DynamicStructureFactorResult extends RawAndDecorrelated<Estimate<number[][]>> {
  readonly modes: readonly Mode[];
  readonly wavenumbers: readonly number[];
  /** In steps. The estimates go by mode, then by lag. */
  readonly lags: readonly number[];
}

export type DynamicStructureFactorState = {
  readonly means: BatchMeansState;
  readonly history: readonly Float64Array[];
};

// 64 MB for each replica of a group.
const MAX_HISTORY = 2 ** 23;

/** S(k, τ) = Re ⟨U(k, t) U*(k, t − τ)⟩. It keeps the amplitudes of the longest lag's worth of steps. */
export class DynamicStructureFactor implements Observer<
  FieldSamples,
  DynamicStructureFactorResult,
  DynamicStructureFactorState
> {
  private readonly amplitudes: Amplitudes;
  private readonly rows: number;
  private readonly depth: number;
  /** The number of pairs at each lag, then each row's sum, then its products at each lag. */
  private readonly means: BatchMeans;
  /** For each replica of the group, a ring of `depth` steps. */
  private history: Float64Array[] = [];

  constructor(
    private readonly field: ObservedField,
    readonly modes: readonly Mode[],
    readonly lags: readonly number[],
  ) {
    if (lags.length === 0 || !lags.every((lag) => Number.isInteger(lag) && lag >= 0)) {
      throw new InputError(`expected whole numbers of steps, got [${lags.join(", ")}]`, { place: "lags" });
    }
    this.rows = 4 * modes.length;
    this.depth = lags.reduce((a, b) => Math.max(a, b)) + 1;
    if (this.rows * this.depth > MAX_HISTORY) {
      throw new InputError(
        `a lag of ${this.depth - 1} steps is too long to remember for ${modes.length} modes`,
        {
          place: "lags",
          remedy: `Keep modes × longest lag below ${MAX_HISTORY / 4}.`,
        },
      );
    }
    this.amplitudes = fourierAmplitudes(field, modes);
    this.means = new BatchMeans(lags.length + this.rows * (1 + lags.length), field.replicas);
  }

  observe(samples: FieldSamples): void {
    const { rows, depth, lags } = this;
    const { firstStep, steps, replicas } = samples;
    const amplitudes = this.amplitudes(samples);
    this.means.add(samples, (sums, from, to) => {
      const ring = (this.history[Math.floor(from / steps)] ??= new Float64Array(depth * rows));
      for (let column = from; column < to; column++) {
        const step = firstStep + (column % steps);
        const now = (step % depth) * rows;
        for (let k = 0; k < rows; k++)
          sums[lags.length + k] += ring[now + k] = amplitudes[k * replicas * steps + column];
        for (let l = 0; l < lags.length; l++) {
          if (step < lags[l]) continue;
          const then = ((step - lags[l]) % depth) * rows;
          sums[l]++;
          for (let k = 0, at = lags.length + (l + 1) * rows; k < rows; k++)
            sums[at + k] += ring[now + k] * ring[then + k];
        }
      }
    });
  }

  result(): DynamicStructureFactorResult {
    const { field, modes, lags, rows } = this;
    const covariance = (means: Float64Array, row: number, l: number): number =>
      means[lags.length + (l + 1) * rows + row] / means[l] -
      (field.exactMean ? 0 : means[lags.length + row] ** 2);
    const byModeAndLag = (means: Float64Array, first: number): number[] =>
      modes.flatMap((_, m) =>
        lags.map((_, l) => covariance(means, first + 2 * m, l) + covariance(means, first + 2 * m + 1, l)),
      );
    return {
      modes,
      wavenumbers: modes.map((mode) => wavenumber(field, mode)),
      lags,
      ...both((which) =>
        inRows(
          this.means.estimate((means) => byModeAndLag(means, (which * rows) / 2)),
          lags.length,
        ),
      ),
    };
  }

  save(): DynamicStructureFactorState {
    return { means: this.means.save(), history: this.history.map((ring) => ring.slice()) };
  }

  restore({ means, history }: DynamicStructureFactorState): void {
    this.means.restore(means);
    this.history = history.map((ring) => ring.slice());
  }

  merge({ means }: DynamicStructureFactorState): void {
    this.means.merge(means);
  }
}
