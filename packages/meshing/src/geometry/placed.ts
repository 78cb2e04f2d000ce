import { mat3, quat, vec3 } from "gl-matrix";
import type { Pose, Shape, Surface } from "../scene.js";
import type { BallTree } from "./ball-tree.js";
import { distanceToConvex, type Convex } from "./convex.js";
import { polygonSurface } from "./facets.js";
import { BallForm, BoxForm, CylinderForm, EllipsoidForm, type Form } from "./forms.js";
import { SurfaceForm } from "./surface-form.js";
import { vector, type Vector } from "./vectors.js";

// A surface is meshed again and again, and has thousands of facets to sort.
const surfaceForms = new WeakMap<Surface, Form>();

export function formOf(shape: Shape): Form {
  if ("ball" in shape) return new BallForm(shape.ball.radius);
  if ("ellipsoid" in shape) return new EllipsoidForm(shape.ellipsoid.semiAxes);
  if ("box" in shape) return new BoxForm(shape.box.size);
  if ("cylinder" in shape) return new CylinderForm(shape.cylinder.radius, shape.cylinder.height / 2);
  if ("polygon" in shape) return new SurfaceForm(polygonSurface(shape.polygon.vertices));
  const form = surfaceForms.get(shape.surface) ?? new SurfaceForm(shape.surface);
  surfaceForms.set(shape.surface, form);
  return form;
}

const [local, turned, here, there] = [vector(), vector(), vector(), vector()];
const unit = new Float64Array(4);

/** A form at a position and an orientation. */
export class Placed {
  readonly position = vector();
  /** The columns are the form's axes. */
  readonly rotation = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  /** The radius of a ball around the form. */
  readonly radius: number;
  readonly isBall: boolean;

  constructor(
    readonly form: Form,
    pose: Pose,
  ) {
    this.radius = form.tree.radius;
    this.isBall = form instanceof BallForm;
    this.moveTo(pose);
  }

  moveTo({ position, orientation }: Pose): void {
    for (let i = 0; i < position.length; i++) this.position[i] = position[i];
    if (this.isBall) return;
    if (typeof orientation === "object") {
      for (let i = 0; i < 4; i++) unit[i] = orientation[i];
      mat3.fromQuat(this.rotation, quat.normalize(unit, unit));
    } else mat3.fromRotation(this.rotation, orientation ?? 0);
  }

  /** A copy, moved along. */
  shifted(shift: Vector): Placed {
    const copy = new Placed(this.form, { position: this.position.map((x, i) => x + shift[i]) });
    copy.rotation.set(this.rotation);
    return copy;
  }

  toWorld(point: Vector, out = vector()): Vector {
    vec3.add(out, vec3.transformMat3(out, point, this.rotation), this.position);
    return out;
  }

  /** A direction, in the form's frame. */
  turnBack(direction: Vector, out: Vector): Vector {
    const { rotation: r } = this;
    const x = direction[0];
    const y = direction[1];
    const z = direction[2];
    for (let i = 0; i < 3; i++) out[i] = r[3 * i] * x + r[3 * i + 1] * y + r[3 * i + 2] * z;
    return out;
  }

  toLocal(point: Vector, out: Vector): Vector {
    vec3.sub(out, point, this.position);
    return this.turnBack(out, out);
  }

  /** The distance to the surface, negative inside. Writes the direction in which it grows. */
  distance(point: Vector, normal: Vector): number {
    const distance = this.form.distance(this.toLocal(point, local), normal);
    vec3.transformMat3(normal, normal, this.rotation);
    return distance;
  }

  /** The least or (for sign 1) the greatest coordinate along an axis. */
  extreme(axis: number, sign: number): number {
    if (this.isBall) return this.position[axis] + sign * this.radius;
    for (let i = 0; i < 3; i++) turned[i] = sign * this.rotation[3 * i + axis];
    return this.position[axis] + sign * reach(this.form.tree, turned, -Infinity);
  }
}

function reach(node: BallTree<Convex>, direction: Vector, most: number): number {
  if (vec3.dot(node.centre, direction) + node.radius <= most) return most;
  if (node.item) {
    node.item.support(direction, local);
    return Math.max(most, vec3.dot(local, direction) + node.item.margin);
  }
  const leftFirst = vec3.dot(node.left.centre, direction) > vec3.dot(node.right.centre, direction);
  return reach(
    leftFirst ? node.right : node.left,
    direction,
    reach(leftFirst ? node.left : node.right, direction, most),
  );
}

/** All differences between a point of one placed piece and a point of another. */
class Difference {
  first!: Placed;
  second!: Placed;
  firstPiece!: Convex;
  secondPiece!: Convex;
  /** Above this, pieces that could be only a little nearer are passed over: between concentric spheres, all could. */
  wide = Infinity;

  support(direction: Vector, out: Vector): void {
    this.firstPiece.support(this.first.turnBack(direction, turned), out);
    vec3.negate(turned, this.second.turnBack(direction, turned));
    this.secondPiece.support(turned, local);
    vec3.sub(out, this.first.toWorld(out, out), this.second.toWorld(local, local));
  }

  /** Leaves the way between the balls' centres in `here`. */
  between(a: BallTree<Convex>, b: BallTree<Convex>): number {
    vec3.sub(here, this.first.toWorld(a.centre, here), this.second.toWorld(b.centre, there));
    return vec3.len(here) - a.radius - b.radius;
  }

  gap(a: BallTree<Convex>, b: BallTree<Convex>, bound: number): number {
    if (bound <= 0 || this.between(a, b) >= Math.min(bound, Math.max(0.75 * bound, this.wide))) return bound;
    if (a.left && (b.item || a.radius > b.radius)) {
      const leftFirst = this.between(a.left, b) < this.between(a.right, b);
      return this.gap(leftFirst ? a.right : a.left, b, this.gap(leftFirst ? a.left : a.right, b, bound));
    }
    if (b.left) {
      const leftFirst = this.between(a, b.left) < this.between(a, b.right);
      return this.gap(a, leftFirst ? b.right : b.left, this.gap(a, leftFirst ? b.left : b.right, bound));
    }
    this.firstPiece = a.item as Convex;
    this.secondPiece = b.item;
    return Math.min(bound, distanceToConvex(this, here) - this.firstPiece.margin - b.item.margin);
  }
}

const difference = new Difference();

/** The gap between two surfaces, or `bound` if that is less. One may lie inside the other. */
export function surfaceGap(first: Placed, second: Placed, bound: number): number {
  difference.first = first;
  difference.second = second;
  difference.wide =
    first.form.isRough || second.form.isRough ? 0.1 * Math.min(first.radius, second.radius) : Infinity;
  return difference.gap(first.form.tree, second.form.tree, bound);
}

/** Whether some part of `inner` is inside `outer`, given that their surfaces do not meet. */
export function swallows(outer: Placed, inner: Placed): boolean {
  const { samples } = inner.form;
  const { tree } = outer.form;
  for (let k = 0; k < samples.length; k++) {
    outer.toLocal(inner.toWorld(samples[k], here), here);
    if (vec3.dist(here, tree.centre) < tree.radius && outer.form.distance(here, there) < 0) return true;
  }
  return false;
}

/** The gap between two solids, or `bound` if that is less. At most 0 if they overlap. */
export function solidGap(first: Placed, second: Placed, bound: number): number {
  if (first.isBall && second.isBall) {
    return Math.min(bound, vec3.dist(first.position, second.position) - first.radius - second.radius);
  }
  const gap = surfaceGap(first, second, bound);
  return gap > 0 && (swallows(first, second) || swallows(second, first)) ? 0 : gap;
}
