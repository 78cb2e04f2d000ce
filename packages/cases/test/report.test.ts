import { fileURLToPath } from "node:url";
import { Mesh, boxMesh } from "@fluctfem/mesh";
import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { renderReport, resultTables } from "../src/index.js";
import { readSummary } from "../src/node.js";
import { runRing } from "./support.js";

const pageOf = (...args) => parseHTML(renderReport(...args)).document;

it.each([
  [
    "rigid",
    [
      "Mobility and resistance",
      "Diffusion",
      "Averages",
      "Histogram",
      "Mean square displacement",
      "Final state",
      "Paths",
    ],
  ],
  ["sweep", ["Sweep"]],
])("opens a stored %s summary of format 1", (name, headings) => {
  const page = pageOf(readSummary(fileURLToPath(new URL(`format-1/${name}`, import.meta.url))));
  expect([...page.querySelectorAll("h2")].map((heading) => heading.textContent)).toEqual(
    expect.arrayContaining(headings),
  );
  expect(page.body.textContent).not.toMatch(/NaN|undefined/);
});

// A stored sample, which is never to be regenerated: every later version has to open it.
it("opens a summary of format 1", () => {
  const summary = readSummary(fileURLToPath(new URL("format-1", import.meta.url)));
  const page = pageOf(summary);
  expect([...page.querySelectorAll("h2")].map((heading) => heading.textContent)).toEqual(
    expect.arrayContaining([
      "Structure factor",
      "Dynamic structure factor",
      "Nodal statistics",
      "Covariance",
      "Integrals",
      "Mass",
    ]),
  );
  expect(page.body.textContent).toContain("3u₀/(2 + cos kΔx)");
  expect(page.body.textContent).not.toMatch(/NaN|undefined/);
  const [header, first] = resultTables(summary).get("structureFactor").split("\n");
  expect(header).toBe("mx,k,raw,rawError,decorrelated,decorrelatedError,rawTheory,decorrelatedTheory");
  expect(Number(first.split(",")[2])).toBe(summary.results.structureFactor.raw.value[0]);
});

// A sweep's reports are drawn by whichever thread is free, and a resumed run's by another process.
it.each(["", "rigid", "sweep"])("draws the same page whatever was drawn before: format-1/%s", (name) => {
  const summary = readSummary(fileURLToPath(new URL(`format-1/${name}`, import.meta.url)));
  expect(renderReport(summary)).toBe(renderReport(summary));
});

it("shows users' text as text, in a page that needs no other file", () => {
  const text = `"></svg><b id='mine'>&amp;</b>`;
  const summary = runRing("measure={integrals: [x]}");
  const box = boxMesh({ min: [0, 0], max: [1, 1], cells: [2, 2] });
  const mesh = new Mesh({ ...box, boundaries: [{ ...box.boundaries[0], name: text }] });
  const page = pageOf(
    {
      ...summary,
      case: { ...summary.case, measure: { integrals: [text] } },
      mesh: { ...summary.mesh, boundaries: { [text]: 1 } },
      results: { ...summary.results, [text]: { [text]: text } },
      warnings: [text],
    },
    { title: text, picture: { mesh, fields: { density: new Float64Array(9).fill(1) } } },
  );
  expect(page.querySelector("#mine, script, link")).toBeNull();
  for (const selector of ["h1", "h2", "h3", ".warnings li", ".legend li", "th", "td"])
    expect([...page.querySelectorAll(selector)].map((node) => node.textContent).join()).toContain(text);
  const sources = [...page.querySelectorAll("[href], [src]")].map(
    (node) => node.getAttribute("href") ?? node.getAttribute("src"),
  );
  expect(sources.map((source) => source.slice(0, 14))).toEqual(["data:image/png", "data:image/png"]);
});

it("keeps a spreadsheet from taking a weight for a formula, or splitting it", () => {
  const rows = resultTables(runRing(`measure.integrals=[-x, "max(x, 1)"]`)).get("integrals").split("\n");
  expect(rows[1]).toMatch(/^'-x,-\d/);
  expect(rows[2]).toMatch(/^"max\(x, 1\)",\d/);
});
