import { InputError } from "@fluctfem/core";
import {
  expectSquare,
  samePattern,
  sparseFromRows,
  type SparseMatrix,
  type SparsePattern,
} from "./sparse-matrix.js";

function addRow(
  matrix: SparseMatrix,
  row: number,
  factor: number,
  offset: number,
  add: (column: number, value: number) => void,
): void {
  for (let k = matrix.rowStart[row]; k < matrix.rowStart[row + 1]; k++) {
    add(offset + matrix.columnIndex[k], factor * matrix.values[k]);
  }
}

function expectShape(matrix: SparsePattern, rows: number, columns: number): void {
  if (matrix.rows !== rows || matrix.columns !== columns) {
    throw new InputError(`expected a ${rows} × ${columns} matrix, got ${matrix.rows} × ${matrix.columns}`);
  }
}

/** Σ factor · matrix. Matrices of one pattern share it with the result. */
export function linearCombination(...terms: readonly (readonly [number, SparseMatrix])[]): SparseMatrix {
  const first = terms[0][1];
  for (const [, matrix] of terms) expectShape(matrix, first.rows, first.columns);
  if (!terms.every(([, matrix]) => samePattern(matrix, first))) {
    return sparseFromRows(first.rows, first.columns, (row, add) => {
      for (const [factor, matrix] of terms) addRow(matrix, row, factor, 0, add);
    });
  }
  const values = new Float64Array(first.values.length);
  for (const [factor, matrix] of terms) {
    for (let k = 0; k < values.length; k++) values[k] += factor * matrix.values[k];
  }
  return { ...first, values };
}

export function transpose({ rows, columns, rowStart, columnIndex, values }: SparseMatrix): SparseMatrix {
  const start = new Int32Array(columns + 1);
  for (const column of columnIndex) start[column + 1]++;
  for (let j = 0; j < columns; j++) start[j + 1] += start[j];
  const next = start.slice();
  const index = new Int32Array(values.length);
  const moved = new Float64Array(values.length);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      const to = next[columnIndex[k]]++;
      index[to] = i;
      moved[to] = values[k];
    }
  }
  return { rows: columns, columns: rows, rowStart: start, columnIndex: index, values: moved };
}

/** A B */
export function multiplySparse(a: SparseMatrix, b: SparseMatrix): SparseMatrix {
  expectShape(b, a.columns, b.columns);
  return sparseFromRows(a.rows, b.columns, (row, add) => {
    for (let k = a.rowStart[row]; k < a.rowStart[row + 1]; k++)
      addRow(b, a.columnIndex[k], a.values[k], 0, add);
  });
}

/** The matrix with these rows of blocks. */
export function blockMatrix(blocks: readonly (readonly SparseMatrix[])[]): SparseMatrix {
  const offsets = (sizes: number[]): number[] =>
    sizes.reduce((sums, size, i) => [...sums, sums[i] + size], [0]);
  const top = offsets(blocks.map((row) => row[0].rows));
  const left = offsets(blocks[0].map((block) => block.columns));
  blocks.forEach((row, i) =>
    row.forEach((block, j) => expectShape(block, top[i + 1] - top[i], left[j + 1] - left[j])),
  );
  let band = 0;
  return sparseFromRows(top[blocks.length], left[blocks[0].length], (row, add) => {
    while (row >= top[band + 1]) band++;
    blocks[band].forEach((block, j) => addRow(block, row - top[band], 1, left[j], add));
  });
}

/** Labels each row of a symmetric pattern with its connected piece, counting from 0. */
export function connectedComponents(pattern: SparsePattern): { count: number; labels: Int32Array } {
  expectSquare(pattern);
  const { rows, rowStart, columnIndex } = pattern;
  const labels = new Int32Array(rows).fill(-1);
  const stack = new Int32Array(rows);
  let count = 0;
  for (let seed = 0; seed < rows; seed++) {
    if (labels[seed] >= 0) continue;
    labels[seed] = count;
    stack[0] = seed;
    for (let height = 1; height > 0;) {
      const i = stack[--height];
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
        if (labels[columnIndex[k]] < 0) labels[(stack[height++] = columnIndex[k])] = count;
      }
    }
    count++;
  }
  return { count, labels };
}

/** The matrix with these rows and columns zero but for the diagonal: fixed unknowns, kept in place. */
export function isolateRows(matrix: SparseMatrix, rows: ArrayLike<number>): SparseMatrix {
  if (rows.length === 0) return matrix;
  const { rowStart, columnIndex } = matrix;
  const isolated = new Uint8Array(matrix.rows);
  for (let k = 0; k < rows.length; k++) isolated[rows[k]] = 1;
  const values = matrix.values.slice();
  for (let i = 0; i < matrix.rows; i++) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (columnIndex[k] !== i && (isolated[i] || isolated[columnIndex[k]])) values[k] = 0;
    }
  }
  return { ...matrix, values };
}
