import type { GradientOperator } from "@fluctfem/assembly";
import type { NoiseSource } from "@fluctfem/core";
import { linearCombination, type SparseMatrix } from "@fluctfem/linalg";
import { fluxNoise, linearizedFluxNoise, matrixRootNoise } from "@fluctfem/noise";

export interface DiffusionNoiseContext {
  /** The dissipation ∫ D ∇u·∇v, and its matrix. */
  readonly gradient: GradientOperator;
  readonly stiffness: SparseMatrix;
  /** u₀, the mean initial density. */
  readonly meanDensity: number;
}

/** Builds the noise that balances a dissipation, or none. */
export type DiffusionNoise = (context: DiffusionNoiseContext) => NoiseSource | undefined;

export const diffusionNoises = {
  nonlinear: ({ gradient }) => fluxNoise(gradient),
  linearized: ({ gradient, meanDensity }) => linearizedFluxNoise(gradient, meanDensity),
  "matrix-root": ({ stiffness, meanDensity }) =>
    matrixRootNoise(linearCombination([2 * meanDensity, stiffness])),
  none: () => undefined,
} as const satisfies Record<string, DiffusionNoise>;
