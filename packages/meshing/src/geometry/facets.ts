import type { Surface } from "../scene.js";
import { pointAt, range, vector, type Vector } from "./vectors.js";

/** A facet's corners, and then the middles of its edges: 01 in 2D; 01, 12 and 20 in 3D. */
export type FacetNodes = readonly Vector[];

export function facetNodes({ dimension, vertices, facets, midpoints }: Surface): FacetNodes[] {
  const edges = dimension === 2 ? 1 : 3;
  return range(facets.length / dimension).map((f) => [
    ...range(dimension).map((k) => pointAt(vertices, facets[f * dimension + k], dimension)),
    ...range(edges).map((k) => pointAt(midpoints, f * edges + k, dimension)),
  ]);
}

export function cornersOf(nodes: FacetNodes): Vector[] {
  return nodes.slice(0, nodes.length === 3 ? 2 : 3);
}

/** The point of a facet with weight u on its corner 1, and v on its corner 2. */
export function facetPoint(nodes: FacetNodes, u: number, v = 0, out = vector()): Vector {
  const w = 1 - u - v;
  for (let i = 0; i < 3; i++) {
    const ends = w * (2 * w - 1) * nodes[0][i] + u * (2 * u - 1) * nodes[1][i];
    out[i] =
      nodes.length === 3
        ? ends + 4 * w * u * nodes[2][i]
        : ends +
          v * (2 * v - 1) * nodes[2][i] +
          4 * (w * u * nodes[3][i] + u * v * nodes[4][i] + v * w * nodes[5][i]);
  }
  return out;
}

/** How far the middle of an edge lies from its chord's, at most. */
export function facetBulge(nodes: FacetNodes): number {
  const corners = cornersOf(nodes);
  return Math.max(
    ...nodes
      .slice(corners.length)
      .map((middle, k) =>
        Math.hypot(...middle.map((x, i) => x - (corners[k][i] + corners[(k + 1) % corners.length][i]) / 2)),
      ),
  );
}

/** A simple polygon, in either direction, as a surface. */
export function polygonSurface(corners: readonly (readonly number[])[]): Surface {
  const count = corners.length;
  const [x, y] = corners[0];
  const area = corners.reduce((sum, a, k) => {
    const b = corners[(k + 1) % count];
    return sum + (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x);
  }, 0);
  const vertices = Float64Array.from((area > 0 ? corners : corners.toReversed()).flat());
  return {
    dimension: 2,
    vertices,
    facets: Int32Array.from(range(count).flatMap((k) => [k, (k + 1) % count])),
    midpoints: vertices.map((value, k) => (value + vertices[(k + 2) % vertices.length]) / 2),
    pieces: [],
  };
}

export function rectangleSurface([x0, y0]: readonly number[], [x1, y1]: readonly number[]): Surface {
  return polygonSurface([
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ]);
}

/** For each facet of a surface, the pieces that hold it. */
export function piecesOfFacets({ facets, dimension, pieces }: Surface): number[][] {
  const lists = Array.from({ length: facets.length / dimension }, (): number[] => []);
  pieces.forEach((piece, k) => piece.facets.forEach((f) => lists[f].push(k)));
  return lists;
}
