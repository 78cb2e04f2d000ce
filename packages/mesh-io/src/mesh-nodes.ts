import { type Mesh } from "@fluctfem/mesh";
import { meshEdges } from "@fluctfem/mesh/internal";

/** A mesh as files store it: vertices, and then, if any edge is curved, the middle of every edge. */
export interface MeshNodes {
  readonly order: 1 | 2;
  readonly count: number;
  /** Three for each node. */
  readonly coordinates: Float64Array;
  /** The nodes of a simplex, for a format that lists its edges in this order. */
  nodesOf(vertices: ArrayLike<number>, edges: readonly (readonly number[])[]): number[];
  /** For each periodic link, pairs of an image node and its source. */
  readonly links: readonly number[][];
}

export function inThreeDimensions(coordinates: Float64Array, dimension: number): Float64Array {
  return new Float64Array((3 * coordinates.length) / dimension).map((_, k) =>
    k % 3 < dimension ? coordinates[Math.floor(k / 3) * dimension + (k % 3)] : 0,
  );
}

export function meshNodes(mesh: Mesh): MeshNodes {
  const { dimension, vertices, vertexCount, periodicFacets } = mesh;
  const curved = mesh.curvedEdges.ends.length > 0 ? meshEdges(mesh) : undefined;
  const all = new Float64Array(vertices.length + (curved?.midpoints.length ?? 0));
  all.set(vertices);
  all.set(curved?.midpoints ?? [], vertices.length);
  const nodesOf: MeshNodes["nodesOf"] = (simplex, edges) => {
    const corners = Array.from(simplex);
    return curved
      ? [...corners, ...edges.map(([a, b]) => vertexCount + curved.table.find([corners[a], corners[b]]))]
      : corners;
  };
  const sources = mesh.periodic.map(
    ({ pairs }) =>
      new Map(Array.from({ length: pairs.length / 2 }, (_, k) => [pairs[2 * k], pairs[2 * k + 1]])),
  );
  const facetEdges = [
    [],
    [[0, 1]],
    [
      [0, 1],
      [1, 2],
      [2, 0],
    ],
  ][dimension - 1];
  periodicFacets.links.forEach((link, f) => {
    const [image, source] = [periodicFacets.images, periodicFacets.sources].map((facets) =>
      nodesOf(facets.subarray(f * dimension, (f + 1) * dimension), facetEdges),
    );
    image.forEach((node, k) => sources[link].set(node, source[k]));
  });
  return {
    order: curved ? 2 : 1,
    count: all.length / dimension,
    coordinates: inThreeDimensions(all, dimension),
    nodesOf,
    links: sources.map((pairs) => [...pairs].flat()),
  };
}
