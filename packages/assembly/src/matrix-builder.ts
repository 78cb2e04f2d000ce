import { entryIndex, type SparseMatrix } from "@fluctfem/linalg";
import { couplingPattern } from "./pattern.js";
import type { FunctionSpace } from "./space.js";

/** Adds up cell matrices, which are row-major with a row for each test function. */
export class MatrixBuilder {
  readonly matrix: SparseMatrix;

  constructor(
    private readonly test: FunctionSpace,
    private readonly trial: FunctionSpace = test,
  ) {
    const pattern = test === trial ? test.pattern : couplingPattern(test, trial);
    this.matrix = { ...pattern, values: new Float64Array(pattern.columnIndex.length) };
  }

  add(cell: number, local: Float64Array, factor = 1): void {
    const { matrix, test, trial } = this;
    const rows = test.element.nodes.length;
    const columns = trial.element.nodes.length;
    for (let i = 0; i < rows; i++) {
      const row = test.cellUnknowns[cell * rows + i];
      for (let j = 0; j < columns; j++) {
        matrix.values[entryIndex(matrix, row, trial.cellUnknowns[cell * columns + j])] +=
          factor * local[i * columns + j];
      }
    }
  }
}
