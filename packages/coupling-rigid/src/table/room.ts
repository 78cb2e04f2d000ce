import { InputError } from "@fluctfem/core";
import type { Container, Scene, Shape } from "@fluctfem/meshing";

export const AXES = ["x", "y", "z"] as const;

/** Refuses a scene that a table cannot serve. */
export function cannotTabulate(reason: string): InputError {
  return new InputError(`the mobility cannot be tabulated: ${reason}`, {
    place: "mobility",
    remedy: "Use mobility: solved.",
  });
}

/** One ball, ellipse or spheroid and the container that it moves in. Vectors have three components in 2D too. */
export interface Room {
  readonly dimension: 2 | 3;
  readonly centre: readonly number[];
  /** Half of the container's extent along each axis. */
  readonly halves: readonly number[];
  /** How many of the first axes a round wall encloses. */
  readonly round: number;
  /** The axes that end in flat walls, and those that are periodic. */
  readonly flat: readonly number[];
  readonly periodic: readonly number[];
  /** The body's semi-axes along its axis of symmetry and across it. They are equal for a ball. */
  readonly along: number;
  readonly across: number;
  /** Which axis of the body's own frame that is. */
  readonly ownAxis: number;
}

export function onlyBody({ solids }: Scene): Shape {
  if (solids.some(({ cutsWalls }) => cutsWalls)) throw cannotTabulate("the domain has obstacles");
  if (solids.length !== 1) throw cannotTabulate(`a table is for one body, and there are ${solids.length}`);
  return solids[0].shape;
}

function bodyOf(shape: Shape): Pick<Room, "along" | "across" | "ownAxis"> {
  if ("ball" in shape) return { along: shape.ball.radius, across: shape.ball.radius, ownAxis: 0 };
  if (!("ellipsoid" in shape)) throw cannotTabulate("the body is not a ball, an ellipse or a spheroid");
  const { semiAxes } = shape.ellipsoid;
  const ownAxis =
    semiAxes.length === 2 ? 0 : semiAxes.findIndex((_, k) => semiAxes[(k + 1) % 3] === semiAxes[(k + 2) % 3]);
  if (ownAxis < 0) throw cannotTabulate("an ellipsoid with three different axes needs too many coordinates");
  return { along: semiAxes[ownAxis], across: semiAxes[(ownAxis + 1) % semiAxes.length], ownAxis };
}

function extentOf(container: Container): Pick<Room, "centre" | "halves" | "round"> {
  if ("surface" in container) throw cannotTabulate("the container is not a box, a ball or a cylinder");
  if ("box" in container) {
    const { min, max } = container.box;
    return {
      centre: min.map((low, a) => (low + max[a]) / 2),
      halves: min.map((low, a) => (max[a] - low) / 2),
      round: 0,
    };
  }
  if ("ball" in container) {
    const { centre, radius } = container.ball;
    return { centre, halves: centre.map(() => radius), round: centre.length };
  }
  const { centre, radius, height } = container.cylinder;
  return { centre, halves: [radius, radius, height / 2], round: 2 };
}

export const alike = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-12 * Math.abs(a);

/** The coordinates reach from wall to wall at every angle, so the body must touch each wall at one point only. */
function expectFreeTurning({ dimension, halves, round, flat, periodic, along, across }: Room): void {
  const [long, short] = [Math.max(along, across), Math.min(along, across)];
  if (dimension === 3 && (round > 0 || flat.length !== 1))
    throw cannotTabulate("a spheroid needs too many coordinates, except in a box with two periodic axes");
  if (dimension === 3 && !alike(halves[periodic[0]], halves[periodic[1]]))
    throw cannotTabulate("a spheroid needs too many coordinates unless the two periods are equal");
  if (Math.min(...halves) < 1.05 * long) throw cannotTabulate("the body has too little room to turn");
  if (round > 0 && halves[0] < (1.05 * long ** 2) / short)
    throw cannotTabulate("the ellipse's side is too flat to roll along the wall");
}

export function roomOf(shape: Shape, container: Container): Room {
  const extent = extentOf(container);
  const dimension = extent.centre.length === 2 ? 2 : 3;
  const straight = [0, 1, 2].slice(extent.round, dimension);
  const periodic = straight.filter((a) => container.periodic?.includes(AXES[a]));
  const flat = straight.filter((a) => !periodic.includes(a));
  const room: Room = { dimension, ...extent, flat, periodic, ...bodyOf(shape) };
  if (room.along !== room.across) expectFreeTurning(room);
  return room;
}

/** The container's boundaries, in the order of their tags. */
export function wallNames({ dimension, round }: Room): string[] {
  const faces = AXES.slice(round, dimension).flatMap((axis) => [`${axis}min`, `${axis}max`]);
  return round > 0 ? ["wall", ...faces] : faces;
}
