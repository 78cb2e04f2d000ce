import { vec3 } from "gl-matrix";
import type { BallTree } from "./ball-tree.js";
import type { Convex } from "./convex.js";
import { BoxForm, CylinderForm, EllipsoidForm } from "./forms.js";
import type { Placed } from "./placed.js";
import type { Flat } from "./surface-form.js";
import { ORIGIN, norm, vector, type Vector } from "./vectors.js";

const [point, offset, squares, rim] = [vector(), vector(), vector(), vector()];

/** The greatest |p + a∘u| for |u| = 1. Its square is the least of λ + Σ λpᵢ²/(λ − aᵢ²) above every aᵢ². */
function farthestOnAxes(p: Vector, squares: Vector): number {
  const top = Math.max(squares[0], squares[1], squares[2]);
  let shift = 1e-14 * top + Number.MIN_VALUE;
  let value = 0;
  for (let round = 0; round < 100; round++) {
    let sum = 0;
    let slope = 0;
    value = 1;
    for (let i = 0; i < 3; i++) {
      const apart = top - squares[i] + shift;
      const term = squares[i] * (p[i] / apart) ** 2;
      sum += term;
      slope += term / apart;
      value += (p[i] * p[i]) / apart;
    }
    value *= top + shift;
    if (sum < 1 + 1e-10) break;
    shift += ((Math.sqrt(sum) - 1) * sum) / slope;
  }
  return Math.sqrt(value);
}

/** Measures how far a solid reaches from a point or, if `axial`, from the line through it along z. */
export class Reach {
  constructor(
    readonly centre: Vector,
    readonly axial: boolean,
  ) {}

  /** Writes the way from the centre, or the axis, to a point, and returns its length. */
  toPoint(to: Vector, way: Vector): number {
    vec3.sub(way, to, this.centre);
    if (this.axial) way[2] = 0;
    return vec3.len(way);
  }

  of(solid: Placed): number {
    const { form } = solid;
    if (solid.isBall) return this.toPoint(solid.position, offset) + solid.radius;
    if (form instanceof EllipsoidForm) return this.ofEllipsoid(solid, ORIGIN, form.squares);
    let most = 0;
    if (form instanceof CylinderForm) {
      vec3.set(rim, form.rim ** 2, form.rim ** 2, 0);
      for (let side = -1; side < 2; side += 2) {
        vec3.set(point, 0, 0, side * form.halfHeight);
        most = Math.max(most, this.ofEllipsoid(solid, point, rim));
      }
    } else if (form instanceof BoxForm) {
      for (let corner = 0; corner < 8; corner++) {
        for (let i = 0; i < 3; i++) offset[i] = ((corner >> i) & 1) - 0.5;
        form.support(offset, point);
        most = Math.max(most, this.ofPoint(solid, point));
      }
    } else most = this.ofFlats(solid, form.tree, 0);
    return most;
  }

  private ofPoint(solid: Placed, local: Vector): number {
    return this.toPoint(solid.toWorld(local, offset), offset);
  }

  private ofFlats(solid: Placed, node: BallTree<Convex>, most: number): number {
    if (this.ofPoint(solid, node.centre) + node.radius <= most) return most;
    if (!node.item) return this.ofFlats(solid, node.right, this.ofFlats(solid, node.left, most));
    const { corners, margin } = node.item as Flat;
    for (let k = 0; k < corners.length; k++) most = Math.max(most, this.ofPoint(solid, corners[k]) + margin);
    return most;
  }

  private ofEllipsoid(solid: Placed, middle: Vector, own: Vector): number {
    this.ofPoint(solid, middle);
    if (!this.axial) return farthestOnAxes(solid.turnBack(offset, offset), own);
    // Its shadow along z is an ellipse.
    const { rotation: r } = solid;
    let xx = 0;
    let xy = 0;
    let yy = 0;
    for (let i = 0; i < 3; i++) {
      xx += own[i] * r[3 * i] ** 2;
      xy += own[i] * r[3 * i] * r[3 * i + 1];
      yy += own[i] * r[3 * i + 1] ** 2;
    }
    const spread = norm((xx - yy) / 2, xy);
    const angle = Math.atan2(2 * xy, xx - yy) / 2;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    vec3.set(squares, (xx + yy) / 2 + spread, Math.max(0, (xx + yy) / 2 - spread), 0);
    vec3.set(offset, cos * offset[0] + sin * offset[1], cos * offset[1] - sin * offset[0], 0);
    return farthestOnAxes(offset, squares);
  }
}
