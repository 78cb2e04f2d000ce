import fc from "fast-check";
import {
  columnOf,
  identity,
  matrixOf,
  plus,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  scaled,
  sum,
  transposed,
} from "test-support";
import { describe, expect, it } from "vitest";
import {
  Fft,
  chebyshevOperators,
  chebyshevSeries,
  connectedComponents,
  denseOperator,
  extremeEigenvalue,
  gram,
  linearCombination,
  matrixFunction,
  multiplySparse,
  sparseFromEntries,
  sparseOperator,
  symmetricEigen,
  toDense,
  transpose,
} from "../src/index.js";
import { grid, laplacian, randomGraph } from "./matrices.js";

const dense = (rows, columns, seed) => ({ rows, columns, values: randomVector(rows * columns, seed) });

describe("products", () => {
  const wide = sparseFromEntries(
    7,
    12,
    range(40).map((k) => [(k * 5) % 7, (k * k) % 12, k - 9]),
  );

  it.each(range(16).map((k) => k + 1))("applies a sparse matrix to %i columns", (columns) => {
    const x = dense(12, columns, 2);
    const y = new Float64Array(7 * columns);
    sparseOperator(wide, { factor: 2 }).apply(x.values, y);
    expect(relativeError(y, scaled(2, product(rowsOf(wide), rowsOf(x))))).toBeLessThan(1e-14);
  });

  it("sends a constant to exactly zero when the rows sum to zero", () => {
    const matrix = laplacian(
      30,
      range(90).map((k) => [k % 30, (k * 7 + 1) % 30, 1 / (k + 3)]),
      0,
    );
    const operator = sparseOperator(matrix, { zeroRowSums: true });
    const y = new Float64Array(30 * 15);
    operator.apply(
      y.map(() => 1e9 / 7),
      y,
    );
    expect(y.every((x) => x === 0)).toBe(true);
    expect(relativeError(matrixOf(operator.apply, 30), rowsOf(matrix))).toBeLessThan(1e-15);
  });

  it("adds, transposes and multiplies sparse matrices", () => {
    const [a, b] = [randomGraph(12, 20, 1), randomGraph(12, 9, 2)];
    expect(
      relativeError(
        rowsOf(linearCombination([2, a], [-1, b])),
        plus(scaled(2, rowsOf(a)), scaled(-1, rowsOf(b))),
      ),
    ).toBe(0);
    expect(rowsOf(transpose(wide))).toEqual(transposed(rowsOf(wide)));
    expect(relativeError(rowsOf(multiplySparse(wide, a)), product(rowsOf(wide), rowsOf(a)))).toBeLessThan(
      1e-15,
    );
  });

  it("multiplies dense matrices of any shape", () => {
    const size = fc.oneof(fc.integer({ min: 1, max: 14 }), fc.integer({ min: 190, max: 270 }));
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 14 }), size, size, (m, k, n) => {
        const [a, b] = [dense(m, k, 1), dense(k, n, 2)];
        const [c, g] = [new Float64Array(m * n), new Float64Array(m * m)];
        denseOperator(a).apply(b.values, c);
        gram(a, g);
        expect(relativeError(c, product(rowsOf(a), rowsOf(b)))).toBeLessThan(1e-13);
        expect(relativeError(g, product(rowsOf(a), transposed(rowsOf(a))))).toBeLessThan(1e-13);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it("names the expected and the actual length", () => {
    expect(() => sparseOperator(wide).apply(new Float64Array(13), new Float64Array(7))).toThrow(/12.*13/);
    expect(() => sparseFromEntries(2, 2, [[0, 2, 1]])).toThrow(/column 2/);
  });

  it("labels connected pieces", () => {
    const { count, labels } = connectedComponents(
      laplacian(
        5,
        [
          [0, 3],
          [1, 4],
        ],
        1,
      ),
    );
    expect([count, ...labels]).toEqual([3, 0, 1, 2, 0, 1]);
  });
});

describe("eigenvalues", () => {
  it.each([1, 2, 7, 300])("finds the spectrum of a path of %i nodes", (n) => {
    const { values } = symmetricEigen(toDense(grid([n], 1)));
    expect(
      relativeError(
        values,
        range(n).map((k) => 3 - 2 * Math.cos((Math.PI * k) / n)),
      ),
    ).toBeLessThan(1e-13);
  });

  it("gives orthonormal vectors and a root, with repeated eigenvalues and at any scale", () => {
    const matrix = linearCombination([1e-200, grid([5, 5, 2], 0.5)]);
    const eigen = symmetricEigen(toDense(matrix));
    const root = rowsOf(matrixFunction(eigen, Math.sqrt));
    expect(
      relativeError(product(rowsOf(eigen.vectors), transposed(rowsOf(eigen.vectors))), identity(50)),
    ).toBeLessThan(1e-13);
    expect(relativeError(product(root, root), rowsOf(matrix))).toBeLessThan(1e-13);
  });

  it("finds both ends of a generalised spectrum", () => {
    const n = 80;
    const [stiffness, mass] = [grid([n], 0), grid([n], 5)].map((matrix) => sparseOperator(matrix));
    const diagonal = new Float64Array(n).fill(2);
    const exact = (k) => 1 / (1 + 5 / (2 - 2 * Math.cos((Math.PI * k) / n)));
    const start = randomVector(n);
    const deflate = (x) => x.set(x.map((value) => value - sum(x) / n));
    expect(
      extremeEigenvalue(stiffness, mass, { end: "largest", start, diagonal }) / exact(n - 1),
    ).toBeCloseTo(1, 4);
    expect(
      extremeEigenvalue(stiffness, mass, { end: "smallest", start, diagonal, deflate }) / exact(1),
    ).toBeCloseTo(1, 4);
  });

  it("applies a square root as a Chebyshev polynomial", () => {
    const matrix = grid([6, 5], 1);
    const { coefficients } = chebyshevSeries(Math.sqrt, [1, 9], 1e-14);
    const root = chebyshevOperators(matrix, [1, 9]).operator(coefficients);
    const x = dense(30, 11, 1);
    const [once, twice] = [new Float64Array(330), new Float64Array(330)];
    root.apply(x.values, once);
    root.apply(once, twice);
    expect(relativeError(twice, product(rowsOf(matrix), rowsOf(x)))).toBeLessThan(1e-13);
  });
});

describe("Fft", () => {
  const digits = (index, shape) =>
    shape.map(
      (length, axis) => Math.floor(index / shape.slice(axis + 1).reduce((a, b) => a * b, 1)) % length,
    );

  it.each([...range(33).map((n) => [[n + 1]]), [[100]], [[97]], [[4, 6]], [[7, 5]], [[3, 11, 2]]])(
    "matches the defining sum for shape %j",
    (shape) => {
      const fft = new Fft(shape);
      for (const columns of [1, 3]) {
        const [re, im] = [randomVector(fft.size * columns, 1), randomVector(fft.size * columns, 2)];
        const [x, y] = [columnOf(re, columns, columns - 1), columnOf(im, columns, columns - 1)];
        const angle = (j, k) =>
          -2 * Math.PI * sum(digits(j, shape).map((d, axis) => (d * digits(k, shape)[axis]) / shape[axis]));
        const all = range(fft.size);
        const expected = [
          all.map((k) => sum(all.map((j) => x[j] * Math.cos(angle(j, k)) - y[j] * Math.sin(angle(j, k))))),
          all.map((k) => sum(all.map((j) => x[j] * Math.sin(angle(j, k)) + y[j] * Math.cos(angle(j, k))))),
        ];
        fft.forward(re, im);
        expect(
          relativeError(
            [re, im].map((part) => columnOf(part, columns, columns - 1)),
            expected,
          ),
        ).toBeLessThan(1e-12);
        fft.inverse(re, im);
        expect(relativeError(re, randomVector(re.length, 1))).toBeLessThan(1e-13);
      }
    },
  );
});
