import type { FieldSamples, Observer } from "@fluctfem/core";
import { Functionals, type FunctionalsState, type Series } from "./functionals.js";

export interface MassDriftResult {
  readonly initial: number;
  /** The largest |mass − initial| of any replica, over the initial mass; from an empty start, over the largest. */
  readonly maxRelativeDrift: number;
  readonly series: Series;
}

export type MassDriftState = { readonly functionals: FunctionalsState; readonly drift: number };

/** How far ∫ u strays from its value at the start. `volumes` is ∫ φᵢ. */
export class MassDrift implements Observer<FieldSamples, MassDriftResult, MassDriftState> {
  private readonly functionals: Functionals;
  private readonly initial: number;
  private drift = 0;

  constructor(volumes: Float64Array, initial: Float64Array) {
    this.functionals = new Functionals([volumes]);
    this.initial = volumes.reduce((sum, volume, i) => sum + volume * initial[i], 0);
  }

  observe(samples: FieldSamples): void {
    this.functionals.evaluate(samples);
    const { fluctuating, level } = this.functionals;
    for (let c = 0; c < fluctuating.length; c++) {
      this.drift = Math.max(this.drift, Math.abs(level[c % samples.steps] - this.initial + fluctuating[c]));
    }
  }

  result(): MassDriftResult {
    const { initial, drift } = this;
    return {
      initial,
      maxRelativeDrift: drift && drift / (Math.abs(initial) || drift),
      series: this.functionals.series(),
    };
  }

  save(): MassDriftState {
    return { functionals: this.functionals.save(), drift: this.drift };
  }

  restore({ functionals, drift }: MassDriftState): void {
    this.functionals.restore(functionals);
    this.drift = drift;
  }

  merge({ functionals, drift }: MassDriftState): void {
    this.functionals.merge(functionals);
    this.drift = Math.max(this.drift, drift);
  }
}
