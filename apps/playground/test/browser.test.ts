import { readFileSync } from "node:fs";
import { Mesh, boxMesh } from "@fluctfem/mesh";
import { writeGmsh } from "@fluctfem/mesh-io";
import { describe, expect, it } from "vitest";
import {
  browserBench,
  choose,
  download,
  drop,
  noChromium,
  overflow,
  status,
  stepOf,
  type,
} from "./support.js";

const CASES = {
  diffusion: `model: diffusion
domain: {box: {min: [0, 0], max: [2, 1]}}
mesh: {cells: [8, 4]}
diffusivity: 1
initial: 1e5
time: {step: 1e-2, steps: 3000}
replicas: 2
measure: {structureFactor: {}, nodalStatistics: {}, integrals: [x], mass: {}}
`,
  rigid: `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.6, growth: 0.8}
viscosity: 1
bodies: [{name: <script>alert(1)</script>, ball: {radius: 0.6}, position: [0, 0]}]
potential: 2 * (x^2 + y^2)
time: {step: 0.1, steps: 20}
measure: {mobility: {}, averages: [x^2], finalState: {}}
`,
  immersed: `model: immersed
domain: {box: {min: [0, 0], max: [16, 8]}, periodic: [x]}
mesh: {size: 1.5}
viscosity: 1
bodyForce: [0.1, 0]
particles: {kernelWidth: 1, positions: [[4, 4], [7, 4]]}
bonds: [{between: [0, 1], stiffness: 2, length: 3}]
time: {step: 0.1, steps: 40}
measure: {bondLength: {}, histogram: {of: y, bins: 8}, meanSquareDisplacement: {}}
`,
};

const NUMBER = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;

/** The same text, but for rounding: the browser has its own sin and exp. */
function expectAlike(actual, expected) {
  expect(actual.replace(NUMBER, "#")).toBe(expected.replace(NUMBER, "#"));
  const numbers = expected.match(NUMBER).map(Number);
  const off = actual.match(NUMBER).filter((x, k) => Math.abs(x - numbers[k]) > 1e-9 + 1e-7 * Math.abs(x));
  expect(off).toEqual([]);
}

