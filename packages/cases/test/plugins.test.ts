import { lagrange } from "@fluctfem/elements";
import { thetaScheme } from "@fluctfem/integrators";
import { expect, it } from "vitest";
import { resultTables } from "../src/index.js";
import { RING, finish, prepare, refusal, runRing } from "./support.js";

const using = (plugin, ...overrides) =>
  prepare(RING, ["plugins=[mine]", ...overrides], { plugins: new Map([["mine", plugin]]) });

function counter() {
  let samples = 0;
  return {
    observe: ({ replicas, steps }) => (samples += replicas * steps),
    save: () => samples,
    restore: (state) => (samples = state),
    merge: (state) => (samples += state),
    result: () => ({ samples }),
  };
}

it("runs a plugin's element, scheme and noise as it does the built-in ones", () => {
  const plugin = {
    elements: { quadratic: (dimension) => lagrange(dimension, 2) },
    fieldSchemes: { backward: thetaScheme(1) },
    diffusionNoises: { silent: () => undefined },
  };
  const common = ["initial=2 + sin(2 * pi * x)", "measure={integrals: [x]}"];
  const { results } = finish(
    using(plugin, ...common, "element=quadratic", "time.scheme=backward", "noise=silent"),
  );
  expect(results).toEqual(runRing(...common, "element=P2", "time.scheme=implicit", "noise=none").results);
});

it("merges a plugin's measure over the replicas, and tabulates it", () => {
  const plugin = { fieldMeasures: { tally: { create: counter } } };
  const summary = finish(using(plugin, "replicas=9", "measure={tally: {}}"));
  expect(resultTables(summary).get("tally")).toBe("quantity,value\nsamples,180\n");
});

it.each([
  [undefined, /not a plugin/],
  [{ element: {} }, /Did you mean elements/],
  [{ elements: { p1: () => {} } }, /exists already/],
  [{ fieldSchemes: { mine: {} } }, /stepper method/],
])("refuses the plugin %j", (plugin, message) => {
  const error = refusal(() => using(plugin));
  expect(error.place).toBe("--set plugins.0");
  expect(error.message).toMatch(message);
});

it("adds a plugin's terms to the built-in ones", () => {
  const diffusionTerms = {
    lift: (height, { space }) => ({
      potential: (_, __, [out]) => space.positions.forEach((x, i) => (out[i] += height * x)),
    }),
    feed: (rate, { volumes }) => ({
      load: (_, __, [out]) => volumes.forEach((v, i) => (out[i] += rate * v)),
    }),
  };
  const common = ["domain.periodic=null", "noise=none", "species={A: {}}", "measure={integrals: [x]}"];
  const own = finish(using({ diffusionTerms }, ...common, "potential=x", "terms={lift: 2, feed: 1e5}"));
  const builtIn = runRing(...common, "potential=3 * x", "reactions=[{equation: 0 -> A, rate: 1e5}]");
  expect(own.results.integrals.final[0]).toBeCloseTo(builtIn.results.integrals.final[0], 4);
});
