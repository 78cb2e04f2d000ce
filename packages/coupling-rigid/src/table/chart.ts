import type { Configuration } from "@fluctfem/core";
import { quat, vec3 } from "gl-matrix";
import { Lubrication } from "./lubrication.js";
import { AXES, type Room } from "./room.js";

const { PI, abs, cos, sin, sqrt } = Math;

/** A body's place relative to the container's centre, and the direction of its axis: zero for a ball. */
export interface Placement {
  readonly offset: readonly number[];
  readonly axis: readonly number[];
}

/** A coordinate from wall to wall, which has the least and the most that the body can travel from the middle, or an angle. */
export type Coordinate = { readonly travel: readonly [number, number] } | { readonly period: number };

/** Stretches a fraction of the travel towards the walls. Near them the mobility is a series in √gap (2D) or ln gap. */
export function stretch(fraction: number, dimension: number): number {
  const s = Math.max(-1 + 1e-9, Math.min(1 - 1e-9, fraction));
  return dimension === 2 ? Math.asin(s) : Math.atanh(s);
}

function alongAxis(out: Float64Array, axis: number): void {
  for (let a = 0; a < 3; a++) out[a] = a === axis ? 1 : 0;
}

/**
 * The coordinates that the mobility depends on: across the round wall, across each pair of flat walls, and an angle.
 * What remains of a configuration is a shift along periodic axes and a rotation, the `frame`.
 */
export class Chart {
  readonly coordinates: readonly Coordinate[];
  /** After `locate`: the coordinates, the frame's axes one after another, and the reference in that frame. */
  readonly point: Float64Array;
  readonly frame = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  readonly reference: Lubrication;
  /** Whether the frame is ever other than the laboratory's. */
  readonly rotates: boolean;
  private readonly turns: boolean;
  /** The body's axis is cos θ along the first of these and sin θ along the second. */
  private readonly plane: readonly [number, number];
  private readonly offset = new Float64Array(3);
  private readonly axis = new Float64Array(3);
  private readonly unit = new Float64Array(4);
  /** Whether the fluid sticks to the round wall, and to the low and the high face of each axis. */
  private readonly solid: { readonly round: boolean; readonly faces: readonly boolean[] };

  /** `open` names the boundaries that have a traction. */
  constructor(
    readonly room: Room,
    viscosity: number,
    open: readonly string[],
  ) {
    const { dimension, round, flat, halves, along, across } = room;
    this.turns = along !== across;
    this.rotates = round > 0 || (this.turns && dimension === 3);
    this.plane = dimension === 3 && this.turns ? [flat[0], (flat[0] + 1) % 3] : [0, 1];
    const faces = AXES.flatMap((axis) => [!open.includes(`${axis}min`), !open.includes(`${axis}max`)]);
    this.solid = { round: !open.includes("wall"), faces };
    const walled = flat.filter((a) => faces[2 * a] || faces[2 * a + 1]);
    this.reference = new Lubrication(room, viscosity, dimension === 2 && walled.length === 2);
    this.coordinates = [
      ...[...(round > 0 ? [0] : []), ...flat].map((a): Coordinate => ({
        travel: [halves[a] - Math.max(along, across), halves[a] - Math.min(along, across)],
      })),
      ...(this.turns ? [{ period: round > 0 ? 2 * PI : PI }] : []),
    ];
    this.point = new Float64Array(this.coordinates.length);
  }

  locate({ positions, orientations }: Configuration): void {
    const { room, offset, point, reference } = this;
    const { dimension, flat, halves } = room;
    for (let a = 0; a < dimension; a++) offset[a] = positions[a] - room.centre[a];
    reference.begin();
    let k = 0;
    if (room.round > 0) {
      if (this.turns) this.locateRolling(orientations[0]);
      else this.locateRadially();
      k++;
    } else if (this.turns) this.locateAngle(orientations);
    for (let f = 0; f < flat.length; f++) {
      const a = flat[f];
      alongAxis(reference.normal, a);
      const travel = halves[a] - this.support();
      point[k++] = stretch(offset[a] / travel, dimension);
      reference.contact[2] = 0;
      reference.contact[3] = 1;
      this.addOpposite(travel, offset[a], this.solid.faces[2 * a], this.solid.faces[2 * a + 1]);
    }
    reference.factorise();
  }

