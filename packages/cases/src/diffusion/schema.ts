import { z } from "zod";
import { commonKeys, solverKeys, timeKeys } from "../schema/common.js";
import { choice, exactlyOne, expression, mapOf, nonNegative, section, text } from "../schema/values.js";

const condition = exactlyOne(section({ value: expression.optional(), flux: expression.optional() }), [
  "value",
  "flux",
]);

const volumes = z.union([z.string(), z.number(), z.array(z.number())], {
  error:
    "this is not a choice of volumes\nGive natural, lumped, equal, an expression, or a list with a number for each unknown.",
});

const { format, model, domain, mesh, ...later } = commonKeys;

export const diffusionCase = section({
  format,
  model,
  domain,
  mesh,
  element: text("the name of an element, such as P1").default("P1"),
  diffusivity: expression,
  initial: expression,
  boundaries: mapOf(condition, "a map from boundaries to conditions, such as {xmin: {value: 1}}").default({}),
  noise: text("the name of a noise, such as nonlinear or none").default("nonlinear"),
  correlationLength: nonNegative.default(0),
  decorrelation: section({
    root: choice(["scaled", "symmetric"]).default("scaled"),
    form: choice(["dense", "matrix-free"]).optional(),
    threshold: nonNegative.default(0),
    volumes: volumes.default("natural"),
  }).prefault({}),
  time: section({ ...timeKeys, scheme: text("the name of a scheme").default("crank-nicolson") }).optional(),
  solver: section({ method: solverKeys.method, tolerance: solverKeys.tolerance.default(1e-10) }).prefault({}),
  ...later,
});

export type DiffusionCase = z.output<typeof diffusionCase>;
