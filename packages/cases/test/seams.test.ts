// What a plugin can add, and the pairings of parts from different models.
import { fieldMeasure } from "@fluctfem/case-fields";
import { MEASURES, MODELS, createRegistry, expression, positive } from "@fluctfem/case-file";
import { keyedForce, particleMeasure } from "@fluctfem/case-particles";
import { externalPotential } from "@fluctfem/diffusion";
import { lagrange, taylorHood } from "@fluctfem/elements";
import { spatial } from "@fluctfem/expression";
import { keyedTerm } from "@fluctfem/model-diffusion";
import { fluidNoises } from "@fluctfem/stokes";
import { orders, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import moments from "../../../examples/plugins/moments.mjs";
import parts from "../../../examples/plugins/parts.mjs";
import tracers from "../../../examples/plugins/tracers.mjs";
import { checkMeasure, checkModel, renderReport, resultTables } from "../src/index.js";
import { BUILT_IN } from "../src/internal.js";
import { RING, finish, prepare, refusal } from "./support.js";

const using = (plugin, text, ...overrides) =>
  prepare(text, ["plugins=[mine]", ...overrides], { plugins: new Map([["mine", plugin]]) });
const failures = ({ checks }) =>
  checks.filter(({ passed }) => !passed).map(({ name, detail }) => `${name}: ${detail}`);
const registry = createRegistry(BUILT_IN.plugins);

const LONG_RING = RING.replace("steps: 20", "steps: 300");
const BEADS = `model: immersed
domain: {box: {min: [-4, -4], max: [4, 4]}}
mesh: {cells: [4, 4]}
viscosity: 1
particles: {kernelWidth: 1, positions: [[-1, 0], [1, 0]]}
bonds: [{between: [0, 1], stiffness: 2, length: 1}]
time: {step: 0.05, steps: 12}
`;
const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.9, growth: 1}
viscosity: 1
bodies: [{ball: {radius: 0.6}, position: [0.5, 0]}]
time: {step: 0.05, steps: 6}
`;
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

describe("every scheme serves both models of particles", () => {
  it.each([
    ["predictor-corrector", BEADS, []],
    ["midpoint-rfd", DISK, ["bodies.0.force=[-20 * x, 0]"]],
  ])("without noise, %s is of second order", (scheme, text, changes) => {
    const ends = [2, 4, 8, 16].map((steps) => {
      const time = `time={step: ${0.4 / steps}, steps: ${steps}, scheme: ${scheme}}`;
      return finish(prepare(text, ["kT=0", time, "measure={finalState: {}}", ...changes])).results.finalState
        .positions;
    });
    const found = orders(ends.slice(1).map((end, k) => relativeError(end, ends[k])));
    expect(Math.abs(found.at(-1) - 2)).toBeLessThan(0.15);
  });

  it("with noise, the predictor–corrector gives a trapped immersed particle its variance at a long step", () => {
    const changes = [
      "bonds=null",
      "particles.positions=[[0, 0]]",
      "potential=10 * (x^2 + y^2)",
      "replicas=16",
      "measure={averages: [x^2 + y^2]}",
    ];
    const [two, one] = ["predictor-corrector", "euler-rfd"].map((scheme) => {
      const { value, error } = finish(
        prepare(BEADS, [...changes, `time={step: 0.25, warmup: 30, steps: 1000, scheme: ${scheme}}`]),
      ).results.averages;
      return (value[0] - 0.1) / error[0];
    });
    expect(Math.abs(two)).toBeLessThan(4);
    expect(one).toBeGreaterThan(6);
  });
});

describe("the rigid model takes a fluid noise", () => {
  const hot = (stokes) => {
    const own = fluidNoises.quadrature(stokes);
    const draw = (random, out) => (
      own.draw(random, out),
      out.forEach((value, k) => (out[k] = Math.SQRT2 * value))
    );
    return { ...own, withinSolve: false, draw };
  };
  it.each([
    ["multigrid", 1],
    ["hot", 2],
  ])("%s gives %i × kT × mobility, and steps", (noise, factor) => {
    const summary = finish(
      using(
        { fluidNoises: { hot } },
        DISK,
        `noise=${noise}`,
        "measure={diffusion: {samples: 3000}, finalState: {}}",
      ),
    );
    const { value, error, theory } = summary.results.diffusion;
    value.forEach((row, i) => expect(Math.abs(row[i] - factor * theory[i][i])).toBeLessThan(4 * error[i][i]));
    expect(error[0][0]).toBeLessThan(0.05 * value[0][0]);
    expect(summary.results.finalState.positions[0][1]).not.toBe(0);
  });
});
