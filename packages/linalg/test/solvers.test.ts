import { ComputationError } from "@fluctfem/core";
import fc from "fast-check";
import { columnOf, randomVector, range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import {
  Ldlt,
  analyseLdlt,
  bicgstab,
  blockMatrix,
  conjugateGradients,
  linearCombination,
  minres,
  multiplyVector,
  sparseFromEntries,
  sparseOperator,
  symmetricSolver,
} from "../src/index.js";
import { grid, randomGraph } from "./matrices.js";

function worstResidual(matrix, solver, columns) {
  const rhs = randomVector(matrix.rows * columns, 3);
  const x = new Float64Array(rhs.length);
  solver.solve(rhs, x);
  return Math.max(
    ...range(columns).map((c) =>
      relativeError(multiplyVector(matrix, columnOf(x, columns, c)), columnOf(rhs, columns, c)),
    ),
  );
}

const saddle = (a, b) =>
  blockMatrix([
    [a, b],
    [b, linearCombination([-0.3, a])],
  ]);

describe("Ldlt", () => {
  it("solves any positive definite pattern, for any number of columns", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 150 }),
        fc.nat(900),
        fc.integer({ min: 1, max: 19 }),
        fc.nat(1e6),
        (n, edges, columns, seed) => {
          const matrix = randomGraph(n, edges, seed);
          expect(worstResidual(matrix, new Ldlt(matrix), columns)).toBeLessThan(1e-11);
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });

  it.each([1, 2, 15])("solves a 3D grid, whose supernodes are wide, with %i columns", (columns) => {
    const matrix = grid([17, 16, 15], 0.01);
    expect(worstResidual(matrix, new Ldlt(matrix), columns)).toBeLessThan(1e-11);
  });

  it("solves a quasi-definite matrix", () => {
    const matrix = saddle(grid([12, 11], 0.5), grid([12, 11], 2));
    expect(worstResidual(matrix, new Ldlt(matrix), 3)).toBeLessThan(1e-11);
  });

  it("orders a 2D grid for far less fill than its band", () => {
    const matrix = grid([120, 120], 1);
    const banded = analyseLdlt(matrix, { order: Int32Array.from(range(matrix.rows)) });
    expect(banded.entries).toBeGreaterThan(119 * 120 * 120);
    expect(analyseLdlt(matrix).entries).toBeLessThan(banded.entries / 4);
  });

  it("reuses an analysis for new values, and refuses another pattern", () => {
    const [first, second] = [grid([9, 9], 1), grid([9, 9], 0.01)];
    const factor = new Ldlt(first, analyseLdlt(second));
    factor.refactor(second);
    expect(worstResidual(second, factor, 1)).toBeLessThan(1e-12);
    expect(() => factor.refactor(grid([27, 3], 1))).toThrow(/analysed pattern/);
  });

  it("does not depend on units", () => {
    const matrix = linearCombination([1e-60, grid([9, 9], 1)]);
    expect(worstResidual(matrix, new Ldlt(matrix), 1)).toBeLessThan(1e-13);
  });

  it("refuses singular and unsymmetric matrices", () => {
    expect(() => new Ldlt(grid([6, 5], 0))).toThrow(/singular/);
    expect(
      () =>
        new Ldlt(
          sparseFromEntries(2, 2, [
            [0, 0, 1],
            [1, 1, 1],
            [1, 0, 0.5],
          ]),
        ),
    ).toThrow(/symmetric.*\(1, 0\)/);
  });
});

describe("Krylov methods", () => {
  const definite = grid([21, 17], 0.05);
  const skewed = { ...definite, values: definite.values.map((x, k) => (x < 0 && k % 3 === 0 ? 0.6 * x : x)) };

  it.each([
    ["conjugateGradients", conjugateGradients, definite],
    ["minres", minres, saddle(definite, grid([21, 17], 1))],
    ["bicgstab", bicgstab, skewed],
  ])("%s solves a matrix or an operator, column by column", (_, method, matrix) => {
    for (const columns of [1, 2, 5]) {
      expect(worstResidual(matrix, method(matrix, { tolerance: 1e-12 }), columns)).toBeLessThan(1e-10);
      expect(
        worstResidual(matrix, method(sparseOperator(matrix), { tolerance: 1e-12 }), columns),
      ).toBeLessThan(1e-10);
    }
    const halfEmpty = randomVector(2 * matrix.rows).map((x, i) => x * (i % 2));
    method(matrix).solve(halfEmpty, halfEmpty);
    expect(columnOf(halfEmpty, 2, 0).every((x) => x === 0)).toBe(true);
    expect(halfEmpty.every(Number.isFinite)).toBe(true);
    expect(() => worstResidual(matrix, method(matrix, { maxIterations: 3 }), 1)).toThrow(/did not converge/);
  });

  it("takes one iteration with an exact preconditioner", () => {
    const factor = new Ldlt(definite);
    const solver = conjugateGradients(definite, {
      preconditioner: { size: factor.size, apply: (x, y) => factor.solve(x, y) },
    });
    expect(worstResidual(definite, solver, 2)).toBeLessThan(1e-12);
    expect(solver.iterations).toBe(1);
  });

  it("reports an indefinite matrix to conjugate gradients", () => {
    const matrix = grid([8, 8], -1.5);
    expect(() => worstResidual(matrix, conjugateGradients(matrix), 1)).toThrow(ComputationError);
  });
});

describe("symmetricSolver", () => {
  it("iterates on an easy 3D matrix, factors a hard 2D one, and can be overridden", () => {
    const [easy, hard] = [grid([22, 22, 22], 20), grid([90, 90], 1e-4)];
    expect(symmetricSolver(easy).name).toBe("conjugate gradients");
    expect(symmetricSolver(hard).name).toBe("supernodal LDLᵀ");
    expect(symmetricSolver(easy, { method: "direct" }).name).toBe("supernodal LDLᵀ");
    expect(worstResidual(hard, symmetricSolver(hard, { method: "iterative" }), 1)).toBeLessThan(1e-8);
  });
});
