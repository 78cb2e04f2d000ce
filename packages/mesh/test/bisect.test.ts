import { range, sum, uniforms } from "test-support";
import { describe, expect, it } from "vitest";
import {
  CellGeometry,
  Mesh,
  PointLocator,
  ballMesh,
  bisect,
  boundarySize,
  boxMesh,
  cellVolumes,
  cylinderMesh,
  makePeriodic,
  meshQuality,
  meshVolume,
} from "../src/index.js";

const unitBox = (...cells) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => 1), cells });
const towards =
  (point, size, growth = 1) =>
  (centre, radius) =>
    size + growth * Math.max(0, Math.hypot(...centre.map((x, k) => x - point[k])) - radius);

/** A box with no ties, no pattern in its longest edges, and none in its numbers. */
function shaken(...cells) {
  const [box, random] = [unitBox(...cells), uniforms(3)];
  const keys = range(box.cellCount).map(() => random());
  const order = range(box.cellCount).sort((a, b) => keys[a] - keys[b]);
  const corners = box.dimension + 1;
  return new Mesh({
    ...box,
    vertices: box.vertices.map((x) => (x > 0 && x < 1 ? x + (0.5 * (random() - 0.5)) / cells[0] : x)),
    cells: order.flatMap((cell) => [...box.cells.subarray(cell * corners, (cell + 1) * corners)]),
  });
}

const roots = {
  interval: unitBox(2),
  square: shaken(4, 4),
  disk: ballMesh({ centre: [0.5, 0.5], radius: 0.7, size: 0.4 }),
  cube: unitBox(1, 1, 1),
  "shaken cube": shaken(3, 3, 3),
  ball: ballMesh({ centre: [0.5, 0.5, 0.5], radius: 0.7, size: 0.6 }),
  pipe: makePeriodic(cylinderMesh({ centre: [0.5, 0.5, 0.5], radius: 0.6, height: 1, size: 0.5 }), ["z"]),
};

/** The cell of `other` that holds a cell's middle, and how far outside it the cell reaches. */
function holder(mesh, cell, other, locator) {
  const { dimension } = mesh;
  const [own, theirs] = [new CellGeometry(mesh).setCell(cell), new CellGeometry(other)];
  const found = locator.locate(own.evaluate(range(dimension).map((k) => 0.2 + 0.0137 * k)).position);
  theirs.setCell(found.cell);
  const references = range(dimension + 1).map((corner) => {
    const target = own.evaluate(range(dimension).map((k) => +(k + 1 === corner))).position;
    let xi = [...found.reference];
    for (let step = 0; step < 8; step++) {
      const { position, inverse } = theirs.evaluate(xi);
      xi = xi.map((x, i) => x + sum(target.map((t, j) => inverse[i * dimension + j] * (t - position[j]))));
    }
    return xi;
  });
  const outside = Math.max(...references.flatMap((xi) => [sum(xi) - 1, ...xi.map((x) => -x)]));
  return { cell: found.cell, outside, references };
}

describe.each(Object.entries(roots))("bisecting a %s", (_, root) => {
  const { dimension } = root;

  it("conforms, and keeps its boundaries and its shapes, down to 1e-5 of the size", () => {
    const wall = root.vertex(root.boundaries[0].facets[0]);
    const mesh = bisect(root, towards(wall, 1e-5));
    expect(meshQuality(mesh).edgeLength.min).toBeLessThan(2e-5);
    expect(meshQuality(mesh).shape.min).toBeGreaterThan(0.35 * meshQuality(root).shape.min);
    expect(meshVolume(mesh)).toBeCloseTo(meshVolume(root), 12);
    // A hanging vertex would leave sides inside that only one cell has.
    const named = mesh.boundaries.flatMap(({ facets }) => [...mesh.sidesOf(facets)]);
    expect(Int32Array.from(named).sort()).toEqual(mesh.exteriorSides);
    for (const { name } of root.boundaries)
      expect(boundarySize(mesh, name) / boundarySize(root, name)).toBeCloseTo(1, 3);
  });

  it("gives nested meshes", () => {
    const meshes = [
      [0.3, 0.4, 0.1],
      [0.45, 0.3, 0.2],
    ].map((point) => bisect(root, towards(point, 0.06)));
    const volumes = meshes.map(cellVolumes);
    let covered = 0;
    meshes.forEach((mesh, m) => {
      const locator = new PointLocator(meshes[1 - m]);
      for (const cell of range(mesh.cellCount)) {
        const { cell: other, outside } = holder(mesh, cell, meshes[1 - m], locator);
        const same = Math.abs(volumes[m][cell] / volumes[1 - m][other] - 1) < 1e-9;
        if (outside < 1e-9) covered += volumes[m][cell] / (same ? 2 : 1);
      }
    });
    // The cells that lie within a cell of the other mesh fill the domain.
    expect(covered).toBeCloseTo(meshVolume(root), 11);
  });

  it("cuts alike in any units and at any place", () => {
    const moved = (x) => 3.7e-8 * (x + 11.3);
    const field = towards([0.31, 0.42, 0.13], 0.02);
    const small = root.moved(root.vertices.map(moved), root.curvedEdges.midpoints.map(moved));
    const back = (centre) => centre.map((x) => x / 3.7e-8 - 11.3);
    const mesh = bisect(small, (centre, radius) => 3.7e-8 * field(back(centre), radius / 3.7e-8));
    expect(mesh.cells).toEqual(bisect(root, field).cells);
  });

  it("gives the mean edge that Gmsh would", () => {
    const ratios = range(3).map((k) => {
      const size = [0.01, 0.04, 0.1][dimension - 1] * 2 ** (k / 3 / dimension);
      return meshQuality(bisect(root, () => size)).edgeLength.mean / size / (dimension === 3 ? 4 / 3 : 1);
    });
    // One cut more or less changes the edge by 2^(1/d).
    for (const ratio of ratios) expect(Math.abs(Math.log2(ratio))).toBeLessThan(0.7 / dimension);
    expect(Math.abs(sum(ratios.map(Math.log2)) / 3)).toBeLessThan(0.3 / dimension);
  });

  it("returns the mesh itself when it is fine enough", () => {
    for (const size of [2, Infinity]) expect(bisect(root, () => size)).toBe(root);
  });
});

