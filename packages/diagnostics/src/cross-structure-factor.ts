import type { FieldSamples } from "@fluctfem/core";
import { BinnedObserver } from "./binned-observer.js";
import { fourierAmplitudes, wavenumber, type Amplitudes, type Mode } from "./fourier.js";
import { both, type ObservedField } from "./observed-field.js";
import type { StructureFactorResult } from "./structure-factor.js";

type Pair<Item> = readonly [Item, Item];

/** Re ⟨U(k) U′(k)*⟩ between the fluctuations of two fields on one mesh. It is zero if they are independent. */
export class CrossStructureFactor extends BinnedObserver<StructureFactorResult, Pair<FieldSamples>> {
  private readonly amplitudes: Amplitudes[];

  constructor(
    private readonly fields: Pair<ObservedField>,
    readonly modes: readonly Mode[],
  ) {
    // For each row of the amplitudes: the first field's, the second's, and their product.
    super(12 * modes.length, fields[0].replicas);
    this.amplitudes = fields.map((field) => fourierAmplitudes(field, modes));
  }

  observe(samples: Pair<FieldSamples>): void {
    const [a, b] = this.amplitudes.map((amplitudes, k) => amplitudes(samples[k]));
    const columns = samples[0].replicas * samples[0].steps;
    this.means.add(samples[0], (sums, from, to) => {
      for (let row = 0; row < 4 * this.modes.length; row++) {
        for (let k = row * columns + from; k < row * columns + to; k++) {
          sums[3 * row] += a[k];
          sums[3 * row + 1] += b[k];
          sums[3 * row + 2] += a[k] * b[k];
        }
      }
    });
  }

  result(): StructureFactorResult {
    const { fields, modes } = this;
    const exact = fields.every(({ exactMean }) => exactMean);
    const covariance = (means: Float64Array, row: number): number =>
      means[3 * row + 2] - (exact ? 0 : means[3 * row] * means[3 * row + 1]);
    const sum = (means: Float64Array, pair: number): number =>
      covariance(means, 2 * pair) + covariance(means, 2 * pair + 1);
    return {
      modes,
      wavenumbers: modes.map((mode) => wavenumber(fields[0], mode)),
      ...both((which) =>
        this.means.estimate((means) => modes.map((_, m) => sum(means, which * modes.length + m))),
      ),
    };
  }
}
