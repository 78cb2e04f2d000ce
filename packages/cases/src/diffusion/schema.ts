import { parseSpeciesSum } from "@fluctfem/diffusion/internal";
import { z } from "zod";
import { commonKeys, solverKeys, timeKeys } from "../schema/common.js";
import {
  choice,
  exactlyOne,
  expression,
  list,
  mapOf,
  nonNegative,
  positive,
  real,
  section,
  text,
} from "../schema/values.js";

const condition = exactlyOne(section({ value: expression.optional(), flux: expression.optional() }), [
  "value",
  "flux",
]);

const volumes = z.union([z.string(), z.number(), z.array(real)], {
  error:
    "this is not a choice of volumes\nGive natural, lumped, equal, an expression, or a list with a number for each unknown.",
});

const boundaries = mapOf(condition, "a map from boundaries to conditions, such as {xmin: {value: 1}}");

const termKeys = {
  potential: expression.optional(),
  pairPotential: expression.optional(),
  pairCutoff: positive.optional(),
  excessPotential: expression.optional(),
  velocity: list(expression, "a list with a component for each axis, such as [1, 0]").optional(),
};

export type TermKeys = z.output<z.ZodObject<typeof termKeys>>;

const MOST_SPECIES = 200;

function nameFault(name: string, names: readonly string[]): string | undefined {
  // A map puts whole numbers before its other keys, which would change the order of the species.
  if (/^\d*$|^\s|\s$|\p{Cc}/u.test(name))
    return "a name cannot be a number, be empty, or have space around it\nUse one such as A.";
  try {
    parseSpeciesSum(
      name,
      names.filter((other) => other !== name),
    );
    return "this name reads as a sum of other species\nUse another.";
  } catch {
    return undefined;
  }
}

const species = mapOf(
  section({
    diffusivity: expression.optional(),
    initial: expression.optional(),
    boundaries: boundaries.optional(),
    correlationLength: nonNegative.optional(),
    ...termKeys,
  }),
  "a map of species, such as {A: {diffusivity: 1, initial: 1000}}",
).superRefine((all, context) => {
  const names = Object.keys(all);
  if (names.length === 0) context.addIssue("there are no species\nName one, or remove this key.");
  if (names.length > MOST_SPECIES)
    return context.addIssue(
      `there are ${names.length} species, and the limit is ${MOST_SPECIES}\nUse fewer.`,
    );
  for (const name of names) {
    const message = nameFault(name, names);
    if (message) context.addIssue({ code: "custom", path: [name], message });
  }
});

const reaction = section({ equation: text("a reaction, such as A + B -> 2 C"), rate: expression });

const { format, model, domain, mesh, ...later } = commonKeys;

export const diffusionCase = section({
  format,
  model,
  domain,
  mesh,
  element: text("the name of an element, such as P1").default("P1"),
  diffusivity: expression.optional(),
  initial: expression.optional(),
  species: species.optional(),
  reactions: list(reaction, "a list such as [{equation: A -> B, rate: 1}]", 0, 10_000).optional(),
  ...termKeys,
  terms: mapOf(z.unknown(), "a map from plugins' terms to their options").optional(),
  boundaries: boundaries.default({}),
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
