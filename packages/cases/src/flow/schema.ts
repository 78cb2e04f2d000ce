import { z } from "zod";
import { outputKeys, solverKeys } from "../schema/common.js";
import {
  flag,
  exactlyOne,
  expression,
  list,
  mapOf,
  nonNegative,
  positive,
  section,
  text,
} from "../schema/values.js";

export const vector = list(expression, "a list with a number or an expression for each axis");

const condition = exactlyOne(section({ velocity: vector.optional(), traction: vector.optional() }), [
  "velocity",
  "traction",
]);

/** The keys that describe the fluid. */
export const fluidKeys = {
  element: text("the name of an element pair, such as taylor-hood").default("taylor-hood"),
  viscosity: positive,
  bodyForce: vector.optional(),
  boundaries: mapOf(
    condition,
    "a map from boundaries to conditions, such as {xmax: {traction: [0, 0]}}",
  ).default({}),
  kT: nonNegative.default(1),
  solver: section({ method: solverKeys.method, tolerance: solverKeys.tolerance.optional() }).prefault({}),
};

export type FluidSettings = z.output<z.ZodObject<typeof fluidKeys>>;

export const particleOutput = section({ ...outputKeys, fields: flag.optional() }).prefault({});

/** The keys of the energies that bodies and particles can both have. */
export const energyKeys = {
  potential: expression.optional(),
  pairPotential: expression.optional(),
  pairCutoff: positive.optional(),
  forces: mapOf(z.unknown(), "a map from plugins' forces to their options").optional(),
};

export type EnergySettings = z.output<z.ZodObject<typeof energyKeys>>;
