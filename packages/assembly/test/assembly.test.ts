import { lagrange } from "@fluctfem/elements";
import { Ldlt, diagonal, linearCombination, multiplyVector, symmetricEigen, toDense } from "@fluctfem/linalg";
import { Mesh, ballMesh, boxMesh, cylinderMesh, makePeriodic, meshVolume } from "@fluctfem/mesh";
import { columnOf, orders, randomVector, range, relativeError, rowsOf, sum } from "test-support";
import { describe, expect, it } from "vitest";
import {
  Constraints,
  FunctionSpace,
  GradientOperator,
  assembleMatrix,
  assembleVector,
  dot,
  evaluateAt,
  fixBoundary,
  integrate,
  loadVector,
  massMatrix,
  stiffnessMatrix,
  valuesAtNodes,
} from "../src/index.js";
import { loadAssembler, scaledMassBounds } from "../src/internal.js";

const unitBox = (...cells) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => 1), cells });
const spaceOn = (mesh, order) => new FunctionSpace(mesh, lagrange(mesh.dimension, order));
const everyElement = [1, 2, 3].flatMap((dimension) => [1, 2, 3].map((order) => [dimension, order]));

function solve(matrix, load, constraints) {
  const free = constraints.reduceLoad(matrix, load);
  new Ldlt(constraints.reduceMatrix(matrix)).solve(free, free);
  return constraints.expand(free);
}

const distance = (space, field, exact) =>
  Math.sqrt(integrate(space, (at) => (at.field(field).value - exact(at.x)) ** 2));

describe("FunctionSpace", () => {
  it.each(everyElement)(
    "in %iD at order %i, merges periodic nodes through edges and corners",
    (dimension, order) => {
      for (const cells of [
        [1, 2, 3],
        [2, 2, 2],
      ].map((all) => all.slice(0, dimension))) {
        const space = spaceOn(makePeriodic(unitBox(...cells), ["x", "y", "z"].slice(0, dimension)), order);
        expect(space.nodeCount).toBe(cells.reduce((count, n) => count * (order * n + 1), 1));
        expect(space.size).toBe(cells.reduce((count, n) => count * order * n, 1));
        const shifts = space.nodePositions.map(
          (x, k) =>
            x - space.positions[space.nodeUnknowns[Math.floor(k / dimension)] * dimension + (k % dimension)],
        );
        expect(shifts.every((shift) => Math.abs(shift - Math.round(shift)) < 1e-14)).toBe(true);
      }
    },
  );

  it("numbers the vertices first", () => {
    const mesh = ballMesh({ centre: [0, 0], radius: 1, size: 0.5 });
    expect(spaceOn(mesh, 3).nodePositions.subarray(0, mesh.vertices.length)).toEqual(mesh.vertices);
  });

  it.each(everyElement)(
    "in %iD at order %i, evaluates its polynomials exactly anywhere",
    (dimension, order) => {
      const space = spaceOn(unitBox(...[3, 2, 2].slice(0, dimension)), order);
      const f = (x) => (1 + dot(x, [1, -2, 3])) ** order;
      const points = range(20).map((k) => randomVector(dimension, k).map(Math.abs));
      const field = space.interpolate(f);
      expect(relativeError(evaluateAt(space, field, points), points.map(f))).toBeLessThan(1e-13);
      const cubic = spaceOn(space.mesh, 3);
      expect(relativeError(valuesAtNodes(space, field, cubic), cubic.interpolate(f))).toBeLessThan(1e-13);
      expect(() => evaluateAt(space, field, [points[0].map(() => 2)])).toThrow(/points\[0\].*outside/);
    },
  );
});

