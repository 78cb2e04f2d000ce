import { ComputationError } from "@fluctfem/core";
import { diagonal, multiplySparse, sparseFromRows, transpose, type SparseMatrix } from "@fluctfem/linalg";
import { mapEntries } from "./resident.js";

// A direction with less than this share of its diagonal's energy is a null vector, and is left out. Leaving out a
// true one could slow the chain, but not change its law.
const NULL_ENERGY = 1e-9;
// Rounding cannot make an energy this negative.
const NEGATIVE_ENERGY = -1e-5;

export const notDefinite = (): ComputationError =>
  new ComputationError("the matrix is not positive definite, so no normal law has it as its precision");

/** A level whose unknowns are scaled to give its matrix a unit diagonal. */
export interface UnitLevel {
  readonly matrix: SparseMatrix;
  readonly prolongation?: SparseMatrix;
}

/** The sum of each component's own matrix: a multiple of the Laplacian, if the matrix is a viscous or elastic one. */
export function componentTrace(
  { rows, rowStart, columnIndex, values }: SparseMatrix,
  components: number,
): SparseMatrix {
  return sparseFromRows(rows / components, rows / components, (node, add) => {
    for (let a = 0, i = node * components; a < components; a++, i++) {
      for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
        if (columnIndex[k] % components === a) add((columnIndex[k] - a) / components, values[k]);
    }
  });
}

/** The same matrix for each of some interleaved components. */
export function forEachComponent(
  { rows, columns, rowStart, columnIndex, values }: SparseMatrix,
  components: number,
): SparseMatrix {
  return sparseFromRows(rows * components, columns * components, (row, add) => {
    const node = Math.floor(row / components);
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++)
      add(columnIndex[k] * components + (row % components), values[k]);
  });
}

/** Galerkin levels, where `roots` is the root of the matrix's diagonal. */
export function unitLevels(
  matrix: SparseMatrix,
  roots: Float64Array,
  [prolongation, ...rest]: readonly SparseMatrix[],
): UnitLevel[] {
  const unit = mapEntries(matrix, (value, i, j) =>
    roots[i] && roots[j] ? value / (roots[i] * roots[j]) : 0,
  );
  if (!prolongation) return [{ matrix: unit }];
  const spread = mapEntries(prolongation, (value, i) => value * roots[i]);
  const coarse = multiplySparse(transpose(spread), multiplySparse(unit, spread));
  const norms = new Float64Array(coarse.rows);
  spread.columnIndex.forEach((j, k) => (norms[j] += spread.values[k] ** 2));
  const next = diagonal(coarse).map((energy, j) => rootOfEnergy(energy, norms[j]));
  return [
    { matrix: unit, prolongation: mapEntries(spread, (value, _, j) => next[j] && value / next[j]) },
    ...unitLevels(coarse, next, rest),
  ];
}

function rootOfEnergy(energy: number, scale: number): number {
  if (!(energy >= NEGATIVE_ENERGY * scale)) throw notDefinite();
  return energy > NULL_ENERGY * scale ? Math.sqrt(energy) : 0;
}

/** Cholesky's factor of a small unit level: what is below its diagonal, and the diagonal's inverse, 0 where singular. */
export function semidefiniteFactor({ rows, rowStart, columnIndex, values }: SparseMatrix): {
  lower: SparseMatrix;
  inverse: Float64Array;
} {
  const dense: Float64Array[] = [];
  const inverse = new Float64Array(rows);
  const lower = sparseFromRows(rows, rows, (i, add) => {
    const row = (dense[i] = new Float64Array(i + 1));
    for (let k = rowStart[i]; k < rowStart[i + 1] && columnIndex[k] <= i; k++)
      row[columnIndex[k]] = values[k];
    for (let j = 0; j <= i; j++) {
      for (let k = 0; k < j; k++) row[j] -= row[k] * dense[j][k];
      if (j < i && (row[j] *= inverse[j]) !== 0) add(j, row[j]);
    }
    const root = rootOfEnergy(row[i], 1);
    inverse[i] = root && 1 / root;
  });
  return { lower, inverse };
}
