import { FunctionSpace, StrainOperator, assembleMatrix, integrate } from "@fluctfem/assembly";
import { crouzeixRaviart, lagrange, mini, taylorHood } from "@fluctfem/elements";
import { Mesh, ballMesh, boxMesh, makePeriodic } from "@fluctfem/mesh";
import {
  columnOf,
  dot,
  identity,
  matrixOf,
  orders,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  scaled,
  sum,
  transposed,
} from "test-support";
import { describe, expect, it } from "vitest";
import { Stokes } from "../src/index.js";

const PAIRS = {
  "taylor-hood": (d) => taylorHood(d),
  "taylor-hood-3": (d) => taylorHood(d, 3),
  mini,
  "crouzeix-raviart": crouzeixRaviart,
};
const EVERY = [2, 3].flatMap((d) => Object.keys(PAIRS).map((name) => [name, d]));
const { sin, cos, PI } = Math;

const cube = (d, n, side = 1) =>
  boxMesh({ min: range(d).map(() => 0), max: range(d).map(() => side), cells: range(d).map(() => n) });
const ball = (d, size) => ballMesh({ centre: range(d).map(() => 0), radius: 1, size });
const everywhere = (mesh, condition) =>
  Object.fromEntries(mesh.boundaries.map(({ name }) => [name, condition]));

function errors(stokes, flow, velocity, pressure) {
  const { velocitySpace, pressureSpace } = stokes;
  const norm = (space, field, exact) =>
    integrate(space, (at) => (at.field(field).value - exact(at.x)) ** 2, { degree: 7 });
  const components = velocity.map((exact, a) =>
    norm(velocitySpace, columnOf(flow.velocity, velocity.length, a), exact),
  );
  return [Math.sqrt(sum(components)), Math.sqrt(norm(pressureSpace, flow.pressure, pressure))];
}

describe("the strain operator", () => {
  it.each(EVERY)("of %s in %iD is a root of the viscous form", (name, d) => {
    const mesh = new Mesh({
      dimension: d,
      vertices: d === 2 ? [0, 0, 2, 0.3, 0.4, 1] : [0, 0, 0, 2, 0.3, 0.1, 0.4, 1, 0, 0.2, 0.3, 0.8],
      cells: range(d + 1),
    });
    const space = new FunctionSpace(mesh, PAIRS[name](d).velocity);
    const strain = new StrainOperator(space, { viscosity: 1.7 });
    const parts = range(d).map((a) =>
      range(d).map((b) =>
        rowsOf(
          assembleMatrix(
            space,
            (u, v) => 1.7 * ((a === b ? dot(u.gradient, v.gradient) : 0) + u.gradient[a] * v.gradient[b]),
          ),
        ),
      ),
    );
    const rows = range(strain.size);
    const expected = rows.map((i) =>
      rows.map((j) => parts[i % d][j % d][Math.floor(i / d)][Math.floor(j / d)]),
    );
    const s = matrixOf((u, out) => strain.apply(u, out), strain.size, strain.strains);
    const root = matrixOf((z, out) => strain.applyRoot(z, out, 1), strain.strains, strain.size);
    expect(relativeError(product(transposed(s), s), expected)).toBeLessThan(1e-12);
    expect(relativeError(root, transposed(s))).toBeLessThan(1e-14);
  });
});

describe("fluctuation and dissipation balance exactly", () => {
  /** The velocities' covariance from unit normals, and their mobility, for a few probing forces. */
  function balance(stokes, kT) {
    const noise = stokes.noise(kT);
    const probes = randomVector(5 * stokes.size);
    const probed = (block, columns) =>
      range(5).map((k) =>
        range(columns).map((c) => dot(columnOf(probes, 5, k), columnOf(block, columns, c))),
      );
    const { velocity } = stokes.solve({ force: probes });
    if (noise.normals > 600) {
      // By reciprocity, a probe's response to the noise is its own strain.
      const strains = new Float64Array(5 * noise.normals);
      stokes.strain.apply(velocity, strains);
      const response = range(5).map((k) => Array.from(columnOf(strains, 5, k), (x) => x * Math.sqrt(2 * kT)));
      return relativeError(product(response, transposed(response)), scaled(2 * kT, probed(velocity, 5)));
    }
    const force = new Float64Array(stokes.size * noise.normals);
    noise.apply(Float64Array.from(identity(noise.normals).flat()), force.slice(), force);
    const response = probed(stokes.solve({ force }).velocity, noise.normals);
    return relativeError(product(response, transposed(response)), scaled(2 * kT, probed(velocity, 5)));
  }

  it.each(EVERY)("for %s on curved cells in %iD", (name, d) => {
    const stokes = new Stokes(ball(d, 0.9), {
      viscosity: 2.3,
      pair: PAIRS[name](d),
      solver: { method: "direct" },
    });
    expect(balance(stokes, 0.7)).toBeLessThan(1e-10);
  });

  it.each(Object.keys(PAIRS))("for %s with no wall at all", (name) => {
    const stokes = new Stokes(makePeriodic(cube(2, 3), ["x", "y"]), { viscosity: 0.4, pair: PAIRS[name](2) });
    expect(balance(stokes, 3)).toBeLessThan(1e-10);
  });
});

