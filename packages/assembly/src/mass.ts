import { quadratureRule, tabulate } from "@fluctfem/elements";
import { symmetricEigen, type SparseMatrix } from "@fluctfem/linalg";
import { CellGeometry } from "@fluctfem/mesh";
import { curvedDegree } from "./integration.js";
import { MatrixBuilder } from "./matrix-builder.js";
import type { FunctionSpace } from "./space.js";

/** Visits each cell's mass matrix as factor × local. Straight cells all share one `local`. */
export function forCellMasses(
  { mesh, element }: FunctionSpace,
  visit: (cell: number, local: Float64Array, factor: number) => void,
): void {
  const count = element.nodes.length;
  const { points, weights } = quadratureRule(mesh.dimension, 2 * element.degree + curvedDegree(mesh));
  const { values } = tabulate(element, points);
  const fill = (local: Float64Array, determinant: (q: number) => number): Float64Array => {
    local.fill(0);
    for (let q = 0; q < weights.length; q++) {
      const weight = weights[q] * determinant(q);
      for (let i = 0; i < count; i++) {
        for (let j = 0; j < count; j++)
          local[i * count + j] += weight * (values[q * count + i] * values[q * count + j]);
      }
    }
    return local;
  };
  const geometry = new CellGeometry(mesh);
  const straight = fill(new Float64Array(count * count), () => 1);
  const curved = straight.slice();
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    geometry.setCell(cell);
    if (mesh.isCurved(cell))
      visit(
        cell,
        fill(curved, (q) => geometry.evaluate(points, q * mesh.dimension).determinant),
        1,
      );
    else visit(cell, straight, geometry.determinant);
  }
}

/** ∫ φᵢ φⱼ, exactly, on curved cells too. */
export function massMatrix(space: FunctionSpace): SparseMatrix {
  const builder = new MatrixBuilder(space);
  forCellMasses(space, (cell, local, factor) => builder.add(cell, local, factor));
  return builder.matrix;
}

/**
 * Bounds on the eigenvalues of the mass matrix over its diagonal. They are the extremes over the cells' own
 * matrices (Wathen's bound), so they do not depend on how the mesh is graded.
 */
export function scaledMassBounds(space: FunctionSpace): [number, number] {
  const { mesh, element, cellUnknowns } = space;
  const count = element.nodes.length;
  const [separate, joined] = [new Float64Array(space.size), new Float64Array(space.size)];
  let [lower, upper, seenStraight] = [Infinity, 0, false];
  forCellMasses(space, (cell, local, factor) => {
    for (let i = 0; i < count; i++) {
      const unknown = cellUnknowns[cell * count + i];
      separate[unknown] += factor * local[i * count + i];
      for (let j = 0; j < count; j++)
        if (cellUnknowns[cell * count + j] === unknown) joined[unknown] += factor * local[i * count + j];
    }
    if (!mesh.isCurved(cell) && seenStraight) return;
    seenStraight ||= !mesh.isCurved(cell);
    const root = (i: number): number => Math.sqrt(local[i * count + i]);
    const scaled = local.map((entry, k) => entry / root(Math.floor(k / count)) / root(k % count));
    const { values } = symmetricEigen({ rows: count, columns: count, values: scaled });
    [lower, upper] = [Math.min(lower, values[0]), Math.max(upper, values[count - 1])];
  });
  // The two diagonals differ only where a cell is its own periodic neighbour.
  const ratios = separate.map((entry, i) => entry / joined[i]);
  return [lower * ratios.reduce((a, b) => Math.min(a, b)), upper * ratios.reduce((a, b) => Math.max(a, b))];
}
