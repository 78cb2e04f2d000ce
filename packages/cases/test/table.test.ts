import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { loadCase, resumeRun, runCase } from "../src/node.js";
import { prepare, refusal } from "./support.js";

const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.5, growth: 0.8}
viscosity: 1
bodies: [{ball: {radius: 1}, position: [0, 0]}]
mobility: tabulated
table: {tolerance: 0.02}
time: {step: 0.05, steps: 50, contactGap: 0.1}
measure: {averages: [x^2]}
`;
const folder = mkdtempSync(join(tmpdir(), "fluctfem-table-"));
const path = join(folder, "disk.yaml");
writeFileSync(path, DISK);
afterAll(() => rmSync(folder, { recursive: true }));
const run = (out, overrides = [], options = {}) =>
  runCase(path, { out: join(folder, out), overrides, ...options });
const read = (...parts) => readFileSync(join(folder, ...parts), "utf8");

describe("a tabulated mobility", { timeout: 60_000 }, () => {
  const NAMED = "table.file=tables/disk.json";
  let first;
  const built = () => (first ??= run("first", [NAMED]));

  it("is saved, and gives the same results to the last bit when it is read", async () => {
    const { table, results, case: settings } = await built();
    expect(table).toMatchObject({ reused: false, tolerance: 0.02 });
    expect(table.error).toBeLessThan(0.02);
    expect(settings.noise).toBe("resistance");
    expect(read("tables", "disk.json")).toBe(read("first", "mobility-table.json"));
    expect(read("first", "report.html")).toContain(`${table.nodes} nodes, built in this run`);
    for (const again of [await run("second", [NAMED]), await run("second", [], { overwrite: true })]) {
      expect(again.table).toEqual({ ...table, reused: true });
      expect(again.results).toEqual(results);
    }
  });

  it("leaves alone a file that was built for another case", async () => {
    await built();
    const before = read("tables", "disk.json");
    await expect(run("third", [NAMED, "viscosity=2"])).rejects.toThrow(/table\.file.*another viscosity/s);
    await expect(run("third", [NAMED, "mesh.size=0.4"])).rejects.toThrow(/another mesh\.size/);
    await expect(run("third", ["table.file=disk.yaml"])).rejects.toThrow(/not a mobility table/);
    await expect(run("third", ["table.file=new.json", "sweep={viscosity: [1, 2]}"])).rejects.toThrow(
      /different tables/,
    );
    expect([read("tables", "disk.json"), read("disk.yaml")]).toEqual([before, DISK]);
    expect(existsSync(join(folder, "third"))).toBe(false);
  });

  it("is built once for the points of a sweep that share it", async () => {
    await run("sweep", ["sweep={kT: [1, 2]}"]);
    const reused = ["point-0001", "point-0002"].map(
      (point) => JSON.parse(read("sweep", point, "summary.json")).table.reused,
    );
    expect(reused).toEqual([false, true]);
  });

  it("is not built by a check, stops at a signal, and goes on from there", async () => {
    const simulation = await loadCase(path);
    expect(Object.fromEntries(simulation.describe())["mobility table"]).toMatch(/solves to build/);
    expect(simulation.table.solves).toBe(0);
    const [stop, seen] = [new AbortController(), []];
    const onTableProgress = (solves) => seen.push(solves) === 2 && stop.abort(new Error("stopped"));
    await expect(run("stopped", [], { signal: stop.signal, onTableProgress })).rejects.toThrow("stopped");
    expect(seen).toEqual([1, 2]);
    const { results, table } = await resumeRun(join(folder, "stopped"));
    expect({ results, table }).toEqual({ results: (await built()).results, table: (await built()).table });
  });

  it("warns of a missed tolerance", async () => {
    await built();
    writeFileSync(
      join(folder, "rough.json"),
      JSON.stringify({ ...JSON.parse(read("tables", "disk.json")), error: 0.031 }),
    );
    expect((await run("rough", ["table.file=rough.json"])).warnings.join()).toMatch(
      /off by up to 3.1%.*tolerance is 2%/,
    );
  });

  it.each([
    ["noise=stress", /noise.*mobility: solved/s],
    ["mobility=solved", /table.*not tabulated/s],
    ["table.tolerance=1", /fraction/],
    ["table.file=a.json", /cannot be read here/],
    ["bodyForce=[(abs(t - 5) < 1) * y, 0]", /changes with time.*mobility: solved/s],
    ["domain.obstacles=[{ball: {radius: 0.1, centre: [1.5, 0]}}]", /obstacles.*mobility: solved/s],
  ])("refuses %s", (change, message) => {
    expect(refusal(() => prepare(DISK, [change])).message).toMatch(message);
  });
});
