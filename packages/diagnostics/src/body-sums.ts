import type { Configuration, Estimate, ParticleSample } from "@fluctfem/core";
import { BinnedObserver } from "./binned-observer.js";

/** Hands each body's position and orientation to `visit`, in arrays that it reuses. */
export function bodyWalker(): (
  configuration: Configuration,
  visit: (position: Float64Array, orientation: Float64Array) => void,
) => void {
  let [x, turn] = [new Float64Array(0), new Float64Array(0)];
  return ({ dimension, positions, orientations }, visit) => {
    const count = positions.length / dimension;
    const angles = orientations.length / count;
    if (x.length !== dimension || turn.length !== angles)
      [x, turn] = [new Float64Array(dimension), new Float64Array(angles)];
    for (let b = 0; b < count; b++) {
      for (let a = 0; a < dimension; a++) x[a] = positions[b * dimension + a];
      for (let k = 0; k < angles; k++) turn[k] = orientations[b * angles + k];
      visit(x, turn);
    }
  };
}

/** Means over bodies, time and replicas, in which each step counts by its length. */
export abstract class WeightedMeans<Result> extends BinnedObserver<Result, ParticleSample> {
  constructor(width: number, replicas: number) {
    // The sums, and last the total weight.
    super(width + 1, replicas);
  }

  observe(sample: ParticleSample): void {
    this.means.add(
      { firstReplica: sample.replica, replicas: 1, firstStep: sample.step, steps: 1 },
      (sums) => {
        sums[sums.length - 1] += this.accumulate(sample, sums);
      },
    );
  }

  /** Adds a sample's weighted terms to `sums`, and returns their total weight. */
  protected abstract accumulate(sample: ParticleSample, sums: Float64Array): number;

  protected estimate(
    statistic: (means: Float64Array) => ArrayLike<number> = (means) => means,
  ): Estimate<number[]> {
    return this.means.estimate((sums) =>
      statistic(sums.subarray(0, -1).map((sum) => sum / sums[sums.length - 1])),
    );
  }
}
