import type { Configuration } from "@fluctfem/core";
import { Clearance, type Scene, type SceneOptions } from "@fluctfem/meshing";
import { configurationOf, posesOf } from "./poses.js";

/** Measures how far a scene's bodies are from walls, obstacles and each other, wherever they move. */
export class BodyGaps {
  private readonly clearance: Clearance;
  private readonly poses: { position: Float64Array; orientation: number | Float64Array }[];

  constructor(scene: Scene, options?: SceneOptions) {
    this.clearance = new Clearance(scene, options);
    this.poses = posesOf(configurationOf(scene)) as BodyGaps["poses"];
  }

  /** After `least`, each body's own least gap. */
  get gaps(): Float64Array {
    return this.clearance.gaps;
  }

  /** The least gap of all, which is not positive on overlap. */
  least({ dimension, positions, orientations }: Configuration): number {
    const { poses } = this;
    for (let b = 0; b < poses.length; b++) {
      const pose = poses[b];
      for (let a = 0; a < dimension; a++) pose.position[a] = positions[b * dimension + a];
      if (typeof pose.orientation === "number") pose.orientation = orientations[b];
      else for (let k = 0; k < 4; k++) pose.orientation[k] = orientations[4 * b + k];
    }
    return this.clearance.leastGap(poses);
  }
}
