import { fieldKeys } from "@fluctfem/case-fields";
import {
  exactlyOne,
  expression,
  joinKeys,
  mapOf,
  nonNegative,
  positive,
  section,
  solverKeys,
  text,
  type Keys,
  type Registry,
  type Settings,
} from "@fluctfem/case-file";
import { parseSum } from "@fluctfem/expression";
import { z } from "zod";
import { keyedTerms } from "./terms.js";

const condition = exactlyOne(
  section({
    value: expression.optional().describe("the density of a reservoir, in position and `t`"),
    flux: expression.optional().describe("the inflow for each area and time, likewise"),
  }),
  ["value", "flux"],
);

const boundaries = mapOf(condition, "a map from boundaries to conditions, such as {xmin: {value: 1}}");

const MOST_SPECIES = 200;

function nameFault(name: string, names: readonly string[]): string | undefined {
  // A map puts whole numbers before its other keys, which would change the order of the species.
  if (/^\d*$|^\s|\s$|\p{Cc}/u.test(name))
    return "a name cannot be a number, be empty, or have space around it\nUse one such as A.";
  try {
    parseSum(
      name,
      names.filter((other) => other !== name),
    );
    return "this name reads as a sum of other species\nUse another.";
  } catch {
    return undefined;
  }
}

function checkNames(all: object, context: z.RefinementCtx): void {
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
}

const speciesKeys = {
  diffusivity: expression.optional().describe("in place of the case's"),
  initial: expression.optional().describe("in place of the case's"),
  boundaries: boundaries
    .optional()
    .describe("in place of the case's, boundary by boundary; `{flux: 0}` closes one"),
  correlationLength: nonNegative.optional().describe("in place of the case's"),
};

const speciesOf = (
  keys: typeof speciesKeys,
): z.ZodOptional<z.ZodType<Record<string, z.output<z.ZodObject<typeof speciesKeys>>>>> =>
  mapOf(section(keys), "a map of species, such as {A: {diffusivity: 1, initial: 1000}}")
    .superRefine(checkNames)
    .optional()
    .describe("[several fields](interactions.md#species-and-reactions), by name");

const ownKeys = {
  diffusivity: expression.optional().describe("D, in position: positive"),
  initial: expression.optional().describe("u at the start, in position: zero or more"),
  boundaries: boundaries
    .default({})
    .describe(
      "by name or physical number. The rest are closed. Where two reservoirs meet, the later one holds.",
    ),
  noise: text("the name of a noise, such as nonlinear or none")
    .default("nonlinear")
    .describe(
      "`nonlinear`; `linearized`, with u₀ under the root; `matrix-root`, the same law from a dense root; or `none`",
    ),
  correlationLength: nonNegative
    .default(0)
    .describe("ℓ₀, which makes the equation of fourth order. It runs much faster with `linearized` noise."),
  kT: positive
    .default(1)
    .describe("the thermal energy. Free diffusion does not use it, and warns if it is changed."),
  ...fieldKeys,
  solver: section({
    method: solverKeys.method,
    tolerance: solverKeys.tolerance.default(1e-10).describe("of an iterative solve"),
  })
    .prefault({})
    .describe("see [Solvers](solvers.md)"),
  species: speciesOf(speciesKeys),
};

export type DiffusionKeys = typeof ownKeys;
/** The terms' keys come with the terms, so their values have no type here. */
export type DiffusionCase = Settings<DiffusionKeys> & Readonly<Record<string, unknown>>;

/** The model's own keys, and those of every term. */
export function diffusionKeys(registry: Registry): DiffusionKeys {
  const terms = keyedTerms(registry);
  const forOne = terms
    .filter(({ perSpecies }) => perSpecies)
    .flatMap(({ keys }) => Object.entries(keys))
    .map(([key, schema]) => [
      key,
      (schema as z.ZodType).describe("as above, for this species alone, and added to the case's"),
    ]);
  const named = mapOf(z.unknown(), "a map from plugins' terms to their options").optional();
  return joinKeys(
    { ...ownKeys, species: speciesOf(joinKeys(speciesKeys, Object.fromEntries(forOne) as Keys)) },
    ...terms.map(({ keys }) => keys),
    { terms: named.describe("[plugins' terms](interactions.md#your-own-term), each with its options") },
  );
}
