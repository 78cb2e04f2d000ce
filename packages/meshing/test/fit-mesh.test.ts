import { ballMesh, boundingBox, boxMesh, meshQuality, meshVolume } from "@fluctfem/mesh";
import { range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { Clearance, fitMesh, surfaceOf } from "../src/index.js";
import {
  OBSTACLE,
  ball,
  block,
  box,
  cellsAcross,
  cellsBetween,
  ellipsoid,
  expectMeasures,
  expectPeriodic,
  leastAngle,
  polygon,
  round,
  scene,
  solid,
} from "./scenes.js";

const { PI } = Math;
const across = (mesh, a, b) => cellsAcross(mesh, a, mesh.boundary(b).facets);
const edgesOf = (mesh, name) => mesh.boundary(name).facets.length / 2;

describe("fitMesh", () => {
  it.each([box([4, 3]), round(2)])("fills an empty container with edges of the given size", (container) => {
    const mesh = fitMesh(scene(container), { size: 0.1 });
    expectMeasures(mesh, container.box ? 12 : 4 * PI);
    expect(meshQuality(mesh).edgeLength.mean).toBeCloseTo(0.1, 2);
    const twin = container.box
      ? boxMesh({ ...container.box, size: 1 })
      : ballMesh({ ...container.ball, size: 1 });
    expect(mesh.boundaries.map(({ name, tag }) => [name, tag])).toEqual(
      twin.boundaries.map(({ name, tag }) => [name, tag]),
    );
  });

  it("converges to a circle's area at fourth order", () => {
    const [coarse, fine] = [0.2, 0.1].map(
      (size) =>
        meshVolume(fitMesh(scene(box([9, 9]), ball("a", 1, [4, 4])), { size, growth: 0.4 })) - (81 - PI),
    );
    expect(Math.log2(coarse / fine)).toBeCloseTo(4, 0);
  });

  it("heeds size, growth, maxSize, fineness, drivenFlow and near", () => {
    const channel = scene(box([40, 10]), ball("a", 1, [20, 5]));
    const count = (sizing) => fitMesh(channel, sizing).cellCount;
    expect(edgesOf(fitMesh(channel, { size: 0.1, growth: 0.3 }), "a")).toBe(4 * Math.ceil(PI / 2 / 0.1));
    expect(count({ size: 0.1, growth: 0.1 })).toBeGreaterThan(2 * count({ size: 0.1, growth: 0.3 }));
    expect(edgesOf(fitMesh(channel, { maxSize: 0.5 }), "xmin")).toBe(20);
    expect(edgesOf(fitMesh(channel, { drivenFlow: true }), "xmin")).toBe(5);
    expect(count({ fineness: 2 }) / count({})).toBeCloseTo(4, 0);
    const near = [{ position: [0, 5], radius: 5, size: 0.25 }];
    expect(edgesOf(fitMesh(channel, { near }), "xmin")).toBe(40);
  });

  it.each([
    [1e-2, {}],
    [1e-3, { size: 0.4 }],
    [1e-5, { size: 0.12, growth: 0.3 }],
  ])("puts five cells across a gap of %d, in a number that grows as its inverse root", (gap, sizing) => {
    const mesh = fitMesh(scene(box([4, 2]), ball("a", 0.5, [2, 0.5 + gap])), sizing);
    expect(across(mesh, "a", "ymin")).toBeGreaterThanOrEqual(5);
    expect(mesh.cellCount).toBeLessThan(500 + 280 / Math.sqrt(gap));
    expect(leastAngle(mesh)).toBeGreaterThan(25);
    expectMeasures(mesh, 8 - PI / 4);
  });

  it("resolves a corner's gap of 1e-5, and a slot in one polygon", () => {
    const corner = fitMesh(
      scene(box([4, 3]), block("a", [1, 1], [2, Math.SQRT1_2 + 1e-5], { orientation: PI / 4 })),
      { size: 0.3 },
    );
    expect(across(corner, "a", "ymin")).toBeGreaterThanOrEqual(5);
    expect(corner.cellCount).toBeLessThan(5000);
    const fork = [
      [0, 0],
      [2, 0],
      [2, 1],
      [1.02, 1],
      [1.02, 0.3],
      [1, 0.3],
      [1, 1],
      [0, 1],
    ];
    const mesh = fitMesh(scene(box([4, 3]), polygon("a", fork.toReversed(), [1, 1])), { size: 0.3 });
    const side = (x) =>
      mesh
        .boundary("a")
        .facets.filter((v) => Math.abs(mesh.vertex(v)[0] - x) < 1e-9 && mesh.vertex(v)[1] > 1.35);
    expect(cellsBetween(mesh, side(2), side(2.02))).toBeGreaterThanOrEqual(5);
    expectMeasures(mesh, 10.014, { a: 7.4 }, 1e-12);
  });

  it("follows the tips of a thin ellipse, whatever the size", () => {
    const mesh = fitMesh(scene(round(3), ellipsoid("a", [1, 0.02], [0, 0])), { size: 5 });
    expectMeasures(mesh, 8.98 * PI, {}, 1e-3);
    expect(meshQuality(mesh).jacobianRatio).toBeGreaterThan(0.3);
  });

  it("leaves no triangle with two sides on the walls", () => {
    const { exteriorSides } = fitMesh(scene(box([4, 3])), { size: 1 });
    expect(new Set(exteriorSides.map((side) => side / 3)).size).toBe(exteriorSides.length);
  });

  it.each([1, 1e-8, 1e6])("gives the same mesh at a scale of %d", (s) => {
    const at = (s) =>
      fitMesh(
        scene(
          box([4.1 * s, 3 * s], ["x"]),
          ellipsoid("a", [s, 0.4 * s], [0.3 * s, 1.2 * s], { orientation: 0.7 }),
          ball("b", 0.5 * s, [2.3 * s, 2.49 * s]),
        ),
      );
    const [unit, scaled] = [at(1), at(s)];
    expect(scaled.cells).toEqual(unit.cells);
    expect(
      relativeError(
        scaled.vertices.map((x) => x / s),
        unit.vertices,
      ),
    ).toBeLessThan(1e-10);
    expect(leastAngle(scaled)).toBeGreaterThan(25);
    if (s === 1) expect(scaled).toEqual(unit);
  });

  it("meshes a body as cheaply while it grazes a periodic face", () => {
    for (const x of [0.5, 0.5 + 1e-9, 0.5 - 1e-9, 0, -4e3 + 0.2]) {
      const mesh = fitMesh(scene(box([4, 3], ["x"]), ball("a", 0.5, [x, 1.5])));
      expectMeasures(mesh, 12 - PI / 4, { a: PI, xmin: 3 });
      expectPeriodic(mesh, { x: 4 });
      expect(mesh.cellCount).toBeLessThan(700);
    }
  });

  it("cuts obstacles at walls and periodic faces, and joins those that are flush", () => {
    const mesh = fitMesh(
      scene(
        box([6, 4], ["x"]),
        ball("post", 0.5, [0, 2], OBSTACLE),
        ball("bump", 0.5, [1.5, 0], OBSTACLE),
        block("step", [1, 0.5], [3.5, 0.25], OBSTACLE),
        block("step", [1, 0.5], [4, 0.25], OBSTACLE),
        block("lid", [6, 0.5], [3, 3.75], OBSTACLE),
        block("finger", [1, 0.5], [2.5, 2], OBSTACLE),
        ball("finger", 0.25, [3, 2], OBSTACLE),
      ),
    );
    const area = 24 - PI / 4 - PI / 8 - 0.75 - 3 - 0.5 - PI / 32;
    expectMeasures(mesh, area, {
      post: PI,
      bump: PI / 2,
      step: 2.5,
      lid: 6,
      finger: 2.5 + PI / 4,
      ymin: 3.5,
      xmin: 2.5,
    });
    expectPeriodic(mesh, { x: 6 });
    expect(boundingBox(mesh)).toEqual({ min: [0, 0], max: [6, 3.5] });
  });

  it.each([1e-2, 1e-4])("meshes the thin wedges where a disk dips %d into a wall", (depth) => {
    const mesh = fitMesh(scene(box([4, 3]), ball("a", 1, [2, 1 - depth], OBSTACLE)));
    const angle = 2 * Math.acos(1 - depth);
    expectMeasures(mesh, 12 - PI + (angle - Math.sin(angle)) / 2, { a: 2 * PI - angle });
    expect(meshQuality(mesh).jacobianRatio).toBeGreaterThan(0.3);
  });

  it.each([
    [
      scene(box([4, 3]), ball("a", 1, [2, 1 + 1e-7])),
      {},
      /"a": .* narrowest gap that can be meshed is 0.000004/,
    ],
    [scene(box([4, 3]), ball("a", 1, [2, 1], OBSTACLE)), {}, /"a": it just touches the container/],
    [scene(box([4, 3]), ball("a", 9, [2, 1], OBSTACLE)), {}, /no room for the fluid/],
    [
      scene(box([4, 3]), ball("a", 1, [2, 1.5], OBSTACLE), ball("b", 0.2, [2, 1.5], OBSTACLE)),
      {},
      /"b": it lies inside other obstacles/,
    ],
    [scene(box([4, 3])), { size: 1e-3 }, /more than 3e\+6 cells/],
    [scene(box([4, 3])), { size: 0 }, /size must be a positive number/],
    [scene(box([4, 3])), { growth: -1 }, /growth must be 0 or more/],
    [scene(box([4, 3])), { near: [{ position: [1], radius: 1, size: 1 }] }, /near\[0\].position/],
    [scene(box([4, 3, 2])), {}, /fitMeshWithGmsh/],
  ])("refuses what it cannot mesh, %#", (given, sizing, message) => {
    expect(() => fitMesh(given, sizing)).toThrow(message);
  });
});

describe("a surface from a mesh", () => {
  const first = fitMesh(
    scene(round(3), ellipsoid("a", [1, 0.5], [0.5, 0]), ball("post", 0.3, [-1, -1.5], OBSTACLE)),
  );
  const container = { surface: surfaceOf(first, { except: ["a"] }) };
  const shape = { surface: surfaceOf(first, ["a"], [0.5, 0]) };

  it("is meshed again after it has moved, with the same area and names", () => {
    const moved = scene(container, solid("a", shape, [0, 1.995], { orientation: PI / 2 }));
    const mesh = fitMesh(moved);
    expectMeasures(mesh, meshVolume(first), {}, 1e-12);
    expect(mesh.boundaries.map(({ name }) => name)).toEqual(["wall", "post", "a"]);
    expect(across(mesh, "a", "wall")).toBeGreaterThanOrEqual(5);
    expect(new Clearance(moved).leastGap(moved.solids)).toBeCloseTo(0.005, 3);
  });

  it("keeps solids off its holes, and out of them", () => {
    for (const radius of [0.1, 0.3, 0.5]) {
      expect(() => fitMesh(scene(container, ball("b", radius, [-1, -1.5])))).toThrow(
        /"b": .*(overlaps the wall|outside)/,
      );
    }
  });

  it("may be a periodic container", () => {
    const channel = fitMesh(scene(box([4, 3], ["x"]), ball("bump", 0.5, [0, 0], OBSTACLE)));
    for (const x of range(9)) {
      const mesh = fitMesh(
        scene(
          { surface: surfaceOf(channel, { except: [] }), periodic: ["x"] },
          solid("a", shape, [x / 2, 1.5]),
        ),
      );
      expectMeasures(mesh, 12 - PI / 8 - PI / 2, { bump: PI / 2, ymax: 4 });
      expectPeriodic(mesh, { x: 4 });
    }
  });

  it("must be closed", () => {
    expect(() => surfaceOf(boxMesh({ min: [0, 0], max: [1, 1], size: 1 }), ["xmin"])).toThrow(
      /"xmin" is open at/,
    );
    expect(() => surfaceOf(first, ["b"])).toThrow(/no boundary "b"/);
  });
});
