import { formatCount, formatNumber } from "@fluctfem/core";
import { Mixture } from "@fluctfem/diffusion";
import type { CaseEquation } from "./equation.js";
import type { DiffusionCase } from "./schema.js";

// Below this many, the density's Gaussian noise often drives it negative.
const FEW_PARTICLES = 10;

export function diffusionWarnings(settings: DiffusionCase, { equation, species }: CaseEquation): string[] {
  const { time, replicas, kT, noise } = settings;
  const reacts = Array.isArray(settings.reactions) && settings.reactions.length > 0;
  const mixture = equation instanceof Mixture ? equation : undefined;
  const warnings = [...(mixture?.warnings ?? [])];
  const [{ pieces, volumes, size, noise: flux }] = species.values();
  if (kT !== 1 && !mixture?.hasPotential && !settings.terms)
    warnings.push("kT has no effect on free diffusion: the diffusivity already includes it.");
  if (flux && !flux.multiplicative && (mixture?.hasPotential || reacts)) {
    warnings.push(
      `With noise: ${noise}, the fluctuations are right only where a density stays near its initial mean. Use nonlinear noise otherwise.`,
    );
  }
  if (pieces > 1) {
    warnings.push(
      `The mesh has ${formatCount(pieces)} separate pieces, and nothing passes between them. If they should touch, merge their nodes; in Gmsh, with Coherence.`,
    );
  }
  if (!equation.noise && replicas > 1)
    warnings.push(`With noise: ${noise}, all ${formatCount(replicas)} replicas are the same.`);
  if (!time || !equation.noise) return warnings;

  const volume = volumes.reduce((a, b) => a + b);
  for (const [name, { initial }] of species) {
    const particles = (initial.reduce((a, b) => Math.max(a, b)) * volume) / size;
    // What reactions will make of a species is not known yet.
    if (particles >= FEW_PARTICLES || (particles === 0 && reacts)) continue;
    warnings.push(
      `There are too few particles${settings.species ? ` of ${name}` : ""} a cell for the equation to hold: at most ${formatNumber(particles, 2)} for each unknown, where it needs ${FEW_PARTICLES} or more. ` +
        "Use a coarser mesh or a higher density.",
    );
  }
  return warnings;
}