describe.skipIf(noChromium)("in Chromium", () => {
  const { open, runCli } = browserBench();

  it.each([
    ["ring", "decorrelated"],
    ["disk", "Boltzmann"],
    ["beads", "Boltzmann"],
  ])("shows the example %s moving beside its theory, on a narrow screen", async (name, theory) => {
    const page = await open({ width: 360 });
    await page.selectOption("#example", name);
    await page.locator("#clock", { hasText: "step 0 " }).waitFor();
    const still = await page.locator("#view:not(.stale) #picture svg").innerHTML();
    await page.click("#start");
    await page.locator("#results svg circle").first().waitFor();
    await page.click("#start");
    await status(page, /Paused|Finished/);
    expect(await page.innerHTML("#picture svg")).not.toBe(still);
    expect(await page.textContent("#results")).toContain(theory);
    expect(await page.textContent("#view")).not.toMatch(/NaN|undefined/);
    expect(await overflow(page)).toBe(0);
  });

  it.each(Object.entries(CASES))(
    "gives the command line's files for a %s case, whose report fits a phone",
    async (name, text) => {
      const read = runCli(name, text);
      const page = await open({ width: 360 });
      await choose(page, { [`${name}.yaml`]: text });
      await page.locator("#name", { hasText: name }).waitFor();
      await page.click("#start");
      await status(page, "Finished");
      expect(await overflow(page)).toBe(0);
      expect(await page.locator("body script").count()).toBe(0);
      expect(await download(page, `${name}.yaml`)).toBe(text);
      const summary = (json) => JSON.stringify({ ...JSON.parse(json), timing: 0, backends: 0 });
      expectAlike(summary(await download(page, "summary.json")), summary(read("summary.json")));
      for (const measure of Object.keys(JSON.parse(read("summary.json")).results))
        expectAlike(await download(page, `${measure}.csv`), read(`${measure}.csv`));
      const headings = (html) => html.match(/<h\d>.*?<\/h\d>/g);
      expect(headings(await download(page, "report.html"))).toEqual(headings(read("report.html")));

      const report = await open({ path: `runs/${name}/report.html`, width: 360 });
      for (const each of await report.locator("summary").all()) await each.click();
      expect(await report.locator("figure svg").count()).toBeGreaterThan(2);
      expect(await report.locator("script").count()).toBe(0);
      expect(await overflow(report)).toBe(0);
    },
  );

  it("marks an error on its line, as text, until it is mended", async () => {
    const page = await open();
    await type(page, CASES.diffusion.replace("diffusivity: 1", "<img src=x>: 1\ndiffusivity: 1"));
    await status(page, "error");
    expect(await page.textContent(".fault-line")).toBe("<img src=x>: 1");
    expect(await page.textContent(".fault-note")).toContain("<img src=x>");
    expect(await page.textContent("#error")).toContain(".yaml, line 4");
    await type(page, CASES.diffusion);
    await status(page, "Ready");
    expect(await page.locator(".fault-line, .fault-note, #error:visible").count()).toBe(0);
  });

  it("points to the command line for sweeps, plugins and Gmsh", async () => {
    const page = await open();
    const example = (name) =>
      readFileSync(new URL(`../../cli/examples/${name}.yaml`, import.meta.url), "utf8");
    for (const [text, line] of [
      [example("trap"), "sweep:"],
      [`${CASES.diffusion}plugins: [mine.js]`, "plugins: [mine.js]"],
      [example("ellipsoid"), "domain:"],
      [example("pore"), "file: pore.geo"],
    ]) {
      await drop(page, "mine.yaml", text);
      await page.locator(".fault-line", { hasText: line }).waitFor();
      expect(await page.textContent(".fault-note")).toContain("use the command line: fluctfem run mine.yaml");
    }
  });

  it("writes a case for a dropped mesh, and runs it", async () => {
    const page = await open();
    await drop(page, "broken.msh", "not a mesh");
    await page.locator(".refused", { hasText: "broken.msh" }).waitFor();
    const box = boxMesh({ min: [0, 0], max: [2e-6, 1e-6], cells: [8, 4] });
    const boundaries = [{ name: "<script>", tag: 1, facets: box.boundary("xmin").facets }];
    await drop(
      page,
      "my slit.msh",
      writeGmsh(new Mesh({ dimension: 2, vertices: box.vertices, cells: box.cells, boundaries })),
    );
    await page.locator("#name", { hasText: "my slit.yaml" }).waitFor();
    await page.click("#start");
    await status(page, "Finished");
    expect(await page.textContent("#facts")).toContain("<script>");
    const { mesh, results, warnings } = JSON.parse(await download(page, "summary.json"));
    expect([mesh.cells, warnings]).toEqual([box.cellCount, []]);
    expect(results.structureFactor.meanRelativeError.decorrelated).toBeLessThan(0.1);
  });

  it("starts the particles at the positions in a table", async () => {
    const page = await open();
    await type(page, CASES.immersed.replace(/time:[^]*/, "measure: {finalState: {}}"));
    await choose(page, { "Start.csv": "x,y\n2,3\n5,3.5\n" });
    await page.locator("#notice", { hasText: "now start" }).waitFor();
    await page.click("#start");
    await status(page, "Finished");
    expect(await download(page, "finalState.csv")).toBe("body,x,y\n0,2,3\n1,5,3.5\n");
  });

  it("pauses, resumes and resets by keyboard alone, even when the worker is blocked", async () => {
    const page = await open({ fresh: true });
    const { keyboard } = page;
    const tabTo = async (key, name) => {
      await keyboard.press(key);
      expect(await page.evaluate("document.activeElement.id || document.activeElement.role")).toBe(name);
    };
    await tabTo("Tab", "example");
    await keyboard.press("ArrowDown");
    expect(await page.textContent("#name")).toBe("correlated.yaml");
    await tabTo("Tab", "start");
    await tabTo("Tab", "reset");
    await tabTo("Tab", "textbox");
    await tabTo("Tab", "open");
    await tabTo("Shift+Tab", "textbox");
    await type(page, CASES.diffusion.replace("3000", "1e9"));
    const steps = [0];
    for (let k = 0; k < 2; k++) {
      const before = k ? await page.textContent("#clock") : "step 0 ";
      await keyboard.press("Control+Enter");
      await page.locator("#clock", { hasText: "step", hasNotText: before }).waitFor();
      await keyboard.press("Control+Enter");
      await status(page, "Paused");
      steps.push(await stepOf(page));
      expect(steps[k + 1]).toBeGreaterThan(steps[k]);
    }
    await tabTo("Shift+Tab", "reset");
    expect(await stepOf(page)).toBe(steps[2]);
    await keyboard.press("Enter");
    await page.locator("#clock", { hasText: "step 0 " }).waitFor();
    expect(await page.innerHTML("#results")).toBe("");

    // A worker that will never look at its messages again.
    const [worker] = page.workers().slice(-1);
    await worker.evaluate("setTimeout(() => { for (;;); }), 0");
    await keyboard.press("Control+Enter");
    await status(page, "Running");
    await Promise.all([worker.waitForEvent("close"), keyboard.press("Enter")]);
    await status(page, "Ready");
  });
});
