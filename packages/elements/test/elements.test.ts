import { range, relativeError, sum } from "test-support";
import { describe, expect, it } from "vitest";
import { facetRule, lagrange, quadratureRule, tabulate } from "../src/index.js";

const factorial = (n) => (n ? n * factorial(n - 1) : 1);
const powersUpTo = (dimension, degree) =>
  dimension
    ? range(degree + 1).flatMap((p) => powersUpTo(dimension - 1, degree - p).map((rest) => [p, ...rest]))
    : [[]];

describe("quadratureRule", () => {
  it.each([1, 2, 3].flatMap((dimension) => range(13).map((degree) => [dimension, degree])))(
    "in %iD is positive and exact to degree %i",
    (dimension, degree) => {
      const { points, weights } = quadratureRule(dimension, degree);
      expect(Math.min(...weights, ...points)).toBeGreaterThan(0);
      for (const powers of powersUpTo(dimension, degree)) {
        const integral = sum(
          weights.map((w, q) =>
            powers.reduce((value, p, axis) => value * points[q * dimension + axis] ** p, w),
          ),
        );
        const exact =
          powers.reduce((value, p) => value * factorial(p), 1) / factorial(sum(powers) + dimension);
        expect(relativeError(integral, exact)).toBeLessThan(1e-13);
      }
    },
  );

  it("puts a facet's points on that facet", () => {
    expect(sum(facetRule(3, 0, 0).points)).toBeCloseTo(1, 15);
    expect(
      facetRule(3, 2, 4)
        .points.filter((_, k) => k % 3 === 1)
        .every((y) => y === 0),
    ).toBe(true);
  });
});

describe("lagrange", () => {
  it("has the textbook quadratic basis", () => {
    const { values, gradients } = tabulate(lagrange(1, 2), [0.25]);
    expect([...values]).toEqual([0.375, -0.125, 0.75]);
    expect([...gradients]).toEqual([-2, 0, 2]);
  });

  it("lists vertices, then edges, then faces", () => {
    expect(
      lagrange(3, 3)
        .nodes.map(({ entity }) => entity.length)
        .join(""),
    ).toBe("1111" + "2".repeat(12) + "3333");
  });
});
