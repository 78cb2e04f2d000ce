import { LiveView } from "@fluctfem/report/internal";
import { presenterOf } from "@fluctfem/run";
import { expect, it } from "vitest";
import { BUILT_IN } from "../src/internal.js";
import { RING, finish, prepare } from "./support.js";

const CASES = {
  diffusion: `${RING.replace("steps: 20", "steps: 700\n  warmup: 100")}replicas: 4
measure:
  { structureFactor: {}, dynamicStructureFactor: {modes: [1], lags: [0, 9]}, nodalStatistics: {},
    covariance: {}, integrals: [x], mass: {} }`,
  rigid: `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.6, growth: 0.8}
viscosity: 1
bodies: [{ball: {radius: 0.6}, position: [0, 0]}]
potential: 2 * (x^2 + y^2)
time: {step: 0.4, warmup: 3, steps: 10}
replicas: 2
measure: {mobility: {}, diffusion: {samples: 64}, averages: [x^2], meanSquareDisplacement: {}, finalState: {}}`,
  immersed: `model: immersed
domain: {box: {min: [0, 0], max: [16, 12]}, periodic: [x]}
mesh: {size: 1.2, growth: 0.8}
viscosity: 1
bodyForce: [0.2, 0]
particles: {kernelWidth: 2 / 2, positions: [[4, 6], [7, 6]]}
bonds: [{between: [0, 1], stiffness: 2, length: 3}]
time: {step: 0.2, warmup: 3, steps: 10}
replicas: 2
measure: {bondLength: {}, histogram: {of: [x, y], bins: 4}, meanSquareDisplacement: {}}`,
};

const untimed = (summary) => ({ ...summary, timing: undefined });

it.each(Object.entries(CASES))("watches a %s run from its start, and changes no bit of it", (name, text) => {
  const simulation = prepare(text);
  const view = new LiveView(simulation.view, {}, presenterOf(BUILT_IN));
  while (simulation.completedSteps < simulation.totalSteps) {
    const { completedSteps } = simulation;
    const html = view.frame(simulation.frame("latest")) + view.results(simulation.interim());
    expect(html.replace(/base64,[^"]*/g, "")).not.toMatch(/NaN|undefined/);
    expect(simulation.completedSteps).toBe(completedSteps);
    simulation.advance({ diffusion: 333 }[name] ?? 5);
  }
  expect(untimed(simulation.summary())).toEqual(untimed(finish(prepare(text))));
});

it("summarises the whole batches of steps so far, as a run of that length would", () => {
  const simulation = prepare(RING, ["time.steps=500", "measure.structureFactor={}"]);
  simulation.advance(243);
  const short = finish(prepare(RING, ["time.steps=240", "measure.structureFactor={}"]));
  expect(simulation.interim().results).toEqual(short.results);
});

it("shows the latest group once the first replica has finished", () => {
  const simulation = prepare(RING, ["replicas=2"]);
  simulation.advance(27);
  expect([simulation.frame().step, simulation.frame("latest").step]).toEqual([20, 7]);
});
