import { vec3 } from "gl-matrix";
import { vector, type Vector } from "./vectors.js";

export interface Ball {
  readonly centre: Vector;
  readonly radius: number;
}

/** A ball around one item, or around two smaller trees. */
export type BallTree<Item> = Ball &
  (
    | { readonly item: Item; readonly left: undefined; readonly right: undefined }
    | { readonly item: undefined; readonly left: BallTree<Item>; readonly right: BallTree<Item> }
  );

/** A ball around these, centred in their bounding box, and that box's longest axis. */
export function enclose(balls: readonly Ball[]): Ball & { axis: number } {
  const [min, max] = [vector().fill(Infinity), vector().fill(-Infinity)];
  for (const { centre } of balls) {
    vec3.min(min, min, centre);
    vec3.max(max, max, centre);
  }
  const centre = min.map((low, axis) => (low + max[axis]) / 2);
  const radius = balls.reduce(
    (most, ball) => Math.max(most, vec3.dist(centre, ball.centre) + ball.radius),
    0,
  );
  vec3.sub(max, max, min);
  return { centre, radius, axis: max.indexOf(Math.max(max[0], max[1], max[2])) };
}

export function ballTree<Item extends Ball>(items: readonly Item[]): BallTree<Item> {
  const { centre, radius, axis } = enclose(items);
  if (items.length === 1) return { centre, radius, item: items[0], left: undefined, right: undefined };
  const sorted = items.toSorted((a, b) => a.centre[axis] - b.centre[axis]);
  const half = items.length >> 1;
  return {
    centre,
    radius,
    item: undefined,
    left: ballTree(sorted.slice(0, half)),
    right: ballTree(sorted.slice(half)),
  };
}
