import { InputError, type FieldEquation } from "@fluctfem/core";
import type { SparseMatrix } from "@fluctfem/linalg";
import { ImplicitStep } from "./implicit-step.js";

/**
 * The same equation, with all of its drift taken implicitly. Its own `incrementSolver` becomes the preconditioner of an
 * iteration, so a step stays stable where the true stiffness is far from that solver's K. `mass` is M, and
 * `tolerance` is relative to the step's increment: by default 1e-8, or 1e-4 with noise.
 */
export function withImplicitStep(
  equation: FieldEquation,
  {
    mass,
    tolerance = equation.noise ? 1e-4 : 1e-8,
  }: { readonly mass: SparseMatrix; readonly tolerance?: number },
): FieldEquation {
  const { size, noise, localRate, linear, autonomous } = equation;
  if (mass?.rows !== size)
    throw new InputError(`expected a sparse matrix with ${size} rows`, { place: "mass" });
  const implicit = new ImplicitStep(1, (state, time, out) => equation.drift(state.all, time, out.all));
  return {
    size,
    noise,
    localRate,
    linear,
    autonomous,
    fullyImplicit: true,
    fastestRate: equation.fastestRate?.bind(equation),
    relaxationRates: equation.relaxationRates?.bind(equation),
    drift: (state, time, out) => implicit.drift(state, time, out),
    incrementSolver: (weight) =>
      implicit.solver(weight, {
        mass,
        fields: [{ solver: equation.incrementSolver(weight) }],
        tolerance,
        interacting: true,
      }),
  };
}
