import { describe, expect, it } from "vitest";
import { CaseSource, renderReport, resultTables, sweepOf } from "../src/index.js";
import { RING, finish, prepare, refusal, runRing } from "./support.js";

const BEADS = `model: immersed
domain: {box: {min: [-4, -4], max: [4, 4]}}
mesh: {cells: [4, 4]}
viscosity: 1
particles: {kernelWidth: 1, positions: [[0, 0], [1.5, 0.5]]}
time: {step: 0.01, steps: 6}
`;
const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.9, growth: 1}
viscosity: 1
bodies: [{ball: {radius: 0.6}, position: [0, 0]}]
time: {step: 0.01, steps: 3}
`;

describe("parameters", () => {
  it.each([
    [
      "diffusion",
      RING,
      [
        "domain.periodic=null",
        "domain.box.max=[N]",
        "mesh.cells=[4 * N]",
        "time.steps=10 * N",
        "seed=N",
        "diffusivity=N + x",
        "species={A: {initial: 1e4 * N, potential: N * x}}",
        "initial=null",
        "boundaries={xmin: {value: 1e4 * N}, xmax: {flux: N * t}}",
        "velocity=[N]",
        "pairPotential=1e-6 * N * exp(-r)",
        "excessPotential=1e-6 * N * u",
        "reactions=[{equation: A -> 0, rate: N}]",
        "decorrelation.volumes=N + x",
        "measure={integrals: [x^N], structureFactor: {modes: [N]}, dynamicStructureFactor: {modes: [1], lags: [N]}, covariance: {points: [[N / 4]]}}",
      ],
    ],
    [
      "immersed",
      BEADS,
      [
        "viscosity=N",
        "bodyForce=[N * y, 0]",
        "boundaries={ymax: {velocity: [N, 0]}}",
        "potential=N * x^2",
        "pairPotential=N / r",
        "wallPotential=N / r",
        "bonds=[{between: [0, 1], stiffness: N}]",
        "measure={averages: [x^N], histogram: {of: [N * x], range: [-N, N], bins: N}, meanSquareDisplacement: {lags: [N]}, diffusion: {samples: 8 * N}}",
      ],
    ],
    [
      "rigid",
      DISK,
      [
        "bodies.0.ball.radius=N / 4",
        "bodies.0.force=[N, N * y]",
        "bodies.0.torque=N",
        "bodies.0.orientation=N",
        "measure={finalState: {}}",
      ],
    ],
  ])("serve in every number and expression of a %s case", (_, text, changes) => {
    const run = (name, ...more) =>
      finish(prepare(text, [...changes.map((change) => change.replaceAll("N", name)), ...more]));
    const [named, plain] = [run("twice", "parameters={one: 1, twice: 2 * one}"), run("2")];
    expect(named.case.parameters).toEqual({ one: 1, twice: 2 });
    expect(JSON.stringify(named.results).replaceAll("twice", "2")).toBe(JSON.stringify(plain.results));
    expect(named.warnings).toEqual(plain.warnings);
  });

  it("reach the options of a plugin that knows nothing of them", () => {
    const seen = [];
    const forces = { push: (options) => (seen.push(options), { add() {} }) };
    prepare(
      BEADS,
      ["plugins=[mine]", "parameters={k: 4}", "forces={push: {by: [k / 2], law: k * x, word: pi}}"],
      { plugins: new Map([["mine", { forces }]]) },
    );
    expect(seen).toEqual([{ by: [2], law: "k * x", word: "pi" }]);
  });

  it("tell one driven flow's mobility table from another's, and no others", () => {
    const changes = [
      "mobility=tabulated",
      "domain={box: {min: [-4, -2], max: [4, 2]}, periodic: [x]}",
      "bodyForce=[f, 0]",
      "potential=k * y^2",
    ];
    const [a, b, c] = ["{f: 1, k: 1}", "{f: 1, k: 2}", "{f: 2, k: 1}"].map(
      (values) => prepare(DISK, [...changes, `parameters=${values}`]).table.fingerprint,
    );
    expect(b).toEqual(a);
    expect(c).not.toEqual(a);
  });

  it.each([
    ["{x: 1}", /parameters.x: x has a meaning already/],
    ["{a: b, b: 1}", /parameters.a: it uses b, which does not come before it/],
    ["{a: 1/0}", /parameters.a: expected a number/],
    ["{a b: 1}", /this is not a name/],
    ["[1]", /expected a map from names to numbers/],
  ])("%s are refused", (given, message) => {
    expect(refusal(() => prepare(RING, [`parameters=${given}`])).message).toMatch(message);
  });

  it("are told of when nothing uses them", () => {
    const { warnings } = prepare(RING, ["parameters={D: 2, d: 3}", "diffusivity=D"]);
    expect(warnings).toEqual([expect.stringMatching(/parameter d stands nowhere/)]);
  });

  it("can be swept, and those that follow from them change too", () => {
    const text = `${RING}parameters: {a: 1, b: 10 * a, c: 3}\nmeasure: {mass: {}}\nsweep: {parameters.a: [2, 5]}\n`;
    const sweep = (...overrides) => sweepOf(new CaseSource(text, { overrides }));
    expect(sweep().parameters).toEqual({ c: 3 });
    const masses = sweep("initial=b * c").points.map(
      ({ source }) => finish(prepare(JSON.stringify(source.data))).results.mass.initial,
    );
    expect(masses).toEqual([expect.closeTo(60, 10), expect.closeTo(150, 10)]);
    expect(
      refusal(() => sweep("plots=[{results: {m: mass.initial}, curves: {law: b * c}}]")).message,
    ).toMatch(/b changes from run to run/);
    expect(refusal(() => sweep("sweep={a: [1, 2]}")).remedy).toBe("Sweep parameters.a.");
  });
});

describe("units", () => {
  it("label axes and columns, and change no number", () => {
    const measure = "measure={structureFactor: {modes: [1]}, mass: {}}";
    const [summary, plain] = [runRing(measure, "units={length: <µm>, time: s}"), runRing(measure)];
    expect(summary.results).toEqual(plain.results);
    expect(resultTables(summary).get("structureFactor")).toMatch(/^mx,"k \[1\/\(<µm>\)\]",raw,/);
    expect(resultTables(summary).get("mass")).toMatch(/^"time \[s\]",mass\n/);
    expect(renderReport(summary)).toContain("time t [s]");
    expect(renderReport(summary)).not.toContain("<µm>");
  });

  it("are left off a quantity that needs one that is not named", () => {
    const page = (units) =>
      renderReport(finish(prepare(BEADS, ["measure={meanSquareDisplacement: {}}", `units=${units}`])));
    expect(page("{length: nm, time: ns}")).toContain("D over a lag of 0.01 [nm²/ns]");
    expect(page("{length: nm}")).toMatch(/D over a lag of 0.01<.*x \[nm\]/s);
    expect(refusal(() => page("{lenght: nm}")).remedy).toBe("Did you mean length?");
  });
});
