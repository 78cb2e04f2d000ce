import { InputError, columnCount, type NormalSource, type Restorable } from "@fluctfem/core";
import { gaussSeidelSampler, multigridSampler, type GibbsSampler } from "@fluctfem/noise";
import type { Stokes } from "./stokes.js";
import { viscousSystem, type ViscousSystem } from "./viscous-system.js";

// With more cycles than this for each draw, a run would never end.
const MOST_CYCLES = 500;

/** Draws nodal forces whose covariance is the viscous matrix A (times 1, not 2kT), on the free unknowns. */
export interface RandomLoad extends Restorable {
  readonly description: string;
  /** Whether `Stokes.solve` draws a load of the same law, if it is given `noise`. */
  readonly withinSolve?: boolean;
  /** Overwrites a block laid out like the velocity, with the same number of columns at every call. Ignore its fixed unknowns. */
  draw(random: NormalSource, out: Float64Array): void;
}

/** A sampler's load belongs to the mesh as it was: make another after `moveTo`. */
export type FluidNoise = (stokes: Stokes) => RandomLoad;

const quadrature: FluidNoise = ({ strain, drawsNoise }) => ({
  withinSolve: drawsNoise,
  description: "independent stresses at the quadrature points",
  draw: (random, out) => strain.applyRoot(random, out, 1),
  save: () => [],
  restore: () => undefined,
});

/** Moves the free unknowns from the head of a block to their places, and zeroes the fixed ones. */
function spreadOut(block: Float64Array, fixed: Uint8Array, free: number, width: number): void {
  for (let end = fixed.length, start = end; end > free; end = start) {
    while (start > 0 && fixed[start - 1] === fixed[end - 1]) start--;
    if (fixed[start]) block.fill(0, start * width, end * width);
    else block.copyWithin(start * width, (free -= end - start) * width, (free + end - start) * width);
  }
}

/** The load A ξ, for ξ from a Gibbs sampler. */
function sampled(name: string, remedy: string, create: (system: ViscousSystem) => GibbsSampler): FluidNoise {
  return (stokes) => {
    const { size, fixed } = stokes;
    const sampler = create(viscousSystem(stokes));
    const cycles = sampler.cyclesPerDraw;
    if (cycles > MOST_CYCLES) {
      throw new InputError(`on this mesh ${name} would need over ${2 * MOST_CYCLES} sweeps for each draw`, {
        place: "noise",
        remedy,
      });
    }
    const dimension = size / fixed.length;
    return {
      description: `stochastic ${name}, ${cycles} ${cycles > 1 ? "cycles" : "cycle"} a draw, so that draws correlate by under 1%`,
      draw(random, out) {
        const columns = columnCount(out, size);
        if (sampler.size > 0) sampler.drawLoad(random, out.subarray(0, sampler.size * columns));
        spreadOut(out, fixed, sampler.size / dimension, dimension * columns);
      },
      save: () => sampler.save(),
      restore: (state) => sampler.restore(state as ReturnType<GibbsSampler["save"]>),
    };
  };
}

export const fluidNoises: Record<"quadrature" | "multigrid" | "gauss-seidel", FluidNoise> = {
  quadrature,
  multigrid: sampled("multigrid", "Use `quadrature`.", (system) => multigridSampler(system.matrix, system)),
  "gauss-seidel": sampled("Gauss–Seidel", "Use `multigrid` or `quadrature`.", (system) =>
    gaussSeidelSampler(system.matrix, system),
  ),
};
