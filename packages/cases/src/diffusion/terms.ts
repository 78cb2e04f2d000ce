import { InputError, type TensorBackend } from "@fluctfem/core";
import {
  advection,
  excessPotential,
  externalPotential,
  pairPotential,
  reactions,
  type DiffusionTerm,
  type TermContext,
  type TermParts,
} from "@fluctfem/diffusion";
import { inSpaceAndTime } from "../expression/coefficients.js";
import { parseExpression } from "../expression/expression.js";
import { under } from "../places.js";
import type { Registry } from "../registry.js";
import type { DiffusionCase, TermKeys } from "./schema.js";

/** What a key under `terms` stands for. It gets the key's value, and throws an InputError to refuse it. */
export type CaseTerm = (options: unknown, context: TermContext) => TermParts;

/** Parses now, builds later, and refuses at `place` either way. */
function placed(place: string, parse: () => DiffusionTerm): DiffusionTerm {
  const term = under(place, parse);
  return (context) => under(place, () => term(context));
}

/** The terms of the keys that the case and each species share. Without `species`, they act on all. */
function sharedTerms(
  keys: TermKeys,
  species: [string] | undefined,
  { names, dimension, tensor }: { names: string[]; dimension: number; tensor: TensorBackend },
): DiffusionTerm[] {
  const prefix = species ? `species.${species[0]}.` : "";
  const terms: DiffusionTerm[] = [];
  const add = <Given>(
    key: string,
    given: Given | undefined,
    parse: (given: Given) => DiffusionTerm,
  ): void => {
    if (given !== undefined) terms.push(placed(prefix + key, () => parse(given)));
  };
  if (keys.pairCutoff !== undefined && keys.pairPotential === undefined)
    throw new InputError("there is no pairPotential beside it to cut off", {
      place: `${prefix}pairCutoff`,
      remedy: "Add one, or remove this key.",
    });
  add("potential", keys.potential, (source) => {
    const { at, steady } = inSpaceAndTime(source, dimension);
    return externalPotential(at, { species, steady });
  });
  add("pairPotential", keys.pairPotential, (source) => {
    const { evaluate } = parseExpression(source, ["r"]);
    return pairPotential((r) => evaluate([r]), { species, cutoff: keys.pairCutoff, tensor });
  });
  add("excessPotential", keys.excessPotential, (source) => {
    const known = names.filter((name) => name !== "u");
    const { uses } = parseExpression(source, ["u", ...known]);
    const others = known.filter((name) => uses.has(name));
    return excessPotential(parseExpression(source, ["u", ...others]).evaluate, { species, others });
  });
  add("velocity", keys.velocity, (sources) => {
    if (sources.length !== dimension)
      throw new InputError(`the mesh is ${dimension}D, and this has ${sources.length} components`, {
        remedy: "Give one for each axis.",
      });
    const parts = sources.map((source, k) => under(String(k), () => inSpaceAndTime(source, dimension)));
    return advection(
      parts.map(({ at }) => at),
      { species, steady: parts.every(({ steady }) => steady) },
    );
  });
  return terms;
}

function pluginTerm(name: string, options: unknown, registry: Registry): DiffusionTerm {
  const { part } = registry.find("diffusionTerms", name, `terms.${name}`);
  return placed(`terms.${name}`, () => (context) => {
    const parts = part(options, context) as TermParts | undefined;
    if (parts?.potential ?? parts?.load ?? parts?.noise) return parts;
    throw new InputError("this term adds nothing", { remedy: "Return a potential, a load or a noise." });
  });
}

export function caseTerms(
  settings: DiffusionCase,
  dimension: number,
  registry: Registry,
  tensor: TensorBackend,
): DiffusionTerm[] {
  const species = Object.entries(settings.species ?? {});
  const common = { names: species.map(([name]) => name), dimension, tensor };
  const list = settings.reactions ?? [];
  if (list.length > 0 && !settings.species)
    throw new InputError("reactions need named species", {
      place: "reactions",
      remedy: "Add species, such as {A: {diffusivity: 1, initial: 1000}}.",
    });
  const parsed = list.map(({ equation, rate }, k) => {
    const { at, steady } = under(`reactions.${k}.rate`, () => inSpaceAndTime(rate, dimension));
    return { equation, rate: at, steady };
  });
  return [
    ...sharedTerms(settings, undefined, common),
    ...species.flatMap(([name, keys]) => sharedTerms(keys, [name], common)),
    ...(parsed.length > 0 ? [placed("reactions", () => reactions(parsed))] : []),
    ...Object.entries(settings.terms ?? {}).map(([name, options]) => pluginTerm(name, options, registry)),
  ];
}
