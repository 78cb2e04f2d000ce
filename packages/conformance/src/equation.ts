import { expectLength, type FieldEquation } from "@fluctfem/core";
import { largest, noteArrays, unitResponses, written } from "./compare.js";
import { report, runCheck, type ConformanceReport, type Note } from "./report.js";

export interface EquationCheckOptions {
  /** One column of typical unknowns, away from rest. */
  readonly state: Float64Array;
  /** A typical length of step. */
  readonly step: number;
  /**
   * For a drift that is all dissipation: the chemical potential over kT at that state, M⁻¹∇F/kT. With it, the noise
   * is checked to balance the drift, f = −½ G Gᵀ μ/kT.
   */
  readonly potential?: Float64Array;
}

// An iterative linear solver leaves about this much; and a nonlinear one, whose columns stop together, this much.
const [SOLVED, ITERATED] = [1e-5, 1e-3];

const interleaved = (columns: readonly Float64Array[]): Float64Array =>
  new Float64Array(columns.length * columns[0].length).map(
    (_, k) => columns[k % columns.length][Math.floor(k / columns.length)],
  );

const plus = (a: Float64Array, factor: number, b: Float64Array): Float64Array =>
  a.map((x, k) => x + factor * b[k]);

const wave = (length: number, phase: number): Float64Array =>
  new Float64Array(length).map((_, k) => Math.sin(phase + k * k));

/** Checks a field equation against the interface and against what it promises, without sampling. Use a small mesh. */
export function checkEquation(
  equation: FieldEquation,
  { state, step, potential }: EquationCheckOptions,
): ConformanceReport {
  const { size, noise } = equation;
  expectLength(state, size, "state");
  const states = [0, 1, 2].map((c) => state.map((u, i) => u * (1 + 0.01 * c * Math.sin(c + i))));
  const drift = (u: Float64Array, time = 0): Float64Array =>
    written(u.length, (out) => equation.drift(u, time, out));
  const kick = (z: Float64Array, u: Float64Array): Float64Array =>
    written(u.length, (out) => (noise ? noise.apply(z, u, out) : out.fill(0)));
  const solve = (weight: number, load: Float64Array, u: Float64Array): Float64Array =>
    written(u.length, (out) => equation.incrementSolver(weight).solve(load.slice(), out, u, weight));
  const normals = states.map((_, c) => wave(noise?.normals ?? 0, c));
  const byColumns = (
    note: Note,
    block: Float64Array,
    one: (u: Float64Array, c: number) => Float64Array,
  ): void => noteArrays(note, block, interleaved(states.map(one)), "a block against its columns");
  const promise = (
    name: string,
    made: unknown,
    tolerance: number,
    body: (note: Note) => void,
  ): ConformanceReport["checks"] => (made ? [runCheck(name, tolerance, body)] : []);
  return report([
    runCheck("drift", 1e-9, (note) => {
      const block = interleaved(states);
      byColumns(note, drift(block), (u) => drift(u));
      noteArrays(note, block, interleaved(states), "the state has changed");
    }),
    runCheck("increment solver", equation.fullyImplicit && !equation.linear ? ITERATED : SOLVED, (note) => {
      const loads = states.map((u) => drift(u).map((f) => step * f));
      const together = solve(step / 2, interleaved(loads), interleaved(states));
      byColumns(note, together, (u, c) => solve(step / 2, loads[c], u));
    }),
    ...promise("noise", noise, 1e-9, (note) => {
      byColumns(note, kick(interleaved(normals), interleaved(states)), (u, c) => kick(normals[c], u));
      const [first, second] = normals.map((z) => kick(z, state));
      const both = kick(plus(normals[0], 2, normals[1]), state);
      noteArrays(note, both, plus(first, 2, second), "it is not linear in the normals");
      if (!noise?.multiplicative)
        noteArrays(note, kick(normals[0], states[2]), first, "it is multiplicative, and does not say so");
    }),
    ...promise("fused load", equation.load, 1e-9, (note) => {
      let drawn = 0;
      const random = {
        fillNormal: (z: Float64Array): void => z.set(normals[0].subarray(drawn, (drawn += z.length))),
      };
      const apart = kick(normals[0], state).map((g) => Math.sqrt(step) * g);
      const fused = written(size, (out) => equation.load?.(state, 0, step, random, out));
      noteArrays(note, fused, plus(apart, step, drift(state)), "against the drift and the noise");
    }),
    ...promise("fully implicit", equation.fullyImplicit, 1e-2, (note) => {
      // The solver for the weight 0 gives M⁻¹, and with it the other side of the implicit equation.
      const start = drift(state);
      const load = start.map((f) => step * f);
      const increment = solve(step, load, state);
      const change = plus(drift(plus(state, 1, increment)), -1, start);
      const again = written(size, (out) =>
        equation.incrementSolver(0).solve(plus(load, step, change), out, state, step),
      );
      const explicit = solve(0, load, state);
      const scale = largest(plus(explicit, -1, increment)) + SOLVED * largest(explicit);
      noteArrays(note, again, increment, "the implicit equation", scale);
    }),
    ...promise("linear", equation.linear, 1e-7, (note) => {
      const far = plus(state, 20, plus(states[1], -1, state));
      const middle = drift(state.map((u, i) => (u + far[i]) / 2));
      const ends = plus(drift(state), 1, drift(far));
      noteArrays(note, ends, plus(middle, 1, middle), "the drift half-way between two states");
    }),
    ...promise("autonomous", equation.autonomous, 0, (note) => {
      for (const steps of [1, 37, 1e4])
        noteArrays(note, drift(state, steps * step), drift(state), `after ${steps} steps`);
    }),
    ...promise("balance", potential, 1e-9, (note) => {
      const z = normals[0].slice();
      const responses = unitResponses((random) => (random.fillNormal(z), kick(z, state)));
      const pull = responses.reduce(
        (sum, r) => plus(sum, -r.reduce((dot, x, i) => dot + x * (potential?.[i] ?? NaN), 0) / 2, r),
        new Float64Array(size),
      );
      noteArrays(note, pull, drift(state), "−½ G Gᵀ μ/kT against the drift");
    }),
  ]);
}
