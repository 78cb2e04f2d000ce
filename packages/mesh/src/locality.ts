import { boxTree } from "./box-tree.js";
import { Mesh } from "./mesh.js";

/**
 * The same mesh, with its vertices and cells numbered so that neighbours have near numbers. A mesher's own order is
 * scattered, and then work on a small part of a large mesh misses the cache at every cell.
 */
export function sortedByPlace(mesh: Mesh): Mesh {
  const { dimension: d, vertices, cells, cellCount, vertexCount, curvedEdges } = mesh;
  const { order } = boxTree(
    new Float64Array(2 * vertices.length).map((_, k) => vertices[k >> 1]),
    d,
  );
  const numbers = new Int32Array(vertexCount);
  order.forEach((vertex, k) => (numbers[vertex] = k));
  const renamed = (list: Int32Array): Int32Array => list.map((vertex) => numbers[vertex]);

  // Each cell goes with its lowest vertex.
  const corners = renamed(cells);
  const [places, next] = [new Int32Array(cellCount).fill(vertexCount), new Int32Array(vertexCount + 1)];
  for (let cell = 0, k = 0; cell < cellCount; cell++) {
    for (let i = 0; i <= d; i++) places[cell] = Math.min(places[cell], corners[k++]);
    next[places[cell] + 1]++;
  }
  for (let v = 0; v < vertexCount; v++) next[v + 1] += next[v];
  const sorted = new Int32Array(cells.length);
  for (let cell = 0; cell < cellCount; cell++) {
    places[cell] = next[places[cell]]++;
    for (let i = 0; i <= d; i++) sorted[places[cell] * (d + 1) + i] = corners[cell * (d + 1) + i];
  }
  return new Mesh({
    dimension: d,
    vertices: vertices.map((_, k) => vertices[order[Math.floor(k / d)] * d + (k % d)]),
    cells: sorted,
    curvedEdges: { ...curvedEdges, ends: renamed(curvedEdges.ends) },
    boundaries: mesh.boundaries.map((part) => ({ ...part, facets: renamed(part.facets) })),
    regions: mesh.regions.map((part) => ({ ...part, cells: part.cells.map((cell) => places[cell]).sort() })),
    periodic: mesh.periodic.map((link) => ({ ...link, pairs: renamed(link.pairs) })),
  });
}
