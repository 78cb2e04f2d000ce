import { ComputationError, type IncrementSolver } from "@fluctfem/core";
import { diagonal, sparseOperator, type SparseMatrix } from "@fluctfem/linalg";
import { Anderson } from "./anderson.js";
import { addScaled, byLength, stack, weightedDot, type Stack } from "./blocks.js";

interface ImplicitField {
  /** Solves with M + weight · K for this field alone, for some K near the drift's own. */
  readonly solver: IncrementSolver;
  /** The unknowns that boundaries fix, unless the solver moves them itself. */
  readonly fixed?: Int32Array;
  /** Writes their values at a time into one column. Without it they stay as they are. */
  readonly impose?: (time: number, field: Float64Array) => void;
}

/** A term that acts on each unknown alone, with the derivative J there, and that may be stiff. */
interface LocalTerm {
  /** A bound on J's eigenvalues. */
  rate(fields: Stack["fields"], time: number): number;
  /** Multiplies `loads` by (1 − weight · J)⁻¹, or nearly. */
  relax(weight: number, fields: Stack["fields"], time: number, loads: Stack["fields"]): void;
}

interface ImplicitProblem {
  /** That of each field. */
  readonly mass: SparseMatrix;
  readonly fields: readonly ImplicitField[];
  readonly locals?: readonly LocalTerm[];
  /** Of the increment. */
  readonly tolerance: number;
  /** Whether a few slow modes can hide behind a small first correction, as they can where the fields interact. */
  readonly interacting: boolean;
}

/** The drift of several fields of one size, and steps that take all of it implicitly. */
export class ImplicitStep {
  /** When the drift was last taken. */
  time = 0;
  private readonly last = byLength((length) => ({
    state: stack(length, this.count),
    drift: stack(length, this.count),
    time: NaN,
  }));

  constructor(
    private readonly count: number,
    readonly evaluate: (state: Stack, time: number, out: Stack) => void,
  ) {}

  /** The equation's `drift`. It remembers its last call, which is the start of the step that is solved next. */
  drift(state: Float64Array, time: number, out: Float64Array): void {
    const last = this.last(state.length);
    last.state.all.set(state);
    this.time = last.time = time;
    this.evaluate(last.state, time, last.drift);
    out.set(last.drift.all);
  }

  /** The drift at the start of the step, and the time at which the scheme took it. */
  start(state: Float64Array, otherwise: number): { readonly drift: Stack; readonly time: number } {
    const last = this.last(state.length);
    const seen = last.state.all;
    let same = !Number.isNaN(last.time);
    for (let k = 0; same && k < seen.length; k++) same = seen[k] === state[k];
    if (!same) this.drift(state, otherwise, last.drift.all);
    return last;
  }

  solver(weight: number, problem: ImplicitProblem): IncrementSolver {
    return implicitSolver(this, problem, weight);
  }
}

const MOST_ITERATIONS = 600;
// Corrections that shrink faster than this need no acceleration.
const QUICK = 0.1;
// A correction below this share of the field is rounding. A step that drags on has met a coarser kind.
const [ROUNDING, COARSE_ROUNDING, PATIENCE] = [1e-13, 1e-8, 60];

/**
 * Solves M Δ − weight · (f(u + Δ) − f(u)) = load. This is the trapezoidal form, in which a stationary state has
 * ⟨f(u)⟩ = 0 at any step; f at the midpoint, or linearised, would see too small a variance and bias the means.
 * Each iteration solves with each field's own solver alone, and keeps exactly whatever f conserves.
 */
