import type { Estimate, FieldSamples, Observer } from "@fluctfem/core";
import { diagonal } from "@fluctfem/linalg";
import { BatchMeans, addTo, type BatchMeansState } from "./batch-means.js";
import { createArena, momentsOf } from "./kernels.js";
import {
  both,
  fluctuations,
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
  /** None before the first sample, since a run keeps that state throughout. */
  readonly totals: readonly Float64Array[];
};

// The pooled series: for each field, neighbours' products and their squares; then volume × square.
const POOLED = 5;
const VARIANCE = 4;
// Pairs are taken this many at a time, so that their products need little room.
const PIECE = 4096;

/**
 * The values come from one total for each unknown and pair. Keeping those for every bin would take far more
 * memory than the run itself, so the error bars come from series that pool all unknowns, each scaled by its
 * expected spread. They are right if the reference is near the mean field, and too wide if it is not.
 */
export class NodalStatistics implements Observer<FieldSamples, NodalStatisticsResult, NodalStatisticsState> {
  private readonly arena = createArena();
  private readonly free: number;
  private readonly pooled: BatchMeans;
  /** For each pooled series, the pairs of unknowns that it sums over, and the scale of each unknown. */
  private readonly terms: { which: number; count: number; pairs: number; scale: number }[];
  /** Each field's moments by unknown, then each field's products by pair. */
  private readonly totals: Float64Array[];

  constructor(private readonly field: ObservedField) {
    const { mass, map } = field;
    const { arena } = this;
    const pairs = new Int32Array(mass.values.length);
    const neighbours = new Int32Array(map.size);
    let end = 0;
    for (let i = 0; i < map.size; i++) {
      for (let k = mass.rowStart[i]; k < mass.rowStart[i + 1]; k++) {
        const j = mass.columnIndex[k];
        if (j >= i || !(map.volumes[i] > 0 && map.volumes[j] > 0)) continue;
        neighbours[(pairs[end++] = i)]++;
        neighbours[(pairs[end++] = j)]++;
      }
    }
    this.free = map.volumes.filter((volume) => volume > 0).length;
    const shared = { count: end / 2, pairs: arena.put(pairs.subarray(0, end)) };
    const own = { count: map.size, pairs: arena.put(new Int32Array(2 * map.size).map((_, k) => k >> 1)) };
    const roots = (volumes: Float64Array, share: (unknown: number) => number): number =>
      arena.put(volumes.map((volume, i) => Math.sqrt(volume * share(i))));
    // An unknown's variance goes about as one over its volume.
    this.terms = [diagonal(mass), map.volumes].flatMap((volumes, which) => [
      { which, ...shared, scale: roots(volumes, () => 1) },
      { which, ...own, scale: roots(volumes, (i) => neighbours[i] / 2) },
    ]);
    this.terms.push({ which: 1, ...own, scale: roots(map.volumes, () => 1 / this.free) });
    arena.keep();
    this.pooled = new BatchMeans(POOLED, field.replicas);
    this.totals = [2 * map.size, 2 * map.size, end / 2, end / 2].map((length) => new Float64Array(length));
  }

  observe(samples: FieldSamples): void {
    const { arena, totals } = this;
    const columns = samples.replicas * samples.steps;
    arena.rewind();
    const blocks = fluctuations(this.field, samples).map((block, which) => {
      momentsOf(block, columns)(totals[which], 0, columns);
      return arena.put(block);
    });
    const [products, seriesAt] = [arena.allocate(PIECE), arena.allocate(POOLED * columns)];
    const series = arena.view(seriesAt, POOLED * columns).fill(0);
    this.terms.forEach(({ which, count, pairs, scale }, k) => {
      const own = seriesAt + 8 * k * columns;
      for (let first = 0; first < count; first += PIECE) {
        const length = Math.min(PIECE, count - first);
        arena.kernels.pairProducts(length, columns, pairs + 8 * first, scale, blocks[which], products, own);
        if (k === 2 * which) addTo(totals[2 + which].subarray(first), arena.view(products, length));
      }
    });
    this.pooled.add(samples, (sums, from, to) => {
      for (let k = 0; k < POOLED; k++) for (let c = from; c < to; c++) sums[k] += series[k * columns + c];
    });
  }

  result(): NodalStatisticsResult {
    const { totals } = this;
    const pairs = this.arena.i32.subarray(this.terms[0].pairs / 4);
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
    const totals = this.pooled.count > 0 ? this.totals.map((sums) => sums.slice()) : [];
    return { pooled: this.pooled.save(), totals };
  }

  restore({ pooled, totals }: NodalStatisticsState): void {
    this.pooled.restore(pooled);
    this.totals.forEach((sums, k) => (totals[k] ? sums.set(totals[k]) : sums.fill(0)));
  }

  merge({ pooled, totals }: NodalStatisticsState): void {
    this.pooled.merge(pooled);
    totals.forEach((sums, k) => addTo(this.totals[k], sums));
  }
}
