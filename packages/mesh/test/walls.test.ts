import { range, relativeError, uniforms } from "test-support";
import { describe, expect, it } from "vitest";
import { Mesh, PointLocator, Walls, ballMesh, boxMesh, cylinderMesh, makePeriodic } from "../src/index.js";

const unitBox = (...cells) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => 1), cells });

/** A periodic square, sheared by `shear`, with a baffle from (0.25, 0.25) to (0.25, 0.5) before the shear. */
function baffled(shear) {
  const box = makePeriodic(unitBox(4, 4), ["x", "y"]);
  const vertices = box.vertices.map((x, k) => (k % 2 ? x + shear * box.vertices[k - 1] : x));
  const boundaries = [{ name: "baffle", tag: 1, facets: Int32Array.of(6, 11) }];
  return new Walls(new Mesh({ ...box, vertices, boundaries }), { inner: ["baffle"] });
}

describe("the nearest wall", () => {
  it.each([1, 1e-8])("of a duct %d wide is found from any period", (width) => {
    const duct = boxMesh({ min: [0, 0, 0], max: [width, width, width], cells: [2, 5, 3] });
    const [walls, random, away] = [new Walls(makePeriodic(duct, ["x"])), uniforms(1), new Float64Array(3)];
    for (let k = 0; k < 200; k++) {
      const [x, y, z] = [2000 * (random() - 0.5), random(), random()];
      const gaps = [y, 1 - y, z, 1 - z];
      const gap = Math.min(...gaps);
      const position = [x, y, z].map((value) => value * width);
      expect(walls.nearest(position, Infinity, away) / width).toBeCloseTo(gap, 12);
      const [up, down, front, back] = gaps.map((value) => +(value === gap));
      expect(relativeError(away, [0, up - down, front - back])).toBeLessThan(1e-9);
      expect(walls.nearest(position, 0.999 * gap * width, away)).toBe(Infinity);
    }
  });

  it.each([2, 3])("points into the fluid from a point on it, in %dD", (dimension) => {
    const [walls, away] = [new Walls(unitBox(...range(dimension).fill(2))), new Float64Array(dimension)];
    for (const axis of range(dimension)) {
      for (const side of [0, 1]) {
        expect(walls.nearest([0.3, 0.4, 0.2].slice(0, dimension).with(axis, side), 1, away)).toBeCloseTo(
          0,
          14,
        );
        expect(away[axis]).toBeCloseTo(1 - 2 * side, 14);
      }
    }
  });

  it.each([2, 3])("follows a round wall from either side, in %dD", (dimension) => {
    const walls = new Walls(ballMesh({ centre: range(dimension).fill(0), radius: 1, size: 0.2 }));
    const [random, away] = [uniforms(2), new Float64Array(dimension)];
    for (let k = 0; k < 200; k++) {
      const direction = range(dimension).map(() => random() - 0.5);
      const radius = k % 2 ? random() : 1 + 4 * random();
      const position = direction.map((x) => (radius * x) / Math.hypot(...direction));
      const distance = walls.nearest(position, Infinity, away);
      // Flat facets would be off by about 1e-2.
      expect(Math.abs(distance - Math.abs(1 - radius))).toBeLessThan(2e-4);
      const gradient = position.map((x, axis) => {
        const [low, high] = [-1e-6, 1e-6].map((h) => walls.nearest(position.with(axis, x + h), Infinity));
        return (high - low) / 2e-6;
      });
      expect(relativeError(away, gradient)).toBeLessThan(1e-6);
    }
  });

  it.each([0, 0.7])("may be an image of a baffle, at a shear of %d", (shear) => {
    const [walls, random] = [baffled(shear), uniforms(3)];
    for (let k = 0; k < 200; k++) {
      const [x, y] = [6 * random() - 3, 6 * random() - 3];
      const distances = range(21 * 21).map((n) => {
        const [i, j] = [(n % 21) - 10 + 0.25, Math.floor(n / 21) - 10];
        return Math.hypot(x - i, Math.max(0, Math.abs(y - j - shear * i - 0.375) - 0.125));
      });
      const least = Math.min(...distances);
      for (const within of [Infinity, 1.001 * least])
        expect(walls.nearest([x, y], within)).toBeCloseTo(least, 12);
    }
  });

  it("does not exist in a box that is periodic all round", () => {
    const walls = new Walls(makePeriodic(unitBox(1, 1), ["x", "y"]));
    expect([walls.nearest([0.1, 0], Infinity), walls.crosses([0, 0], [5, 3])]).toEqual([Infinity, false]);
  });

  it("refuses an unknown boundary and a position of the wrong length", () => {
    expect(() => new Walls(unitBox(1, 1), { inner: ["post"] })).toThrow(/no boundary "post"/);
    expect(() => new Walls(unitBox(1, 1)).nearest([0, 0, 0], 1)).toThrow(/position: expected 2/);
  });
});

describe("a move", () => {
  it("meets a baffle in any period", () => {
    const [walls, random] = [baffled(0), uniforms(4)];
    const outcomes = range(500).map((k) => {
      const from = [40 * random() - 20, 40 * random() - 20];
      const to = from.map((x) => x + (k % 2 ? 1 : 8) * (random() - 0.5));
      const expected = range(61).some((n) => {
        const t = (n - 30 + 0.25 - from[0]) / (to[0] - from[0]);
        const y = from[1] + t * (to[1] - from[1]);
        return t >= 0 && t <= 1 && Math.abs(y - Math.floor(y) - 0.375) <= 0.125;
      });
      expect(walls.crosses(from, to)).toBe(expected);
      return expected;
    });
    expect(new Set(outcomes).size).toBe(2);
  });

  it.each([
    ["disk", ballMesh({ centre: [0, 0], radius: 1, size: 0.7 })],
    ["ball", ballMesh({ centre: [0, 0, 0], radius: 1, size: 0.5 })],
    ["cylinder", cylinderMesh({ centre: [0, 0, 0], radius: 1, height: 1, size: 0.5 })],
  ])("meets the wall of a %s just where it leaves the cells", (_, mesh) => {
    const [walls, locator, random] = [new Walls(mesh), new PointLocator(mesh), uniforms(5)];
    const centre = range(mesh.dimension).fill(0);
    for (let k = 0; k < 50; k++) {
      const direction = centre.map(() => random() - 0.5);
      const at = (t) => direction.map((x) => (t * x) / Math.hypot(...direction));
      let [inside, outside] = [0, 2];
      while (outside - inside > 1e-9) {
        if (locator.locate(at((inside + outside) / 2))) inside = (inside + outside) / 2;
        else outside = (inside + outside) / 2;
      }
      expect(walls.crosses(centre, at(inside - 1e-7))).toBe(false);
      expect(walls.crosses(at(inside - 1e-7), at(inside + 1e-7))).toBe(true);
      expect(walls.nearest(at(inside), 1)).toBeLessThan(1e-8);
    }
    // Nothing slips through the seams.
    for (const vertex of mesh.boundary("wall").facets)
      expect(
        walls.crosses(
          centre,
          mesh.vertex(vertex).map((x) => 1.1 * x),
        ),
      ).toBe(true);
  });

  it("may skim a wall, but not run off to infinity", () => {
    const walls = new Walls(makePeriodic(unitBox(2, 2, 2), ["x", "y"]));
    expect(walls.crosses([0, 0, 1e-7], [30, 17, 1e-7])).toBe(false);
    expect(walls.crosses([0, 0, 0.5], [NaN, 0, 0.5])).toBe(true);
    expect(() => walls.crosses([0, 0, 0.5], [1e30, 0, 0.5])).toThrow(/Shorten the step/);
  });
});
