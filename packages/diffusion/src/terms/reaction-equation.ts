import { InputError } from "@fluctfem/core";
import { speciesIndex } from "../term.js";

const EXAMPLE = "Write it like A + B -> 2 C, with 0 for nothing.";

/** How many of each species a sum such as `A + 2 B` holds. `0` holds none. */
export function parseSpeciesSum(text: string, species: readonly string[]): number[] {
  const counts = species.map(() => 0);
  if (text.trim() === "0") return counts;
  // A name such as Ca2+ can stand only by itself.
  const parts = species.includes(text.trim()) ? [text] : text.split("+");
  for (const part of parts.map((word) => word.trim())) {
    const [, count = "1", name = ""] = species.includes(part)
      ? [part, "1", part]
      : (/^(?:([1-9]\d{0,5})\s*(?:[*×·]\s*)?)?(.*)$/su.exec(part) ?? []);
    if (!species.includes(name) && !/^\p{L}[\p{L}\d_]*$/u.test(name)) {
      throw new InputError(
        part ? `"${part}" is not a species, or a whole number of one` : "a species is missing",
        {
          remedy: "Write a sum like A + 2 B, or 0 for nothing.",
        },
      );
    }
    counts[speciesIndex(species, name)] += Number(count);
  }
  return counts;
}

export interface Stoichiometry {
  /** The species of each particle that reacts: none, one or two. */
  readonly reactants: readonly number[];
  /** What one event adds to each species. */
  readonly changes: readonly number[];
}

export function parseReaction(equation: string, species: readonly string[]): Stoichiometry {
  if (/<[-=]|[⇌↔⇄]/u.test(equation))
    throw new InputError("a reaction goes one way", {
      remedy: "List each direction with -> and a rate of its own.",
    });
  const sides = equation.split(/[-−–]>|[→⟶]/u);
  if (sides.length !== 2)
    throw new InputError(`expected one arrow, ->, got ${sides.length - 1}`, { remedy: EXAMPLE });
  const [taken, made] = sides.map((side) => parseSpeciesSum(side, species));
  const order = taken.reduce((a, b) => a + b);
  if (order > 2)
    throw new InputError(`${order} particles react at once, and the most is 2`, {
      remedy: "Split it into steps, through an intermediate species.",
    });
  const changes = made.map((count, s) => count - taken[s]);
  if (changes.every((change) => change === 0))
    throw new InputError("this reaction changes nothing", { remedy: "Correct it, or remove it." });
  return { reactants: taken.flatMap((count, s) => new Array<number>(count).fill(s)), changes };
}
