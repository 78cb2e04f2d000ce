import type { DenseMatrix } from "@fluctfem/core";
import { choleskyDense, symmetricEigen } from "@fluctfem/linalg";
import type { Placement } from "./chart.js";
import { mapped, mappedMotion, type Symmetry } from "./symmetry.js";
import { columnOf, timesUpper } from "./triangular.js";

/** A resistance, and the free body's velocity in the flow. */
export interface Response {
  readonly resistance: DenseMatrix;
  readonly velocity: Float64Array;
}

export const imageOf = (matrix: readonly number[], { offset, axis }: Placement): Placement => ({
  offset: mapped(matrix, offset),
  axis: mapped(matrix, axis),
});

export function mappedResponse({ matrix, flowSign }: Symmetry, { resistance, velocity }: Response): Response {
  // (T R)ᵀ, twice over, is T R Tᵀ.
  const once = (values: Float64Array): Float64Array =>
    Float64Array.from([...velocity.keys()].flatMap((j) => [...mappedMotion(matrix, columnOf(values, j))]));
  return {
    resistance: { ...resistance, values: once(once(resistance.values)) },
    velocity: mappedMotion(matrix, velocity).map((value) => flowSign * value),
  };
}

/** The largest |λ − 1| among the eigenvalues of R M, where `apply` multiplies by the mobility M. */
export function mismatch(
  resistance: DenseMatrix,
  apply: (force: Float64Array, out: Float64Array) => void,
): number {
  const { rows, values: factor } = choleskyDense(resistance);
  const [values, velocity] = [new Float64Array(rows * rows), new Float64Array(rows)];
  for (let j = 0; j < rows; j++) {
    apply(columnOf(factor, j), velocity);
    values.set(timesUpper(factor, velocity), j * rows);
  }
  return Math.max(...symmetricEigen({ ...resistance, values }).values.map((value) => Math.abs(value - 1)));
}

/** The solves so far. Each serves every image of its placement, so that the symmetries hold exactly. */
export class Responses {
  private readonly known = new Map<string, Response>();

  /** Placements that differ by much less than 1e-9 `length` are the same. */
  constructor(
    readonly symmetries: readonly Symmetry[],
    private readonly length: number,
  ) {}

  get(placement: Placement): Response | undefined {
    return this.known.get(this.keyOf(placement));
  }

  /** Where several symmetries lead to one placement, it gets their mean. */
  add(placement: Placement, response: Response): void {
    const images = new Map<string, Response[]>();
    for (const symmetry of this.symmetries) {
      const key = this.keyOf(imageOf(symmetry.matrix, placement));
      images.set(key, [...(images.get(key) ?? []), mappedResponse(symmetry, response)]);
    }
    for (const [key, all] of images) {
      const mean = (parts: Float64Array[]): Float64Array =>
        parts[0].map((_, k) => parts.reduce((sum, part) => sum + part[k], 0) / parts.length);
      this.known.set(key, {
        resistance: { ...response.resistance, values: mean(all.map(({ resistance }) => resistance.values)) },
        velocity: mean(all.map(({ velocity }) => velocity)),
      });
    }
  }

  /** How many solves these placements take, given those of `besides`. */
  count(placements: readonly Placement[], besides: readonly Placement[] = []): number {
    const seen = new Set(besides.map((placement) => this.keyOf(placement)));
    return placements.filter((placement) => {
      if (seen.has(this.keyOf(placement))) return false;
      for (const { matrix } of this.symmetries) seen.add(this.keyOf(imageOf(matrix, placement)));
      return true;
    }).length;
  }

  /** A body is the same when its axis is reversed. */
  private keyOf({ offset, axis }: Placement): string {
    const products = axis.flatMap((x, a) => axis.slice(a).map((y) => x * y));
    return [...offset.map((x) => x / this.length), ...products].map((x) => Math.round(1e9 * x)).join();
  }
}
