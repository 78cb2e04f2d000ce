import type { Configuration, Restorable } from "@fluctfem/core";
import type { Walls } from "@fluctfem/mesh";

export interface Confinement extends Restorable<number> {
  /** How many moves have been taken back. */
  readonly rejected: number;
  /** Leaves where it started each particle whose move would take its centre through a wall. */
  confine(this: void, start: Configuration, trial: Configuration): void;
}

export function keepInside(walls: Walls): Confinement {
  let [from, to] = [new Float64Array(0), new Float64Array(0)];
  const confinement = {
    rejected: 0,
    save: (): number => confinement.rejected,
    restore: (rejected: number): void => void (confinement.rejected = rejected),
    confine({ dimension, positions }: Configuration, trial: Configuration): void {
      if (from.length !== dimension) [from, to] = [new Float64Array(dimension), new Float64Array(dimension)];
      for (let first = 0; first < positions.length; first += dimension) {
        for (let a = 0; a < dimension; a++) {
          from[a] = positions[first + a];
          to[a] = trial.positions[first + a];
        }
        if (!walls.crosses(from, to)) continue;
        trial.positions.set(from, first);
        confinement.rejected++;
      }
    },
  };
  return confinement;
}
