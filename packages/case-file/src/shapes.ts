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

export const radius = positive.describe("its radius");
export const height = positive.describe("its length");
export const box = section({
  min: point.describe("its lowest corner"),
  max: point.describe("its highest corner"),
});

/** The shapes that a body and an obstacle can both have. */
export const sharedShapes = {
  ellipsoid: section({
    semiAxes: list(positive, "a list with a length for each axis").describe("one for each axis"),
  })
    .optional()
    .describe("an ellipse or an ellipsoid"),
  polygon: either(
    Array.isArray,
    vertices.transform((list) => ({ vertices: list })),
    section({ vertices: vertices.describe("the same list, under a key") }),
  )
    .optional()
    .describe("in 2D, its vertices in order, measured from `position`"),
};

const centre = point.optional().describe("in place of `position`");

export const obstacle = exactlyOne(
  section({
    name: text("a name for its boundary")
      .optional()
      .describe("of its boundary; by default `obstacle0` and so on"),
    ball: section({ centre, radius }).optional().describe("a disk or a ball"),
    box: box.optional().describe("a rectangle or a block"),
    cylinder: section({ centre, radius, height }).optional().describe("along z, unless it is turned"),
    ...sharedShapes,
    position: point.optional().describe("where its centre is"),
    orientation: orientation
      .optional()
      .describe("2D: radians, anticlockwise. 3D: a quaternion `[x, y, z, w]`."),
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
