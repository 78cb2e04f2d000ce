import { ComputationError, InputError, columnCount, expectLength, type LinearSolver } from "@fluctfem/core";
import { GEMM_WORKSPACE, PASS_WIDTH, createArena } from "./kernels.js";
import {
  analyseLdlt,
  invertOrder,
  supernodesOf,
  type LdltAnalysis,
  type Supernodes,
} from "./ldlt-analysis.js";
import { diagonal, expectSymmetric, samePattern, type SparseMatrix } from "./sparse-matrix.js";

// A pivot this far below its original diagonal entry is rounding error.
const SINGULAR = 1e-13;

/**
 * A = L D Lᵀ by supernodes, left-looking. There is no pivoting, so A must be positive definite or
 * quasi-definite (a positive and a negative definite block on its diagonal).
 */
export class Ldlt implements LinearSolver {
  readonly name = "supernodal LDLᵀ";
  readonly size: number;
  readonly analysis: LdltAnalysis;
  private readonly layout: Supernodes;
  private readonly arena = createArena();
  /** For each supernode: the addresses of its panel and its rows, its height, and its width. */
  private readonly table: Uint32Array;
  private readonly at: Record<"panels" | "table" | "inverse" | "order", number>;
  private factored = false;

  /** Factors `matrix`. Pass an `analysis` of its pattern to skip the ordering. */
  constructor(matrix: SparseMatrix, analysis?: LdltAnalysis) {
    expectSymmetric(matrix);
    const { arena } = this;
    this.size = matrix.rows;
    this.analysis = analysis ?? analyseLdlt(matrix);
    const { firstColumn, rowStart, rows } = (this.layout = supernodesOf(this.analysis));
    const panels = arena.allocate(this.analysis.entries);
    const rowsAt = arena.put(rows);
    this.table = new Uint32Array(4 * (firstColumn.length - 1));
    for (let s = 0, panel = panels; 4 * s < this.table.length; s++) {
      const height = rowStart[s + 1] - rowStart[s];
      const width = firstColumn[s + 1] - firstColumn[s];
      this.table.set([panel, rowsAt + 4 * rowStart[s], height, width], 4 * s);
      panel += 8 * height * width;
    }
    this.at = {
      panels,
      table: arena.put(new Int32Array(this.table.buffer)),
      inverse: arena.allocate(this.size),
      order: arena.put(this.analysis.order),
    };
    arena.keep();
    this.factor(matrix);
  }

  /** Factors another matrix of the same pattern, in the same memory. */
  refactor(matrix: SparseMatrix): void {
    expectSymmetric(matrix);
    this.factor(matrix);
  }

  solve(rhs: Float64Array, out: Float64Array): void {
    const { arena, at, size } = this;
    if (!this.factored)
      throw new ComputationError("the last factorisation failed, so there is no factor to solve with");
    const columns = columnCount(rhs, size);
    expectLength(out, rhs.length, "out");
    arena.rewind();
    const block = arena.put(rhs);
    const work = arena.allocate(size * Math.min(columns, PASS_WIDTH));
    arena.kernels.ldltSolve(
      size,
      this.table.length / 4,
      at.table,
      at.inverse,
      at.order,
      block,
      columns,
      work,
    );
    arena.get(block, out);
  }

  private factor(matrix: SparseMatrix): void {
    if (!samePattern(matrix, this.analysis.pattern)) {
      throw new InputError("the matrix does not have the analysed pattern", {
        remedy: "Analyse this matrix afresh.",
      });
    }
    this.factored = false;
    this.eliminate(matrix);
    const inverse = this.arena.view(this.at.inverse, this.size);
    const original = diagonal(matrix);
    this.analysis.order.forEach((row, k) => {
      if (!(Math.abs(original[row] * inverse[k]) < 1 / SINGULAR)) {
        throw new ComputationError(
          `the matrix is singular, or needs pivoting: the pivot of row ${row} vanishes`,
        );
      }
    });
    this.factored = true;
  }

  private eliminate({ rowStart: entryStart, columnIndex, values }: SparseMatrix): void {
    const { arena, table, at } = this;
    const { firstColumn, rowStart, rows, ofColumn } = this.layout;
    const { order, entries } = this.analysis;
    const position = invertOrder(order);
    const count = table.length / 4;
    let [tallest, widest] = [0, 0];
    for (let s = 0; s < count; s++) {
      tallest = Math.max(tallest, table[4 * s + 2]);
      widest = Math.max(widest, table[4 * s + 3]);
    }
    arena.rewind();
    const placeAt = arena.allocate(this.size / 2);
    const scratch = arena.allocate(widest * (4 + widest + tallest));
    const workspace = arena.allocate(GEMM_WORKSPACE);
    const { f64, kernels } = arena;
    const place = arena.i32.subarray(placeAt / 4);
    arena.view(at.panels, entries).fill(0);

    // A finished supernode waits in the list of the next one that it updates; `used` counts its spent rows.
    // Once all are spent, it is regrouped for solving.
    const waiting = new Int32Array(count).fill(-1);
    const nextWaiting = new Int32Array(count);
    const used = new Int32Array(count);
    const passOn = (s: number, spent: number): void => {
      used[s] = spent;
      if (spent === table[4 * s + 2])
        return kernels.groupRows(table[4 * s], spent, table[4 * s + 3], scratch);
      const target = ofColumn[rows[rowStart[s] + spent]];
      nextWaiting[s] = waiting[target];
      waiting[target] = s;
    };

    for (let s = 0; s < count; s++) {
      const [panel, height, width, first] = [
        table[4 * s],
        table[4 * s + 2],
        table[4 * s + 3],
        firstColumn[s],
      ];
      for (let i = 0; i < height; i++) place[rows[rowStart[s] + i]] = i;
      for (let j = 0; j < width; j++) {
        const row = order[first + j];
        for (let k = entryStart[row]; k < entryStart[row + 1]; k++) {
          const i = position[columnIndex[k]];
          if (i >= first + j) f64[panel / 8 + place[i] * width + j] = values[k];
        }
      }
      for (let source = waiting[s]; source >= 0;) {
        const following = nextWaiting[source];
        const skip = used[source];
        const left = table[4 * source + 2] - skip;
        let overlap = 1;
        while (overlap < left && rows[rowStart[source] + skip + overlap] < first + width) overlap++;
        const sourceRows = table[4 * source + 1] + 4 * skip;
        // prettier-ignore
        kernels.updatePanel(table[4 * source], table[4 * source + 3], skip, sourceRows, left, overlap,
          panel, width, placeAt, scratch, workspace);
        passOn(source, skip + overlap);
        source = following;
      }
      kernels.factorPanel(panel, height, width, at.inverse + 8 * first, scratch);
      passOn(s, width);
    }
  }
}
