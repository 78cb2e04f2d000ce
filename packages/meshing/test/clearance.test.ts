import { ballMesh } from "@fluctfem/mesh";
import { normals, range } from "test-support";
import { describe, expect, it } from "vitest";
import { Clearance, checkScene, surfaceOf } from "../src/index.js";
import { OBSTACLE, ball, block, box, ellipsoid, polygon, round, scene, solid } from "./scenes.js";

const gapOf = (given) => new Clearance(given).leastGap(given.solids.filter(({ cutsWalls }) => !cutsWalls));
const cross = (a, b) =>
  range(3).map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
const unit = (v) => v.map((x) => x / Math.hypot(...v));

function rotate(orientation, v, sign = 1) {
  if (v.length === 2)
    return rotate([0, 0, Math.sin(orientation / 2), Math.cos(orientation / 2)], [...v, 0], sign).slice(0, 2);
  const [x, y, z, w] = unit(orientation);
  const once = cross([x, y, z], v);
  return cross([x, y, z], once).map((twice, i) => v[i] + 2 * sign * w * once[i] + 2 * twice);
}

/** The point of a shape that is furthest along n. */
function tip(shape, orientation, n) {
  const d = rotate(orientation, n, -1);
  if (shape.ball) return n.map((x) => x * shape.ball.radius);
  if (shape.box)
    return rotate(
      orientation,
      d.map((x, i) => (Math.sign(x) * shape.box.size[i]) / 2),
    );
  if (shape.cylinder) {
    return rotate(orientation, [
      ...unit(d.slice(0, 2)).map((x) => x * shape.cylinder.radius),
      (Math.sign(d[2]) * shape.cylinder.height) / 2,
    ]);
  }
  if (shape.polygon)
    return rotate(
      orientation,
      shape.polygon.vertices.reduce((a, b) => ((b[0] - a[0]) * d[0] + (b[1] - a[1]) * d[1] > 0 ? b : a)),
    );
  const { semiAxes } = shape.ellipsoid;
  return rotate(
    orientation,
    unit(d.map((x, i) => x * semiAxes[i])).map((x, i) => x * semiAxes[i]),
  );
}

const SHAPES = {
  2: [
    { ball: { radius: 0.7 } },
    { ellipsoid: { semiAxes: [1, 0.2] } },
    { box: { size: [1, 0.4] } },
    {
      polygon: {
        vertices: [
          [0, 0],
          [1, 0],
          [0.3, 0.3],
          [0, 1],
        ],
      },
    },
  ],
  3: [
    { ball: { radius: 0.7 } },
    { ellipsoid: { semiAxes: [1, 0.3, 0.5] } },
    { box: { size: [1, 0.4, 0.7] } },
    { cylinder: { radius: 0.3, height: 1 } },
  ],
};

describe.each([2, 3])(
  "a gap of 1e-5 in %iD is measured to 1e-9, and its opposite is an overlap,",
  (dimension) => {
    const next = normals(dimension);
    const direction = () => unit(range(dimension).map(next));
    const turn = () => (dimension === 2 ? 3 * next() : range(4).map(next));
    const zero = range(dimension).map(() => 0);
    /** A solid whose furthest point along n is at `point`. */
    const touching = (name, shape, orientation, n, point) =>
      solid(
        name,
        shape,
        tip(shape, orientation, n).map((x, i) => point[i] - x),
        { orientation },
      );
    const expectGap = (sceneFor, mayPass = false) => {
      expect(Math.abs(gapOf(sceneFor(1e-5)) - 1e-5)).toBeLessThan(1e-9);
      expect(gapOf(sceneFor(-1e-5))).toBeLessThanOrEqual(mayPass ? 1.0001e-5 : 0);
    };

    it("between any two shapes, across periodic faces too", () => {
      for (const round of range(20)) {
        for (const [a, b] of SHAPES[dimension].flatMap((a) => SHAPES[dimension].map((b) => [a, b]))) {
          const [n, first, second] = [direction(), turn(), turn()];
          const container =
            round % 2
              ? box(
                  zero.map(() => 9),
                  ["x", "y", "z"].slice(0, dimension),
                )
              : { ball: { centre: zero, radius: 9 } };
          expectGap(
            (gap) =>
              scene(
                container,
                touching("a", a, first, n, zero),
                touching(
                  "b",
                  b,
                  second,
                  n.map((x) => -x),
                  n.map((x) => gap * x + 90 * (round % 2)),
                ),
              ),
            // Two corners may slip past each other.
            ![a, b].some((shape) => shape.ball || shape.ellipsoid),
          );
        }
      }
    });

    it("to flat, round and cylindrical walls", () => {
      for (const shape of range(20).flatMap(() => SHAPES[dimension])) {
        const [n, orientation] = [direction(), turn()];
        const near = (container, n, level) => (gap) =>
          scene(
            container,
            touching(
              "a",
              shape,
              orientation,
              n,
              n.map((x) => x * (level - gap)),
            ),
          );
        expectGap(near({ box: { min: zero.map(() => -5), max: zero.map(() => 5) } }, zero.with(1, -1), 5));
        // A corner that is furthest along n need not be furthest from the centre.
        if (!shape.ball && !shape.ellipsoid) continue;
        expectGap(near(round(9, zero), n, 9));
        if (dimension === 3)
          expectGap(near({ cylinder: { centre: zero, radius: 9, height: 9 } }, unit(n.with(2, 0)), 9));
      }
    });
  },
);