describe("forms", () => {
  it.each(everyElement)(
    "in %iD at order %i, converge on −∇·(D∇u) = f with a value and a flux",
    (dimension, order) => {
      const wave = [1.3, 0.9, -0.7].slice(0, dimension);
      const exact = (x) => Math.sin(dot(x, wave) + 1);
      const slope = (x, axis) => wave[axis] * Math.cos(dot(x, wave) + 1);
      const diffusivity = (x) => Math.exp(x[0]);
      const errors = (dimension === 3 ? [3, 6] : [8, 16]).map((n) => {
        const space = spaceOn(unitBox(...wave.map(() => n)), order);
        const load = loadVector(space, (x) => diffusivity(x) * (dot(wave, wave) * exact(x) - slope(x, 0)));
        loadAssembler(space, { boundary: "xmax" })((x) => diffusivity(x) * slope(x, 0), load);
        const walls = space.mesh.boundaries.filter(({ name }) => name !== "xmax");
        const fixed = new Constraints(
          space.size,
          walls.flatMap(({ name }) => fixBoundary(space, name, exact)),
        );
        return distance(space, solve(stiffnessMatrix(space, diffusivity), load, fixed), exact);
      });
      expect(Math.abs(orders(errors)[0] - (order + 1))).toBeLessThan(0.2);
    },
  );

  it("keep third order on a disk's curved wall, with a Robin condition", () => {
    const exact = (x) => Math.exp(x[0]) * Math.cos(x[1]);
    const errors = [8, 16].map((n) => {
      const space = spaceOn(ballMesh({ centre: [0, 0], radius: 1, size: 1.13 / n }), 2);
      const robin = assembleMatrix(space, (u, v) => u.value * v.value, { boundary: "wall" });
      const load = assembleVector(
        space,
        (v, { x, normal }) =>
          v.value * (exact(x) + Math.exp(x[0]) * dot(normal, [Math.cos(x[1]), -Math.sin(x[1])])),
        { boundary: "wall" },
      );
      return distance(
        space,
        solve(
          linearCombination([1, stiffnessMatrix(space)], [1, robin]),
          load,
          new Constraints(space.size, []),
        ),
        exact,
      );
    });
    expect(orders(errors)[0]).toBeCloseTo(3, 0.5);
  });

  it("agree with the built-in matrices", () => {
    const space = spaceOn(unitBox(2, 1, 2), 2);
    expect(
      relativeError(
        assembleMatrix(space, (u, v) => 3 * dot(u.gradient, v.gradient)).values,
        stiffnessMatrix(space, 3).values,
      ),
    ).toBeLessThan(1e-13);
    const curved = spaceOn(cylinderMesh({ centre: [0, 0, 0], radius: 1, height: 1, size: 1 }), 2);
    expect(
      relativeError(assembleMatrix(curved, (u, v) => u.value * v.value).values, massMatrix(curved).values),
    ).toBeLessThan(1e-13);
    expect(sum(massMatrix(curved).values)).toBeCloseTo(meshVolume(curved.mesh), 12);
  });

  it("put test functions in rows, across spaces and within a region", () => {
    const mesh = new Mesh({ ...unitBox(4), regions: [{ name: "left", tag: 1, cells: Int32Array.of(0, 1) }] });
    const [trial, test] = [spaceOn(mesh, 3), spaceOn(mesh, 1)];
    const matrix = assembleMatrix(trial, (u, v) => u.gradient[0] * v.value, { test, region: "left" });
    // ∫ (x³)′ x over [0, 1/2]
    expect(
      dot(
        test.interpolate(([x]) => x),
        multiplyVector(
          matrix,
          trial.interpolate(([x]) => x ** 3),
        ),
      ),
    ).toBeCloseTo(3 / 64, 14);
  });
});

describe("Constraints", () => {
  it("resolves chains of affine constraints, and refuses a cycle", () => {
    const constraints = new Constraints(4, [
      {
        unknown: 0,
        value: 1,
        terms: [
          [1, 2],
          [3, 1],
        ],
      },
      { unknown: 1, value: 5, terms: [[2, -1]] },
    ]);
    expect([...constraints.expand(Float64Array.of(3, 100))]).toEqual([105, 2, 3, 100]);
    expect(
      () =>
        new Constraints(2, [
          { unknown: 0, terms: [[1, 1]] },
          { unknown: 1, terms: [[0, 1]] },
        ]),
    ).toThrow(/in terms of itself/);
  });
});

describe("GradientOperator", () => {
  it.each([1, 2, 3])("applies the dissipation with a density as its mobility, in %iD", (dimension) => {
    const space = spaceOn(unitBox(...[3, 2, 2].slice(0, dimension)), 2);
    const [x, density, out] = [
      randomVector(3 * space.size, 1),
      randomVector(3 * space.size, 2),
      new Float64Array(3 * space.size),
    ];
    expect(new GradientOperator(space).applyWithDensity(x, out, 2, density)).toBeGreaterThan(0);
    for (const c of range(3)) {
      const u = columnOf(density, 3, c);
      const matrix = assembleMatrix(
        space,
        (a, b, at) => 2 * Math.max(at.field(u).value, 0) * dot(a.gradient, b.gradient),
        { degree: 2 },
      );
      expect(relativeError(columnOf(out, 3, c), multiplyVector(matrix, columnOf(x, 3, c)))).toBeLessThan(
        1e-13,
      );
    }
  });

  it("refuses a negative weight or coefficient", () => {
    const space = spaceOn(unitBox(3), 1);
    const rule = {
      dimension: 1,
      points: Float64Array.of(0.25, 0.5, 0.75),
      weights: Float64Array.of(2 / 3, -1 / 3, 2 / 3),
    };
    expect(() => new GradientOperator(space, { rule })).toThrow(/positive/);
    expect(() => new GradientOperator(space, { coefficient: ([x]) => 0.4 - x })).toThrow(
      /got -0\.0999.* at \(0\.5\)/,
    );
  });
});

describe("scaledMassBounds", () => {
  it.each([
    ["a curved mesh", ballMesh({ centre: [0, 0], radius: 1, size: 0.6 })],
    ["a mesh one cell across its period", makePeriodic(unitBox(4, 1), ["y"])],
  ])("encloses the spectrum on %s", (_, mesh) => {
    for (const order of [1, 2, 3]) {
      const space = spaceOn(mesh, order);
      const mass = massMatrix(space);
      const d = diagonal(mass);
      const values = Float64Array.from(
        rowsOf(mass).flatMap((row, i) => row.map((x, j) => x / Math.sqrt(d[i] * d[j]))),
      );
      const spectrum = symmetricEigen({ ...toDense(mass), values }).values;
      const [lower, upper] = scaledMassBounds(space);
      expect(spectrum[0]).toBeGreaterThan(lower * (1 - 1e-12));
      expect(spectrum.at(-1)).toBeLessThan(upper * (1 + 1e-12));
      expect(upper / lower).toBeLessThan(18);
    }
  });
});
