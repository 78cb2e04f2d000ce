import type { SparsePattern } from "../sparse-matrix.js";

// Scores are rounded to this many steps for each unit of degree.
const STEPS = 4;

/** Nodes by a key, such as their degree, in doubly linked lists. */
class DegreeBuckets {
  private readonly head: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly keys: Int32Array;
  private lowest = 0;

  constructor(size: number, highest: number) {
    this.head = new Int32Array(highest + 1).fill(-1);
    this.keys = new Int32Array(size);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  insert(node: number, key: number): void {
    const first = this.head[(this.keys[node] = key)];
    this.next[node] = first;
    this.previous[node] = -1;
    if (first >= 0) this.previous[first] = node;
    this.head[key] = node;
    this.lowest = Math.min(this.lowest, key);
  }

  remove(node: number): void {
    const before = this.previous[node];
    const after = this.next[node];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.head[this.keys[node]] = after;
  }

  takeLowest(): number {
    while (this.head[this.lowest] < 0) this.lowest++;
    const node = this.head[this.lowest];
    this.remove(node);
    return node;
  }
}

/**
 * The graph during elimination. An eliminated node becomes a clique, which stands for the fill among its
 * variables. A variable's list holds its cliques and then its remaining neighbours. Variables with equal
 * lists are merged, and `weight` counts the originals in each.
 */
class QuotientGraph {
  readonly order: Int32Array;
  eliminated = 0;
  /** An upper bound on the entries of L so far. */
  entries = 0;
  private pool: Int32Array;
  private top: number;
  private readonly start: Int32Array;
  private readonly length: Int32Array;
  private readonly cliqueCount: Int32Array;
  private readonly weight: Int32Array;
  /** A variable's approximate degree; a clique's total weight. */
  private readonly degree: Int32Array;
  /** The last pivot whose clique took in this variable, or touched this clique. */
  private readonly visitedBy: Int32Array;
  /** A touched clique's weight outside the pivot's clique. */
  private readonly outside: Int32Array;
  private readonly nextMerged: Int32Array;
  private readonly lastMerged: Int32Array;
  private readonly hash: Int32Array;
  private readonly hashHead: Int32Array;
  private readonly hashNext: Int32Array;
  private readonly mark: Float64Array;
  private markCount = 0;
  /** The weight of all variables. */
  private remaining: number;
  private readonly buckets: DegreeBuckets;

  /** Only the nodes below `inner` are eliminated. */
  constructor(
    { rows: n, rowStart, columnIndex }: SparsePattern,
    private readonly inner: number,
    private readonly weights?: Int32Array,
  ) {
    const filled = (value: number): Int32Array => new Int32Array(n).fill(value);
    this.pool = new Int32Array(Math.ceil(1.5 * columnIndex.length) + 2 * n);
    this.top = 0;
    this.order = filled(0);
    this.start = filled(0);
    this.length = filled(0);
    this.cliqueCount = filled(0);
    this.weight = weights?.slice() ?? filled(1);
    this.remaining = this.weight.reduce((a, b) => a + b, 0);
    this.degree = filled(0);
    this.visitedBy = filled(-1);
    this.outside = filled(0);
    this.nextMerged = filled(-1);
    this.lastMerged = filled(0).map((_, i) => i);
    this.hash = filled(0);
    this.hashHead = filled(-1);
    this.hashNext = filled(0);
    this.mark = new Float64Array(n);
    this.buckets = new DegreeBuckets(n, STEPS * this.remaining);
    for (let i = 0; i < n; i++) {
      this.start[i] = this.top;
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        if (columnIndex[k] !== i) this.degree[i] += this.weight[(this.pool[this.top++] = columnIndex[k])];
      }
      this.length[i] = this.top - this.start[i];
      if (i < inner) this.buckets.insert(i, this.score(i, 0));
    }
  }

  eliminateNext(): void {
    const before = this.remaining;
    const pivot = this.buckets.takeLowest();
    if (this.top + this.order.length > this.pool.length) this.compact();
    this.emit(pivot);
    this.formClique(pivot);
    this.measureCliques(pivot);
    const [begin, end] = [this.start[pivot], this.top];
    for (let k = begin; k < end; k++) this.updateVariable(this.pool[k], pivot);
    for (let k = begin; k < end; k++) this.mergeTwins(this.pool[k]);
    this.finishClique(pivot);
    const width = before - this.remaining;
    this.entries += width * (this.degree[pivot] + (width + 1) / 2);
  }

  /**
   * Without weights, the degree. With them, the root of the fill for which `joined` neighbours that already form a
   * clique are not counted, after Rothberg and Eisenstat; a heavy variable shares its fill among its unknowns.
   */
  private score(v: number, joined: number): number {
    if (!this.weights) return this.degree[v];
    const fill = Math.max(0, this.degree[v] ** 2 - joined ** 2);
    return Math.round(STEPS * Math.sqrt(fill / Math.sqrt(this.weight[v])));
  }

  private emit(variable: number): void {
    for (let v = variable; v >= 0; v = this.nextMerged[v]) this.order[this.eliminated++] = v;
    this.remaining -= this.weight[variable];
    this.weight[variable] = 0;
  }

  /** Moves the live lists together, into a larger pool if need be. */
  private compact(): void {
    const { pool, start, length } = this;
    const live = length.reduce((sum, count) => sum + count, 0);
    this.pool = new Int32Array(Math.max(pool.length, 2 * (live + length.length)));
    this.top = 0;
    for (let i = 0; i < length.length; i++) {
      const from = start[i];
      start[i] = this.top;
      for (let k = 0; k < length[i]; k++) this.pool[this.top++] = pool[from + k];
    }
  }

