import { InputError } from "@fluctfem/core";
import type { Shape, Solid } from "@fluctfem/meshing";
import { z } from "zod";
import { either, exactlyOne, list, positive, real, section, text } from "./values.js";

/** Of bodies, and of obstacles. */
export const MOST_SOLIDS = 10_000;

export const point = list(real, "a list of coordinates, such as [0, 0]");

export const orientation = z.union([list(real, "a quaternion [x, y, z, w]"), real], {
  error: "this is not an orientation\nGive an angle in radians (2D), or a quaternion [x, y, z, w] (3D).",
});

const vertices = list(point, "a list of vertices, such as [[0, 0], [1, 0], [0, 1]]");

/** The shapes that a body and an obstacle can both have. */
export const sharedShapes = {
  ellipsoid: section({ semiAxes: list(positive, "a list with a length for each axis") }).optional(),
  polygon: either(
    Array.isArray,
    vertices.transform((list) => ({ vertices: list })),
    section({ vertices }),
  ).optional(),
};

export const obstacle = exactlyOne(
  section({
    name: text("a name for its boundary").optional(),
    ball: section({ centre: point.optional(), radius: positive }).optional(),
    box: section({ min: point, max: point }).optional(),
    cylinder: section({ centre: point.optional(), radius: positive, height: positive }).optional(),
    ...sharedShapes,
    position: point.optional(),
    orientation: orientation.optional(),
  }),
  ["ball", "box", "cylinder", "ellipsoid", "polygon"],
);

export type ObstacleSettings = z.output<typeof obstacle>;

/** Whichever shape is given, in its own frame. */
export function shapeOf({ ball, box, cylinder, ellipsoid, polygon }: ObstacleSettings): Shape {
  if (box) return { box: { size: box.max.map((x, axis) => x - box.min[axis]) } };
  if (cylinder) return { cylinder: { radius: cylinder.radius, height: cylinder.height } };
  if (ellipsoid) return { ellipsoid };
  return polygon ? { polygon } : { ball: { radius: ball?.radius ?? NaN } };
}

/** Where the obstacle's own keys put it, if they do. */
export function placeOf({ ball, box, cylinder }: ObstacleSettings): number[] | undefined {
  return box ? box.max.map((x, axis) => (x + box.min[axis]) / 2) : (ball ?? cylinder)?.centre;
}

export function obstacleSolid(settings: ObstacleSettings, index: number, dimension: number): Solid {
  const own = placeOf(settings);
  if (own && settings.position) {
    throw new InputError("the shape has its place already", {
      place: `domain.obstacles.${index}.position`,
      remedy: "Remove this key.",
    });
  }
  return {
    name: settings.name ?? `obstacle${index}`,
    shape: shapeOf(settings),
    position: own ?? settings.position ?? new Array<number>(dimension).fill(0),
    orientation: settings.orientation,
    cutsWalls: true,
  };
}
