import { InputError, type Configuration } from "@fluctfem/core";
import type { BodyGaps } from "@fluctfem/coupling-rigid";
import { cloneConfiguration, uniformOrientation } from "@fluctfem/integrators";
import { RandomStream } from "@fluctfem/noise";
import type { BodySettings } from "./schema.js";

const TRIES = 20000;
// A replica's steps draw from the stream (seed, replica), and its start from this branch of it.
const START_STREAM = 0;

export const isRandom = ({ position, orientation }: BodySettings): boolean =>
  !Array.isArray(position) || orientation === "uniform";

/** A replica's start: `nominal`, with every random body drawn again until none is nearer than `floor` to anything. */
export function drawStart(
  bodies: readonly BodySettings[],
  nominal: Configuration,
  { gaps, floor }: { readonly gaps: BodyGaps; readonly floor: number },
  seed: number,
  replica: number,
): Configuration {
  const start = cloneConfiguration(nominal);
  const { dimension, positions, orientations } = start;
  const angles = orientations.length / bodies.length;
  const random = new RandomStream(seed, replica).split(START_STREAM);
  let crowded = [...bodies.keys()].filter((b) => isRandom(bodies[b]));
  for (let tries = 0; crowded.length > 0; tries++) {
    if (tries === TRIES) {
      throw new InputError(`no free place was found in ${TRIES} draws`, {
        place: `bodies.${crowded[0]}.position`,
        remedy: "Give it a range in which it fits beside the walls and the other bodies.",
      });
    }
    for (const b of crowded) {
      const { position, orientation } = bodies[b];
      if (!Array.isArray(position)) {
        const { min, max } = position.uniform;
        positions.set(
          min.map((low, axis) => low + (max[axis] - low) * random.uniform()),
          b * dimension,
        );
      }
      if (orientation === "uniform")
        uniformOrientation(
          [random.uniform(), random.uniform(), random.uniform()],
          orientations.subarray(b * angles, (b + 1) * angles),
        );
    }
    gaps.least(start);
    crowded = [...bodies.keys()].filter((b) => isRandom(bodies[b]) && !(gaps.gaps[b] > floor));
  }
  return start;
}
