import { z } from "zod";
import { energyKeys, fluidKeys, particleOutput, vector } from "../flow/schema.js";
import { commonKeys, timeKeys } from "../schema/common.js";
import { MOST_SOLIDS, orientation, point, sharedShapes } from "../schema/shapes.js";
import { choice, either, exactlyOne, expression, list, positive, section, text } from "../schema/values.js";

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
    position: either(
      (input) => !Array.isArray(input) && typeof input === "object",
      section({ uniform: section({ min: point, max: point }) }),
      point,
    ),
    orientation: either(
      (input) => /^uniform$/i.test(String(input)),
      choice(["uniform"]),
      orientation,
    ).optional(),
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
  bodies: list(
    body,
    "a list of bodies, such as [{ball: {radius: 1}, position: [0, 0]}]",
    0,
    MOST_SOLIDS,
  ).default([]),
  ...energyKeys,
  mobility: choice(["solved", "tabulated"]).default("solved"),
  table: section({
    file: text("the path of a JSON file")
      .overwrite((path) => path.replaceAll("\\", "/"))
      .optional(),
    tolerance: positive.optional(),
  }).optional(),
  noise: choice(["stress", "resistance"]).optional(),
  time: section({
    ...timeKeys,
    scheme: text("the name of a scheme").default("predictor-corrector"),
    overlap: choice(["reject", "shorten"]).default("reject"),
    contactGap: positive.optional(),
  }).optional(),
  ...later,
  output: particleOutput,
  kT: fluidKeys.kT,
});

export type RigidCase = z.output<typeof rigidCase>;
export type BodySettings = z.output<typeof body>;
