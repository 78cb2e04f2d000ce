import { cosineKernel } from "@fluctfem/coupling-immersed";
import { diffusionNoises } from "@fluctfem/diffusion";
import { crouzeixRaviart, lagrange, mini, taylorHood } from "@fluctfem/elements";
import {
  crankNicolson,
  eulerRfd,
  eulerNoDrift,
  explicitEuler,
  implicitEuler,
  midpointRfd,
  predictorCorrector,
} from "@fluctfem/integrators";
import { fluidNoises } from "@fluctfem/stokes";
import { fieldMeasures } from "./diffusion/measures.js";
import { histogram } from "./flow/histograms.js";
import { averages, finalState, meanSquareDisplacement } from "./flow/path-measures.js";
import { diffusion, mobility } from "./flow/start-measures.js";
import { bondLength, kineticEnergy } from "./immersed/measures.js";
import type { CasePlugin } from "./registry.js";

export const BUILT_IN: CasePlugin = {
  elements: {
    P1: (dimension) => lagrange(dimension, 1),
    P2: (dimension) => lagrange(dimension, 2),
    P3: (dimension) => lagrange(dimension, 3),
  },
  pairs: {
    "taylor-hood": (dimension) => taylorHood(dimension),
    "taylor-hood-3": (dimension) => taylorHood(dimension, 3),
    mini,
    "crouzeix-raviart": crouzeixRaviart,
  },
  fieldSchemes: { "crank-nicolson": crankNicolson, implicit: implicitEuler, explicit: explicitEuler },
  kernels: { cosine: cosineKernel },
  diffusionNoises,
  fluidNoises,
  fieldMeasures,
  particleSchemes: {
    "predictor-corrector": predictorCorrector,
    "euler-rfd": eulerRfd,
    "midpoint-rfd": midpointRfd,
    "euler-no-drift": eulerNoDrift,
  },
  particleMeasures: {
    mobility,
    diffusion,
    averages,
    histogram,
    meanSquareDisplacement,
    finalState,
    bondLength,
    kineticEnergy,
  },
};
