import type { Estimate, FieldSamples, Observer } from "@fluctfem/core";
import { BatchMeans, type BatchMeansState } from "./batch-means.js";
import { Functionals, type FunctionalsState, type Series } from "./functionals.js";
import { momentsOf } from "./kernels.js";
import { varianceOf, type ObservedField } from "./observed-field.js";

export interface IntegralsResult {
  /** Over measured steps and replicas, by weight. */
  readonly mean: Estimate<number[]>;
  /** About the mean field. */
  readonly variance: Estimate<number[]>;
  /** The first replica's, at the end. */
  readonly final: readonly number[];
  readonly series: Series;
}

export type IntegralsState = {
  readonly functionals: FunctionalsState;
  readonly means: BatchMeansState;
  readonly levels: Float64Array;
};

/** Statistics of ∫ w u. Each weight is given as its vector ∫ w φᵢ. */
export class Integrals implements Observer<FieldSamples, IntegralsResult, IntegralsState> {
  private readonly functionals: Functionals;
  private readonly means: BatchMeans;
  /** The reference's part is summed apart: it may drift, but it is not random, and adds no error. */
  private levels: Float64Array;

  constructor(
    private readonly field: Pick<ObservedField, "replicas" | "exactMean">,
    weights: readonly Float64Array[],
  ) {
    this.functionals = new Functionals(weights);
    this.means = new BatchMeans(2 * weights.length, field.replicas);
    this.levels = new Float64Array(weights.length);
  }

  observe(samples: FieldSamples): void {
    const { functionals } = this;
    functionals.evaluate(samples);
    functionals.level.forEach(
      (level, k) => (this.levels[Math.floor(k / samples.steps)] += samples.replicas * level),
    );
    this.means.add(samples, momentsOf(functionals.fluctuating, samples.replicas * samples.steps));
  }

  result(): IntegralsResult {
    const { levels, means, functionals } = this;
    const { value, error } = means.estimate((moments) => levels.map((_, k) => moments[2 * k]));
    return {
      mean: { value: value.map((offset, k) => levels[k] / means.count + offset), error },
      variance: means.estimate((moments) =>
        levels.map((_, k) => varianceOf(moments, k, this.field.exactMean)),
      ),
      final: functionals.final(),
      series: functionals.series(),
    };
  }

  save(): IntegralsState {
    return { functionals: this.functionals.save(), means: this.means.save(), levels: this.levels.slice() };
  }

  restore({ functionals, means, levels }: IntegralsState): void {
    this.functionals.restore(functionals);
    this.means.restore(means);
    this.levels = levels.slice();
  }

  merge({ functionals, means, levels }: IntegralsState): void {
    this.functionals.merge(functionals);
    this.means.merge(means);
    this.levels = this.levels.map((sum, k) => sum + levels[k]);
  }
}
