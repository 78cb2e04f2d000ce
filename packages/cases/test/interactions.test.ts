import { RandomStream } from "@fluctfem/noise";
import { describe, expect, it } from "vitest";
import { renderReport, resultTables } from "../src/index.js";
import { RING, finish, prepare, refusal } from "./support.js";

const { PI, abs, cos, sin, hypot, sqrt } = Math;

const DIMERS = `model: diffusion
domain: {box: {min: [0], max: [1]}, periodic: [x]}
mesh: {cells: [16]}
species:
  A: {diffusivity: 1, initial: 800}
  B: {diffusivity: 2, initial: 400}
reactions:
  - {equation: 2 A -> B, rate: 0.0625}
  - {equation: B -> 2 A, rate: 100}
time: {step: 0.01, warmup: 50, steps: 1000}
replicas: 16
`;

function expectWithinErrors({ value, error }, expected, otherErrors = []) {
  expected.forEach((x, k) =>
    expect(abs(value[k] - x)).toBeLessThan(4 * hypot(error[k], otherErrors[k] ?? 0)),
  );
}

it("keeps the means and Poisson statistics of detailed balance at a long step", () => {
  const measure =
    "{integrals: [1], structureFactor: {species: [A, B], modes: [1, 7]}, mass: {species: A + 2 B}}";
  const summary = finish(prepare(DIMERS, [`measure=${measure}`]));
  const { integrals, structureFactor, mass } = summary.results;
  // With A + 2B fixed, ⟨A(A − 1)⟩ = 1600 ⟨B⟩ and var A = 1600/3. A plain u² would leave 5 fewer.
  expectWithinErrors(integrals.mean, [800 + (800 - 1600 / 3) / 2400]);
  expect(integrals.mean.error[0]).toBeLessThan(0.3);
  expectWithinErrors(structureFactor.bySpecies.A.decorrelated, [800, 800]);
  expectWithinErrors(structureFactor.bySpecies.B.decorrelated, [400, 400]);
  expectWithinErrors(structureFactor.between[0].decorrelated, [0, 0]);
  expect(mass.maxRelativeDrift).toBeLessThan(1e-13);
  expect(resultTables(summary).get("structureFactor")).toContain("A with B");
  expect(renderReport(summary)).toContain("A with B");
});

it("gives repelling species the structure factors of their free energy", () => {
  const changes = [
    "reactions=[]",
    "kT=2",
    "species.A.initial=8e5",
    "species.B.initial=4e5",
    "excessPotential=u / 3e5",
    "time.step=0.004",
    "measure={structureFactor: {species: [A, B], modes: [2]}}",
  ];
  const { decorrelated, between } = finish(prepare(DIMERS, changes)).results.structureFactor;
  // At high density, S = diag(u) − g u uᵀ/(1 + g Σu), with g = 1/6e5.
  expectWithinErrors(decorrelated, [8e5 - 8e5 ** 2 / 18e5]);
  expectWithinErrors(between[0].decorrelated, [(-8e5 * 4e5) / 18e5]);
});

it("gives one result however a run is sliced, and saves each species", () => {
  const changes = [
    "time.steps=30",
    "pairPotential=1e-3 * exp(-50 * r^2)",
    "measure={integrals: {weights: [x], species: [B, A]}}",
  ];
  const [whole, sliced] = [prepare(DIMERS, changes), prepare(DIMERS, changes)];
  expect(finish(sliced, 7).results).toEqual(finish(whole).results);
  expect(Object.keys(whole.frame().fields)).toEqual([
    "density_A",
    "decorrelated_A",
    "density_B",
    "decorrelated_B",
  ]);
});

