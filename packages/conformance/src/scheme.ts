import type { FieldEquation, FieldScheme } from "@fluctfem/core";
import { unitResponses } from "./compare.js";
import { report, runCheck, type ConformanceReport } from "./report.js";

/** 2 du = (force(t) − 2 rate u) dt + 3 dW */
function relaxation(rate: number, force: (time: number) => number): FieldEquation {
  return {
    size: 1,
    noise: { size: 1, normals: 1, multiplicative: false, apply: (z, _, out) => out.set(z.map((x) => 3 * x)) },
    drift: (state, time, out) => out.set(state.map((u) => force(time) - 2 * rate * u)),
    incrementSolver: (weight) => ({
      name: "division",
      solve: (load, out) => out.set(load.map((x) => x / (2 + 2 * weight * rate))),
    }),
    fastestRate: () => rate,
  };
}

/** 2 du = (force(t) − 2u − 2u³) dt, with the force for which u = sin t. Its solver takes the cube or leaves it out. */
function cubic(fullyImplicit: boolean): FieldEquation {
  const linear = relaxation(1, () => 0);
  const newton = (weight: number, load: number, u: number): number => {
    let x = 0;
    for (let k = 0; k < 20; k++)
      x -=
        (2 * x + 2 * weight * (x + (u + x) ** 3 - u ** 3) - load) / (2 + 2 * weight * (1 + 3 * (u + x) ** 2));
    return x;
  };
  return {
    ...linear,
    fullyImplicit,
    drift: (state, t, out) =>
      out.set(state.map((u) => 2 * (Math.cos(t) + Math.sin(t) + Math.sin(t) ** 3 - u - u ** 3))),
    incrementSolver: (weight) =>
      fullyImplicit
        ? {
            name: "Newton",
            solve: (load, out, state) => out.set(load.map((x, k) => newton(weight, x, state[k]))),
          }
        : linear.incrementSolver(weight),
  };
}

function advance(
  scheme: FieldScheme,
  equation: FieldEquation,
  step: number,
  steps: number,
  start: number,
): number {
  const [stepper, state] = [scheme.stepper(equation, step), Float64Array.of(start)];
  for (let k = 0; k < steps; k++) stepper.step(state, k * step);
  return state[0];
}

/** Checks a time scheme for fields against what it declares, on one unknown and without sampling. */
export function checkScheme(scheme: FieldScheme): ConformanceReport {
  const free = relaxation(1, () => 0);
  return report([
    runCheck("amplification", 1e-12, (note) => {
      for (const step of [0.01, 0.5])
        note(advance(scheme, free, step, 1, 1) - scheme.amplification(step), `a step of ${step}`);
    }),
    runCheck("stability", 1e-12, (note) => {
      const limit = Math.min(scheme.stabilityLimit(free), 1e6);
      for (let k = 0; k < 60; k++)
        note(
          Math.max(0, Math.abs(scheme.amplification(limit * 0.7 ** k)) - 1),
          `a step of ${limit * 0.7 ** k}`,
        );
    }),
    runCheck("order", 0.2, (note) => {
      // The solution of each is sin t.
      const forced = relaxation(1, (time) => 2 * (Math.cos(time) + Math.sin(time)));
      const trials = [
        ["a linear equation", forced, 16, scheme.order],
        ["a nonlinear equation", cubic(true), 64, scheme.order],
        ["a nonlinear equation whose solver is linear", cubic(false), 64, scheme.orderWithAnySolver ?? 1],
      ] as const;
      for (const [kind, equation, fewest, due] of trials) {
        const [coarse, fine] = [fewest, 2 * fewest].map((steps) =>
          Math.abs(advance(scheme, equation, 1 / steps, steps, 0) - Math.sin(1)),
        );
        const order = Math.log2(coarse / fine);
        note(Math.min(0, order - due), `it is ${order.toFixed(2)} on ${kind}`);
      }
    }),
    runCheck("noise", 1e-3, (note) => {
      // The variance of one short step is the sum of the squared responses to each normal that it draws.
      const step = 1e-4;
      const variance = unitResponses((random) => {
        const state = Float64Array.of(0);
        scheme.stepper(free, step).step(state, 0, random);
        return state;
      }).reduce((sum, [response]) => sum + response ** 2, 0);
      note(variance / (1.5 ** 2 * step) - 1, "the variance of a short step");
    }),
  ]);
}
