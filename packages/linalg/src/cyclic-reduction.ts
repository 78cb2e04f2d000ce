import { columnCount, expectLength, type LinearSolver } from "@fluctfem/core";
import { createArena } from "./kernels.js";
import { indicesWhere, sortByKey } from "./ordering/graph.js";
import { diagonal, expectSymmetric, type SparseMatrix, type SparsePattern } from "./sparse-matrix.js";

// The most neighbours that an unknown may come to have.
const MOST_NEIGHBOURS = 16;
// A pivot this far below its original diagonal entry is rounding error.
const SINGULAR = 1e-13;

/** Whether the graph is long and thin, as on a line: no front of a breadth-first search grows wide. */
function isThin({ rows, rowStart, columnIndex }: SparsePattern): boolean {
  if (columnIndex.length > MOST_NEIGHBOURS * rows) return false;
  const [seen, queue] = [new Uint8Array(rows), new Int32Array(rows)];
  for (let root = 0, head = 0, tail = 0; root < rows; root++) {
    if (!seen[root]) seen[(queue[tail++] = root)] = 1;
    for (; head < tail; head++) {
      for (let k = rowStart[queue[head]]; k < rowStart[queue[head] + 1]; k++)
        if (!seen[columnIndex[k]]) seen[(queue[tail++] = columnIndex[k])] = 1;
      if (tail - head > 2 * MOST_NEIGHBOURS) return false;
    }
  }
  return true;
}

/** What is left of a matrix as its unknowns are eliminated. The row of one that has gone is its column of L D. */
class Remainder {
  readonly pivots: Float64Array;
  readonly degrees: Int32Array;
  readonly neighbours: Int32Array;
  readonly values: Float64Array;
  /** Whether some row has run out of room, which spoils the rest. */
  overflowed = false;

  constructor(matrix: SparseMatrix) {
    const { rows, rowStart, columnIndex, values } = matrix;
    this.pivots = diagonal(matrix);
    this.degrees = new Int32Array(rows);
    this.neighbours = new Int32Array(MOST_NEIGHBOURS * rows);
    this.values = new Float64Array(MOST_NEIGHBOURS * rows);
    for (let i = 0; i < rows; i++)
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        if (columnIndex[k] !== i) this.add(i, columnIndex[k], values[k]);
  }

  /** Calls `visit` with each neighbour and its entry. */
  forRow(i: number, visit: (j: number, value: number) => unknown): void {
    for (let k = MOST_NEIGHBOURS * i, end = k + this.degrees[i]; k < end; k++)
      visit(this.neighbours[k], this.values[k]);
  }

  eliminate(pivot: number): void {
    const { neighbours, values, degrees, pivots } = this;
    this.forRow(pivot, (i, a) => {
      const [at, last] = [this.find(i, pivot), MOST_NEIGHBOURS * i + --degrees[i]];
      [neighbours[at], values[at]] = [neighbours[last], values[last]];
      this.forRow(pivot, (j, b) =>
        j === i ? (pivots[i] -= (a * b) / pivots[pivot]) : this.add(i, j, -(a * b) / pivots[pivot]),
      );
    });
  }

  /** Where the entry is, or else the end of its row. */
  private find(i: number, j: number): number {
    let k = MOST_NEIGHBOURS * i;
    while (k < MOST_NEIGHBOURS * i + this.degrees[i] && this.neighbours[k] !== j) k++;
    return k;
  }

  private add(i: number, j: number, value: number): void {
    const k = this.find(i, j);
    if (k < MOST_NEIGHBOURS * i + this.degrees[i]) this.values[k] += value;
    else if (this.degrees[i] === MOST_NEIGHBOURS) this.overflowed = true;
    else [this.neighbours[k], this.values[k], this.degrees[i]] = [j, value, this.degrees[i] + 1];
  }
}

