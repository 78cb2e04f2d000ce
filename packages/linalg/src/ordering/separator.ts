import type { SparsePattern } from "../sparse-matrix.js";
import { breadthFirst } from "./graph.js";
import { SEPARATOR, refineSeparator, type WeightedGraph } from "./separator-refinement.js";

const COARSEST = 80;
const SEEDS = 4;

/** A whole number below its argument. */
export type Pick = (count: number) => number;

interface Cut {
  readonly side: Uint8Array;
  readonly cost: number;
}

/** Pairs nodes along their heaviest edges, in a random order. A node left over is its own mate. */
function match(
  { rows, rowStart, columnIndex, nodeWeights, edgeWeights }: WeightedGraph,
  pick: Pick,
): Int32Array {
  const visits = new Int32Array(rows);
  let total = 0;
  for (let v = 0; v < rows; v++) {
    const other = pick(v + 1);
    visits[v] = visits[other];
    visits[other] = v;
    total += nodeWeights[v];
  }
  const heaviest = (3 * total) / COARSEST;
  const mates = new Int32Array(rows).fill(-1);
  for (let i = 0; i < rows; i++) {
    const v = visits[i];
    if (mates[v] >= 0) continue;
    let mate = v;
    for (let k = rowStart[v], end = rowStart[v + 1], strongest = 0; k < end; k++) {
      const u = columnIndex[k];
      if (mates[u] >= 0 || edgeWeights[k] <= strongest || nodeWeights[u] + nodeWeights[v] > heaviest)
        continue;
      mate = u;
      strongest = edgeWeights[k];
    }
    mates[(mates[v] = mate)] = v;
  }
  return mates;
}

/** Merges each node with its mate. `merged` gets each node's number in the result. */
function contract(graph: WeightedGraph, mates: Int32Array, merged: Int32Array): WeightedGraph {
  let rows = 0;
  for (let v = 0; v < graph.rows; v++) merged[v] = mates[v] < v ? merged[mates[v]] : rows++;
  const [rowStart, nodeWeights, slot] = [
    new Int32Array(rows + 1),
    new Int32Array(rows),
    new Int32Array(rows).fill(-1),
  ];
  const columnIndex = new Int32Array(graph.rowStart[graph.rows]);
  const edgeWeights = new Int32Array(columnIndex.length);
  for (let v = 0, count = 0; v < graph.rows; v++) {
    if (mates[v] < v) continue;
    const row = merged[v];
    for (let member = v; ; member = mates[v]) {
      nodeWeights[row] += graph.nodeWeights[member];
      for (let k = graph.rowStart[member], end = graph.rowStart[member + 1]; k < end; k++) {
        const column = merged[graph.columnIndex[k]];
        if (column === row) continue;
        if (slot[column] < rowStart[row]) columnIndex[(slot[column] = count++)] = column;
        edgeWeights[slot[column]] += graph.edgeWeights[k];
      }
      if (member === mates[v]) break;
    }
    rowStart[row + 1] = count;
  }
  return { rows, columns: rows, rowStart, columnIndex, nodeWeights, edgeWeights };
}

/** Grows one side from a random node to nearly half the weight. Its neighbours are the separator. */
function grow(graph: WeightedGraph, pick: Pick): Cut {
  const { rows, rowStart, columnIndex, nodeWeights } = graph;
  const side = new Uint8Array(rows).fill(1);
  let left = 0.4 * nodeWeights.reduce((a, b) => a + b);
  for (const v of breadthFirst(graph, pick(rows))) {
    side[v] = 0;
    for (let k = rowStart[v]; k < rowStart[v + 1]; k++)
      if (side[columnIndex[k]]) side[columnIndex[k]] = SEPARATOR;
    if ((left -= nodeWeights[v]) <= 0) break;
  }
  return { side, cost: refineSeparator(graph, side) };
}

function bestOf(tries: number, attempt: () => Cut): Cut {
  let best = attempt();
  while (--tries > 0) {
    const cut = attempt();
    if (cut.cost < best.cost) best = cut;
  }
  return best;
}

/** Cuts a contracted graph, and refines that cut. Graphs of `forkAt` nodes or fewer get `tries` attempts, once. */
function cut(graph: WeightedGraph, pick: Pick, forkAt: number, tries: number): Cut {
  if (graph.rows <= COARSEST) return bestOf(SEEDS, () => grow(graph, pick));
  if (graph.rows <= forkAt) return bestOf(tries, () => cut(graph, pick, 0, 1));
  const merged = new Int32Array(graph.rows);
  const coarse = contract(graph, match(graph, pick), merged);
  if (coarse.rows > 0.9 * graph.rows) return bestOf(SEEDS, () => grow(graph, pick));
  const coarseSide = cut(coarse, pick, forkAt, tries).side;
  const side = new Uint8Array(graph.rows);
  for (let v = 0; v < graph.rows; v++) side[v] = coarseSide[merged[v]];
  return { side, cost: refineSeparator(graph, side) };
}

/** Each node's side of a small separator of a graph without loops: the best of `tries` multilevel searches. */
export function findSeparator(
  graph: SparsePattern,
  pick: Pick,
  tries: number,
  weights?: Int32Array,
): Uint8Array {
  const ones = (count: number): Int32Array => new Int32Array(count).fill(1);
  const { rows, rowStart, columnIndex } = graph;
  const weighted = {
    rows,
    columns: rows,
    rowStart,
    columnIndex,
    nodeWeights: weights ?? ones(rows),
    edgeWeights: ones(columnIndex.length),
  };
  return cut(weighted, pick, Math.max(20000, rows / 8), tries).side;
}
