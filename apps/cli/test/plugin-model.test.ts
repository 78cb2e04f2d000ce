// The scratch folder is outside the repository, and has nothing installed.
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { RING, expectFailure, until, workspace } from "./support.js";

const { path, read, write, attempt, succeed, start, files, outputs } = workspace();
const set = (...changes) => changes.flatMap((text) => ["--set", text]);

describe("the thin film, as a plugin", () => {
  const args = [
    "thin-film.yaml",
    "--threads",
    "2",
    ...set("sweep={parameters.gamma: [2, 8]}", "output={every: 5000, checkpointSeconds: 0.05}"),
  ];
  beforeAll(() => {
    succeed("init", "thin-film");
    succeed("run", ...args, "--out", "film");
  });

  it("is under 80 lines, and is checked like a built-in model", () => {
    expect(read("thin-film.mjs").split("\n").length).toBeLessThan(80);
    const check = (...changes) => attempt("check", "thin-film.yaml", ...set("sweep=null", ...changes));
    expect(check().stdout).toMatch(/unknowns +32 \(P2\)/);
    expect(check("time.steps=100").stderr).toMatch(/run is too short/);
    expectFailure(check("tensoin=1"), 2, /--set tensoin: unknown key. Did you mean tension/);
    expectFailure(check("height=cos(x)"), 2, /--set height: the film must be thicker/);
    expectFailure(check("measure={histogram: {}}"), 2, /measure.histogram: unknown measure/);
  });

  it("names the line of a fault in its code", () => {
    const check = (text) => {
      write("faulty.mjs", read("thin-film.mjs").replace("const space =", text));
      return attempt("check", "thin-film.yaml", ...set("plugins=[faulty.mjs]"));
    };
    const line = read("thin-film.mjs").split("const space =")[0].split("\n").length;
    expect(check("const space = spaec.of ??").stderr).toContain(`faulty.mjs:${line}.`);
    expectFailure(check("const space = ="), 2, /could not be loaded.*node --check/);
  });

  it("has the capillary spectrum kT/γk², which its report draws", () => {
    for (const { values, folder, results } of JSON.parse(read("film/summary.json")).results.sweep) {
      const { modes, raw, theory } = results.structureFactor;
      modes.forEach(([m], k) => {
        const exact = 1e-5 / (values["parameters.gamma"] * ((2 * Math.PI * m) / 10) ** 2);
        expect(theory.raw[k] / exact).toBeCloseTo(1, 12);
        expect(Math.abs(raw.value[k] - exact)).toBeLessThan(4 * raw.error[k]);
        expect(raw.error[k]).toBeLessThan(0.08 * exact);
      });
      expect(results.mass.maxRelativeDrift).toBeLessThan(1e-12);
      expect(read("film", folder, "report.html")).toMatch(
        /Static structure factor.*kT\/γk².*height at the end/s,
      );
      expect(read("film", folder, "fields.pvd").match(/<DataSet/g)).toHaveLength(5);
    }
    expect(read("film/report.html")).toContain("The second mode against the tension");
  });

  it.runIf(process.platform !== "win32")("is the same after a kill and a resume", async () => {
    const child = start("run", ...args, "--out", "killed");
    await until(
      () =>
        existsSync(path("killed/point-0001/checkpoints/part-0000.previous.ckpt")) || child.exitCode !== null,
    );
    child.kill("SIGKILL");
    await child.closed;
    expect(existsSync(path("killed/summary.json"))).toBe(false);
    succeed("resume", "killed", "--threads", "2");
    expect(outputs("killed")).toEqual(outputs("film"));
  });

  it("has its report drawn again without the plugin", () => {
    const before = outputs("film");
    renameSync(path("thin-film.mjs"), path("away.mjs"));
    for (const folder of ["film", "film/point-0002"]) succeed("report", folder);
    renameSync(path("away.mjs"), path("thin-film.mjs"));
    expect(outputs("film")).toEqual(before);
  });
});

describe("a plugin that imports other files", () => {
  const SOURCES = {
    "lab/noise.mjs": `import { linearizedFluxNoise } from "@fluctfem/noise";
      import { factor } from "../common/factor.mjs";
      import library from "library";
      export default { diffusionNoises: { own: ({ gradient }) => linearizedFluxNoise(gradient, factor * library) } };`,
    "common/factor.mjs": 'export { default as factor } from "./value.cjs";',
    "common/value.cjs": 'module.exports = require("./value.json");',
    "common/value.json": "100",
    "node_modules/library/index.js": "module.exports = 100;",
  };
  const run = (out, steps) =>
    succeed(
      "run",
      "ring.yaml",
      "--out",
      out,
      "--force",
      ...set("plugins=[lab/noise.mjs]", "noise=own", "output=null", `time.steps=${steps}`),
    );
  const begin = (out) => {
    for (const [name, text] of Object.entries(SOURCES)) write(name, text);
    run(out, 200);
  };
  beforeAll(() => {
    for (const folder of ["lab", "common", "node_modules/library"])
      mkdirSync(path(folder), { recursive: true });
    write("ring.yaml", RING);
    begin("whole");
    run("whole", 400);
  });

  it.each([
    ["changed", () => write("common/value.json", "400")],
    ["removed", () => rmSync(path("common/factor.mjs"))],
  ])("goes on from its own copies once one is %s, and says so", (name, spoil) => {
    begin(name);
    spoil();
    expect(succeed("resume", name, "--steps", "400").stderr).toMatch(
      /common.(value.json|factor.mjs) is missing, or has changed/,
    );
    expect(outputs(name)).toEqual(outputs("whole"));
  });

  it("is refused once a package that it uses has changed, and the run is left as it was", () => {
    begin("updated");
    const before = outputs("updated");
    write("node_modules/library/index.js", "module.exports = 400;");
    expectFailure(
      attempt("resume", "updated", "--steps", "400"),
      2,
      /plugins.0.*index.js is missing or has changed/,
    );
    expect(outputs("updated")).toEqual(before);
  });

  it("leaves no copy behind when the run is replaced", () => {
    begin("replaced");
    succeed("run", "ring.yaml", "--out", "replaced", "--force", ...set("time.steps=10"));
    expect(files("replaced").filter((name) => name.includes("plugin"))).toEqual([]);
  });
});
