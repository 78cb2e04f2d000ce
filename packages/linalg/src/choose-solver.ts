import { ComputationError, InputError, type LinearSolver } from "@fluctfem/core";
import { conjugateGradients } from "./conjugate-gradients.js";
import { cyclicReduction } from "./cyclic-reduction.js";
import { analyseWithin } from "./ldlt-analysis.js";
import { Ldlt } from "./ldlt.js";
import type { KrylovOptions } from "./krylov-space.js";
import { minres } from "./minres.js";
import { multigrid } from "./multigrid/multigrid.js";
import { diagonal, type SparseMatrix } from "./sparse-matrix.js";

export interface SolverOptions {
  /** `auto` (the default) weighs the factor's size and cost against a trial iterative solve. */
  readonly method?: "auto" | "direct" | "iterative";
  /** For an iterative solve. Default 1e-10. */
  readonly tolerance?: number;
  /** How many solves will share the cost of factoring. Default: many. */
  readonly solves?: number;
}

// Below this size a factor always wins.
const ALWAYS_DIRECT = 5000;
// 1 GB of factor, which leaves room for the rest of a million-unknown problem within 4 GB.
const AUTO_ENTRIES = 1.25e8;
// What fits in one WebAssembly memory.
const MAX_ENTRIES = 4.5e8;
// Factoring does about this many operations in the time that a solve takes to read one entry.
const OPERATIONS_PER_READ = 8;
// A multigrid cycle makes an iteration about this many times dearer.
const CYCLE_COST = 4;
// Multigrid takes about 20 iterations, so it repays itself where the diagonal alone would take more than this.
const DIAGONAL_ITERATIONS = 20 * CYCLE_COST;

/** An iterative solver, unless a trial solve takes more than `budget` iterations' work. */
function iterativeWithin(
  matrix: SparseMatrix,
  tolerance: number | undefined,
  budget: number,
): LinearSolver | undefined {
  const method = diagonal(matrix).every((entry) => entry > 0) ? conjugateGradients : minres;
  const trial = (maxIterations: number, options: KrylovOptions): LinearSolver | undefined => {
    if (maxIterations === Infinity) return method(matrix, options);
    // The limit is lifted after the trial, since a second solver would hold a second copy of the matrix.
    const limited = { ...options, maxIterations: Math.floor(maxIterations) as number | undefined };
    const solver = method(matrix, limited);
    // The golden ratio's multiples hold every wavelength, as noise does.
    const probe = new Float64Array(matrix.rows).map((_, i) => ((i * i * 0.6180339887498949) % 1) - 0.5);
    try {
      solver.solve(probe, probe);
    } catch (error) {
      if (error instanceof ComputationError) return undefined;
      throw error;
    }
    limited.maxIterations = undefined;
    return solver;
  };
  if (method === minres || budget <= DIAGONAL_ITERATIONS) return trial(budget, { tolerance });
  return (
    trial(DIAGONAL_ITERATIONS, { tolerance }) ??
    trial(budget / CYCLE_COST, { tolerance, preconditioner: multigrid(matrix) })
  );
}

/**
 * A solver for a symmetric matrix that is positive definite or quasi-definite. The choice follows from the
 * matrix and the options alone, never from a clock, so that runs repeat.
 */
export function symmetricSolver(matrix: SparseMatrix, options: SolverOptions = {}): LinearSolver {
  const { method = "auto", tolerance, solves = Infinity } = options;
  const thin = method === "iterative" ? undefined : cyclicReduction(matrix);
  if (thin) return thin;
  if (method !== "iterative" && matrix.rows <= ALWAYS_DIRECT) return new Ldlt(matrix);

  const analysis =
    method === "iterative"
      ? undefined
      : analyseWithin(matrix, method === "direct" ? MAX_ENTRIES : AUTO_ENTRIES);
  if (method === "direct") {
    if (analysis) return new Ldlt(matrix, analysis);
    throw new InputError(`the factor of ${matrix.rows} unknowns would not fit in 4 GiB`, {
      place: "method",
      remedy: "Use auto or iterative.",
    });
  }
  const directReads = analysis
    ? 2 * analysis.entries + analysis.operations / OPERATIONS_PER_READ / solves
    : Infinity;
  const budget = directReads / (1.5 * matrix.values.length + 8 * matrix.rows);
  return iterativeWithin(matrix, tolerance, budget) ?? new Ldlt(matrix, analysis);
}
