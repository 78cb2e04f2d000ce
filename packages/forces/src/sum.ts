import type { Force } from "@fluctfem/core";

/** All of these forces together. */
export function sumForces(forces: readonly Force[]): Force {
  return {
    separable: forces.every(({ separable }) => separable),
    add(configuration, time, out) {
      for (let k = 0; k < forces.length; k++) forces[k].add(configuration, time, out);
    },
    ...(forces.every(({ energy }) => energy) && {
      energy: (configuration) =>
        forces.reduce((sum, force) => sum + (force.energy?.(configuration) ?? NaN), 0),
    }),
  };
}
