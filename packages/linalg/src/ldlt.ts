import { ComputationError, InputError, columnCount, expectLength, type LinearSolver } from "@fluctfem/core";
import { createArena } from "./kernels.js";
import { analyseLdlt, supernodesOf, type LdltAnalysis } from "./ldlt-analysis.js";
import { ResidentFactor } from "./resident-factor.js";
import { expectSymmetric, samePattern, type SparseMatrix } from "./sparse-matrix.js";

// A pivot this far below its original diagonal entry is rounding error.
const SINGULAR = 1e-13;

/**
 * A = L D Lᵀ by supernodes, left-looking. There is no pivoting, so A must be positive definite or
 * quasi-definite (a positive and a negative definite block on its diagonal).
 */
export class Ldlt implements LinearSolver {
  readonly name = "supernodal LDLᵀ";
  readonly size: number;
  readonly analysis: LdltAnalysis;
  private readonly arena = createArena();
  private readonly resident: ResidentFactor;
  private factored = false;

  /** Factors `matrix`. Pass an `analysis` of its pattern to skip the ordering. */
  constructor(matrix: SparseMatrix, analysis?: LdltAnalysis) {
    expectSymmetric(matrix);
    const { arena } = this;
    this.size = matrix.rows;
    this.analysis = analysis ?? analyseLdlt(matrix);
    this.resident = new ResidentFactor(arena, supernodesOf(this.analysis));
    arena.keep();
    this.factor(matrix);
  }

  /** Factors another matrix of the same pattern, in the same memory. */
  refactor(matrix: SparseMatrix): void {
    expectSymmetric(matrix);
    this.factor(matrix);
  }

  solve(rhs: Float64Array, out: Float64Array): void {
    const { arena, resident, size } = this;
    if (!this.factored)
      throw new ComputationError("the last factorisation failed, so there is no factor to solve with");
    const columns = columnCount(rhs, size);
    expectLength(out, rhs.length, "out");
    arena.rewind();
    const block = arena.put(rhs);
    resident.solve(block, columns, resident.allocateWork(columns));
    arena.get(block, out);
  }

  private factor(matrix: SparseMatrix): void {
    if (!samePattern(matrix, this.analysis.pattern)) {
      throw new InputError("the matrix does not have the analysed pattern", {
        remedy: "Analyse this matrix afresh.",
      });
    }
    this.factored = false;
    this.arena.rewind();
    this.resident.load(matrix, SINGULAR);
    this.resident.factor();
    const column = this.resident.pivots.findIndex((inverse) => inverse === 0 || !Number.isFinite(inverse));
    if (column >= 0) {
      throw new ComputationError(
        `the matrix is singular, or needs pivoting: the pivot of row ${this.analysis.order[column]} vanishes`,
      );
    }
    this.factored = true;
  }
}
