import { ComputationError } from "@fluctfem/core";
import fc from "fast-check";
import { columnOf, dot, randomVector, range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import {
  Ldlt,
  analyseLdlt,
  bicgstab,
  blockMatrix,
  conjugateGradients,
  linearCombination,
  minres,
  multigrid,
  multiplySparse,
  multiplyVector,
  sparseFromEntries,
  sparseOperator,
  symmetricSolver,
  transpose,
} from "../src/index.js";
import { minimumDegreeOrder } from "../src/ordering/minimum-degree.js";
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

  it("dissects any graph, and a 3D grid for less work than minimum degree or planes", () => {
    for (const [n, edges] of [
      [1, 0],
      [400, 0],
      [700, 500],
      [500, 1500],
      [90, 20000],
    ]) {
      const matrix = randomGraph(n, edges, 5);
      expect(
        worstResidual(matrix, new Ldlt(matrix, analyseLdlt(matrix, { order: "dissection" })), 2),
      ).toBeLessThan(1e-11);
    }
    const cube = grid([24, 24, 24], 1);
    // George's order: cut the longest side by a plane, and put the plane last.
    const byPlanes = (box) => {
      const axis = [0, 1, 2].reduce((a, b) => (box[b].length > box[a].length ? b : a));
      const [line, half] = [box[axis], box[axis].length >> 1];
      if (box.some((side) => side.length === 0)) return [];
      if (line.length === 1) return [box[0][0] + 24 * (box[1][0] + 24 * box[2][0])];
      return [line.slice(0, half), line.slice(half + 1), [line[half]]].flatMap((part) =>
        byPlanes(box.with(axis, part)),
      );
    };
    const { operations } = analyseLdlt(cube, { order: "dissection" });
    for (const order of [
      minimumDegreeOrder(cube, Infinity),
      Int32Array.from(byPlanes([24, 24, 24].map(range))),
    ])
      expect(operations).toBeLessThan(analyseLdlt(cube, { order }).operations);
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

describe("multigrid", () => {
  it.each([
    [
      [30, 30],
      [240, 240],
    ],
    [
      [10, 10, 10],
      [36, 36, 36],
    ],
  ])("keeps conjugate gradients level from a grid of %j to one of %j", (...shapes) => {
    const counts = shapes.map((shape) => {
      const matrix = grid(shape, 1 / shape[0] ** 2);
      const solver = conjugateGradients(matrix, { preconditioner: multigrid(matrix), tolerance: 1e-8 });
      expect(worstResidual(matrix, solver, 1)).toBeLessThan(1e-6);
      return solver.iterations;
    });
    expect(counts[1]).toBeLessThanOrEqual(counts[0] + 3);
    expect(counts[1]).toBeLessThan(20);
  });

  it("is symmetric and positive, alike for every column, and shows its Galerkin levels", () => {
    const matrix = grid([70, 60], 1e-3);
    const { apply, levels, size } = multigrid(matrix);
    const [block, image] = [randomVector(49 * size), new Float64Array(49 * size)];
    apply(block, image);
    for (const columns of [1, 2, 3, 4, 6, 8]) {
      const part = block.filter((_, k) => k % 49 >= 49 - columns);
      apply(part, part);
      expect(relativeError(columnOf(part, columns, 0), columnOf(image, 49, 49 - columns))).toBeLessThan(
        1e-12,
      );
    }
    const form = (i, j) => dot(columnOf(block, 49, i), columnOf(image, 49, j));
    expect(Math.abs(form(0, 40) - form(40, 0))).toBeLessThan(1e-12 * form(0, 0));
    expect(levels.length).toBeGreaterThan(2);
    levels.slice(1).forEach((level, k) => {
      const { matrix: fine, prolongation } = levels[k];
      expect(
        relativeError(
          multiplySparse(multiplySparse(transpose(prolongation), fine), prolongation).values,
          level.matrix.values,
        ),
      ).toBeLessThan(1e-13);
    });
  });

  it("takes any positive definite matrix, and refuses a negative diagonal", () => {
    for (const matrix of [
      randomGraph(2000, 3000, 2),
      randomGraph(900, 0, 2),
      grid([40, 40], 50),
      grid([3], 1),
    ])
      expect(
        worstResidual(matrix, conjugateGradients(matrix, { preconditioner: multigrid(matrix) }), 2),
      ).toBeLessThan(1e-8);
    expect(() => multigrid(grid([30, 30], -5))).toThrow(ComputationError);
  });
});

describe("symmetricSolver", () => {
  it("iterates on an easy 3D matrix, factors a hard 2D one, and can be overridden", () => {
    const [easy, hard] = [grid([22, 22, 22], 20), grid([90, 90], 1e-4)];
    expect(symmetricSolver(easy).name).toBe("conjugate gradients");
    expect(symmetricSolver(hard).name).toBe("supernodal LDLᵀ");
    expect(symmetricSolver(easy, { method: "direct" }).name).toBe("supernodal LDLᵀ");
    const iterative = symmetricSolver(hard, { method: "iterative" });
    expect(worstResidual(hard, iterative, 1)).toBeLessThan(1e-8);
    expect(iterative.iterations).toBeLessThan(25);
  });
});
