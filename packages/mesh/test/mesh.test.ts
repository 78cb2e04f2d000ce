import fc from "fast-check";
import { orders, relativeError, sum } from "test-support";
import { describe, expect, it } from "vitest";
import {
  CellGeometry,
  Mesh,
  PointLocator,
  ballMesh,
  boundarySize,
  boxMesh,
  cellVolumes,
  cylinderMesh,
  makePeriodic,
  meshQuality,
  meshVolume,
  refine,
  sortedByPlace,
} from "../src/index.js";
import { meshEdges } from "../src/internal.js";

const unitBox = (...cells) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => 1), cells });
const facetCount = (mesh) => sum(mesh.boundaries.map(({ facets }) => facets.length / mesh.dimension));

const shapes = {
  interval: (size) => boxMesh({ min: [-1], max: [2], size }),
  rectangle: (size) => boxMesh({ min: [0, 1], max: [2, 4], size }),
  cuboid: (size) => boxMesh({ min: [0, 0, 0], max: [1, 2, 1.5], size }),
  disk: (size) => ballMesh({ centre: [1, 2], radius: 1, size }),
  ball: (size) => ballMesh({ centre: [1, 2, 3], radius: 1, size }),
  cylinder: (size) => cylinderMesh({ centre: [1, 2, 3], radius: 1, height: 2, size }),
};

describe("generators", () => {
  it.each([
    ["interval", 3, { xmin: 1 }],
    ["rectangle", 6, { xmax: 3, ymin: 2 }],
    ["cuboid", 3, { xmin: 3, ymax: 1.5, zmin: 2 }],
    ["disk", Math.PI, { wall: 2 * Math.PI }],
    ["ball", (4 * Math.PI) / 3, { wall: 4 * Math.PI }],
    ["cylinder", 2 * Math.PI, { wall: 4 * Math.PI, zmin: Math.PI, zmax: Math.PI }],
  ])(
    "fills the %s with good cells of the asked size, and names all of its boundary",
    (name, volume, sizes) => {
      const mesh = shapes[name](0.1);
      expect(meshVolume(mesh) / volume).toBeCloseTo(1, 4);
      for (const [boundary, size] of Object.entries(sizes))
        expect(boundarySize(mesh, boundary) / size).toBeCloseTo(1, 4);
      expect(facetCount(mesh)).toBe(mesh.exteriorSides.length);
      const { shape, edgeLength } = meshQuality(mesh);
      expect(shape.min).toBeGreaterThan(0.55);
      expect((edgeLength.mean * (mesh.dimension === 3 ? 0.75 : 1)) / 0.1).toBeCloseTo(1, 1);
    },
  );

  it.each(Object.keys(shapes))("makes a valid %s at any coarseness", (name) => {
    for (const size of [10, 0.9, 0.5])
      expect(meshQuality(shapes[name](size)).jacobianRatio).toBeGreaterThan(0.5);
  });

  it("converges on a disk's area at order 4 when curved and 2 when straight", () => {
    const errors = (curved) =>
      [4, 8, 16].map(
        (n) => Math.PI - meshVolume(ballMesh({ centre: [0, 0], radius: 1, size: 1.13 / n, curved })),
      );
    expect(orders(errors(true)).at(-1)).toBeCloseTo(4, 1);
    expect(orders(errors(false)).at(-1)).toBeCloseTo(2, 1);
  });

  it("works in metres at 1e-8", () => {
    const tiny = ballMesh({ centre: [0, 0, 0], radius: 1e-8, size: 3e-9 });
    expect(meshVolume(tiny) / 1e-24).toBeCloseTo(meshVolume(shapes.ball(0.3)), 10);
  });

  it("refuses a size in the wrong units before it allocates", () => {
    for (const make of Object.values(shapes)) expect(() => make(1e-9)).toThrow(/size: this would make/);
  });
});

describe("Mesh", () => {
  const square = { dimension: 2, vertices: [0, 0, 1, 0, 0, 1, 1, 1] };

  it("accepts either orientation", () => {
    expect([...cellVolumes(new Mesh({ ...square, cells: [0, 1, 2, 1, 2, 3] }))]).toEqual([0.5, 0.5]);
  });

  it.each([
    [{ vertices: [0, 0, 1, 1, 2, 2], cells: [0, 1, 2] }, /cell 0, at \(0, 0\), is flat/],
    [{ cells: [0, 1, 2, 0, 1, 3] }, /cell 1 overlaps cell 0/],
    [{ cells: [0, 1, 2] }, /vertex 3 belongs to no cell/],
    [{ cells: [0, 1, 4] }, /0 to 3, got 4/],
    [
      { cells: [0, 1, 2, 1, 2, 3], boundaries: [{ name: "cut", tag: 1, facets: Int32Array.of(0, 3) }] },
      /"cut".*no side/,
    ],
    [
      {
        cells: [0, 1, 2, 1, 2, 3],
        curvedEdges: { ends: Int32Array.of(0, 1), midpoints: Float64Array.of(0.5, 0.6) },
      },
      /inside out/,
    ],
  ])("refuses a broken mesh: %#", (data, message) => {
    expect(() => new Mesh({ ...square, ...data })).toThrow(message);
  });

  it("finds a boundary by name or number, and lists them when it cannot", () => {
    const mesh = unitBox(2, 2);
    expect(mesh.boundary(3)).toBe(mesh.boundary("ymin"));
    expect(() => mesh.boundary("top")).toThrow(/no boundary "top".*xmin \(1\), xmax \(2\)/);
  });
});

