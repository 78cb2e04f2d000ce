// A plugin's models and measures, and the checks of them.
import { fieldMeasure } from "@fluctfem/case-fields";
import { MEASURES, MODELS, createRegistry } from "@fluctfem/case-file";
import { particleMeasure } from "@fluctfem/case-particles";
import { describe, expect, it } from "vitest";
import moments from "../../../examples/plugins/moments.mjs";
import tracers from "../../../examples/plugins/tracers.mjs";
import { checkMeasure, checkModel, renderReport, resultTables } from "../src/index.js";
import { BUILT_IN } from "../src/internal.js";
import { BEADS, DISK, RING, finish, refusal, using } from "./support.js";

const failures = ({ checks }) =>
  checks.filter(({ passed }) => !passed).map(({ name, detail }) => `${name}: ${detail}`);
const registry = createRegistry(BUILT_IN.plugins);

const LONG_RING = RING.replace("steps: 20", "steps: 300");
const EMITTER = `model: emitter
domain: {box: {min: [0, 0], max: [4, 4]}}
mesh: {cells: [4, 4]}
diffusivity: 1
initial: 1e4
tracer: {position: [2, 2], diffusivity: 0.01, rate: 500}
time: {step: 0.01, steps: 200}
`;

describe("a plugin's model that couples a field to a particle", () => {
  it("is measured, saved and drawn as both", () => {
    const measure = "measure={integrals: [1], meanSquareDisplacement: {lags: [1]}}";
    const simulation = using(tracers, EMITTER, measure, "replicas=20", "output.every=100");
    const [frames, poses] = [[], []];
    simulation.advance(Infinity, {
      frame: ({ step }) => frames.push(step),
      poses: ({ replica }) => poses.push(replica),
    });
    const { results, paths } = simulation.summary();
    expect(results.integrals.final[0]).toBeCloseTo(16e4 + 500 * 2, 6);
    const { value, error } = results.meanSquareDisplacement.total;
    expect(Math.abs(value[0] - 4 * 0.01 * 0.01)).toBeLessThan(4 * error[0]);
    expect(error[0]).toBeLessThan(0.03 * value[0]);
    expect([frames, poses.length, paths.length]).toEqual([[0, 100, 200], 60, 4]);
    expect(renderReport(simulation.summary())).toMatch(/Integrals.*Mean square displacement.*Paths/s);
  });

  it("draws no theory of the field alone", () => {
    const results = (...more) =>
      finish(using(tracers, EMITTER, "measure={nodalStatistics: {}}", ...more)).results.nodalStatistics;
    expect(results().theory).toBeUndefined();
    expect(results("model=diffusion", "tracer=null").theory).toBeDefined();
  });

  it("has its keys checked, and its name suggested", () => {
    expect(refusal(() => using(tracers, EMITTER, "tracer.rate=-1")).place).toBe("--set tracer.rate");
    expect(refusal(() => using(tracers, EMITTER, "model=emiter")).remedy).toBe("Did you mean emitter?");
    expect(refusal(() => using(tracers, EMITTER, "measure={mobility: {}}")).problem).toMatch(
      /does not give its mobility/,
    );
  });

  it.each([
    [{ schema: { rate: 1 }, build() {} }, /cannot have this as its key "rate"/],
    [{ schema: {}, build() {} }, /gave no system/],
    [{ schema: {} }, /Give it a build method/],
  ])("is refused if it is not whole: %#", (mine, message) => {
    expect(
      refusal(() => using({ models: { mine } }, "model: mine\ndomain: {ball: {radius: 1}}")).message,
    ).toMatch(message);
  });
});

