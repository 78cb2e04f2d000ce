import { linearCombination, symmetricSolver } from "@fluctfem/linalg";
import type { Discretisation } from "./discretisation.js";
import { isExact, type Dissipation } from "./dissipation.js";

/** The flux −D∇u. */
export function secondOrder(parts: Discretisation): Dissipation {
  const { mass, stiffness, solverOptions } = parts;
  return {
    apply: parts.relax.apply,
    solver(weight) {
      const solver = symmetricSolver(
        parts.free(linearCombination([1, mass], [weight, stiffness])),
        solverOptions,
      );
      return { name: solver.name, exact: isExact(solver), solve: (load, out) => solver.solve(load, out) };
    },
    rates: (efforts) => parts.eigenvalues(stiffness, efforts),
  };
}
