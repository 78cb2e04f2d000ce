import type { ElementNode, FiniteElement } from "@fluctfem/core";

export interface BasisTable {
  /** Basis function i at point q is values[q * nodes + i]. */
  readonly values: Float64Array;
  /** Its derivative along reference axis d is gradients[(q * nodes + i) * dimension + d]. */
  readonly gradients: Float64Array;
}

/** The basis at reference points, which are given one after another. */
export function tabulate(element: FiniteElement, points: ArrayLike<number>): BasisTable {
  const { dimension } = element;
  const nodes = element.nodes.length;
  const flat = Float64Array.from(points);
  const values = new Float64Array((flat.length / dimension) * nodes);
  const gradients = new Float64Array(values.length * dimension);
  for (let q = 0; q * dimension < flat.length; q++) {
    element.evaluate(
      flat.subarray(q * dimension, (q + 1) * dimension),
      values.subarray(q * nodes, (q + 1) * nodes),
      gradients.subarray(q * nodes * dimension, (q + 1) * nodes * dimension),
    );
  }
  return { values, gradients };
}

/** The unknown that a node gives to a function of the reference point. */
export function applyFunctional(
  { point, functional }: ElementNode,
  f: (point: readonly number[]) => number,
): number {
  return functional
    ? functional.points.reduce((sum, at, k) => sum + functional.weights[k] * f(at), 0)
    : f(point);
}
