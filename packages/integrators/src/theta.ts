import {
  ComputationError,
  InputError,
  columnCount,
  type FieldEquation,
  type FieldScheme,
  type IncrementSolver,
  type Stepper,
} from "@fluctfem/core";
import { byLength } from "./blocks.js";
import { Workspace } from "./kernels.js";

// The fastest rate is estimated from below, and a step at the limit itself gives an infinite variance.
const MARGIN = 0.999;
const DAMPED_STEPS = 6;

// The two stages' weights differ by this share. A smaller one is more stable, but magnifies a solver's error more.
const APART = 1 / 32;

/**
 * The trapezoidal rule for a drift whose derivative is not just −K. With a = ½Δt and b = (1 + ε) a, a first stage
 * (M + b K) Δ₁ = load predicts the end, and then (M + a K) Δ = load + a (f(u + Δ₁) − f(u) + K Δ₁). That Δ is
 * Y + (Y − Δ₁)/ε for (M + a K) Y = load + a ε/(1 + ε) (f(u + Δ₁) − f(u)), so neither M nor K has to be applied, and fixed
 * values move as they should. A long step is stable while the drift is up to twice as stiff as K.
 */
function withSecondStage(
  half: IncrementSolver,
  equation: FieldEquation,
  step: number,
  startDrift: () => Float64Array,
): IncrementSolver {
  const first = equation.incrementSolver(((1 + APART) * step) / 2);
  const share = (step * APART) / (2 * (1 + APART));
  const works = byLength((length) => [0, 1, 2].map(() => new Float64Array(length)));
  return {
    name: half.name,
    solve(load, out, state, endTime) {
      const [predicted, input, drift] = works(load.length);
      const start = startDrift();
      input.set(load);
      first.solve(input, predicted, state, endTime);
      for (let k = 0; k < input.length; k++) input[k] = state[k] + predicted[k];
      equation.drift(input, endTime - step / 2, drift);
      for (let k = 0; k < input.length; k++) input[k] = load[k] + share * (drift[k] - start[k]);
      half.solve(input, out, state, endTime);
      for (let k = 0; k < out.length; k++) out[k] += (out[k] - predicted[k]) / APART;
    },
  };
}

function thetaStepper(theta: number, equation: FieldEquation, step: number): Stepper {
  const { size, noise } = equation;
  const twoStages = theta === 0.5 && !equation.fullyImplicit;
  // The second stage needs the drift apart from the noise.
  const fused = twoStages ? undefined : equation.load?.bind(equation);
  const normals = fused ? 0 : (noise?.normals ?? 0);
  const own = equation.incrementSolver(theta * step);
  const solver = twoStages ? withSecondStage(own, equation, step, () => drift) : own;
  const workspace = new Workspace();
  const { combine, add } = workspace.kernels;
  let [load, kick, z, drift] = workspace.arrange(0, 0, 0, 0);
  return {
    solverName: solver.name,
    step(state, time, random) {
      const n = state.length;
      if (load.length !== n)
        [load, kick, z, drift] = workspace.arrange(
          n,
          n,
          normals * columnCount(state, size),
          twoStages ? n : 0,
        );
      if (fused && random) fused(state, time + theta * step, step, random, load);
      else {
        equation.drift(state, time + theta * step, load);
        if (twoStages) drift.set(load);
        if (noise && random) {
          random.fillNormal(z);
          noise.apply(z, state, kick);
          combine(n, step, load.byteOffset, Math.sqrt(step), kick.byteOffset);
        } else combine(n, step, load.byteOffset, 0, load.byteOffset);
      }
      solver.solve(load, kick, state, time + step);
      load.set(state);
      const sum = add(n, load.byteOffset, kick.byteOffset);
      if (!Number.isFinite(sum)) throw new ComputationError("the field is no longer finite");
      state.set(load);
    },
  };
}

/**
 * A step that overshoots would turn densities negative while fast reactions are still far from their balance. A
 * few implicit steps bring them there, and do not change the order.
 */
function withDampedStart(later: Stepper, equation: FieldEquation, step: number): Stepper {
  const first = thetaStepper(1, equation, step);
  return {
    solverName: later.solverName,
    step: (state, time, random) =>
      (time < (DAMPED_STEPS - 0.5) * step ? first : later).step(state, time, random),
  };
}

/**
 * (M + θΔt K) Δu = Δt f(u, t + θΔt) + √Δt G(u) z, with the noise taken at the start of the step, as Itô
 * requires. θ is the implicit share: 0 is explicit and 1 is implicit.
 */
export function thetaScheme(theta: number): FieldScheme {
  if (!(theta >= 0 && theta <= 1))
    throw new InputError(`expected a number from 0 to 1, got ${theta}`, { place: "theta" });
  const stabilityLimit = (equation: FieldEquation): number => {
    if (theta >= 0.5) return Infinity;
    if (equation.fastestRate) return 2 / ((1 - 2 * theta) * equation.fastestRate());
    throw new InputError("this scheme has a stability limit, and the equation has no fastestRate", {
      place: "scheme",
      remedy: "Add that method, or use crank-nicolson.",
    });
  };
  return {
    order: theta === 0.5 ? 2 : 1,
    orderWithAnySolver: theta === 0.5 ? 2 : 1,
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
      const stepper = thetaStepper(theta, equation, step);
      const overshoots = theta >= 0.5 && (1 - theta) * step * (equation.localRate ?? 0) > 1;
      return overshoots ? withDampedStart(stepper, equation, step) : stepper;
    },
  };
}

/** θ = ½, of second order without noise for any equation. A linear one's stationary covariance is exact at any step. */
export const crankNicolson: FieldScheme = /* @__PURE__ */ thetaScheme(0.5);
/** θ = 1. It damps short waves. */
export const implicitEuler: FieldScheme = /* @__PURE__ */ thetaScheme(1);
/** θ = 0. It inflates short waves, and has a stability limit. */
export const explicitEuler: FieldScheme = /* @__PURE__ */ thetaScheme(0);
