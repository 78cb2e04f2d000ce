import { columnCount, type Estimate } from "@fluctfem/core";
import { inRows } from "./batch-means.js";
import { BinnedObserver } from "./binned-observer.js";

/** The mean of x xᵀ over a series of vectors, which may be correlated. Each block observed continues the series. */
export class SecondMoments extends BinnedObserver<Estimate<number[][]>, Float64Array> {
  constructor(readonly size: number) {
    super(size * size);
  }

  observe(block: Float64Array): void {
    const { size, means } = this;
    const steps = columnCount(block, size);
    means.add({ firstReplica: 0, replicas: 1, firstStep: means.count, steps }, (sums, from, to) => {
      for (let i = 0; i < size; i++) {
        for (let j = 0; j < size; j++)
          for (let c = from; c < to; c++) sums[i * size + j] += block[i * steps + c] * block[j * steps + c];
      }
    });
  }

  result(): Estimate<number[][]> {
    return inRows(this.means.estimate(), this.size);
  }
}
