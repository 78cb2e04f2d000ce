import { range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { readPositions } from "@fluctfem/case-particles";
import { renderReport } from "../src/index.js";
import { finish, prepare, refusal } from "./support.js";

const PAIR = `model: immersed
domain: {box: {min: [0, -5], max: [20, 5]}, periodic: [x]}
viscosity: 2
particles: {kernelWidth: 1, positions: [[19.5, 2], [3, 0]]}
measure: {mobility: {}}
`;
const run = (...overrides) => finish(prepare(PAIR, overrides));
const within = ({ value, error }, expected) => Math.abs(value - expected) < 4 * error;

it("tracers move with the kernel's average of Poiseuille's flow, on a mesh that follows them", () => {
  const speeds = [2, 0].map((y) => 0.1 * (25 - y * y - (4 / 3 - 8 / Math.PI ** 2)));
  const { results, counts } = run(
    "bodyForce=[0.4, 0]",
    "kT=0",
    "time={step: 0.5, steps: 20}",
    "measure.finalState={}",
  );
  expect(relativeError(results.mobility.velocity, [speeds[0], 0, speeds[1], 0])).toBeLessThan(1e-3);
  expect(
    relativeError(results.finalState.positions, [
      [19.5 + 10 * speeds[0], 2],
      [3 + 10 * speeds[1], 0],
    ]),
  ).toBeLessThan(1e-3);
  expect(counts.remeshings).toBeGreaterThan(5);
});

it.each(["quadrature", "multigrid", "gauss-seidel"])("the noise %s gives kT times the mobility", (noise) => {
  const { mobility, diffusion } = run(
    "mesh={cells: [6, 3]}",
    "kT=0.3",
    `noise=${noise}`,
    "measure.diffusion={samples: 2000}",
  ).results;
  for (const i of range(4))
    for (const j of range(4))
      expect(
        within({ value: diffusion.value[i][j], error: diffusion.error[i][j] }, 0.3 * mobility.mobility[i][j]),
      ).toBe(true);
});

describe("a bond", () => {
  const BOND = [
    "mesh={cells: [6, 3]}",
    "particles.positions=[[19, 0], [21, 0]]",
    "kT=0.1",
    "bonds=[{between: [0, 1], stiffness: 1}]",
    "potential=y^2",
    "replicas=8",
  ];

  it("across a periodic face has Boltzmann's length", () => {
    const summary = run(
      ...BOND,
      "time={step: 4, warmup: 500, steps: 2000, scheme: midpoint-rfd}",
      "bonds.0={between: [0, 1], stiffness: 0.05}",
      "potential=0.05 * y^2",
      "kT=0.02",
      "measure={bondLength: {}}",
    );
    // Along x only the bond acts on the difference; across, half of each trap does too.
    expect(within(summary.results.bondLength.meanSquare, 0.02 / 0.05 + 0.02 / 0.1)).toBe(true);
    expect(renderReport(summary)).toContain("Bond length");
  });

  it("that is too stiff for the step is warned of", () => {
    expect(run(...BOND, "time={step: 5, steps: 50}", "measure={}").warnings.join()).toMatch(
      /forces relax in about/,
    );
  });
});

it("a case in metres at 1e-8 is its scaled twin", () => {
  const twin = (s, viscosity, kT) =>
    run(
      `domain.box={min: [0, ${-5 * s}], max: [${20 * s}, ${5 * s}]}`,
      `particles={kernelWidth: ${s}, positions: [[${3 * s}, ${4 * s}]]}`,
      `viscosity=${viscosity}`,
      `kT=${kT}`,
      `density=${viscosity ** 2 / kT}`,
      `wallPotential=${kT} * (2 - r / ${s})^2`,
      `wallCutoff=${2 * s}`,
      `time={step: ${(0.5 * viscosity * s * s) / kT}, steps: 5}`,
      "measure={finalState: {}}",
    ).results.finalState.positions[0].map((x) => x / s);
  expect(relativeError(twin(1e-8, 1e-3, 4e-21), twin(1, 1, 1))).toBeLessThan(1e-6);
});

it("a coarse mesh is warned of", () => {
  expect(run("mesh={cells: [4, 2]}").warnings.join()).toMatch(/under-resolves/);
  expect(run().warnings).toEqual([]);
});

it.each([
  [["particles.positions.1=[3, 6]"], /particles.positions.1: \(3, 6\) is outside the fluid/],
  [["domain.obstacles=[{ball: {centre: [3, 0], radius: 1}}]"], /particles.positions.1: .*outside the fluid/],
  [["particles.positions.1=[3, 0, 0]"], /particles.positions.1: the domain is 2D/],
  [["particles.kernelWidth=5.5"], /particles.kernelWidth: .*wider than the periodic box/],
  [["particles.kernelWidth=null", "particles.radius=1"], /particles.radius: in 2D/],
  [["particles.radius=1"], /radius and kernelWidth exclude each other/],
  [["bonds=[{between: [0, 1], stiffness: 1}, {between: [0, 1, 2], stiffness: 1}]"], /bonds.1.between: .*2/],
  [["bonds=[{between: [0, 1], stiffness: 1, maxExtension: 2}]"], /bonds.0.maxExtension: it starts stretched/],
  [["measure.kineticEnergy={}"], /measure.kineticEnergy: the fluid has no inertia/],
  [["measure.bondLength={}"], /there are no bonds/],
  [["wallCutoff=1"], /wallCutoff: there is no wallPotential/],
])("%j is refused", (overrides, message) => {
  expect(refusal(() => prepare(PAIR, overrides)).message).toMatch(message);
});

describe("a file of positions", () => {
  const utf16 = (text) => new Uint8Array(Buffer.from(`\ufeff${text}`, "utf16le"));

  it.each([
    "1.5,2\n-3,1e-3\n",
    "\ufeffx,y\r\n1.5,2\r\n\r\n-3,1D-3\r\n,\r\n",
    utf16("Beads of run 7\nid\tY (nm)\tX (nm)\n0\t2\t1,5\n1\t0,001\t-3\n"),
    'sep=;\n"x";"y"\n1,5;2\n-3;0,001\n',
    "# a comment\n  1.5   2\n -3  0.001",
    "1.5, 2\n-3, 0.001",
    "step,time,body,x,y\n0,0,0,9,9\n0,0,1,9,9\n5,1,0,1.5,2\n5,1,1,-3,0.001\n",
  ])("is read as people save it: %#", (content) => {
    expect(readPositions(content)).toEqual([
      [1.5, 2],
      [-3, 0.001],
    ]);
  });

  it("in XYZ gives its last frame", () => {
    const text = "1\nfirst\nC 9 9 9\n2\nProperties=id:I:1:species:S:1:pos:R:3\n1 C 1 2 3\n2 C 4 5 6\n";
    expect(readPositions(text)).toEqual([
      [1, 2, 3],
      [4, 5, 6],
    ]);
  });

  it.each([
    ["1,2\n3,x\n", /b.csv, line 2: expected a number in column 2/],
    ["1,5,2,5\n", /line 1: there are 4 columns/],
    ["x,y\n1,5,2\n", /line 2: this row has 3 cells/],
    ["3\n\nC 1 2 0\n", /line 1: the file ends/],
    ["2\n\nC 1 2 0\nC 1 7 0\n", /particle 1: \(1, 7\) is outside/],
  ])("%j is refused", (text, message) => {
    const host = { readFile: () => new TextEncoder().encode(text) };
    expect(refusal(() => prepare(PAIR, ["particles={kernelWidth: 1, file: b.csv}"], host)).message).toMatch(
      message,
    );
  });
});
