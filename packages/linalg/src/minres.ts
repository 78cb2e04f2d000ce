import type { LinearOperator } from "@fluctfem/core";
import {
  activeRatio,
  krylovSolver,
  type IterativeSolver,
  type KrylovIteration,
  type KrylovOptions,
  type KrylovSpace,
} from "./krylov-space.js";
import type { SparseMatrix } from "./sparse-matrix.js";

/** MINRES, for symmetric indefinite systems. The preconditioner must be positive definite. */
export function minres(
  operator: SparseMatrix | LinearOperator,
  options: KrylovOptions = {},
): IterativeSolver {
  return krylovSolver("MINRES", operator, options, minresIteration);
}

/** Starts from x = 0, and overwrites `rhs`. */
export function minresIteration(space: KrylovSpace, rhs: number, x: number): KrylovIteration {
  // Lanczos vectors v, of norm β, with z = P⁻¹v; and the search directions w.
  let [v, oldV, z, nextZ, w, oldW] = [rhs, ...Array.from({ length: 5 }, () => space.zeros())];
  const [alpha, a, b, c, square, sin, oldSin] = Array.from({ length: 7 }, () => space.scalars());
  const [cos, oldCos, oldBeta] = Array.from({ length: 3 }, () => space.scalars(1));
  space.precondition(v, z);
  const residual = space.dot(v, z, space.scalars());
  const beta = residual.map(Math.sqrt);
  const eta = beta.slice();
  return {
    residual,
    advance(active) {
      active.forEach((on, k) => (a[k] = activeRatio(on, 1, beta[k])));
      space.combine(0, z, a, z);
      space.multiply(z, nextZ);
      space.dot(z, nextZ, alpha);
      active.forEach((on, k) => {
        a[k] = activeRatio(on, -beta[k], oldBeta[k]);
        b[k] = activeRatio(on, -alpha[k], beta[k]);
      });
      space.combine(1, nextZ, a, oldV);
      space.combine(b, v, 1, oldV);
      [v, oldV] = [oldV, v];
      space.precondition(v, nextZ);
      space.dot(v, nextZ, square);
      active.forEach((on, k) => {
        // The two earlier Givens rotations act on the new column of the tridiagonal matrix, then a new one.
        const nextBeta = Math.sqrt(Math.abs(square[k]));
        const pivot = cos[k] * alpha[k] - oldCos[k] * sin[k] * beta[k];
        a[k] = activeRatio(on, 1, Math.hypot(pivot, nextBeta));
        b[k] = -a[k] * oldSin[k] * beta[k];
        c[k] = -a[k] * (sin[k] * alpha[k] + oldCos[k] * cos[k] * beta[k]);
        [oldCos[k], oldSin[k], oldBeta[k]] = [cos[k], sin[k], beta[k]];
        [cos[k], sin[k], beta[k]] = [pivot * a[k], nextBeta * a[k], nextBeta];
      });
      space.combine(a, z, b, oldW);
      space.combine(c, w, 1, oldW);
      [w, oldW, z, nextZ] = [oldW, w, nextZ, z];
      eta.forEach((value, k) => {
        a[k] = cos[k] * value;
        eta[k] = -sin[k] * value;
        residual[k] = eta[k] ** 2;
      });
      space.combine(a, w, 1, x);
    },
  };
}
