import type { CasePlugin, Kind } from "@fluctfem/case-file";
import type { ParticleScheme } from "@fluctfem/core";
import { eulerNoDrift, eulerRfd, midpointRfd, predictorCorrector } from "@fluctfem/integrators";
import { BUILT_IN_FORCES } from "./built-in-forces.js";
import { FORCES, type KeyedForce } from "./forces.js";
import * as histograms from "./measures/histogram.js";
import * as paths from "./measures/paths.js";
import * as polymers from "./measures/polymers.js";
import * as response from "./measures/response.js";

export const PARTICLE_SCHEMES: Kind<ParticleScheme> = {
  key: "particleSchemes",
  noun: "scheme",
  method: "stages",
};

/** The built-in schemes, forces and measures of bodies and particles. */
export const particlesPlugin: CasePlugin & { readonly forces: Readonly<Record<string, KeyedForce>> } = {
  kinds: [PARTICLE_SCHEMES, FORCES],
  particleSchemes: {
    "predictor-corrector": predictorCorrector,
    "euler-rfd": eulerRfd,
    "midpoint-rfd": midpointRfd,
    "euler-no-drift": eulerNoDrift,
  },
  forces: BUILT_IN_FORCES,
  // Whatever these files export is a measure of that name.
  measures: { ...response, ...paths, ...histograms, ...polymers },
};