  /** The placement at these coordinates whose frame is the laboratory's. */
  place(point: readonly number[]): Placement {
    const { room, axis, plane } = this;
    const { normal, arm } = this.reference;
    const fractions = point.map((u) => (room.dimension === 2 ? sin(u) : Math.tanh(u)));
    const angle = this.turns ? point[point.length - 1] : 0;
    const offset = [0, 0, 0];
    axis.fill(0);
    if (this.turns) {
      axis[plane[0]] = room.round > 0 ? 1 : cos(angle);
      axis[plane[1]] = room.round > 0 ? 0 : sin(angle);
    }
    if (room.round > 0) {
      normal.set([cos(angle), sin(angle), 0]);
      this.support();
      for (const a of [0, 1]) offset[a] = fractions[0] * (room.halves[0] * normal[a] - arm[a]);
    }
    room.flat.forEach((a, f) => {
      alongAxis(normal, a);
      offset[a] = fractions[f + +(room.round > 0)] * (room.halves[a] - this.support());
    });
    return { offset, axis: [...axis] };
  }

  /** The reference's factor at `place(point)`, in the laboratory's frame: `locate` may make half a turn from it. */
  referenceAt(point: readonly number[]): Float64Array {
    this.locate(this.configurationOf(this.place(point)));
    const { factor } = this.reference;
    const size = sqrt(factor.length);
    const sign = (i: number): number => (this.frame[4 * (i % 3)] < 0 ? -1 : 1);
    return factor.map((value, k) => value * sign(Math.floor(k / size)) * sign(k % size));
  }

  configurationOf({ offset, axis }: Placement): Configuration {
    const { dimension, centre, ownAxis } = this.room;
    const turn = Float64Array.of(0, 0, 0, 1);
    if (this.turns && dimension === 3) quat.rotationTo(turn, [0, 0, 0].with(ownAxis, 1), [...axis]);
    return {
      dimension,
      positions: Float64Array.from(centre, (middle, a) => middle + offset[a]),
      orientations: dimension === 2 ? Float64Array.of(Math.atan2(axis[1], axis[0])) : turn,
    };
  }

  /** How far the body reaches along the reference's normal. Writes its arm and its radius of curvature there. */
  private support(): number {
    const { along, across, dimension } = this.room;
    const { normal, arm, contact } = this.reference;
    const share = vec3.dot(this.axis, normal);
    const excess = (along * along - across * across) * share;
    const reach = sqrt(across * across + excess * share);
    for (let a = 0; a < 3; a++) arm[a] = (across * across * normal[a] + excess * this.axis[a]) / reach;
    contact[1] = ((along * across * across) / (reach * reach)) * (dimension === 2 ? along / reach : 1);
    return reach;
  }

  /** Adds the contacts along the normal and against it. */
  private addOpposite(travel: number, shift: number, low: boolean, high: boolean): void {
    const { reference } = this;
    reference.contact[0] = travel - shift;
    if (high) reference.add();
    vec3.negate(reference.normal, reference.normal);
    vec3.negate(reference.arm, reference.arm);
    reference.contact[0] = travel + shift;
    if (low) reference.add();
  }

  /** The contacts fade out at the centre, where the direction to the wall is undefined. */
  private addRoundWall(fraction: number): void {
    const { dimension, round, halves } = this.room;
    const { contact } = this.reference;
    const travel = halves[0] - this.support();
    this.point[0] = stretch(fraction, dimension);
    contact[2] = (round - 1) / (dimension - 1) / halves[0];
    contact[3] = fraction * fraction;
    this.addOpposite(travel, fraction * travel, this.solid.round, this.solid.round);
  }

