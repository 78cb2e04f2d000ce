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
