import { range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { RING, finish, prepare, runRing } from "./support.js";

/** Expects deviations of the size of the error bars: none beyond 4.5 of them, and not all far within. */
function expectWithinErrors({ value, error }, expected) {
  const scores = value.map((x, k) => (x - expected[k]) / error[k]);
  expect(Math.max(...scores.map(Math.abs))).toBeLessThan(4.5);
  expect(Math.hypot(...scores) / Math.sqrt(scores.length)).toBeGreaterThan(0.4);
}

describe("the ring", () => {
  const long = ["mesh.cells=[32]", "time={step: 1e-3, warmup: 200, steps: 10000}", "replicas=8"];
  const angles = range(16).map((m) => (2 * Math.PI * (m + 1)) / 32);

  it("has the raw structure factor 3u₀/(2 + cos kΔx), a flat one after the map, and keeps its mass", () => {
    const { results, warnings } = runRing(...long, "measure={structureFactor: {}, mass: {}}");
    const { raw, decorrelated, theory } = results.structureFactor;
    const expected = angles.map((angle) => 3e4 / (2 + Math.cos(angle)));
    expectWithinErrors(raw, expected);
    expectWithinErrors(decorrelated, Array(16).fill(1e4));
    expect(Math.max(...decorrelated.error)).toBeLessThan(300);
    expect(relativeError(theory.raw, expected)).toBeLessThan(1e-12);
    expect(results.mass.maxRelativeDrift).toBeLessThan(1e-13);
    expect(warnings).toEqual([]);
  });

  it("loses the variance that the implicit scheme damps", () => {
    const { results } = runRing(...long, "time.scheme=implicit", "measure={structureFactor: {}}");
    const rates = angles.map((angle) => (6 * 32 ** 2 * (1 - Math.cos(angle))) / (2 + Math.cos(angle)));
    expectWithinErrors(
      results.structureFactor.decorrelated,
      rates.map((rate) => 1e4 / (1 + 5e-4 * rate)),
    );
  });

  it("gives one result for one seed, however the steps are sliced", () => {
    const changes = ["replicas=5", "time.warmup=3", "measure={structureFactor: {}, integrals: [x]}"];
    const { results } = runRing(...changes);
    expect(finish(prepare(RING, changes), 7).results).toEqual(results);
    expect(runRing(...changes, "seed=2").results).not.toEqual(results);
  });
});

it("reaches the steady profile between a reservoir and an inflow", () => {
  const { results } = runRing(
    "domain.periodic=null",
    "noise=none",
    "diffusivity=2",
    "boundaries={xmin: {value: 10}, xmax: {flux: 6}}",
    "time={step: 1, steps: 40, scheme: implicit}",
    "measure={integrals: [1, x]}",
  );
  // u = 10 + 3x
  expect(relativeError(results.integrals.final, [11.5, 6])).toBeLessThan(1e-12);
});

it.each([
  [["measure={structureFactor: {}}"], /run is too short/],
  [["initial=16"], /too few particles/],
  [["initial=16"], /clipped/],
  [["kT=2"], /kT has no effect/],
  [["noise=none", "replicas=2"], /replicas are the same/],
])("warns of %j", (changes, warning) => expect(runRing(...changes).warnings.join()).toMatch(warning));
