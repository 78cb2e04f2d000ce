import { z } from "zod";
import { fluidKeys, vector } from "../flow/schema.js";
import { commonKeys } from "../schema/common.js";
import { orientation, point, sharedShapes } from "../schema/shapes.js";
import { choice, exactlyOne, expression, list, positive, section, text } from "../schema/values.js";

const body = exactlyOne(
  section({
    name: text("a name for its boundary").optional(),
    ball: section({ radius: positive }).optional(),
    ...sharedShapes,
    boundary: z
      .union([z.string(), z.number()], {
        error: "this is no boundary\nGive its name or number in the mesh file.",
      })
      .optional(),
    position: point,
    orientation: orientation.optional(),
    force: vector.optional(),
    torque: z
      .union([expression, vector], {
        error: "this is not a torque\nGive a number (2D) or a list of three (3D).",
      })
      .optional(),
  }),
  ["ball", "ellipsoid", "polygon", "boundary"],
);

const { format, model, domain, mesh, ...later } = commonKeys;

export const rigidCase = section({
  format,
  model,
  domain,
  mesh,
  ...fluidKeys,
  bodies: list(body, "a list of bodies, such as [{ball: {radius: 1}, position: [0, 0]}]", 0).default([]),
  potential: expression.optional(),
  noise: choice(["stress", "resistance"]).default("stress"),
  ...later,
  kT: fluidKeys.kT,
});

export type RigidCase = z.output<typeof rigidCase>;
export type BodySettings = z.output<typeof body>;
