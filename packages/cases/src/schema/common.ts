import { z } from "zod";
import { MOST_SOLIDS, obstacle, point } from "./shapes.js";
import {
  choice,
  count,
  exactlyOne,
  integer,
  list,
  mapOf,
  nonNegative,
  positive,
  section,
  text,
} from "./values.js";

export const CASE_FORMAT = 1;

const centre = point.optional();

const domain = exactlyOne(
  section({
    box: section({ min: point, max: point }).optional(),
    ball: section({ centre, radius: positive }).optional(),
    cylinder: section({ centre, radius: positive, height: positive }).optional(),
    file: text("the path of a .msh, .vtu or .geo file").optional(),
    periodic: list(choice(["x", "y", "z"]), "a list of axes, such as [x, y]", 0).default([]),
    obstacles: list(
      obstacle,
      "a list of shapes, such as [{ball: {centre: [0, 0], radius: 1}}]",
      0,
      MOST_SOLIDS,
    ).default([]),
  }),
  ["box", "ball", "cylinder", "file"],
);

export const meshKeys = {
  cells: list(count(1), "a list with a count for each axis, such as [32, 32]").optional(),
  size: positive.optional(),
  growth: nonNegative.optional(),
  maxSize: positive.optional(),
  refine: count(0).default(0),
};
const mesh = section(meshKeys);

export type DomainSettings = z.output<typeof domain>;
export type MeshSettings = z.output<typeof mesh>;

export const pluginList = list(text("the path or the name of a module"), "a list of modules", 0).default([]);

export const outputKeys = { every: count(1).optional(), checkpointSeconds: positive.default(60) };

/** The keys of every model. */
export const commonKeys = {
  format: z.literal(CASE_FORMAT).default(CASE_FORMAT),
  model: text("a model"),
  domain,
  mesh: mesh.prefault({}),
  kT: positive.default(1),
  replicas: count(1).default(1),
  seed: integer.default(1),
  measure: mapOf(z.unknown(), "a map from measures to their options, such as {mass: {}}").default({}),
  output: section(outputKeys).prefault({}),
  plugins: pluginList,
};

export const timeKeys = { step: positive, steps: count(1), warmup: count(0).default(0) };

export const solverKeys = {
  method: choice(["auto", "direct", "iterative"]).default("auto"),
  tolerance: positive.refine((value) => value < 1, "expected a number below 1\nGive one such as 1e-8."),
};