describe("manufactured flows", () => {
  const viscosity = 1.5;
  const velocity = [
    (x) => sin(x[0]) * cos(x[1]),
    (x) => -cos(x[0]) * sin(x[1]) + sin(x[2] ?? 0),
    (x) => sin(x[0]),
  ];
  const pressure = (x) => sin(2 * x[0]) * cos(x[1]);
  const force = [
    (x) => 2 * viscosity * velocity[0](x) + 2 * cos(2 * x[0]) * cos(x[1]),
    (x) => viscosity * (2 * velocity[1](x) - sin(x[2] ?? 0)) - sin(2 * x[0]) * sin(x[1]),
    (x) => viscosity * velocity[2](x),
  ];
  const errorsOn = (mesh, pair) => {
    const d = mesh.dimension;
    const boundaries = everywhere(mesh, { velocity: velocity.slice(0, d) });
    const stokes = new Stokes(mesh, { viscosity, pair, boundaries, bodyForce: force.slice(0, d) });
    return errors(stokes, stokes.solve(), velocity.slice(0, d), pressure);
  };
  const ORDER = { "taylor-hood": 2, "taylor-hood-3": 3, mini: 1, "crouzeix-raviart": 2 };

  it.each(EVERY)("converge at the order of %s in %iD", (name, d) => {
    const box = (n) =>
      boxMesh({ min: range(d).map(() => -1), max: range(d).map(() => 1), cells: range(d).map(() => n) });
    const cells = d === 2 ? [8, 16] : name === "mini" ? [4, 8] : [2, 4];
    const [velocityOrder, pressureOrder] = transposed(cells.map((n) => errorsOn(box(n), PAIRS[name](d)))).map(
      (list) => orders(list)[0],
    );
    expect(velocityOrder).toBeGreaterThan(ORDER[name] + 0.75);
    expect(pressureOrder).toBeGreaterThan(ORDER[name] - 0.35);
  });

  it.each(["taylor-hood", "crouzeix-raviart"])("keep third order with %s on a curved wall", (name) => {
    // Rigid rotation stirred by a swirl that vanishes on the true circle only.
    const swirl = [(x) => -x[1] * (1 - dot(x, x)), (x) => x[0] * (1 - dot(x, x))];
    const measured = [0.25, 0.125].map((size) => {
      const mesh = ball(2, size);
      const stokes = new Stokes(mesh, {
        viscosity: 1,
        pair: PAIRS[name](2),
        bodyForce: [(x) => -8 * x[1], (x) => 8 * x[0]],
      });
      return [errors(stokes, stokes.solve(), swirl, () => 0)[0], mesh.cellCount];
    });
    const [[before, few], [after, many]] = measured;
    expect((2 * Math.log(before / after)) / Math.log(many / few)).toBeGreaterThan(2.8);
  });
});

