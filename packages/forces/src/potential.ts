import type { BodyFunction, Configuration, Force } from "@fluctfem/core";
import { quat } from "gl-matrix";

export interface PotentialOptions {
  /** A length over which the energy is smooth, such as the bodies' radius. */
  readonly length: number;
  /** False spares the work for torques that are known to be zero. Default true. */
  readonly turns?: boolean;
  /** False says that it changes with time, so that the force has no `energy`. Default true. */
  readonly steady?: boolean;
}

// Near the cube root of the rounding error, which suits a central difference.
export const DIFFERENCE_STEP = 1e-5;

const TURNS = [0, 1, 2].map((axis) =>
  [-1, 1].map((sign) =>
    quat.setAxisAngle(new Float64Array(4), [0, 0, 0].with(axis, 1), sign * DIFFERENCE_STEP),
  ),
);

/** The force and torque of an energy that each body has by itself, from central differences. */
export function potentialForce(
  energy: BodyFunction,
  { length, turns = true, steady = true }: PotentialOptions,
): Force {
  const h = DIFFERENCE_STEP * length;
  let [x, own, turned] = [0, 0, 0].map(() => new Float64Array(0));
  const energyTurned = (axis: number, side: number, time: number): number => {
    if (own.length === 1) turned[0] = own[0] + (side ? DIFFERENCE_STEP : -DIFFERENCE_STEP);
    else quat.multiply(turned, TURNS[axis][side], own);
    return energy(x, turned, time);
  };
  const take = ({ dimension, positions, orientations }: Configuration, body: number): void => {
    const angles = (orientations.length * dimension) / positions.length;
    if (x.length !== dimension || own.length !== angles)
      [x, own, turned] = [dimension, angles, angles].map((size) => new Float64Array(size));
    for (let a = 0; a < dimension; a++) x[a] = positions[body * dimension + a];
    for (let k = 0; k < angles; k++) own[k] = orientations[body * angles + k];
  };
  const total = (configuration: Configuration): number => {
    let sum = 0;
    for (let b = 0; b * configuration.dimension < configuration.positions.length; b++) {
      take(configuration, b);
      sum += energy(x, own, 0);
    }
    return sum;
  };
  return {
    separable: true,
    energy: steady ? total : undefined,
    add(configuration, time, out) {
      const { dimension, positions } = configuration;
      const each = (out.length * dimension) / positions.length;
      for (let b = 0; b * each < out.length; b++) {
        take(configuration, b);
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
