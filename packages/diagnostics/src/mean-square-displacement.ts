import {
  InputError,
  type Configuration,
  type Estimate,
  type Observer,
  type ParticleSample,
} from "@fluctfem/core";
import { BatchMeans, inRows, type BatchMeansState } from "./batch-means.js";

export interface MeanSquareDisplacementResult {
  /** By lag, summed over the axes. */
  readonly total: Estimate<number[]>;
  /** By axis, then lag. */
  readonly byAxis: Estimate<number[][]>;
  /** For rigid bodies, by lag: the mean cosine between a body's own axis and where that was. */
  readonly orientationCorrelation?: Estimate<number[]>;
}

/** A replica's clock, in nominal steps, and the configurations at which its open windows began. */
type Track = { replica: number; clock: number; origins: Float64Array };
type State = { readonly bins: BatchMeansState; readonly tracks: readonly Track[] };

// Each lag has this many staggered windows. More would add little, since they overlap.
const WINDOWS = 4;

/** The mean over a body's axes of the cosine of their turn. */
function alignment(
  now: Float64Array,
  at: number,
  origins: Float64Array,
  from: number,
  dimension: number,
): number {
  if (dimension === 2) return Math.cos(now[at] - origins[from]);
  let product = 0;
  for (let k = 0; k < 4; k++) product += now[at + k] * origins[from + k];
  return (4 * product ** 2 - 1) / 3;
}

/**
 * The mean square displacement at lags that are whole numbers of nominal steps. A configuration counts for as long
 * as its step lasts, so shortened steps do not shorten a lag. Memory does not depend on the lags' length.
 */
export class MeanSquareDisplacement implements Observer<ParticleSample, MeanSquareDisplacementResult, State> {
  /** For each lag: a square for each axis, the alignment, and the count. */
  private readonly bins: BatchMeans;
  private readonly tracks = new Map<number, Track>();

  constructor(
    private readonly lags: readonly number[],
    private readonly like: Configuration,
    run: { readonly steps: number; readonly replicas?: number },
  ) {
    const odd = lags.find((lag) => !(Number.isInteger(lag) && lag > 0 && lag < run.steps));
    if (odd !== undefined) {
      throw new InputError(`expected whole numbers below the ${run.steps} measured steps, got ${odd}`, {
        place: "lags",
        remedy: "Shorten the lags, or take more steps.",
      });
    }
    this.bins = new BatchMeans(lags.length * (like.dimension + 2), run.replicas);
  }

  observe({ replica, step, weight, configuration }: ParticleSample): void {
    const { lags, tracks } = this;
    const { dimension, positions, orientations } = configuration;
    const [length, count] = [positions.length + orientations.length, positions.length / dimension];
    const track = tracks.get(replica) ?? {
      replica,
      clock: 0,
      origins: new Float64Array(lags.length * WINDOWS * length),
    };
    tracks.set(replica, track);
    const tick = Math.ceil(track.clock);
    if (tick >= (track.clock += weight)) return;
    const { origins } = track;
    this.bins.add({ firstReplica: replica, replicas: 1, firstStep: step, steps: 1 }, (sums) => {
      for (let l = 0; l < lags.length; l++) {
        const spacing = Math.ceil(lags[l] / WINDOWS);
        if ((tick % lags[l]) % spacing !== 0) continue;
        const origin = (l * WINDOWS + (tick % lags[l]) / spacing) * length;
        const first = l * (dimension + 2);
        if (tick >= lags[l]) {
          for (let k = 0; k < positions.length; k++)
            sums[first + (k % dimension)] += (positions[k] - origins[origin + k]) ** 2;
          for (let k = 0; k < orientations.length; k += orientations.length / count)
            sums[first + dimension] += alignment(
              orientations,
              k,
              origins,
              origin + positions.length + k,
              dimension,
            );
          sums[first + dimension + 1] += count;
        }
        origins.set(positions, origin);
        origins.set(orientations, origin + positions.length);
      }
    });
  }

  result(): MeanSquareDisplacementResult {
    const { lags, bins } = this;
    const { dimension, orientations } = this.like;
    const slot = (sums: Float64Array, k: number): number[] =>
      lags.map((_, l) => sums[l * (dimension + 2) + k] / sums[(l + 1) * (dimension + 2) - 1]);
    const axes = (sums: Float64Array): number[][] =>
      Array.from({ length: dimension }, (_, axis) => slot(sums, axis));
    return {
      total: bins.estimate((sums) => axes(sums).reduce((a, b) => a.map((x, l) => x + b[l]))),
      byAxis: inRows(
        bins.estimate((sums) => axes(sums).flat()),
        lags.length,
      ),
      ...(orientations.length > 0 && {
        orientationCorrelation: bins.estimate((sums) => slot(sums, dimension)),
      }),
    };
  }

  save(): State {
    return { bins: this.bins.save(), tracks: structuredClone([...this.tracks.values()]) };
  }

  restore({ bins, tracks }: State): void {
    this.bins.restore(bins);
    this.tracks.clear();
    for (const track of structuredClone(tracks)) this.tracks.set(track.replica, track);
  }

  merge({ bins }: State): void {
    this.bins.merge(bins);
  }
}
