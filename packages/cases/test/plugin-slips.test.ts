// The mistakes that a first plugin makes, none of which may end in a plausible number.
import { buildFields, buildSpace, fieldKeys, fieldMeasure } from "@fluctfem/case-fields";
import { particleMeasure } from "@fluctfem/case-particles";
import { BatchMeans } from "@fluctfem/diagnostics";
import { brownianSystem } from "@fluctfem/integrators";
import { describe, expect, it } from "vitest";
import { filmEquation } from "../../../apps/cli/examples/thin-film.mjs";
import beads from "../../../examples/plugins/beads.mjs";
import { checkMeasure, checkModel, renderReport } from "../src/index.js";
import { RING, finish, using } from "./support.js";

const BEADS = `model: beads
parameters: {k: 2}
domain: {box: {min: [-5], max: [5]}}
mesh: {cells: [2]}
count: 2
mobility: 1
kT: 1.5
potential: k * x^2 / 2
time: {step: 0.01, warmup: 200, steps: 5000}
`;

describe("the manual's model of beads", () => {
  it("has the mean maximum of two normals, σ/√π, where σ² is that of Euler's steps", () => {
    const { value, error } = finish(using(beads, BEADS, "replicas=32", "measure={farthest: {}}")).results
      .farthest;
    expect(Math.abs(value[0] - Math.sqrt(0.75 / 0.99 / Math.PI))).toBeLessThan(4 * error[0]);
    expect(error[0]).toBeLessThan(0.03);
    expect(checkModel(beads.models.beads, BEADS.replace("5000", "30")).passed).toBe(true);
  });

  it("suggests the parameter for a key of its name", () => {
    expect(() => using(beads, BEADS, "k=3")).toThrow(/--set k: unknown key. Did you mean parameters.k\?/);
  });
});

describe("a slip in an equation is refused", () => {
  const film = (change, field = {}) => {
    const build = (settings, context) => {
      const space = buildSpace(settings, context);
      const sound = filmEquation(space, { tension: 1, viscosity: 1, kT: 1e-5 }, 1);
      const fields = { h: { initial: new Float64Array(space.size).fill(1), ...field } };
      return buildFields(settings, context, { space, equation: { ...sound, ...change(sound) }, fields });
    };
    const text =
      "model: film\ndomain: {box: {min: [0], max: [1]}}\nmesh: {cells: [8]}\ntime: {step: 1, steps: 1}\n";
    return () => using({ models: { film: { schema: fieldKeys, build } } }, text);
  };

  it("but a sound one is not", () => expect(film(() => ({}))).not.toThrow());

  it.each([
    [/does not overwrite out/, () => ({ drift: (u, _, out) => u.forEach((x, k) => (out[k] -= x)) })],
    [/mixes up replicas/, () => ({ drift: (u, _, out) => u.forEach((x, k) => (out[k] = u.at(k - 1) - x)) })],
    [/size is not 9/, () => ({ size: 18 })],
  ])("%s", (message, change) => expect(film(change)).toThrow(message));

  it("as is a misspelt key", () => {
    expect(film(() => ({}), { theroy: {} })).toThrow(/h has no theroy. Did you mean theory/);
    expect(() => brownianSystem({ mobility: {}, forces: [], kT: 1 }, {})).toThrow(/Did you mean force\?/);
  });
});

describe("a slip in a measure", () => {
  const constant = (value, present) =>
    fieldMeasure({
      create: () => ({ observe() {}, save: () => 0, restore() {}, merge() {}, result: () => ({ value }) }),
      present,
    });
  const run = (own) => finish(using({ measures: { own } }, RING, "measure={own: {}}"));

  it("that bins a particle's sample as a batch of fields is refused", () => {
    const create = (_, __, means = new BatchMeans(1)) => ({
      ...{ save: () => 0, restore() {}, merge() {}, result: () => means.estimate() },
      observe: (sample) => means.add(sample, () => {}),
    });
    const plugin = { ...beads, measures: { own: particleMeasure({ create }) } };
    expect(() => finish(using(plugin, BEADS, "measure={own: {}}"))).toThrow(/use SampleMeans/);
  });

  it("that gives NaN is warned of, and fails its check", () => {
    expect(run(constant(NaN)).warnings).toContain("The measure own gave values that are not finite.");
    const check = (value) => checkMeasure(constant(value), RING.replace("steps: 20", "steps: 300")).passed;
    expect([check(1), check(NaN)]).toEqual([true, false]);
  });

  const chart = (curve) => () => ({
    title: "Own",
    figures: [{ kind: "chart", curves: [{ label: "a", style: "line", x: [1, 2], y: [1, 2], ...curve }] }],
  });
  it.each([
    [/object with a title/, () => undefined],
    [/lists of one length/, chart({ x: undefined })],
    [/lists of one length/, chart({ y: [1] })],
    [/needs a style/, chart({ style: "dots" })],
  ])("whose plot cannot be drawn leaves a report with its values: %s", (message, present) => {
    const summary = run(constant(1234.5, present));
    expect(summary.warnings.join()).toMatch(message);
    expect(renderReport(summary)).toContain("1234.5");
  });
});
