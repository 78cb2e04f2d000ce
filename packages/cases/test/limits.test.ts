import { TabulatedMobility, expectTable } from "@fluctfem/coupling-rigid";
import { parseSum } from "@fluctfem/expression";
import { fuzz, range } from "test-support";
import { describe, expect, it } from "vitest";
import { parseReaction } from "../../diffusion/src/terms/reaction-equation.js";
import { readPositions } from "@fluctfem/case-particles";
import { CaseSource, parseExpression, sweepOf } from "../src/index.js";
import { RING, prepare, refusal } from "./support.js";

const CUBE =
  "model: diffusion\ndomain: {box: {min: [0, 0, 0], max: [1, 1, 1]}}\nmesh: {cells: [2, 2, 2]}\ndiffusivity: 1\ninitial: 1e5\n";
const DISK = `model: rigid
domain: {ball: {radius: 2}}
mesh: {size: 0.5, growth: 0.8}
viscosity: 1
bodies: [{ball: {radius: 1}, position: [0, 0]}]
time: {step: 0.05, steps: 50, contactGap: 0.1}
`;
const BEAD = `model: immersed
domain: {box: {min: [-8, -8, -8], max: [8, 8, 8]}}
mesh: {cells: [2, 2, 2]}
viscosity: 1
particles: {radius: 1, positions: [[0, 0, 0]]}
`;

describe("a case is refused", () => {
  const laughs = range(30).map((k) => `a${k + 1}: &a${k + 1} [${Array(9).fill(`*a${k}`)}]\n`);
  const stairs = range(60).map((k) => `a${k + 1}: &a${k + 1} [*a${k}]\n`);

  it.each([
    ["size", " ".repeat(4e6 + 1), /4,000,001 bytes/],
    ["depth in JSON", "[".repeat(1e5), /50 levels/],
    ["depth in YAML", "- ".repeat(1e5), /50 levels/],
    ["depth through aliases", `a0: &a0 1\n${stairs.join("")}`, /50 levels/],
    ["aliases that multiply", `a0: &a0 1\n${laughs.join("")}`, /line 8: .*with every alias written out/],
    ["aliases", `a: &a 1\nb: [${"*a,".repeat(10_001)}]`, /limit is 10,000/],
    ["an alias in its own anchor", "a: &a [*a]", /no complete anchor/],
    ["values", `a: [${"1,".repeat(1e6 + 1)}]`, /limit is 1,000,000/],
  ])("for its %s", (_, text, message) =>
    expect(refusal(() => new CaseSource(text)).message).toMatch(message),
  );

  it("but not for a thousand bodies that share a shape", () => {
    expect(new CaseSource(`a: &a {radius: 2}\nb: [${"*a,".repeat(1000)}]`).data.b[999]).toEqual({
      radius: 2,
    });
  });

  // None of these meshes could be made in the time that a test has.
  it.each([
    [CUBE, ["mesh.cells=[200, 200, 200]"], "mesh.cells"],
    [CUBE, ["mesh={cells: [100, 100, 100], refine: 1}"], "mesh"],
    [CUBE, ["domain={ball: {radius: 1}}", "mesh={size: 0.008}"], "mesh.size"],
    [CUBE, ["domain={cylinder: {radius: 1, height: 1}}", "mesh={size: 0.008}"], "mesh.size"],
    [DISK, ["mesh={size: 0.002}"], "mesh"],
    [DISK, ["mesh.refine=9"], "mesh"],
    [BEAD, ["mesh.cells=[200, 200, 200]"], "mesh.cells"],
    [BEAD, ["mesh.maxSize=0.1"], "mesh.maxSize"],
    [BEAD, ["mesh={size: 0.04, growth: 0.3}"], "mesh.size"],
    [BEAD, ["particles={radius: 1, file: a.csv}", "mesh={size: 0.2, growth: 0.3}"], "particles"],
  ])("for its memory, before its mesh is made: %#", (text, overrides, key) => {
    const host = { memoryLimit: 2e9, readFile: () => Buffer.from("1,2,3\n".repeat(1e4)) };
    const { place, problem } = refusal(() => prepare(text, overrides, host));
    expect([place.split(" ").at(-1), problem]).toEqual([
      key,
      expect.stringMatching(/would need about .* 2 GB/),
    ]);
  });

  it("for the matrix of a pair potential, unless an FFT stands for it", () => {
    const overrides = ["mesh.cells=[5000]", "pairPotential=exp(-r^2)"];
    expect(prepare(RING, overrides, { memoryLimit: 3e8 }).totalSteps).toBe(20);
    expect(
      refusal(() => prepare(RING, [...overrides, "domain.periodic=[]"], { memoryLimit: 3e8 })).message,
    ).toMatch(/about 5\d0 MB/);
  });

  it.each([
    [RING, ["replicas=1e9"], /replicas: .*limit is 10,000,000/],
    [DISK, ["replicas=1e7", "time.steps=1e12"], /time.steps: there are 1.0e\+19 steps/],
    [RING, [`species={${range(201).map((k) => `s${k}: {}`)}}`], /201 species/],
    [RING, [`measure.integrals=[${range(1001).join(", ")}]`], /limit of 1000/],
    [
      RING,
      [
        "time.steps=1e4",
        "mesh.cells=[1000]",
        `measure.dynamicStructureFactor.lags=[${range(3000).join(", ")}]`,
      ],
      /1,500,000 pairs/,
    ],
    [DISK, ["mesh={size: 5e-4, growth: 1e-4}"], /more than 3e\+6 cells/],
    [DISK, ["mesh.size=1e-320"], /more than 3e\+6 cells/],
    [DISK, ["bodies.0.ball.radius=1e-20"], /bodies.0: it is smaller than 1e-9/],
    [DISK, ["measure.histogram.bins=1e9"], /40000 bins/],
  ])("for a count: %#", (text, overrides, message) => {
    expect(refusal(() => prepare(text, overrides)).message).toMatch(message);
  });
});

