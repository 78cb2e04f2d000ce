import { InputError, expectLength } from "@fluctfem/core";
import { minimumDegreeOrder } from "./minimum-degree.js";
import { expectSquare, type SparsePattern } from "./sparse-matrix.js";

// Wider supernodes are cut, which moves their work into the matrix product.
const MAX_WIDTH = 96;
// The share of stored zeros that a supernode may take on in order to grow.
const ZERO_SHARE = 0.12;

/** The structure of a factor. It serves every matrix of the analysed pattern. */
export interface LdltAnalysis {
  readonly pattern: SparsePattern;
  /** order[k] is the row eliminated k-th. */
  readonly order: Int32Array;
  /** The numbers that the factor stores. */
  readonly entries: number;
  /** The multiplications and additions of one factorisation. */
  readonly operations: number;
}

export interface Supernodes {
  /** Supernode s is columns firstColumn[s] up to firstColumn[s + 1]. */
  readonly firstColumn: Int32Array;
  /** Its rows, ascending and starting with those columns, are rows[rowStart[s]] up to rows[rowStart[s + 1]]. */
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
  readonly ofColumn: Int32Array;
}

// Kept beside the analysis, so that the layout is no part of the public type.
const layouts = new WeakMap<LdltAnalysis, Supernodes>();

export function supernodesOf(analysis: LdltAnalysis): Supernodes {
  const layout = layouts.get(analysis);
  if (!layout) throw new InputError("this analysis did not come from analyseLdlt", { place: "analysis" });
  return layout;
}

export function invertOrder(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length).fill(-1);
  order.forEach((row, k) => (position[row] = k));
  return position;
}

/** Calls `visit(i, j)` for each entry left of the diagonal of the reordered pattern, row by row. */
function forLowerEntries(
  { rowStart, columnIndex }: SparsePattern,
  order: Int32Array,
  visit: (i: number, j: number) => void,
): void {
  const position = invertOrder(order);
  for (let i = 0; i < order.length; i++) {
    for (let k = rowStart[order[i]]; k < rowStart[order[i] + 1]; k++) {
      if (position[columnIndex[k]] < i) visit(i, position[columnIndex[k]]);
    }
  }
}

function eliminationTree(pattern: SparsePattern, order: Int32Array): Int32Array {
  const parent = new Int32Array(order.length).fill(-1);
  const shortcut = parent.slice();
  forLowerEntries(pattern, order, (i, j) => {
    while (j >= 0 && j !== i) {
      const next = shortcut[j];
      shortcut[j] = i;
      if (next < 0) parent[j] = i;
      j = next;
    }
  });
  return parent;
}

/** An equivalent order in which every subtree is contiguous, so that supernodes are too. */
function postorder(order: Int32Array, parent: Int32Array): Int32Array {
  const n = order.length;
  const size = new Int32Array(n).fill(1);
  for (let j = 0; j < n; j++) if (parent[j] >= 0) size[parent[j]] += size[j];
  // Each node hands out the places below its own to its children, from the top.
  const free = new Int32Array(n + 1);
  free[n] = n;
  const result = new Int32Array(n);
  for (let j = n - 1; j >= 0; j--) {
    const above = parent[j] < 0 ? n : parent[j];
    free[j] = free[above] - 1;
    free[above] -= size[j];
    result[free[j]] = order[j];
  }
  return result;
}

/** Row i of L is the union of the tree's paths from the entries of row i of A up to i. */
function columnCounts(pattern: SparsePattern, order: Int32Array, parent: Int32Array): Int32Array {
  const counts = new Int32Array(order.length).fill(1);
  const seenIn = new Int32Array(order.length).fill(-1);
  forLowerEntries(pattern, order, (i, j) => {
    for (; j < i && seenIn[j] !== i; j = parent[j]) {
      seenIn[j] = i;
      counts[j]++;
    }
  });
  return counts;
}

function groupColumns(parent: Int32Array, counts: Int32Array): Int32Array {
  const firsts: number[] = [];
  let [width, zeros] = [0, 0];
  for (let j = 0; j < parent.length; j++) {
    const added = j > 0 && parent[j - 1] === j ? width * (counts[j] - counts[j - 1] + 1) : Infinity;
    const fits = added === 0 || zeros + added <= ZERO_SHARE * (width + 1) * (counts[j] + width / 2);
    if (fits && width < MAX_WIDTH) {
      width++;
      zeros += added;
    } else {
      firsts.push(j);
      [width, zeros] = [1, 0];
    }
  }
  firsts.push(parent.length);
  return Int32Array.from(firsts);
}

function layOut(
  pattern: SparsePattern,
  order: Int32Array,
  parent: Int32Array,
  counts: Int32Array,
): Supernodes {
  const firstColumn = groupColumns(parent, counts);
  const count = firstColumn.length - 1;
  const ofColumn = new Int32Array(order.length);
  const rowStart = new Int32Array(count + 1);
  for (let s = 0; s < count; s++) {
    const last = firstColumn[s + 1] - 1;
    ofColumn.fill(s, firstColumn[s], last + 1);
    rowStart[s + 1] = rowStart[s] + last - firstColumn[s] + counts[last];
  }
  const rows = new Int32Array(rowStart[count]);
  const next = rowStart.slice();
  ofColumn.forEach((s, j) => (rows[next[s]++] = j));
  forLowerEntries(pattern, order, (i, j) => {
    for (let s = ofColumn[j]; rows[next[s] - 1] < i; s = ofColumn[parent[firstColumn[s + 1] - 1]]) {
      rows[next[s]++] = i;
    }
  });
  return { firstColumn, rowStart, rows, ofColumn };
}

function analyseInOrder(pattern: SparsePattern, given: Int32Array): LdltAnalysis {
  const order = postorder(given, eliminationTree(pattern, given));
  const parent = eliminationTree(pattern, order);
  const counts = columnCounts(pattern, order, parent);
  const layout = layOut(pattern, order, parent, counts);
  const { firstColumn, rowStart } = layout;
  let entries = 0;
  for (let s = 0; s + 1 < rowStart.length; s++) {
    entries += (rowStart[s + 1] - rowStart[s]) * (firstColumn[s + 1] - firstColumn[s]);
  }
  const analysis = {
    pattern: {
      rows: pattern.rows,
      columns: pattern.rows,
      rowStart: pattern.rowStart,
      columnIndex: pattern.columnIndex,
    },
    order,
    entries,
    operations: counts.reduce((sum, count) => sum + count * count, 0),
  };
  layouts.set(analysis, layout);
  return analysis;
}

/** The analysis, unless the factor would have more than about `maxEntries` entries. */
export function analyseWithin(pattern: SparsePattern, maxEntries: number): LdltAnalysis | undefined {
  const order = minimumDegreeOrder(pattern, maxEntries);
  return order && analyseInOrder(pattern, order);
}

/** Analyses a symmetric pattern, in a minimum degree order unless `order` gives another. */
export function analyseLdlt(
  pattern: SparsePattern,
  { order }: { readonly order?: Int32Array } = {},
): LdltAnalysis {
  expectSquare(pattern);
  if (!order) return analyseWithin(pattern, Infinity) as LdltAnalysis;
  expectLength(order, pattern.rows, "order");
  const missing = invertOrder(order).indexOf(-1);
  if (missing >= 0)
    throw new InputError(`row ${missing} is missing`, { place: "order", remedy: "List each row once." });
  return analyseInOrder(pattern, order);
}
