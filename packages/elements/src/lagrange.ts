import { InputError, type Dimension, type FiniteElement } from "@fluctfem/core";
import { barycentric } from "./quadrature.js";

/** The ways to share `total` among `parts`, the first part's share descending. */
function shares(parts: number, total: number): number[][] {
  if (parts === 1) return [[total]];
  return Array.from({ length: total + 1 }, (_, rest) =>
    shares(parts - 1, rest).map((tail) => [total - rest, ...tail]),
  ).flat();
}

/** Πₖ (order · λ − k)/(k + 1) over k < count, and its derivative in λ. */
function factor(order: number, count: number, lambda: number): [number, number] {
  let [value, slope] = [1, 0];
  for (let k = 0; k < count; k++) {
    slope = (slope * (order * lambda - k) + value * order) / (k + 1);
    value *= (order * lambda - k) / (k + 1);
  }
  return [value, slope];
}

/** Continuous polynomials of `order`, with equally spaced nodes: on vertices, then edges, faces and inside. */
export function lagrange(dimension: Dimension, order: number): FiniteElement {
  if (![1, 2, 3].includes(dimension))
    throw new InputError(`expected 1, 2 or 3, got ${dimension}`, { place: "dimension" });
  if (![1, 2, 3].includes(order))
    throw new InputError(`expected 1, 2 or 3, got ${order}`, { place: "order" });
  const entityOf = (index: number[]): number[] => [...index.keys()].filter((vertex) => index[vertex] > 0);
  const indices = shares(dimension + 1, order).sort((a, b) => entityOf(a).length - entityOf(b).length);
  return {
    name: `P${order}`,
    dimension,
    order,
    degree: order,
    continuity: "continuous",
    nodes: indices.map((index) => ({
      entity: entityOf(index),
      point: index.slice(1).map((share) => share / order),
    })),
    evaluate(point, values, gradients) {
      const lambda = barycentric(point);
      indices.forEach((index, node) => {
        const factors = index.map((count, vertex) => factor(order, count, lambda[vertex]));
        const derivative = (along: number): number =>
          factors.reduce((product, pair, vertex) => product * pair[vertex === along ? 1 : 0], 1);
        values[node] = factors.reduce((product, [value]) => product * value, 1);
        for (let axis = 0; axis < dimension; axis++)
          gradients[node * dimension + axis] = derivative(axis + 1) - derivative(0);
      });
    },
  };
}
