import {
  FunctionSpace,
  assembleMatrix,
  dot,
  integrate,
  massMatrix,
  stiffnessMatrix,
} from "@fluctfem/assembly";
import { lagrange } from "@fluctfem/elements";
import { Ensemble, crankNicolson, explicitEuler, implicitEuler } from "@fluctfem/integrators";
import { Mesh, ballMesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import {
  inverse,
  matrixOf,
  orders,
  plus,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  scaled,
  transposed,
} from "test-support";
import { describe, expect, it } from "vitest";
import { Diffusion, diffusionNoises } from "../src/index.js";

const { none, linearized, nonlinear } = diffusionNoises;
const { PI, cos, sin, exp } = Math;
const unitBox = (...cells) => boxMesh({ min: cells.map(() => 0), max: cells.map(() => 1), cells });
const spaceOn = (mesh, order) => new FunctionSpace(mesh, lagrange(mesh.dimension, order));
const ring = (cells, order) => spaceOn(makePeriodic(unitBox(cells), ["x"]), order);
const run = (equation, options) =>
  new Ensemble(equation, { initial: equation.initial, ...options }).run().firstReplica().field;
const distance = (space, field, exact) =>
  Math.sqrt(integrate(space, (at) => (at.field(field).value - exact(at.x)) ** 2));

describe("fluctuation–dissipation balance", () => {
  const disk = ballMesh({ centre: [0, 0], radius: 1, size: 0.6 });
  const cases = [
    ["a ring", ring(7, 3), {}],
    ["a curved disk with varying D", spaceOn(disk, 2), { diffusivity: ([x]) => 2 + x }],
    ["a cube with a reservoir", spaceOn(unitBox(2, 1, 1), 2), { boundaries: { xmin: { value: 40 } } }],
    ["a square with the matrix root", spaceOn(unitBox(3, 3), 1), { noise: diffusionNoises["matrix-root"] }],
    [
      "a fourth-order disk with varying D",
      spaceOn(disk, 1),
      { correlationLength: 2, diffusivity: ([x]) => 2 + x },
    ],
    [
      "a fourth-order square with a reservoir",
      spaceOn(unitBox(3, 2), 2),
      { correlationLength: 1, boundaries: { ymax: { value: 40 } } },
    ],
    [
      "a fourth-order square, iteratively",
      spaceOn(unitBox(3, 2), 1),
      { correlationLength: 1, solver: { method: "iterative", tolerance: 1e-14 } },
    ],
  ];

  // One step is u′ = A u + G z. The covariance C is stationary if A C Aᵀ + G Gᵀ = C.
  it.each(cases)("is exact under Crank–Nicolson at any step, on %s", (_, space, options) => {
    const equation = new Diffusion(space, { initial: 40, noise: linearized, ...options });
    const free = range(space.size).filter((i) => !equation.fixed.includes(i));
    const onFree = (rows) => free.map((i) => free.map((j) => rows[i][j]));
    const energy = plus(
      rowsOf(massMatrix(space)),
      scaled(((options.correlationLength ?? 0) / (2 * PI)) ** 2, rowsOf(stiffnessMatrix(space))),
    );
    const covariance = scaled(40, inverse(onFree(energy)));
    for (const step of [1e-3, 0.5]) {
      const stepper = crankNicolson.stepper(equation, step);
      const change = (offset, random, out) => {
        const state = equation.initial.map((u, i) => u + offset[i]);
        stepper.step(state, 0, random);
        out.set(state.map((u) => u - 40));
      };
      const a = onFree(matrixOf((unit, out) => change(unit, undefined, out), space.size));
      const g = matrixOf(
        (unit, out) => change(out.slice(), { fillNormal: (z) => z.set(unit) }, out),
        equation.noise.normals,
        space.size,
      );
      expect(
        relativeError(
          plus(product(a, covariance, transposed(a)), onFree(product(g, transposed(g)))),
          covariance,
        ),
      ).toBeLessThan(1e-12);
    }
  });

  it("puts the mobility Du on the fourth-order term when the noise is nonlinear, and steps it implicitly", () => {
    const space = spaceOn(unitBox(4, 3), 1);
    const equation = new Diffusion(space, {
      initial: randomVector(space.size).map((x) => 10 + 9 * x),
      diffusivity: 3,
      correlationLength: PI,
    });
    const { initial, meanDensity } = equation;
    const [mass, laplacian] = [rowsOf(massMatrix(space)), rowsOf(stiffnessMatrix(space))];
    const mobility = rowsOf(
      assembleMatrix(space, (u, v, at) => 3 * at.field(initial).value * dot(u.gradient, v.gradient)),
    );
    const k = plus(
      scaled(3, laplacian),
      scaled(0.25 / meanDensity, product(mobility, inverse(mass), laplacian)),
    );
    const expected = product(inverse(plus(mass, scaled(0.1, k))), mass, transposed([[...initial]]));
    const state = initial.slice();
    implicitEuler.stepper(equation, 0.1).step(state, 0);
    expect(relativeError(state, expected)).toBeLessThan(1e-6);
  });
});

describe("convergence", () => {
  it.each([1, 2, 3].flatMap((dimension) => [1, 2, 3].map((order) => [dimension, order])))(
    "in %iD at order %i is one order higher in space, with moving values and fluxes",
    (dimension, order) => {
      const wave = [1.3, 0.9, -0.7].slice(0, dimension);
      const decay = (t) => exp(-0.5 * dot(wave, wave) * t);
      const exact = (x, t) => 2 + decay(t) * sin(dot(x, wave));
      const errors = (dimension === 3 ? [3, 6] : [6, 12]).map((n) => {
        const space = spaceOn(unitBox(...wave.map(() => n)), order);
        const boundaries = Object.fromEntries(
          space.mesh.boundaries.map(({ name }) => [name, { value: exact }]),
        );
        boundaries.xmax = { flux: (x, t) => 0.5 * decay(t) * wave[0] * cos(dot(x, wave)) };
        const equation = new Diffusion(space, {
          diffusivity: 0.5,
          initial: (x) => exact(x, 0),
          boundaries,
          noise: none,
        });
        return distance(space, run(equation, { step: 1e-3, steps: 200 }), (x) => exact(x, 0.2));
      });
      expect(Math.abs(orders(errors)[0] - (order + 1))).toBeLessThan(0.2);
    },
  );

  it.each([
    [crankNicolson, 2],
    [implicitEuler, 1],
    [explicitEuler, 1],
  ])("in time has the scheme's order: %#", (scheme, order) => {
    // P3 holds this solution exactly, so only the time error is left.
    const exact = ([x], t) => 1 + x ** 3 + 6 * x * t;
    const forced = (steps) => {
      const boundaries = {
        xmin: { value: (x, t) => exact(x, t) + sin(5 * t) },
        xmax: { flux: (_, t) => 3 + 6 * t + cos(9 * t) },
      };
      return run(
        new Diffusion(spaceOn(unitBox(1), 3), { initial: (x) => exact(x, 0), boundaries, noise: none }),
        { scheme, step: 0.5 / steps, steps },
      );
    };
    const [coarse, middle, fine] = [200, 400, 800].map(forced);
    expect(Math.log2(relativeError(coarse, middle) / relativeError(middle, fine))).toBeCloseTo(order, 1);
  });

  it.each([1, 2])("of the fourth-order equation between walls is optimal at order %i", (order) => {
    const exact = ([x, y], t) => 2 + cos(PI * x) * cos(PI * y) * exp(-2 * PI ** 2 * (1 + 2 * 0.25) * t);
    const errors = [12, 24].map((n) => {
      const space = spaceOn(unitBox(n, n), order);
      const equation = new Diffusion(space, {
        initial: (x) => exact(x, 0),
        correlationLength: 1,
        noise: none,
      });
      return distance(space, run(equation, { step: 2e-5, steps: 500 }), (x) => exact(x, 0.01));
    });
    expect(Math.abs(orders(errors)[0] - (order + 1))).toBeLessThan(0.2);
  });
});

describe("Diffusion", () => {
  it.each([
    [{}],
    [{ solver: { method: "iterative", tolerance: 1e-3 } }],
    [{ correlationLength: 0.3, noise: linearized }],
    [{ correlationLength: 0.3, noise: nonlinear }],
  ])("keeps each separate piece's mass to rounding, with %j", (options) => {
    const mesh = new Mesh({
      dimension: 1,
      vertices: range(22).map((k) => (k / 10) ** 1.5),
      cells: range(21).flatMap((k) => (k === 10 ? [] : [k, k + 1])),
    });
    const equation = new Diffusion(spaceOn(mesh, 1), { initial: ([x]) => 1e5 * (1 + x), ...options });
    const final = run(equation, { step: 0.02, steps: 3000, replicas: 4 });
    for (const piece of [
      [0, 11],
      [11, 22],
    ]) {
      const massOf = (field) => dot(equation.volumes.subarray(...piece), field.subarray(...piece));
      expect(relativeError(massOf(final), massOf(equation.initial))).toBeLessThan(1e-12);
    }
  });

  it.each([
    [100, 1, 1 / 6],
    [50, 2, 2 / 15],
  ])("finds the explicit limit on a ring of %i cells of order %i", (cells, order, limit) => {
    const equation = new Diffusion(ring(cells, order), { initial: 1, diffusivity: 3 });
    expect((explicitEuler.stabilityLimit(equation) * 3) / 0.01 ** 2 / limit).toBeCloseTo(1, 4);
  });

  it.each([
    ["a ring", ring(100, 2), {}, 4 * PI ** 2],
    ["a closed square", spaceOn(unitBox(20, 20), 2), {}, PI ** 2],
    [
      "an interval with one reservoir",
      spaceOn(unitBox(50), 2),
      { boundaries: { xmax: { value: 1 } } },
      PI ** 2 / 4,
    ],
    ["a fourth-order ring", ring(100, 2), { correlationLength: 1 }, 8 * PI ** 2],
    ["a closed disk", spaceOn(ballMesh({ centre: [0, 0], radius: 1, size: 0.15 }), 2), {}, 1.8411838 ** 2],
  ])("finds the slowest mode of %s", (_, space, options, rate) => {
    expect(new Diffusion(space, { initial: 1, ...options }).relaxationRates().slowest / rate).toBeCloseTo(
      1,
      2,
    );
  });

  it("gives the same answer in metres as in scaled units", () => {
    const field = (length, time) => {
      const space = spaceOn(ballMesh({ centre: [0, 0, 0], radius: length, size: 0.5 * length }), 1);
      const options = {
        diffusivity: length ** 2 / time,
        initial: ([x]) => (1e5 * (2 + x / length)) / length ** 3,
        correlationLength: length,
      };
      return run(new Diffusion(space, options), { step: 0.01 * time, steps: 20 }).map((u) => u * length ** 3);
    };
    expect(relativeError(field(1e-8, 1e-7), field(1, 1))).toBeLessThan(1e-9);
  });

  it.each([
    [{ initial: ([x]) => 0.5 - x }, /initial: the density is negative, -0.25, at \(0.75, 0\)/],
    [{ initial: ([x]) => 1 / x }, /initial: the density is Infinity at \(0, 0\)/],
    [{ diffusivity: 0 }, /diffusivity: expected a positive number/],
    [{ boundaries: { top: { value: 1 } } }, /boundaries.top: the mesh has no boundary "top"/],
    [{ boundaries: { ymin: { value: 1 } } }, /boundaries.ymin: .*joined periodically/],
    [{ boundaries: { xmin: { value: -1 } } }, /boundaries.xmin.value: the density is negative/],
    [{ boundaries: { xmin: { value: 1 }, 2: { flux: 1 }, xmax: { flux: 2 } } }, /same boundary/],
    [{ initial: 0, noise: linearized }, /mean initial density/],
  ])("refuses bad input: %#", (options, message) => {
    expect(
      () => new Diffusion(spaceOn(makePeriodic(unitBox(4, 2), ["y"]), 1), { initial: 1, ...options }),
    ).toThrow(message);
  });
});
