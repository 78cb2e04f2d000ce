import type { NoiseSource, NormalSource } from "./stochastic.js";

/** The Itô equation M du = f(u, t) dt + G(u) dW, whose stiff part is −K u. */
export interface FieldEquation {
  readonly size: number;
  /** G. Left out, the equation is deterministic. */
  readonly noise?: NoiseSource;
  /** A bound on how fast local terms, such as reactions, relax at the start. */
  readonly localRate?: number;
  /**
   * Promises that `incrementSolver` solves M Δ − weight · (f(u + Δ) − f(u)) = load, as it does when f + K u ignores u.
   * Without this promise Crank–Nicolson takes a second stage, to stay of second order.
   */
  readonly fullyImplicit?: boolean;
  /** Promises that f is linear in u but for a constant, so that the solution without noise is the exact mean. */
  readonly linear?: boolean;
  /** Promises that nothing in the equation depends on time. */
  readonly autonomous?: boolean;
  /** Overwrites `out` with f(state, time). */
  drift(state: Float64Array, time: number, out: Float64Array): void;
  /** A quicker way to overwrite `out` with step · f + √step · G z, drawing z as `noise` would take it. Leave it out if `drift` is replaced. */
  readonly load?: (
    state: Float64Array,
    time: number,
    step: number,
    random: NormalSource,
    out: Float64Array,
  ) => void;
  /** Prepares to solve with M + weight · K. */
  incrementSolver(weight: number): IncrementSolver;
  /** The largest eigenvalue of M⁻¹K. Only schemes with a stability limit need it. */
  fastestRate?(): number;
  /** Estimates of the slowest and the fastest rate at which a mode relaxes. With them, a run that is too short is told. */
  relaxationRates?(): { slowest: number; fastest: number };
}

export interface IncrementSolver {
  readonly name: string;
  /**
   * Overwrites `out` with (M + weight · K)⁻¹ load. `state` and `endTime` serve an equation whose K or
   * boundary values vary; any LinearSolver will do for one that needs neither.
   */
  solve(load: Float64Array, out: Float64Array, state: Float64Array, endTime: number): void;
}

export interface Stepper {
  /** Which linear solver runs in a step. */
  readonly solverName: string;
  /** Advances each column of `state`, in place, from `time` by one step. Without `random`, noise is off. */
  step(state: Float64Array, time: number, random?: NormalSource): void;
}

/** A time scheme for field equations. */
export interface FieldScheme {
  /** The order of convergence without noise, for an equation that is `fullyImplicit`. */
  readonly order: number;
  /** The same for any other equation, whose solver takes only a part of the drift. Default 1. */
  readonly orderWithAnySolver?: number;
  /** The step must stay below this; Infinity for an unconditionally stable scheme. */
  stabilityLimit(equation: FieldEquation): number;
  /** What one step does to a mode that relaxes at `rate`, given rate × step. */
  amplification(rateTimesStep: number): number;
  stepper(equation: FieldEquation, step: number): Stepper;
}
