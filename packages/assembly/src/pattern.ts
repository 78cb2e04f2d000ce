import type { SparsePattern } from "@fluctfem/linalg";

/** The same number of unknowns, each below `size`, for every cell. A FunctionSpace is one. */
export interface CellIndices {
  readonly mesh: { readonly cellCount: number };
  readonly size: number;
  readonly cellUnknowns: Int32Array;
}

const perCell = ({ cellUnknowns, mesh }: CellIndices): number => cellUnknowns.length / mesh.cellCount;

/** For each unknown, from start[i] on, its places in `cellUnknowns`. */
function placesByUnknown({ size, cellUnknowns }: CellIndices): Record<"start" | "places", Int32Array> {
  const start = new Int32Array(size + 1);
  for (let k = 0; k < cellUnknowns.length; k++) start[cellUnknowns[k] + 1]++;
  for (let row = 0; row < size; row++) start[row + 1] += start[row];
  const [next, places] = [start.slice(), new Int32Array(cellUnknowns.length)];
  for (let k = 0; k < places.length; k++) places[next[cellUnknowns[k]]++] = k;
  return { start, places };
}

/**
 * Goes through the entries column by column, which fills each row in ascending order, and advances each row's
 * `next` place. With room, it writes the entries' columns there.
 */
function visitColumns(
  test: CellIndices,
  trial: CellIndices,
  { start, places }: ReturnType<typeof placesByUnknown>,
  next: Int32Array,
  columnIndex: Int32Array,
): void {
  const rows = test.cellUnknowns;
  const perTest = perCell(test) | 0;
  const perTrial = perCell(trial) | 0;
  const lastColumn = new Int32Array(test.size).fill(-1);
  for (let column = 0; column < trial.size; column++) {
    for (let k = start[column]; k < start[column + 1]; k++) {
      for (let i = ((places[k] / perTrial) | 0) * perTest, end = i + perTest; i < end; i++) {
        if (lastColumn[rows[i]] === column) continue;
        lastColumn[rows[i]] = column;
        const at = next[rows[i]]++;
        if (at < columnIndex.length) columnIndex[at] = column;
      }
    }
  }
}

/** Rows from `test` and columns from `trial`, with an entry wherever the two share a cell. */
export function couplingPattern(test: CellIndices, trial: CellIndices): SparsePattern {
  const [byColumn, rowStart] = [placesByUnknown(trial), new Int32Array(test.size + 1)];
  visitColumns(test, trial, byColumn, rowStart.subarray(1), new Int32Array(0));
  for (let row = 0; row < test.size; row++) rowStart[row + 1] += rowStart[row];
  const columnIndex = new Int32Array(rowStart[test.size]);
  visitColumns(test, trial, byColumn, rowStart.slice(), columnIndex);
  return { rows: test.size, columns: trial.size, rowStart, columnIndex };
}

/** Writes, for each cell, row by row, where the entries of its matrix lie in the coupling pattern. */
export function entryPlaces(
  { rowStart, columnIndex }: SparsePattern,
  test: CellIndices,
  trial: CellIndices,
  out: Int32Array,
): void {
  const rows = perCell(test) | 0;
  const columns = perCell(trial) | 0;
  const { start, places } = placesByUnknown(test);
  const entryOf = new Int32Array(trial.size);
  for (let row = 0; row < test.size; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) entryOf[columnIndex[k]] = k;
    for (let k = start[row]; k < start[row + 1]; k++) {
      const first = ((places[k] / rows) | 0) * columns;
      for (let j = 0; j < columns; j++) out[places[k] * columns + j] = entryOf[trial.cellUnknowns[first + j]];
    }
  }
}
