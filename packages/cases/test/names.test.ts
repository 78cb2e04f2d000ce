import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Mesh, boxMesh } from "@fluctfem/mesh";
import { readVtu, writeGmsh } from "@fluctfem/mesh-io";
import { float64Backend } from "@fluctfem/tensor";
import { parse } from "csv-parse/sync";
import { parseHTML } from "linkedom";
import { afterAll, describe, expect, it } from "vitest";
import { CaseSource } from "../src/index.js";
import { runCase } from "../src/node.js";
import { RING, prepare, refusal } from "./support.js";

const NAMES = ["<script>", "=1+1", "$(x)", "</svg><img src=a.b>"];
const folder = mkdtempSync(join(tmpdir(), "fluctfem-names-"));
afterAll(() => rmSync(folder, { recursive: true }));

const square = boxMesh({ min: [-2, -2], max: [2, 2], cells: [4, 4] });
const boundaries = square.boundaries.map((part, k) => ({ ...part, name: NAMES[k] }));
writeFileSync(join(folder, "carré $(x).msh"), writeGmsh(new Mesh({ ...square, boundaries })));

/** Runs a case, and checks that no file of its results can be taken for code. */
async function run(name, settings) {
  const [path, out] = [join(folder, `${name}.json`), join(folder, name)];
  writeFileSync(
    path,
    JSON.stringify({
      domain: { file: "carré $(x).msh" },
      time: { step: 1e-4, steps: 4 },
      output: { every: 2 },
      ...settings,
    }),
  );
  const summary = await runCase(path, { out, tensor: float64Backend() });
  const all = (ending) =>
    readdirSync(out, { recursive: true })
      .filter((file) => file.endsWith(ending))
      .map((file) => readFileSync(join(out, file), "utf8"));
  for (const page of all(".html")) {
    expect(page).not.toMatch(/<script|<img src=a/);
    for (const name of NAMES) expect(parseHTML(page).document.body.textContent).toContain(name);
  }
  const cells = all(".csv").flatMap((table) => parse(table).flat());
  expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  for (const series of all(".pvd")) expect(series).not.toContain("<script");
  const grids = all(".vtu").map(readVtu);
  for (const { mesh } of grids)
    expect(mesh.boundaries.map(({ name }) => name)).toEqual(expect.arrayContaining(NAMES));
  expect(grids.length).toBeGreaterThan(1);
  return { summary, cells, grids };
}

const each = (value) => Object.fromEntries(NAMES.map((name, k) => [name, value(k)]));

describe("names that look like code stay text", { timeout: 120_000 }, () => {
  const species = {
    model: "diffusion",
    diffusivity: 1,
    noise: "none",
    species: each((k) => ({ initial: 100 * (k + 1) })),
  };

  it("for species and boundaries", async () => {
    const { summary, cells, grids } = await run("species", {
      ...species,
      noise: "nonlinear",
      boundaries: each(() => ({ flux: 0 })),
      measure: {
        integrals: { weights: [1], species: NAMES },
        structureFactor: { modes: [[1, 0]], species: NAMES },
        nodalStatistics: { species: NAMES },
      },
    });
    NAMES.forEach((name, k) =>
      expect(summary.results.integrals.bySpecies[name].final[0]).toBeCloseTo(1600 * (k + 1), 6),
    );
    expect(cells).toEqual(expect.arrayContaining(["<script>", "'=1+1", "$(x)"]));
    expect([...grids[0].fields.keys()]).toEqual(
      expect.arrayContaining(NAMES.map((name) => `density_${name}`)),
    );
  });

  it("in a sweep over them", async () => {
    const { cells } = await run("sweep", {
      ...species,
      boundaries: each(() => ({ flux: 0 })),
      measure: { integrals: { weights: [1] } },
      sweep: {
        "measure.integrals.species": ["=1+1", "<script>"],
        [`species.${NAMES[3]}.initial`]: [50],
        "boundaries.$(x).flux": [0],
      },
    });
    expect(cells).toEqual(expect.arrayContaining(["'=1+1", "<script>"]));
    expect(cells.map((cell) => Math.round(+cell))).toEqual(expect.arrayContaining([3200, 1600]));
  });

  const flow = { viscosity: 1, boundaries: each(() => ({ velocity: [0, 0] })), measure: { mobility: {} } };

  it("for a rigid body and its walls", async () => {
    const bodies = [{ name: "@SUM(1)<script>", ball: { radius: 1 }, position: [0, 0] }];
    const { summary } = await run("rigid", { ...flow, model: "rigid", mesh: { size: 0.6 }, bodies });
    expect(summary.mesh.boundaries["=1+1"]).toBeCloseTo(4, 12);
  });

  it("around particles", async () => {
    const { summary } = await run("immersed", {
      ...flow,
      model: "immersed",
      particles: { kernelWidth: 0.5, positions: [[0, 0]] },
    });
    expect(Object.keys(summary.mesh.boundaries)).toEqual(NAMES);
  });

  it("in --set", () => {
    const { data } = new CaseSource("species: {a.b: {initial: 1}}", {
      overrides: ['species."=1+1".initial=2', "species.a.b.initial=3"],
    });
    expect(data.species).toEqual({ "a.b": { initial: 3 }, "=1+1": { initial: 2 } });
  });

  it.each(["2A", "A + A", "7", " "])("but a species %j is refused", (name) => {
    expect(refusal(() => prepare(RING, [`species={A: {}, "${name}": {}}`])).place).toBe(
      `--set species.${name}`,
    );
  });
});
