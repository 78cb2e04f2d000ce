import { FunctionSpace } from "@fluctfem/assembly";
import type { FiniteElement } from "@fluctfem/core";
import { barycentric, quadratureRule, tabulate } from "@fluctfem/elements";
import { Mesh } from "@fluctfem/mesh";
import type { Note } from "./report.js";

function arrangements(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, k) => arrangements(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
}

/** Each global basis function's values on one side of the shared facet, whose vertices are 0 … dimension − 1. */
function trace(space: FunctionSpace, cell: number, facetPoints: readonly number[][]): Float64Array[] {
  const { dimension, nodes } = space.element;
  const corners = space.mesh.cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1));
  const { values } = tabulate(
    space.element,
    facetPoints.flatMap((shares) => Array.from(corners, (vertex) => shares[vertex] ?? 0).slice(1)),
  );
  const traces = Array.from({ length: space.size }, () => new Float64Array(facetPoints.length));
  values.forEach(
    (value, k) =>
      (traces[space.cellUnknowns[cell * nodes.length + (k % nodes.length)]][Math.floor(k / nodes.length)] +=
        value),
  );
  return traces;
}

/** Joins two cells with their vertices in every order, and compares each basis function across the facet. */
export function noteJumps(element: FiniteElement, note: Note): void {
  const { dimension, degree, continuity } = element;
  if (continuity === "none") return;
  const shared = Array.from({ length: dimension }, (_, vertex) => vertex);
  const vertices = [
    ...shared.flatMap((vertex) => shared.map((axis) => +(axis === vertex))),
    ...shared.map(() => 0),
    ...shared.map(() => 1.5),
  ];
  const { points, weights } = quadratureRule(dimension - 1, 2 * degree);
  const facetPoints = Array.from(weights, (_, q) =>
    barycentric(points.subarray(q * (dimension - 1), (q + 1) * (dimension - 1))),
  );
  for (const first of arrangements([...shared, dimension])) {
    for (const second of arrangements([...shared, dimension + 1])) {
      const space = new FunctionSpace(
        new Mesh({ dimension, vertices, cells: [...first, ...second] }),
        element,
      );
      const [left, right] = [0, 1].map((cell) => trace(space, cell, facetPoints));
      left.forEach((values, unknown) => {
        const jumps = values.map((value, q) => value - right[unknown][q]);
        const jump =
          continuity === "mean"
            ? jumps.reduce((sum, x, q) => sum + weights[q] * x, 0)
            : Math.max(...jumps.map(Math.abs));
        note(jump, `unknown ${unknown} jumps between the cells [${first}] and [${second}]`);
      });
    }
  }
}