function implicitSolver(equation: ImplicitStep, problem: ImplicitProblem, weight: number): IncrementSolver {
  const { mass, fields, locals = [], tolerance } = problem;
  const size = mass.rows;
  const [massOperator, weights] = [sparseOperator(mass), diagonal(mass)];
  const boundary = new Float64Array(size);
  const works = byLength((length) => {
    const [x, trial, anchor, residual, correction] = Array.from({ length: 5 }, () =>
      stack(length, fields.length),
    );
    const columns = length / size / fields.length;
    const dot = (a: Float64Array, b: Float64Array): number => weightedDot(weights, a, b, columns);
    const [product, accepted] = [new Float64Array(size * columns), new Float64Array(length)];
    const anderson = new Anderson(length, dot);
    return { x, trial, anchor, residual, correction, product, accepted, columns, dot, anderson };
  });
  type Work = ReturnType<typeof works>;

  /** Starts the increment with the fixed values' own, and says whether they move. */
  const lift = ({ x, anchor, columns }: Work, endTime: number): boolean => {
    let moves = false;
    x.all.fill(0);
    for (let s = 0; s < fields.length; s++) {
      const { impose, fixed = [] } = fields[s];
      if (!impose) continue;
      impose(endTime, boundary);
      for (const i of fixed)
        for (let k = i * columns; k < (i + 1) * columns; k++)
          x.fields[s][k] = boundary[i] - anchor.fields[s][k];
      moves = true;
    }
    return moves;
  };

  /** Says whether the residual is finite. */
  const findResidual = (work: Work, load: Float64Array, state: Float64Array, endTime: number): boolean => {
    const { x, trial, residual, product } = work;
    const { drift, time } = equation.start(state, endTime - weight);
    const [r, u, f, step] = [residual.all, trial.all, drift.all, x.all];
    for (let k = 0; k < r.length; k++) u[k] = state[k] + step[k];
    equation.evaluate(trial, time, residual);
    let sum = 0;
    for (let k = 0; k < r.length; k++) sum += r[k] = load[k] + weight * (r[k] - f[k]);
    for (let s = 0; s < fields.length; s++) {
      massOperator.apply(x.fields[s], product);
      addScaled(-1, product, residual.fields[s]);
    }
    return Number.isFinite(sum);
  };

  /** Turns the residual into a correction, adds it, and says whether a local term was stiff. */
  const correct = (
    { x, trial, anchor, residual, correction, columns }: Work,
    time: number,
    endTime: number,
  ): boolean => {
    let stiff = false;
    for (const local of locals) {
      if (!(weight * local.rate(anchor.fields, time) > QUICK)) continue;
      // A boundary takes up its rows' residual, which must not spill into another field.
      for (let s = 0; s < fields.length; s++)
        for (const i of fields[s].fixed ?? []) residual.fields[s].fill(0, i * columns, (i + 1) * columns);
      local.relax(weight, anchor.fields, time, residual.fields);
      stiff = true;
    }
    for (let s = 0; s < fields.length; s++)
      fields[s].solver.solve(residual.fields[s], correction.fields[s], trial.fields[s], endTime);
    addScaled(1, correction.all, x.all);
    return stiff;
  };

  const solve: IncrementSolver["solve"] = (load, out, state, endTime) => {
    const work = works(load.length);
    const { x, trial, anchor, residual, correction, accepted, dot, anderson } = work;
    const { time } = equation.start(state, endTime - weight);
    anchor.all.set(state);
    trial.all.set(state);
    if (lift(work, endTime)) findResidual(work, load, state, endTime);
    else residual.all.set(load);
    accepted.set(x.all);
    correct(work, time, endTime);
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
      const stiff = correct(work, time, endTime);
      // The worst field's correction, over its increment and over its field.
      let [error, change] = [0, 0];
      for (let s = 0; s < fields.length; s++) {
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
        correct(work, time, endTime);
      }
      if (plain || far) anderson.restart(x.all, correction.all);
      else anderson.improve(x.all, correction.all);
    }
    throw new ComputationError(
      "the implicit step did not converge. Take a shorter step, and check that the mesh resolves the field and that every term stays finite",
    );
  };
  return { name: `Anderson iteration over ${fields[0].solver.name}`, solve };
}
