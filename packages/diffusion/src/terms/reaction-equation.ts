import { InputError } from "@fluctfem/core";
import { parseSum } from "@fluctfem/expression";

const EXAMPLE = "Write it like A + B -> 2 C, with 0 for nothing.";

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
  const [taken, made] = sides.map((side) => parseSum(side, species));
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
