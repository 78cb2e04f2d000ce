import { ComputationError } from "@fluctfem/core";
import {
  columnOf,
  dot,
  identity,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  transposed,
} from "test-support";
import { expect, it } from "vitest";
import { choleskyDense, innerProducts, invertDense } from "../src/index.js";

const dense = (rows) => ({
  rows: rows.length,
  columns: rows[0].length,
  values: Float64Array.from(rows.flat()),
});
const random = rowsOf({ rows: 7, columns: 7, values: randomVector(49) });

it("takes the inner products of two blocks, over several chunks", () => {
  const [x, y, out] = [randomVector(3 * 9001, 1), randomVector(7 * 9001, 2), new Float64Array(21).fill(5)];
  innerProducts(x, y, 9001, out);
  const expected = range(3).map((i) => range(7).map((j) => dot(columnOf(x, 3, i), columnOf(y, 7, j))));
  expect(relativeError(out, expected)).toBeLessThan(1e-13);
});

it("finds a lower Cholesky factor, and refuses an indefinite matrix", () => {
  const matrix = product(random, transposed(random));
  const factor = rowsOf(choleskyDense(dense(matrix)));
  expect(relativeError(product(factor, transposed(factor)), matrix)).toBeLessThan(1e-14);
  expect(factor.every((row, i) => row.slice(i + 1).every((x) => x === 0))).toBe(true);
  expect(() => choleskyDense(dense(identity(2).toReversed()))).toThrow(ComputationError);
});

it("inverts a matrix that needs pivoting, in mixed units, and refuses a singular one", () => {
  const hollow = random.map((row, i) => row.with(i, 0));
  const rescale = (a, power) =>
    a.map((row, i) => row.map((x, j) => x * 1e-8 ** (power * ((i % 2) + (j % 2)))));
  const inverse = rescale(rowsOf(invertDense(dense(rescale(hollow, 1)))), 1);
  expect(relativeError(product(inverse, hollow), identity(7))).toBeLessThan(1e-11);
  expect(() =>
    invertDense(
      dense(
        random.with(
          3,
          random[1].map((x) => x / 3),
        ),
      ),
    ),
  ).toThrow(/singular/);
});
