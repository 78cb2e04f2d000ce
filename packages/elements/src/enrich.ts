import type { FiniteElement } from "@fluctfem/core";
import { barycentric } from "./quadrature.js";
import { tabulate } from "./tabulate.js";

/**
 * Adds the bubble Π λᵥ over an entity's vertices, with a node at that entity's centre. The other basis
 * functions give up their value there. The bubble must vanish at their nodes, so enrich faces before the cell.
 */
export function withBubble(element: FiniteElement, entity: readonly number[]): FiniteElement {
  const { dimension, nodes } = element;
  const centre = Array.from({ length: dimension }, (_, axis) => +entity.includes(axis + 1) / entity.length);
  const atCentre = tabulate(element, centre).values;
  const height = entity.length ** entity.length;
  return {
    ...element,
    name: `${element.name.replace(/\+$/, "")}+`,
    degree: Math.max(element.degree, entity.length),
    nodes: [...nodes, { entity, point: centre }],
    evaluate(point, values, gradients) {
      element.evaluate(point, values, gradients);
      const lambda = barycentric(point);
      const without = (skipped: number): number =>
        entity.reduce((product, vertex) => (vertex === skipped ? product : product * lambda[vertex]), height);
      const along = (vertex: number): number => (entity.includes(vertex) ? without(vertex) : 0);
      const bubble = (values[nodes.length] = without(-1));
      atCentre.forEach((share, i) => (values[i] -= share * bubble));
      for (let axis = 0; axis < dimension; axis++) {
        const slope = (gradients[nodes.length * dimension + axis] = along(axis + 1) - along(0));
        atCentre.forEach((share, i) => (gradients[i * dimension + axis] -= share * slope));
      }
    },
  };
}

/** The same functions on each cell, with nothing shared between cells. */
export function discontinuous(element: FiniteElement): FiniteElement {
  const entity = Array.from({ length: element.dimension + 1 }, (_, vertex) => vertex);
  return {
    ...element,
    name: `discontinuous ${element.name}`,
    continuity: "none",
    nodes: element.nodes.map((node) => ({ ...node, entity })),
    evaluate: (point, values, gradients) => element.evaluate(point, values, gradients),
  };
}
