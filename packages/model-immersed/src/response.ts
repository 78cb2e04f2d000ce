import type { StartResponse } from "@fluctfem/case-file";
import { rowsOf } from "@fluctfem/case-particles";
import type { Configuration, Force } from "@fluctfem/core";
import { ParticleResponse, type ImmersedFluid, type KernelCoupling } from "@fluctfem/coupling-immersed";
import type { Equilibrium } from "@fluctfem/integrators";
import { forcesAt, meanFlow } from "./frames.js";

export function responseOf(
  fluid: ImmersedFluid,
  force: Force,
  start: Configuration,
  kT: number,
): StartResponse {
  let made: ParticleResponse | undefined;
  const response = (): ParticleResponse => (made ??= new ParticleResponse(fluid, start.positions));
  return {
    size: start.positions.length,
    prepare: response,
    noise: { save: () => fluid.noise.save(), restore: (state) => fluid.noise.restore(state) },
    mobility: () => response().mobility,
    result: () => ({
      mobility: rowsOf(response().mobility),
      velocity: [...meanFlow(fluid.stokes, fluid.coupling, forcesAt(force, start, 0), 0).velocity],
    }),
    sample(random, out) {
      response().sample(random, out);
      out.forEach((value, k) => (out[k] = value * Math.sqrt(kT)));
    },
  };
}

/** The Boltzmann law of the particles. If one energy acts on each of them alone, they all have the law of the first. */
export function equilibriumOf(
  start: Configuration,
  force: Force,
  coupling: KernelCoupling,
  kT: number,
  length: number,
): Equilibrium {
  const { dimension } = start;
  const energy = (configuration: Configuration): number => {
    for (let k = 0; k < configuration.positions.length; k += dimension)
      if (!coupling.locate(configuration.positions, k)) return Infinity;
    return force.energy?.(configuration) ?? NaN;
  };
  return {
    start: force.separable ? { ...start, positions: start.positions.slice(0, dimension) } : start,
    energy,
    kT,
    length,
  };
}
