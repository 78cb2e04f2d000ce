import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { afterEach, beforeEach, describe, expect, it } from "vitest";
import { PROGRAM, expectFailure } from "./support.js";

const CASE = `model: diffusion
domain: {file: square.msh}
mesh: {refine: 2}
diffusivity: 1
initial: 1e4
boundaries: {left: {value: 1e4}}
time: {step: 0.01, steps: 20}
measure: {integrals: [1]}
`;
const MESH = `$MeshFormat
2.2 0 8
$EndMeshFormat
$PhysicalNames
1
1 5 "left"
$EndPhysicalNames
$Nodes
4
1 0 0 0
2 2 0 0
3 2 2 0
4 0 2 0
$EndNodes
$Elements
3
1 1 2 5 1 4 1
2 2 2 0 1 1 2 3
3 2 2 0 1 1 3 4
$EndElements
`;

let cwd;
const write = (name, text) => writeFileSync(join(cwd, name), text);
const read = (name) => readFileSync(join(cwd, name), "utf8");
const list = (folder) => readdirSync(join(cwd, folder)).sort();
const fluctfem = (...args) => spawnSync(process.execPath, [PROGRAM, ...args], { cwd, encoding: "utf8" });
const run = (...args) => fluctfem("run", "a.yaml", "--out", "out", ...args);

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), "fluctfem-"));
  write("a.yaml", CASE);
  write("square.msh", MESH);
});
afterEach(() => rmSync(cwd, { recursive: true }));

describe("run", () => {
  it("leaves a summary, tables, fields and a report, which `report` draws again", () => {
    const { status, stderr } = run("--set", "output.every=10");
    expect(status).toBe(0);
    expect(stderr).toContain("20/20 steps");
    expect(list("out").join()).toBe(
      "checkpoints,fields,fields.pvd,final.vtu,integrals.csv,report.html,run-inputs,summary.json",
    );
    expect(list("out/fields")).toHaveLength(3);
    const { format, mesh } = JSON.parse(read("out/summary.json"));
    expect(format).toBe(1);
    expect(mesh).toMatchObject({
      cells: 32,
      unknowns: 25,
      boundaries: { left: 2, untagged: expect.closeTo(6, 12) },
    });

    const page = read("out/report.html");
    rmSync(join(cwd, "out/report.html"));
    expect(fluctfem("report", "out").status).toBe(0);
    expect(read("out/report.html")).toBe(page);
  });

  it("replaces a result only with --force, and then only its own files", () => {
    run("--set", "output.every=10");
    write("out/notes.txt", "mine");
    const before = read("out/summary.json");
    expectFailure(run(), 2, /already holds a result.*--force/);
    expectFailure(run("--force", "--set", "initial=-1"), 2, /negative/);
    expect(read("out/summary.json")).toBe(before);
    expect(run("--force", "--set", "measure={mass: {}}").status).toBe(0);
    expect(list("out").join()).toBe(
      "checkpoints,final.vtu,mass.csv,notes.txt,report.html,run-inputs,summary.json",
    );
  });

  it("takes a new folder each time if none is named", () => {
    for (let k = 0; k < 2; k++) expect(fluctfem("run", "a.yaml", "--quiet").stdout).toBe("");
    expect(list("results")).toEqual(["a", "a-2"]);
  });

  it.each([
    ["an unknown key", "a.yaml", CASE.replace("initial", "intial"), /line 5: intial.*initial\?/],
    ["a missing boundary", "a.yaml", CASE.replace("left", "inlet"), /line 6: boundaries.inlet.*left/],
    ["an unstable step", "a.yaml", CASE.replace("0.01", "1, scheme: explicit"), /time.step.*unstable/],
    ["a truncated mesh", "square.msh", MESH.slice(0, 110), /square.msh, line \d+.*truncated/],
    ["a flat cell", "square.msh", MESH.replace("3 2 2 0\n", "3 1 0 0\n"), /element 2.*flat/],
    ["a missing plugin", "a.yaml", `${CASE}plugins: [no.mjs]`, /line 9: plugins.0.*could not be loaded/],
  ])("refuses %s with exit code 2, and writes nothing", (_, file, text, message) => {
    write(file, text);
    expectFailure(run(), 2, message);
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });

  it("names the step at which a plugin's noise makes the field infinite, with exit code 1", () => {
    write(
      "wild.mjs",
      `let steps = 0;
       const apply = (z, state, out) => out.fill(++steps < 7 ? 0 : Infinity);
       export default { diffusionNoises: { wild: ({ gradient }) => ({ size: gradient.size, normals: 1, apply }) } };`,
    );
    expectFailure(run("--set", "plugins=[wild.mjs]", "--set", "noise=wild"), 1, /step 7 of 20.*finite/);
    expect(list("out")).not.toContain("summary.json");
  });
});

it("refuses bad usage with exit code 2", () => {
  expectFailure(fluctfem("rum"), 2, /Did you mean run/);
  expectFailure(run("--threads", "0"), 2, /at least 1/);
  expectFailure(fluctfem("report", "."), 2, /no summary.json/);
  write("summary.json", '{"format": 99}');
  expectFailure(fluctfem("report", "."), 2, /Update fluctfem/);
});

