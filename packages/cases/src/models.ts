import { presentDiffusion } from "./diffusion/presentation.js";
import { DiffusionSimulation } from "./diffusion/simulation.js";
import type { Model } from "./simulation.js";

export const MODELS: Readonly<Record<string, Model>> = {
  diffusion: {
    prepare: (data, registry, host) => new DiffusionSimulation(data, registry, host),
    present: presentDiffusion,
  },
};