describe("bisection", () => {
  it.each(["disk", "ball", "pipe"])("keeps the quadratic map of a %s", (name) => {
    const root = roots[name];
    const mesh = bisect(root, towards(root.vertex(root.boundary("wall").facets[0]), 0.02));
    const [locator, inner] = [new PointLocator(root), [0.1, 0.5, 0.3].slice(0, root.dimension)];
    let error = 0;
    for (const cell of range(mesh.cellCount)) {
      const { cell: parent, references } = holder(mesh, cell, root, locator);
      const xi = references[0].map((x, k) => x + sum(inner.map((w, i) => w * (references[i + 1][k] - x))));
      const expected = new CellGeometry(root).setCell(parent).evaluate(xi).position;
      const { position } = new CellGeometry(mesh).setCell(cell).evaluate(inner);
      error = Math.max(error, ...position.map((x, k) => Math.abs(x - expected[k])));
    }
    expect(error).toBeLessThan(1e-13);
  });

  it("cuts on where a piece of a strongly curved cell would have its corners inside out", () => {
    const random = uniforms(6);
    let tried = 0;
    for (let k = 0; k < 400; k++) {
      const midpoints = Float64Array.of(0.5, 0, 0, 0.5, 0.5, 0.5).map((x) => x + 0.7 * (random() - 0.5));
      const curvedEdges = { ends: Int32Array.of(0, 1, 0, 2, 1, 2), midpoints };
      const data = { dimension: 2, vertices: [0, 0, 1, 0, 0, 1], cells: [0, 1, 2] };
      const slight = { ...curvedEdges, midpoints: Float64Array.of(0.5, 0.01, 0.01, 0.5, 0.51, 0.51) };
      const root = new Mesh({ ...data, curvedEdges: slight }).moved(
        Float64Array.from(data.vertices),
        midpoints,
      );
      if (meshQuality(root).jacobianRatio < 0.1) continue;
      tried++;
      for (const size of [0.9, 0.6, 0.4])
        expect(meshVolume(bisect(root, () => size))).toBeCloseTo(meshVolume(root), 12);
    }
    expect(tried).toBeGreaterThan(50);
  });

  it("never spoils a shape further after the first few cuts", () => {
    const root = roots["shaken cube"];
    const worst = (size) => meshQuality(bisect(root, towards(root.vertex(21), size))).shape.min;
    expect(worst(1e-7)).toBeCloseTo(worst(1e-3), 6);
  });

  it.each([[[1, 1]], [[2, 1]], [[1, 1, 1]], [[2, 2, 2]], [[1, 2, 3]]])(
    "cuts the periodic faces of a box of %j cells alike",
    (cells) => {
      const root = makePeriodic(unitBox(...cells), ["x", "y", "z"].slice(0, cells.length));
      for (const point of [
        [0, 0, 0],
        [0.99, 0.02, 0.4],
        [0.3, 1, 0.6],
      ]) {
        const mesh = bisect(root, towards(point, 0.004));
        expect(2 * mesh.periodicFacets.links.length).toBe(mesh.exteriorSides.length);
        mesh.periodic.forEach(({ pairs }, axis) => {
          const misses = range(pairs.length / 2).flatMap((k) => [
            ...mesh.vertex(pairs[2 * k]).map((x, a) => x - mesh.vertex(pairs[2 * k + 1])[a] - +(a === axis)),
          ]);
          expect(Math.hypot(...misses)).toBeLessThan(1e-13);
        });
      }
    },
  );

  it("keeps regions and the boundary between them", () => {
    const box = unitBox(2, 1, 1);
    const root = new Mesh({
      ...box,
      regions: [{ name: "left", tag: 7, cells: Int32Array.from(range(6)) }],
      boundaries: [{ name: "screen", tag: 8, facets: box.boundary("xmin").facets.map((v) => v + 1) }],
    });
    const mesh = bisect(root, towards([0.45, 0.3, 0.6], 0.02));
    const left = range(mesh.cellCount).filter((cell) =>
      mesh.cells.subarray(4 * cell, 4 * cell + 4).every((v) => mesh.vertex(v)[0] <= 0.5),
    );
    expect([...mesh.region(7).cells]).toEqual(left);
    expect(mesh.boundary("screen").facets.every((v) => mesh.vertex(v)[0] === 0.5)).toBe(true);
    expect(boundarySize(mesh, "screen")).toBeCloseTo(1, 12);
  });

  it("numbers neighbours near each other, whatever the root's numbers", () => {
    const { cells, vertexCount } = bisect(shaken(30, 30), () => 0.015);
    const spans = range(cells.length / 3).map((cell) => Math.abs(cells[3 * cell] - cells[3 * cell + 1]));
    expect(sum(spans) / spans.length).toBeLessThan(2 * Math.sqrt(vertexCount));
  });

  it("refuses sizes that are absurd", () => {
    expect(() => bisect(roots.cube, () => 1e-8)).toThrow(/size: this would make .* cells.*domain's units/);
    for (const size of [0, -1, NaN]) expect(() => bisect(roots.cube, () => size)).toThrow(/size: expected/);
    expect(() => bisect(roots.square, towards([0.3, 0.3], 1e-30))).toThrow(/size: expected/);
  });
});
