import { vec3 } from "gl-matrix";
import { ballTree, type BallTree } from "./ball-tree.js";
import type { Convex } from "./convex.js";
import { ORIGIN, norm, vector, type Vector } from "./vectors.js";

/** A shape, ready for questions of distance in its own frame. */
export interface Form {
  /** Convex pieces that cover the surface. */
  readonly tree: BallTree<Convex>;
  /** Whether it has so many pieces that wide gaps to it are only estimated. */
  readonly isRough?: boolean;
  /** A point in each connected part. */
  readonly samples: readonly Vector[];
  /** The distance to the surface, negative inside. Writes the direction in which it grows. */
  distance(point: Vector, normal: Vector): number;
}

abstract class ConvexForm implements Form, Convex {
  readonly centre = ORIGIN;
  readonly samples = [ORIGIN];
  readonly tree: BallTree<Convex>;

  constructor(
    readonly radius: number,
    readonly margin = 0,
  ) {
    this.tree = ballTree<Convex>([this]);
  }

  abstract support(direction: Vector, out: Vector): void;
  abstract distance(point: Vector, normal: Vector): number;
}

export class BallForm extends ConvexForm {
  constructor(radius: number) {
    super(radius, radius);
  }

  support(_: Vector, out: Vector): void {
    vec3.zero(out);
  }

  distance(point: Vector, normal: Vector): number {
    vec3.normalize(normal, point);
    return vec3.len(point) - this.radius;
  }
}

export class EllipsoidForm extends ConvexForm {
  /** The squares of the semi-axes. */
  readonly squares: Vector;
  private readonly least: number;

  constructor(private readonly semiAxes: readonly number[]) {
    super(Math.max(...semiAxes));
    this.squares = vector(semiAxes.map((a) => a * a));
    this.least = Math.min(...semiAxes);
  }

  support(direction: Vector, out: Vector): void {
    vec3.mul(out, direction, this.squares);
    vec3.scale(out, out, 1 / (Math.sqrt(vec3.dot(out, direction)) || 1));
  }

  /** The nearest point is aᵢ²pᵢ/(aᵢ² + t), for the t that puts it on the surface. Depths are lower bounds. */
  distance(point: Vector, normal: Vector): number {
    const { squares } = this;
    let t = 0;
    normal[2] = 0;
    for (let round = 0; round < 50; round++) {
      let sum = 0;
      let slope = 0;
      for (let i = 0; i < this.semiAxes.length; i++) {
        normal[i] = point[i] / (squares[i] + t);
        const term = squares[i] * normal[i] * normal[i];
        sum += term;
        slope += term / (squares[i] + t);
      }
      const excess = Math.sqrt(sum) - 1;
      if (round === 0 && excess <= 0) {
        vec3.normalize(normal, normal);
        return excess * this.least;
      }
      if (excess < 1e-13) break;
      t += (excess * sum) / slope;
    }
    const distance = t * vec3.len(normal);
    vec3.normalize(normal, normal);
    return distance;
  }
}

/** The distance to an octant, from how far a point is beyond each of its faces, which becomes the direction. */
function octantDistance(beyond: Vector): number {
  const most = Math.max(beyond[0], beyond[1], beyond[2]);
  for (let i = 0; i < 3; i++) beyond[i] = most > 0 ? Math.max(beyond[i], 0) : +(beyond[i] === most);
  const distance = most > 0 ? vec3.len(beyond) : most;
  vec3.normalize(beyond, beyond);
  return distance;
}

export class BoxForm extends ConvexForm {
  private readonly half: Vector;

  constructor(private readonly size: readonly number[]) {
    super(Math.hypot(...size) / 2);
    this.half = vector(size.map((side) => side / 2));
  }

  support(direction: Vector, out: Vector): void {
    for (let i = 0; i < 3; i++) out[i] = direction[i] < 0 ? -this.half[i] : this.half[i];
  }

  distance(point: Vector, normal: Vector): number {
    for (let i = 0; i < 3; i++)
      normal[i] = i < this.size.length ? Math.abs(point[i]) - this.half[i] : -Infinity;
    const distance = octantDistance(normal);
    for (let i = 0; i < 3; i++) if (point[i] < 0) normal[i] = -normal[i];
    return distance;
  }
}

export class CylinderForm extends ConvexForm {
  constructor(
    readonly rim: number,
    readonly halfHeight: number,
  ) {
    super(norm(rim, halfHeight));
  }

  support(direction: Vector, out: Vector): void {
    const stretch = this.rim / (norm(direction[0], direction[1]) || 1);
    vec3.set(
      out,
      direction[0] * stretch,
      direction[1] * stretch,
      direction[2] < 0 ? -this.halfHeight : this.halfHeight,
    );
  }

  distance(point: Vector, normal: Vector): number {
    const r = norm(point[0], point[1]);
    vec3.set(normal, r - this.rim, -Infinity, Math.abs(point[2]) - this.halfHeight);
    const distance = octantDistance(normal);
    const radial = normal[0] / (r || 1);
    vec3.set(normal, radial * point[0], radial * point[1], point[2] < 0 ? -normal[2] : normal[2]);
    return distance;
  }
}
