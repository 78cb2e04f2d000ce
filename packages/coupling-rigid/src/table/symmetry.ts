import { indexOfName } from "@fluctfem/core";
import type { FlowBoundary, StokesOptions, VectorField } from "@fluctfem/stokes";
import { mat3, vec3 } from "gl-matrix";
import { AXES, alike, cannotTabulate, wallNames, type Room } from "./room.js";

/** A reflection or a rotation about the container's centre that keeps the problem, and keeps or reverses the flow. */
export interface Symmetry {
  /** Column by column. */
  readonly matrix: readonly number[];
  readonly flowSign: number;
}

type Point = readonly number[];

export const mapped = (matrix: readonly number[], x: Point): number[] => [
  ...vec3.transformMat3([], [...x], [...matrix]),
];

export function rotationAbout(axis: number, angle: number): number[] {
  return [0, 1, 2].flatMap((column) => [
    ...[vec3.rotateX, vec3.rotateY, vec3.rotateZ][axis]([], [0, 0, 0].with(column, 1), [0, 0, 0], angle),
  ]);
}

/** Maps a force and torque, or a velocity and angular velocity. */
export function mappedMotion(matrix: readonly number[], motion: Float64Array): Float64Array {
  const hand = mat3.determinant([...matrix]);
  const [x, y, z] = mapped(matrix, [...motion.subarray(0, 3)]);
  if (motion.length === 3) return Float64Array.of(x, y, hand * z);
  return Float64Array.of(x, y, z, ...mapped(matrix, [...motion.subarray(3)]).map((value) => hand * value));
}

/** Point k of a sequence that fills the unit cube evenly, in up to four dimensions. */
export function scattered(k: number): number[] {
  return [2, 3, 7, 11].map((prime) => ((k + 1) * Math.sqrt(prime)) % 1);
}

const SAMPLES = 400;
const IDENTITY = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** The conditions on the fluid, read at points on each wall and, for the body force, throughout the container. */
export class Forcing {
  /** The boundaries that have a traction. */
  readonly open: string[];
  readonly driven: boolean;
  private readonly conditions: Map<string, FlowBoundary | undefined>;
  /** Each has a point relative to the centre, and its wall. The name "" stands for the inside. */
  private readonly samples: { point: Point; wall: string; value: Point }[];

  constructor(
    private readonly room: Room,
    private readonly fluid: StokesOptions,
  ) {
    const names = wallNames(room);
    const given = fluid.boundaries ?? {};
    const keys = Object.keys(given);
    this.conditions = new Map(names.map((name, k) => [name, given[keys[indexOfName(keys, name)] ?? k + 1]]));
    this.open = names.filter((name) => "traction" in (this.conditions.get(name) ?? {}));
    this.samples = ["", ...names].flatMap((wall) =>
      Array.from({ length: this.fieldOn(wall) ? SAMPLES : 0 }, (_, k) => {
        const point = this.pointOn(wall, scattered(k));
        return { point, wall, value: this.valueAt(wall, point, 0) };
      }),
    );
    this.driven = this.samples.some(({ value }) => value.some((x) => x !== 0));
  }

  /** Refuses a flow that depends on what the coordinates leave out: time, periodic axes, and rotations about `axes`. */
  expectInvariant(axes: readonly number[]): void {
    const { periodic, halves } = this.room;
    for (const time of [1e-9, 1e-6, 1e-3, 0.7, 1e3, 1e6])
      if (!this.keeps(IDENTITY, 1, undefined, time)) throw cannotTabulate("the flow changes with time");
    for (const a of periodic) {
      if (
        !this.keeps(IDENTITY, 1, (x) => x.with(a, ((x[a] + 1.618 * halves[a]) % (2 * halves[a])) - halves[a]))
      )
        throw cannotTabulate(`the flow varies along the periodic axis ${AXES[a]}`);
    }
    for (const a of axes) {
      if (!this.keeps(rotationAbout(a, 1), 1))
        throw cannotTabulate(`this body in this container needs a flow that is symmetric about ${AXES[a]}`);
    }
  }

  /** Those among the exchanges and reversals of axes. The first is the identity. */
  symmetries(): Symmetry[] {
    const { dimension, halves, round, flat } = this.room;
    const kind = (a: number): number => (a < round ? 0 : flat.includes(a) ? 1 : 2);
    let maps: number[][] = [[]];
    for (let a = 0; a < dimension; a++) {
      const targets = [0, 1, 2].filter(
        (b) => b < dimension && kind(a) === kind(b) && alike(halves[a], halves[b]),
      );
      maps = maps.flatMap((columns) =>
        targets
          .filter((b) => !columns.some((value, k) => value !== 0 && k % 3 === b))
          .flatMap((b) => [1, -1].map((sign) => [...columns, ...[0, 0, 0].with(b, sign)])),
      );
    }
    return maps
      .map((columns) => [...columns, 0, 0, 1].slice(0, 9))
      .filter((matrix) => this.open.every((wall) => this.open.includes(imageOf(matrix, wall))))
      .flatMap((matrix) => {
        const flowSign = [1, -1].find((sign) => this.keeps(matrix, sign));
        return flowSign ? [{ matrix, flowSign }] : [];
      });
  }

  private keeps(
    matrix: Point,
    sign: number,
    move = (x: Point): Point => mapped(matrix, x),
    time = 0,
  ): boolean {
    const largest = new Map<string, number>();
    for (const { wall, value } of this.samples)
      largest.set(wall, Math.max(largest.get(wall) ?? 0, Math.hypot(...value)));
    return this.samples.every(({ point, wall, value }) => {
      const there = this.valueAt(imageOf(matrix, wall), move(point), time);
      const bound = 1e-9 * (largest.get(wall) ?? 0);
      return mapped(matrix, value).every((x, a) => Math.abs(sign * x - there[a]) <= bound);
    });
  }

  private fieldOn(wall: string): VectorField | undefined {
    const condition = this.conditions.get(wall);
    if (!condition) return wall ? undefined : this.fluid.bodyForce;
    return "velocity" in condition ? condition.velocity : condition.traction;
  }

  private valueAt(wall: string, point: Point, time: number): Point {
    const x = Float64Array.from(this.room.centre, (middle, a) => middle + point[a]);
    const field = this.fieldOn(wall);
    return [0, 1, 2].map((a) => {
      const component = field?.[a] ?? 0;
      return typeof component === "number" ? component : component(x, time);
    });
  }

  private pointOn(wall: string, fractions: Point): Point {
    const { halves, round } = this.room;
    const point = [0, 1, 2].map((a) => (2 * fractions[a] - 1) * (halves[a] ?? 0));
    const radius = halves[0] * (wall === "wall" ? 1 : Math.sqrt(fractions[3]));
    const scale = radius / Math.hypot(...point.slice(0, round));
    const face = AXES.findIndex((axis) => axis === wall[0]);
    return point.map((x, a) => (a < round ? scale * x : a === face ? sideOf(wall) * halves[a] : x));
  }
}

const sideOf = (face: string): number => (face.endsWith("min") ? -1 : 1);

function imageOf(matrix: Point, wall: string): string {
  const face = AXES.findIndex((axis) => axis === wall[0]);
  if (face < 0) return wall;
  const normal = mapped(matrix, [0, 0, 0].with(face, sideOf(wall)));
  const to = normal.findIndex((x) => Math.abs(x) > 0.9);
  return AXES[to] + (normal[to] < 0 ? "min" : "max");
}
