import { count, expression, list, nonNegative, positive, section } from "@fluctfem/case-file";
import { InputError, under, type Configuration, type Force } from "@fluctfem/core";
import { ofOneVariable } from "@fluctfem/expression";
import { angleForce, bondForce, pairForce, potentialForce, wallForce } from "@fluctfem/forces";
import { bodyExpression } from "./body-expression.js";
import { keyedForce } from "./forces.js";

/** Refuses a cutoff that has nothing to cut off. */
function unused(cutoff: number | undefined, place: string, potential: string): undefined {
  if (cutoff === undefined) return undefined;
  throw new InputError(`there is no ${potential} to cut off`, {
    place,
    remedy: "Add one, or remove this key.",
  });
}

const potential = keyedForce({
  keys: {
    potential: expression
      .optional()
      .describe(
        "the energy of each body or particle, as [an expression of it](trajectories.md#expressions-of-a-body)",
      ),
  },
  build({ potential }, context) {
    if (potential === undefined) return undefined;
    const { at, turns, steady } = bodyExpression(potential, context);
    return potentialForce(at, { length: context.length, turns, steady });
  },
});

const pairPotential = keyedForce({
  keys: {
    pairPotential: expression
      .optional()
      .describe("the energy of each pair, in the distance `r` between the nearest images' centres"),
    pairCutoff: positive
      .optional()
      .describe("past this `r` there is no force, and pairs are found by cell lists"),
  },
  build({ pairPotential, pairCutoff: cutoff }, { periods, parameters }) {
    if (pairPotential === undefined) return unused(cutoff, "pairCutoff", "pairPotential");
    return under("", () => pairForce(ofOneVariable(pairPotential, "r", parameters), { cutoff, periods }), {
      cutoff: "pairCutoff",
    });
  },
});

/** A force for each item of a list, in which a longer `between` is a chain: a link for every `members` in a row. */
function chains<Link extends { between: number[] }>(
  key: string,
  links: readonly Link[],
  members: number,
  start: Configuration,
  build: (links: Link[], options: { count: number }) => Force,
): Force | undefined {
  const count = start.positions.length / start.dimension;
  const cut = links.map((link) =>
    Array.from({ length: Math.max(1, link.between.length - members + 1) }, (_, k) => ({
      ...link,
      between: link.between.slice(k, k + members),
    })),
  );
  cut.forEach((chain, k) => {
    try {
      const energy = build(chain, { count }).energy?.(start);
      if (energy === Infinity)
        throw new InputError("it starts stretched past its limit", {
          place: "maxExtension",
          remedy: "Move its particles closer.",
        });
    } catch (error) {
      throw error instanceof InputError ? error.at(`${key}.${k}.${error.place?.split(".").at(-1)}`) : error;
    }
  });
  return links.length > 0 ? build(cut.flat(), { count }) : undefined;
}

const between = list(count(0), "a list of particles, counted from 0");

const bond = section({
  between: between.describe("particles, counted from 0; more than two are a chain"),
  stiffness: nonNegative.describe("k"),
  length: nonNegative.default(0).describe("at rest"),
  maxExtension: positive.optional().describe("makes the bond FENE"),
});

const bonds = keyedForce({
  pointsOnly: true,
  keys: {
    bonds: list(bond, "a list of bonds, such as [{between: [0, 1], stiffness: 1, length: 2}]", 0)
      .default([])
      .describe("each of energy ½ stiffness (r − length)²"),
  },
  build: (settings, { start }) => chains("bonds", settings.bonds, 2, start, bondForce),
});

const angle = section({
  between: between.describe("particles, counted from 0; more than three are a chain"),
  stiffness: nonNegative.describe("k"),
  angle: nonNegative.default(Math.PI).describe("at rest"),
});

const angles = keyedForce({
  pointsOnly: true,
  keys: {
    angles: list(angle, "a list of angles, such as [{between: [0, 1, 2], stiffness: 1}]", 0)
      .default([])
      .describe("each of energy stiffness (1 − cos(θ − angle)), at the middle particle"),
  },
  build: (settings, { start }) => chains("angles", settings.angles, 3, start, angleForce),
});

const wallPotential = keyedForce({
  pointsOnly: true,
  keys: {
    wallPotential: expression.optional().describe("an energy in the distance `r` to the nearest wall"),
    wallCutoff: positive.optional().describe("where it ends"),
  },
  build({ wallPotential, wallCutoff }, { walls, parameters }) {
    if (wallPotential === undefined) return unused(wallCutoff, "wallCutoff", "wallPotential");
    if (!walls?.facetCount) throw new InputError("there is no wall", { remedy: "Remove this key." });
    return wallForce(ofOneVariable(wallPotential, "r", parameters), {
      cutoff: wallCutoff ?? Infinity,
      walls,
    });
  },
});

/** They are added up in this order. */
export const BUILT_IN_FORCES = { potential, pairPotential, bonds, angles, wallPotential };
