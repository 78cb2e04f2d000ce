import { entryIndex, type SparseMatrix, type SparsePattern } from "@fluctfem/linalg";
import type { FunctionSpace } from "./space.js";

/** Rows from `test` and columns from `trial`, with an entry wherever the two share a cell. */
export function couplingPattern(test: FunctionSpace, trial: FunctionSpace): SparsePattern {
  const [perTest, perTrial] = [test.element.nodes.length, trial.element.nodes.length];
  const start = new Int32Array(test.size + 1);
  for (let k = 0; k < test.cellUnknowns.length; k++) start[test.cellUnknowns[k] + 1]++;
  for (let row = 0; row < test.size; row++) start[row + 1] += start[row];
  const next = start.slice();
  const cells = new Int32Array(test.cellUnknowns.length);
  for (let k = 0; k < cells.length; k++) cells[next[test.cellUnknowns[k]]++] = k / perTest;

  const lastRow = new Int32Array(trial.size);
  const forEntries = (row: number, visit: (column: number) => void): void => {
    for (let k = start[row]; k < start[row + 1]; k++) {
      for (let j = cells[k] * perTrial, end = j + perTrial; j < end; j++) {
        const column = trial.cellUnknowns[j];
        if (lastRow[column] !== row) visit(column);
        lastRow[column] = row;
      }
    }
  };
  const rowStart = new Int32Array(test.size + 1);
  let count = 0;
  const tally = (): number => count++;
  lastRow.fill(-1);
  for (let row = 0; row < test.size; rowStart[++row] = count) forEntries(row, tally);
  const columnIndex = new Int32Array(count);
  const record = (column: number): number => (columnIndex[count++] = column);
  lastRow.fill(-1);
  count = 0;
  for (let row = 0; row < test.size; row++) {
    forEntries(row, record);
    columnIndex.subarray(rowStart[row], count).sort();
  }
  return { rows: test.size, columns: trial.size, rowStart, columnIndex };
}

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
