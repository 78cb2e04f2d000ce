import { integrate } from "@fluctfem/assembly";
import { crouzeixRaviart, mini, taylorHood } from "@fluctfem/elements";
import { boxMesh } from "@fluctfem/mesh";
import { fitMesh } from "@fluctfem/meshing";
import { RandomStream } from "@fluctfem/noise";
import { Stokes } from "@fluctfem/stokes";
import { columnOf, product, range, relativeError, rowsOf, scaled, sum, transposed } from "test-support";
import { describe, expect, it } from "vitest";
import { RigidBodies } from "../src/index.js";

const { PI, log, sqrt } = Math;
const disk = (radius, position, name = "body") => ({ name, shape: { ball: { radius } }, position });
const circle = (radius) => ({ ball: { centre: [0, 0], radius } });
const cell = (side) => ({ box: { min: [0, 0], max: [side, side] }, periodic: ["x", "y"] });

function bodiesIn(container, solids, options = {}, sizing = {}) {
  const stokes = new Stokes(fitMesh({ container, solids }, sizing), { viscosity: 1, ...options });
  return new RigidBodies(
    stokes,
    solids.map(({ name, position }) => ({ boundary: name, position })),
  );
}

const ELLIPSE = {
  name: "ellipse",
  shape: { ellipsoid: { semiAxes: [1, 0.5] } },
  position: [-1, 0.5],
  orientation: 0.6,
};

describe("resistance", () => {
  it.each([
    [taylorHood(2), 2e-3],
    [taylorHood(2, 3), 1e-3],
    [crouzeixRaviart(2), 5e-3],
  ])("of concentric circles has its closed form, pair %#", (pair, tolerance) => {
    const [k, viscosity] = [3, 1.7];
    const { resistance } = bodiesIn(circle(k), [disk(1, [0, 0])], { pair, viscosity });
    const drag = (4 * PI * viscosity) / (log(k) - (k * k - 1) / (k * k + 1));
    const expected = [drag, drag, (4 * PI * viscosity * k * k) / (k * k - 1)];
    rowsOf(resistance).forEach((row, i) =>
      row.forEach((value, j) =>
        expect(Math.abs(value / sqrt(expected[i] * expected[j]) - +(i === j))).toBeLessThan(tolerance),
      ),
    );
  });

  it("of a periodic array follows Hasimoto's series, wherever the faces cut the disk", () => {
    const c = PI * 0.12 ** 2;
    const drag = (4 * PI) / (-log(c) / 2 - 0.738 + c - 0.887 * c * c + 2.038 * c ** 3);
    const [middle, corner] = [
      [0.5, 0.5],
      [3.03, -0.95],
    ].map((position) => rowsOf(bodiesIn(cell(1), [disk(0.12, position)]).resistance));
    expect(Math.abs(middle[0][0] / drag - 1)).toBeLessThan(3e-3);
    expect(Math.abs(corner[1][1] / drag - 1)).toBeLessThan(3e-3);
    expect(Math.abs(corner[2][2] / middle[2][2] - 1)).toBeLessThan(3e-3);
    expect(Math.abs(corner[0][2]) / sqrt(drag * corner[2][2])).toBeLessThan(3e-3);
  });

  it("is the same in metres at 1e-8", () => {
    const [unit, small] = [
      [1, 1],
      [1e-8, 1e-3],
    ].map(([s, viscosity]) => {
      const rows = rowsOf(bodiesIn(circle(3 * s), [disk(s, [1.1 * s, 0.7 * s])], { viscosity }).resistance);
      return rows.map((row, i) =>
        row.map((value, j) => value / viscosity / (i === 2 ? s : 1) / (j === 2 ? s : 1)),
      );
    });
    expect(relativeError(small, unit)).toBeLessThan(1e-8);
  });

  it("has the square of an iterative solver's error", () => {
    const [direct, iterative] = [{ method: "direct" }, { method: "iterative", tolerance: 1e-4 }].map(
      (solver) => bodiesIn(circle(4), [ELLIPSE], { solver }).resistance.values,
    );
    expect(relativeError(iterative, direct)).toBeLessThan(1e-5);
  });
});

