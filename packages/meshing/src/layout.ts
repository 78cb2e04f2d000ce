import type { MeshPart } from "@fluctfem/mesh";
import type { Arrangement, Member } from "./arrangement.js";
import type { Enclosure } from "./geometry/enclosure.js";
import { cornersOf, facetNodes, polygonSurface, rectangleSurface } from "./geometry/facets.js";
import { CylinderForm } from "./geometry/forms.js";
import type { Placed } from "./geometry/placed.js";
import { range, vector, type Vector } from "./geometry/vectors.js";
import type { Shape, Surface } from "./scene.js";

/** A solid, or one of its periodic images. */
export interface Image {
  readonly member: Member;
  readonly placed: Placed;
  /** Whether it reaches into the period that is meshed. */
  readonly visible: boolean;
}

/** The shape as facets, unless it is a ball, an ellipsoid, a cylinder or a 3D box. */
export function surfaceOfShape(shape: Shape): Surface | undefined {
  if ("surface" in shape) return shape.surface;
  if ("polygon" in shape) return polygonSurface(shape.polygon.vertices);
  if (!("box" in shape && shape.box.size.length === 2)) return undefined;
  return rectangleSurface(
    shape.box.size.map((side) => -side / 2),
    shape.box.size.map((side) => side / 2),
  );
}

/** The radius that sets the scale of the flow around a solid. */
export function ownRadius({ placed, shape, isObstacle }: Member): number {
  if ("cylinder" in shape) return shape.cylinder.radius;
  if ("box" in shape && isObstacle) return shape.box.size.toSorted((a, b) => a - b)[1] / 2;
  return placed.radius;
}

/** A level that a periodic face should stay `room` away from, lest it cut off a sliver. */
interface Hazard {
  readonly level: number;
  readonly room: number;
}

function cornerHazards(surface: Surface, levelOf: (corner: Vector) => number): Hazard[] {
  return facetNodes(surface).flatMap((nodes) => {
    const [a, b] = cornersOf(nodes);
    const room = 0.2 * Math.hypot(a[0] - b[0], a[1] - b[1]);
    return [a, b].map((corner) => ({ level: levelOf(corner), room }));
  });
}

function solidHazards(member: Member, axis: number): Hazard[] {
  const { placed, shape } = member;
  const { form, position, rotation } = placed;
  const room = 0.25 * ownRadius(member);
  const levels = [placed.extreme(axis, -1), placed.extreme(axis, 1)];
  if (form instanceof CylinderForm) {
    const inner = Math.abs(form.halfHeight * rotation[6 + axis]) * 2 - (levels[1] - position[axis]);
    levels.push(position[axis] - inner, position[axis] + inner);
  } else if ("box" in shape) {
    const corner = (k: number): Vector =>
      vector(shape.box.size.map((side, i) => side * (((k >> i) & 1) - 0.5)));
    levels.push(...range(8).map((k) => placed.toWorld(corner(k))[axis]));
  }
  const surface = surfaceOfShape(shape);
  const corners =
    surface?.dimension === 2 ? cornerHazards(surface, (corner) => placed.toWorld(corner)[axis]) : [];
  return [...levels.map((level) => ({ level, room })), ...corners];
}

const CANDIDATES = 256;

/** How far to slide the meshed period along an axis, so that its faces graze no solid and, if they can, cut no body. */
function slide({ members, enclosure }: Arrangement, axis: number): number {
  const { container, min, periods, dimension } = enclosure;
  if ("surface" in container && dimension === 3) return 0;
  const period = periods[axis];
  const finite = members.filter(({ endless }) => !endless[axis]);
  const ofSolids = finite.flatMap((member) => solidHazards(member, axis));
  const ofWalls = "surface" in container ? cornerHazards(container.surface, (corner) => corner[axis]) : [];
  const apart = (level: number, shift: number): number => {
    const turns = (level - min[axis] - shift) / period;
    return period * Math.abs(turns - Math.round(turns));
  };
  // A surface cannot be cut in 3D.
  const spans = finite.map(({ placed, shape, isObstacle }) => ({
    low: placed.extreme(axis, -1),
    high: placed.extreme(axis, 1),
    cost: "surface" in shape && dimension === 3 ? 0 : isObstacle ? 1 : 0.1,
  }));
  const merit = (shift: number): number =>
    (shift ? [...ofSolids, ...ofWalls] : ofSolids).reduce(
      (least, { level, room }) => Math.min(least, apart(level, shift) / room),
      1,
    ) *
    spans.reduce(
      (least, { low, high, cost }) =>
        apart((low + high) / 2, shift) < (high - low) / 2 ? Math.min(least, cost) : least,
      1,
    );
  let [best, most] = [0, 2 * merit(0)];
  for (let k = 2; k <= CANDIDATES && most < 1; k++) {
    const shift = (period * (k >> 1) * (k % 2 ? -1 : 1)) / CANDIDATES;
    const value = merit(shift);
    if (value > most * (1 + 1e-9)) [best, most] = [shift, value];
  }
  return best;
}

/** The period that is meshed, and every image of a solid within half a period of it. */
export class Layout {
  readonly enclosure: Enclosure;
  readonly min: readonly number[];
  readonly max: readonly number[];
  readonly images: readonly Image[];
  /** The container's boundaries, and then the solids'. */
  readonly parts: readonly MeshPart[];

  constructor(readonly arrangement: Arrangement) {
    const { enclosure, members } = arrangement;
    const { periods, periodicAxes } = (this.enclosure = enclosure);
    const slides = enclosure.min.map((_, axis) => periods[axis] && slide(arrangement, axis));
    const min = (this.min = enclosure.min.map((x, axis) => x + slides[axis]));
    const max = (this.max = enclosure.max.map((x, axis) => x + slides[axis]));
    this.images = members.flatMap((member) =>
      enclosure
        .shifts((axis) =>
          member.endless[axis]
            ? [0, 0]
            : [
                Math.ceil((min[axis] - member.placed.extreme(axis, 1)) / periods[axis] - 0.5),
                Math.floor((max[axis] - member.placed.extreme(axis, -1)) / periods[axis] + 0.5),
              ],
        )
        .map((shift) => member.placed.shifted(shift))
        .map((placed) => ({
          member,
          placed,
          visible: periodicAxes.every(
            (axis) => placed.extreme(axis, 1) > min[axis] && placed.extreme(axis, -1) < max[axis],
          ),
        })),
    );
    const last = Math.max(0, ...enclosure.parts.map(({ tag }) => tag));
    const names = [...new Set(members.map(({ solid }) => solid.name))];
    this.parts = [...enclosure.parts, ...names.map((name, k) => ({ name, tag: last + 1 + k }))];
  }

  /** Where a solid's boundary is in `parts`. */
  partOf({ solid }: Member): number {
    return this.parts.findIndex(({ name }) => name === solid.name);
  }
}
