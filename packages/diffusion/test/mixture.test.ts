import { FunctionSpace, dot, integrate } from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import { crankNicolson, explicitEuler, implicitEuler } from "@fluctfem/integrators";
import { toDense } from "@fluctfem/linalg";
import { Mesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import { RandomStream } from "@fluctfem/noise";
import { describe, expect, it } from "vitest";
import {
  Diffusion,
  Mixture,
  advection,
  diffusionNoises,
  excessPotential,
  externalPotential,
  pairPotential,
  reactions,
} from "../src/index.js";
import { gridConvolution, meshConvolution } from "../src/terms/convolution.js";

const { PI, abs, cos, sin, exp, log, log2, sqrt } = Math;
const box = (cells, side = 1) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => side), cells });
const torus = (cells, side = 1) => makePeriodic(box(cells, side), ["x", "y", "z"].slice(0, cells.length));
const graded = (mesh) => new Mesh({ ...mesh, vertices: mesh.vertices.map((x) => (x + x * x) / 2) });
const spaceOn = (mesh, degree = 1) => new FunctionSpace(mesh, lagrange(mesh.dimension, degree));

function mix(space, species, terms, kT = 1) {
  const all = Object.entries(species).map(([name, options]) => [
    name,
    new Diffusion(space, { noise: diffusionNoises.none, ...options }),
  ]);
  return new Mixture(Object.fromEntries(all), { terms, kT });
}

function run(mixture, step, steps, scheme = crankNicolson, random = undefined) {
  const [stepper, state, { size }] = [scheme.stepper(mixture, step), mixture.initial.slice(), mixture.space];
  for (let n = 0; n < steps; n++) stepper.step(state, n * step, random);
  return mixture.names.map((_, s) => state.subarray(s * size, (s + 1) * size));
}

const distance = (space, u, f) => sqrt(integrate(space, (at) => (at.field(u).value - f(at.x)) ** 2));
const spread = (values) => Math.max(...values) - Math.min(...values);
const BINDING = (k) => [
  { equation: "A + B -> C", rate: k },
  { equation: "C -> A + B", rate: k },
];

describe("potentials", () => {
  it.each([1, 2])("give Boltzmann's law at the order of P%i, on a graded mesh", (degree) => {
    const [coarse, fine] = [6, 12].map((n) => {
      const space = spaceOn(graded(box([n, n])), degree);
      const energy = (x) => 3 * (x[0] + x[1] ** 2);
      const exact = (x) => exp(-energy(x) / 3);
      const species = { u: { initial: 1, boundaries: { xmin: { value: exact } } } };
      return distance(
        space,
        run(mix(space, species, [externalPotential(energy)], 3), 2, 12, implicitEuler)[0],
        exact,
      );
    });
    expect(log2(coarse / fine)).toBeGreaterThan(degree + 0.8);
  });

  it.each([
    [[64], 1, 1],
    [[64], 1, 1e-8],
    [[16, 16], 2, 1],
  ])("relax a wave at the random-phase rate on %j, P%i, side %d", (cells, degree, side) => {
    const [space, d, k, width] = [
      spaceOn(torus(cells, side), degree),
      cells.length,
      (2 * PI) / side,
      side / 10,
    ];
    const [density, kT] = [1e4 / side ** d, 4e-21];
    const terms = [
      pairPotential((r) => (2 * kT * exp(-((r / width) ** 2))) / (density * (sqrt(PI) * width) ** d)),
      excessPotential(([u]) => (30 * kT * u) / density),
    ];
    const initial = (x) => density * (1 + 1e-4 * cos(k * x[0]));
    const species = { u: { initial, correlationLength: side / 2, gradientInPotential: true } };
    const rate = k * k * (1 + 2 * exp(-((k * width) ** 2) / 4) + 30 + 0.25);
    const mixture = mix(space, species, terms, kT);
    const [u] = run(mixture, 0.05 / rate, 20);
    expect(log(spread(mixture.initial) / spread(u))).toBeCloseTo(1, 2);
  });

  it.each([0.2, 2])("sum pairs within %d alike by FFT and by neighbours", (reach) => {
    const space = spaceOn(torus([5, 7]), 2);
    const kernel = (r) => (r < reach ? (reach - r) ** 2 : 0);
    const block = new Float64Array(3 * space.size).map((_, k) => sin(k * k));
    const [a, b] = [block.slice(), block.slice()];
    gridConvolution(space, kernel).apply(block, a);
    meshConvolution(space, kernel, reach).apply(block, b);
    a.forEach((value, k) => expect(value).toBeCloseTo(b[k], 10));
  });

  it("turn a quadratic attraction between walls into a Gaussian", () => {
    const space = spaceOn(graded(box([40])), 2);
    const initial = (x) => 1 + cos(2 * PI * (x[0] - 0.5));
    const [u] = run(
      mix(space, { u: { initial } }, [pairPotential((r) => 50 * r * r)]),
      0.01,
      40,
      implicitEuler,
    );
    expect(distance(space, u, (x) => sqrt(50 / PI) * exp(-50 * (x[0] - 0.5) ** 2))).toBeLessThan(5e-3);
  });

  it("separate two phases of equal chemical potential and pressure, to second order", () => {
    const species = {
      u: { initial: (x) => 1 - 0.8 * Math.tanh(x[0] - 15), correlationLength: 6, gradientInPotential: true },
    };
    const excess = (u) => -4.5 * u + 1.5 * u * u;
    const [coarse, fine] = [60, 120].map((n) => {
      const mixture = mix(spaceOn(box([n], 30)), species, [excessPotential(([u]) => excess(u))]);
      const [u] = run(mixture, 20, 60, implicitEuler);
      const ends = [u[0], u[n]];
      expect(spread(ends)).toBeGreaterThan(1);
      return [(u) => log(u) + excess(u), (u) => u - 2.25 * u * u + u ** 3].map((f) => spread(ends.map(f)));
    });
    fine.forEach((mismatch, k) => expect(log2(coarse[k] / mismatch)).toBeGreaterThan(1.8));
  });
});

