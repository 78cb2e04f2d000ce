import { describe, expect, it } from "vitest";
import { readPositions } from "@fluctfem/case-particles";
import { CaseSource, parseExpression } from "../src/index.js";
import { RING, finish, prepare, refusal } from "./support.js";

const CASES = {
  diffusion: `# Bord à gauche
model: diffusion
domain:
  box: {min: [-1, 0], max: [1, 1]}
mesh: {cells: [10, 2]}
element: P1
diffusivity: 0.5
initial: "1000 * max(cos(pi * x), 1)"
boundaries:
  xmin:
    value: 1000
time: {step: 0.001, steps: 10}
measure:
  integrals:
    - x < 0
`,
  rigid: `# Disque à gauche
model: rigid
domain:
  box: {min: [-1, -1], max: [1, 1]}
mesh: {size: 0.5}
element: mini
viscosity: 0.5
seed: 10
bodies:
  - ball: {radius: 0.4}
    position: [0.001, 0]
    force: ["max(cos(pi * x), 0)", 0]
boundaries:
  xmin:
    traction: [0, 0]
measure: {mobility: {}}
`,
  immersed: `# Grain à gauche
model: immersed
domain:
  box: {min: [-1, -1], max: [1, 1]}
mesh: {cells: [10, 4], adapt: false}
element: mini
viscosity: 0.5
particles:
  kernelWidth: 0.2
  positions:
    - [0.001, 0]
potential: "max(cos(pi * x), 0)"
boundaries:
  xmin:
    traction: [0, 0]
measure: {mobility: {}}
`,
};

const json = (text) => JSON.stringify(new CaseSource(text).data, null, "\t");

const FORMS = {
  "UTF-16 and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "a code page in a comment": (text) => Buffer.from(text, "latin1"),
  "tabs and blank rows": (text) =>
    text.replaceAll("  ", "\t").replaceAll(": ", ":\t").replaceAll("\n", "\n\n"),
  "curly quotes and a Unicode minus": (text) => text.replace(/"(.*)"/, "“$1”").replaceAll("-1", "−1"),
  "other letter case": (text) =>
    text.replace(/\b(diffusion|rigid|immersed|P1|mini|xmin|cos|pi)\b/g, (word) =>
      word === "P1" ? "p1" : word.toUpperCase(),
    ),
  "1D-3, and 1e1 as a count": (text) =>
    text
      .replace("0.001", "1D-3")
      .replace("0.5\n", "5d-1 * 1D0\n")
      .replace(/\b10\b/g, "1e1"),
  "a code fence": (text) => `\`\`\`yaml\n${text}\`\`\`\n`,
  "JSON with a byte-order mark": (text) => Buffer.from(`\ufeff${json(text)}`),
  "JSON with comments and last commas": (text) =>
    `// A title\n${json(text).replace(",\n", ", // it's here\n/* and\nhere */").replace(/\n}$/, ",\n}")}`,
};

describe.each(Object.entries(CASES))("a %s case", (_, text) => {
  let clean;

  it.each(Object.entries(FORMS))("gives the same results with %s", (_, change) => {
    clean ??= finish(prepare(text)).results;
    expect(finish(prepare(change(text))).results).toEqual(clean);
  });
});

