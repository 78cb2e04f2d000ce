import { ComputationError, type LinearOperator } from "@fluctfem/core";
import { activeRatio, krylovSolver, type IterativeSolver, type KrylovOptions } from "./krylov-space.js";
import type { SparseMatrix } from "./sparse-matrix.js";

/** Preconditioned conjugate gradients, for positive definite systems. The residual's norm is √(rᵀP⁻¹r). */
export function conjugateGradients(
  operator: SparseMatrix | LinearOperator,
  options: KrylovOptions = {},
): IterativeSolver {
  return krylovSolver("conjugate gradients", operator, options, (space, r, x) => {
    const [direction, work] = [space.zeros(), space.zeros()];
    const [factor, next] = [space.scalars(), space.scalars()];
    space.precondition(r, direction);
    const residual = space.dot(r, direction, space.scalars());
    return {
      residual,
      advance(active) {
        space.multiply(direction, work);
        space.dot(direction, work, next);
        for (let c = 0; c < active.length; c++) {
          if (active[c] && next[c] <= 0)
            throw new ComputationError("conjugate gradients met a matrix that is not positive definite");
          factor[c] = activeRatio(active[c], residual[c], next[c]);
        }
        space.combine(factor, direction, 1, x);
        for (let c = 0; c < active.length; c++) factor[c] = -factor[c];
        space.combine(factor, work, 1, r);
        space.precondition(r, work);
        space.dot(r, work, next);
        for (let c = 0; c < active.length; c++) factor[c] = activeRatio(active[c], next[c], residual[c]);
        space.combine(1, work, factor, direction);
        residual.set(next);
      },
    };
  });
}
