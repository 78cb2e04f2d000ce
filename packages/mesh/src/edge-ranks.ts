import { DisjointSets } from "./disjoint-sets.js";
import type { Mesh } from "./mesh.js";
import { meshEdges } from "./topology.js";
import { LOCAL_EDGES, edgesPerCell } from "./types.js";

// Lengths within this fraction of each other are a tie, which the edges' numbers break.
const TIE = 1e-6;

/** The place of the edge between two vertices in one strict order of all edges, longest first. */
export type EdgeRank = (a: number, b: number) => number;

/** Periodic copies of an edge come together, so that a face and its copy order their edges alike. */
export function rankEdges(mesh: Mesh): EdgeRank {
  const { dimension, vertices, periodicFacets } = mesh;
  const { table } = meshEdges(mesh);
  const pair = [0, 0];
  const edgeOf = (a: number, b: number): number => {
    pair[0] = a;
    pair[1] = b;
    return table.find(pair);
  };
  const copies = new DisjointSets(table.count);
  const { images, sources } = periodicFacets;
  for (let k = 0; k < images.length; k += dimension) {
    for (const [i, j] of LOCAL_EDGES.slice(0, edgesPerCell(dimension - 1)))
      copies.join(edgeOf(images[k + i], images[k + j]), edgeOf(sources[k + i], sources[k + j]));
  }
  const ends = table.vertices;
  const order = new Int32Array(table.count).map((_, edge) => edge);
  const original = order.map((edge) => copies.find(edge));
  const lengths = Float64Array.from(original, (edge) => {
    let square = 0;
    for (let axis = 0; axis < dimension; axis++)
      square +=
        (vertices[ends[2 * edge] * dimension + axis] - vertices[ends[2 * edge + 1] * dimension + axis]) ** 2;
    return Math.sqrt(square);
  });
  order.sort((a, b) => lengths[b] - lengths[a]);
  // Ties end at gaps between lengths: rounding them to a grid would split those that straddle a line.
  for (let [begin, end] = [0, 1]; end <= order.length; end++) {
    if (end < order.length && lengths[order[end]] > (1 - TIE) * lengths[order[end - 1]]) continue;
    if (end - begin > 1) order.subarray(begin, end).sort((a, b) => original[a] - original[b] || a - b);
    begin = end;
  }
  const ranks = new Int32Array(order.length);
  order.forEach((edge, rank) => (ranks[edge] = rank));
  return (a, b) => ranks[edgeOf(a, b)];
}
