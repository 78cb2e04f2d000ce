import { expression, list, positive, section, text } from "@fluctfem/case-file";
import { InputError, under } from "@fluctfem/core";
import { advection, excessPotential, externalPotential, pairPotential, reactions } from "@fluctfem/diffusion";
import { inSpaceAndTime, ofOneVariable, parseExpression } from "@fluctfem/expression";
import { keyedTerm } from "./terms.js";

const potential = keyedTerm({
  perSpecies: true,
  keys: {
    potential: expression
      .optional()
      .describe("the energy of one particle, in position and `t`; see [Interactions](interactions.md)"),
  },
  build({ potential }, { species, dimension, parameters }) {
    if (potential === undefined) return undefined;
    const { at, steady } = inSpaceAndTime(potential, dimension, parameters);
    return externalPotential(at, { species, steady });
  },
});

const pairs = keyedTerm({
  perSpecies: true,
  keys: {
    pairPotential: expression
      .optional()
      .describe("the energy of two particles, in `r`; it is convolved with u"),
    pairCutoff: positive
      .optional()
      .describe(
        "past this `r` there is no force. By default it is where the energy stays below 1e-6 of its largest.",
      ),
  },
  build({ pairPotential: source, pairCutoff: cutoff }, { species, parameters, tensor }) {
    if (source !== undefined)
      return pairPotential(ofOneVariable(source, "r", parameters), { species, cutoff, tensor });
    if (cutoff === undefined) return undefined;
    throw new InputError("there is no pairPotential beside it to cut off", {
      place: "pairCutoff",
      remedy: "Add one, or remove this key.",
    });
  },
});

const excess = keyedTerm({
  perSpecies: true,
  keys: {
    excessPotential: expression
      .optional()
      .describe("the excess chemical potential, in the local density `u` and the species' names"),
  },
  build({ excessPotential: source }, { species, names, parameters }) {
    if (source === undefined) return undefined;
    const known = names.filter((name) => name !== "u");
    const { uses } = parseExpression(source, ["u", ...known], parameters);
    const others = known.filter((name) => uses.has(name));
    return excessPotential(parseExpression(source, ["u", ...others], parameters).evaluate, {
      species,
      others,
    });
  },
});

const velocity = keyedTerm({
  perSpecies: true,
  keys: {
    velocity: list(expression, "a list with a component for each axis, such as [1, 0]")
      .optional()
      .describe("advects the density: an expression in position and `t` for each axis"),
  },
  build({ velocity }, { species, dimension, parameters }) {
    if (!velocity) return undefined;
    if (velocity.length !== dimension)
      throw new InputError(`the mesh is ${dimension}D, and this has ${velocity.length} components`, {
        remedy: "Give one for each axis.",
      });
    const parts = velocity.map((source, k) =>
      under(String(k), () => inSpaceAndTime(source, dimension, parameters)),
    );
    return advection(
      parts.map(({ at }) => at),
      { species, steady: parts.every(({ steady }) => steady) },
    );
  },
});

const reaction = section({
  equation: text("a reaction, such as A + B -> 2 C").describe("such as `A + B -> 2 C`, with `0` for nothing"),
  rate: expression.describe("k, in position and `t`"),
});

const massAction = keyedTerm({
  keys: {
    reactions: list(reaction, "a list such as [{equation: A -> B, rate: 1}]", 0, 10_000)
      .optional()
      .describe("by mass action, with their noise"),
  },
  build({ reactions: given = [] }, { names, dimension, parameters }) {
    if (given.length === 0) return undefined;
    if (names.length === 0)
      throw new InputError("reactions need named species", {
        remedy: "Add species, such as {A: {diffusivity: 1, initial: 1000}}.",
      });
    return reactions(
      given.map(({ equation, rate }, k) => {
        const { at, steady } = under(`${k}.rate`, () => inSpaceAndTime(rate, dimension, parameters));
        return { equation, rate: at, steady };
      }),
    );
  },
});

/** They are added up in this order. */
export const BUILT_IN_TERMS = {
  potential,
  pairPotential: pairs,
  excessPotential: excess,
  velocity,
  reactions: massAction,
};
