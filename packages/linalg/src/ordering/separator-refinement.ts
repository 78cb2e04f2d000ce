import type { SparsePattern } from "../sparse-matrix.js";

/** A graph without loops, whose nodes and edges stand for several of a finer one. */
export interface WeightedGraph extends SparsePattern {
  readonly nodeWeights: Int32Array;
  readonly edgeWeights: Int32Array;
}

/** A node's side is 0, 1 or this. */
export const SEPARATOR = 2;

/** The separator's weight, with a penalty for unequal sides. Unequal sides alone break ties. */
function cost(separator: number, one: number, other: number): number {
  const balance = (4 * one * other) / (one + other) ** 2;
  return balance > 0 ? (separator + 0.1) / balance : Infinity;
}

/** Nodes by descending gain, and the latest first among equals. A node may be in it several times. */
class GainQueue {
  private readonly gains: number[] = [];
  private readonly nodes: number[] = [];
  private pushes = 0;
  size = 0;

  push(node: number, gain: number): void {
    const { gains, nodes } = this;
    const key = gain + ++this.pushes * 2 ** -30;
    let at = this.size++;
    gains[at] = key;
    nodes[at] = node;
    for (let above; at > 0 && gains[(above = (at - 1) >> 1)] < key; at = above) {
      gains[at] = gains[above];
      nodes[at] = nodes[above];
    }
    gains[at] = key;
    nodes[at] = node;
  }

  pop(): number {
    const { gains, nodes } = this;
    const top = nodes[0];
    const last = --this.size;
    let at = 0;
    for (let below; (below = 2 * at + 1) < last; at = below) {
      if (below + 1 < last && gains[below + 1] > gains[below]) below++;
      if (gains[below] <= gains[last]) break;
      gains[at] = gains[below];
      nodes[at] = nodes[below];
    }
    gains[at] = gains[last];
    nodes[at] = nodes[last];
    return top;
  }
}

/**
 * Improves a separator in place, after Fiduccia and Mattheyses, and returns its cost. A pass moves separator nodes
 * to one side, best first, which draws their neighbours on the other side in; it then goes back to its best state.
 */
export function refineSeparator(
  { rows, rowStart, columnIndex, nodeWeights }: WeightedGraph,
  side: Uint8Array,
): number {
  const weights = [0, 0, 0];
  for (let v = 0; v < rows; v++) weights[side[v]] += nodeWeights[v];
  const gain = new Int32Array(rows);
  // Nodes that changed side in this pass. Each does so at most twice.
  const moves = new Int32Array(2 * rows);
  const queue = new GainQueue();
  let best = cost(weights[SEPARATOR], weights[0], weights[1]);
  let to = weights[0] < weights[1] ? 0 : 1;

  const place = (v: number, where: number): void => {
    weights[side[v]] -= nodeWeights[v];
    weights[(side[v] = where)] += nodeWeights[v];
  };
  const offer = (v: number, drawnIn: boolean): void => {
    let sum = nodeWeights[v];
    for (let k = rowStart[v], end = rowStart[v + 1]; k < end; k++) {
      const u = columnIndex[k];
      if (side[u] === 1 - to) sum -= nodeWeights[u];
      else if (drawnIn && side[u] === SEPARATOR) queue.push(u, (gain[u] += nodeWeights[v]));
    }
    queue.push(v, (gain[v] = sum));
  };

  for (let pass = 0, failures = 0; pass < 20 && failures < 2; pass++, to = 1 - to) {
    queue.size = 0;
    for (let v = 0; v < rows; v++) if (side[v] === SEPARATOR) offer(v, false);
    const patience = Math.min(3 * queue.size, 400);
    let [count, kept] = [0, 0];
    for (let idle = 0; queue.size > 0 && idle < patience;) {
      const v = queue.pop();
      if (side[v] !== SEPARATOR) continue;
      place((moves[count++] = v), to);
      for (let k = rowStart[v], end = rowStart[v + 1]; k < end; k++) {
        if (side[columnIndex[k]] !== 1 - to) continue;
        place((moves[count++] = columnIndex[k]), SEPARATOR);
        offer(columnIndex[k], true);
      }
      const now = cost(weights[SEPARATOR], weights[0], weights[1]);
      idle++;
      if (now < best) {
        best = now;
        kept = count;
        idle = 0;
      }
    }
    while (count > kept) place(moves[--count], side[moves[count]] === to ? SEPARATOR : 1 - to);
    failures = kept > 0 ? 0 : failures + 1;
  }
  return best;
}
