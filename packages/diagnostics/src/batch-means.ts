import { InputError, type Estimate, type Restorable, type SampleWindow } from "@fluctfem/core";

export type BatchMeansState = {
  /** Steps in a batch. */
  readonly length: number;
  readonly counts: Float64Array;
  /** A bin that has seen nothing has an empty array. */
  readonly sums: readonly Float64Array[];
};

// Wide statistics get fewer bins, down to the least, so that all bins stay within 128 MB.
const [LEAST_BINS, MOST_BINS, BUDGET] = [16, 128, 2 ** 24];
// This many independent series give a good error by themselves, whatever the autocorrelation.
const ENOUGH_SERIES = 16;
const EMPTY = new Float64Array(0);

/** sums + more, in place unless `sums` is still empty. */
export function addTo(sums: Float64Array, more: Float64Array): Float64Array {
  if (sums.length === 0) return more.slice();
  for (let k = 0; k < more.length; k++) sums[k] += more[k];
  return sums;
}

/**
 * Sums of `width` quantities in a bounded number of bins, from which any smooth function of their means gets
 * an error bar by the jackknife. Replicas are dealt into independent series. If those are few, each is also cut
 * into batches of steps, which double in length as the run grows, and correlation between batches is counted.
 */
export class BatchMeans implements Restorable<BatchMeansState> {
  private readonly series: number;
  private readonly batches: number;
  private length: number;
  private counts: Float64Array;
  private sums: Float64Array[];

  /** `replicas` counts the whole ensemble, so that the estimators of its parts can merge. */
  constructor(
    readonly width: number,
    replicas = 1,
  ) {
    if (!(Number.isInteger(replicas) && replicas > 0))
      throw new InputError(`expected a positive whole number, got ${replicas}`, { place: "replicas" });
    const bins = Math.min(Math.max(2 ** Math.floor(Math.log2(BUDGET / width)), LEAST_BINS), MOST_BINS);
    this.series = Math.min(replicas, bins, 64);
    this.batches = this.series >= ENOUGH_SERIES ? 1 : 2 ** Math.floor(Math.log2(bins / this.series));
    this.length = this.batches === 1 ? Number.MAX_SAFE_INTEGER : 1;
    this.counts = new Float64Array(this.series * this.batches);
    this.sums = Array.from(this.counts, () => EMPTY);
  }

  /** How many samples there have been. */
  get count(): number {
    return this.counts.reduce((a, b) => a + b);
  }

  /** For each run of columns that shares a bin, `accumulate` must add the columns from `from` up to `to` to `sums`. */
  add(
    { firstReplica, replicas, firstStep, steps }: SampleWindow,
    accumulate: (sums: Float64Array, from: number, to: number) => void,
  ): void {
    if (!(firstReplica + replicas + firstStep + steps >= 0))
      throw new InputError("this is no batch of steps", { remedy: "For particles, use SampleMeans." });
    while (firstStep + steps > this.length * this.batches) this.coarsen();
    for (let r = 0; r < replicas; r++) {
      for (let t = 0; t < steps;) {
        const batch = Math.floor((firstStep + t) / this.length);
        const end = Math.min(steps, (batch + 1) * this.length - firstStep);
        const bin = ((firstReplica + r) % this.series) * this.batches + batch;
        if (this.sums[bin].length === 0) this.sums[bin] = new Float64Array(this.width);
        accumulate(this.sums[bin], r * steps + t, r * steps + end);
        this.counts[bin] += end - t;
        t = end;
      }
    }
  }

  /** A function of the means, with its standard error. Both are NaN without samples, and the error with one. */
  estimate(statistic: (means: Float64Array) => ArrayLike<number> = (means) => means): Estimate<number[]> {
    const { count, counts, sums } = this;
    const total = sums.reduce(addTo, new Float64Array(this.width));
    const value = Array.from(statistic(total.map((sum) => sum / count)));
    const used = [...counts.keys()].filter((bin) => counts[bin] > 0);
    if (used.length < 2) return { value, error: value.map(() => NaN) };
    // Each bin's share in the deviation of the value, from leaving it out.
    const shares = sums.map((own, bin) => {
      if (counts[bin] === 0) return EMPTY;
      const without = statistic(total.map((sum, k) => (sum - own[k]) / (count - counts[bin])));
      return Float64Array.from(value, (all, k) => (all - without[k]) * (1 - counts[bin] / count));
    });
    const pairsAt = Array.from({ length: Math.max(1, this.batches / 4) }, (_, lag) =>
      used.filter((bin) => (bin % this.batches) + lag < this.batches && counts[bin + lag] > 0),
    );
    const error = value.map((_, k) => {
      let [variance, terms] = [0, 0];
      for (let lag = 0; lag < pairsAt.length; lag++) {
        const covariance = pairsAt[lag].reduce((sum, bin) => sum + shares[bin][k] * shares[bin + lag][k], 0);
        // Past the first lag that is not positive there is only noise.
        if (lag > 0 && !(covariance > 0)) break;
        variance += (lag ? 2 : 1) * covariance;
        terms += (lag ? 2 : 1) * pairsAt[lag].length;
      }
      // The shares sum to zero, which takes 1/bins² of the variance from every term.
      return Math.sqrt(variance / Math.max(1 - terms / used.length ** 2, 0.25));
    });
    return { value, error };
  }

  save(): BatchMeansState {
    return { length: this.length, counts: this.counts.slice(), sums: this.sums.map((sums) => sums.slice()) };
  }

  restore({ length, counts, sums }: BatchMeansState): void {
    this.expectLike({ length, counts, sums });
    this.length = length;
    this.counts = counts.slice();
    this.sums = sums.map((own) => own.slice());
  }

  merge(other: BatchMeansState): void {
    this.expectLike(other);
    while (this.length < other.length) this.coarsen();
    this.absorb(other);
  }

  private expectLike({ counts, sums }: BatchMeansState): void {
    if (
      counts.length === this.counts.length &&
      sums.every(({ length }) => length === 0 || length === this.width)
    )
      return;
    throw new InputError("this state is from an estimator of another shape", {
      remedy: "Give both the same options and the same total of replicas.",
    });
  }

  private absorb({ length, counts, sums }: BatchMeansState): void {
    counts.forEach((count, from) => {
      if (count === 0) return;
      const batch = from % this.batches;
      const to = from - batch + Math.floor((batch * length) / this.length);
      this.counts[to] += count;
      this.sums[to] = addTo(this.sums[to], sums[from]);
    });
  }

  private coarsen(): void {
    const fine = { length: this.length, counts: this.counts, sums: this.sums };
    this.length *= 2;
    this.counts = fine.counts.map(() => 0);
    this.sums = fine.sums.map(() => EMPTY);
    this.absorb(fine);
  }
}

/** Cuts an estimate of a flat list into rows. */
export function inRows({ value, error }: Estimate<number[]>, length: number): Estimate<number[][]> {
  const rows = (flat: number[]): number[][] =>
    Array.from({ length: flat.length / length }, (_, i) => flat.slice(i * length, (i + 1) * length));
  return { value: rows(value), error: rows(error) };
}
