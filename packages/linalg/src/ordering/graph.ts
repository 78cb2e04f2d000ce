import type { SparsePattern } from "../sparse-matrix.js";

export function invertOrder(order: Int32Array, size = order.length): Int32Array {
  const position = new Int32Array(size).fill(-1);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

/** The numbers below `count` that pass the test, ascending. */
export function indicesWhere(count: number, test: (i: number) => unknown): Int32Array {
  const found = new Int32Array(count);
  let length = 0;
  for (let i = 0; i < count; i++) if (test(i)) found[length++] = i;
  return found.slice(0, length);
}

/** The items by ascending key, and otherwise in their order. Keys are whole numbers from 0. */
export function sortByKey(items: Int32Array, key: (item: number) => number): Int32Array {
  const keys = items.map(key);
  const next = new Int32Array(keys.reduce((a, b) => Math.max(a, b), 0) + 2);
  for (let k = 0; k < keys.length; k++) next[keys[k] + 1]++;
  for (let k = 1; k < next.length; k++) next[k] += next[k - 1];
  const sorted = new Int32Array(items.length);
  for (let k = 0; k < keys.length; k++) sorted[next[keys[k]]++] = items[k];
  return sorted;
}

/**
 * The graph among `nodes`, numbered as they are listed, without loops; its rows need not ascend. `local` holds −1
 * for every node of the whole graph, before and after.
 */
export function subgraph(
  { rows, rowStart, columnIndex }: SparsePattern,
  nodes: Int32Array,
  local: Int32Array = new Int32Array(rows).fill(-1),
): SparsePattern {
  let room = 0;
  for (let i = 0; i < nodes.length; i++) {
    local[nodes[i]] = i;
    room += rowStart[nodes[i] + 1] - rowStart[nodes[i]];
  }
  const [start, index] = [new Int32Array(nodes.length + 1), new Int32Array(room)];
  let count = 0;
  for (let i = 0; i < nodes.length; i++) {
    for (let k = rowStart[nodes[i]], end = rowStart[nodes[i] + 1]; k < end; k++) {
      const j = local[columnIndex[k]];
      if (j >= 0 && j !== i) index[count++] = j;
    }
    start[i + 1] = count;
  }
  for (let i = 0; i < nodes.length; i++) local[nodes[i]] = -1;
  return {
    rows: nodes.length,
    columns: nodes.length,
    rowStart: start,
    columnIndex: index.subarray(0, count),
  };
}

/** Every node, breadth first from `seed`, and then the other pieces. Neighbours end up near each other. */
export function breadthFirst({ rows, rowStart, columnIndex }: SparsePattern, seed = 0): Int32Array {
  const [order, seen] = [new Int32Array(rows), new Uint8Array(rows)];
  for (let head = 0, tail = 0; head < rows; head++) {
    if (head === tail) {
      while (seen[seed]) seed = (seed + 1) % rows;
      seen[(order[tail++] = seed)] = 1;
    }
    for (let k = rowStart[order[head]], end = rowStart[order[head] + 1]; k < end; k++) {
      if (!seen[columnIndex[k]]) seen[(order[tail++] = columnIndex[k])] = 1;
    }
  }
  return order;
}
