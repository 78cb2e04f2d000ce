import { spawnSync } from "node:child_process";
import { fitMesh } from "@fluctfem/meshing";
import { fitMeshWithGmsh } from "@fluctfem/meshing/node";
import { range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { CaseSource, renderReport, resultTables, sweepOf } from "../src/index.js";
import { RING, finish, prepare, refusal } from "./support.js";

const { abs, log, PI } = Math;
const DISK = `model: rigid
domain: {ball: {radius: 3}}
viscosity: 1.5
bodies:
  - ball: {radius: 1}
    position: [0, 0]
measure: {mobility: {}}
`;
const COARSE = "mesh={size: 0.5, growth: 0.8}";
const DRAG = (4 * PI * 1.5) / (log(3) - 0.8);
const run = (...overrides) => finish(prepare(DISK, overrides));
const noGmsh = !process.env.FLUCTFEM_TEST_PEERS && spawnSync("gmsh", ["--version"]).status !== 0;

describe("at the start", () => {
  it.each(["taylor-hood", "taylor-hood-3", "mini", "crouzeix-raviart"])(
    "%s is within 1% on its default mesh",
    (element) => {
      const { mobility } = run(
        `element=${element}`,
        "bodies.0.force=[2, 0]",
        "potential=3 * y + 4 * theta",
      ).results;
      expect(abs(mobility.resistance[0][0] / DRAG - 1)).toBeLessThan(0.01);
      expect(
        relativeError(mobility.velocity, [2 / DRAG, -3 / DRAG, -4 / (4 * PI * 1.5 * 1.125)]),
      ).toBeLessThan(0.01);
    },
  );

  it.each(["stress", "resistance"])("the noise %s gives kT times the mobility", (noise) => {
    const { mobility, diffusion } = run(
      COARSE,
      "kT=0.3",
      `noise=${noise}`,
      "bodies.0.position=[1, 0.5]",
      "measure.diffusion={samples: 3000}",
    ).results;
    for (const i of range(3))
      for (const j of range(3))
        expect(abs(diffusion.value[i][j] - 0.3 * mobility.mobility[i][j])).toBeLessThan(
          4 * diffusion.error[i][j],
        );
    expect(diffusion.error[0][0] / diffusion.value[0][0]).toBeLessThan(0.04);
  });

  it("a case in metres at 1e-8 is its scaled twin", () => {
    const twin = (s, viscosity, kT) =>
      run(
        `domain.ball.radius=${3 * s}`,
        `bodies=[{ellipsoid: {semiAxes: [${s}, ${0.6 * s}]}, position: [${s}, ${0.5 * s}], orientation: 1}]`,
        `mesh={size: ${0.4 * s}, growth: 0.8}`,
        `viscosity=${viscosity}`,
        `kT=${kT}`,
        // The stress's normals go to cells by number, and rounding may number them otherwise.
        "noise=resistance",
        `potential=${kT} * (x / ${s})^2`,
        `time={step: ${(0.02 * viscosity * s * s) / kT}, steps: 5}`,
        "measure={finalState: {}}",
      ).results.finalState;
    const [unit, small] = [twin(1, 1, 1), twin(1e-8, 1e-3, 4e-21)];
    expect(
      relativeError(
        [small.positions[0].map((x) => x / 1e-8), small.orientations],
        [unit.positions, unit.orientations],
      ),
    ).toBeLessThan(1e-6);
  });

  it.skipIf(noGmsh)("concentric spheres have their closed form (skipped without Gmsh)", () => {
    const overrides = ["domain.ball.radius=2", "bodies.0.position=[0, 0, 0]", "viscosity=1"];
    const { resistance } = finish(prepare(DISK, overrides, { fitMesh: fitMeshWithGmsh })).results.mobility;
    const k = 0.5;
    const drag = (6 * PI * (1 - k ** 5)) / (1 - 2.25 * k + 2.5 * k ** 3 - 2.25 * k ** 5 + k ** 6);
    resistance.forEach((row, i) =>
      expect(abs(row[i] / (i < 3 ? drag : (8 * PI) / (1 - k ** 3)) - 1)).toBeLessThan(0.01),
    );
  });
});

describe("a body that is a boundary of a mesh file", () => {
  const container = { ball: { centre: [0, 0], radius: 3 } };
  const solid = {
    name: "blob",
    shape: { ellipsoid: { semiAxes: [1, 0.6] } },
    position: [0.5, 0],
    orientation: 0.4,
  };
  const host = { readMesh: () => ({ mesh: fitMesh({ container, solids: [solid] }), notices: [] }) };
  const pushed = "position: [0.5, 0], orientation: 0.4, force: [0, 60], torque: 30";
  const common = ["kT=0", "time={step: 0.15, steps: 10}", "measure={finalState: {}}"];

  it("moves as the same shape does, through new meshes", () => {
    const shaped = run(`bodies=[{ellipsoid: {semiAxes: [1, 0.6]}, ${pushed}}]`, ...common);
    const filed = finish(
      prepare(DISK, ["domain={file: a.msh}", `bodies=[{boundary: blob, ${pushed}}]`, ...common], host),
    );
    expect(filed.counts.remeshings).toBeGreaterThan(0);
    expect(
      relativeError(Object.values(filed.results.finalState), Object.values(shaped.results.finalState)),
    ).toBeLessThan(5e-3);
  });

  it("takes no condition", () => {
    const overrides = [
      "domain={file: a.msh}",
      "bodies=[{boundary: blob, position: [0, 0]}]",
      "boundaries.blob.velocity=[1, 0]",
    ];
    expect(refusal(() => prepare(DISK, overrides, host)).message).toMatch(
      /boundaries.blob: this is the surface of bodies.0/,
    );
  });
});

describe("in time", () => {
  const MOVING = [
    COARSE,
    "time={step: 0.05, steps: 6, warmup: 2}",
    "replicas=2",
    "measure={averages: [x, ux], finalState: {}}",
  ];

  it("results do not depend on how the run is sliced", () => {
    expect(finish(prepare(DISK, MOVING), 1).results).toEqual(run(...MOVING).results);
  });

  it("each replica draws a free place of its own, and the summary keeps its path", () => {
    const simulation = prepare(DISK, [
      ...MOVING,
      "time.warmup=0",
      "bodies.0.position={uniform: {min: [-3, -3], max: [3, 3]}}",
    ]);
    const starts = [];
    simulation.advance(Infinity, {
      poses: ({ step, configuration }) => step === 0 && starts.push([...configuration.positions]),
    });
    expect(new Set(starts.map(String)).size).toBe(2);
    for (const start of starts) expect(Math.hypot(...start)).toBeLessThan(2);
    expect(simulation.summary().paths.map(({ times }) => times.length)).toEqual([7, 7]);
    expect(renderReport(simulation.summary())).toContain("The paths of the centres");
  });

  it("a step that is too long is counted and warned of", () => {
    const { counts, warnings } = run(COARSE, "kT=0", "bodies.0.force=[1000, 0]", "time={step: 1, steps: 3}");
    expect(counts.rejectedSteps).toBe(3);
    expect(warnings.join()).toMatch(/step is too long: 100% of the steps/);
  });

  it("a histogram's Boltzmann law covers just what the centre can reach", () => {
    const { histogram } = run(COARSE, "measure={histogram: {of: x^2 + y^2, range: [0, 5], bins: 5}}").results;
    expect(relativeError(histogram.theory.density, [0.25, 0.25, 0.25, 0.25, 0])).toBeLessThan(3e-3);
    expect(
      resultTables(run(COARSE, "measure={histogram: {}}", "boundaries.wall.velocity=[-y, x]")).get(
        "histogram",
      ),
    ).toMatch(/,\n$/);
  });
});

it.each([
  [["bodies.0.position=[2.5, 0]"], /bodies.0: .*overlaps/],
  [["bodies.1={ball: {radius: 0.5}, position: [1.2, 0]}"], /bodies.1: .*overlaps bodies.0/],
  [["domain.obstacles=[{ball: {centre: [1, 1], radius: 0.5}}]"], /domain.obstacles.0: .*overlaps bodies.0/],
  [["bodies.0.position=null"], /bodies.0.position: this key is missing/],
  [["bodies.0.orientation=[0, 0, 0, 1]"], /bodies.0.orientation: this is no orientation in 2D/],
  [["bodies.0.torque=[0, 0, 1]"], /bodies.0.torque: in 2D a torque has 1 component/],
  [["bodies.0.position=[0, 0, 0]"], /domain: .*need the Gmsh program/],
  [["bodies=[{boundary: a, position: [0, 0]}]"], /bodies.0.boundary: only a mesh file/],
  [["bodies.0.position={uniform: {min: [2.5, 0], max: [3, 1]}}"], /bodies.0.position: no free place/],
  [["boundaries.wall.velocity=[x, y]"], /boundaries.wall.velocity: .*enclosed domain it cannot be replaced/],
  [["mesh.cells=[4, 4]"], /mesh.cells: /],
  [["element=P2"], /element: unknown element "P2".*taylor-hood/],
  [["potential=z"], /potential: unknown name "z"/],
  [["time={step: 1, steps: 1, contactGap: 1e-9}"], /time.contactGap: /],
  [["measure.meanSquareDisplacement={}"], /nothing moves without time/],
])("%j is refused", (overrides, message) => {
  expect(refusal(() => prepare(DISK, overrides)).message).toMatch(message);
});

it("diffusion takes obstacles too", () => {
  const domain =
    "domain={box: {min: [0, 0], max: [2, 2]}, obstacles: [{ball: {radius: 0.5}, position: [1, 1]}]}";
  expect(finish(prepare(RING, [domain, "mesh={size: 0.2}"])).mesh.volume).toBeCloseTo(4 - PI / 4, 3);
});

describe("a sweep", () => {
  const sweepWith = (text, overrides = []) =>
    sweepOf(new CaseSource(DISK + text, { name: "a.yaml", overrides }));

  it("makes every combination", () => {
    const { points } = sweepWith("sweep: {viscosity: [1, 2], bodies.0.position.0: [0, 0.5, 1]}");
    expect(points.map(({ source: { data } }) => [data.viscosity, data.bodies[0].position[0]]).join(" ")).toBe(
      "1,0 1,0.5 1,1 2,0 2,0.5 2,1",
    );
  });

  it.each([
    ["sweep: {viscosity: 2}", [], /line 8: sweep.viscosity: expected a list/],
    ["sweep: {viscosity: [1]}", ["viscosity=3"], /would replace --set viscosity/],
    ["sweep: {viscosity: [1]}\nplots: [{results: {a: diffusion.value}}]", [], /line 9: plots.0.results.a: /],
    ["plots: [{results: {a: mobility.velocity.0}}]", [], /there is no sweep/],
  ])("%j is refused", (text, overrides, message) => {
    expect(refusal(() => sweepWith(text, overrides)).message).toMatch(message);
  });
});
