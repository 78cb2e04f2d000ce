import { presentDiffusion } from "./diffusion/presentation.js";
import { DiffusionSimulation } from "./diffusion/simulation.js";
import { presentParticles } from "./flow/presenters.js";
import { ParticleSimulation } from "./flow/simulation.js";
import { immersedSetup } from "./immersed/setup.js";
import { rigidSetup } from "./rigid/setup.js";
import type { Model } from "./simulation.js";

export const MODELS: Readonly<Record<string, Model>> = {
  diffusion: {
    prepare: (data, registry, host) => new DiffusionSimulation(data, registry, host),
    present: presentDiffusion,
  },
  rigid: {
    prepare: (data, registry, host) =>
      new ParticleSimulation(() => rigidSetup(data, registry, host), registry, host.plan),
    present: presentParticles,
  },
  immersed: {
    prepare: (data, registry, host) =>
      new ParticleSimulation(() => immersedSetup(data, registry, host), registry, host.plan),
    present: presentParticles,
  },
};
