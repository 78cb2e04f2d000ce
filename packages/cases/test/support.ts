import { CaseSource, prepareCase } from "../src/index.js";

export const RING = `model: diffusion
domain:
  box: {min: [0], max: [1]}
  periodic: [x]
mesh: {cells: [16]}
diffusivity: 1
initial: 1e4
time:
  step: 1e-3
  steps: 20
`;

export const prepare = (text, overrides = [], host = {}) =>
  prepareCase(new CaseSource(text, { name: "a.yaml", overrides }), host);

export function finish(simulation, slice = Infinity) {
  while (simulation.completedSteps < simulation.totalSteps) simulation.advance(slice);
  return simulation.summary();
}

/** The summary of the ring, with these changes. */
export const runRing = (...overrides) => finish(prepare(RING, overrides));

/** The InputError that `work` throws. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error.name === "InputError") return error;
    throw error;
  }
  throw new Error("it was accepted");
}

/** Prepares a case with this plugin. */
export const using = (plugin, text, ...overrides) =>
  prepare(text, ["plugins=[mine]", ...overrides], { plugins: new Map([["mine", plugin]]) });

export const BEADS = `model: immersed
domain: {box: {min: [-4, -4], max: [4, 4]}}
mesh: {cells: [4, 4]}
viscosity: 1
particles: {kernelWidth: 1, positions: [[-1, 0], [1, 0]]}
bonds: [{between: [0, 1], stiffness: 2, length: 1}]
time: {step: 0.05, steps: 12}
`;

export const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.9, growth: 1}
viscosity: 1
bodies: [{ball: {radius: 0.6}, position: [0.5, 0]}]
time: {step: 0.05, steps: 6}
`;
