import type { BodyFunction, Estimate, Observer, ParticleSample } from "@fluctfem/core";
import type { BatchMeansState } from "./batch-means.js";
import { WeightedMeans, bodyWalker } from "./body-sums.js";

/** The mean of each function over bodies or particles, time and replicas. */
export class Averages
  extends WeightedMeans
  implements Observer<ParticleSample, Estimate<number[]>, BatchMeansState>
{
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
