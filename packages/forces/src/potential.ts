import type { BodyFunction, Configuration, Force } from "@fluctfem/core";
import { quat } from "gl-matrix";

export interface PotentialOptions {
  /** A length over which the energy is smooth, such as the bodies' radius. */
  readonly length: number;
  /** False spares the work for torques that are known to be zero. Default true. */
  readonly turns?: boolean;
}

// Near the cube root of the rounding error, which suits a central difference.
export const DIFFERENCE_STEP = 1e-5;

const TURNS = [0, 1, 2].map((axis) =>
  [-1, 1].map((sign) =>
    quat.setAxisAngle(new Float64Array(4), [0, 0, 0].with(axis, 1), sign * DIFFERENCE_STEP),
  ),
);

/** The force and torque of an energy that each body has by itself, from central differences. */
export function potentialForce(energy: BodyFunction, { length, turns = true }: PotentialOptions): Force {
  const h = DIFFERENCE_STEP * length;
  let [x, own, turned] = [0, 0, 0].map(() => new Float64Array(0));
  const energyTurned = (axis: number, side: number, time: number): number => {
    if (own.length === 1) turned[0] = own[0] + (side ? DIFFERENCE_STEP : -DIFFERENCE_STEP);
    else quat.multiply(turned, TURNS[axis][side], own);
    return energy(x, turned, time);
  };
  return {
    add({ dimension, positions, orientations }: Configuration, time: number, out: Float64Array): void {
      const count = positions.length / dimension;
      const [each, angles] = [out.length / count, orientations.length / count];
      if (x.length !== dimension || own.length !== angles)
        [x, own, turned] = [dimension, angles, angles].map((size) => new Float64Array(size));
      for (let b = 0; b < count; b++) {
        for (let a = 0; a < dimension; a++) x[a] = positions[b * dimension + a];
        for (let k = 0; k < angles; k++) own[k] = orientations[b * angles + k];
        for (let a = 0; a < dimension; a++) {
          const centre = x[a];
          const high = (x[a] = centre + h);
          const above = energy(x, own, time);
          const low = (x[a] = centre - h);
          out[b * each + a] += (energy(x, own, time) - above) / (high - low);
          x[a] = centre;
        }
        for (let a = 0; turns && a < each - dimension; a++)
          out[b * each + dimension + a] +=
            (energyTurned(a, 0, time) - energyTurned(a, 1, time)) / (2 * DIFFERENCE_STEP);
      }
    },
  };
}
