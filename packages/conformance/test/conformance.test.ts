import {
  barycentric,
  crouzeixRaviart,
  discontinuous,
  facetRule,
  lagrange,
  mini,
  taylorHood,
} from "@fluctfem/elements";
import { thetaScheme } from "@fluctfem/integrators";
import { range } from "test-support";
import { describe, expect, it } from "vitest";
import { checkElement, checkNoise, checkPair, checkScheme } from "../src/index.js";

const failures = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ name }) => name);

/** Linear, with the mean over each facet as an unknown. */
function nonconforming(dimension) {
  const corners = range(dimension + 1);
  return {
    name: "nonconforming P1",
    dimension,
    order: 1,
    degree: 1,
    continuity: "mean",
    nodes: corners.map((facet) => {
      const { points, weights } = facetRule(dimension, facet, 2);
      return {
        entity: corners.filter((vertex) => vertex !== facet),
        point: corners.slice(1).map((vertex) => (vertex === facet ? 0 : 1 / dimension)),
        functional: {
          points: range(weights.length).map((q) => [...points.subarray(q * dimension, (q + 1) * dimension)]),
          weights: Array.from(weights, (w) => w * (dimension - 1)),
        },
      };
    }),
    evaluate(point, values, gradients) {
      values.set(barycentric(point).map((share) => 1 - dimension * share));
      gradients.set(
        corners.flatMap((i) => range(dimension).map((axis) => dimension * ((i === 0) - (i === axis + 1)))),
      );
    },
  };
}

describe("checkElement", () => {
  it.each([1, 2, 3].flatMap((dimension) => [1, 2, 3].map((order) => [dimension, order])))(
    "passes Lagrange in %iD at order %i",
    (dimension, order) => {
      expect(failures(checkElement(lagrange(dimension, order)))).toEqual([]);
    },
  );

  it.each([2, 3])("holds a nonconforming element in %iD to the continuity that it declares", (dimension) => {
    expect(checkElement(nonconforming(dimension)).passed).toBe(true);
    expect(failures(checkElement({ ...nonconforming(dimension), continuity: "continuous" }))).toEqual([
      "continuity",
    ]);
  });

  const cubic = lagrange(2, 3);
  const [first, second] = [...cubic.nodes.keys()].filter((i) => cubic.nodes[i].entity.join() === "0,1");

  it.each([
    ["an overstated order", { order: 4 }, ["polynomial reproduction"]],
    ["an understated degree", { degree: 2 }, ["degree"]],
    [
      "a wrong gradient",
      { evaluate: (x, values, gradients) => (cubic.evaluate(x, values, gradients), (gradients[7] *= 1.001)) },
      ["gradients"],
    ],
    [
      "two nodes of an edge swapped",
      { nodes: cubic.nodes.with(first, cubic.nodes[second]).with(second, cubic.nodes[first]) },
      ["duality", "polynomial reproduction", "continuity"],
    ],
    [
      "a node on the wrong entity",
      { nodes: cubic.nodes.with(first, { ...cubic.nodes[first], entity: [1, 2] }) },
      ["nodes", "continuity"],
    ],
  ])("catches %s", (_, change, expected) => {
    expect(failures(checkElement({ ...cubic, ...change }))).toEqual(expected);
  });
});

describe("checkNoise", () => {
  const noiseOf = (f) => ({
    size: 2,
    normals: 1,
    apply: (z, _, out) => out.set([...z.map(f), ...z.map((x) => -f(x))]),
  });
  const check = (f) =>
    failures(
      checkNoise(noiseOf(f), new Float64Array(2), {
        rows: 2,
        columns: 2,
        values: Float64Array.of(4, -4, -4, 4),
      }),
    );

  it("passes the right noise, and catches a wrong strength or a nonlinear one", () => {
    expect(check((z) => 2 * z)).toEqual([]);
    expect(check((z) => 2.001 * z)).toEqual(["covariance"]);
    expect(check((z) => 2 * z ** 3)).toEqual(["linearity, in a block of three columns"]);
  });
});

describe("the inf-sup test", () => {
  const stable = [2, 3].flatMap((d) => [taylorHood(d), taylorHood(d, 3), mini(d), crouzeixRaviart(d)]);

  it.each(stable.map((pair) => [pair.name, pair.velocity.dimension, pair]))(
    "passes %s in %iD",
    (_, __, pair) => {
      const report = checkPair(pair);
      expect(failures(report)).toEqual([]);
      expect(report.checks.at(-1).name).toBe("inf-sup");
    },
  );

  it.each([2, 3])("fails P1–P1 in %iD", (d) => {
    const pair = { name: "P1-P1", velocity: lagrange(d, 1), pressure: lagrange(d, 1) };
    expect(failures(checkPair(pair))).toEqual(["inf-sup"]);
  });

  it("fails quadratic velocity with discontinuous linear pressure, which lacks the bubble", () => {
    const pair = { name: "P2-P1d", velocity: lagrange(2, 2), pressure: discontinuous(lagrange(2, 1)) };
    expect(failures(checkPair(pair))).toEqual(["inf-sup"]);
  });
});

describe("checkScheme", () => {
  const implicit = thetaScheme(1);
  const loud = (equation, step) => {
    const stepper = implicit.stepper(equation, step);
    const louder = (random) => ({ fillNormal: (z) => (random.fillNormal(z), z.set(z.map((x) => 1.01 * x))) });
    return { step: (state, time, random) => stepper.step(state, time, random && louder(random)) };
  };

  it.each([0, 0.5, 0.6, 1])("passes θ = %d", (theta) =>
    expect(failures(checkScheme(thetaScheme(theta)))).toEqual([]),
  );

  it.each([
    ["order", { ...implicit, order: 2 }],
    // It promises the equation's solver too much, as a step that is only linearly implicit does.
    [
      "order",
      {
        ...thetaScheme(0.5),
        stepper: (equation, step) => thetaScheme(0.5).stepper({ ...equation, fullyImplicit: true }, step),
      },
    ],
    ["amplification", { ...implicit, amplification: (x) => Math.exp(-x) }],
    ["stability", { ...thetaScheme(0), stabilityLimit: () => 3 }],
    ["noise", { ...implicit, stepper: loud }],
  ])("finds a wrong %s", (name, scheme) => expect(failures(checkScheme(scheme))).toEqual([name]));
});
