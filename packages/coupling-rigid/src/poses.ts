import type { Configuration } from "@fluctfem/core";
import type { Pose, Scene, Solid } from "@fluctfem/meshing";
import { quat } from "gl-matrix";

export function bodiesOf({ solids }: Scene): Solid[] {
  return solids.filter(({ cutsWalls }) => !cutsWalls);
}

/** Where a scene has its bodies. */
export function configurationOf(scene: Scene): Configuration {
  const bodies = bodiesOf(scene);
  const dimension = bodies[0]?.position.length === 2 ? 2 : 3;
  const orientations = bodies.flatMap(({ orientation }) => {
    if (dimension === 2) return [Number(orientation ?? 0)];
    const [x, y, z, w] = Array.from((orientation ?? [0, 0, 0, 1]) as ArrayLike<number>);
    return [...quat.normalize([], [x, y, z, w])];
  });
  return {
    dimension,
    positions: Float64Array.from(bodies.flatMap(({ position }) => Array.from(position))),
    orientations: Float64Array.from(orientations),
  };
}

/** A copy of each body's position and orientation. */
export function posesOf({ dimension, positions, orientations }: Configuration): Pose[] {
  return Array.from({ length: positions.length / dimension }, (_, b) => ({
    position: positions.slice(b * dimension, (b + 1) * dimension),
    orientation: dimension === 2 ? orientations[b] : orientations.slice(4 * b, 4 * b + 4),
  }));
}

/** The scene with its bodies elsewhere. */
export function sceneAt(scene: Scene, configuration: Configuration): Scene {
  const poses = posesOf(configuration);
  let b = 0;
  return {
    ...scene,
    solids: scene.solids.map((solid) => (solid.cutsWalls ? solid : { ...solid, ...poses[b++] })),
  };
}