describe("conditions", () => {
  const parabola = (x) => x[1] * (1 - x[1]);

  it.each(["taylor-hood", "crouzeix-raviart"])(
    "give Poiseuille's flow and wall force exactly, with %s",
    (name) => {
      const stokes = new Stokes(makePeriodic(cube(2, 3), ["x"]), {
        viscosity: 2,
        pair: PAIRS[name](2),
        bodyForce: [4, 0],
      });
      const flow = stokes.solve();
      expect(Math.max(...errors(stokes, flow, [parabola, () => 0], () => 0))).toBeLessThan(1e-12);
      const { velocity } = stokes.residual(flow, stokes.forcing().force);
      expect(
        sum(Array.from(stokes.velocitySpace.boundaryUnknowns("ymin"), (i) => velocity[2 * i])),
      ).toBeCloseTo(2, 11);
    },
  );

  it("set the pressure's level by a traction", () => {
    const stokes = new Stokes(cube(2, 3), {
      viscosity: 2,
      boundaries: { xmin: { velocity: [parabola, 0] }, xmax: { traction: [-5, (x) => 2 * (1 - 2 * x[1])] } },
    });
    expect(
      Math.max(...errors(stokes, stokes.solve(), [parabola, () => 0], (x) => 9 - 4 * x[0])),
    ).toBeLessThan(1e-11);
  });

  it.each(["direct", "iterative"])(
    "remove the mean flow of a periodic box, solved by the %s method",
    (method) => {
      const wave = (x) => sin(2 * PI * x[1]);
      const stokes = new Stokes(makePeriodic(cube(2, 16), ["x", "y"]), {
        viscosity: 1,
        bodyForce: [(x) => 3 + 4 * PI ** 2 * wave(x), 1],
        solver: { method },
      });
      expect(errors(stokes, stokes.solve(), [wave, () => 0], () => 0)[0]).toBeLessThan(1e-3);
      expect(stokes.notices.join()).toMatch(/No wall holds/);
    },
  );

  it("remove translation and rotation where there is only traction", () => {
    const stokes = new Stokes(ball(2, 0.3), {
      viscosity: 2,
      boundaries: { wall: { traction: [(x) => 4 * x[0], (x) => -4 * x[1]] } },
    });
    expect(errors(stokes, stokes.solve(), [(x) => x[0], (x) => -x[1]], () => 0)[0]).toBeLessThan(1e-4);
  });

  it("keep a driven cavity watertight at its corners", () => {
    const stokes = new Stokes(cube(2, 4), { viscosity: 1, boundaries: { ymax: { velocity: [1, 0] } } });
    const { velocity } = stokes.solve();
    for (const i of stokes.velocitySpace.boundaryUnknowns("xmin")) expect(velocity[2 * i]).toBe(0);
    expect(stokes.notices).toEqual([]);
  });

  it("give the same flow in metres at 1e-8", () => {
    const [unit, small] = [
      [1, 1],
      [1e-8, 1e-3],
    ].map(([side, viscosity]) =>
      new Stokes(cube(3, 3, side), {
        viscosity,
        pair: mini(3),
        boundaries: { ymax: { velocity: [1, 0, 0] } },
      }).solve(),
    );
    expect(relativeError(small.velocity, unit.velocity)).toBeLessThan(1e-9);
    expect(
      relativeError(
        small.pressure.map((p) => p * 1e-5),
        unit.pressure,
      ),
    ).toBeLessThan(1e-9);
  });

  it.each([
    [
      { boundaries: { xmin: { velocity: [parabola, 0] } } },
      /boundaries.xmin.velocity: .*0.1667.*enclosed domain it cannot leave/,
    ],
    [{ boundaries: { left: { velocity: [0, 0] } } }, /boundaries.left: the mesh has no boundary/],
    [{ boundaries: { xmin: { traction: [0, 0, 0] } } }, /boundaries.xmin.traction: the mesh is 2D/],
    [{ boundaries: { xmin: { velocity: [() => NaN, 0] } } }, /boundaries.xmin.velocity.0: the value is NaN/],
    [{ viscosity: 0 }, /viscosity: expected a positive/],
    [
      { pair: { name: "broken", velocity: { ...lagrange(2, 1), continuity: "mean" } } },
      /jumps between cells/,
    ],
  ])("refuse %j", (options, message) => {
    expect(() => new Stokes(cube(2, 2), { viscosity: 1, ...options })).toThrow(message);
  });
});

it.each(Object.keys(PAIRS))(
  "a solve for a few cells gives their velocities as the whole solve does, with %s",
  (name) => {
    const stokes = new Stokes(cube(2, 12), {
      viscosity: 1,
      pair: PAIRS[name](2),
      boundaries: { ymax: { velocity: [1, 0] } },
      solver: { method: "direct" },
    });
    const forcing = { ...stokes.forcing(), force: randomVector(stokes.size) };
    const { cellUnknowns, element } = stokes.velocitySpace;
    const cells = [0, 100, 101, 287];
    const rows = cells.flatMap((cell) =>
      element.nodes.flatMap((_, i) =>
        [0, 1].map((a) => 2 * cellUnknowns[cell * element.nodes.length + i] + a),
      ),
    );
    const [part, whole] = [cells, undefined].map((some) => stokes.solve(forcing, undefined, some).velocity);
    expect(
      relativeError(
        rows.map((k) => part[k]),
        rows.map((k) => whole[k]),
      ),
    ).toBeLessThan(1e-11);
  },
);
