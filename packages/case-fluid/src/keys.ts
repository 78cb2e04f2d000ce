import {
  exactlyOne,
  expression,
  flag,
  list,
  mapOf,
  nonNegative,
  outputKeys,
  positive,
  section,
  solverKeys,
  text,
  type Settings,
} from "@fluctfem/case-file";
import { InputError } from "@fluctfem/core";

export const vector = list(expression, "a list with a number or an expression for each axis");

const condition = exactlyOne(
  section({
    velocity: vector.optional().describe("in position and `t`, for each axis"),
    traction: vector.optional().describe("likewise"),
  }),
  ["velocity", "traction"],
);

/** The keys that describe the fluid. */
export const fluidKeys = {
  element: text("the name of an element pair, such as taylor-hood")
    .default("taylor-hood")
    .describe(
      "[`taylor-hood`, `taylor-hood-3`, `mini` or `crouzeix-raviart`](flows.md#elements), or a plugin's",
    ),
  viscosity: positive.describe("η"),
  bodyForce: vector
    .optional()
    .describe(
      "in position and `t`, for each axis. It acts on the fluid only, so a body feels Archimedes' force from it.",
    ),
  boundaries: mapOf(condition, "a map from boundaries to conditions, such as {xmax: {traction: [0, 0]}}")
    .default({})
    .describe("by name or physical number. The rest have no slip."),
  kT: nonNegative.default(1).describe("the thermal energy. With 0, nothing fluctuates."),
  solver: section({
    method: solverKeys.method,
    tolerance: solverKeys.tolerance
      .optional()
      .describe(
        "of an iterative solve. By default 1e-5 for rigid bodies, or 1e-8 in a driven flow; and 1e-6 for immersed particles, or 1e-10 with inertia.",
      ),
  })
    .prefault({})
    .describe("see [Solvers](solvers.md)"),
  output: section({
    ...outputKeys,
    fields: flag
      .optional()
      .describe("whether `every` saves the first replica's mesh and flow too, as it does by default"),
  })
    .prefault({})
    .describe("what is saved along the way"),
};

export type FluidSettings = Settings<typeof fluidKeys>;

/** `output` with its defaults. */
export function outputOf({ output }: Pick<FluidSettings, "output">): FluidSettings["output"] {
  if (output.fields && !output.every)
    throw new InputError("this needs an interval", { place: "output.fields", remedy: "Add output.every." });
  return output.every ? { ...output, fields: output.fields ?? true } : output;
}
