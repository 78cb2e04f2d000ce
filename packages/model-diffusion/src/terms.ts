import {
  atKeys,
  keyedKind,
  withParameters,
  type KeyedPart,
  type Keys,
  type Registry,
} from "@fluctfem/case-file";
import { InputError, under, type TensorBackend } from "@fluctfem/core";
import type { DiffusionTerm, TermContext, TermParts } from "@fluctfem/diffusion";
import type { Parameters } from "@fluctfem/expression";

/** What a key under `terms` stands for. It gets the key's value, and throws an InputError to refuse it. */
export type CaseTerm = (options: unknown, context: TermContext) => TermParts;

/** What a term knows before anything is assembled. */
export interface TermScope {
  /** The species under which its keys stand. Without one, it acts on all. */
  readonly species: [string] | undefined;
  /** Those of the case's `species`, if it has that key. */
  readonly names: readonly string[];
  readonly dimension: number;
  readonly parameters: Parameters;
  readonly tensor: TensorBackend;
}

/** A term with keys of its own in the case. */
export interface KeyedTerm<Own extends Keys = Keys> extends KeyedPart<TermScope, DiffusionTerm, Own> {
  /** Whether each species can have these keys too. */
  readonly perSpecies?: boolean;
}

export const DIFFUSION_TERMS = keyedKind<CaseTerm | KeyedTerm>("diffusionTerms", "term");

/** Types a term's `build` by its keys. */
export const keyedTerm = <Own extends Keys>(term: KeyedTerm<Own>): KeyedTerm => term;

export function keyedTerms(registry: Registry): KeyedTerm[] {
  return registry.all(DIFFUSION_TERMS).flatMap(({ part }) => (typeof part === "function" ? [] : [part]));
}

/** The terms that a case asks for. They are parsed now and built later, and refuse at their keys either way. */
export function caseTerms(
  settings: Readonly<Record<string, unknown>>,
  registry: Registry,
  shared: Pick<TermScope, "dimension" | "parameters" | "tensor">,
): DiffusionTerm[] {
  const species = Object.entries((settings.species ?? {}) as Record<string, typeof settings>);
  const names = species.map(([name]) => name);
  const termsOf = (perSpecies: boolean, values: typeof settings, name?: string): DiffusionTerm[] =>
    keyedTerms(registry)
      .filter((part) => !part.perSpecies === !perSpecies)
      .flatMap((part): DiffusionTerm[] => {
        const prefix = name === undefined ? "" : `species.${name}`;
        const term = atKeys(part, prefix, () =>
          part.build(values, { ...shared, names, species: name === undefined ? undefined : [name] }),
        );
        return term ? [(context) => atKeys(part, prefix, () => term(context))] : [];
      });
  const named = Object.entries(settings.terms ?? {}).map(([name, options]): DiffusionTerm => {
    const place = `terms.${name}`;
    const { part } = registry.find(DIFFUSION_TERMS, name, place, (each) => typeof each === "function");
    return (context) =>
      under(place, () => {
        const parts = (part as CaseTerm)(withParameters(options, shared.parameters), context) as
          TermParts | undefined;
        if (parts?.potential ?? parts?.load ?? parts?.noise) return parts;
        throw new InputError("this term adds nothing", { remedy: "Return a potential, a load or a noise." });
      });
  });
  return [
    ...termsOf(true, settings),
    ...species.flatMap(([name, own]) => termsOf(true, own, name)),
    ...termsOf(false, settings),
    ...named,
  ];
}
