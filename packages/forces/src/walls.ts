import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { DIFFERENCE_STEP } from "./potential.js";

/** Walls of any shape, such as the `Walls` of `@fluctfem/mesh`. */
export interface WallDistance {
  /** The distance to the nearest wall if it is below `within`, else Infinity. Writes the unit vector away from it. */
  nearest(position: Float64Array, within: number, away: Float64Array): number;
}

export interface WallForceOptions {
  /** Past this there is no force, and the energy is shifted to be zero there. It may be Infinity. */
  readonly cutoff: number;
  readonly walls: WallDistance;
}

/** The force of an energy that each centre has, as a function of its distance to the nearest wall. */
export function wallForce(energy: (distance: number) => number, { cutoff, walls }: WallForceOptions): Force {
  if (!(cutoff > 0)) throw new InputError(`expected a positive length, got ${cutoff}`, { place: "cutoff" });
  // Just inside, in case the energy is written with a step there.
  const last = cutoff * (1 - 1e-12);
  const shift = cutoff < Infinity ? energy(last) : 0;
  // Keeps the difference clear of rounding right at the wall.
  const closest = cutoff < Infinity ? DIFFERENCE_STEP * cutoff : 0;
  const [points, directions] = [0, 1].map(() => [2, 3].map((dimension) => new Float64Array(dimension)));
  const distanceOf = ({ dimension, positions }: Configuration, particle: number): number => {
    const point = points[dimension - 2];
    for (let a = 0; a < dimension; a++) point[a] = positions[particle * dimension + a];
    return walls.nearest(point, cutoff, directions[dimension - 2]);
  };
  return {
    separable: true,
    add(configuration, _time, out) {
      const { dimension, positions } = configuration;
      const each = (out.length * dimension) / positions.length;
      for (let p = 0; p * dimension < positions.length; p++) {
        const distance = distanceOf(configuration, p);
        const step = DIFFERENCE_STEP * Math.max(distance, closest);
        if (!(distance < cutoff) || step === 0) continue;
        const high = Math.min(distance + step, last);
        const low = Math.max(distance - step, distance / 2);
        const push = (energy(low) - energy(high)) / (high - low);
        for (let a = 0; a < dimension; a++) out[p * each + a] += push * directions[dimension - 2][a];
      }
    },
    energy(configuration) {
      let sum = 0;
      for (let p = 0; p * configuration.dimension < configuration.positions.length; p++) {
        const distance = distanceOf(configuration, p);
        if (distance < cutoff) sum += energy(distance) - shift;
      }
      return sum;
    },
  };
}
