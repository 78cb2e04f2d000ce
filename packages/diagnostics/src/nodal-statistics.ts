import type { Estimate, FieldSamples, Observer } from "@fluctfem/core";
import { diagonal } from "@fluctfem/linalg";
import { BatchMeans, type BatchMeansState } from "./batch-means.js";
import {
  addMoments,
  both,
  fluctuations,
  sized,
  varianceOf,
  type ObservedField,
  type RawAndDecorrelated,
} from "./observed-field.js";

export interface NodalStatisticsResult {
  /** The mean over the free unknowns of volume × variance, after the map. */
  readonly variance: Estimate;
  /** The mean correlation coefficient of free unknowns that share a cell. */
  readonly neighbourCorrelation: RawAndDecorrelated<Estimate>;
}

export type NodalStatisticsState = {
  readonly pooled: BatchMeansState;
  readonly totals: readonly Float64Array[];
};

// The pooled series: for each field, neighbours' products and their squares; then volume × square.
const POOLED = 5;
const VARIANCE = 4;

/**
 * The values come from one total for each unknown and pair. Keeping those for every bin would take far more
 * memory than the run itself, so the error bars come from series that pool all unknowns, each scaled by its
 * expected spread. They are right if the reference is near the mean field, and too wide if it is not.
 */
export class NodalStatistics implements Observer<FieldSamples, NodalStatisticsResult, NodalStatisticsState> {
  private readonly pairs: Int32Array;
  private readonly free: number;
  /** For each field, one over each unknown's spread, up to a common factor. */
  private readonly scales: Float64Array[];
  private readonly neighbours: Int32Array;
  private readonly pooled: BatchMeans;
  /** Each field's moments by unknown, then each field's products by pair. */
  private totals: Float64Array[];
  private series: Float64Array | undefined;

  constructor(private readonly field: ObservedField) {
    const { mass, map } = field;
    const pairs = new Int32Array(mass.values.length);
    let count = 0;
    this.neighbours = new Int32Array(map.size);
    for (let i = 0; i < map.size; i++) {
      for (let k = mass.rowStart[i]; k < mass.rowStart[i + 1]; k++) {
        const j = mass.columnIndex[k];
        if (j >= i || !(map.volumes[i] > 0 && map.volumes[j] > 0)) continue;
        this.neighbours[(pairs[count++] = i)]++;
        this.neighbours[(pairs[count++] = j)]++;
      }
    }
    this.pairs = pairs.subarray(0, count);
    this.free = map.volumes.filter((volume) => volume > 0).length;
    this.scales = [diagonal(mass), map.volumes].map((volumes) => volumes.map(Math.sqrt));
    this.pooled = new BatchMeans(POOLED, field.replicas);
    this.totals = [2 * map.size, 2 * map.size, count / 2, count / 2].map(
      (length) => new Float64Array(length),
    );
  }

  observe(samples: FieldSamples): void {
    const columns = samples.replicas * samples.steps;
    const series = (this.series = sized(this.series, POOLED * columns).fill(0));
    const row = (k: number): Float64Array => series.subarray(k * columns, (k + 1) * columns);
    fluctuations(this.field, samples).forEach((block, which) => {
      const scale = this.scales[which];
      addMoments(block, columns, this.totals[which], 0, columns);
      addProducts(block, this.pairs, scale, this.totals[2 + which], row(2 * which));
      addSquares(block, (i) => (scale[i] ** 2 * this.neighbours[i]) / 2, row(2 * which + 1));
      if (which === 1) addSquares(block, (i) => scale[i] ** 2 / this.free, row(VARIANCE));
    });
    this.pooled.add(samples, (sums, from, to) => {
      for (let k = 0; k < POOLED; k++) for (let c = from; c < to; c++) sums[k] += series[k * columns + c];
    });
  }

  result(): NodalStatisticsResult {
    const { pairs, totals } = this;
    const { map, exactMean } = this.field;
    const { count } = this.pooled;
    const { error } = this.pooled.estimate((means) => [
      means[0] / (means[1] || 1),
      means[2] / (means[3] || 1),
      means[VARIANCE],
    ]);
    const moments = [0, 1].map((which) => totals[which].map((sum) => sum / count));
    const variance =
      map.volumes.reduce((sum, volume, i) => sum + volume * varianceOf(moments[1], i, exactMean), 0) /
      this.free;
    const correlation = (which: number): number => {
      const means = moments[which];
      let [sum, counted] = [0, 0];
      totals[2 + which].forEach((product, p) => {
        const [i, j] = [pairs[2 * p], pairs[2 * p + 1]];
        const spread =
          Math.sqrt(varianceOf(means, i, exactMean)) * Math.sqrt(varianceOf(means, j, exactMean));
        // An unknown that never fluctuates has no correlation.
        if (!(spread > 0)) return;
        sum += (product / count - (exactMean ? 0 : means[2 * i] * means[2 * j])) / spread;
        counted++;
      });
      return counted ? sum / counted : 0;
    };
    return {
      variance: { value: variance, error: error[2] },
      neighbourCorrelation: both((which) => ({ value: correlation(which), error: error[which] })),
    };
  }

  save(): NodalStatisticsState {
    return { pooled: this.pooled.save(), totals: this.totals.map((sums) => sums.slice()) };
  }

  restore({ pooled, totals }: NodalStatisticsState): void {
    this.pooled.restore(pooled);
    this.totals = totals.map((sums) => sums.slice());
  }

  merge({ pooled, totals }: NodalStatisticsState): void {
    this.pooled.merge(pooled);
    this.totals.forEach((sums, k) => sums.forEach((sum, i) => (sums[i] = sum + totals[k][i])));
  }
}

/** Sums the pairs' products over the columns into `totals`, and scaled, over the pairs into `series`. */
function addProducts(
  block: Float64Array,
  pairs: Int32Array,
  scale: Float64Array,
  totals: Float64Array,
  series: Float64Array,
): void {
  const columns = series.length;
  for (let p = 0; p < totals.length; p++) {
    const i = pairs[2 * p];
    const j = pairs[2 * p + 1];
    const weight = scale[i] * scale[j];
    let sum = 0;
    for (let c = 0, a = i * columns, b = j * columns; c < columns; c++) {
      const product = block[a + c] * block[b + c];
      sum += product;
      series[c] += weight * product;
    }
    totals[p] += sum;
  }
}

function addSquares(block: Float64Array, weightOf: (unknown: number) => number, series: Float64Array): void {
  for (let i = 0, k = 0; k < block.length; i++) {
    const weight = weightOf(i);
    for (let c = 0; c < series.length; c++, k++) series[c] += weight * block[k] * block[k];
  }
}
