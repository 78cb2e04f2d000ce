import { vec3 } from "gl-matrix";
import { ballTree, type Ball, type BallTree } from "../geometry/ball-tree.js";
import type { Vector } from "../geometry/vectors.js";

export interface Zone extends Ball {
  readonly size: number;
}

/** The least, over many zones, of a size that grows with the distance from each. */
export class Zones {
  private readonly tree: BallTree<Zone> | undefined;
  private readonly least: number;

  constructor(
    zones: readonly Zone[],
    private readonly growth: number,
  ) {
    this.tree = zones.length ? ballTree(zones) : undefined;
    this.least = zones.reduce((least, { size }) => Math.min(least, size), Infinity);
  }

  /** The size at a point, or `bound` if that is less. */
  at(point: Vector, bound: number, node = this.tree): number {
    if (!node) return bound;
    const gain = this.growth * Math.max(0, vec3.dist(point, node.centre) - node.radius);
    if (node.item) return Math.min(bound, node.item.size + gain);
    if (this.least + gain >= bound) return bound;
    const leftFirst = vec3.sqrDist(point, node.left.centre) < vec3.sqrDist(point, node.right.centre);
    return this.at(
      point,
      this.at(point, bound, leftFirst ? node.left : node.right),
      leftFirst ? node.right : node.left,
    );
  }
}
