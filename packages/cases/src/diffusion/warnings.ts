import type { FieldScheme } from "@fluctfem/core";
import { runLengthWarnings } from "@fluctfem/diagnostics";
import { Mixture } from "@fluctfem/diffusion";
import { formatCount, formatNumber } from "../format.js";
import type { DiffusionCase } from "./schema.js";
import type { System } from "./system.js";

// Below this many, the density's Gaussian noise often drives it negative.
const FEW_PARTICLES = 10;
const MANY_CLIPPED = 1e-4;

/** How many steps the slowest and the fastest mode take to relax. A long Crank–Nicolson step slows the fastest. */
export function relaxationSteps(
  equation: System["equation"],
  scheme: FieldScheme,
  step: number,
): { longWaves: number; shortWaves: number } {
  const { slowest, fastest } = equation.relaxationRates();
  const [longWaves, shortWaves] = [slowest, fastest].map((rate) =>
    rate ? -1 / Math.log(Math.abs(scheme.amplification(rate * step))) : 0,
  );
  return { longWaves, shortWaves };
}

export function warningsBeforeRun(
  settings: DiffusionCase,
  { equation, species }: System,
  relaxation?: ReturnType<typeof relaxationSteps>,
): string[] {
  const { time, replicas, kT, noise } = settings;
  const mixture = equation instanceof Mixture ? equation : undefined;
  const warnings = [...(mixture?.warnings ?? [])];
  const [{ pieces, volumes, size, noise: flux }] = species.values();
  if (kT !== 1 && !mixture?.hasPotential && !settings.terms)
    warnings.push("kT has no effect on free diffusion: the diffusivity already includes it.");
  if (flux && !flux.multiplicative && (mixture?.hasPotential || settings.reactions?.length)) {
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
    if (particles >= FEW_PARTICLES || (particles === 0 && settings.reactions?.length)) continue;
    warnings.push(
      `There are too few particles${settings.species ? ` of ${name}` : ""} a cell for the equation to hold: at most ${formatNumber(particles, 2)} for each unknown, where it needs ${FEW_PARTICLES} or more. ` +
        "Use a coarser mesh or a higher density.",
    );
  }
  if (!relaxation) return warnings;
  const { longWaves, shortWaves } = relaxation;
  const tooShort = runLengthWarnings(Math.max(longWaves, shortWaves), { ...time, replicas });
  const ringing =
    shortWaves > longWaves
      ? " That mode is the shortest wave, which this step barely damps: a shorter step helps too."
      : "";
  return [...warnings, ...tooShort.map((warning) => warning + ringing)];
}

export function warningsAfterRun({
  clippedPoints = 0,
  evaluatedPoints = 0,
}: Readonly<Record<string, number>>): string[] {
  if (!(clippedPoints > MANY_CLIPPED * evaluatedPoints)) return [];
  return [
    `The density was negative, and was clipped to zero under the noise's root, at ${formatNumber((100 * clippedPoints) / evaluatedPoints, 2)}% of the quadrature points. ` +
      "There are too few particles a cell there for the equation to hold: use larger cells or a higher density.",
  ];
}
