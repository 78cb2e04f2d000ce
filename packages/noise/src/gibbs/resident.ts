import type { SparseMatrix } from "@fluctfem/linalg";
import type { Arena } from "@fluctfem/linalg/arena";

export type SamplerArena = Arena<Record<"sweep" | "addDifference", (...args: number[]) => void>>;

/** The entries for which `entry` gives something other than zero, with the values that it gives. */
export function mapEntries(
  { rows, columns, rowStart, columnIndex, values }: SparseMatrix,
  entry: (value: number, row: number, column: number) => number,
): SparseMatrix {
  const [start, index] = [new Int32Array(rows + 1), new Int32Array(values.length)];
  const mapped = new Float64Array(values.length);
  let count = 0;
  for (let i = 0; i < rows; start[++i] = count) {
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      mapped[count] = entry(values[k], i, columnIndex[k]);
      if (mapped[count] !== 0) index[count++] = columnIndex[k];
    }
  }
  return {
    rows,
    columns,
    rowStart: start,
    columnIndex: index.subarray(0, count),
    values: mapped.subarray(0, count),
  };
}

export const negated = (matrix: SparseMatrix): SparseMatrix => ({
  ...matrix,
  values: matrix.values.map((value) => -value),
});

/** A matrix M and row scales s in an arena. Blocks are given by address, and b = 0 stands for zeros. */
export class ResidentRows {
  private readonly rows: number;
  private readonly start: number;
  private readonly index: number;
  private readonly value: number;
  private readonly scale: number;

  constructor(
    private readonly arena: SamplerArena,
    matrix: SparseMatrix,
    scale?: Float64Array,
  ) {
    this.rows = matrix.rows;
    this.start = arena.put(matrix.rowStart);
    this.index = arena.put(matrix.columnIndex);
    this.value = arena.put(matrix.values);
    this.scale = scale ? arena.put(scale) : 0;
  }

  /** y = s (b − M x), row by row. With y = x and a strictly triangular M, that is substitution. */
  set(y: number, b: number, x: number, columns: number, backwards = false): void {
    const { rows, start, index, value, scale } = this;
    this.arena.kernels.sweep(rows, start, start + 4, index, value, scale, b, x, y, columns, +backwards, 0);
  }

  /** y += s (b − M x) */
  add(y: number, b: number, x: number, columns: number): void {
    const { rows, start, index, value, scale } = this;
    this.arena.kernels.sweep(rows, start, start + 4, index, value, scale, b, x, y, columns, 0, 1);
  }
}
