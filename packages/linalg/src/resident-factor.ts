import { blasFor } from "./blas.js";
import { PASS_WIDTH, type KernelArena } from "./kernels.js";
import { invertOrder } from "./ordering/graph.js";
import type { SparseMatrix } from "./sparse-matrix.js";
import { MAX_WIDTH, type Supernodes } from "./supernodes.js";

// From this many multiplications on, a product repays the call of a library.
const LARGE_PRODUCT = 20_000;

/** L D Lᵀ in an arena that belongs to someone else. Its methods that allocate leave the rewinding to that owner. */
export class ResidentFactor {
  readonly size: number;
  private readonly count: number;
  private columnOf: Int32Array | undefined;
  private readonly at: Record<"panels" | "table" | "inverse" | "unknowns" | "ofColumn", number>;

  /** unknowns[k] is the row of a right-hand side that belongs to the factor's column k. */
  constructor(
    private readonly arena: KernelArena,
    private readonly layout: Supernodes,
    readonly unknowns: Int32Array = layout.order,
  ) {
    const { firstColumn, rowStart, rowEnd } = layout;
    this.size = unknowns.length;
    this.count = rowStart.length;
    // The last tile reads up to three rows past the last panel.
    const panels = arena.allocate(layout.entries + 3 * MAX_WIDTH);
    const rows = arena.put(layout.rows);
    const table = new Int32Array(4 * this.count);
    for (let s = 0, panel = panels; s < this.count; s++) {
      table[4 * s] = panel;
      table[4 * s + 1] = rows + 4 * rowStart[s];
      table[4 * s + 2] = rowEnd[s] - rowStart[s];
      table[4 * s + 3] = firstColumn[s + 1] - firstColumn[s];
      panel += 8 * table[4 * s + 2] * table[4 * s + 3];
    }
    this.at = {
      panels,
      table: arena.put(table),
      inverse: arena.allocate(this.size),
      unknowns: arena.put(unknowns),
      ofColumn: arena.put(layout.ofColumn),
    };
  }

  /**
   * By column: before `factor`, the size that each pivot must exceed; after it, 1/D, or 0 for a pivot that did not,
   * whose unknown is then held at zero. Valid until the next allocation.
   */
  get pivots(): Float64Array {
    return this.arena.view(this.at.inverse, this.size);
  }

  /** Calls `visit` for each column in turn, where entry (i, column) of the lower triangle is at base + offsets[i]. */
  forColumns(visit: (column: number, base: number, offsets: Uint32Array) => void): void {
    const { firstColumn, rowStart, rowEnd, rows } = this.layout;
    const offsets = new Uint32Array(this.size);
    for (let s = 0, panel = this.at.panels; s < this.count; s++) {
      const width = firstColumn[s + 1] - firstColumn[s];
      for (let k = rowStart[s]; k < rowEnd[s]; k++) offsets[rows[k]] = 8 * width * (k - rowStart[s]);
      for (let j = 0; j < width; j++) visit(firstColumn[s] + j, panel + 8 * j, offsets);
      panel += 8 * width * (rowEnd[s] - rowStart[s]);
    }
  }

  /** Loads a matrix with one unknown for each node, and floors its pivots at `share` of its diagonal. */
  load({ rowStart, columnIndex, values }: SparseMatrix, share: number): void {
    const { unknowns, pivots } = this;
    const { f64 } = this.arena;
    const position = invertOrder(unknowns);
    this.arena.view(this.at.panels, this.layout.entries).fill(0);
    pivots.fill(0);
    this.forColumns((column, base, offsets) => {
      for (let k = rowStart[unknowns[column]]; k < rowStart[unknowns[column] + 1]; k++) {
        const i = position[columnIndex[k]];
        if (i >= column) f64[(base + offsets[i]) / 8] = values[k];
        if (i === column) pivots[column] = share * Math.abs(values[k]);
      }
    });
  }

  /**
   * Factors what `load` left. Or else `pairs` lists, column by column, the address of each number to add and that of
   * its place; a last pair is −1.
   */
  factor(pairs = 0): void {
    const { arena, at, count, layout } = this;
    const blas = blasFor(layout.tallest);
    const [place, lists] = [arena.allocate(this.size / 2), arena.allocate(1.5 * count)];
    const [packed, progress] = [
      arena.allocate(MAX_WIDTH ** 2),
      arena.put(Int32Array.of(0, pairs, 0, 0, 0, 0)),
    ];
    const block = arena.allocate(blas ? layout.tallest * MAX_WIDTH : 0);
    const parts = [count, at.table, at.ofColumn, at.inverse, place, lists, packed, progress];
    const large = blas ? LARGE_PRODUCT : Infinity;
    for (let product = 0; arena.kernels.ldltFactor(...parts, large, product); product = block) {
      const [lower, height, depth, overlap] = new Uint32Array(arena.i32.buffer, progress + 8, 4);
      const [a, b] = [arena.view(lower, height * depth), arena.view(packed, overlap * depth)];
      blas?.multiply(height, overlap, depth, a, b, arena.view(block, height * overlap));
    }
  }

  /** Room for `solve`. */
  allocateWork(columns: number): number {
    return this.arena.allocate(this.size * Math.min(columns, PASS_WIDTH));
  }

  /** Solves in place. With `wanted`, only those rows are sure to come out right, and the backward pass is shorter. */
  solve(block: number, columns: number, work: number, wanted?: Int32Array): void {
    const { at, size, count } = this;
    const [table, length] = wanted ? this.tableFor(wanted) : [at.table, count];
    this.arena.kernels.ldltSolve(
      size,
      count,
      at.table,
      at.inverse,
      at.unknowns,
      block,
      columns,
      work,
      table,
      length,
    );
  }

  /** The table of the supernodes that hold these rows, and of their ancestors. */
  private tableFor(wanted: Int32Array): [address: number, count: number] {
    const { arena, at, count } = this;
    const { firstColumn, rowStart, rowEnd, rows, ofColumn } = this.layout;
    const columnOf = (this.columnOf ??= invertOrder(
      this.unknowns,
      this.unknowns.reduce((a, b) => Math.max(a, b)) + 1,
    ));
    const needed = new Uint8Array(count);
    for (let k = 0; k < wanted.length; k++)
      if (columnOf[wanted[k]] >= 0) needed[ofColumn[columnOf[wanted[k]]]] = 1;
    const table = arena.allocate(2 * count);
    let length = 0;
    for (let s = 0; s < count; s++) {
      if (!needed[s]) continue;
      const below = rowStart[s] + firstColumn[s + 1] - firstColumn[s];
      if (below < rowEnd[s]) needed[ofColumn[rows[below]]] = 1;
      arena.i32.copyWithin(table / 4 + 4 * length++, at.table / 4 + 4 * s, at.table / 4 + 4 * s + 4);
    }
    return [table, length];
  }
}
