import {
  ComputationError,
  InputError,
  columnCount,
  type FieldEquation,
  type FieldScheme,
  type Stepper,
} from "@fluctfem/core";

// The fastest rate is estimated from below, and a step at the limit itself gives an infinite variance.
const MARGIN = 0.999;

/** x = a x + b y */
function combine(a: number, x: Float64Array, b: number, y: Float64Array): void {
  for (let i = 0, n = x.length; i < n; i++) x[i] = a * x[i] + b * y[i];
}

/** state += increment, and whether all of it is still finite. */
function addChecked(state: Float64Array, increment: Float64Array): boolean {
  let sum = 0;
  for (let i = 0, n = state.length; i < n; i++) sum += state[i] += increment[i];
  return Number.isFinite(sum);
}

function thetaStepper(theta: number, equation: FieldEquation, step: number): Stepper {
  const { size, noise } = equation;
  const solver = equation.incrementSolver(theta * step);
  const root = Math.sqrt(step);
  // An ensemble steps blocks of two or three widths in turn.
  const workspaces = new Map<number, Record<"load" | "kick" | "z", Float64Array>>();
  return {
    solverName: solver.name,
    step(state, time, random) {
      let work = workspaces.get(state.length);
      if (!work) {
        const z = new Float64Array((noise?.normals ?? 0) * columnCount(state, size));
        workspaces.set(state.length, (work = { load: state.slice(), kick: state.slice(), z }));
      }
      const { load, kick, z } = work;
      equation.drift(state, time + theta * step, load);
      if (noise && random) {
        random.fillNormal(z);
        noise.apply(z, state, kick);
        combine(step, load, root, kick);
      } else {
        combine(step, load, 0, load);
      }
      solver.solve(load, kick, state, time + step);
      if (!addChecked(state, kick)) throw new ComputationError("the field is no longer finite");
    },
  };
}

/**
 * (M + θΔt K) Δu = Δt f(u, t + θΔt) + √Δt G(u) z, with the noise taken at the start of the step, as Itô
 * requires. θ is the implicit share: 0 is explicit and 1 is implicit.
 */
export function thetaScheme(theta: number): FieldScheme {
  if (!(theta >= 0 && theta <= 1))
    throw new InputError(`expected a number from 0 to 1, got ${theta}`, { place: "theta" });
  const stabilityLimit = (equation: FieldEquation): number =>
    theta >= 0.5 ? Infinity : 2 / ((1 - 2 * theta) * equation.fastestRate());
  return {
    order: theta === 0.5 ? 2 : 1,
    stabilityLimit,
    amplification: (x) => (1 - (1 - theta) * x) / (1 + theta * x),
    stepper(equation, step) {
      if (!(step > 0 && step < Infinity))
        throw new InputError(`expected a positive number, got ${step}`, { place: "step" });
      const limit = stabilityLimit(equation);
      if (step >= MARGIN * limit) {
        throw new InputError(
          `${step} is unstable: on this mesh the scheme needs a step below ${(MARGIN * limit).toExponential(3)}`,
          {
            place: "step",
            remedy: "Take a shorter step, or use the crank-nicolson scheme, which has no limit.",
          },
        );
      }
      return thetaStepper(theta, equation, step);
    },
  };
}

/** θ = ½. A linear equation's stationary covariance is exact at any step. */
export const crankNicolson: FieldScheme = /* @__PURE__ */ thetaScheme(0.5);
/** θ = 1. It damps short waves. */
export const implicitEuler: FieldScheme = /* @__PURE__ */ thetaScheme(1);
/** θ = 0. It inflates short waves, and has a stability limit. */
export const explicitEuler: FieldScheme = /* @__PURE__ */ thetaScheme(0);
