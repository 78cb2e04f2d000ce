import { dot } from "@fluctfem/assembly";
import { notDefinite } from "./hierarchy.js";

/** The noise-free cycle x ← G x = x − B A x. */
export interface Iteration {
  /** A x */
  multiply(x: Float64Array): Float64Array;
  /** B r */
  precondition(r: Float64Array): Float64Array;
}

/** A step of conjugate gradients: its coefficients, and r · B r before it. */
type Step = Record<"alpha" | "beta" | "size", number>;

// Enough to resolve contractions up to about 0.9995.
const MOST_STEPS = 300;
// A run this short may have missed a mode that its start hardly held, so others follow from its best vector.
const FEW_STEPS = 40;
const RUNS = 5;

/** Conjugate gradients for A x, stopped before rounding brings out any null space. It keeps its first few B r. */
function conjugateSteps(
  { multiply, precondition }: Iteration,
  x: Float64Array,
): { steps: Step[]; basis: Float64Array[] } {
  const r = multiply(x);
  let z = precondition(r);
  let size = dot(r, z);
  if (!Number.isFinite(size)) throw notDefinite();
  const steps: Step[] = [];
  const basis: Float64Array[] = [];
  const p = z.slice();
  for (const floor = 1e-20 * size; size > floor && steps.length < MOST_STEPS;) {
    if (steps.length < FEW_STEPS) basis.push(z);
    const product = multiply(p);
    const alpha = size / dot(p, product);
    if (!(alpha > 0)) throw notDefinite();
    for (let i = 0; i < r.length; i++) r[i] -= alpha * product[i];
    z = precondition(r);
    const beta = dot(r, z) / size;
    for (let i = 0; i < p.length; i++) p[i] = z[i] + beta * p[i];
    steps.push({ alpha, beta, size });
    size *= beta;
  }
  return { steps, basis };
}

/** The residual polynomials at λ. They are all positive if and only if λ is below every Ritz value. */
function residualsAt(steps: readonly Step[], lambda: number): number[] {
  const residuals = [1];
  let direction = 1;
  steps.forEach(({ alpha, beta }, k) => {
    residuals.push(residuals[k] - alpha * lambda * direction);
    direction = residuals[k + 1] + beta * direction;
  });
  return residuals;
}

/** The norm of G in A's energy, 1 − λ_min(BA), by Lanczos' method. It approaches the norm from below. */
export function measureContraction(iteration: Iteration, start: Float64Array): number {
  let smallest = 1;
  for (let run = 0, x = start; run < RUNS; run++) {
    const { steps, basis } = conjugateSteps(iteration, x);
    let lambda = 0;
    for (let step = 0.5; step > Number.EPSILON; step /= 2)
      if (residualsAt(steps, lambda + step).every((value) => value > 0)) lambda += step;
    smallest = Math.min(smallest, lambda);
    if (steps.length < 2 || steps.length > FEW_STEPS) break;
    const residuals = residualsAt(steps, lambda);
    x = new Float64Array(x.length);
    for (let k = 0; k < basis.length; k++) {
      const share = (residuals[k] * steps[0].size) / steps[k].size;
      for (let i = 0; i < x.length; i++) x[i] += share * basis[k][i];
    }
  }
  return 1 - smallest;
}
