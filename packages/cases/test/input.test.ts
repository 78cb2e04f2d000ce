import { describe, expect, it } from "vitest";
import { CaseSource } from "../src/index.js";
import { RING, finish, prepare, refusal, runRing } from "./support.js";

describe("a refusal", () => {
  it.each([
    ["diffusivity:", "difusivity:", "line 6: difusivity", /Did you mean diffusivity/],
    ["  steps:", "  stpes:", "line 10: time.stpes", /Use one of: step, steps|Did you mean steps/],
    ["  steps: 20\n", "", "line 8: time.steps", /missing/],
    ["steps: 20", "steps: 2.5", "line 10: time.steps", /whole number/],
    ["model: diffusion", "model:", "line 1: model", /missing.*diffusion/],
    ["[x]", "[x, w]", "line 4: domain.periodic.1", /not known/],
    ["[16]", "[16, 16]", "line 5: mesh.cells", /box is 1D/],
    ["1e4", "x - 0.5", "line 7: initial", /negative/],
    ["1e4", "1 + y", "line 7: initial", /unknown name "y"/],
    ["diffusivity: 1", "diffusivity: 0", "line 6: diffusivity", /positive/],
    ["steps: 20", "steps: 20\n  scheme: explicit", "line 9: time.step", /unstable.*below 6\.50\de-4/],
    ["time:", "boundaries: {left: {value: 1}}\ntime:", "line 8: boundaries.left", /xmin.*xmax/],
    ["time:", "boundaries: {xmin: {value: 1}}\ntime:", "line 8: boundaries.xmin", /periodic/],
    ["time:", "measure: {mas: {}}\ntime:", "line 8: measure.mas", /Did you mean mass/],
    ["time:", "measure: {mass: {every: 2}}\ntime:", "line 8: measure.mass.every", /unknown key/],
    ["time:", "format: 99\ntime:", "line 8: format", /Update/],
    ["time:", "initial: 1\ntime:", "line 8", /Keep one/],
    ["  step:", "\tstep:", "line 9", /Indent with spaces/],
  ])("of %j changed to %j names %s", (before, after, place, message) => {
    const error = refusal(() => prepare(RING.replace(before, after)));
    expect(error.place).toBe(`a.yaml, ${place}`);
    expect(error.message).toMatch(message);
  });

  it("comes before a run that would not fit in memory", () => {
    expect(refusal(() => prepare(RING, [], { memoryLimit: 1e6 })).message).toMatch(/would need about/);
  });
});

describe("a case file", () => {
  const { data } = new CaseSource(RING);

  it.each([
    ["JSON", JSON.stringify(data, null, "\t")],
    ["a byte-order mark and CRLF", Buffer.from(`\ufeff${RING.replaceAll("\n", "\r\n")}`)],
    ["UTF-16", Buffer.from(`\ufeff${RING}`, "utf16le")],
    ["lone CRs", RING.replaceAll("\n", "\r")],
    ["no-break spaces", RING.replaceAll(" ", "\u00a0")],
  ])("reads the same in %s", (_, content) => expect(new CaseSource(content).data).toEqual(data));

  it("is stored with its defaults, in a form that gives the same run", () => {
    const first = runRing("element=p2", "measure={structureFactor: {}}");
    expect(first.case).toMatchObject({ element: "P2", seed: 1, time: { scheme: "crank-nicolson" } });
    expect(finish(prepare(JSON.stringify(first.case))).results).toEqual(first.results);
  });
});

describe("an override", () => {
  const changed = (...overrides) => new CaseSource(RING, { overrides }).data;

  it("sets, adds and removes keys and items, in order", () => {
    expect(changed("time.steps=5", "time.steps=2e3").time).toEqual({ step: 1e-3, steps: 2000 });
    expect(changed("measure.integrals=[x == 1]").measure).toEqual({ integrals: ["x == 1"] });
    expect(changed("domain.box.max.0=2", "domain.periodic=null").domain).toEqual({
      box: { min: [0], max: [2] },
    });
  });

  it("changes only the place that it names, if that is an alias", () => {
    expect(new CaseSource("a: &v {k: 1}\nb: *v", { overrides: ["b.k=2"] }).data.a).toEqual({ k: 1 });
  });

  it.each([
    ["time.steps", "--set time.steps"],
    ["time.steps=-1", "--set time.steps"],
    ["time={step: 0, steps: 1}", "--set time.step"],
    ["mesh.cells.4=1", "--set mesh.cells.4"],
    ["initial.a=1", "--set initial.a"],
    ["__proto__.a=1", "--set __proto__.a"],
    ["domain={ball: {radius: 1}}", "a.yaml, line 5: mesh.cells"],
  ])("%s is refused at %s", (override, place) => {
    expect(refusal(() => prepare(RING, [override])).place).toBe(place);
  });
});
