import { FunctionSpace, massMatrix } from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import { Mesh, ballMesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import { float64Backend } from "@fluctfem/tensor";
import {
  diagonalMatrix,
  identity,
  inverse,
  matrixOf,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  sum,
  transposed,
} from "test-support";
import { describe, expect, it } from "vitest";
import { decorrelationMap } from "../src/index.js";

const unitBox = (...cells) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => 1), cells });
const graded = (mesh, power) => new Mesh({ ...mesh, vertices: mesh.vertices.map((x) => x ** power) });
const spaceOn = (mesh, order) => new FunctionSpace(mesh, lagrange(mesh.dimension, order));
const ring = (cells, order) => spaceOn(makePeriodic(unitBox(cells), ["x"]), order);
const block = (rows, kept) => kept.map((i) => kept.map((j) => rows[i][j]));

function expectDecorrelation(space, map, free = range(space.size), tolerance = 1e-12) {
  const whole = matrixOf(map.apply, map.size);
  const [q, mass] = [block(whole, free), block(rowsOf(massMatrix(space)), free)];
  const volumes = free.map((i) => map.volumes[i]);
  const whitened = product(diagonalMatrix(volumes.map(Math.sqrt)), q);
  expect(
    relativeError(product(whitened, inverse(mass), transposed(whitened)), identity(free.length)),
  ).toBeLessThan(tolerance);
  expect(
    relativeError(
      q.map(sum),
      free.map(() => 1),
    ),
  ).toBeLessThan(1e-12);
  expect(relativeError(product([volumes], q), mass.map(sum))).toBeLessThan(tolerance);
  expect(relativeError(matrixOf(map.applyTranspose, map.size), transposed(whole))).toBeLessThan(1e-12);
  expect(
    relativeError(product(matrixOf(map.applyInverse, map.size), whole), identity(map.size)),
  ).toBeLessThan(1e-11);
}

const meshes = {
  interval: graded(unitBox(9), 2),
  square: makePeriodic(graded(unitBox(3, 3), 1.5), ["x"]),
  disk: ballMesh({ centre: [0, 0], radius: 1e-8, size: 6e-9 }),
  cube: graded(unitBox(2, 1, 1), 1.5),
};
const everySpace = Object.keys(meshes).flatMap((name) => [1, 2, 3].map((order) => [name, order]));

