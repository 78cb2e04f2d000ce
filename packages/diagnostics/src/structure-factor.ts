import type { Estimate, FieldSamples } from "@fluctfem/core";
import { BinnedObserver } from "./binned-observer.js";
import { defaultModes, fourierAmplitudes, wavenumber, type Amplitudes, type Mode } from "./fourier.js";
import { momentsOf } from "./kernels.js";
import { both, varianceOf, type ObservedField, type RawAndDecorrelated } from "./observed-field.js";

export interface StructureFactorResult extends RawAndDecorrelated<Estimate<number[]>> {
  readonly modes: readonly Mode[];
  /** |k| for each mode. */
  readonly wavenumbers: readonly number[];
}

/** S(k) = ⟨|U(k)|²⟩ of the fluctuation, which is u₀ for independent particles. */
export class StructureFactor extends BinnedObserver<StructureFactorResult> {
  private readonly amplitudes: Amplitudes;

  constructor(
    private readonly field: ObservedField,
    readonly modes: readonly Mode[] = defaultModes(field),
  ) {
    super(8 * modes.length, field.replicas);
    this.amplitudes = fourierAmplitudes(field, modes);
  }

  observe(samples: FieldSamples): void {
    this.means.add(samples, momentsOf(this.amplitudes(samples), samples.replicas * samples.steps));
  }

  result(): StructureFactorResult {
    const { field, modes } = this;
    const power = (means: Float64Array, row: number): number =>
      varianceOf(means, row, field.exactMean) + varianceOf(means, row + 1, field.exactMean);
    return {
      modes,
      wavenumbers: modes.map((mode) => wavenumber(field, mode)),
      ...both((which) =>
        this.means.estimate((means) => modes.map((_, m) => power(means, 2 * (which * modes.length + m)))),
      ),
    };
  }
}
