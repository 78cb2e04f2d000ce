import { FunctionSpace } from "@fluctfem/assembly";
import { crouzeixRaviart, lagrange, mini } from "@fluctfem/elements";
import { ballMesh } from "@fluctfem/mesh";
import { dot, randomVector, range, relativeError, sum } from "test-support";
import { describe, expect, it } from "vitest";
import { AdaptiveMesh, KernelCoupling, cosineKernel, hydrodynamicRadius } from "../src/index.js";
import { cube } from "./support.js";

const { PI, sqrt } = Math;

function average(space, options, point, f) {
  const coupling = new KernelCoupling(space, options);
  coupling.moveTo(Float64Array.from(point));
  const [values, { columnIndex, values: weights }] = [space.interpolate(f), coupling.matrix()];
  return dot(
    weights,
    Array.from(columnIndex, (i) => values[i]),
  );
}

describe("the kernel", () => {
  it("has a hydrodynamic radius of 1.312428 widths, and a Gaussian has √π of its own", () => {
    expect(hydrodynamicRadius(cosineKernel)).toBeCloseTo(1.312428, 5);
    expect(
      hydrodynamicRadius({ reach: 7, profile: (r) => Math.exp((-r * r) / 2) / sqrt(2 * PI) }),
    ).toBeCloseTo(sqrt(PI), 4);
  });

  it.each([
    [2, 2],
    [2, 9],
    [2, 40],
    [3, 1],
    [3, 7],
    [3, 14],
  ])("has its moments in %iD with %i cells a side", (d, cells) => {
    const space = new FunctionSpace(cube(d, cells, 10), lagrange(d, 2));
    const point = [4.3, 5.1, 6.2].slice(0, d);
    const moments = [() => 1, (x) => x[0] - 4.3, (x) => (x[1] - 5.1) ** 2].map((f) =>
      average(space, { width: 1 }, point, f),
    );
    expect(relativeError(moments, [1, 0, 4 / 3 - 8 / PI ** 2])).toBeLessThan(3e-3);
  });

  it("counts for half on a flat wall, and follows a curved one", () => {
    expect(
      average(new FunctionSpace(cube(2, 8, 10), lagrange(2, 1)), { width: 1 }, [5, 0], () => 1),
    ).toBeCloseTo(0.5, 3);
    const disk = new FunctionSpace(ballMesh({ centre: [0, 0], radius: 3, size: 1 }), lagrange(2, 2));
    expect(average(disk, { width: 0.2 }, [2.4, 0.1], () => 1)).toBeCloseTo(1, 3);
  });

  it("wraps across periodic faces, from any number of periods away", () => {
    const space = new FunctionSpace(cube(2, 12, 6, ["x", "y"]), lagrange(2, 2));
    const wave = (x) => Math.cos((PI * x[0]) / 3) * Math.cos((PI * x[1]) / 3);
    const damping = Math.sin((2 * PI) / 3) / ((2 * PI) / 3) / (1 - 4 / 9);
    expect(average(space, { width: 1 }, [0.2 - 60, 5.9 + 6], wave)).toBeCloseTo(
      damping ** 2 * wave([0.2, 5.9]),
      3,
    );
  });

  it("is refused if it is wider than the period, or does not integrate to one", () => {
    const space = new FunctionSpace(cube(2, 3, 6, ["x"]), lagrange(2, 1));
    expect(() => new KernelCoupling(space, { width: 1.6 })).toThrow(
      /spans 6.4, which is wider than the periodic box, 6/,
    );
    expect(
      () => new KernelCoupling(space, { width: 1, kernel: { reach: 2, profile: (r) => 2 - r } }),
    ).toThrow(/integrates to 4/);
  });
});

describe.each(
  [2, 3].flatMap((d) =>
    [lagrange(d, 3), mini(d).velocity, crouzeixRaviart(d).velocity].map((e) => [e.name, d, e]),
  ),
)("%s in %iD", (_, d, element) => {
  const space = new FunctionSpace(cube(d, 3, 6, ["x"]), element);
  const positions = randomVector(4 * d).map((x) => 3 + 2.9 * x);
  const [velocity, force, along] = [
    randomVector(2 * d * space.size, 2),
    randomVector(4 * d, 3),
    randomVector(4 * d, 4),
  ];
  const coupling = new KernelCoupling(space, { width: 0.8, replicas: 2 });
  const interpolated = (shift, part) => {
    const out = new Float64Array(4 * d);
    coupling.moveTo(positions.map((x, k) => x + shift * along[k]));
    coupling.interpolate(velocity, out, part);
    return out;
  };

  it("spreads by the exact transpose of its interpolation", () => {
    const work = dot(force, interpolated(0));
    const load = velocity.map(() => 0);
    coupling.spread(force, load);
    expect(relativeError(dot(load, velocity), work)).toBeLessThan(1e-13);
  });

  it("has the slopes of its own weights", () => {
    const [low, high] = [-1e-6, 1e-6].map((shift) => interpolated(shift));
    expect(
      relativeError(
        interpolated(0, { along }),
        high.map((x, k) => (x - low[k]) / 2e-6),
      ),
    ).toBeLessThan(1e-6);
    const load = velocity.map(() => 0);
    coupling.addDivergence(1, load);
    const trace = sum(
      range(4 * d).map((k) => interpolated(0, { along: along.map((_, j) => +(j === k)) })[k]),
    );
    expect(relativeError(dot(load, velocity), trace)).toBeLessThan(1e-12);
  });
});

it("an adaptive mesh is fine at a particle and its images, and serves until that has moved three widths", () => {
  const adaptive = new AdaptiveMesh(cube(2, 2, 64, ["x"]), { width: 1, size: 1, growth: 0.3 });
  const made = Float64Array.of(128.5, 30);
  const mesh = adaptive.around(made);
  const near = (x) =>
    range(mesh.vertexCount).filter((v) => Math.hypot(mesh.vertex(v)[0] - x, mesh.vertex(v)[1] - 30) < 2)
      .length;
  expect(Math.min(near(0.5), near(63.5))).toBeGreaterThan(5);
  expect(near(32)).toBeLessThan(2);
  expect([2.9, 3.1].map((move) => adaptive.serves(made, Float64Array.of(128.5, 30 + move)))).toEqual([
    true,
    false,
  ]);
});
