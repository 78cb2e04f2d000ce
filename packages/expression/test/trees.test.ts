import fc from "fast-check";
import { range } from "test-support";
import { describe, expect, it } from "vitest";
import { BINARY, UNARY } from "../src/functions.js";
import { constantOf, parseExpression } from "../src/index.js";

const SEEDED = { seed: 1, numRuns: 400 };
const OPERATORS = ["+", "-", "*", "/", "^", "%", "<", ">=", "==", "&&", "||"];
const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 4, depthSize: "medium" },
    fc.constantFrom("x", "y", "0", "2", "0.3"),
    fc.tuple(tie("text"), fc.constantFrom(...OPERATORS), tie("text")).map((parts) => `(${parts.join(" ")})`),
    fc.tuple(fc.constantFrom("-", "!", ...UNARY.keys()), tie("text")).map(([f, a]) => `${f}(${a})`),
    fc
      .tuple(fc.constantFrom(...BINARY.keys()), tie("text"), tie("text"))
      .map(([f, a, b]) => `${f}(${a}, ${b})`),
    fc.tuple(tie("text"), tie("text"), tie("text")).map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
  ),
}));

describe("over a block of points", () => {
  it("any expression has the values that it has point by point", () => {
    const x = Float64Array.from(range(600), (k) => 3 * Math.sin(k));
    fc.assert(
      fc.property(text, (source) => {
        const { evaluate, evaluateBlock } = parseExpression(source, ["x", "y"]);
        const out = new Float64Array(x.length);
        evaluateBlock([x, 0.7], out);
        expect(out.every((value, k) => Object.is(value, evaluate([x[k], 0.7])))).toBe(true);
      }),
      SEEDED,
    );
  });

  it("a variable of the wrong length is named", () => {
    const { evaluateBlock } = parseExpression("x + y", ["x", "y"]);
    expect(() => evaluateBlock([1, new Float64Array(2)], new Float64Array(3))).toThrow(
      /^y: expected a number or 3/,
    );
  });
});

describe("a derivative", () => {
  const calls = [
    ...[...UNARY.keys()].map((f) => `${f}(${f === "acosh" ? "1 + " : ""}x * y)`),
    ...[...BINARY.keys()].flatMap((f) => [`${f}(x^2 + 1, x * y)`, `${f}(x * y, x^2 + 1)`]),
    ...["x / (y + x)", "-x % (x * y)", "x < y ? x^3 : 1/x", "2^x", "(x > 0) * x - y"],
  ];
  it.each(calls)("of %s agrees with a difference", (source) => {
    const { evaluate, derivative } = parseExpression(source, ["x", "y"]);
    const at = (k) => evaluate([0.43 + k * 1e-4, 0.81]);
    expect(derivative("x").evaluate([0.43, 0.81])).toBeCloseTo(
      (at(-2) - 8 * at(-1) + 8 * at(1) - at(2)) / 12e-4,
      8,
    );
  });

  it("is exact, can be taken again, and drops what has gone", () => {
    const energy = parseExpression("r / 2 * phi^2 + phi^4 / 4 + t", ["phi", "t"], { r: -3 });
    const curvature = energy.derivative("phi").derivative("phi");
    expect([-2, 0, 5].map((phi) => curvature.evaluate([phi, 0]))).toEqual([9, -3, 72]);
    expect([...curvature.uses]).toEqual(["phi"]);
    expect(energy.derivative("t").uses.size).toBe(0);
    expect(() => energy.derivative("r")).toThrow(/no variable "r"/);
  });

  it("ignores a branch that is not taken", () => {
    expect(parseExpression("x > 0 ? sqrt(x) : 2 * x", ["x"]).derivative("x").evaluate([-1])).toBe(2);
  });

  it("of the longest sum needs no deep recursion", () => {
    const long = parseExpression(
      range(1200)
        .map(() => "x*x")
        .join("+"),
      ["x"],
    );
    expect(long.derivative("x").evaluate([2])).toBe(4800);
  });
});

describe("jumps", () => {
  it.each([
    ["12 < t < 18", [12, 18]],
    ["abs(t - 50) < 1e-9 ? 7 : 1", [50 - 1e-9, 50 + 1e-9]],
    ["exp(-(t - 30)^2 * 1e8) > exp(-1)", [30 - 1e-4, 30 + 1e-4]],
    ["t % 40", [40, 80]],
    ["floor(t / 45) + sign(t - 3)", [3, 45, 90]],
    ["sin(t / 10) > 0", [10 * Math.PI, 20 * Math.PI, 30 * Math.PI]],
    ["atan2(t - 7, -1)", [7]],
    ["t * t - 100 * t < -2475", [45, 55]],
    // These have corners, a pole, a touch or a single odd point, but no jump.
    ["abs(t - 5) + max(t, 9) + (t > 20) * (t - 20) + (t == 4)", []],
    ["t * t - 100 * t < -2500.001", []],
    ["t < 3 ? 1 : 1", []],
  ])("of %s are %j", (source, places) => {
    const found = parseExpression(source, ["t"]).jumps("t", [1, 100]);
    expect(found).toEqual(places.map((place) => expect.closeTo(place, 11)));
  });

  it("are found in any units, and along one variable of several", () => {
    const { jumps } = parseExpression("x^2 + y^2 < 25e-18", ["x", "y"]);
    expect(jumps("x", [-1e-8, 1e-8], [0, 3e-9]).map((x) => x * 1e9)).toEqual([
      expect.closeTo(-4, 12),
      expect.closeTo(4, 12),
    ]);
    expect(() => jumps("x", [0, 1])).toThrow(/^values/);
  });

  it.each(["sin(1e6 * t) > 0", "floor(1e7 * t)", "t % 2^-20 < 2^-21"])(
    "of %s are too many to list",
    (source) => {
      expect(() => parseExpression(source, ["t"]).jumps("t", [0, 1])).toThrow(/switches more than/);
    },
  );

  it("are never ruled out of a box in which a comparison changes", () => {
    const ends = fc.tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: 1, max: 30 }));
    fc.assert(
      fc.property(text, ends, ends, (source, ...both) => {
        const box = both.map(([low, width]) => [low / 10, (low + width) / 10]);
        const [value, test] = [source, `${source} < 0.4567`].map((each) => parseExpression(each, ["x", "y"]));
        const points = range(49).map((k) =>
          box.map(([low, high], a) => low + ((high - low) * (0.5 + (a ? k % 7 : Math.floor(k / 7)))) / 7.1),
        );
        fc.pre(points.every((point) => Number.isFinite(value.evaluate(point))));
        if (new Set(points.map(test.evaluate)).size > 1) expect(test.mayJump(box)).toBe(true);
      }),
      { ...SEEDED, numRuns: 3000 },
    );
    const { mayJump } = parseExpression("hypot(x, y) < 1", ["x", "y"]);
    expect([mayJump([[-0.5, 0.5], 0.2]), mayJump([[0.5, 1], 0.2])]).toEqual([false, true]);
  });
});

describe("parameters", () => {
  it("are numbers, and no variables", () => {
    const { evaluate, uses } = parseExpression("k * x^n", ["x"], { k: 3, n: 2 });
    expect([evaluate([4]), [...uses]]).toEqual([48, ["x"]]);
    expect([constantOf("2 * k", { k: 3 }), constantOf("2 * k"), constantOf("toString")]).toEqual([
      6,
      undefined,
      undefined,
    ]);
  });

  it("cannot hide a variable", () => {
    expect(() => parseExpression("1 / r", ["r"], { r: 2 })).toThrow(/"r" is both a parameter and a variable/);
  });
});
