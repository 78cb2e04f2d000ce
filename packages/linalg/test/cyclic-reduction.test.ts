import fc from "fast-check";
import { columnOf, randomVector, range, relativeError, uniforms } from "test-support";
import { expect, it } from "vitest";
import { blockMatrix, linearCombination, multiplyVector, symmetricSolver } from "../src/index.js";
import { grid, laplacian } from "./matrices.js";

function residual(matrix, solver, columns) {
  const rhs = randomVector(matrix.rows * columns, 3);
  const x = rhs.slice();
  solver.solve(x, x);
  const images = range(columns).map((c) => multiplyVector(matrix, columnOf(x, columns, c)));
  return relativeError(
    images,
    range(columns).map((c) => columnOf(rhs, columns, c)),
  );
}

/** Each node is joined to the next `reach`, with random weights, round a ring or along a line that has gaps. */
function band(n, reach, closed, seed) {
  const next = uniforms(seed);
  const edges = range(n).flatMap((i) => range(reach).map((k) => [i, i + k + 1, next()]));
  return laplacian(
    n,
    closed ? edges.map(([i, j, w]) => [i, j % n, w]) : edges.filter(([, j, w]) => j < n && w > 0.1),
    0.1,
  );
}

it("solves any line or ring, for any number of columns", () => {
  const sizes = [
    fc.integer({ min: 1, max: 300 }),
    fc.integer({ min: 1, max: 2 }),
    fc.boolean(),
    fc.integer({ min: 1, max: 15 }),
  ];
  fc.assert(
    fc.property(...sizes, (n, reach, closed, columns) => {
      const matrix = band(n, reach, closed, n);
      const solver = symmetricSolver(matrix);
      expect(solver.name).toMatch(/cyclic reduction/);
      expect(residual(matrix, solver, columns)).toBeLessThan(1e-13);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it("solves a quasi-definite pair of fields on a ring", () => {
  const [a, b] = [1, 2].map((seed) => band(50, 1, true, seed));
  const matrix = blockMatrix([
    [a, b],
    [b, linearCombination([-1, a])],
  ]);
  const solver = symmetricSolver(matrix);
  expect(solver.name).toMatch(/cyclic reduction/);
  expect(residual(matrix, solver, 4)).toBeLessThan(1e-12);
});

it("leaves a wide mesh, and a singular matrix, to the supernodal factor", () => {
  for (const matrix of [grid([14, 60], 0.1), grid([60, 60], 0.1)]) {
    const solver = symmetricSolver(matrix);
    expect(solver.name).toMatch(/supernodal/);
    expect(residual(matrix, solver, 1)).toBeLessThan(1e-13);
  }
  expect(() => symmetricSolver(grid([20], 0))).toThrow(/singular/);
});
