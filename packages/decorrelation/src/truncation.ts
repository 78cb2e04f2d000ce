import { bicgstab, sparseFromRows, sparseOperator, transpose, type SparseMatrix } from "@fluctfem/linalg";
import { lazily, type Action, type Actions, type Root } from "./root.js";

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

// Multiplying out is worth about this many operations of set-up.
const MOST_SETUP = 3e8;

/** On a line, or a small mesh, the whole polynomial has fewer entries than its recurrence reads. Then, that. */
export function multipliedOut(root: Root, mass: SparseMatrix, tolerance: number): Action | undefined {
  const threshold = tolerance / 10;
  const middle = mass.rows >> 1;
  const reads = root.products * (mass.values.length / mass.rows + 3);
  if (!reads || mass.rows * reads * Math.min(mass.rows, root.products) > MOST_SETUP) return undefined;
  let entries = 0;
  root.visitRow(middle, threshold * Math.abs(root.y[middle]), () => entries++);
  if (entries > 0.7 * reads || mass.rows * reads * entries > MOST_SETUP) return undefined;
  return lazily(() => sparseOperator(truncatedMatrix(root, threshold)));
}
