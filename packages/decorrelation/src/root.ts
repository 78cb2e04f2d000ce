import { InputError, columnCount, type LinearOperator, type TensorBackend } from "@fluctfem/core";
import {
  chebyshevOperators,
  chebyshevSeries,
  denseOperator,
  matrixFunction,
  symmetricEigen,
  toDense,
  transposeDense,
  type SparseMatrix,
} from "@fluctfem/linalg";
import { polynomialRows, type RowVisitor } from "./polynomial-rows.js";

/** M = S A S, for a diagonal S. Then R = A^½ S has RᵀR = M. */
export interface ScaledMass {
  /** Builds A, which is too large to keep for nothing. */
  readonly a: () => SparseMatrix;
  readonly s: Float64Array;
  /** Encloses the eigenvalues of A. */
  readonly bounds: readonly [number, number];
}

export type Action = LinearOperator["apply"];

export interface Actions {
  readonly apply: Action;
  readonly applyTranspose: Action;
  readonly applyInverse: Action;
}

/** One way of holding R. */
export interface Root {
  readonly form: string;
  /** How many products with M one application takes; none for a dense root. */
  readonly products: number;
  /** y = R·1 */
  readonly y: Float64Array;
  /** diag(1/divisors) R */
  over(divisors: Float64Array): Actions;
  /** Visits the entries in a row of R, or at least those above `negligible`. */
  visitRow(row: number, negligible: number, visit: RowVisitor): void;
}

/** Builds an operator at its first use. */
export function lazily(build: () => LinearOperator): Action {
  let operator: LinearOperator | undefined;
  return (block, out) => (operator ??= build()).apply(block, out);
}

/** For an operator that keeps constants: it sees fluctuations only, so float32 loses nothing to the mean. */
function aboutTheMean(operator: LinearOperator): LinearOperator {
  const { size } = operator;
  let [centred, means] = [new Float64Array(0), new Float64Array(0)];
  return {
    size,
    apply(block, out) {
      const columns = columnCount(block, size);
      if (means.length !== columns)
        [centred, means] = [new Float64Array(block.length), new Float64Array(columns)];
      means.fill(0);
      for (let k = 0; k < block.length; k += columns)
        for (let c = 0; c < columns; c++) means[c] += block[k + c] / size;
      for (let k = 0; k < block.length; k += columns)
        for (let c = 0; c < columns; c++) centred[k + c] = block[k + c] - means[c];
      operator.apply(centred, out);
      for (let k = 0; k < block.length; k += columns)
        for (let c = 0; c < columns; c++) out[k + c] += means[c];
    },
  };
}

// A backend is chosen for batches this wide; a lone field goes through float64.
const BATCH = 120;

export function denseRoot({ a, s }: ScaledMass, tensor: TensorBackend): Root {
  const n = s.length;
  const eigen = symmetricEigen(toDense(a()));
  const { values } = matrixFunction(eigen, Math.sqrt);
  const entries = (
    entry: (i: number, j: number, k: number) => number,
  ): { rows: number; columns: number; values: Float64Array } => ({
    rows: n,
    columns: n,
    values: values.map((_, k) => entry(Math.floor(k / n), k % n, k)),
  });
  const y = s.map((_, i) => s.reduce((sum, scale, j) => sum + values[i * n + j] * scale, 0));
  return {
    form: "dense",
    products: 0,
    y,
    over(divisors) {
      const matrix = entries((i, j, k) => (values[k] * s[j]) / divisors[i]);
      const exact = lazily(() => denseOperator(matrix));
      const batched = divisors === y ? lazily(() => aboutTheMean(tensor.multiplier(matrix, BATCH))) : exact;
      return {
        apply: (block, out) => (2 * block.length >= BATCH * n ? batched : exact)(block, out),
        applyTranspose: lazily(() => denseOperator(transposeDense(matrix))),
        applyInverse: lazily(() => {
          const inverse = matrixFunction(eigen, (value) => 1 / Math.sqrt(value)).values;
          return denseOperator(entries((i, j, k) => (inverse[k] * divisors[j]) / s[i]));
        }),
      };
    },
    visitRow: (row, _negligible, visit) => s.forEach((scale, j) => visit(j, values[row * n + j] * scale)),
  };
}

// Past this condition number the polynomial's degree runs into the thousands.
const MAX_CONDITION = 4e5;

export function polynomialRoot({ a, s, bounds }: ScaledMass, tolerance: number): Root {
  if (bounds[1] / bounds[0] > MAX_CONDITION) {
    throw new InputError("the cells differ too much in size to take this root as a polynomial", {
      place: "root",
      remedy: "Use the scaled root.",
    });
  }
  const series = chebyshevSeries(Math.sqrt, bounds, tolerance);
  const { operator } = chebyshevOperators(a(), bounds);
  const y = new Float64Array(s.length);
  operator(series.coefficients).apply(s, y);
  let rows: ReturnType<typeof polynomialRows> | undefined;
  return {
    form: `matrix-free, degree ${series.coefficients.length - 1}`,
    products: series.coefficients.length,
    y,
    over(divisors) {
      const reciprocal = (x: Float64Array): Float64Array => x.map((value) => 1 / value);
      return {
        apply: lazily(() => operator(series.coefficients, { before: s, after: reciprocal(divisors) })),
        applyTranspose: lazily(() =>
          operator(series.coefficients, { before: reciprocal(divisors), after: s }),
        ),
        applyInverse: lazily(() => {
          const { coefficients } = chebyshevSeries((x) => 1 / Math.sqrt(x), bounds, tolerance);
          return operator(coefficients, { before: divisors, after: reciprocal(s) });
        }),
      };
    },
    visitRow(row, negligible, visit) {
      (rows ??= polynomialRows(a(), series))(row, negligible / s[row], (j, value) => visit(j, value * s[j]));
    },
  };
}
