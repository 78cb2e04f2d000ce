import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { checkElement } from "@fluctfem/conformance";
import { afterAll, describe, expect, it } from "vitest";
import { readmeExample } from "../../tooling/release/src/readme-example.js";
import { nonconforming } from "../plugins/nonconforming.mjs";

const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(here(path), "utf8");
const node = (...args) => execFileSync(process.execPath, args, { cwd: here(""), encoding: "utf8" });
const folder = mkdtempSync(join(tmpdir(), "fluctfem-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(settings, threads = 2) {
  const [file, out] = [join(folder, "case.json"), join(folder, "out")];
  writeFileSync(file, JSON.stringify(settings));
  node(
    here("../apps/cli/bin/fluctfem.js"),
    "run",
    file,
    "--out",
    out,
    "--force",
    "--quiet",
    "--threads",
    `${threads}`,
  );
  return JSON.parse(readFileSync(join(out, "summary.json"), "utf8"));
}

const expectEstimate = ({ value, error }, exact, sharpness) => {
  expect(Math.abs(value - exact)).toBeLessThan(4 * error);
  expect(error).toBeLessThan(sharpness * exact);
};

it.each(readdirSync(here("../packages")))(
  "the README of %s opens with an example that prints what it says",
  (name) => {
    const example = readmeExample(read(`../packages/${name}/README.md`));
    expect(example.installs).toEqual(example.imports);
    expect(example.faults(node("--input-type=module", "--eval", example.code))).toEqual([]);
  },
);

it.each([
  ["thin-film.md", "../apps/cli/examples/thin-film.mjs"],
  ["extending.md", "plugins/nonconforming.mjs"],
  ["extending.md", "plugins/parts.mjs"],
  ["extending.md", "plugins/moments.mjs"],
  ["extending.md", "plugins/beads.mjs"],
  ["coupling.md", "plugins/tracers.mjs"],
])("the code in %s is that of %s", (page, file) => {
  const blocks = [...read(`../docs/${page}`).matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code.trim());
  const rest = blocks.reduce((code, block) => code.replace(block, ""), read(file));
  expect(rest.trim()).toBe("");
});

it("the tutorial shows the thin film's own case", () => {
  const [, text] = /```yaml\n(.*?)```/s.exec(read("../docs/thin-film.md"));
  expect(read("../apps/cli/examples/thin-film.yaml")).toContain(text);
});

it("the manual's plugins run beside a case in a folder where nothing is installed", () => {
  for (const name of ["parts", "moments", "tracers"])
    writeFileSync(join(folder, `${name}.mjs`), read(`plugins/${name}.mjs`));
  const [, text] = /```yaml\n(.*?)```/s.exec(read("../docs/coupling.md"));
  writeFileSync(join(folder, "emitter.yaml"), text);
  const changes = [
    "plugins=[tracers.mjs, parts.mjs, moments.mjs]",
    "time.scheme=damped",
    "measure.moments={}",
    "replicas=2",
  ];
  const out = join(folder, "emitter");
  node(
    here("../apps/cli/bin/fluctfem.js"),
    "run",
    join(folder, "emitter.yaml"),
    "--out",
    out,
    "--quiet",
    "--threads",
    "2",
    ...changes.flatMap((change) => ["--set", change]),
  );
  const { results } = JSON.parse(readFileSync(join(out, "summary.json"), "utf8"));
  expect(results.mass.maxRelativeDrift).toBeCloseTo(1e5 / 16e4, 9);
  expect(readFileSync(join(out, "report.html"), "utf8")).toMatch(
    /Mass.*Mean square displacement.*Standardised moments.*Paths.*density at the end/s,
  );
});

describe("the nonconforming element, as a plugin", () => {
  it.each([2, 3])("conforms in %iD, and is under 50 lines", (dimension) => {
    expect(checkElement(nonconforming(dimension)).checks.filter(({ passed }) => !passed)).toEqual([]);
    expect(read("plugins/nonconforming.mjs").split("\n").length).toBeLessThan(50);
  });

  it("gives the particles' variance from a case file, on two threads", () => {
    const { mesh, results } = run({
      model: "diffusion",
      plugins: [here("plugins/nonconforming.mjs")],
      element: "nonconforming-p1",
      domain: { box: { min: [0, 0], max: [1, 1] }, periodic: ["x", "y"] },
      mesh: { cells: [6, 6] },
      diffusivity: 1,
      initial: 1e5,
      time: { step: 2e-3, warmup: 300, steps: 40000 },
      replicas: 8,
      measure: { nodalStatistics: {} },
    });
    expect(mesh.unknowns).toBe(108);
    expectEstimate(results.nodalStatistics.variance, (1e5 * 107) / 108, 1e-3);
  });
});

describe("parts of every other kind, on two threads", () => {
  const plugins = [here("plugins/parts.mjs")];

  it("a noise and a scheme of fields", () => {
    const ring = {
      model: "diffusion",
      plugins,
      domain: { box: { min: [0], max: [1] }, periodic: ["x"] },
      mesh: { cells: [8] },
      diffusivity: 1,
      initial: 1e4,
      time: { step: 1e-3, steps: 300_000, scheme: "damped" },
      replicas: 4,
      measure: { integrals: ["x < 0.5"] },
    };
    const [cold, hot] = ["linearized", "hot"].map((noise) => run({ ...ring, noise }).results);
    // The equation is linear, and the normals are the same.
    expect(hot.integrals.variance.value[0] / cold.integrals.variance.value[0]).toBeCloseTo(2, 9);
  });

  it("a force and a kernel: the particles settle in the force's Boltzmann law", () => {
    const { results } = run({
      model: "immersed",
      plugins,
      domain: { box: { min: [-3, -3], max: [3, 3] } },
      mesh: { cells: [4, 4] },
      viscosity: 1,
      kT: 0.5,
      particles: { kernel: "hat", kernelWidth: 1, positions: [[0, 0]] },
      forces: { tether: { stiffness: 8 } },
      time: { step: 0.02, warmup: 200, steps: 5000 },
      replicas: 8,
      measure: { averages: ["x^2 + y^2"] },
    });
    expectEstimate(
      { value: results.averages.value[0], error: results.averages.error[0] },
      (2 * 0.5) / 8,
      0.08,
    );
  });
});
