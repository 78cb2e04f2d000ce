import { InputError } from "@fluctfem/core";
import { Arrangement } from "./arrangement.js";
import { range } from "./geometry/vectors.js";
import type { Pose, Scene, SceneOptions } from "./scene.js";

/** Measures the gaps of a scene's bodies, which are its solids without `cutsWalls`, as they move. */
export class Clearance {
  /** After `leastGap`, each body's own least gap. */
  readonly gaps: Float64Array;
  private readonly arrangement: Arrangement;
  private readonly bodies: readonly number[];
  private readonly obstacles: readonly number[];

  constructor(scene: Scene, options?: SceneOptions) {
    const { members } = (this.arrangement = new Arrangement(scene, options));
    this.bodies = range(members.length).filter((k) => !members[k].isObstacle);
    this.obstacles = range(members.length).filter((k) => members[k].isObstacle);
    this.gaps = new Float64Array(this.bodies.length);
  }

  /**
   * The least gap from a body to a wall, another solid or a periodic image, given one pose for each body.
   * It is at most 0 on overlap, but is then no measure of depth.
   */
  leastGap(poses: readonly Pose[]): number {
    const { arrangement, bodies, obstacles, gaps } = this;
    const { walls, dimension } = arrangement.enclosure;
    if (poses.length !== bodies.length) {
      throw new InputError(`expected ${bodies.length} poses, one for each body, got ${poses.length}`, {
        place: "poses",
      });
    }
    for (let b = 0; b < bodies.length; b++) {
      const member = arrangement.members[bodies[b]];
      const { position, rotation } = member.placed;
      member.moveTo(poses[b]);
      if (
        poses[b].position.length !== dimension ||
        !Number.isFinite(position[0] + position[1] + position[2] + rotation[0])
      ) {
        throw new InputError(`expected a finite ${dimension}D pose`, { place: member.label });
      }
      let gap = Infinity;
      for (let k = 0; k < walls.length; k++) gap = Math.min(gap, walls[k].gap(member.placed));
      gap = arrangement.gap(bodies[b], bodies[b], gap);
      for (let k = 0; k < obstacles.length; k++) gap = arrangement.gap(bodies[b], obstacles[k], gap);
      for (let other = 0; other < b; other++) {
        const between = arrangement.gap(bodies[b], bodies[other], Math.max(gap, gaps[other]));
        gap = Math.min(gap, between);
        gaps[other] = Math.min(gaps[other], between);
      }
      gaps[b] = gap;
    }
    let least = Infinity;
    for (let b = 0; b < gaps.length; b++) least = Math.min(least, gaps[b]);
    return least;
  }
}
