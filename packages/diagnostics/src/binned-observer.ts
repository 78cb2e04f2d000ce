import type { FieldSamples, Observer } from "@fluctfem/core";
import { BatchMeans, type BatchMeansState } from "./batch-means.js";

/** An observer whose whole state is one set of batch means. */
export abstract class BinnedObserver<Result, Sample = FieldSamples> implements Observer<
  Sample,
  Result,
  BatchMeansState
> {
  protected readonly means: BatchMeans;

  constructor(width: number, replicas?: number) {
    this.means = new BatchMeans(width, replicas);
  }

  abstract observe(samples: Sample): void;
  abstract result(): Result;

  save(): BatchMeansState {
    return this.means.save();
  }

  restore(state: BatchMeansState): void {
    this.means.restore(state);
  }

  merge(state: BatchMeansState): void {
    this.means.merge(state);
  }
}
