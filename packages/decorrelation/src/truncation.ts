import { bicgstab, sparseFromRows, sparseOperator, transpose, type SparseMatrix } from "@fluctfem/linalg";
import { lazily, type Actions, type Root } from "./root.js";

/** Q without its entries below `threshold`. Each row's loss goes to its diagonal, so that constants are kept. */
export function truncatedMatrix(root: Root, threshold: number): SparseMatrix {
  const { y } = root;
  return sparseFromRows(y.length, y.length, (row, add) => {
    let kept = 0;
    root.visitRow(row, 1e-3 * threshold * Math.abs(y[row]), (column, value) => {
      const entry = value / y[row];
      if (column === row || Math.abs(entry) < threshold) return;
      add(column, entry);
      kept += entry;
    });
    add(row, 1 - kept);
  });
}

/** The inverse is the truncated matrix's own, reached in a few iterations from that of the whole map. */
export function truncatedActions(matrix: SparseMatrix, whole: Actions, tolerance: number): Actions {
  const size = matrix.rows;
  return {
    apply: lazily(() => sparseOperator(matrix)),
    applyTranspose: lazily(() => sparseOperator(transpose(matrix))),
    applyInverse: lazily(() => ({
      size,
      apply: bicgstab(matrix, { tolerance, preconditioner: { size, apply: whole.applyInverse } }).solve,
    })),
  };
}
