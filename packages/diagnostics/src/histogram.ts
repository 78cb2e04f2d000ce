import { InputError, type BodyFunction, type Estimate, type ParticleSample } from "@fluctfem/core";
import { WeightedMeans, bodyWalker } from "./body-sums.js";

export interface HistogramAxis {
  readonly of: BodyFunction;
  readonly range: readonly [low: number, high: number];
  readonly bins: number;
}

export interface HistogramResult {
  /** For each axis, the middles of its bins. */
  readonly centres: number[][];
  /** The probability density in each bin, the last axis changing fastest. */
  readonly density: Estimate<number[]>;
  /** For each axis, the density summed over the other's bins. */
  readonly marginals: Estimate<number[]>[];
  /** The share of the samples that fell in no bin. */
  readonly outside: number;
}

/** The distribution of one or two functions of a body or particle. */
export class Histogram extends WeightedMeans<HistogramResult> {
  private readonly walk = bodyWalker();

  constructor(
    private readonly axes: readonly HistogramAxis[],
    replicas = 1,
  ) {
    super(
      axes.reduce((product, { bins }) => product * bins, 1),
      replicas,
    );
    if (axes.length < 1 || axes.length > 2)
      throw new InputError(`expected one or two coordinates, got ${axes.length}`, { place: "of" });
    if (!axes.every(({ range: [low, high] }) => low < high && Number.isFinite(high - low)))
      throw new InputError("expected a low and then a higher end", { place: "range" });
  }

  result(): HistogramResult {
    const { axes } = this;
    const widths = axes.map(({ range, bins }) => (range[1] - range[0]) / bins);
    const area = widths.reduce((a, b) => a * b);
    const density = this.estimate((shares) => shares.map((share) => share / area));
    const inner = axes[1]?.bins ?? 1;
    return {
      centres: axes.map(({ range, bins }, a) =>
        Array.from({ length: bins }, (_, k) => range[0] + (k + 0.5) * widths[a]),
      ),
      density,
      marginals: axes.map(({ bins }, a) =>
        this.estimate((shares) => {
          const sums = new Float64Array(bins);
          shares.forEach((share, k) => (sums[a ? k % inner : Math.floor(k / inner)] += share / widths[a]));
          return sums;
        }),
      ),
      outside: Math.max(0, 1 - area * density.value.reduce((a, b) => a + b)),
    };
  }

  protected accumulate({ configuration, time, weight }: ParticleSample, sums: Float64Array): number {
    this.walk(configuration, (position, orientation) => {
      let index = 0;
      for (const { of, range, bins } of this.axes) {
        const share = (of(position, orientation, time) - range[0]) / (range[1] - range[0]);
        if (!(share >= 0 && share <= 1)) return;
        index = index * bins + Math.min(Math.floor(share * bins), bins - 1);
      }
      sums[index] += weight;
    });
    return (weight * configuration.positions.length) / configuration.dimension;
  }
}
