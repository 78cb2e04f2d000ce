import type { LinearOperator } from "@fluctfem/core";
import { activeRatio, krylovSolver, type IterativeSolver, type KrylovOptions } from "./krylov-space.js";
import type { SparseMatrix } from "./sparse-matrix.js";

/** BiCGStab, preconditioned from the right, for systems that are not symmetric. */
export function bicgstab(
  operator: SparseMatrix | LinearOperator,
  options: KrylovOptions = {},
): IterativeSolver {
  return krylovSolver("BiCGStab", operator, options, (space, r, x) => {
    const [shadow, direction, image, step, stepImage] = Array.from({ length: 5 }, () => space.zeros());
    const [alpha, omega, factor, dot] = Array.from({ length: 4 }, () => space.scalars());
    space.combine(1, r, 0, shadow);
    space.combine(1, r, 0, direction);
    const residual = space.dot(r, r, space.scalars());
    const rho = residual.slice();
    const subtract = (amount: Float64Array, from: number, to: number): void => {
      amount.forEach((value, c) => (factor[c] = -value));
      space.combine(factor, from, 1, to);
    };
    return {
      residual,
      advance(active) {
        space.precondition(direction, step);
        space.multiply(step, image);
        space.dot(shadow, image, dot);
        active.forEach((on, c) => (alpha[c] = activeRatio(on, rho[c], dot[c])));
        space.combine(alpha, step, 1, x);
        subtract(alpha, image, r);

        space.precondition(r, step);
        space.multiply(step, stepImage);
        space.dot(stepImage, r, omega);
        space.dot(stepImage, stepImage, dot);
        active.forEach((on, c) => (omega[c] = activeRatio(on, omega[c], dot[c])));
        space.combine(omega, step, 1, x);
        subtract(omega, stepImage, r);

        subtract(omega, image, direction);
        space.dot(shadow, r, dot);
        active.forEach(
          (on, c) => (factor[c] = activeRatio(on, dot[c], rho[c]) * activeRatio(on, alpha[c], omega[c])),
        );
        space.combine(1, r, factor, direction);
        rho.set(dot);
        space.dot(r, r, residual);
      },
    };
  });
}
