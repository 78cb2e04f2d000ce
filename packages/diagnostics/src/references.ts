import { expectLength } from "@fluctfem/core";

/** A uniform medium in equilibrium. */
export interface Medium {
  /** u₀ */
  readonly density: number;
  /** D. Default 1. */
  readonly diffusivity?: number;
  /** ℓ₀. Default 0. */
  readonly correlationLength?: number;
}

/** One Fourier mode in equilibrium: S(k, τ) = structureFactor × exp(−rate τ). */
export interface ModeTheory {
  readonly structureFactor: number;
  readonly rate: number;
}

/** S = u₀/(1 + k²/k₀²), relaxing at Dk²(1 + k²/k₀²), with k₀ = 2π/ℓ₀. */
export function continuumMode(
  { density, diffusivity = 1, correlationLength = 0 }: Medium,
  k: number,
): ModeTheory {
  const stiffening = 1 + ((k * correlationLength) / (2 * Math.PI)) ** 2;
  return { structureFactor: density / stiffening, rate: diffusivity * k * k * stiffening };
}

/**
 * The same on a uniform ring of linear elements, where k² becomes 6(1 − cos kΔx)/(Δx²(2 + cos kΔx)). That is
 * the decorrelated structure factor; the raw one is 3/(2 + cos kΔx) times it.
 */
export function linearRingMode(
  medium: Medium,
  k: number,
  spacing: number,
): ModeTheory & { readonly rawStructureFactor: number } {
  const inflation = 3 / (2 + Math.cos(k * spacing));
  const mode = continuumMode(medium, (2 * Math.sin((k * spacing) / 2) * Math.sqrt(inflation)) / spacing);
  return { ...mode, rawStructureFactor: inflation * mode.structureFactor };
}

/** The mean of |value − reference|/reference, over the entries whose reference is not zero. */
export function meanRelativeError(values: readonly number[], references: readonly number[]): number {
  expectLength(values, references.length, "values");
  const errors = references.flatMap((reference, k) =>
    reference === 0 ? [] : [Math.abs(values[k] / reference - 1)],
  );
  return errors.reduce((a, b) => a + b, 0) / errors.length;
}