describe("a case", () => {
  it.each([
    ["step: 1e-3", "step: 0,001", /line 9: .*decimals with a point/],
    ["max: [1]", "max: [1,05]", /line 3: 1,05 may be one number with a decimal comma/],
    ["time:", "sweep: {kT: [0,5, 1,5]}\ntime:", /line 8: 0,5 may be one number/],
    ["time:", "sweep: {kT: [0,5; 1,5]}\ntime:", /line 8: 0,5 may be one number/],
    ["{cells: [16]}", "{size: 0,1}", /line 5: 0,1 may be one number/],
    ["steps: 20", "steps: 20 000", /line 10: .*group digits/],
    ["model:", "My ring\nmodel:", /line 1: .*start a title or a remark with #/],
    ["initial: 1e4", "species: {Né: {initial: 1}}", /line 7: the text is not in UTF-8/],
    ["time:", 'plugins: ["my\\plugin.js"]\ntime:', /line 8: .*backslash/],
    ["time:", "---\ntime:", /line 8: a second document/],
    ["time:", "__proto__: 1\ntime:", /line 8: __proto__/],
    ["model:", "{\\rtf1 model:", /rich text/],
  ])("with %j changed to %j names the cause", (before, after, message) => {
    expect(refusal(() => prepare(Buffer.from(RING.replace(before, after), "latin1"))).message).toMatch(
      message,
    );
  });

  it("is not guessed at where the width of a tab would matter", () => {
    expect(refusal(() => new CaseSource("a:\n- b:\n\tc: 1\n")).message).toMatch(/Indent with spaces/);
  });

  it("keeps what only looks like a slip", () => {
    const text = `{a: "x, “y”, // z", b: Stokes’ law, c: [1,2], d: [[0,0], [1,1]], e: 'f: 1,5', g: a//b}`;
    expect(new CaseSource(text).data).toEqual({
      a: "x, “y”, // z",
      b: "Stokes’ law",
      c: [1, 2],
      d: [
        [0, 0],
        [1, 1],
      ],
      e: "f: 1,5",
      g: "a//b",
    });
    expect(new CaseSource("%YAML 1.1\n---\na: [y, 010]\n---\n").data).toEqual({ a: ["y", 10] });
  });

  it("takes the same forms from --set", () => {
    const { case: settings } = finish(
      prepare(RING, ["time.step=2D-3", "time.steps=1d1", "domain.box.min=[−1]", "element=“p2”"]),
    );
    expect(settings).toMatchObject({
      time: { step: 0.002, steps: 10 },
      domain: { box: { min: [-1] } },
      element: "P2",
    });
    expect(parseExpression("–2 × EXP(1D-3 · x)", ["x"]).evaluate([1000])).toBeCloseTo(-2 * Math.E, 12);
  });

  it("knows a boundary in another letter case wherever it is compared", () => {
    expect(refusal(() => prepare(CASES.rigid, ["boundaries.BODY0={velocity: [1, 0]}"])).message).toMatch(
      /moves rigidly/,
    );
    expect(refusal(() => prepare(CASES.diffusion, ["boundaries.XMIN={value: 1}"])).message).toMatch(
      /same boundary/,
    );
    const own = (name) =>
      finish(prepare(CASES.diffusion, [`species.A.boundaries.${name}={flux: 0}`])).results;
    expect(own("XMin")).toEqual(own("xmin"));
  });
});

describe("a table of positions", () => {
  it.each([
    "Beads of run 7\nCount;2\n\nx;y\nnm;nm\n1,5;2\n;\n−3;1D-3\n",
    "Run 7, 3 May, cold\n1.5,2\r-3,0.001\r",
    "1,5 2\n-3 1,0e-3\n",
    "1.5\t\t2\n-3  0.001\n\t",
    "1.5,\t2\n-3,\t0.001",
    ",1.5,2\n,-3,0.001",
    "# id x y\n0 1.5 2\n1 -3 0.001",
    "x (nm) y (nm)\n1.5 2\n-3 0.001",
    "x_velocity,Pos Y,x\n9,2,1.5\n9,0.001,-3",
    Buffer.from('name,x,y\n"caf\xe9; 1\nnoir",1.5,2\n"b;c", "-3",0.001\n', "latin1"),
  ])("is read from %j", (content) => {
    expect(readPositions(content)).toEqual([
      [1.5, 2],
      [-3, 0.001],
    ]);
  });

  it("in XYZ may have blank rows, decimal commas and an exponent in its count", () => {
    expect(readPositions("\n2e0\n\nC\t1,5 2 3\n\nC 4 5 6D-1\n\n")).toEqual([
      [1.5, 2, 3],
      [4, 5, 0.6],
    ]);
  });

  it.each([
    ["nan,nan\n1,2", /line 1: expected a number in column 1/],
    ["1,2\n#N/A,3\n4,5", /line 2: expected a number in column 1/],
    ["x,y\n1 nm,2 nm\n3,4", /line 2: expected a number/],
    ["1.000;2,5\n3;4", /line 1: the mark in 1.000/],
    ["1,000\t2\n3\t4", /line 1: the mark in 1,000/],
    ["1.234,5;2", /without grouping/],
    ["id,a,b\n0,1,2", /line 1: this heading does not say/],
    ["x1,y1,x2,y2\n1,2,3,4", /line 1: 2 columns may be x/],
    ["name,x,y\na,1,2\nTotal,1,2", /line 3: the row "Total"/],
    ["1\nProperties=species:S:1:velo:R:3\nC 1 2 3", /line 2: Properties/],
    [Buffer.from("PK\x03\x04"), /workbook/],
  ])("is refused as %j", (content, message) => {
    expect(refusal(() => readPositions(content)).message).toMatch(message);
  });
});
