import { massMatrix } from "@fluctfem/assembly";
import { mini, taylorHood } from "@fluctfem/elements";
import { BrownianStepper, eulerRfd, eulerNoDrift, midpointRfd } from "@fluctfem/integrators";
import { sparseOperator } from "@fluctfem/linalg";
import { Walls } from "@fluctfem/mesh";
import { RandomStream } from "@fluctfem/noise";
import { Stokes } from "@fluctfem/stokes";
import { dot, product, range, relativeError, rowsOf, sum, transposed } from "test-support";
import { describe, expect, it } from "vitest";
import {
  AdaptiveMesh,
  ImmersedFluid,
  ImmersedMobility,
  InertialStepper,
  ParticleResponse,
  keepInside,
} from "../src/index.js";
import { ThermalFlow } from "../src/thermal-flow.js";
import { at, columnsOf, cube, deviations } from "./support.js";

const streams = (count) => RandomStream.interleave(range(count).map((r) => new RandomStream(1, r)));
const matrixAt = (stokes, width, positions) =>
  rowsOf(new ParticleResponse(new ImmersedFluid(stokes, { width }), positions).mobility);
const covariance = (columns) => product(transposed(columns), columns);

it("one particle in a periodic cube has Hasimoto's mobility", () => {
  const positions = Float64Array.of(1, 2, 11.5);
  const mesh = new AdaptiveMesh(cube(3, 2, 12, ["x", "y", "z"]), { width: 1, size: 1, growth: 0.5 }).around(
    positions,
  );
  const ratio = 1.312428 / 12;
  // The term in the cube of the ratio is the kernel's second moment, where a sphere has a²/3.
  const expected =
    (1 - 2.837297 * ratio + (4 * Math.PI * (4 / 3 - 8 / Math.PI ** 2) * 1.312428) / 12 ** 3) /
    (6 * Math.PI * 2 * 1.312428);
  expect(
    Math.abs(matrixAt(new Stokes(mesh, { viscosity: 2 }), 1, positions)[0][0] / expected - 1),
  ).toBeLessThan(0.015);
});

it.each([taylorHood(2), mini(2)])(
  "the noise of two particles has the covariance of their mobility exactly, with $name",
  (pair) => {
    const stokes = new Stokes(cube(2, 3, 8, ["x"]), { viscosity: 1.7, pair });
    const start = at([0.5, 1], [6, 4]);
    const mobility = new ImmersedMobility(stokes, start, { width: 1 });
    const out = new Float64Array(4);
    const columns = columnsOf((random) => (mobility.drawVelocity(random, out), out));
    expect(relativeError(covariance(columns), matrixAt(stokes, 1, start.positions))).toBeLessThan(1e-11);
  },
);

describe.each([0.1, 10])(
  "the drift of particles of radius %d, near a wall of a coarse MINI mesh",
  (radius) => {
    const width = radius / 1.312428;
    const stokes = new Stokes(cube(2, 4, 10 * width), { viscosity: 1.3, pair: mini(2) });
    const start = at([4.1 * width, 1.7 * width], [6 * width, 3.5 * width]);
    const h = 1e-5 * width;
    const shifted = (j, sign) =>
      matrixAt(stokes, width, start.positions.with(j, start.positions[j] + sign * h));
    const divergence = range(4).map((i) =>
      sum(range(4).map((j) => (shifted(j, 1)[i][j] - shifted(j, -1)[i][j]) / (2 * h))),
    );
    const mobility = new ImmersedMobility(stokes, start, { width });

    /** The mean of a quadratic function of the normals: exactly, as the sum of its second differences. */
    function meanOf(draw) {
      const [up, down] = [1, -1].map((sign) =>
        columnsOf((random) =>
          draw({ fillNormal: (out) => (random.fillNormal(out), out.forEach((x, k) => (out[k] = sign * x))) }),
        ),
      );
      return Array.from(
        draw({ fillNormal: (out) => out.fill(0) }),
        (x, i) => x + sum(up.map((column, k) => (column[i] + down[k][i]) / 2)),
      );
    }
    const part = (terms) =>
      meanOf((random) => {
        const out = new Float64Array(4);
        mobility.moveTo(start);
        mobility.combine(terms, random, out);
        return out;
      });

    it("is the finite difference of the mobility, and needs both of its parts", () => {
      const [load, probe] = [part({ loadDrift: 1 }), part({ probeDrift: 1 })];
      expect(
        relativeError(
          load.map((x, i) => x + probe[i]),
          divergence,
        ),
      ).toBeLessThan(1e-6);
      expect(Math.min(relativeError(load, divergence), relativeError(probe, divergence))).toBeGreaterThan(
        0.01,
      );
    });

    it.each([
      ["euler-rfd", eulerRfd, 1],
      ["midpoint-rfd", midpointRfd, 1],
      ["euler-no-drift", eulerNoDrift, 0],
    ])("is in the mean step of %s, with force and noise together", (_, scheme, drift) => {
      const [kT, step] = [0.7, 1e-5 * width ** 2];
      const forces = [0.1, -0.2, 0.3, 0.05].map((f) => f / width);
      const force = { add: (_, __, out) => forces.forEach((f, k) => (out[k] += f)) };
      const stepper = new BrownianStepper({ mobility, force, kT }, { scheme, step });
      const move = (random) => {
        const moved = structuredClone(start);
        stepper.step(moved, 0, random);
        return moved.positions.map((x, k) => (x - start.positions[k]) / step);
      };
      const matrix = matrixAt(stokes, width, start.positions);
      expect(
        relativeError(
          meanOf(move),
          matrix.map((row, i) => dot(row, forces) + drift * kT * divergence[i]),
        ),
      ).toBeLessThan(1e-3);
      expect(
        relativeError(
          covariance(columnsOf(move))
            .flat()
            .map((x) => (x * step) / (2 * kT)),
          matrix,
        ),
      ).toBeLessThan(1e-3);
    });
  },
);

