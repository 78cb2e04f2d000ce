import { ComputationError, type IncrementSolver } from "@fluctfem/core";
import { diagonal, sparseOperator } from "@fluctfem/linalg";
import { Anderson } from "./anderson.js";
import { addScaled, byLength, stack, weightedDot, type Stack } from "./blocks.js";
import type { Diffusion } from "./diffusion.js";
import type { TermParts } from "./term.js";

export interface ImplicitProblem {
  readonly species: readonly Diffusion[];
  readonly terms: readonly TermParts[];
  /** For each species, how many times faster its interactions make short waves relax. */
  readonly stiffening: readonly number[];
  /** Of the increment. */
  readonly tolerance: number;
  /** Whether μ depends on the fields. A few slow modes can then hide behind a small first correction. */
  readonly interacting: boolean;
  evaluate(state: Stack, time: number, out: Stack): void;
  /** The drift at the start of the step, and the time at which the scheme took it. */
  start(state: Float64Array, otherwise: number): { readonly drift: Stack; readonly time: number };
}

const MOST_ITERATIONS = 600;
// Corrections that shrink faster than this need no acceleration.
const QUICK = 0.1;
// A correction below this share of the field is rounding. A step that drags on has met a coarser kind.
const [ROUNDING, COARSE_ROUNDING, PATIENCE] = [1e-13, 1e-8, 60];

/**
 * Solves M Δ − weight · (f(u + Δ) − f(u)) = load. This is the trapezoidal form, in which a stationary state has
 * ⟨f(u)⟩ = 0 at any step; f at the midpoint, or linearised, would see too small a variance and bias the means.
 * Each iteration solves with diffusion alone, and keeps exactly whatever f conserves.
 */
export function implicitStep(problem: ImplicitProblem, weight: number): IncrementSolver {
  const { species, terms, stiffening, tolerance } = problem;
  const [{ size, mass }] = species;
  const solvers = species.map((one, s) => one.approximateSolver(weight * stiffening[s]));
  const [massOperator, weights] = [sparseOperator(mass), diagonal(mass)];
  const locals = terms.flatMap(({ stiffness }) => stiffness ?? []);
  const boundary = new Float64Array(size);
  const works = byLength((length) => {
    const [x, trial, anchor, residual, correction] = Array.from({ length: 5 }, () =>
      stack(length, species.length),
    );
    const columns = length / size / species.length;
    const dot = (a: Float64Array, b: Float64Array): number => weightedDot(weights, a, b, columns);
    const [product, accepted] = [new Float64Array(size * columns), new Float64Array(length)];
    const anderson = new Anderson(length, dot);
    return { x, trial, anchor, residual, correction, product, accepted, columns, dot, anderson };
  });
  type Work = ReturnType<typeof works>;

  /** Starts the increment with the reservoirs' own, and says whether they move. */
  const lift = ({ x, anchor, columns }: Work, endTime: number): boolean => {
    let moves = false;
    x.all.fill(0);
    for (let s = 0; s < species.length; s++) {
      if (species[s].autonomous) continue;
      species[s].imposeBoundaries(endTime, boundary);
      for (const i of species[s].fixed)
        for (let k = i * columns; k < (i + 1) * columns; k++)
          x.fields[s][k] = boundary[i] - anchor.fields[s][k];
      moves = true;
    }
    return moves;
  };

  /** Says whether the residual is finite. */
  const findResidual = (work: Work, load: Float64Array, state: Float64Array, endTime: number): boolean => {
    const { x, trial, residual, product } = work;
    const { drift, time } = problem.start(state, endTime - weight);
    const [r, u, f, step] = [residual.all, trial.all, drift.all, x.all];
    for (let k = 0; k < r.length; k++) u[k] = state[k] + step[k];
    problem.evaluate(trial, time, residual);
    let sum = 0;
    for (let k = 0; k < r.length; k++) sum += r[k] = load[k] + weight * (r[k] - f[k]);
    for (let s = 0; s < species.length; s++) {
      massOperator.apply(x.fields[s], product);
      addScaled(-1, product, residual.fields[s]);
    }
    return Number.isFinite(sum);
  };

  /** Turns the residual into a correction, adds it, and says whether a local term was stiff. */
  const correct = ({ x, anchor, residual, correction }: Work, time: number): boolean => {
    let stiff = false;
    for (const local of locals) {
      if (!(weight * local.rate(anchor.fields, time) > QUICK)) continue;
      // A reservoir takes up its rows' residual, which must not spill into another species.
      for (let s = 0; s < species.length; s++) species[s].clearFixed(residual.fields[s]);
      local.relax(weight, anchor.fields, time, residual.fields);
      stiff = true;
    }
    for (let s = 0; s < species.length; s++) solvers[s].solve(residual.fields[s], correction.fields[s]);
    addScaled(1, correction.all, x.all);
    return stiff;
  };

  const solve: IncrementSolver["solve"] = (load, out, state, endTime) => {
    const work = works(load.length);
    const { x, trial, anchor, residual, correction, accepted, dot, anderson } = work;
    const { time } = problem.start(state, endTime - weight);
    anchor.all.set(state);
    if (lift(work, endTime)) findResidual(work, load, state, endTime);
    else residual.all.set(load);
    accepted.set(x.all);
    correct(work, time);
    if (weight === 0 || !Number.isFinite(dot(x.all, x.all))) return out.set(x.all);
    anderson.restart(x.all, correction.all);
    let [previous, plain] = [1, true];
    for (let iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      if (!findResidual(work, load, state, endTime)) {
        // The trial left the range in which a term is defined.
        for (let k = 0; k < accepted.length; k++) x.all[k] = (x.all[k] + accepted[k]) / 2;
        [previous, plain] = [0, false];
        continue;
      }
      accepted.set(x.all);
      const stiff = correct(work, time);
      // The worst species' correction, over its increment and over its field.
      let [error, change] = [0, 0];
      for (let s = 0; s < species.length; s++) {
        const square = dot(correction.fields[s], correction.fields[s]);
        const level = dot(trial.fields[s], trial.fields[s]);
        if (square <= (iteration > PATIENCE ? COARSE_ROUNDING : ROUNDING) ** 2 * level) continue;
        error = Math.max(error, Math.sqrt(square / dot(x.fields[s], x.fields[s])));
        change = Math.max(change, Math.sqrt(square / level));
      }
      plain &&= error < QUICK * previous;
      const trusted = plain && !stiff && (iteration > 1 || !problem.interacting);
      if (error * (trusted ? (2 * error) / previous : 1) <= tolerance) return out.set(x.all);
      previous = error;
      // Far from the solution, local terms are linearised afresh, as in Newton's method.
      const far = locals.length > 0 && change > QUICK && iteration <= 20 && iteration % 2 === 1;
      if (far) {
        x.all.set(accepted);
        anchor.all.set(trial.all);
        findResidual(work, load, state, endTime);
        correct(work, time);
      }
      if (plain || far) anderson.restart(x.all, correction.all);
      else anderson.improve(x.all, correction.all);
    }
    throw new ComputationError(
      "the implicit step did not converge. Take a shorter step, and check that the mesh resolves the density and that every term stays finite",
    );
  };
  return { name: `Anderson iteration over ${solvers[0].name}`, solve };
}
