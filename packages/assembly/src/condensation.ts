import { ComputationError, InputError } from "@fluctfem/core";
import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";

// The kernel has room for this many.
const MOST_INTERIOR = 60;

/** Which rows of a cell's matrix are kept, and which are eliminated; and each cell's unknown for each row. */
export interface CellLayout {
  /** For each cell, an unknown for each row of its matrix. */
  readonly cellUnknowns: Int32Array;
  readonly kept: readonly number[];
  /** In the order of elimination, which takes no pivots: in a saddle point, velocities go before pressures. */
  readonly interior: readonly number[];
}

/** Eliminates, cell by cell, the unknowns of a symmetric system that no other cell shares. */
export class StaticCondensation {
  private readonly arena = new Arena<{ substitute(...args: number[]): void }>(wasm);
  /** The interior rows, then the kept ones. */
  private readonly order: Int32Array;
  private readonly interior: number;
  private readonly cellCount: number;
  /** The addresses of each cell's unknowns and of its columns of L, both in that order. */
  private readonly unknowns: number;
  private readonly factors: number;

  constructor({ cellUnknowns, kept, interior }: CellLayout) {
    if (interior.length > MOST_INTERIOR)
      throw new InputError(`expected at most ${MOST_INTERIOR} rows, got ${interior.length}`, {
        place: "interior",
      });
    const order = (this.order = Int32Array.from([...interior, ...kept]));
    this.interior = interior.length;
    this.cellCount = cellUnknowns.length / order.length;
    this.unknowns = this.arena.put(
      cellUnknowns.map((_, k) => cellUnknowns[k - (k % order.length) + order[k % order.length]]),
    );
    this.factors = this.arena.allocate(cellUnknowns.length * interior.length);
    this.arena.keep();
  }

  /** Room for a block, on which `reduce` and `recover` need no copy. It lasts until the next call. */
  workspace(length: number): Float64Array {
    this.arena.rewind();
    return this.arena.view(this.arena.allocate(length), length);
  }

  /** Leaves the Schur complement in the kept rows and columns of a cell's row-major matrix. */
  eliminate(cell: number, matrix: Float64Array): void {
    const { order, interior } = this;
    const factors = this.arena.f64;
    const size = order.length;
    for (let p = 0; p < interior; p++) {
      const pivotRow = order[p] * size;
      const column = this.factors / 8 + (cell * interior + p) * size;
      const inverse = (factors[column + p] = 1 / matrix[pivotRow + order[p]]);
      if (!Number.isFinite(inverse))
        throw new ComputationError(`the interior unknowns of cell ${cell} are not determined by the others.`);
      for (let i = p + 1; i < size; i++) {
        const row = order[i] * size;
        const factor = (factors[column + i] = matrix[pivotRow + order[i]] * inverse);
        for (let j = p + 1; j <= i; j++)
          matrix[order[j] * size + order[i]] = matrix[row + order[j]] -= factor * matrix[pivotRow + order[j]];
      }
    }
  }

  /** In place, makes the kept rows of a block the load of the condensed system. `recover` needs the others. Only `cells`, if given, have interior loads. */
  reduce(load: Float64Array, columns: number, cells?: ArrayLike<number>): void {
    this.substitute(false, load, columns, cells);
  }

  /** In place, completes a block whose kept rows are solved and whose interior rows are as `reduce` left them: in all cells, or these. */
  recover(block: Float64Array, columns: number, cells?: ArrayLike<number>): void {
    this.substitute(true, block, columns, cells);
  }

  private substitute(
    backwards: boolean,
    block: Float64Array,
    columns: number,
    cells?: ArrayLike<number>,
  ): void {
    const { arena, cellCount, order, interior, unknowns, factors } = this;
    const own = block.buffer === arena.f64.buffer;
    const room = own ? block : this.workspace(block.length);
    if (!own) room.set(block);
    for (let k = 0; k < (cells?.length ?? 1); k++) {
      const first = (cells?.[k] ?? 0) * order.length;
      arena.kernels.substitute(
        +backwards,
        cells ? 1 : cellCount,
        order.length,
        interior,
        unknowns + 4 * first,
        factors + 8 * first * interior,
        room.byteOffset,
        columns,
      );
    }
    if (!own) block.set(room);
  }
}
