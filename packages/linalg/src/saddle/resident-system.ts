import type { KernelArena } from "../kernels.js";
import { indicesWhere, sortByKey } from "../ordering/graph.js";
import type { SparseMatrix, SparsePattern } from "../sparse-matrix.js";
import { unknownCount, type SaddlePointSystem } from "./system.js";

/** `free` are the rows of unknowns that are solved for, and `rim` those of them that touch a fixed node. */
type Rows = "all" | "free" | "rim";
type Numbering = (index: number) => number;

/** One of K's matrices in an arena. Its rows lie in the order of the kernel's visits, so that they stream. */
class Part {
  readonly index: number;
  readonly values: number;
  private readonly inOrder: boolean;
  readonly lists: Record<Rows, { readonly count: number; readonly at: number }>;

  constructor(
    private readonly arena: KernelArena,
    { rowStart, columnIndex, values }: SparseMatrix,
    private readonly order: Int32Array,
    [ofRow, ofColumn]: readonly Numbering[],
    tests: Record<Rows, (row: number) => unknown>,
  ) {
    this.index = arena.allocate(columnIndex.length / 2);
    this.inOrder = order.every((row, i) => row === i);
    this.values = arena.allocate(values.length);
    const [index, starts] = [arena.i32.subarray(this.index / 4), new Int32Array(order.length + 1)];
    for (let i = 0, to = 0; i < order.length; starts[++i] = to) {
      for (let k = rowStart[order[i]]; k < rowStart[order[i] + 1]; k++)
        index[to++] = ofColumn(columnIndex[k]);
    }
    const [all, free, rim] = [tests.all, tests.free, tests.rim].map((test) => {
      const table = new Int32Array(3 * order.length);
      let count = 0;
      for (let i = 0; i < order.length; i++) {
        if (!test(order[i])) continue;
        table[3 * count] = ofRow(order[i]);
        table[3 * count + 1] = starts[i];
        table[3 * count++ + 2] = starts[i + 1];
      }
      return { count, at: arena.put(table.subarray(0, 3 * count)) };
    });
    this.lists = { all, free, rim };
  }

  load({ rowStart, columnIndex, values }: SparseMatrix, sign: number): void {
    const { order } = this;
    const to = this.arena.view(this.values, values.length);
    if (sign === 1 && this.inOrder) return to.set(values);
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
    const ofNode = (node: number): number => place[d * node];
    const ofPressure = (p: number): number => d * viscous.rows + p;
    const touchesFixed = ({ rowStart, columnIndex }: SparsePattern, row: number): boolean => {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) if (fixed[columnIndex[k]]) return true;
      return false;
    };
    const pressures = sortByKey(indicesWhere(divergence.rows, always), (p) =>
      nodeOrder ? ofNode(divergence.columnIndex[divergence.rowStart[p + 1] - 1]) : 0,
    );
    this.viscous = new Part(arena, viscous, nodes, [ofNode, ofNode], {
      all: always,
      free: (node) => !fixed[node],
      rim: (node) => !fixed[node] && touchesFixed(viscous, node),
    });
    this.divergence = new Part(arena, divergence, pressures, [ofPressure, ofNode], {
      all: always,
      free: always,
      rim: (p) => touchesFixed(divergence, p),
    });
    this.pressureTerms = pressureTerms(system, ties).map(
      (term) =>
        new Part(arena, term, pressures, [ofPressure, ofPressure], {
          // The ties are no part of the user's K.
          all: () => term !== ties,
          free: (p) => term.rowStart[p + 1] > term.rowStart[p],
          rim: () => false,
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