describe("bodies in a flow", () => {
  const spin = { wall: { velocity: [(x) => -0.3 * x[1], (x) => 0.3 * x[0]] } };

  it("turn with a container that turns", () => {
    const bodies = bodiesIn(circle(4), [ELLIPSE], { boundaries: spin });
    expect(relativeError(bodies.velocity([0, 0, 0]), [-0.15, -0.3, 0.3])).toBeLessThan(1e-9);
  });

  it("feel Archimedes' force from a force on the fluid alone", () => {
    const bodies = bodiesIn(circle(4), [ELLIPSE], { bodyForce: [0, -2] });
    expect(relativeError(bodies.flowForce(), [0, 2 * PI * 0.5, 0])).toBeLessThan(1e-3);
  });

  it("get by reciprocity the force that the solved flow puts on their surface", () => {
    const bodies = bodiesIn(circle(4), [ELLIPSE], {
      boundaries: spin,
      bodyForce: [(x) => x[1] ** 2, 1],
      pair: mini(2),
    });
    const { stokes } = bodies;
    const { velocity } = stokes.residual(bodies.flow([0, 0, 0]), stokes.forcing().force);
    const total = (a) =>
      sum(Array.from(stokes.velocitySpace.boundaryUnknowns("ellipse"), (i) => velocity[2 * i + a]));
    expect(relativeError(bodies.flowForce().slice(0, 2), [total(0), total(1)])).toBeLessThan(1e-9);
  });

  it("carry no net volume through a periodic box", () => {
    const bodies = bodiesIn(cell(1), [disk(0.2, [0.3, 0.4])], {
      bodyForce: [(x) => Math.cos(2 * PI * x[1]), 0],
    });
    const velocity = bodies.velocity([1, 0, 0]);
    const along = columnOf(bodies.flow(velocity).velocity, 2, 0);
    const fluid = integrate(bodies.stokes.velocitySpace, (at) => at.field(along).value);
    expect(fluid / (velocity[0] * PI * 0.04)).toBeCloseTo(-1, 3);
  });
});

describe("the Brownian force", () => {
  const coarse = { size: 0.7, growth: 0.8 };
  const scenes = { walls: [circle(4), [ELLIPSE, disk(0.6, [1.4, -0.4])]], periodic: [cell(6), [ELLIPSE]] };
  const cases = Object.keys(scenes).flatMap((name) =>
    [taylorHood, mini, crouzeixRaviart].map((pair) => [name, pair(2).name, pair(2)]),
  );

  it.each(cases)("has covariance 2 kT × resistance exactly: %s, %s", (name, _, pair) => {
    const bodies = bodiesIn(...scenes[name], { viscosity: 2.3, pair }, coarse);
    const noise = bodies.noise(0.7);
    const root = range(bodies.size).map(() => []);
    const out = new Float64Array(bodies.size * 64);
    for (let first = 0; first < noise.normals; first += 64) {
      const z = new Float64Array(noise.normals * 64);
      for (let c = 0; c < 64 && first + c < noise.normals; c++) z[(first + c) * 64 + c] = 1;
      noise.apply(z, out, out);
      root.forEach((row, i) => row.push(...out.subarray(64 * i, 64 * i + 64)));
    }
    expect(
      relativeError(product(root, transposed(root)), scaled(1.4, rowsOf(bodies.resistance))),
    ).toBeLessThan(1e-10);
  });

  it.each(Object.keys(scenes))(
    "is sampled from the same numbers without spreading the stress: %s",
    (name) => {
      const bodies = bodiesIn(...scenes[name], { viscosity: 2.3 }, coarse);
      const noise = bodies.noise(0.7);
      const z = new Float64Array(3 * noise.normals);
      new RandomStream(5).fillNormal(z);
      const [spread, sampled] = [0, 1].map(() => new Float64Array(3 * bodies.size));
      noise.apply(z, spread, spread);
      bodies.sampleForces(0.7, new RandomStream(5), sampled);
      expect(relativeError(sampled, spread)).toBeLessThan(1e-12);
    },
  );
});

describe("refusals", () => {
  it("name a body that is part of the wall", () => {
    const stokes = new Stokes(boxMesh({ min: [0, 0], max: [1, 1], cells: [2, 2] }), { viscosity: 1 });
    expect(() => new RigidBodies(stokes, [{ boundary: "xmin", position: [0, 0] }])).toThrow(
      /bodies.0.boundary: it touches another/,
    );
    expect(() => new RigidBodies(stokes, [{ boundary: "blob", position: [0, 0] }])).toThrow(
      /bodies.0.boundary: the mesh has no/,
    );
  });

  it("say when nothing holds the fluid", () => {
    expect(() =>
      bodiesIn(circle(3), [disk(1, [0, 0])], { boundaries: { wall: { traction: [0, 0] } } }),
    ).toThrow(/could all drift/);
  });
});