describe("periodic links", () => {
  it.each([[[1, 2, 3]], [[4, 4, 4]]])("pairs every facet of a cube of %j cells", (cells) => {
    const mesh = makePeriodic(unitBox(...cells), ["x", "y", "z"]);
    expect(2 * mesh.periodicFacets.links.length).toBe(mesh.exteriorSides.length);
    const fine = refine(mesh);
    expect(2 * fine.periodicFacets.links.length).toBe(fine.exteriorSides.length);
  });

  it("joins the ends of a cylinder, and nothing on a ball", () => {
    const mesh = makePeriodic(shapes.cylinder(0.4), ["z"]);
    expect(mesh.periodicFacets.images.length).toBe(mesh.boundary("zmax").facets.length);
    expect(() => makePeriodic(shapes.disk(0.3), ["x"])).toThrow(/no flat faces/);
  });

  it("names a vertex without a partner", () => {
    const mesh = unitBox(2, 2);
    const skewed = new Mesh({ ...mesh, vertices: mesh.vertices.with(11, 0.6) });
    expect(() => makePeriodic(skewed, ["x"])).toThrow(/not periodic in x.*\(0, 0.5\)/);
  });
});

describe("refine", () => {
  it.each(Object.keys(shapes))("keeps the %s's volume, boundaries, regions and shape", (name) => {
    const coarse = new Mesh({
      ...shapes[name](0.7),
      regions: [{ name: "some", tag: 1, cells: Int32Array.of(0, 2) }],
    });
    const fine = refine(coarse, 2);
    const regionVolume = (mesh) =>
      sum(cellVolumes(mesh).filter((_, cell) => mesh.region("some").cells.includes(cell)));
    expect(fine.cellCount).toBe(coarse.cellCount * 4 ** coarse.dimension);
    expect(refine(coarse).vertexCount).toBe(coarse.vertexCount + meshEdges(coarse).table.count);
    expect(relativeError(meshVolume(fine), meshVolume(coarse))).toBeLessThan(1e-12);
    expect(relativeError(regionVolume(fine), regionVolume(coarse))).toBeLessThan(1e-12);
    expect(facetCount(fine)).toBe(fine.exteriorSides.length);
    expect(meshQuality(fine).shape.min).toBeGreaterThan(0.6 * meshQuality(coarse).shape.min);
  });
});

describe("PointLocator", () => {
  it.each(Object.keys(shapes))("finds any point of any cell of the %s", (name) => {
    const mesh = shapes[name](0.3);
    const [locator, geometry] = [new PointLocator(mesh), new CellGeometry(mesh)];
    const shares = fc
      .array(fc.nat(8), { minLength: mesh.dimension + 1, maxLength: mesh.dimension + 1 })
      .filter((all) => sum(all) > 0);
    fc.assert(
      fc.property(fc.nat(mesh.cellCount - 1), shares, (cell, weights) => {
        const point = geometry
          .setCell(cell)
          .evaluate(
            weights.map((w) => w / sum(weights)),
            1,
          )
          .position.slice();
        const found = locator.locate(point);
        const back = geometry.setCell(found.cell).evaluate(found.reference).position;
        expect(Math.hypot(...back.map((x, axis) => x - point[axis]))).toBeLessThan(1e-12);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it("follows the curved wall, not its chords", () => {
    const locator = new PointLocator(ballMesh({ centre: [0, 0], radius: 1, size: 1 }));
    expect(locator.locate([0, 0.99])).toBeDefined();
    expect(locator.locate([0, 1.01])).toBeUndefined();
  });
});

it("sorting by place keeps the cells, curves, parts and periodic links", () => {
  const periodic = makePeriodic(unitBox(6, 5, 4), ["x"]);
  for (const plain of [shapes.ball(0.4), shapes.disk(0.2), periodic]) {
    const mesh = new Mesh({ ...plain, regions: [{ name: "some", tag: 1, cells: Int32Array.of(0, 7, 31) }] });
    const [before, after] = [mesh, sortedByPlace(mesh)].map((each) => {
      const volumes = cellVolumes(each);
      const corners = (cell) => [...each.cells.subarray(cell * (each.dimension + 1)).slice(0, 2)];
      return [
        [...volumes].sort(),
        Array.from(each.region("some").cells, (cell) => `${corners(cell).map((v) => each.vertex(v))}`).sort(),
        each.boundaries.map(({ facets }) => Array.from(facets, (v) => [...each.vertex(v)])),
        each.periodicFacets.images.length,
      ];
    });
    expect(after).toEqual(before);
  }
});
