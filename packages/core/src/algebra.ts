/*
 * Every seam passes vectors in blocks. A block of C columns is one Float64Array, interleaved: entry i of
 * column c is block[i * C + c]. C follows from the length, so a plain vector is a block of one column.
 */

export interface LinearOperator {
  /** The length of one input column. */
  readonly size: number;
  /** Overwrites `out` with the operator times each column of `block`. The two must not overlap. */
  apply(block: Float64Array, out: Float64Array): void;
}

export interface LinearSolver {
  readonly size: number;
  /** Which method this is, for the record. */
  readonly name: string;
  /** Overwrites `out` with the solution for each column of `rhs`. They may be the same array. */
  solve(rhs: Float64Array, out: Float64Array): void;
}

/** A row-major dense matrix. */
export interface DenseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** Batched dense algebra. A backend may round to float32, so give it fluctuations, never the state. */
export interface TensorBackend {
  /** Multiplication by `matrix`, to be applied to blocks of about `batch` columns. */
  multiplier(matrix: DenseMatrix, batch: number): LinearOperator;
  /** Overwrites `out` with X Xᵀ, for the matrix X whose columns are samples. */
  gram(samples: DenseMatrix, out: Float64Array): void;
  /** What has run so far and, after a fallback, why. */
  describe(): string;
}

/** A map Q to values that fluctuate independently, each as the density in a volume of its own would. */
export interface DecorrelationMap extends LinearOperator {
  /** Those volumes. A fixed unknown has none, and passes through unchanged. */
  readonly volumes: Float64Array;
  /** The root and the form, for the record. */
  readonly description: string;
  applyTranspose(block: Float64Array, out: Float64Array): void;
  applyInverse(block: Float64Array, out: Float64Array): void;
}
