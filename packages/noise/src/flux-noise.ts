import type { GradientOperator } from "@fluctfem/assembly";
import { fusedGradient } from "@fluctfem/assembly/internal";
import { InputError, type NoiseSource, type NormalSource } from "@fluctfem/core";

export interface FluxNoise extends NoiseSource {
  /** How many densities at quadrature points have gone under the root. */
  readonly evaluatedPoints: number;
  /** How many of them were negative, and so were taken as zero there. The field itself is never changed. */
  readonly clippedPoints: number;
}

/** Overwrites `out` with −step K u + √step G(u) z, for fresh normals z. */
export type FusedLoad = (u: Float64Array, step: number, random: NormalSource, out: Float64Array) => void;

// By `apply`, so that a noise which was copied and given another is not taken for ours.
const fused = new WeakMap<object, { readonly gradient: GradientOperator; readonly load: FusedLoad }>();

/** The drift and the noise in one pass, if this is a flux noise of this very operator and that is quicker. */
export function fusedLoad(
  noise: { readonly apply: object },
  gradient: GradientOperator,
): FusedLoad | undefined {
  const known = fused.get(noise.apply);
  return known?.gradient === gradient && fusedGradient(gradient).fuses ? known.load : undefined;
}

/** The divergence of Dean's flux √(2Du) ζ. Its covariance is 2 ∫ D u ∇φᵢ·∇φⱼ, in the operator's own quadrature. */
export function fluxNoise(gradient: GradientOperator): FluxNoise {
  const noise = {
    size: gradient.size,
    normals: gradient.points * gradient.space.mesh.dimension,
    multiplicative: true,
    evaluatedPoints: 0,
    clippedPoints: 0,
    apply: (z: Float64Array, state: Float64Array, out: Float64Array): void =>
      tally(gradient.applyRoot(z, out, Math.SQRT2, state), out),
  };
  const tally = (clipped: number, { length }: Float64Array): void => {
    noise.clippedPoints += clipped;
    noise.evaluatedPoints += (gradient.points * length) / gradient.size;
  };
  const load: FusedLoad = (u, step, random, out) =>
    tally(fusedGradient(gradient).applyBoth(u, -step, random, Math.sqrt(2 * step), true, out), out);
  fused.set(noise.apply, { gradient, load });
  return noise;
}

/** The same flux about a uniform density. Its covariance is 2 × density × K. */
export function linearizedFluxNoise(gradient: GradientOperator, density: number): NoiseSource {
  if (!(density >= 0 && density < Infinity))
    throw new InputError(`expected zero or more, got ${density}`, { place: "density" });
  const apply: NoiseSource["apply"] = (z, _state, out) =>
    void gradient.applyRoot(z, out, Math.sqrt(2 * density));
  const load: FusedLoad = (u, step, random, out) =>
    void fusedGradient(gradient).applyBoth(u, -step, random, Math.sqrt(2 * density * step), false, out);
  fused.set(apply, { gradient, load });
  return {
    size: gradient.size,
    normals: gradient.points * gradient.space.mesh.dimension,
    multiplicative: false,
    apply,
  };
}
