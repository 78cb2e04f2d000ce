import type { Configuration } from "@fluctfem/core";
import { quat } from "gl-matrix";

const [turn, own] = [new Float64Array(4), new Float64Array(4)];

export function cloneConfiguration({ dimension, positions, orientations }: Configuration): Configuration {
  return { dimension, positions: positions.slice(), orientations: orientations.slice() };
}

export function copyConfiguration(from: Configuration, to: Configuration): void {
  for (let k = 0; k < from.positions.length; k++) to.positions[k] = from.positions[k];
  for (let k = 0; k < from.orientations.length; k++) to.orientations[k] = from.orientations[k];
}

/** Writes `start` moved by a displacement laid out like a velocity. Bodies turn by the exponential map. */
export function displace(start: Configuration, displacement: Float64Array, out: Configuration): void {
  const { dimension, positions, orientations } = start;
  const count = positions.length / dimension;
  const each = displacement.length / count;
  for (let b = 0; b < count; b++) {
    const first = b * each;
    for (let a = 0; a < dimension; a++)
      out.positions[b * dimension + a] = positions[b * dimension + a] + displacement[first + a];
    if (each === dimension) continue;
    if (dimension === 2) {
      out.orientations[b] = orientations[b] + displacement[first + 2];
      continue;
    }
    quat.exp(
      turn,
      quat.set(
        turn,
        displacement[first + 3] / 2,
        displacement[first + 4] / 2,
        displacement[first + 5] / 2,
        0,
      ),
    );
    for (let k = 0; k < 4; k++) own[k] = orientations[4 * b + k];
    out.orientations.set(quat.normalize(own, quat.multiply(own, turn, own)), 4 * b);
  }
}

/** Views of each replica, in a configuration that holds this many one after another. */
export function eachReplica(
  { dimension, positions, orientations }: Configuration,
  count: number,
): Configuration[] {
  const share = (all: Float64Array, r: number): Float64Array =>
    all.subarray((r * all.length) / count, ((r + 1) * all.length) / count);
  return Array.from({ length: count }, (_, r) => ({
    dimension,
    positions: share(positions, r),
    orientations: share(orientations, r),
  }));
}