describe("Clearance", () => {
  it("finds the corner or rim that is furthest out in a round container", () => {
    const cylinder = { cylinder: { radius: 3, height: 8 } };
    expect(
      gapOf(scene(round(6, [0, 0, 0]), solid("a", cylinder, [0, 0, 0], { orientation: [1, 2, 3, 4] }))),
    ).toBeCloseTo(1, 9);
    expect(gapOf(scene(round(6), block("a", [4, 2], [1, 3])))).toBeCloseTo(1, 12);
    expect(
      gapOf(
        scene(
          round(6),
          polygon(
            "a",
            [
              [0, 0],
              [3, 4],
              [-1, 1],
            ],
            [0, 0],
            { orientation: 2 },
          ),
        ),
      ),
    ).toBeCloseTo(1, 12);
    expect(gapOf(scene(round(6), ellipsoid("a", [1, 2], [0, 0])))).toBeCloseTo(4, 9);
  });

  it("gives each body's own gap, to obstacles and its own images too", () => {
    const given = scene(
      box([20, 5], ["y"]),
      ball("a", 1, [1.5, 0]),
      ball("post", 1, [10, 0], OBSTACLE),
      ball("b", 1, [12.25, 0]),
      ball("c", 2.4, [17.2, 0]),
    );
    const clearance = new Clearance(given);
    const bodies = given.solids.toSpliced(1, 1);
    expect(clearance.leastGap(bodies)).toBeCloseTo(0.2, 12);
    expect([...clearance.gaps].map((gap) => +gap.toFixed(9))).toEqual([0.5, 0.25, 0.2]);
    expect(clearance.leastGap(bodies.with(0, { position: [12.25, 52.1] }))).toBeCloseTo(0.1, 12);
    expect(() => clearance.leastGap([])).toThrow(/expected 3 poses/);
    expect(() => clearance.leastGap(bodies.with(1, { position: [NaN, 0] }))).toThrow(
      /"b": expected a finite/,
    );
  });

  it("measures curved surfaces in 3D", () => {
    const sphere = (radius) => ({
      surface: surfaceOf(ballMesh({ centre: [0, 0, 0], radius, size: radius / 3 }), ["wall"]),
    });
    const [container, shape] = [sphere(3), sphere(1)];
    expect(gapOf(scene(container, solid("a", shape, [1.14, 1.52, 0])))).toBeCloseTo(0.1, 2);
    expect(gapOf(scene(container, solid("a", shape, [9, 0, 0])))).toBeLessThanOrEqual(0);
    expect(
      gapOf(scene(container, solid("a", shape, [0, 0, 0]), ball("b", 0.1, [0.2, 0, 0]))),
    ).toBeLessThanOrEqual(0);
  });
});

describe("checkScene", () => {
  const square = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  it.each([
    [[ball("a", 1, [2, 0.9])], /"a": at \(2, 0.9\) it overlaps the wall ymin/],
    [[ball("a", 1, [2, 20])], /"a": .* lies outside/],
    [[ball("a", 1, [2, -1], OBSTACLE)], /"a": .* lies outside/],
    [[ball("a", 1, [0.5, 3]), ball("b", 1, [89, 3])], /"b": .* overlaps "a"/],
    [
      [
        polygon("a", square, [3, 3]),
        polygon(
          "b",
          square.map((p) => p.map((x) => x / 2)),
          [3, 3],
        ),
      ],
      /"b": .* overlaps "a"/,
    ],
    [[ball("a", 0.1, [3, 3]), polygon("b", square, [3, 3], OBSTACLE)], /"b": .*"a"/],
    [[ellipsoid("a", [5.1, 1], [3, 3])], /its own periodic image/],
    [
      [
        polygon(
          "a",
          [
            [0, 0],
            [1, 1],
            [1, 0],
            [0, 1],
          ],
          [3, 3],
        ),
      ],
      /"a": the polygon crosses/,
    ],
    [
      [
        polygon(
          "a",
          [
            [0, 0],
            [1, 0],
            [2, 0],
          ],
          [3, 3],
        ),
      ],
      /"a": the polygon crosses/,
    ],
    [[polygon("a", [...square, square[0]], [3, 3])], /repeats the vertex/],
    [[ball("a", 0, [3, 3])], /"a": radius must be a positive number, got 0/],
    [[ball("a", 1, [3, 3, 3])], /"a": position must be 2 finite numbers/],
    [[ellipsoid("a", [1, 1, 1], [3, 3])], /"a": semiAxes must be 2/],
    [[ball("a", 1, [3, 3], { orientation: [0, 0, 0, 1] })], /one angle/],
    [[solid("a", { cylinder: { radius: 1, height: 1 } }, [3, 3])], /the cylinder is 3D/],
    [[ball("ymin", 1, [3, 3])], /already called "ymin"/],
  ])("refuses a bad solid by name, %#", (solids, message) => {
    expect(() => checkScene({ container: box([10, 6], ["x"]), solids })).toThrow(message);
  });

  it("refuses a bad container, and calls solids what the caller does", () => {
    expect(() => checkScene(scene({ ...round(1), periodic: ["x"] }))).toThrow(/no flat faces/);
    expect(() => checkScene(scene(box([1, -1])))).toThrow(/container: max − min along y/);
    const pair = scene(round(5), ball("a", 1, [0, 0]), ball("b", 1, [1.5, 0]));
    expect(() => checkScene(pair, { nameSolid: (k) => `bodies[${k}]` })).toThrow(
      /bodies\[1\]: .* overlaps bodies\[0\]/,
    );
  });
});