it("a centre never passes through a wall", () => {
  const { confine } = keepInside(new Walls(cube(2, 2, 4, ["x"])));
  const trial = at([9, 1], [1, -0.1]);
  confine(at([1, 1], [1, 0.1]), trial);
  expect([...trial.positions]).toEqual([9, 1, 1, 0.1]);
});

describe("with inertia", () => {
  const [density, kT, viscosity] = [3, 0.2, 1.5];
  const fluid = { viscosity };

  function run(mesh, options, start, steps, observe) {
    const stepper = new InertialStepper(mesh, { fluid, density, kT, width: 1, replicas: 8, ...options });
    const [all, random] = [at(...range(8).map(() => start)), streams(8)];
    stepper.start(random);
    for (const k of range(steps)) {
      stepper.step(all, k * options.step, random);
      observe(stepper, all.positions, k);
    }
    return stepper;
  }

  it.each([
    [0.01, 8, taylorHood(2), 2 * 49 - 24],
    [50, 8, taylorHood(2), 2 * 49 - 24],
    [2, 400, mini(2), 2 * (9 + 32) - 24],
  ])("each mode holds kT/2 at a step of %d in a box of %d", (step, side, pair, modes) => {
    const means = new Float64Array(8);
    const options = { step, fluid: { viscosity, pair }, width: side / 8 };
    run(cube(2, 4, side), options, [side / 2, side / 2], 300, ({ kineticEnergies }) =>
      kineticEnergies.forEach((e, r) => (means[r] += e / 300)),
    );
    expect(deviations([...means], (modes * kT) / 2)).toBeLessThan(4);
  });

  it("a trapped particle beside a wall follows Boltzmann's law", () => {
    const force = {
      add: ({ positions }, _, out) => positions.forEach((x, k) => (out[k] -= 2 * (x - [4, 2][k % 2]))),
    };
    const sums = [0, 1].map(() => new Array(8).fill(0));
    run(cube(2, 4, 8), { step: 2, force }, [4, 2], 4000, (_, positions) =>
      range(8).forEach((r) =>
        [1, 2].forEach((power) => (sums[power - 1][r] += (positions[2 * r + 1] - 2) ** power / 4000)),
      ),
    );
    expect(deviations(sums[0], 0)).toBeLessThan(4);
    expect(deviations(sums[1], kT / 2)).toBeLessThan(4);
  });

  it("the diffusivity at long times is kT times the mobility", () => {
    const mesh = cube(2, 3, 6, ["x", "y"]);
    const [cold, window] = [1e-5, 50];
    const squares = new Array(8).fill(0);
    let origin = at(...range(8).map(() => [3, 3])).positions;
    run(mesh, { step: 4, kT: cold }, [3, 3], 60 * window, (_, positions, k) => {
      if ((k + 1) % window) return;
      positions.forEach((x, i) => (squares[i >> 1] += (x - origin[i]) ** 2 / (4 * 4 * window * 60)));
      origin = positions.slice();
    });
    const matrix = matrixAt(new Stokes(mesh, fluid), 1, Float64Array.of(3, 3));
    expect(deviations(squares, (cold * (matrix[0][0] + matrix[1][1])) / 2)).toBeLessThan(4);
  });

  it.each([taylorHood(2), mini(2)])(
    "carrying $name's flow to another mesh keeps its temperature exactly",
    (pair) => {
      const adaptive = new AdaptiveMesh(cube(2, 1, 8), { width: 0.3, size: 2.2, growth: 1 });
      const meshes = [Float64Array.of(1, 1), Float64Array.of(7, 3)].map((x) => adaptive.around(x));
      const [before, after] = meshes.map((mesh) => new ThermalFlow(mesh, { viscosity, pair }, 0.5));
      const carried = columnsOf((random) => after.carry(before, before.draw(random, 1), random));
      expect(
        relativeError(covariance(carried), covariance(columnsOf((random) => after.draw(random, 1)))),
      ).toBeLessThan(1e-7);
      const { velocitySpace, fixed, pressureSpace } = new Stokes(meshes[1], { viscosity, pair });
      const mass = sparseOperator(massMatrix(velocitySpace));
      const energies = carried.map((column) => {
        const momentum = new Float64Array(column.length);
        mass.apply(Float64Array.from(column), momentum);
        return dot(momentum, column);
      });
      expect(sum(energies) / 0.25).toBeCloseTo(2 * (fixed.length - sum(fixed)) - pressureSpace.size + 1, 5);
    },
  );

  it("a driven flow is carried through new meshes unchanged", () => {
    const adaptive = new AdaptiveMesh(cube(2, 2, 16, ["x"]), { width: 1, size: 1.2, growth: 0.6 });
    const options = { step: 1, kT: 0, adaptive, fluid: { viscosity: 2, bodyForce: [0.05, 0], steady: true } };
    let x;
    const stepper = run(
      adaptive.around(Float64Array.of(3, 6)),
      options,
      [3, 6],
      20,
      (_, positions) => (x = positions[0]),
    );
    expect(stepper.fluid.remeshings).toBeGreaterThan(3);
    expect((x - 3) / 20 / (0.0125 * (60 - (4 / 3 - 8 / Math.PI ** 2)))).toBeCloseTo(1, 2);
  });
});
