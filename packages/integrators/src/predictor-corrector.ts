import type { ParticleScheme } from "@fluctfem/core";
import { twoStages } from "./two-stage.js";

/** Fixman's scheme in Heun's form: the mean of the velocities at the start and at the predicted end. */
export const predictorCorrector: ParticleScheme = {
  order: 1,
  orderWithoutNoise: 2,
  drift: true,
  stages: (system) => twoStages(system, "end"),
};
