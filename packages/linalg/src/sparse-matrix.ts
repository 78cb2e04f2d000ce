import { InputError, expectLength, type DenseMatrix } from "@fluctfem/core";

/** Which entries exist, in compressed rows. Each row's column indices ascend. */
export interface SparsePattern {
  readonly rows: number;
  readonly columns: number;
  /** Row i is entries rowStart[i] up to rowStart[i + 1]. */
  readonly rowStart: Int32Array;
  readonly columnIndex: Int32Array;
}

/** A matrix in compressed rows. A symmetric one stores both triangles. */
export interface SparseMatrix extends SparsePattern {
  readonly values: Float64Array;
}

/**
 * Builds a matrix row by row. `fillRow` calls `add(column, value)` in any order; repeats are summed.
 */
export function sparseFromRows(
  rows: number,
  columns: number,
  fillRow: (row: number, add: (column: number, value: number) => void) => void,
): SparseMatrix {
  const rowStart = new Int32Array(rows + 1);
  const sums = new Float64Array(columns);
  const lastRow = new Int32Array(columns).fill(-1);
  let columnIndex = new Int32Array(4 * rows + columns);
  let values = new Float64Array(columnIndex.length);
  let [row, count] = [0, 0];
  const add = (column: number, value: number): void => {
    if (lastRow[column] === row) {
      sums[column] += value;
      return;
    }
    if (lastRow[column] === undefined) {
      throw new InputError(`row ${row} has column ${column}, but the columns are 0 to ${columns - 1}`);
    }
    lastRow[column] = row;
    sums[column] = value;
    columnIndex[count++] = column;
  };
  for (; row < rows; row++) {
    if (count + columns > values.length) {
      // The rows so far foretell the rest. Fresh memory costs far more than room that is never touched.
      const room = Math.ceil(count * Math.max(1.5, Math.min(8, (1.3 * rows) / row))) + columns;
      const [oldIndex, oldValues] = [columnIndex, values];
      (columnIndex = new Int32Array(room)).set(oldIndex.subarray(0, count));
      (values = new Float64Array(room)).set(oldValues.subarray(0, count));
    }
    fillRow(row, add);
    sortRange(columnIndex, rowStart[row], count);
    for (let k = rowStart[row]; k < count; k++) values[k] = sums[columnIndex[k]];
    rowStart[row + 1] = count;
  }
  return {
    rows,
    columns,
    rowStart,
    columnIndex: columnIndex.slice(0, count),
    values: values.slice(0, count),
  };
}

/** Rows are mostly short, and there insertion beats the built-in sort. */
function sortRange(array: Int32Array, start: number, end: number): void {
  if (end - start > 40) {
    array.subarray(start, end).sort();
    return;
  }
  for (let i = start + 1; i < end; i++) {
    const value = array[i];
    let j = i;
    for (; j > start && array[j - 1] > value; j--) array[j] = array[j - 1];
    array[j] = value;
  }
}

/** Builds a matrix from [row, column, value] entries. Repeats are summed. */
export function sparseFromEntries(
  rows: number,
  columns: number,
  entries: Iterable<readonly [number, number, number]>,
): SparseMatrix {
  const byRow = Array.from({ length: rows }, (): (readonly number[])[] => []);
  for (const entry of entries) {
    if (!byRow[entry[0]])
      throw new InputError(`an entry has row ${entry[0]}, but the rows are 0 to ${rows - 1}`);
    byRow[entry[0]].push(entry);
  }
  return sparseFromRows(rows, columns, (row, add) => byRow[row].forEach((entry) => add(entry[1], entry[2])));
}

/** Where entry (row, column) is stored, or −1. */
export function entryIndex({ rowStart, columnIndex }: SparsePattern, row: number, column: number): number {
  let low = rowStart[row];
  let high = rowStart[row + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (columnIndex[middle] < column) low = middle + 1;
    else if (columnIndex[middle] > column) high = middle - 1;
    else return middle;
  }
  return -1;
}

export function diagonal(matrix: SparseMatrix): Float64Array {
  return new Float64Array(matrix.rows).map((_, i) => matrix.values[entryIndex(matrix, i, i)] ?? 0);
}

export function toDense({ rows, columns, rowStart, columnIndex, values }: SparseMatrix): DenseMatrix {
  const dense = new Float64Array(rows * columns);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) dense[i * columns + columnIndex[k]] = values[k];
  }
  return { rows, columns, values: dense };
}

/** A x, for a single use. `sparseOperator` is the fast way to apply a matrix many times. */
export function multiplyVector(matrix: SparseMatrix, x: ArrayLike<number>): Float64Array {
  const { rows, rowStart, columnIndex, values } = matrix;
  expectLength(x, matrix.columns, "x");
  const out = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) out[i] += values[k] * x[columnIndex[k]];
  }
  return out;
}

export function samePattern(a: SparsePattern, b: SparsePattern): boolean {
  const same = (x: Int32Array, y: Int32Array): boolean =>
    x === y || (x.length === y.length && x.every((value, i) => value === y[i]));
  return a.columns === b.columns && same(a.rowStart, b.rowStart) && same(a.columnIndex, b.columnIndex);
}

export function expectSquare({ rows, columns }: { rows: number; columns: number }): void {
  if (rows !== columns) throw new InputError(`expected a square matrix, got ${rows} × ${columns}`);
}

/** Refuses a matrix that is not finite, or not symmetric to rounding. */
export function expectSymmetric(matrix: SparseMatrix): void {
  expectSquare(matrix);
  const { rows, rowStart, columnIndex, values } = matrix;
  for (let i = 0; i < rows; i++) {
    let largest = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) largest = Math.max(largest, Math.abs(values[k]));
    if (!Number.isFinite(largest)) throw new InputError(`row ${i} of the matrix is not finite`);
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const j = columnIndex[k];
      const mirror = entryIndex(matrix, j, i);
      if (mirror < 0 || Math.abs(values[k] - values[mirror]) > 1e-10 * largest) {
        const found = mirror < 0 ? "is not stored" : `is ${values[mirror]}`;
        throw new InputError(
          `expected a symmetric matrix, but entry (${i}, ${j}) is ${values[k]} and (${j}, ${i}) ${found}`,
          {
            remedy: "Store both triangles, or use bicgstab.",
          },
        );
      }
    }
  }
}
