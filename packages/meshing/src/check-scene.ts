import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import { Arrangement, type Member } from "./arrangement.js";
import type { Enclosure } from "./geometry/enclosure.js";
import { Placed, formOf, solidGap } from "./geometry/placed.js";

import type { Scene, SceneOptions, Shape } from "./scene.js";

/** The narrowest gap that is meshed, as a fraction of the smaller solid's diameter, in 2D and in 3D. */
export const GAP_FLOOR = { 2: 2e-6, 3: 1e-4 } as const;

/** Whether any of the solid is in the container. */
function reachesInside(
  { placed }: Member,
  { container, min, extents, periods, tolerance }: Enclosure,
): boolean {
  const length = (axis: number): number => extents[axis] * (periods[axis] ? 3 : 1) - 4 * tolerance;
  const shape: Shape =
    "box" in container
      ? { box: { size: extents.map((_, axis) => length(axis)) } }
      : "cylinder" in container
        ? { cylinder: { radius: container.cylinder.radius, height: length(2) } }
        : container;
  const position = min.map((low, axis) => ("surface" in container ? 0 : low + extents[axis] / 2));
  return solidGap(placed, new Placed(formOf(shape), { position }), tolerance) <= 0;
}

/** Refuses overlaps, and gaps below `floor` times a solid's diameter. */
export function checkGaps(arrangement: Arrangement, floor: number): void {
  const { members, enclosure } = arrangement;
  members.forEach((member, i) => {
    const { placed, label: place } = member;
    const at = `at ${formatPoint(member.solid.position)}`;
    const judge = (gap: number, other: string, radius: number, mayCut: boolean): void => {
      if (gap <= (mayCut ? enclosure.tolerance : 0)) {
        if (mayCut) return;
        throw new InputError(`${at} it overlaps ${other}`, { place, remedy: "Move it, or make it smaller." });
      }
      if (gap >= 2 * radius * floor) return;
      throw new InputError(
        `${at} it is ${gap.toPrecision(3)} from ${other}, and the narrowest gap that can be meshed is ${(2 * radius * floor).toPrecision(3)}`,
        { place, remedy: "Widen the gap." },
      );
    };
    const touchesWall = enclosure.walls.some((wall) => wall.gap(placed) <= 0);
    if (touchesWall && !reachesInside(member, enclosure)) {
      throw new InputError(`${at} it lies outside the container`, {
        place,
        remedy: "Check its position and its units.",
      });
    }
    for (const wall of enclosure.walls) judge(wall.gap(placed), wall.label, placed.radius, member.isObstacle);
    members.slice(0, i + 1).forEach((other, j) => {
      const radius = Math.min(placed.radius, other.placed.radius);
      const gap = arrangement.gap(i, j, radius);

      const name = i === j ? "its own periodic image" : other.label;
      judge(gap, name, radius, member.isObstacle && other.isObstacle);
    });
  });
}

/** Refuses, by name, solids that are malformed, lie outside the container, or overlap a wall or each other. */
export function checkScene(scene: Scene, options?: SceneOptions): void {
  checkGaps(new Arrangement(scene, options), 0);
}
