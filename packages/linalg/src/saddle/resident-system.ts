import type { KernelArena } from "../kernels.js";
import { indicesWhere, sortByKey } from "../ordering/graph.js";
import type { SparseMatrix, SparsePattern } from "../sparse-matrix.js";
import { unknownCount, type SaddlePointSystem } from "./system.js";

/** Some rows of a matrix, in the order of the kernel's visits. */
interface RowList {
  readonly count: number;
  readonly at: number;
}

interface Part {
  readonly index: number;
  readonly values: number;
  readonly all: RowList;
  /** The rows of unknowns that are solved for. */
  readonly free: RowList;
  /** Those of them that touch a fixed node. */
  readonly rim: RowList;
}

/** K in an arena, with its nodes renumbered. The values keep their order, so that an update is a plain copy. */
export class ResidentSystem {
  readonly size: number;
  readonly dimension: number;
  /** Each unknown's row in the arena's blocks. Pressures keep theirs. */
  readonly place: Int32Array;
  readonly viscous: Part;
  readonly divergence: Part;
  /** −C, if there is one, and then the ties of spurious pressures, negated too. */
  readonly pressureTerms: Part[];

  /** `nodeOrder` lists the nodes in their new order. */
  constructor(
    readonly arena: KernelArena,
    system: SaddlePointSystem,
    ties: SparseMatrix,
    nodeOrder: Int32Array,
  ) {
    const { viscous, divergence, fixed } = system;
    const d = (this.dimension = viscous.blockRows);
    const place = (this.place = new Int32Array((this.size = unknownCount(system))).map((_, i) => i));
    for (let i = 0; i < d * nodeOrder.length; i++) place[d * nodeOrder[Math.floor(i / d)] + (i % d)] = i;
    const ofNode = (node: number): number => place[d * node];
    const ofPressure = (p: number): number => d * viscous.rows + p;
    const touchesFixed = ({ rowStart, columnIndex }: SparsePattern, row: number): boolean => {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++) if (fixed[columnIndex[k]]) return true;
      return false;
    };
    const put = (
      matrix: SparseMatrix,
      ofRow: typeof ofNode,
      ofColumn: typeof ofNode,
      all: Int32Array,
      free = all,
    ): Part => {
      const list = (rows: Int32Array): RowList => {
        const table = new Int32Array(3 * rows.length);
        for (let k = 0; k < rows.length; k++) {
          table[3 * k] = ofRow(rows[k]);
          table[3 * k + 1] = matrix.rowStart[rows[k]];
          table[3 * k + 2] = matrix.rowStart[rows[k] + 1];
        }
        return { count: rows.length, at: arena.put(table) };
      };
      return {
        index: arena.put(matrix.columnIndex.map(ofColumn)),
        values: arena.allocate(matrix.values.length),
        all: list(all),
        free: list(free),
        rim: list(free.filter((row) => ofColumn === ofNode && touchesFixed(matrix, row))),
      };
    };
    const pressures = sortByKey(
      indicesWhere(divergence.rows, () => true),
      (p) => ofNode(divergence.columnIndex[divergence.rowStart[p + 1] - 1]) ?? 0,
    );
    this.viscous = put(
      viscous,
      ofNode,
      ofNode,
      nodeOrder,
      nodeOrder.filter((node) => !fixed[node]),
    );
    this.divergence = put(divergence, ofPressure, ofNode, pressures);
    this.pressureTerms = pressureTerms(system, ties).map((term) => {
      const rows = pressures.filter((p) => term.rowStart[p + 1] > term.rowStart[p]);
      // The ties are no part of the user's K.
      return put(term, ofPressure, ofPressure, term === ties ? rows.subarray(0, 0) : rows, rows);
    });
    this.load(system, ties);
  }

  load(system: SaddlePointSystem, ties: SparseMatrix): void {
    const { f64 } = this.arena;
    f64.set(system.viscous.values, this.viscous.values / 8);
    f64.set(system.divergence.values, this.divergence.values / 8);
    pressureTerms(system, ties).forEach(({ values }, term) => {
      const at = this.pressureTerms[term].values / 8;
      for (let k = 0; k < values.length; k++) f64[at + k] = -values[k];
    });
  }

  /** y = K x on those rows. Unless they are all, the other rows of y may gain anything. */
  multiply(rows: "all" | "free" | "rim", x: number, y: number, columns: number): void {
    const { viscous: a, divergence: b, dimension } = this;
    const { viscousProduct, pressureProduct } = this.arena.kernels;
    viscousProduct(dimension, a[rows].count, a[rows].at, a.index, a.values, x, y, columns);
    pressureProduct(dimension, b[rows].count, b[rows].at, b.index, b.values, x, y, columns);
    for (const c of this.pressureTerms)
      pressureProduct(1, c[rows].count, c[rows].at, c.index, c.values, x, y, columns);
  }
}

export function pressureTerms({ stabilisation }: SaddlePointSystem, ties: SparseMatrix): SparseMatrix[] {
  return stabilisation ? [stabilisation, ties] : [ties];
}
