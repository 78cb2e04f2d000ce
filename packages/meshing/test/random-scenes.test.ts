import { meshQuality, meshVolume } from "@fluctfem/mesh";
import { range, sum, uniforms } from "test-support";
import { describe, expect, it } from "vitest";
import { Clearance, checkScene, fitMesh } from "../src/index.js";
import {
  OBSTACLE,
  ball,
  block,
  box,
  cellsAcross,
  ellipsoid,
  expectMeasures,
  expectPeriodic,
  leastAngle,
  polygon,
  round,
  scene,
} from "./scenes.js";

const { PI, cos, sin } = Math;
const SEEDS = range(Number(process.env.FLUCTFEM_TEST_SCENES ?? 16));

/** A solid, its area, and whether it holds a point given from its position. */
function randomSolid(next, name, position, rest) {
  const [a, b, orientation] = [0.2 + 0.6 * next(), 0.1 + 0.4 * next(), 7 * next()];
  const local = (x, y) => [
    x * cos(orientation) + y * sin(orientation),
    y * cos(orientation) - x * sin(orientation),
  ];
  const pose = { orientation, ...rest };
  const kind = Math.floor(next() * (rest ? 3 : 4));
  if (kind === 0) return [ball(name, a, position, pose), PI * a * a, (x, y) => x * x + y * y < a * a];
  if (kind === 1) {
    return [
      ellipsoid(name, [a, b], position, pose),
      PI * a * b,
      (x, y) => (([u, v]) => (u / a) ** 2 + (v / b) ** 2 < 1)(local(x, y)),
    ];
  }
  if (kind === 2) {
    return [
      block(name, [2 * a, 2 * b], position, pose),
      4 * a * b,
      (x, y) => (([u, v]) => Math.abs(u) < a && Math.abs(v) < b)(local(x, y)),
    ];
  }
  const radii = range(7).map(() => a * (0.5 + 0.5 * next()));
  const star = radii.map((r, k) => [r * cos((2 * PI * k) / 7), r * sin((2 * PI * k) / 7)]);
  return [
    polygon(name, star, position, pose),
    sum(radii.map((r, k) => (r * radii[(k + 1) % 7] * sin((2 * PI) / 7)) / 2)),
  ];
}

const PERIODS = [{}, { x: 4 }, { x: 4, y: 3 }];
const randomSizing = (next) => [{}, { size: 0.3 }, { size: 0.15, growth: 0.5 }][Math.floor(3 * next())];

describe("a random scene", () => {
  it.each(SEEDS)(
    "of bodies has the right area, good angles and five cells across each gap, seed %i",
    (seed) => {
      const next = uniforms(1000 + 31 * seed);
      const periods = PERIODS[seed % 4];
      const container = periods ? box([4, 3], Object.keys(periods)) : round(2, [2, 1.5]);
      const solids = [];
      let area = periods ? 12 : 4 * PI;
      for (let k = 0; k < 10; k++) {
        const [body, own] = randomSolid(next, `body ${k}`, [
          4 * next() + 400 * (periods?.x ?? 0),
          3 * next(),
        ]);
        const trial = scene(container, ...solids, body);
        if (new Clearance(trial).leastGap(trial.solids) > 0)
          [area, solids[solids.length]] = [area - own, body];
        else expect(() => checkScene(trial)).toThrow(`"body ${k}"`);
      }
      const mesh = fitMesh({ container, solids }, randomSizing(next));
      expectMeasures(mesh, area, {}, 2e-4);
      expectPeriodic(mesh, periods ?? {});
      expect(leastAngle(mesh)).toBeGreaterThan(25);
      expect(meshQuality(mesh).jacobianRatio).toBeGreaterThan(0.3);
      const walls = mesh.boundaries.filter(({ name }) => !periods?.[name[0]]);
      for (const { name } of solids) {
        const others = walls.flatMap((wall) => (wall.name === name ? [] : [...wall.facets]));
        if (others.length) expect(cellsAcross(mesh, name, others), name).toBeGreaterThanOrEqual(5);
      }
    },
  );

  it.each(SEEDS)("of obstacles that cut walls and each other covers just the fluid, seed %i", (seed) => {
    const next = uniforms(5000 + 31 * seed);
    const periods = PERIODS[seed % 3];
    const made = range(7).map(() => randomSolid(next, "posts", [4 * next(), 3 * next()], OBSTACLE));
    const mesh = fitMesh(
      scene(box([4, 3], Object.keys(periods)), ...made.map(([obstacle]) => obstacle)),
      randomSizing(next),
    );
    const wrapped = (x, period) => (period ? x - period * Math.round(x / period) : x);
    // A Fibonacci lattice measures the area to about 1e-3.
    const count = 46368;
    const wet = range(count).filter((k) => {
      const [x, y] = [(4 * (k + 0.5)) / count, 3 * (((k * 28657 + 0.5) / count) % 1)];
      return made.every(
        ([{ position }, , holds]) =>
          !holds(wrapped(x - position[0], periods.x), wrapped(y - position[1], periods.y)),
      );
    });
    expect(Math.abs(meshVolume(mesh) / 12 - wet.length / count)).toBeLessThan(2e-3);
    expect(mesh.boundaries.reduce((total, { facets }) => total + facets.length / 2, 0)).toBe(
      mesh.exteriorSides.length,
    );
    expectPeriodic(mesh, periods);
    expect(meshQuality(mesh).jacobianRatio).toBeGreaterThan(0.3);
    expect(meshQuality(mesh).shape.mean).toBeGreaterThan(0.9);
  });
});
