import { CellGeometry, leastJacobianRatio } from "./cell-geometry.js";
import type { Mesh } from "./mesh.js";
import { LOCAL_EDGES, edgesPerCell } from "./types.js";

/** The box around the vertices. */
export function boundingBox({
  vertices,
  dimension,
}: {
  readonly vertices: Float64Array;
  readonly dimension: number;
}): { min: number[]; max: number[] } {
  const min = new Array<number>(dimension).fill(Infinity);
  const max = new Array<number>(dimension).fill(-Infinity);
  for (let k = 0; k < vertices.length; k++) {
    min[k % dimension] = Math.min(min[k % dimension], vertices[k]);
    max[k % dimension] = Math.max(max[k % dimension], vertices[k]);
  }
  return { min, max };
}

const GAUSS = [0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)];
const GAUSS_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** Gauss's three points on each axis, collapsed onto the simplex: exact for a quadratic cell's volume. */
function collapsedRule(dimension: number): { barycentric: number[]; weight: number }[] {
  if (dimension === 0) return [{ barycentric: [1], weight: 1 }];
  return collapsedRule(dimension - 1).flatMap(({ barycentric, weight }) =>
    GAUSS.map((t, k) => ({
      barycentric: [...barycentric.map((x) => x * (1 - t)), t],
      weight: weight * GAUSS_WEIGHTS[k] * (1 - t) ** (dimension - 1),
    })),
  );
}

/** The length, area or volume of each cell. */
export function cellVolumes(mesh: Mesh): Float64Array {
  const geometry = new CellGeometry(mesh);
  const rule = collapsedRule(mesh.dimension);
  const reference = [1, 1 / 2, 1 / 6][mesh.dimension - 1];
  return new Float64Array(mesh.cellCount).map((_, cell) => {
    geometry.setCell(cell);
    if (!mesh.isCurved(cell)) return geometry.determinant * reference;
    return rule.reduce(
      (sum, { barycentric, weight }) => sum + weight * geometry.evaluate(barycentric, 1).determinant,
      0,
    );
  });
}

/** The length, area or volume of the domain. */
export function meshVolume(mesh: Mesh): number {
  // Compensated, so that a million equal cells of a unit box add up to 1.
  let [sum, lost] = [0, 0];
  for (const volume of cellVolumes(mesh)) {
    const next = sum + (volume - lost);
    lost = next - sum - (volume - lost);
    sum = next;
  }
  return sum;
}

/** A boundary's area in 3D, its length in 2D, and its number of points in 1D. */
export function boundarySize(mesh: Mesh, boundary: string | number): number {
  const geometry = new CellGeometry(mesh);
  const normal = new Float64Array(mesh.dimension);
  const corners = mesh.dimension + 1;
  const rules = Array.from({ length: corners }, (_, facet) =>
    collapsedRule(mesh.dimension - 1).map(({ barycentric, weight }) => ({
      point: barycentric.toSpliced(facet, 0, 0),
      weight,
    })),
  );
  let size = 0;
  for (const side of mesh.sidesOf(mesh.boundary(boundary).facets)) {
    geometry.setCell(Math.floor(side / corners));
    for (const { point, weight } of rules[side % corners]) {
      size += weight * geometry.evaluate(point, 1).facetScale(side % corners, normal);
    }
  }
  return size;
}

export interface Spread {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
}

export interface MeshQuality {
  /** The mean ratio of each cell: 1 if it is regular, 0 if it is flat. */
  readonly shape: Spread;
  /** The cells' edges, as chords. An edge counts once for each cell that has it. */
  readonly edgeLength: Spread;
  /** The least Jacobian determinant in a cell, over its straight twin's: 1 on a straight mesh. */
  readonly jacobianRatio: number;
}

export function meshQuality(mesh: Mesh): MeshQuality {
  const { dimension, cells, vertices, cellCount } = mesh;
  const geometry = new CellGeometry(mesh);
  const edges = edgesPerCell(dimension);
  // The Jacobian determinant of a regular cell with unit edges.
  const regular = Math.sqrt((dimension + 1) / 2 ** dimension);
  const [shape, edgeLength] = [0, 1].map(() => ({ min: Infinity, mean: 0, max: 0 }));
  const record = (spread: typeof shape, value: number, count: number): void => {
    spread.min = Math.min(spread.min, value);
    spread.max = Math.max(spread.max, value);
    spread.mean += value / count;
  };
  let jacobianRatio = 1;
  for (let cell = 0; cell < cellCount; cell++) {
    let squares = 0;
    for (let e = 0; e < edges; e++) {
      const a = cells[cell * (dimension + 1) + LOCAL_EDGES[e][0]] * dimension;
      const b = cells[cell * (dimension + 1) + LOCAL_EDGES[e][1]] * dimension;
      let square = 0;
      for (let axis = 0; axis < dimension; axis++) square += (vertices[a + axis] - vertices[b + axis]) ** 2;
      squares += square;
      record(edgeLength, Math.sqrt(square), cellCount * edges);
    }
    record(
      shape,
      ((geometry.setCell(cell).determinant / regular) ** (2 / dimension) * edges) / squares,
      cellCount,
    );
    if (mesh.isCurved(cell)) jacobianRatio = Math.min(jacobianRatio, leastJacobianRatio(geometry));
  }
  return { shape, edgeLength, jacobianRatio };
}