/** Eliminates unknowns in rounds, none beside another of its round, and gives them in order. */
function reduce(rest: Remainder): Int32Array[] | undefined {
  const { degrees, pivots } = rest;
  const floors = pivots.map((entry) => SINGULAR * Math.abs(entry));
  const [rounds, blockedIn] = [[] as Int32Array[], new Int32Array(degrees.length).fill(-1)];
  for (let left = indicesWhere(degrees.length, () => true); left.length > 0;) {
    const [round, sorted] = [rounds.length, sortByKey(left, (i) => degrees[i])];
    const most = 2 * degrees[sorted[0]] + 1;
    const chosen = sorted.filter((i) => {
      if (blockedIn[i] === round || degrees[i] > most) return false;
      rest.forRow(i, (j) => (blockedIn[j] = round));
      return true;
    });
    for (const i of chosen) {
      if (rest.overflowed || !(Math.abs(pivots[i]) > floors[i] && Number.isFinite(pivots[i])))
        return undefined;
      rest.eliminate(i);
      blockedIn[i] = -2;
    }
    rounds.push(chosen.sort());
    left = left.filter((i) => blockedIn[i] !== -2);
  }
  return rounds;
}

/** The operations of ../kernels/reduction.ts. Terms for one target are paired as they come. */
class Operations {
  count = 0;
  readonly numbers: Float64Array;
  private readonly words: Int32Array;
  /** For each unknown, its operation that has room for a second term, or −1. */
  private readonly open: Int32Array;
  private first = 0;

  constructor(size: number, room: number) {
    this.numbers = new Float64Array(5 * room);
    this.words = new Int32Array(this.numbers.buffer);
    this.open = new Int32Array(size).fill(-1);
  }

  /** From here on, no term joins an earlier operation. */
  fence(): void {
    this.first = this.count;
  }

  /** x[target] = scale x[target] − factor x[source]. A term that joins another has the scale 1. */
  add(target: number, scale: number, factor: number, source: number): void {
    const { numbers, words, open } = this;
    if (open[target] >= this.first) {
      [numbers[5 * open[target] + 2], words[10 * open[target] + 8], open[target]] = [factor, source, -1];
      return;
    }
    const k = (open[target] = this.count++);
    [numbers[5 * k], numbers[5 * k + 1]] = [scale, factor];
    [words[10 * k + 6], words[10 * k + 7], words[10 * k + 8]] = [target, source, source];
  }
}

/**
 * L D Lᵀ for the matrix of a line or a thin strip, or nothing for any other, or if a pivot vanishes. In the usual
 * order each unknown would wait for the one before it. Here those of one round are independent, and overlap.
 */
export function cyclicReduction(matrix: SparseMatrix): LinearSolver | undefined {
  if (matrix.rows === 0 || !isThin(matrix)) return undefined;
  expectSymmetric(matrix);
  const [size, rest] = [matrix.rows, new Remainder(matrix)];
  const rounds = reduce(rest);
  if (!rounds) return undefined;
  const { pivots, degrees } = rest;
  const operations = new Operations(
    size,
    degrees.reduce((sum, degree) => sum + degree + (degree >> 1) + 1, 0),
  );
  for (const round of rounds) {
    operations.fence();
    for (const i of round) rest.forRow(i, (j, value) => operations.add(j, 1, value / pivots[i], i));
  }
  const forward = operations.count;
  for (const round of rounds.reverse()) {
    operations.fence();
    for (const i of round) {
      let scale = 1 / pivots[i];
      if (degrees[i] === 0) operations.add(i, scale, 0, i);
      rest.forRow(i, (j, value) => {
        operations.add(i, scale, value / pivots[i], j);
        scale = 1;
      });
    }
  }
  return listSolver(size, forward, operations.count, operations.numbers);
}

function listSolver(size: number, forward: number, count: number, numbers: Float64Array): LinearSolver {
  const arena = createArena();
  const list = arena.put(new Int32Array(numbers.buffer, 0, 10 * count));
  arena.keep();
  return {
    size,
    name: "LDLᵀ by cyclic reduction",
    solve(rhs, out) {
      expectLength(out, rhs.length, "out");
      arena.rewind();
      const block = arena.put(rhs);
      arena.kernels.applyOperations(forward, count, list, block, columnCount(rhs, size));
      arena.get(block, out);
    },
  };
}
