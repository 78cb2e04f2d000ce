import type { FieldEquation, FieldScheme } from "@fluctfem/core";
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
      // The solution is sin t.
      const forced = relaxation(1, (time) => 2 * (Math.cos(time) + Math.sin(time)));
      const [coarse, fine] = [16, 32].map((steps) =>
        Math.abs(advance(scheme, forced, 1 / steps, steps, 0) - Math.sin(1)),
      );
      note(
        Math.min(0, Math.log2(coarse / fine) - scheme.order),
        `it is ${Math.log2(coarse / fine).toFixed(2)}`,
      );
    }),
    runCheck("noise", 1e-3, (note) => {
      // The variance of one short step is the sum of the squared responses to each normal that it draws.
      const step = 1e-4;
      let variance = 0;
      for (let [unit, drawn] = [0, 1]; unit < drawn; unit++) {
        const state = Float64Array.of(0);
        drawn = 0;
        scheme
          .stepper(free, step)
          .step(state, 0, { fillNormal: (z) => z.set(z.map(() => +(drawn++ === unit))) });
        variance += state[0] ** 2;
      }
      note(variance / (1.5 ** 2 * step) - 1, "the variance of a short step");
    }),
  ]);
}
