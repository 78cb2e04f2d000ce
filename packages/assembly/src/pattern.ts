import { entryIndex, type SparseMatrix, type SparsePattern } from "@fluctfem/linalg";
import type { FunctionSpace } from "./space.js";

/** The same number of unknowns, each below `size`, for every cell. A FunctionSpace is one. */
export interface CellIndices {
  readonly mesh: { readonly cellCount: number };
  readonly size: number;
  readonly cellUnknowns: Int32Array;
}

const perCell = ({ cellUnknowns, mesh }: CellIndices): number => cellUnknowns.length / mesh.cellCount;

/** Rows from `test` and columns from `trial`, with an entry wherever the two share a cell. */
export function couplingPattern(test: CellIndices, trial: CellIndices): SparsePattern {
  const [perTest, perTrial] = [perCell(test), perCell(trial)];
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

/** For each cell, row by row, where the entries of its matrix lie in the coupling pattern. */
export function entryPlaces(pattern: SparsePattern, test: CellIndices, trial: CellIndices): Int32Array {
  const [rows, columns] = [perCell(test), perCell(trial)];
  const places = new Int32Array(test.cellUnknowns.length * columns);
  for (let k = 0, at = 0; k < test.cellUnknowns.length; k++) {
    const first = Math.floor(k / rows) * columns;
    for (let j = 0; j < columns; j++)
      places[at++] = entryIndex(pattern, test.cellUnknowns[k], trial.cellUnknowns[first + j]);
  }
  return places;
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
