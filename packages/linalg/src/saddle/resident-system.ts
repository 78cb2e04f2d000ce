import type { KernelArena } from "../kernels.js";
import { indicesWhere, sortByKey } from "../ordering/graph.js";
import type { SparseMatrix, SparsePattern } from "../sparse-matrix.js";
import { unknownCount, type SaddlePointSystem } from "./system.js";

/**
 * `free` are the rows of unknowns that are solved for, and `rim` those of them that touch a fixed node. `held` are
 * the rows of fixed nodes, and of pressures.
 */
type Rows = "all" | "free" | "rim" | "held";
/** For each row, whether it is in the list. */
type Marks = Record<Rows, Uint8Array>;

function putIndex(
  { rowStart, columnIndex }: SparsePattern,
  order: Int32Array,
  ofColumn: Int32Array,
  index: Int32Array,
): void {
  for (let i = 0, to = 0; i < order.length; i++)
    for (let k = rowStart[order[i]]; k < rowStart[order[i] + 1]; k++) index[to++] = ofColumn[columnIndex[k]];
}

/** Three words for each marked row: its unknown, and its blocks' range. */
function rowTable(
  { rowStart }: SparsePattern,
  order: Int32Array,
  ofRow: Int32Array,
  marks: Uint8Array,
): Int32Array {
  const table = new Int32Array(3 * order.length);
  let count = 0;
  for (let i = 0, start = 0; i < order.length; i++) {
    table[count] = ofRow[order[i]];
    table[count + 1] = start;
    table[count + 2] = start += rowStart[order[i] + 1] - rowStart[order[i]];
    if (marks[order[i]]) count += 3;
  }
  return table.subarray(0, count);
}

function touching({ rows, rowStart, columnIndex }: SparsePattern, fixed: Uint8Array): Uint8Array {
  const marks = new Uint8Array(rows);
  for (let i = 0; i < rows; i++)
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) marks[i] |= fixed[columnIndex[k]];
  return marks;
}

const filledRows = ({ rows, rowStart }: SparsePattern): Uint8Array =>
  new Uint8Array(rows).map((_, i) => +(rowStart[i + 1] > rowStart[i]));

/** One of K's matrices in an arena. Its rows lie in the order of the kernel's visits, so that they stream. */
class Part {
  readonly index: number;
  readonly values: number;
  private readonly inOrder: boolean;
  readonly lists: Record<Rows, { readonly count: number; readonly at: number }>;

  constructor(
    private readonly arena: KernelArena,
    matrix: SparseMatrix,
    private readonly order: Int32Array,
    [ofRow, ofColumn]: readonly Int32Array[],
    marks: Marks,
  ) {
    this.index = arena.allocate(matrix.columnIndex.length / 2);
    this.inOrder = order.every((row, i) => row === i);
    this.values = arena.allocate(matrix.values.length);
    putIndex(matrix, order, ofColumn, arena.i32.subarray(this.index / 4));
    const [all, free, rim, held] = [marks.all, marks.free, marks.rim, marks.held].map((marked) => {
      const table = rowTable(matrix, order, ofRow, marked);
      return { count: table.length / 3, at: arena.put(table) };
    });
    this.lists = { all, free, rim, held };
  }

  load({ rowStart, columnIndex, values }: SparseMatrix, sign: number): void {
    const { order } = this;
    const to = this.arena.view(this.values, values.length);
    if (values.length === 0 || (sign === 1 && this.inOrder)) return to.set(values);
    const block = (values.length / columnIndex.length) | 0;
    for (let i = 0, at = 0; i < order.length; i++) {
      for (let k = block * rowStart[order[i]], end = block * rowStart[order[i] + 1]; k < end; k++)
        to[at++] = sign * values[k];
    }
  }
}

/** K in an arena. */
export class ResidentSystem {
  readonly size: number;
  readonly dimension: number;
  /** Each unknown's row in the arena's blocks. Pressures keep theirs. */
  readonly place: Int32Array;
  /** The nodes, in the order of the blocks' rows. */
  readonly nodeOrder: Int32Array;
  /** Those of the `held` rows. */
  readonly heldUnknowns: Int32Array;
  readonly viscous: Part;
  readonly divergence: Part;
  /** −C, if there is one, and then the ties of spurious pressures, negated too. */
  readonly pressureTerms: Part[];

  /** `nodeOrder` renumbers the nodes. Without it, all values lie as they do in the system. */
  constructor(
    readonly arena: KernelArena,
    system: SaddlePointSystem,
    ties: SparseMatrix,
    nodeOrder?: Int32Array,
  ) {
    const { viscous, divergence, fixed } = system;
    const d = (this.dimension = viscous.blockRows);
    const always = (): boolean => true;
    const nodes = (this.nodeOrder = nodeOrder ?? indicesWhere(viscous.rows, always));
    const place = (this.place = indicesWhere((this.size = unknownCount(system)), always));
    for (let i = 0; i < d * nodes.length; i++) place[d * nodes[Math.floor(i / d)] + (i % d)] = i;
    const ofNode = new Int32Array(viscous.rows).map((_, node) => place[d * node]);
    const ofPressure = place.subarray(d * viscous.rows);
    const pressures = sortByKey(indicesWhere(divergence.rows, always), (p) =>
      nodeOrder ? ofNode[divergence.columnIndex[divergence.rowStart[p + 1] - 1]] : 0,
    );
    const free = fixed.map((one) => +!one);
    this.viscous = new Part(arena, viscous, nodes, [ofNode, ofNode], {
      all: free.slice().fill(1),
      free,
      rim: touching(viscous, fixed).map((one, node) => one && free[node]),
      held: fixed,
    });
    const rim = touching(divergence, fixed);
    const [all, none] = [1, 0].map((value) => rim.slice().fill(value));
    this.heldUnknowns = indicesWhere(this.size, (i) => i >= d * viscous.rows || fixed[Math.floor(i / d)]);
    this.divergence = new Part(arena, divergence, pressures, [ofPressure, ofNode], {
      all,
      free: all,
      rim,
      held: all,
    });
    this.pressureTerms = pressureTerms(system, ties).map(
      (term) =>
        new Part(arena, term, pressures, [ofPressure, ofPressure], {
          // The ties are no part of the user's K.
          all: term === ties ? none : all,
          free: filledRows(term),
          rim: none,
          held: term === ties ? none : all,
        }),
    );
    this.load(system, ties);
  }

  load(system: SaddlePointSystem, ties: SparseMatrix): void {
    this.viscous.load(system.viscous, 1);
    this.divergence.load(system.divergence, 1);
    pressureTerms(system, ties).forEach((term, k) => this.pressureTerms[k].load(term, -1));
  }

  /** y = K x on those rows. Unless they are all, the other rows of y may gain anything. */
  multiply(rows: Rows, x: number, y: number, columns: number): void {
    const { viscousProduct, pressureProduct } = this.arena.kernels;
    const run = (kernel: typeof viscousProduct, d: number, { lists, index, values }: Part): void =>
      kernel(d, lists[rows].count, lists[rows].at, index, values, x, y, columns);
    run(viscousProduct, this.dimension, this.viscous);
    run(pressureProduct, this.dimension, this.divergence);
    for (const term of this.pressureTerms) run(pressureProduct, 1, term);
  }
}

export function pressureTerms({ stabilisation }: SaddlePointSystem, ties: SparseMatrix): SparseMatrix[] {
  return stabilisation ? [stabilisation, ties] : [ties];
}
