import type { GradientOperator } from "@fluctfem/assembly";
import { InputError, type NoiseSource } from "@fluctfem/core";

export interface FluxNoise extends NoiseSource {
  /** How many densities at quadrature points have gone under the root. */
  readonly evaluatedPoints: number;
  /** How many of them were negative, and so were taken as zero there. The field itself is never changed. */
  readonly clippedPoints: number;
}

/** The divergence of Dean's flux √(2Du) ζ. Its covariance is 2 ∫ D u ∇φᵢ·∇φⱼ, in the operator's own quadrature. */
export function fluxNoise(gradient: GradientOperator): FluxNoise {
  const noise = {
    size: gradient.size,
    normals: gradient.points * gradient.space.mesh.dimension,
    multiplicative: true,
    evaluatedPoints: 0,
    clippedPoints: 0,
    apply(z: Float64Array, state: Float64Array, out: Float64Array): void {
      noise.clippedPoints += gradient.applyRoot(z, out, Math.SQRT2, state);
      noise.evaluatedPoints += (gradient.points * out.length) / gradient.size;
    },
  };
  return noise;
}

/** The same flux about a uniform density. Its covariance is 2 × density × K. */
export function linearizedFluxNoise(gradient: GradientOperator, density: number): NoiseSource {
  if (!(density >= 0 && density < Infinity))
    throw new InputError(`expected zero or more, got ${density}`, { place: "density" });
  return {
    size: gradient.size,
    normals: gradient.points * gradient.space.mesh.dimension,
    multiplicative: false,
    apply: (z, _state, out) => void gradient.applyRoot(z, out, Math.sqrt(2 * density)),
  };
}
