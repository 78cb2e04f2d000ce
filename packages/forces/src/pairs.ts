import { InputError, type Configuration, type Force } from "@fluctfem/core";
import { NeighbourSearch } from "./neighbours.js";
import { DIFFERENCE_STEP } from "./potential.js";

export interface PairOptions {
  /** Past this there is no force, and the energy is shifted to be zero there. Without it, all pairs are visited. */
  readonly cutoff?: number;
  /** For each axis, its period or 0. A pair acts between its nearest images. */
  readonly periods?: readonly number[];
}

/** Adds the pull of this strength along `vector` to particle i, and its opposite to particle j. */
export function addPull(
  { dimension, positions }: Configuration,
  i: number,
  j: number,
  vector: Float64Array,
  strength: number,
  out: Float64Array,
): void {
  const each = (out.length * dimension) / positions.length;
  for (let a = 0; a < dimension; a++) {
    out[i * each + a] += strength * vector[a];
    out[j * each + a] -= strength * vector[a];
  }
}

/** The forces of an energy that every pair has, as a function of the distance between their centres. */
export function pairForce(
  energy: (r: number) => number,
  { cutoff = Infinity, periods = [] }: PairOptions = {},
): Force {
  const shortest = Math.min(...periods.filter((period) => period > 0));
  if (!(cutoff > 0) || (cutoff < Infinity && cutoff > shortest / 2)) {
    throw new InputError(`expected a positive length of at most half the shortest period, got ${cutoff}`, {
      place: "cutoff",
      remedy: "Shorten it, or enlarge the box.",
    });
  }
  const search = new NeighbourSearch(cutoff, periods);
  // Just inside, in case the energy is written with a step there.
  const shift = cutoff < Infinity ? energy(cutoff * (1 - 1e-12)) : 0;
  return {
    add: (configuration, _time, out) =>
      search.forPairs(configuration, (i, j, vector, r) => {
        if (r === 0) return;
        const high = Math.min(r * (1 + DIFFERENCE_STEP), Math.max(r, cutoff * (1 - 1e-12)));
        const low = r * (1 - DIFFERENCE_STEP);
        addPull(configuration, i, j, vector, (energy(high) - energy(low)) / (high - low) / r, out);
      }),
    energy(configuration) {
      let sum = 0;
      search.forPairs(configuration, (_i, _j, _vector, r) => (sum += energy(r) - shift));
      return sum;
    },
  };
}
