import type { Elimination } from "./ordering/elimination-tree.js";
import { invertOrder } from "./ordering/graph.js";

/** Wider supernodes are cut, so that one's packed rows stay in cache. */
export const MAX_WIDTH = 96;

/** The structure of a factor, whose columns are grouped into dense panels. */
export interface Supernodes {
  /** The graph's nodes in their final order. Each has as many columns, one after another, as it has unknowns. */
  readonly order: Int32Array;
  /** Supernode s is columns firstColumn[s] up to firstColumn[s + 1]. */
  readonly firstColumn: Int32Array;
  /** Its rows, ascending and starting with those columns, are rows[rowStart[s]] up to rows[rowEnd[s]]. */
  readonly rowStart: Int32Array;
  readonly rowEnd: Int32Array;
  readonly rows: Int32Array;
  readonly ofColumn: Int32Array;
  /** The numbers that the panels store. */
  readonly entries: number;
  /** The most rows of any panel. */
  readonly tallest: number;
}

export interface SupernodeOptions {
  /** Zeros that any supernode may take on, since tiny ones cost more in bookkeeping than in arithmetic. */
  readonly freeZeros?: number;
  /** The share of stored zeros that a supernode may take on besides, in order to grow. */
  readonly zeroShare?: number;
  /** The nodes that go last within their supernode. */
  readonly goesLast?: (node: number) => boolean;
}

/** Where each group of nodes starts. A node takes in the groups just before it, while they are its children. */
function groupNodes({ parent, sizes, below }: Elimination, freeZeros: number, zeroShare: number): number[] {
  const [firsts, widths, zeroCounts]: number[][] = [[], [], []];
  for (let j = 0; j < parent.length; j++) {
    let first = j;
    let width = sizes[j];
    let zeros = 0;
    while (first > 0 && parent[first - 1] >= 0 && parent[first - 1] <= j) {
      const top = firsts.length - 1;
      const added = widths[top] * (width + below[j] - below[first - 1]);
      const [allZeros, wider] = [zeros + zeroCounts[top] + added, width + widths[top]];
      const allowed = freeZeros + zeroShare * Math.min(wider, MAX_WIDTH) * (below[j] + (wider + 1) / 2);
      if (added > 0 && allZeros > allowed) break;
      first = firsts.pop() as number;
      width = wider;
      zeros = allZeros;
      widths.pop();
      zeroCounts.pop();
    }
    firsts.push(first);
    widths.push(width);
    zeroCounts.push(zeros);
  }
  firsts.push(parent.length);
  return firsts;
}

export function findSupernodes(
  elimination: Elimination,
  { freeZeros = 0, zeroShare = 0.12, goesLast }: SupernodeOptions = {},
): Supernodes {
  const { pattern, parent, below } = elimination;
  const firsts = groupNodes(elimination, freeZeros, zeroShare);
  const [n, groups] = [parent.length, firsts.length - 1];
  const [order, groupOf, column] = [new Int32Array(n), new Int32Array(n), new Int32Array(n + 1)];
  const groupStart = new Int32Array(groups + 1);
  for (let g = 0, k = 0; g < groups; g++) {
    for (let late = 0; late < 2; late++) {
      for (let j = firsts[g]; j < firsts[g + 1]; j++) {
        if (Number(goesLast?.(elimination.order[j]) ?? 0) !== late) continue;
        order[k] = elimination.order[j];
        groupOf[k] = g;
        column[k + 1] = column[k++] + elimination.sizes[j];
      }
    }
    groupStart[g + 1] = groupStart[g] + column[k] - column[firsts[g]] + below[k - 1];
  }

  const rows = new Int32Array(groupStart[groups]);
  const [next, position] = [groupStart.slice(), invertOrder(order)];
  for (let i = 0; i < n; i++) {
    const [begin, end] = [column[i], column[i + 1]];
    for (let row = begin; row < end; row++) rows[next[groupOf[i]]++] = row;
    for (let k = pattern.rowStart[order[i]], last = pattern.rowStart[order[i] + 1]; k < last; k++) {
      const j = position[pattern.columnIndex[k]];
      if (j >= i) continue;
      for (let g = groupOf[j]; rows[next[g] - 1] < begin; g = groupOf[parent[firsts[g + 1] - 1]]) {
        for (let row = begin; row < end; row++) rows[next[g]++] = row;
      }
    }
  }

  // The pieces of a wide group share its rows.
  const [firstColumn, rowStart, rowEnd]: number[][] = [[0], [], []];
  const ofColumn = new Int32Array(column[n]);
  let entries = 0;
  for (let g = 0; g < groups; g++) {
    const [begin, end] = [column[firsts[g]], column[firsts[g + 1]]];
    const step = 4 * Math.ceil((end - begin) / Math.ceil((end - begin) / MAX_WIDTH) / 4);
    for (let first = begin; first < end; first += step) {
      const last = Math.min(first + step, end);
      ofColumn.fill(rowStart.length, first, last);
      firstColumn.push(last);
      rowStart.push(groupStart[g] + first - begin);
      rowEnd.push(groupStart[g + 1]);
      entries += (last - first) * (groupStart[g + 1] - groupStart[g] - first + begin);
    }
  }
  return {
    order,
    firstColumn: Int32Array.from(firstColumn),
    rowStart: Int32Array.from(rowStart),
    rowEnd: Int32Array.from(rowEnd),
    rows,
    ofColumn,
    entries,
    tallest: rowEnd.reduce((most, end, s) => Math.max(most, end - rowStart[s]), 0),
  };
}
