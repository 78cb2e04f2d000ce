import fc from "fast-check";
import { expect, it } from "vitest";
import { parseExpression } from "../src/index.js";

const at = (text, x = 3, y = 2) => parseExpression(text, ["x", "y"]).evaluate([x, y]);

it.each([
  ["-x^2", -9],
  ["2^3^2", 512],
  ["2**-y", 0.25],
  ["x - y - 1", 0],
  ["12 / x / y", 2],
  ["1 + x * y^2", 13],
  ["−x", -3],
  [".5e1 + 1d2", 105],
  ["1 < y < x", 1],
  ["1 < x < y", 0],
  ["x > 1 && y > 5 || !0", 1],
  ["x == 3 ? y : 7", 2],
  ["-1 % x + mod(-1, x)", 4],
  ["max(1, x, y) + hypot(x, 4)", 8],
  ["cos(pi) + ln(exp(y))", 1],
  ["erf(1)", 0.8427007929497149],
  ["erf(-7)", -1],
])("%s is %d", (text, value) => expect(at(text)).toBeCloseTo(value, 13));

it("knows which variables it uses", () => {
  expect([...parseExpression("pi * t", ["x", "t"]).uses]).toEqual(["t"]);
});

it.each([
  ["2 x", /character 3.*product with \*/],
  ["1,5", /decimals with a point/],
  ["(x + 1", /expected "\)" at the end/],
  ["x = 1", /Compare with ==/],
  ["z", /unknown name "z".*x, y, pi/],
  ["sqr(x)", /Did you mean sqrt/],
  ["sin(x, y)", /2 arguments.*takes one/],
  ["", /expected a value/],
  ["constructor", /unknown name/],
  ["toString(1)", /unknown function/],
  ["x.y", /unexpected "\."/],
  ["(".repeat(101) + "1" + ")".repeat(101), /100 levels/],
  ["1+".repeat(2500) + "1", /5000 characters/],
])("refuses bad expression %#", (text, message) =>
  expect(() => at(text)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  ),
);

it("gives a number or a refusal for any string of tokens", () => {
  const token = fc.constantFrom(..."x y 1 .5 ( ) + - * / ^ < = ! ? : , && sin max pi $".split(" "));
  fc.assert(
    fc.property(fc.array(token, { maxLength: 8 }), (tokens) => {
      try {
        return typeof at(tokens.join(" ")) === "number";
      } catch (error) {
        return error.name === "InputError";
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
