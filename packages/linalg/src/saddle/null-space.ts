import { ComputationError, InputError } from "@fluctfem/core";
import { invertDense } from "../dense-factor.js";
import type { NullVector } from "./system.js";

// A sum this far below its terms is rounding error. Spreading that would make a sparse load dense.
const ROUNDING = 1e-14;

/** A copy of a vector, and the stretch where it is not zero. */
class Stretch {
  readonly values: Float64Array;
  first = 0;
  end = 0;

  constructor(size: number) {
    this.values = new Float64Array(size);
  }

  set(values: Float64Array): void {
    this.values.set(values);
    let [first, end] = [0, values.length];
    while (first < end && values[first] === 0) first++;
    while (first < end && values[end - 1] === 0) end--;
    [this.first, this.end] = [first, end];
  }
}

/** The two projections of a singular solve, on blocks whose rows are at `place`. */
export class NullSpace {
  private readonly vectors: Stretch[];
  private readonly weights: Stretch[];
  /** (VᵀW)⁻¹ */
  private readonly inverse: Float64Array;
  private readonly dots: Float64Array;

  constructor(
    modes: readonly NullVector[],
    private readonly place: Int32Array,
  ) {
    this.vectors = modes.map(() => new Stretch(place.length));
    this.weights = modes.map(() => new Stretch(place.length));
    this.inverse = new Float64Array(modes.length ** 2);
    this.dots = new Float64Array(modes.length);
    this.load(modes);
  }

  load(modes: readonly NullVector[]): void {
    const { vectors, weights, inverse } = this;
    const m = modes.length;
    modes.forEach((mode, k) => {
      vectors[k].set(mode.vector);
      weights[k].set(mode.weights);
    });
    for (let k = 0; k < m * m; k++) {
      const [v, w] = [vectors[Math.floor(k / m)], weights[k % m]];
      let sum = 0;
      for (let i = Math.max(v.first, w.first); i < Math.min(v.end, w.end); i++)
        sum += v.values[i] * w.values[i];
      inverse[k] = sum;
    }
    try {
      invertDense({ rows: m, columns: m, values: inverse }, inverse);
    } catch (error) {
      if (!(error instanceof ComputationError)) throw error;
      throw new InputError("the weights do not tell the null vectors apart", {
        place: "nullSpace",
        remedy: "List independent vectors, each with weights that overlap it.",
      });
    }
  }

  /** b −= W (VᵀW)⁻¹ Vᵀ b. If `sparing`, a column that is compatible to rounding is left alone. Says whether any was not. */
  makeCompatible(block: Float64Array, columns: number, sparing: boolean): boolean {
    return this.project(
      block,
      columns,
      this.vectors,
      this.weights,
      this.dots.length,
      1,
      sparing ? ROUNDING : 0,
    );
  }

  /** x −= V (WᵀV)⁻¹ Wᵀ x */
  normalise(block: Float64Array, columns: number): void {
    this.project(block, columns, this.weights, this.vectors, 1, this.dots.length, 0);
  }

  private project(
    block: Float64Array,
    columns: number,
    by: Stretch[],
    along: Stretch[],
    rowStep: number,
    columnStep: number,
    negligible: number,
  ): boolean {
    const { place, dots, inverse } = this;
    let changed = false;
    for (let c = 0; c < columns; c++) {
      for (let k = 0; k < dots.length; k++) {
        const { values, first, end } = by[k];
        let sum = 0;
        let size = 0;
        for (let i = first; i < end; i++) {
          const term = values[i] * block[place[i] * columns + c];
          sum += term;
          size += Math.abs(term);
        }
        dots[k] = Math.abs(sum) <= negligible * size ? 0 : sum;
      }
      for (let j = 0; j < dots.length; j++) {
        const { values, first, end } = along[j];
        let share = 0;
        for (let k = 0; k < dots.length; k++) share += inverse[j * rowStep + k * columnStep] * dots[k];
        if (share === 0) continue;
        changed = true;
        for (let i = first; i < end; i++) block[place[i] * columns + c] -= share * values[i];
      }
    }
    return changed;
  }
}

/**
 * One unknown for each null vector, such that holding them all at zero leaves no null vector. Each is where its
 * vector, less the earlier ones, has most `stiffness`: a pin in a tiny cell would hold only weakly.
 */
export function choosePins(modes: readonly NullVector[], stiffness: (unknown: number) => number): number[] {
  const left = modes.map(({ vector }) => vector.map((x, i) => x && x * Math.sqrt(stiffness(i))));
  return left.map((vector, k) => {
    let pin = 0;
    for (let i = 0; i < vector.length; i++) if (Math.abs(vector[i]) > Math.abs(vector[pin])) pin = i;
    for (const later of left.slice(k + 1)) {
      const share = later[pin] / vector[pin];
      if (share) for (let i = 0; i < vector.length; i++) later[i] -= share * vector[i];
    }
    return pin;
  });
}
