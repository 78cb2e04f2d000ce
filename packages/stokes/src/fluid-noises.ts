import type { NormalSource, Restorable } from "@fluctfem/core";
import type { Stokes } from "./stokes.js";

/** Draws nodal forces whose covariance is the viscous matrix A (times 1, not 2kT), on the free unknowns. */
export interface RandomLoad extends Restorable {
  readonly description: string;
  /** Overwrites a block laid out like the velocity, with the same number of columns at every call. */
  draw(random: NormalSource, out: Float64Array): void;
}

export type FluidNoise = (stokes: Stokes) => RandomLoad;

const quadrature: FluidNoise = ({ strain }) => ({
  description: "independent stresses at the quadrature points",
  draw: (random, out) => strain.applyRoot(random, out, 1),
  save: () => [],
  restore: () => undefined,
});

export const fluidNoises = { quadrature } satisfies Record<string, FluidNoise>;