describe("checkModel", () => {
  it.each([
    ["diffusion", LONG_RING],
    ["rigid", DISK],
    ["immersed", BEADS],
  ])("passes the %s model", (name, text) => {
    expect(failures(checkModel(registry.find(MODELS, name, "").part, text))).toEqual([]);
  });

  it("passes the coupled model, and finds a process that does not save what it remembers", () => {
    const { emitter } = tracers.models;
    expect(failures(checkModel(emitter, EMITTER))).toEqual([]);
    function build(settings, context) {
      const system = emitter.build(settings, context);
      function start(...given) {
        const [group, memory] = [system.start(...given), { steps: 0 }];
        return {
          ...group,
          processes: [...group.processes, { step: ({ fields }) => void (fields.u[0] += memory.steps++) }],
        };
      }
      return { ...system, start };
    }
    expect(failures(checkModel({ ...emitter, build }, EMITTER))).toEqual([
      expect.stringMatching(/^threads and restarts/),
    ]);
  });
});

describe("checkMeasure", () => {
  const OPTIONS = {
    dynamicStructureFactor: { lags: [0, 3] },
    integrals: ["x"],
    averages: ["x"],
    diffusion: { samples: 64 },
    histogram: { of: "x", bins: 4 },
  };
  it.each(registry.all(MEASURES).map(({ name, part }) => [name, part]))("passes %s", (name, measure) => {
    const text =
      measure.of === "fields"
        ? LONG_RING
        : `${BEADS}${name === "kineticEnergy" ? "density: 1" : "bodyForce: [0.1, 0]"}`;
    expect(failures(checkMeasure(measure, text, OPTIONS[name]))).toEqual([]);
  });

  const counting = (change) =>
    fieldMeasure({
      create() {
        const state = { seen: 0 };
        const observer = {
          observe: ({ steps }) => (state.seen += steps),
          save: () => ({ ...state }),
          restore: (saved) => Object.assign(state, saved),
          merge: ({ seen }) => (state.seen += seen),
          result: () => ({ ...state }),
        };
        return { ...observer, ...change(state) };
      },
    });
  it.each([
    ["merge", () => ({ merge() {} })],
    ["save and restore", (state) => ({ save: () => state })],
    ["result leaves it unchanged", (state) => ({ result: () => ({ seen: state.seen++ }) })],
  ])("finds a wrong %s", (name, change) => {
    expect(failures(checkMeasure(counting(change), LONG_RING)).join("\n")).toMatch(
      new RegExp(`^${name}:`, "m"),
    );
  });
});

describe("a plugin's measure", () => {
  it("brings its theory and its plot, which a report draws without the plugin", () => {
    expect(failures(checkMeasure(moments.measures.moments, LONG_RING))).toEqual([]);
    const summary = finish(
      using(moments, RING, "time={step: 0.01, warmup: 50, steps: 2e5}", "measure={moments: {}}"),
    );
    const { value, error, theory } = summary.results.moments;
    expect(theory).toEqual([1, 0, 3]);
    expect(Math.abs(value[2] - 3)).toBeLessThan(4 * error[2]);
    expect(error[2]).toBeLessThan(0.05);
    const stored = JSON.parse(JSON.stringify(summary));
    expect(renderReport(stored)).toMatch(/Standardised moments.*Gaussian/s);
    expect(resultTables(stored).get("moments")).toContain("theory.2,3\n");
  });

  it("keeps its result if its plot fails", () => {
    const measure = particleMeasure({
      create: () => ({ result: () => 7 }),
      present: (result) => result.no.such,
    });
    const summary = finish(using({ measures: { seven: measure } }, BEADS, "measure={seven: {}}"));
    expect([summary.results.seven, summary.warnings.at(-1)]).toEqual([
      7,
      expect.stringMatching(/seven could not draw/),
    ]);
  });

  it("of fields may have the name of a built-in one of particles", () => {
    const create = () => ({
      observe() {},
      save: () => 0,
      restore() {},
      merge() {},
      result: () => ({ mine: 1 }),
    });
    const summary = finish(
      using({ fieldMeasures: { histogram: { create } } }, RING, "measure={histogram: {}}"),
    );
    for (const presentations of [summary.presentations, undefined])
      expect(resultTables({ ...summary, presentations }).get("histogram")).toBe("quantity,value\nmine,1\n");
  });
});
