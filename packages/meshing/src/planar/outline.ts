import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import { vec3 } from "gl-matrix";
import { range, vector, type Vector } from "../geometry/vectors.js";
import type { Layout } from "../layout.js";
import { noFluid } from "../prepare.js";
import { crossings } from "./crossings.js";
import { curvesOf, tangent, type Curve } from "./curves.js";

/** A stretch of a curve that has fluid on its left, between two corners. */
export interface Stretch {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/** The boundary of the fluid. */
export interface Outline {
  readonly corners: readonly Vector[];
  readonly stretches: readonly Stretch[];
}

/** Numbers points, taking those within a tolerance as one. */
class Corners {
  readonly points: Vector[] = [];
  private readonly columns = new Map<number, number[]>();

  constructor(private readonly tolerance: number) {}

  add(point: Vector): number {
    const column = Math.floor((0.8 * point[0] + 0.6 * point[1]) / this.tolerance);
    for (let near = column - 1; near <= column + 1; near++) {
      const known = this.columns.get(near)?.find((k) => vec3.dist(this.points[k], point) <= this.tolerance);
      if (known !== undefined) return known;
    }
    this.columns.set(column, [...(this.columns.get(column) ?? []), this.points.length]);
    return this.points.push(point) - 1;
  }
}

const normal = vector();

/** Whether a point is in the fluid of the meshed period, as far as anything but these curves' owners goes. */
function isWet({ enclosure, images, min, max }: Layout, point: Vector, ...curves: Curve[]): boolean {
  if (enclosure.periodicAxes.some((axis) => point[axis] < min[axis] || point[axis] > max[axis])) return false;
  if (curves.some(({ image }) => image?.member.isObstacle === false)) return true;
  const onWall = curves.some(({ image, face }) => !image && face < 0);
  const onFace = curves.some(({ face }) => face >= 0);
  return (
    (onWall || enclosure.walls.every((wall) => wall.distance(point, normal) > 0)) &&
    images.every(
      (image) =>
        !(image.visible && (onFace || image.member.isObstacle)) ||
        curves.some((curve) => curve.image === image) ||
        image.placed.distance(point, normal) > 0,
    )
  );
}

/** Cuts the curves of a scene where they meet, and keeps what borders the fluid. */
export function outlineOf(layout: Layout): Outline {
  const { tolerance } = layout.enclosure;
  const curves = curvesOf(layout);
  const cuts = crossings(curves, tolerance, (point, a, b) => !isWet(layout, point, a, b));
  const [corners, middles] = [new Corners(4 * tolerance), new Corners(4 * tolerance)];
  const stretches: Stretch[] = [];
  curves.forEach((curve, k) => {
    const own = cuts[k];
    const stops = !curve.closed
      ? [0, ...own, 1]
      : own.length
        ? [...own, own[0] + 1]
        : range(5).map((j) => j / 4);
    for (let j = 1; j < stops.length; j++) {
      const [from, to] = [stops[j - 1], stops[j]];
      const [start, middle] = [curve.at(from), curve.at((from + to) / 2)];
      if (vec3.dist(start, middle) <= 2 * tolerance) continue;
      // Off the middle, where a symmetrical scene would have something touch it.
      const t = from + 0.4871 * (to - from);
      const [[x, y], [dx, dy]] = [curve.at(t), tangent(curve, t)];
      if (!isWet(layout, vector([x - 8 * tolerance * dy, y + 8 * tolerance * dx]), curve)) continue;
      // Obstacles that are flush with each other share a stretch.
      if (middles.add(middle) < stretches.length) continue;
      stretches.push({ curve, from, to, start: corners.add(start), end: corners.add(curve.at(to)) });
    }
  });
  if (stretches.length === 0) throw noFluid();
  const balance = new Int32Array(corners.points.length);
  for (const { start, end } of stretches) {
    balance[start]++;
    balance[end]--;
  }
  const open = balance.findIndex(Boolean);
  if (open < 0) return { corners: corners.points, stretches };
  throw new InputError(
    `boundaries almost coincide near ${formatPoint(corners.points[open].subarray(0, 2))}`,
    {
      remedy: "Let them overlap clearly, or leave a gap.",
    },
  );
}
