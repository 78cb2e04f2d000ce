import { range, vector, type Vector } from "../geometry/vectors.js";
import { ownRadius, type Layout } from "../layout.js";

/** Gmsh's tolerances are absolute, so it works in units of the smallest solid, from the middle of the domain. */
export class Frame {
  readonly unit: number;
  private readonly origin: Vector;

  constructor({ min, max, arrangement, enclosure }: Layout) {
    this.unit = arrangement.members.reduce(
      (least, member) => Math.min(least, ownRadius(member)),
      Math.min(...enclosure.extents) / 2,
    );
    this.origin = vector(min.map((low, axis) => (low + max[axis]) / 2));
  }

  /** Rounded, so that a scene and its scaled twin give Gmsh the same numbers. */
  length(length: number): number {
    return Number((length / this.unit).toFixed(11));
  }

  point(point: ArrayLike<number>): number[] {
    return range(3).map((axis) => this.length(point[axis] - this.origin[axis]));
  }

  /** Gmsh's coordinates, in the user's units. */
  restore(coordinates: Float64Array): Float64Array {
    return coordinates.map((x, k) => this.origin[k % 3] + this.unit * x);
  }
}
