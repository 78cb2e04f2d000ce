import type { SparsePattern } from "../sparse-matrix.js";
import { eliminate, type Elimination } from "./elimination-tree.js";
import { indicesWhere, sortByKey, subgraph } from "./graph.js";
import { minimumDegreeOrder } from "./minimum-degree.js";
import { nestedDissectionOrder } from "./nested-dissection.js";

// Dissecting takes about as long as this many operations of a factorisation, for each entry of the pattern.
const DISSECTION_COST = 2e4;
// Below this many operations a row, as on modest 2D meshes, minimum degree does as well.
const DISSECTION_GAINS = 2000;
// In 3D even a dissected factor has about this many entries a row, once it is large.
const DISSECTED_ROW = 500;

/**
 * The cheaper of minimum degree and nested dissection, unless the factor would have more than `maxEntries` entries.
 * Dissection is tried only if it could repay its own cost, when each operation counts `weight` times. `sizes`
 * counts the unknowns of each row.
 */
export function cheapElimination(
  pattern: SparsePattern,
  maxEntries: number,
  weight = 1,
  sizes?: Int32Array,
): Elimination | undefined {
  const sizeOf = sizes && ((v: number): number => sizes[v]);
  const order = minimumDegreeOrder(pattern, maxEntries, pattern.rows, sizes);
  const greedy = order && eliminate(pattern, order, sizeOf);
  const meanSize = sizes ? sizes.reduce((a, b) => a + b, 0) / pattern.rows : 1;
  const promising = greedy
    ? greedy.operations / meanSize ** 3 >
      Math.max((DISSECTION_COST * pattern.columnIndex.length) / weight, DISSECTION_GAINS * pattern.rows)
    : DISSECTED_ROW * pattern.rows < maxEntries;
  if (!promising) return greedy;
  const dissected = eliminate(pattern, nestedDissectionOrder(pattern, sizes), sizeOf);
  return dissected.entries <= maxEntries && dissected.operations < (greedy?.operations ?? Infinity)
    ? dissected
    : greedy;
}

/** Calls `visit` for each node in a row of `rows` whose own neighbours are all in that row. */
export function forCovered(
  { rowStart, columnIndex }: SparsePattern,
  rows: SparsePattern,
  row: number,
  markedBy: Int32Array,
  visit: (node: number) => void,
): void {
  const [first, end] = [rows.rowStart[row], rows.rowStart[row + 1]];
  for (let k = first; k < end; k++) markedBy[rows.columnIndex[k]] = row;
  for (let k = first; k < end; k++) {
    const node = rows.columnIndex[k];
    const last = rowStart[node + 1];
    let j = rowStart[node];
    if (last - j > end - first) continue;
    while (j < last && markedBy[columnIndex[j]] === row) j++;
    if (j === last) visit(node);
  }
}

/**
 * An order for the nodes of finite elements, whose pattern holds its diagonal. A node on an edge or a face has only
 * neighbours that each of its vertices has, so it adds no fill if it goes just before the first of them. That
 * leaves only the vertices to order: an eighth of the nodes of quadratic tetrahedra. Each operation of the whole
 * factorisation counts `weight` times, and `sizeOf` counts a vertex's unknowns.
 */
export function orderByVertices(
  pattern: SparsePattern,
  weight: number,
  sizeOf: (v: number) => number,
): Int32Array {
  const { rows, rowStart } = pattern;
  const byDegree = sortByKey(
    indicesWhere(rows, () => true),
    (v) => rowStart[v + 1] - rowStart[v],
  );
  const markedBy = new Int32Array(rows).fill(-1);
  const covered = new Uint8Array(rows);
  for (let k = rows - 1; k >= 0; k--) {
    const v = byDegree[k];
    if (!covered[v]) forCovered(pattern, pattern, v, markedBy, (u) => (covered[u] = +(u !== v)));
  }
  const vertices = indicesWhere(rows, (v) => !covered[v]);
  const { order } = cheapElimination(
    subgraph(pattern, vertices),
    Infinity,
    weight * (rows / vertices.length) ** 2,
    vertices.map(sizeOf),
  ) as Elimination;
  const turn = new Int32Array(rows);
  for (let k = order.length - 1; k >= 0; k--)
    forCovered(pattern, pattern, vertices[order[k]], markedBy, (u) => (turn[u] = k));
  return sortByKey(byDegree, (v) => turn[v]);
}