it("agrees with Brownian walkers that drift past an obstacle", () => {
  const [density, radius, drift] = [1e6, 0.25, 4];
  const weights = [(x) => sin(2 * PI * x), (_, y) => y, (x, y) => cos(2 * PI * x) * y];
  const { results, mesh } = finish(
    prepare(`model: diffusion
domain:
  box: {min: [0, 0], max: [1, 1]}
  periodic: [x]
  obstacles: [{ball: {centre: [0.5, 0.5], radius: ${radius}}}]
mesh: {size: 0.08}
diffusivity: 1
initial: ${density}
kT: 2
potential: 3 * y
velocity: [${drift}, 0]
time: {step: 0.02, warmup: 50, steps: 400}
replicas: 16
measure: {integrals: [sin(2 * pi * x), y, cos(2 * pi * x) * y]}
`),
  );
  const [walkers, warmup, steps, step] = [400, 2500, 25000, 2e-4];
  const [random, z] = [new RandomStream(7), new Float64Array(2 * (warmup + steps))];
  const moments = Array.from({ length: walkers }, () => {
    const sums = weights.map(() => [0, 0]);
    let [x, y] = [0, 0.5];
    random.fillNormal(z);
    for (let n = 0; n < warmup + steps; n++) {
      x = (x + 1 + drift * step + sqrt(2 * step) * z[2 * n]) % 1;
      y = 1 - abs(1 - abs(y - 1.5 * step + sqrt(2 * step) * z[2 * n + 1]));
      const r = sqrt((x - 0.5) ** 2 + (y - 0.5) ** 2);
      if (r < radius) [x, y] = [x, y].map((s) => 0.5 + ((s - 0.5) * (2 * radius - r)) / r);
      if (n < warmup || n % 25 > 0) continue;
      weights.forEach((w, k) => [0, 1].forEach((p) => (sums[k][p] += (25 * w(x, y) ** (p + 1)) / steps)));
    }
    return sums;
  });
  const particles = density * mesh.volume;
  const average = (of) => moments.reduce((sum, one) => sum + of(one), 0) / walkers;
  const compare = (estimate, of) => {
    const means = weights.map((_, k) => average((one) => of(one[k], k)));
    const errors = means.map((mean, k) => sqrt(average((one) => (of(one[k], k) - mean) ** 2) / walkers));
    expectWithinErrors(
      estimate,
      means.map((x) => particles * x),
      errors.map((x) => particles * x),
    );
    return { means, errors };
  };
  const { means, errors } = compare(results.integrals.mean, ([first]) => first);
  compare(results.integrals.variance, ([first, second], k) => second - 2 * means[k] * first + means[k] ** 2);
  // The walkers pile up before the obstacle and sink, by far more than the comparison allows.
  expect(means[0]).toBeGreaterThan(20 * errors[0]);
  expect(0.5 - means[1]).toBeGreaterThan(20 * errors[1]);
});

describe("a refusal", () => {
  it.each([
    ["2 A -> B,", "2 A -> D,", "line 8: reactions.0.equation", /unknown species "D"/],
    ["2 A -> B,", "2 A = B,", "line 8: reactions.0.equation", /one arrow/],
    ["2 A -> B,", "2 A <-> B,", "line 8: reactions.0.equation", /one way/],
    ["2 A -> B,", "2 A + B -> B,", "line 8: reactions.0.equation", /most is 2/],
    ["B -> 2 A", "B -> 1.5 A", "line 9: reactions.1.equation", /whole number/],
    ["B -> 2 A", "B + -> A", "line 9: reactions.1.equation", /missing/],
    ["rate: 100", "rate: -1", "line 9: reactions.1.rate", /zero or more/],
    ["initial: 400", "initial: -1", "line 6: species.B.initial", /negative/],
    [", initial: 400", "", "line 6: species.B.initial", /missing/],
    ["400}", "400, potential: 1 / x}", "line 6: species.B.potential", /Infinity/],
    ["400}", "400, boundaries: {top: {value: 1}}}", "line 6: species.B.boundaries.top", /xmin/],
    ["replicas: 16", "pairPotential: 1 / r", "line 11: pairPotential", /soft/],
    ["replicas: 16", "pairCutoff: 1", "line 11: pairCutoff", /no pairPotential/],
    ["replicas: 16", "excessPotential: x", "line 11: excessPotential", /unknown name/],
    ["replicas: 16", "velocity: [1, 0]", "line 11: velocity", /1D/],
    ["replicas: 16", "diffusivity: 1", "line 11: diffusivity", /no effect/],
    ["replicas: 16", "terms: {growth: 1}", "line 11: terms.growth", /unknown term/],
    ["replicas: 16", "measure: {mass: {species: C}}", "line 11: measure.mass.species", /unknown species/],
  ])("of %s as %s names its place", (from, to, place, problem) => {
    const { message } = refusal(() => prepare(DIMERS.replace(from, to)));
    expect(message).toContain(place);
    expect(message).toMatch(problem);
  });
});

it.each([
  ["potential=x", /does not repeat/],
  ["potential=30 * cos(2 * pi * x)", /over 2 kT/],
  ["pairPotential=exp(-1e4 * r^2)", /range is below/],
])("warns of %s", (change, warning) => expect(prepare(RING, [change]).warnings.join()).toMatch(warning));