it("checks a case without writing anything", () => {
  const { stdout } = fluctfem("check", "a.yaml");
  expect(stdout).toMatch(/unknowns +25 \(P1\), of which 5 are fixed/);
  expect(stdout).toMatch(/estimated memory +\d+ MB\nstability limit .*time.step < 0\.0\d+/);
  expect(list(".")).toEqual(["a.yaml", "square.msh"]);
});

it("describes a mesh, and converts it without loss", () => {
  const { stdout } = fluctfem("mesh", "square.msh");
  expect(stdout).toMatch(/area +4\n[^]*left \(number 5\): 1 facets?, length 2/);
  expect(fluctfem("mesh", "square.msh", "--out", "b.vtu").status).toBe(0);
  expect(fluctfem("mesh", "b.vtu").stdout).toBe(stdout);
  expectFailure(fluctfem("mesh", "b.vtu", "--out", "square.msh"), 2, /exists already/);
  expect(read("square.msh")).toBe(MESH);
});

describe("init", () => {
  const files = readdirSync(new URL("../examples/", import.meta.url));
  const names = files.filter((file) => file.endsWith(".yaml")).map((file) => parse(file).name);
  const gmsh = process.env.FLUCTFEM_TEST_PEERS || spawnSync("gmsh", ["--version"]).status === 0;

  it("lists the examples, and writes over nothing", () => {
    const { stdout } = fluctfem("init");
    for (const name of names) expect(stdout).toMatch(new RegExp(`^${name} +\\S`, "m"));
    write("ring.yaml", "mine");
    expectFailure(fluctfem("init", "ring"), 2, /exists already/);
    expect(read("ring.yaml")).toBe("mine");
  });

  it.for(names)(
    "writes %s, which passes `check` with no warning that it does not explain",
    (name, { skip }) => {
      expect(fluctfem("init", name).status).toBe(0);
      const text = read(`${name}.yaml`);
      skip(!gmsh && text.includes("Needs Gmsh"), "Gmsh is not installed");
      // Each point of a sweep in 3D would be meshed, which takes seconds.
      const { status, stderr } = fluctfem(
        "check",
        `${name}.yaml`,
        ...(text.includes("Needs Gmsh") ? ["--set", "sweep=null"] : []),
      );
      expect(stderr).toMatch(text.includes("far coarser than a particle") ? /under-resolves/ : /^$/);
      expect(status).toBe(0);
    },
  );
});

describe("a sweep of trajectories", () => {
  const SWEEP = `model: rigid
domain: {ball: {radius: 3}}
mesh: {size: 0.5, growth: 0.8}
viscosity: 1
kT: 0
bodies: [{name: <b>, ball: {radius: 1}, position: [0, 0], torque: 1}]
time: {step: 1, steps: 4}
output: {every: 2}
measure: {finalState: {}}
sweep: {viscosity: [1, 2]}
plots: [{results: {angle: finalState.orientations.0}, curves: {exact: 4 / (4.5 * pi * v)}}]
`;

  it("leaves a folder for each run, with its paths, and a plot across them", () => {
    write("a.yaml", SWEEP);
    expect(run("--quiet").status).toBe(0);
    expect(list("out")).toEqual([
      "checkpoints",
      "point-0001",
      "point-0002",
      "report.html",
      "run-inputs",
      "summary.json",
      "sweep.csv",
    ]);
    const angles = JSON.parse(read("out/summary.json")).results.sweep.map(
      ({ results }) => results.finalState.orientations[0],
    );
    angles.forEach((angle, k) => expect(angle).toBeCloseTo(4 / (4.5 * Math.PI * (k + 1)), 2));
    expect(read("out/point-0002/trajectories/replica-0000.csv").split("\n")[3].split(",").at(-1)).toBe(
      String(angles[1]),
    );
    expect(read("out/point-0001/trajectories/replica-0000.xyz")).toMatch(
      /^1\nProperties=species:S:1:pos:R:3:orientation:R:4 /,
    );
    expect(list("out/point-0001/fields")).toHaveLength(3);
    for (const folder of ["out", "out/point-0001"]) {
      const first = read(`${folder}/report.html`);
      expect(fluctfem("report", folder).status).toBe(0);
      expect(read(`${folder}/report.html`).match(/<h3>.*?<\/h3>/g)).toEqual(first.match(/<h3>.*?<\/h3>/g));
      expect(first).not.toContain("<b>");
    }
    expectFailure(run(), 2, /already holds a result/);
    expect(run("--force", "--quiet", "--set", "sweep=null").status).toBe(0);
    expect(list("out")).not.toContain("point-0001");
  });

  it("checks every run before it makes any", () => {
    write("a.yaml", SWEEP.replace("viscosity: [1, 2]", "bodies.0.position.0: [0, 2.5]"));
    expectFailure(run(), 2, /line 10: bodies.0 \(with bodies.0.position.0 = 2.5\): .*overlaps/);
    expect(existsSync(join(cwd, "out"))).toBe(false);
  });
});
