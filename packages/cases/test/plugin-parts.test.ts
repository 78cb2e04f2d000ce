// A plugin's terms, forces and elements.
import { expression, positive } from "@fluctfem/case-file";
import { keyedForce } from "@fluctfem/case-particles";
import { externalPotential } from "@fluctfem/diffusion";
import { lagrange, taylorHood } from "@fluctfem/elements";
import { spatial } from "@fluctfem/expression";
import { keyedTerm } from "@fluctfem/model-diffusion";
import { describe, expect, it } from "vitest";
import parts from "../../../examples/plugins/parts.mjs";
import { BEADS, DISK, RING, finish, refusal, using } from "./support.js";

describe("a plugin's part with keys of its own", () => {
  it("is a term, for the case and for each species", () => {
    const lift = keyedTerm({
      perSpecies: true,
      keys: { lift: expression.optional() },
      build: ({ lift }, { species, dimension }) =>
        lift && externalPotential(spatial(lift, dimension), { species, steady: true }),
    });
    const run = (key, source) =>
      finish(
        using(
          { diffusionTerms: { lift } },
          RING,
          `species={A: {}, B: {${key}: ${source}}}`,
          "measure={integrals: {weights: [x], species: B}}",
        ),
      );
    expect(run("lift", "sin(2 * pi * x)").results).toEqual(run("potential", "sin(2 * pi * x)").results);
    expect(refusal(() => run("lift", "q")).place).toBe("--set species.B.lift");
  });

  it("leaves its name free for a function, as `field` stays free among a short measure's options", () => {
    const seen = [];
    const create = () => ({ observe() {}, save: () => 0, restore() {}, merge() {}, result: () => 0 });
    const plugin = {
      forces: { bonds: () => ({ add() {} }) },
      diffusionTerms: { potential: (options) => (seen.push(options), { load() {} }) },
      fieldMeasures: { mine: { options: (given) => seen.push(given), create } },
    };
    using(plugin, RING, "terms={potential: 3}", "measure={mine: {field: 7}}");
    expect(seen).toEqual([3, { field: 7 }]);
  });

  it("is a force, unless its key is taken", () => {
    const weight = (key) => ({
      forces: {
        weight: keyedForce({
          keys: { [key]: positive.optional() },
          build: (own) => own[key] && { add: (_, __, out) => void (out[1] -= own[key]) },
        }),
      },
    });
    const { velocity, mobility } = finish(
      using(weight("weight"), DISK, "time=null", "weight=3", "measure={mobility: {}}"),
    ).results.mobility;
    expect(velocity[1]).toBeCloseTo(-3 * mobility[1][1], 12);
    expect(refusal(() => using(weight("viscosity"), DISK)).problem).toMatch(
      /two parts have the key "viscosity"/,
    );
  });
});

describe("a plugin's element is checked as its case loads", () => {
  /** P3 whose two inner functions are bubbles, and so no values at its nodes. */
  const hierarchical = () => ({
    ...lagrange(1, 3),
    name: "hierarchical",
    evaluate([x], values, gradients) {
      values.set([1 - x, x, x * (1 - x), x * (1 - x) * (2 * x - 1)]);
      gradients.set([-1, 1, 1 - 2 * x, -6 * x * x + 6 * x - 1]);
    },
  });

  it("a hierarchical P3 would start with the wrong mass, and is refused", () => {
    const error = refusal(() => using({ elements: { hierarchical } }, RING, "element=hierarchical"));
    expect(error.message).toMatch(/^--set element: in 1D, hierarchical fails the check "duality"/);
  });

  it("so is a pair with a wrong gradient", () => {
    const { velocity, ...pair } = taylorHood(2);
    const evaluate = (point, values, gradients) => (
      velocity.evaluate(point, values, gradients),
      (gradients[0] *= 1.01)
    );
    const pairs = { mine: () => ({ ...pair, velocity: { ...velocity, evaluate } }) };
    expect(refusal(() => using({ pairs }, DISK, "element=mine")).message).toMatch(
      /element: .*velocity: gradients/,
    );
  });

  it("a sound one of degree 7 is taken", () => {
    const points = [0, 7, 1, 2, 3, 4, 5, 6].map((k) => k / 7);
    const factors = (i, x, skip) =>
      points.reduce((p, at, j) => (j === i ? p : (p * (j === skip ? 1 : x - at)) / (points[i] - at)), 1);
    const P7 = () => ({
      ...lagrange(1, 1),
      name: "P7",
      order: 7,
      degree: 7,
      nodes: points.map((x, i) => ({ entity: i < 2 ? [i] : [0, 1], point: [x] })),
      evaluate: ([x], values, gradients) =>
        points.forEach((_, i) => {
          values[i] = factors(i, x);
          gradients[i] = points.reduce((sum, _, j) => sum + (j === i ? 0 : factors(i, x, j)), 0);
        }),
    });
    const summary = finish(
      using({ elements: { P7 } }, RING, "element=P7", "time=null", "measure={mass: {}}"),
    );
    expect(summary.results.mass.initial).toBeCloseTo(1e4, 6);
  });
});

it("the Boltzmann law has a plugin's force in it, on each particle", () => {
  const changes = [
    "bonds=null",
    "forces={tether: {stiffness: 8}}",
    "measure={histogram: {of: x, range: [-3, 3], bins: 2}}",
  ];
  const { theory } = finish(using(parts, BEADS, ...changes)).results.histogram;
  // Each particle keeps to its own half, but for a tail that the two exchange.
  expect(theory.density).toEqual([expect.closeTo(1 / 6, 2), expect.closeTo(1 / 6, 2)]);
});
