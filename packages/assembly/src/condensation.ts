import { ComputationError } from "@fluctfem/core";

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
  private readonly cellUnknowns: Int32Array;
  /** The interior rows, then the kept ones. */
  private readonly order: Int32Array;
  private readonly interior: number;
  /** For each cell and interior row, a column of L in `order`, with one over the pivot on its diagonal. */
  private readonly factors: Float64Array;

  constructor({ cellUnknowns, kept, interior }: CellLayout) {
    this.cellUnknowns = cellUnknowns;
    this.order = Int32Array.from([...interior, ...kept]);
    this.interior = interior.length;
    this.factors = new Float64Array(cellUnknowns.length * interior.length);
  }

  /** Leaves the Schur complement in the kept rows and columns of a cell's row-major matrix. */
  eliminate(cell: number, matrix: Float64Array): void {
    const { order, interior, factors } = this;
    const size = order.length;
    for (let p = 0; p < interior; p++) {
      const pivotRow = order[p] * size;
      const column = (cell * interior + p) * size;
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

  /** In place, makes the kept rows of a block the load of the condensed system. `recover` needs the others. */
  reduce(load: Float64Array, columns: number): void {
    const { cellUnknowns, order, interior, factors } = this;
    const size = order.length;
    for (let first = 0, column = 0; column < factors.length; first += size) {
      for (let p = 0; p < interior; p++, column += size) {
        const from = cellUnknowns[first + order[p]] * columns;
        for (let i = p + 1; i < size; i++) {
          const to = cellUnknowns[first + order[i]] * columns;
          const factor = factors[column + i];
          for (let c = 0; c < columns; c++) load[to + c] -= factor * load[from + c];
        }
      }
    }
  }

  /** In place, completes a block whose kept rows are solved and whose interior rows are as `reduce` left them. */
  recover(block: Float64Array, columns: number): void {
    const { cellUnknowns, order, interior, factors } = this;
    const size = order.length;
    for (let first = 0; interior > 0 && first < cellUnknowns.length; first += size) {
      for (let p = interior - 1; p >= 0; p--) {
        const column = first * interior + p * size;
        const to = cellUnknowns[first + order[p]] * columns;
        for (let c = 0; c < columns; c++) {
          let sum = factors[column + p] * block[to + c];
          for (let i = p + 1; i < size; i++)
            sum -= factors[column + i] * block[cellUnknowns[first + order[i]] * columns + c];
          block[to + c] = sum;
        }
      }
    }
  }
}
