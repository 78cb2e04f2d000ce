import type { BodyFunction, Estimate, ParticleSample } from "@fluctfem/core";
import { WeightedMeans, bodyWalker } from "./body-sums.js";

/** The mean of each function over bodies or particles, time and replicas. */
export class Averages extends WeightedMeans<Estimate<number[]>> {
  private readonly walk = bodyWalker();

  constructor(
    private readonly functions: readonly BodyFunction[],
    replicas = 1,
  ) {
    super(functions.length, replicas);
  }

  result(): Estimate<number[]> {
    return this.estimate();
  }

  protected accumulate({ configuration, time, weight }: ParticleSample, sums: Float64Array): number {
    const { functions } = this;
    this.walk(configuration, (position, orientation) => {
      for (let k = 0; k < functions.length; k++)
        sums[k] += weight * functions[k](position, orientation, time);
    });
    return (weight * configuration.positions.length) / configuration.dimension;
  }
}

export interface SampleMeansOptions {
  readonly replicas?: number;
  /** What to estimate, as a smooth function of the means. By default the means themselves. */
  readonly statistic?: (means: Float64Array) => ArrayLike<number>;
}

/** The means of `width` quantities of a whole sample, which `evaluate` writes, over time and replicas. */
export class SampleMeans extends WeightedMeans<Estimate<number[]>> {
  private readonly values: Float64Array;

  constructor(
    width: number,
    private readonly evaluate: (sample: ParticleSample, out: Float64Array) => unknown,
    private readonly options: SampleMeansOptions = {},
  ) {
    super(width, options.replicas ?? 1);
    this.values = new Float64Array(width);
  }

  result(): Estimate<number[]> {
    return this.estimate(this.options.statistic);
  }

  protected accumulate(sample: ParticleSample, sums: Float64Array): number {
    this.evaluate(sample, this.values);
    this.values.forEach((value, k) => (sums[k] += sample.weight * value));
    return sample.weight;
  }
}