describe("decorrelationMap", () => {
  it.each(everySpace)("whitens M⁻¹ and keeps constants and mass, on the %s at order %i", (name, order) => {
    const space = spaceOn(meshes[name], order);
    for (const form of ["dense", "matrix-free"]) {
      expectDecorrelation(space, decorrelationMap(space, { form }));
      const volumes = randomVector(space.size).map((x) => 2 + x);
      const prescribed = decorrelationMap(space, { form, root: "symmetric", volumes });
      expectDecorrelation(space, prescribed, undefined, 1e-11);
      expect(
        relativeError(
          prescribed.volumes.map((v) => v / sum(prescribed.volumes)),
          volumes.map((v) => v / sum(volumes)),
        ),
      ).toBeLessThan(1e-14);
    }
  });

  it("takes the symmetric root of M, which the scaled one equals on a uniform P1 mesh", () => {
    const space = spaceOn(meshes.interval, 2);
    const map = decorrelationMap(space, { root: "symmetric" });
    const root = product(diagonalMatrix([...map.volumes].map(Math.sqrt)), matrixOf(map.apply, map.size));
    expect(relativeError(product(root, root), rowsOf(massMatrix(space)))).toBeLessThan(1e-13);
    const [scaled, symmetric] = ["scaled", "symmetric"].map((root) =>
      matrixOf(decorrelationMap(ring(20, 1), { root }).apply, 20),
    );
    expect(relativeError(scaled, symmetric)).toBeLessThan(1e-13);
  });

  it("keeps its polynomial short however the mesh is graded", () => {
    const [even, steep] = [1, 6].map(
      (power) => decorrelationMap(spaceOn(graded(unitBox(20, 20), power), 1)).description,
    );
    expect(steep).toBe(even);
  });

  it("maps the free unknowns with their own block of M", () => {
    const space = spaceOn(unitBox(3, 2), 2);
    const fixed = space.boundaryUnknowns("xmin");
    for (const options of [{}, { root: "symmetric" }, { volumes: new Float64Array(space.size).fill(1) }]) {
      const map = decorrelationMap(space, { fixed, ...options });
      expectDecorrelation(
        space,
        map,
        range(space.size).filter((i) => !fixed.includes(i)),
      );
      expect(Array.from(fixed, (i) => map.volumes[i])).toEqual(Array.from(fixed, () => 0));
      expect(
        relativeError(block(matrixOf(map.apply, map.size), [...fixed]), identity(fixed.length)),
      ).toBeLessThan(1e-13);
    }
  });

  it("is unchanged by prescribing the volumes that it has", () => {
    const [natural, equal] = [undefined, new Float64Array(12).fill(5)].map((volumes) =>
      matrixOf(decorrelationMap(ring(12, 1), { volumes }).apply, 12),
    );
    expect(relativeError(equal, natural)).toBeLessThan(1e-13);
  });

  it("gives a tensor backend fluctuations only", () => {
    let largest = 0;
    const multiplier = (matrix) => {
      const exact = float64Backend().multiplier(matrix);
      return { size: exact.size, apply: (x, y) => ((largest = Math.max(...x)), exact.apply(x, y)) };
    };
    const [field, out, expected] = [
      randomVector(20 * 128).map((x) => 1e8 + x),
      new Float64Array(20 * 128),
      new Float64Array(20 * 128),
    ];
    decorrelationMap(ring(20, 1), { form: "dense", tensor: { multiplier } }).apply(field, out);
    decorrelationMap(ring(20, 1)).apply(field, expected);
    expect(largest).toBeGreaterThan(0);
    expect(largest).toBeLessThan(2);
    expect(relativeError(out, expected)).toBeLessThan(1e-14);
  });

  it("refuses a vanishing volume, and names the other root", () => {
    const space = spaceOn(unitBox(4, 4, 4), 2);
    expect(() => decorrelationMap(space, { root: "symmetric" })).toThrow(/almost no volume.*scaled root/);
  });
});

describe("a truncated map", () => {
  it.each([
    [100, 1, 11],
    [50, 2, 16],
  ])("on a ring of %i cells of order %i has the published %i entries a row", (cells, order, entries) => {
    const map = decorrelationMap(ring(cells, order), { root: "symmetric", threshold: 1e-5 });
    expect(
      matrixOf(map.apply, 100)
        .flat()
        .filter((x) => x !== 0).length,
    ).toBe(100 * entries);
  });

  it.each(["scaled", "symmetric"])(
    "with the %s root keeps constants exactly, and has an exact inverse",
    (root) => {
      const space = spaceOn(graded(unitBox(12, 9), 1.3), 1);
      for (const volumes of [undefined, new Float64Array(space.size).fill(1)]) {
        expectDecorrelation(
          space,
          decorrelationMap(space, { root, volumes, threshold: 1e-5 }),
          undefined,
          5e-4,
        );
      }
    },
  );

  it("is built locally on a large mesh, with the entries of the whole map", () => {
    const space = spaceOn(graded(unitBox(50, 50), 1.3), 1);
    const rowOf = (map) => {
      const out = new Float64Array(space.size);
      map.applyTranspose(out.with(1300, 1), out);
      return out.with(1300, 0);
    };
    const [cut, whole] = [1e-4, undefined].map((threshold) => rowOf(decorrelationMap(space, { threshold })));
    expect(
      relativeError(
        cut,
        whole.map((x) => (Math.abs(x) < 1e-4 ? 0 : x)),
      ),
    ).toBeLessThan(1e-5);
  });
});
