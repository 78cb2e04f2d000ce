import { vec3 } from "gl-matrix";
import { ballTree, type Ball, type BallTree } from "../geometry/ball-tree.js";
import type { Vector } from "../geometry/vectors.js";

export interface Zone extends Ball {
  readonly size: number;
}

/** A zone, or one that holds two others and has the lesser of their sizes. */
interface Group extends Zone {
  readonly halves: readonly [Group, Group] | undefined;
}

function groupOf({ centre, radius, item, left, right }: BallTree<Zone>): Group {
  if (item) return { centre, radius, size: item.size, halves: undefined };
  const halves = [groupOf(left), groupOf(right)] as const;
  return { centre, radius, size: Math.min(halves[0].size, halves[1].size), halves };
}

/** The least, over many zones, of a size that grows with the distance from each. */
export class Zones {
  private readonly all: Group | undefined;

  constructor(
    zones: readonly Zone[],
    private readonly growth: number,
  ) {
    this.all = zones.length ? groupOf(ballTree(zones)) : undefined;
  }

  /** The size at a point, or `bound` if that is less. */
  at(point: Vector, bound: number): number {
    const { all } = this;
    return all ? this.search(point, all, this.sizeFrom(point, all), bound) : bound;
  }

  private sizeFrom(point: Vector, { centre, radius, size }: Zone): number {
    return size + this.growth * Math.max(0, vec3.dist(point, centre) - radius);
  }

  private search(point: Vector, { halves }: Group, least: number, bound: number): number {
    if (least >= bound) return bound;
    if (!halves) return least;
    const a = this.sizeFrom(point, halves[0]);
    const b = this.sizeFrom(point, halves[1]);
    bound = this.search(point, halves[a < b ? 0 : 1], Math.min(a, b), bound);
    return this.search(point, halves[a < b ? 1 : 0], Math.max(a, b), bound);
  }
}
