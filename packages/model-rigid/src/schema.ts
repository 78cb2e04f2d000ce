import {
  MOST_SOLIDS,
  choice,
  either,
  exactlyOne,
  expression,
  joinKeys,
  list,
  orientation,
  point,
  positive,
  section,
  sharedShapes,
  text,
  timeKeys,
  type Registry,
  type Settings,
} from "@fluctfem/case-file";
import { FLUID_NOISES, fluidKeys, vector } from "@fluctfem/case-fluid";
import { forceKeys } from "@fluctfem/case-particles";
import { z } from "zod";

const body = exactlyOne(
  section({
    name: text("a name for its boundary")
      .optional()
      .describe("of its boundary; by default `body0` and so on"),
    ball: section({ radius: positive.describe("its radius") })
      .optional()
      .describe("a disk or a sphere"),
    ...sharedShapes,
    boundary: z
      .union([z.string(), z.number()], {
        error: "this is no boundary\nGive its name or number in the mesh file.",
      })
      .optional()
      .describe("a hole in `domain.file`, by its boundary's name or number"),
    position: either(
      (input) => !Array.isArray(input) && typeof input === "object",
      section({
        uniform: section({
          min: point.describe("from this corner"),
          max: point.describe("to this one"),
        }).describe("draws a free place for each replica"),
      }),
      point,
    ).describe("the point that it turns about, and that torques are taken about"),
    orientation: either((input) => /^uniform$/i.test(String(input)), choice(["uniform"]), orientation)
      .optional()
      .describe(
        "2D: radians, anticlockwise. 3D: a quaternion `[x, y, z, w]`, which is normalised. `uniform` draws one.",
      ),
    force: vector
      .optional()
      .describe("[an expression of the body](trajectories.md#expressions-of-a-body) for each axis"),
    torque: z
      .union([expression, vector], {
        error: "this is not a torque\nGive a number (2D) or a list of three (3D).",
      })
      .optional()
      .describe("likewise; in 2D it is one"),
  }),
  ["ball", "ellipsoid", "polygon", "boundary"],
);

/** The noises that need no fluid noise. */
export const OWN_NOISES = ["stress", "resistance"] as const;

const noiseKey = (others: readonly string[]): z.ZodOptional<z.ZodType<string>> =>
  choice([...OWN_NOISES, ...others])
    .optional()
    .describe(
      "`stress` (the default) draws the fluid's stress. `resistance` has the same law, and is quicker for many samples. So does any [fluid noise](rigid-bodies.md#noise).",
    );

const ownKeys = {
  ...fluidKeys,
  bodies: list(body, "a list of bodies, such as [{ball: {radius: 1}, position: [0, 0]}]", 0, MOST_SOLIDS)
    .default([])
    .describe("each has exactly one of `ball`, `ellipsoid`, `polygon` and `boundary`"),
  mobility: choice(["solved", "tabulated"])
    .default("solved")
    .describe("`tabulated` interpolates [a table](tabulated-mobility.md), for one body"),
  table: section({
    file: text("the path of a JSON file")
      .overwrite((path) => path.replaceAll("\\", "/"))
      .optional()
      .describe("it is read if it is there, and otherwise built and written"),
    tolerance: positive
      .optional()
      .describe(
        "the relative error to reach, down to `time.contactGap`. By default 0.005 in 2D, and 0.01 in 3D.",
      ),
  })
    .optional()
    .describe("with `mobility: tabulated`"),
  noise: noiseKey([]),
  time: section({
    ...timeKeys,
    scheme: text("the name of a scheme")
      .default("predictor-corrector")
      .describe(
        "`predictor-corrector`; `midpoint-rfd`; `euler-rfd`, which takes three solves; or `euler-no-drift`, which gathers bodies where they are slow",
      ),
    overlap: choice(["reject", "shorten"])
      .default("reject")
      .describe("[what becomes of a step](trajectories.md#steps) that runs into a wall or a body"),
    contactGap: positive
      .optional()
      .describe("a narrower gap counts as overlap. By default 1e-4 diameters in 2D, and 2e-3 in 3D."),
  })
    .optional()
    .describe("without it, nothing moves"),
};

export type RigidKeys = typeof ownKeys;
/** The forces' keys come with the forces, so their values have no type here. */
export type RigidCase = Settings<RigidKeys> & Readonly<Record<string, unknown>>;
export type BodySettings = z.output<typeof body>;

export function rigidKeys(registry: Registry): RigidKeys {
  const noise = noiseKey(registry.all(FLUID_NOISES).map(({ name }) => name));
  return joinKeys({ ...ownKeys, noise }, forceKeys(registry, true));
}
