import { columnCount, type Estimate, type Observer } from "@fluctfem/core";
import { BatchMeans, inRows, type BatchMeansState } from "./batch-means.js";

/** The mean of x xᵀ over a series of vectors, which may be correlated. Each block observed continues the series. */
export class SecondMoments implements Observer<Float64Array, Estimate<number[][]>, BatchMeansState> {
  private readonly bins: BatchMeans;

  constructor(readonly size: number) {
    this.bins = new BatchMeans(size * size);
  }

  observe(block: Float64Array): void {
    const { size, bins } = this;
    const steps = columnCount(block, size);
    bins.add({ firstReplica: 0, replicas: 1, firstStep: bins.count, steps }, (sums, from, to) => {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++)
          for (let c = from; c < to; c++) sums[i * size + j] += block[i * steps + c] * block[j * steps + c];
      }
    });
  }

  result(): Estimate<number[][]> {
    return inRows(this.bins.estimate(), this.size);
  }

  save(): BatchMeansState {
    return this.bins.save();
  }

  restore(state: BatchMeansState): void {
    this.bins.restore(state);
  }

  merge(state: BatchMeansState): void {
    this.bins.merge(state);
  }
}