it.each([
  [[2], true, 0.6],
  [[(_, t) => 4 * t], false, 0.18],
])("carries a wave with the velocity %#", (velocity, steady, shift) => {
  const space = spaceOn(torus([32]), 2);
  const species = { u: { diffusivity: 0.01, initial: (x) => 2 + cos(2 * PI * x[0]) } };
  const [u] = run(mix(space, species, [advection(velocity, { steady })]), 0.002, 150);
  const exact = (x) => 2 + exp(-0.012 * PI * PI) * cos(2 * PI * (x[0] - shift));
  expect(distance(space, u, exact)).toBeLessThan(3e-4);
});

it.each([
  [crankNicolson, 2],
  [implicitEuler, 1],
  [explicitEuler, 1],
])("keeps the order of scheme %# with every term at once", (scheme, order) => {
  const space = spaceOn(box([6]));
  const species = {
    A: { diffusivity: 0.05, initial: (x) => 1 + x[0], boundaries: { xmin: { value: (_, t) => 1 + t * t } } },
    B: { diffusivity: 0.02, initial: 2 },
    C: { diffusivity: 0.03, initial: 0.5, boundaries: { xmax: { flux: 0.1 } } },
  };
  const terms = [
    externalPotential((x, t) => sin(3 * t) * x[0], { species: ["B"] }),
    pairPotential((r) => 0.2 * exp(-10 * r * r)),
    excessPotential(([u]) => 0.01 * u * u),
    advection([(x, t) => 0.1 * t * x[0]]),
    reactions(BINDING(1)),
  ];
  const [a, b, c] = [40, 80, 160].map((n) => run(mix(space, species, terms), 0.5 / n, n, scheme)[2]);
  const gap = (u, v) =>
    distance(
      space,
      u.map((x, i) => x - v[i]),
      () => 0,
    );
  expect(abs(log2(gap(a, b) / gap(b, c)) - order)).toBeLessThan(0.1);
});

describe("reactions", () => {
  it.each([30, 1e3, 1e6])("reach their balance at a rate of %d, far beyond the step", (rate) => {
    const species = { A: { initial: (x) => 2 + cos(PI * x[0]) }, B: { initial: 2 }, C: { initial: 0 } };
    const fields = run(mix(spaceOn(box([16])), species, [reactions(BINDING(rate))]), 0.05, 60);
    for (const field of fields) for (const value of field) expect(value).toBeCloseTo(1, 2);
  });

  it("give the steady decay from a reservoir at any step", () => {
    const space = spaceOn(box([16]), 2);
    const species = { A: { initial: 0, boundaries: { xmin: { value: 1 } } }, B: { initial: 0 } };
    const [a] = run(
      mix(space, species, [reactions([{ equation: "A -> B", rate: 9 }])]),
      10,
      6,
      implicitEuler,
    );
    expect(distance(space, a, (x) => Math.cosh(3 * (1 - x[0])) / Math.cosh(3))).toBeLessThan(1e-4);
  });

  it("have noise of covariance rate × M × the changes", () => {
    const space = spaceOn(graded(box([2, 2])), 2);
    const list = [{ equation: "A + B -> 3 B", rate: 5 }];
    const noise = () => ({ size: space.size, normals: 0, multiplicative: false, apply() {} });
    const mixture = mix(space, { A: { initial: 2, noise }, B: { initial: 3, noise } }, [reactions(list)]);
    const n = space.size;
    const z = new Float64Array(n * n).map((_, k) => +(k % (n + 1) === 0));
    const [state, g] = [0, 1].map(() => new Float64Array(2 * n * n).map((_, k) => (k < n * n ? 2 : 3)));
    mixture.noise.apply(z, state, g);
    const row = (i) => g.subarray(i * n, (i + 1) * n);
    toDense(mixture.species[0].mass).values.forEach((m, k) => {
      expect(dot(row(Math.floor(k / n)), row(n + (k % n)))).toBeCloseTo(-2 * 30 * m, 8);
    });
  });

  it.each(["direct", "iterative"])("conserve to rounding in 3D with noise and a %s solver", (method) => {
    const one = { initial: 1e6, noise: diffusionNoises.nonlinear, solver: { method } };
    const list = [
      { equation: "2 A -> B", rate: 1e-4 },
      { equation: "B -> A + A", rate: (x) => 300 * x[2] },
    ];
    const terms = [reactions(list), externalPotential((x) => x[2]), advection([1, 0, (x) => x[0]])];
    const mixture = mix(spaceOn(graded(box([2, 2, 2])), 2), { A: one, B: one }, terms);
    const [a, b] = run(mixture, 0.01, 20, crankNicolson, new RandomStream(1));
    const { volumes } = mixture.species[0];
    expect(abs(dot(volumes, a) / 1e6 - 1)).toBeGreaterThan(0.01);
    expect(abs((dot(volumes, a) + 2 * dot(volumes, b)) / 3e6 - 1)).toBeLessThan(1e-13);
  });
});
