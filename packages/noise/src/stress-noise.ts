import type { StrainOperator } from "@fluctfem/assembly";
import { InputError, type NoiseSource } from "@fluctfem/core";

/** The divergence of Landau and Lifshitz's fluctuating stress. Its covariance is 2 kT times the viscous matrix. */
export function stressNoise(strain: StrainOperator, kT: number): NoiseSource {
  if (!(kT >= 0 && kT < Infinity)) throw new InputError(`expected zero or more, got ${kT}`, { place: "kT" });
  return {
    size: strain.size,
    normals: strain.strains,
    multiplicative: false,
    apply: (z, _state, out) => strain.applyRoot(z, out, Math.sqrt(2 * kT)),
  };
}