  /** The pivot's clique is the union of its cliques, which it absorbs, and its neighbours. */
  private formClique(pivot: number): void {
    const { pool, start, length } = this;
    const begin = this.top;
    const neighbours = start[pivot] + this.cliqueCount[pivot];
    for (let k = start[pivot]; k < neighbours; k++) {
      const clique = pool[k];
      this.takeIn(start[clique], start[clique] + length[clique], pivot);
      length[clique] = 0;
    }
    this.takeIn(neighbours, start[pivot] + length[pivot], pivot);
    start[pivot] = begin;
  }

  private takeIn(begin: number, end: number, pivot: number): void {
    const { pool, weight, visitedBy } = this;
    for (let k = begin; k < end; k++) {
      const v = pool[k];
      if (weight[v] === 0 || visitedBy[v] === pivot) continue;
      visitedBy[v] = pivot;
      pool[this.top++] = v;
      if (v < this.inner) this.buckets.remove(v);
    }
  }

  private measureCliques(pivot: number): void {
    const { pool, start, visitedBy, outside } = this;
    for (let k = start[pivot]; k < this.top; k++) {
      const v = pool[k];
      for (let j = start[v], end = j + this.cliqueCount[v]; j < end; j++) {
        const clique = pool[j];
        if (visitedBy[clique] !== pivot) {
          visitedBy[clique] = pivot;
          outside[clique] = this.degree[clique];
        }
        outside[clique] -= this.weight[v];
      }
    }
  }

  /** Drops what the pivot's clique now covers from v's list, and bounds v's degree outside that clique. */
  private updateVariable(v: number, pivot: number): void {
    const { pool, length, weight, outside } = this;
    const begin = this.start[v];
    let to = begin;
    let degree = 0;
    let hash = 0;
    let k = begin;
    for (const end = begin + this.cliqueCount[v]; k < end; k++) {
      const clique = pool[k];
      if (outside[clique] === 0) length[clique] = 0;
      if (length[clique] === 0) continue;
      degree += outside[clique];
      hash += pool[to++] = clique;
    }
    const firstNeighbour = to;
    for (const end = begin + length[v]; k < end; k++) {
      const other = pool[k];
      if (weight[other] === 0 || this.visitedBy[other] === pivot) continue;
      degree += weight[other];
      hash += pool[to++] = other;
    }
    if (degree === 0 && v < this.inner) {
      // Nothing outside the clique: v can follow the pivot with no further fill.
      this.emit(v);
      length[v] = 0;
      return;
    }
    // The list lost the pivot or an absorbed clique, so there is room for the new one.
    pool[to] = pool[firstNeighbour];
    pool[firstNeighbour] = pivot;
    this.cliqueCount[v] = firstNeighbour - begin + 1;
    length[v] = to - begin + 1;
    this.degree[v] = Math.min(this.degree[v], degree);
    const bucket = (this.hash[v] = hash % length.length);
    this.hashNext[v] = this.hashHead[bucket];
    this.hashHead[bucket] = v;
  }

  /** Merges the variables with equal lists among those that share v's hash. */
  private mergeTwins(v: number): void {
    const { pool, start, length, weight, hashNext, mark } = this;
    if (weight[v] === 0) return;
    const first = this.hashHead[this.hash[v]];
    this.hashHead[this.hash[v]] = -1;
    for (let a = first; a >= 0 && hashNext[a] >= 0; a = hashNext[a]) {
      if (weight[a] === 0) continue;
      const stamp = ++this.markCount;
      for (let k = 0; k < length[a]; k++) mark[pool[start[a] + k]] = stamp;
      for (let b = hashNext[a]; b >= 0; b = hashNext[b]) {
        let same = length[b] === length[a] && a < this.inner === b < this.inner;
        for (let k = 0; same && k < length[b]; k++) same = mark[pool[start[b] + k]] === stamp;
        if (!same) continue;
        weight[a] += weight[b];
        weight[b] = length[b] = 0;
        this.nextMerged[this.lastMerged[a]] = b;
        this.lastMerged[a] = this.lastMerged[b];
      }
    }
  }

  private finishClique(pivot: number): void {
    const { pool, weight, degree } = this;
    const [begin, end] = [this.start[pivot], this.top];
    let total = 0;
    this.top = begin;
    for (let k = begin; k < end; k++) {
      if (weight[pool[k]] > 0) total += weight[(pool[this.top++] = pool[k])];
    }
    this.length[pivot] = this.top - begin;
    degree[pivot] = total;
    for (let k = begin; k < this.top; k++) {
      const v = pool[k];
      degree[v] = Math.min(degree[v] + total, this.remaining) - weight[v];
      if (v < this.inner) this.buckets.insert(v, this.score(v, total - weight[v]));
    }
  }
}

/**
 * A fill-reducing order of a symmetric pattern, by the approximate minimum degree method of Amestoy, Davis
 * and Duff: order[k] is the row eliminated k-th. Gives up once the factor would pass `maxEntries`.
 * Only the first `inner` rows are ordered: the others stand for what is eliminated later. `weights` counts the
 * unknowns that each row stands for.
 */
export function minimumDegreeOrder(
  pattern: SparsePattern,
  maxEntries: number,
  inner = pattern.rows,
  weights?: Int32Array,
): Int32Array | undefined {
  const graph = new QuotientGraph(pattern, inner, weights);
  while (graph.eliminated < inner) {
    graph.eliminateNext();
    if (graph.entries > maxEntries) return undefined;
  }
  return graph.order.subarray(0, inner);
}
