import { stiffnessMatrix } from "@fluctfem/assembly";
import { bicgstab, blockMatrix, linearCombination, sparseOperator, symmetricSolver } from "@fluctfem/linalg";
import type { Discretisation } from "./discretisation.js";
import { clearRows, isExact, workArrays, type Dissipation, type DissipationSolver } from "./dissipation.js";

/** For the mobility Du: the mean density u₀, and the largest initial density over it. */
export interface VaryingMobility {
  readonly meanDensity: number;
  readonly peakRatio: number;
}

/**
 * The flux −D(∇u + m ℓ²∇w) with w = −∇²u, in mixed form: M w = L u for the plain Laplacian L. The mobility m
 * is 1, or u/u₀ where the noise is nonlinear. At a wall ∇u·n = 0; at a reservoir w = 0.
 */
export function fourthOrder(parts: Discretisation, length: number, mobility?: VaryingMobility): Dissipation {
  const { space, mass, stiffness, gradient, relax, diffusivity, fixed, solverOptions } = parts;
  const { size } = space;
  const square = length * length;
  const laplacian =
    typeof diffusivity === "number"
      ? linearCombination([1 / diffusivity, stiffness])
      : stiffnessMatrix(space);
  const bend = sparseOperator(laplacian, { zeroRowSums: true, factor: square });
  const massSolver = symmetricSolver(parts.free(mass), solverOptions);
  const [curvatures, fluxes, pairs] = [workArrays(), workArrays(), workArrays()];

  const apply: Dissipation["apply"] = (x, out, state) => {
    const [w, flux] = [curvatures(x.length), fluxes(x.length)];
    bend.apply(x, w);
    clearRows(w, size, fixed);
    massSolver.solve(w, w);
    if (mobility) gradient.applyWithDensity(w, flux, -1 / mobility.meanDensity, state);
    else relax.apply(w, flux);
    relax.apply(x, out);
    for (let i = 0; i < out.length; i++) out[i] += flux[i];
  };

  /** With H = M + ℓ²L and M η = H x, the step M x + weight · K η = load is symmetric and quasi-definite. */
  const constantMobility = (weight: number): DissipationSolver => {
    const [energy, coupling, damping] = [
      linearCombination([1, mass], [square, laplacian]),
      linearCombination([-1, mass]),
      linearCombination([-weight, stiffness]),
    ].map((matrix) => parts.free(matrix));
    const solver = symmetricSolver(
      blockMatrix([
        [energy, coupling],
        [coupling, damping],
      ]),
      solverOptions,
    );
    return {
      name: solver.name,
      exact: isExact(solver),
      solve(load, out) {
        const pair = pairs(2 * load.length).fill(0);
        for (let i = 0; i < load.length; i++) pair[load.length + i] = -load[i];
        solver.solve(pair, pair);
        out.set(pair.subarray(0, load.length));
      },
    };
  };

  /** Leaving m − 1 explicit would make short waves grow wherever m > 1, so it is iterated on. */
  const varyingMobility = (weight: number): DissipationSolver => {
    const constant = constantMobility(weight);
    const massOperator = sparseOperator(mass);
    const stiffParts = workArrays();
    let density: Float64Array;
    const system = (x: Float64Array, out: Float64Array): void => {
      const stiff = stiffParts(x.length);
      apply(x, stiff, density);
      massOperator.apply(x, out);
      for (let i = 0; i < out.length; i++) out[i] -= weight * stiff[i];
      clearRows(out, size, fixed);
    };
    const preconditioner = {
      size,
      apply: (x: Float64Array, out: Float64Array): void => constant.solve(x, out, density),
    };
    const solver = bicgstab(
      { size, apply: system },
      { tolerance: solverOptions.tolerance ?? 1e-8, preconditioner },
    );
    return {
      name: `${solver.name} over ${constant.name}`,
      exact: false,
      solve(load, out, state) {
        density = state;
        solver.solve(load, out);
      },
    };
  };

  return {
    apply,
    frozenSolver: constantMobility,
    solver(weight) {
      if (weight > 0) return mobility ? varyingMobility(weight) : constantMobility(weight);
      return {
        name: massSolver.name,
        exact: isExact(massSolver),
        solve: (load, out) => massSolver.solve(load, out),
      };
    },
    rates(efforts) {
      const rates = parts.eigenvalues(stiffness, efforts);
      // k² for each mode. With a varying D the two spectra have different modes, and their product is a bound.
      const squares =
        typeof diffusivity === "number"
          ? { smallest: rates.smallest / diffusivity, largest: rates.largest / diffusivity }
          : parts.eigenvalues(laplacian, efforts);
      return {
        smallest: rates.smallest * (1 + square * squares.smallest),
        largest: rates.largest * (1 + square * squares.largest * (mobility?.peakRatio ?? 1)),
      };
    },
  };
}