  /** Turns the frame about axis `about`, so that the next axis points along (c, s). */
  private turnFrame(about: number, c: number, s: number): void {
    const { frame } = this;
    const i = (about + 1) % 3;
    const j = (about + 2) % 3;
    const length = sqrt(c * c + s * s);
    frame[4 * i] = frame[4 * j] = length > 0 ? c / length : 1;
    frame[3 * i + j] = length > 0 ? s / length : 0;
    frame[3 * j + i] = -frame[3 * i + j];
  }

  /** A ball within a round wall: the frame's first axis points at it. */
  private locateRadially(): void {
    const { frame, offset, room } = this;
    const level = sqrt(offset[0] * offset[0] + offset[1] * offset[1]);
    const radius = room.round === 3 ? sqrt(level * level + offset[2] * offset[2]) : level;
    this.turnFrame(2, offset[0], offset[1]);
    if (room.round === 3) {
      const c = radius > 0 ? level / radius : 1;
      frame[2] = radius > 0 ? offset[2] / radius : 0;
      frame[8] = c;
      for (let a = 0; a < 2; a++) {
        frame[6 + a] = -frame[2] * frame[a];
        frame[a] *= c;
      }
    }
    alongAxis(this.reference.normal, 0);
    this.addRoundWall(radius / (room.halves[0] - room.along));
  }

  /** An ellipse or a spheroid between flat walls. The frame takes up a spheroid's bearing along the walls. */
  private locateAngle(orientations: Float64Array): void {
    const { axis, plane, room } = this;
    let angle = orientations[0];
    if (room.dimension === 3) {
      alongAxis(axis, room.ownAxis);
      vec3.transformQuat(axis, axis, quat.normalize(this.unit, orientations));
      const c = axis[plane[1]];
      const s = axis[(plane[1] + 1) % 3];
      this.turnFrame(plane[0], c, s);
      angle = Math.atan2(sqrt(c * c + s * s), axis[plane[0]]);
    }
    vec3.zero(axis)[plane[0]] = cos(angle);
    axis[plane[1]] = sin(angle);
    this.point[this.point.length - 1] = angle;
  }

  /** An ellipse in a circle, in its own frame. The angle is that of the contact that it would make by moving outwards. */
  private locateRolling(orientation: number): void {
    const { frame, offset } = this;
    const { normal, arm, contact } = this.reference;
    const wall = this.room.halves[0];
    this.turnFrame(2, cos(orientation), sin(orientation));
    alongAxis(this.axis, 0);
    const x = frame[0] * offset[0] + frame[1] * offset[1];
    const y = frame[3] * offset[0] + frame[4] * offset[1];
    // Newton's method, within the quadrant, for the normal n at which wall × n − arm is parallel to (x, y).
    let low = 0;
    let high = PI / 2;
    let angle = Math.atan2(abs(y), abs(x));
    let fraction = 0;
    for (let k = 0, step = 1; k < 60 && abs(step) > 1e-13 && (x !== 0 || y !== 0); k++) {
      vec3.set(normal, cos(angle), sin(angle), 0);
      const outwards = abs(x) * normal[0] + abs(y) * normal[1];
      fraction = outwards / (wall - this.support());
      const miss = (wall * normal[0] - arm[0]) * abs(y) - (wall * normal[1] - arm[1]) * abs(x);
      if (miss > 0) low = angle;
      else high = angle;
      step = miss / ((wall - contact[1]) * outwards);
      angle = angle + step >= low && angle + step <= high ? angle + step : (low + high) / 2;
    }
    vec3.set(normal, x < 0 ? -cos(angle) : cos(angle), y < 0 ? -sin(angle) : sin(angle), 0);
    this.point[1] = Math.atan2(normal[1], normal[0]);
    this.addRoundWall(fraction);
  }
}
