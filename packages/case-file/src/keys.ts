import { z } from "zod";
import { MOST_SOLIDS, box, height, obstacle, point, radius } from "./shapes.js";
import {
  choice,
  count,
  exactlyOne,
  integer,
  list,
  mapOf,
  nonNegative,
  positive,
  real,
  section,
  text,
} from "./values.js";

export const CASE_FORMAT = 1;

const domain = exactlyOne(
  section({
    box: box.optional().describe("in 1D to 3D; its boundaries are `xmin`, `xmax`, `ymin` and so on"),
    ball: section({
      centre: point
        .optional()
        .describe("by default the origin, in as many dimensions as the case's positions have, or else 3"),
      radius,
    })
      .optional()
      .describe("a disk or a ball; its boundary is `wall`"),
    cylinder: section({ centre: point.optional().describe("by default the origin"), radius, height })
      .optional()
      .describe("along z"),
    file: text("the path of a .msh, .vtu or .geo file")
      .optional()
      .describe("a `.msh`, `.vtu` or `.geo` file"),
    periodic: list(choice(["x", "y", "z"]), "a list of axes, such as [x, y]", 0)
      .default([])
      .describe("the axes along which it repeats"),
    obstacles: list(
      obstacle,
      "a list of shapes, such as [{ball: {centre: [0, 0], radius: 1}}]",
      0,
      MOST_SOLIDS,
    )
      .default([])
      .describe("fixed shapes, which may cut walls and each other. In 3D they need the `gmsh` program."),
  }),
  ["box", "ball", "cylinder", "file"],
);

export const meshKeys = {
  cells: list(count(1), "a list with a count for each axis, such as [32, 32]")
    .optional()
    .describe("for a box, the number of intervals, squares or cubes along each axis"),
  size: positive
    .optional()
    .describe("in place of `cells`, the cell size as in Gmsh: the mean edge, or about 3/4 of it in 3D"),
  growth: nonNegative
    .optional()
    .describe(
      "with this, `size` holds at the bodies or particles, and [grows with distance](meshing.md#sizes)",
    ),
  maxSize: positive.optional().describe("bounds the far cells"),
  refine: count(0).default(0).describe("how often to halve every edge; it serves for a file too"),
};

export type DomainSettings = z.output<typeof domain>;
export type MeshSettings = z.output<z.ZodObject<typeof meshKeys>>;

export const outputKeys = {
  every: count(1)
    .optional()
    .describe(
      "measured steps between saved fields and positions. Without it, about 1,000 positions and the last field are saved.",
    ),
  checkpointSeconds: positive
    .default(60)
    .describe("the time between [checkpoints](long-runs.md#checkpoints)"),
};

export const timeKeys = {
  step: positive.describe("the length of a step; see [Choosing](choosing.md#the-step)"),
  steps: count(1).describe("how many are measured"),
  warmup: count(0).default(0).describe("steps before the measured ones"),
};

export const solverKeys = {
  method: choice(["auto", "direct", "iterative"])
    .default("auto")
    .describe("`auto` weighs a factor against iterating"),
  tolerance: positive.refine((value) => value < 1, "expected a number below 1\nGive one such as 1e-8."),
};

const unit = (what: string, example: string): z.ZodOptional<z.ZodString> =>
  text(`a label, such as ${example}`)
    .trim()
    .min(1, "the label is empty\nRemove this key.")
    .optional()
    .describe(`the label for ${what}, such as ${example}`);

/** The keys of every model that come before its own. */
export const leadingKeys = {
  format: z.literal(CASE_FORMAT).default(CASE_FORMAT).describe("the version of this format"),
  model: text("a model").describe("the name of a built-in model, or of [a plugin's](extending.md#a-model)"),
  parameters: mapOf(real, "a map from names to numbers")
    .optional()
    .describe("[names for numbers](case-file.md#parameters), for use in any number or expression"),
  units: section({
    length: unit("lengths", "µm"),
    time: unit("times", "s"),
    mass: unit("masses", "kg"),
    energy: unit("energies", "J"),
  })
    .optional()
    .describe("[labels for reports and tables](case-file.md#units). Nothing is converted."),
  domain: domain.describe("exactly one of `box`, `ball`, `cylinder` and `file`; see [Meshes](meshes.md)"),
  mesh: section(meshKeys)
    .prefault({})
    .describe("flows may leave it out; see [Choosing](choosing.md#the-mesh)"),
};

/** The keys of every model that come after its own. */
export const trailingKeys = {
  time: section(timeKeys).optional().describe("without it, nothing moves"),
  replicas: count(1).default(1).describe("independent realisations"),
  seed: integer.default(1).describe("one seed gives one result"),
  measure: mapOf(z.unknown(), "a map from measures to their options, such as {mass: {}}")
    .default({})
    .describe("[measures](#measures) and their options; each gives the entry of that name in `results`"),
  output: section(outputKeys).prefault({}).describe("what is saved along the way"),
  plugins: list(text("the path or the name of a module"), "a list of modules", 0)
    .default([])
    .describe("modules that [add parts](extending.md): paths, or names of installed packages"),
};

/** Keys, each with the schema of its value. */
export type Keys = z.ZodRawShape;

/** A case's values for these keys and for those of every model, with their defaults. */
export type Settings<Own extends Keys = Record<never, never>> = z.output<
  z.ZodObject<Omit<typeof leadingKeys & typeof trailingKeys, keyof Own> & Own>
>;
