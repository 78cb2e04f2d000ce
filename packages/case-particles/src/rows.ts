import type { DenseMatrix } from "@fluctfem/core";

export function rowsOf({ rows, columns, values }: DenseMatrix, factor = 1): number[][] {
  return Array.from({ length: rows }, (_, i) =>
    Array.from(values.subarray(i * columns, (i + 1) * columns), (x) => factor * x),
  );
}
