import type { SparsePattern } from "../sparse-matrix.js";
import { indicesWhere, invertOrder, sortByKey } from "./graph.js";

/** What eliminating a graph's nodes in some order does. A node stands for one or more unknowns. */
export interface Elimination {
  readonly pattern: SparsePattern;
  /** order[k] is the node eliminated k-th. Every subtree is contiguous. The other arrays go by k. */
  readonly order: Int32Array;
  readonly parent: Int32Array;
  /** The node's unknowns. */
  readonly sizes: Int32Array;
  /** The rows of the factor below the node's own. */
  readonly below: Int32Array;
  /** The factor's entries that are not zero. */
  readonly entries: number;
  readonly operations: number;
}

function eliminationTree(
  { rowStart, columnIndex }: SparsePattern,
  order: Int32Array,
  position: Int32Array,
): Int32Array {
  const parent = new Int32Array(order.length).fill(-1);
  const shortcut = parent.slice();
  for (let i = 0; i < order.length; i++) {
    for (let k = rowStart[order[i]], end = rowStart[order[i] + 1]; k < end; k++) {
      for (let j = position[columnIndex[k]]; j >= 0 && j < i;) {
        const next = shortcut[j];
        shortcut[j] = i;
        if (next < 0) parent[j] = i;
        j = next;
      }
    }
  }
  return parent;
}

/** Each node's place in a postorder. The child with the most rows comes last, where it can join its parent. */
function postorder(parent: Int32Array, below: Int32Array): Int32Array {
  const n = parent.length;
  const size = new Int32Array(n).fill(1);
  for (let j = 0; j < n; j++) if (parent[j] >= 0) size[parent[j]] += size[j];
  // First each subtree's offset within its parent's, and then, from the top, its start.
  const [start, taken] = [new Int32Array(n), new Int32Array(n + 1)];
  for (const j of sortByKey(
    indicesWhere(n, () => true),
    (j) => below[j],
  )) {
    start[j] = taken[parent[j] + 1];
    taken[parent[j] + 1] += size[j];
  }
  for (let j = n - 1; j >= 0; j--) if (parent[j] >= 0) start[j] += start[parent[j]];
  return start.map((first, j) => first + size[j] - 1);
}

/** Follows the elimination of a symmetric pattern in an order equivalent to `given`. */
export function eliminate(
  pattern: SparsePattern,
  given: Int32Array,
  sizeOf: (node: number) => number = () => 1,
): Elimination {
  const { rows: n, rowStart, columnIndex } = pattern;
  const position = invertOrder(given);
  const parent = eliminationTree(pattern, given, position);
  const sizes = given.map(sizeOf);
  // Row i of L is the union of the tree's paths from the entries of row i of A up to i.
  const [below, seenIn] = [new Int32Array(n), new Int32Array(n).fill(-1)];
  for (let i = 0; i < n; i++) {
    for (let k = rowStart[given[i]], end = rowStart[given[i] + 1]; k < end; k++) {
      for (let j = position[columnIndex[k]]; j < i && seenIn[j] !== i; j = parent[j]) {
        seenIn[j] = i;
        below[j] += sizes[i];
      }
    }
  }
  let [entries, operations] = [0, 0];
  for (let j = 0; j < n; j++) {
    const height = below[j] + (sizes[j] + 1) / 2;
    entries += sizes[j] * height;
    operations += sizes[j] * height ** 2;
  }
  const place = postorder(parent, below);
  const from = invertOrder(place);
  const moved = (array: Int32Array): Int32Array => from.map((j) => array[j]);
  return {
    pattern,
    order: moved(given),
    parent: from.map((j) => (parent[j] < 0 ? -1 : place[parent[j]])),
    sizes: moved(sizes),
    below: moved(below),
    entries,
    operations,
  };
}