it("refuses too many particles before it reads them", () => {
  expect(refusal(() => readPositions("1,2\n".repeat(1.1e6))).message).toMatch(/limit is 1,000,000/);
  expect(refusal(() => readPositions("1e12\n\nC 1 2 3\n")).message).toMatch(/limit is 1,000,000/);
});

describe("mutated input is valid or refused", { timeout: 3_600_000 }, () => {
  const expectBoth = ({ accepted, refused }) => expect(Math.min(accepted, refused)).toBeGreaterThan(0);

  it("as an expression", () => {
    const samples = [
      "0 < x < 1 ? max(x, 2, y)^-2 : erf(1D-3 * pi) % 3",
      "!(x >= y || -x**2 != .5) && atan2(y, 1e3)",
    ];
    const words = [..."()?:,^−π", "constructor", "min(", "((((((((("];
    expectBoth(
      fuzz({ samples, words, rounds: 5000 }, (bytes) => {
        expect(parseExpression(String(bytes), ["x", "y"]).evaluate([0.5, 2])).toBeTypeOf("number");
      }),
    );
  });

  it("as a reaction", () => {
    const species = ["A", "B", "$(x)"];
    const options = {
      samples: ["A + B -> 2 $(x)", "0 → 3*A", "2A->B"],
      words: ["+", "->", "<=", "A", "\n"],
      rounds: 5000,
    };
    expectBoth(
      fuzz(options, (bytes) => {
        const { reactants, changes } = parseReaction(String(bytes), species);
        expect(reactants.length <= 2 && changes.length === 3 && changes.every(Number.isInteger)).toBe(true);
      }),
    );
    expect(parseSum("A + 2 $(x)", species)).toEqual([1, 0, 2]);
  });

  it("as a table of positions", () => {
    const samples = [
      'Title\nname;"x (nm)";y\n"a\nb";1,5;2\n\nc;-3;1D-3\n',
      "# x y z\n1 2 3\n4\t5\t6\n",
      "1.5,2\n3,4\n",
      "step,time,body,x,y\n0,0,0,9,9\n5,1,0,1.5,2\n",
      "1\n\nC 9 9 9\n2\nProperties=id:I:1:pos:R:3\n1 1 2 3\n2 4 5 6\n",
    ];
    expectBoth(
      fuzz({ samples, words: [...',;"\t\r\n#xy'], rounds: 5000 }, (bytes) => {
        const rows = readPositions(bytes);
        expect(
          rows.length > 0 && rows.every((row) => row.length === rows[0].length && row.every(Number.isFinite)),
        ).toBe(true);
      }),
    );
  });

  const words = [
    ..."[]{},:\t\n'\"“#",
    "&a ",
    "*a",
    "<<: ",
    "- ",
    "? ",
    "!!binary ",
    "!!set ",
    "null",
    "[]",
    "{}",
    "true",
    "constructor",
    "/*",
  ];

  it("as a case's text", () => {
    const samples = [
      `${RING}sweep: {time.step: &a [1, 2], kT: *a}\n`,
      JSON.stringify(new CaseSource(DISK).data, null, 1),
    ];
    expectBoth(fuzz({ samples, words, rounds: 1000 }, (bytes) => sweepOf(new CaseSource(bytes))));
  });

  it.each([
    [
      "diffusion",
      `${RING}species: {A: {}, B: {potential: x}}\nreactions: [{equation: A -> B, rate: 2}]\nmeasure: {structureFactor: {modes: [1]}}\n`,
    ],
    ["rigid", DISK],
    ["immersed", `${BEAD.replace("radius: 1", "radius: 3")}time: {step: 0.1, steps: 5}\n`],
  ])("as a whole %s case", (_, text) => {
    expectBoth(
      fuzz({ samples: [text], words, rounds: 80 }, (bytes) => prepare(bytes, [], { memoryLimit: 1.6e8 })),
    );
  });

  it("as a stored mobility table", () => {
    const { table } = prepare(DISK, ["mobility=tabulated", "table.tolerance=0.05"]);
    while (!table.data) table.advance();
    expectBoth(
      fuzz(
        { samples: [JSON.stringify(table.data)], words: ["null", "[]", "{}", '"a"'], rounds: 2000 },
        (bytes) => {
          let data = null;
          try {
            data = JSON.parse(String(bytes));
          } catch {
            // The reader passes null on for what is not JSON.
          }
          const mobility = new TabulatedMobility(expectTable(data, table.fingerprint));
          const velocity = new Float64Array(3);
          mobility.apply(Float64Array.of(1, 1, 1), velocity);
          expect(velocity.every(Number.isFinite)).toBe(true);
        },
      ),
    );
  });
});
