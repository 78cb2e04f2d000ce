import { invertDense } from "@fluctfem/linalg";

/** Ascending knots. Along a periodic axis they cover one period, and the first is not repeated. */
export interface SplineAxis {
  readonly knots: readonly number[];
  readonly period?: number;
}

/** The knots, closed by the first one's image if the axis is periodic. */
export function endsOf({ knots, period }: SplineAxis): readonly number[] {
  return period ? [...knots, knots[0] + period] : knots;
}

/** The matrix from values at the knots to the slopes of their cubic spline, which is periodic or not-a-knot. */
function slopeMatrix(axis: SplineAxis): Float64Array {
  const [n, ends] = [axis.knots.length, endsOf(axis)];
  const [left, right] = [new Float64Array(n * n), new Float64Array(n * n)];
  // Adds a m₀ + b m₁ − (a + b) Δ to an equation, for an interval with end slopes m and mean slope Δ.
  const add = (row: number, interval: number, a: number, b: number, power: number): void => {
    const [next, h] = [(interval + 1) % n, ends[interval + 1] - ends[interval]];
    left[row * n + interval] += a / h ** power;
    left[row * n + next] += b / h ** power;
    right[row * n + next] += (a + b) / h ** (power + 1);
    right[row * n + interval] -= (a + b) / h ** (power + 1);
  };
  for (let i = 0; i < n; i++) {
    if (axis.period || (i > 0 && i < n - 1)) {
      add(i, (i + n - 1) % n, 1, 2, 1);
      add(i, i, 2, 1, 1);
    } else {
      add(i, i === 0 ? 0 : n - 3, 1, 1, 2);
      add(i, i === 0 ? 1 : n - 2, -1, -1, 2);
    }
  }
  const inverse = invertDense({ rows: n, columns: n, values: left }).values;
  return inverse.map((_, at) => {
    let sum = 0;
    for (let k = 0; k < n; k++) sum += inverse[at - (at % n) + k] * right[k * n + (at % n)];
    return sum;
  });
}

/** Replaces the values along one axis with a value and a slope at each end of its intervals. */
function withSlopes(data: Float64Array, axis: SplineAxis, inner: number): Float64Array {
  const [n, count, slopes] = [axis.knots.length, endsOf(axis).length, slopeMatrix(axis)];
  const out = new Float64Array((data.length / n) * 2 * count);
  for (let outer = 0; outer < data.length / (n * inner); outer++) {
    for (let i = 0; i < count; i++) {
      const to = 2 * (outer * count + i) * inner;
      for (let c = 0; c < inner; c++) {
        out[to + c] = data[(outer * n + (i % n)) * inner + c];
        for (let k = 0; k < n; k++)
          out[to + inner + c] += slopes[(i % n) * n + k] * data[(outer * n + k) * inner + c];
      }
    }
  }
  return out;
}

/** A tensor product of cubic splines with several components. Beyond the last knots it goes on straight. */
export class Spline {
  private readonly data: Float64Array;
  private readonly ends: Float64Array[];
  private readonly periods: Float64Array;
  private readonly strides: Int32Array;
  /** The terms of one evaluation: four for each axis, multiplied out. */
  private readonly weights: Float64Array;
  private readonly offsets: Int32Array;

  /** `values` has `width` components for each node, and the last axis runs fastest. */
  constructor(
    axes: readonly SplineAxis[],
    values: readonly number[],
    private readonly width: number,
  ) {
    this.ends = axes.map((axis) => Float64Array.from(endsOf(axis)));
    this.periods = Float64Array.from(axes, ({ period = 0 }) => period);
    this.strides = new Int32Array(axes.length);
    this.data = Float64Array.from(values);
    for (let a = axes.length - 1, inner = width; a >= 0; inner *= 2 * this.ends[a--].length) {
      this.strides[a] = inner;
      this.data = withSlopes(this.data, axes[a], inner);
    }
    this.weights = new Float64Array(4 ** axes.length);
    this.offsets = new Int32Array(4 ** axes.length);
  }

  evaluate(point: Float64Array, out: Float64Array): void {
    const { data, weights, offsets, width } = this;
    weights[0] = 1;
    offsets[0] = 0;
    let terms = 1;
    for (let a = 0; a < this.ends.length; a++, terms *= 4) {
      const ends = this.ends[a];
      const period = this.periods[a];
      const stride = this.strides[a];
      const u = period > 0 ? point[a] - period * Math.floor((point[a] - ends[0]) / period) : point[a];
      let i = 0;
      for (let high = ends.length - 1; high - i > 1;) {
        const middle = (i + high) >> 1;
        if (u < ends[middle]) high = middle;
        else i = middle;
      }
      const h = ends[i + 1] - ends[i];
      const free = (u - ends[i]) / h;
      const t = Math.max(0, Math.min(1, free));
      const rise = t * t * (3 - 2 * t);
      const first = h * (t * (1 - t) * (1 - t) + Math.min(0, free));
      const second = h * (t * t * (t - 1) + Math.max(0, free - 1));
      for (let k = 0; k < terms; k++) {
        const weight = weights[k];
        weights[k] = weight * (1 - rise);
        weights[k + terms] = weight * first;
        weights[k + 2 * terms] = weight * rise;
        weights[k + 3 * terms] = weight * second;
        for (let j = 3; j >= 0; j--) offsets[k + j * terms] = offsets[k] + (2 * i + j) * stride;
      }
    }
    for (let c = 0; c < width; c++) {
      let sum = 0;
      for (let k = 0; k < terms; k++) sum += weights[k] * data[offsets[k] + c];
      out[c] = sum;
    }
  }

  /** How much the third derivative along axis `a` jumps at the ends of an interval, on the line through a node. */
  roughness(a: number, interval: number, node: readonly number[], components: number): number {
    const { data, strides } = this;
    const [ends, stride] = [this.ends[a], strides[a]];
    const count = ends.length - 1;
    const line = node.reduce((sum, i, b) => sum + (b === a ? 0 : 2 * i * strides[b]), 0);
    const third = (beside: number, c: number): number => {
      const i = this.periods[a] ? (beside + count) % count : Math.max(0, Math.min(count - 1, beside));
      const [at, h] = [line + 2 * i * stride + c, ends[i + 1] - ends[i]];
      return (
        (data[at + stride] + data[at + 3 * stride] - (2 * (data[at + 2 * stride] - data[at])) / h) / h ** 2
      );
    };
    // Not-a-knot ends make one cubic of the outer two intervals.
    const middle = this.periods[a] ? interval : Math.max(1, Math.min(count - 2, interval));
    let sum = 0;
    for (let c = 0; c < components; c++)
      for (const side of [-1, 1]) sum += (third(middle + side, c) - third(middle, c)) ** 2;
    return sum;
  }
}
