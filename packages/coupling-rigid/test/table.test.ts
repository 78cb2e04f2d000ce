import { readFileSync } from "node:fs";
import { choleskyDense } from "@fluctfem/linalg";
import { fitMesh } from "@fluctfem/meshing";
import { RandomStream } from "@fluctfem/noise";
import { Stokes } from "@fluctfem/stokes";
import { quat, vec3 } from "gl-matrix";
import { product, range, relativeError, transposed } from "test-support";
import { describe, expect, it } from "vitest";
import {
  BodyGaps,
  RigidBodies,
  TableBuilder,
  TabulatedMobility,
  expectTable,
  sceneAt,
} from "../src/index.js";
import { mismatch } from "../src/table/responses.js";

const { PI, abs, cos, log, sin } = Math;
const BALL = { ball: { radius: 0.5 } };
const ellipsoid = (...semiAxes) => ({ ellipsoid: { semiAxes } });
const box = (halves, ...periodic) => ({
  box: { min: halves.map((x) => 3 - x), max: halves.map((x) => 3 + x) },
  periodic,
});
const round = (dimension, radius) => ({ ball: { centre: Array(dimension).fill(3), radius } });
const tube = (...periodic) => ({ cylinder: { centre: [3, 3, 3], radius: 1.2, height: 3 }, periodic });
const dimensionOf = ({ box, ball }) => (box?.min ?? ball?.centre)?.length ?? 3;
const sceneOf = (container, shape) => ({
  container,
  solids: [{ name: "body", shape, position: Array(dimensionOf(container)).fill(3) }],
});
const at = (x, y, angle = 0) => ({
  dimension: 2,
  positions: Float64Array.of(3 + x, 3 + y),
  orientations: Float64Array.of(angle),
});

/** The matrix of a linear map, by rows. */
function matrixOf(size, apply) {
  const columns = range(size).map((j) => {
    const out = new Float64Array(size);
    apply(new Float64Array(size).fill(1, j, j + 1), out);
    return [...out];
  });
  return transposed(columns);
}

function mobilityAt(mobility, configuration) {
  mobility.moveTo(configuration);
  return matrixOf(mobility.size, (force, out) => mobility.apply(force, out));
}

/** Seeded configurations at any orientation. Each lies on a random ray from the centre, at a gap from `gapOf`. */
function scatter(scene, count, gapOf) {
  const [random, gaps, dimension] = [
    new RandomStream(5, 0),
    new BodyGaps(scene),
    dimensionOf(scene.container),
  ];
  return range(count).map((k) => {
    const z = new Float64Array(7);
    random.fillNormal(z);
    const orientations = dimension === 2 ? Float64Array.of(9 * z[3]) : quat.normalize(z.slice(3), z.slice(3));
    const along = (t) => ({
      dimension,
      orientations,
      positions: z.slice(0, dimension).map((x) => 3 + t * x),
    });
    let [low, high] = [0, 40];
    for (let i = 0; i < 50; i++) {
      if (gaps.least(along((low + high) / 2)) > gapOf(k / count)) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return along(low);
  });
}

/** A resistance with the scene's symmetries that costs nothing: beads in a medium that stiffens towards the walls. */
function beads({ container, solids: [{ shape, position, orientation }] }) {
  const d = position.length;
  const turn = d === 2 ? quat.setAxisAngle([], [0, 0, 1], orientation) : orientation;
  const roundAxes = container.ball ? d : container.cylinder ? 2 : 0;
  const freedoms = d === 2 ? [0, 1, 5] : range(6);
  const values = new Float64Array(freedoms.length ** 2);
  const x = range(3).map((a) => (a < d && !container.periodic?.includes("xyz"[a]) ? position[a] - 3 : 0));
  const directions = [
    ...range(d).map((a) => [0, 0, 0].with(a, Math.hypot(1, a < roundAxes ? 0 : x[a]))),
    x.map((value, a) => (a < roundAxes ? value : 0)),
  ];
  for (const own of range(d)) {
    for (const side of [-1, 1]) {
      const arm = vec3.transformQuat(
        [],
        [0, 0, 0].with(own, side * (shape.ellipsoid?.semiAxes[own] ?? 0.5)),
        turn,
      );
      for (const direction of directions) {
        const row = [...direction, ...vec3.cross([], arm, direction)];
        freedoms.forEach((f, i) =>
          freedoms.forEach((g, j) => (values[i * freedoms.length + j] += row[f] * row[g])),
        );
      }
    }
  }
  return { resistance: { rows: freedoms.length, columns: freedoms.length, values } };
}

function solverOf(fluid) {
  return (scene) =>
    new RigidBodies(new Stokes(fitMesh(scene, { size: 0.15, growth: 0.5 }), fluid), [
      { boundary: "body", position: scene.solids[0].position },
    ]);
}

const errorAt = (mobility, configuration, { resistance }) => {
  mobility.moveTo(configuration);
  return mismatch(resistance, (force, out) => mobility.apply(force, out));
};

describe.each([
  ["a disk in a box", box([2, 1]), BALL],
  ["a disk in a periodic cell", box([1, 1], "x", "y"), BALL],
  ["a disk in a circle", round(2, 1.5), BALL],
  ["an ellipse in a box", box([1, 1]), ellipsoid(0.4, 0.3)],
  ["an ellipse in a channel", box([1, 2], "y"), ellipsoid(0.3, 0.6)],
  ["an ellipse in a circle", round(2, 1.5), ellipsoid(0.6, 0.3)],
  ["a ball in a slit", box([2, 1, 3], "x", "z"), BALL],
  ["a ball in a cube", box([1, 1, 1]), BALL],
  ["a ball in a sphere", round(3, 1.5), BALL],
  ["a ball in a pipe", tube("z"), BALL],
  ["a ball in a closed cylinder", tube(), BALL],
  ["a prolate spheroid in a slit", box([2, 2, 1], "x", "y"), ellipsoid(0.6, 0.3, 0.3)],
  ["an oblate spheroid in a slit", box([1, 2, 2], "y", "z"), ellipsoid(0.5, 0.5, 0.3)],
])("%s", (_, container, shape) => {
  const scene = sceneOf(container, shape);
  const options = { fluid: { viscosity: 1 }, solve: beads, contactGap: 0.1, tolerance: 0.02 };
  let table;
  const mobility = () => new TabulatedMobility((table ??= new TableBuilder(scene, options).build()));

  it("meets its tolerance at any place and orientation", () => {
    const tabulated = mobility();
    expect(table.error).toBeLessThan(0.02);
    for (const configuration of scatter(scene, 40, (share) => 0.1 + 0.4 * share))
      expect(errorAt(tabulated, configuration, beads(sceneAt(scene, configuration)))).toBeLessThan(0.02);
  });

  it("stays positive definite far beyond its last nodes, and draws with the right covariances", () => {
    const tabulated = mobility();
    const { size } = tabulated;
    for (const configuration of scatter(scene, 10, (share) => 10 ** (-1 - 5 * share))) {
      const matrix = mobilityAt(tabulated, configuration);
      choleskyDense({ rows: size, columns: size, values: Float64Array.from(matrix.flat()) });
      const [forces, velocities] = ["drawForce", "drawVelocity"].map((draw) =>
        matrixOf(size, (z, out) => tabulated[draw]({ fillNormal: (normals) => normals.set(z) }, out)),
      );
      expect(relativeError(product(velocities, transposed(velocities)).flat(), matrix.flat())).toBeLessThan(
        1e-9,
      );
      expect(relativeError(product(matrix, forces).flat(), velocities.flat())).toBeLessThan(1e-6);
    }
  });
});

describe("from solved flows", () => {
  it("has the closed forms of a disk at the centre of a circle", () => {
    const [k, fluid] = [3, { viscosity: 1.7 }];
    const options = { fluid, solve: solverOf(fluid), contactGap: 0.01 };
    const mobility = new TabulatedMobility(new TableBuilder(sceneOf(round(2, 1.5), BALL), options).build());
    const drag = (4 * PI * 1.7) / (log(k) - (k * k - 1) / (k * k + 1));
    const centre = mobilityAt(mobility, at(0, 0));
    [drag, drag, (PI * 1.7 * k * k) / (k * k - 1)].forEach((value, i) =>
      expect(abs(centre[i][i] * value - 1)).toBeLessThan(0.005),
    );
  }, 60_000);

  it("carries a disk along a channel as a direct solve does, in a flow without symmetry", () => {
    const scene = sceneOf(box([1.5, 1], "x"), BALL);
    const fluid = { viscosity: 2, bodyForce: [5, 0], boundaries: { ymax: { velocity: [1, 0] } } };
    const table = new TableBuilder(scene, { fluid, solve: solverOf(fluid), contactGap: 0.02 }).build();
    const mobility = new TabulatedMobility(table);
    for (const configuration of [at(7.3, -0.47), at(0.2, 0.11), at(-1, 0.46)]) {
      const direct = solverOf(fluid)(sceneAt(scene, configuration));
      expect(errorAt(mobility, configuration, direct)).toBeLessThan(0.005);
      const velocity = new Float64Array(3);
      mobility.addFlow(0, velocity);
      expect(relativeError(velocity, direct.velocity([0, 0, 0]))).toBeLessThan(0.005);
    }
  }, 60_000);
});

describe("a stored table of a disk in a closed channel", () => {
  const stored = JSON.parse(readFileSync(new URL("table-1.json", import.meta.url), "utf8"));
  const scene = sceneOf(box([10, 1]), BALL);
  const { fingerprint } = new TableBuilder(scene, { fluid: { viscosity: 1 }, contactGap: 1e-4 });
  const mobility = new TabulatedMobility(expectTable(stored, fingerprint));

  it("agrees with direct solves, in a corner too", () => {
    for (const configuration of [at(0.3, 0.2), at(-8.7, -0.47), at(9.48, -0.49)]) {
      const direct = new RigidBodies(new Stokes(fitMesh(sceneAt(scene, configuration)), { viscosity: 1 }), [
        { boundary: "body", position: configuration.positions },
      ]);
      expect(errorAt(mobility, configuration, direct)).toBeLessThan(0.005);
    }
  }, 60_000);

  it("has Reynolds' squeeze film at the contact gap", () => {
    const squeeze = 3 * Math.SQRT2 * PI * (0.5 / 1e-4) ** 1.5;
    expect(abs(mobilityAt(mobility, at(1, -0.4999))[1][1] * squeeze - 1)).toBeLessThan(0.005);
  });

  it("is symmetric to rounding", () => {
    const signs = [1, -1, -1];
    const mirrored = mobilityAt(mobility, at(9.25, -0.375)).map((row, i) =>
      row.map((x, j) => x * signs[i] * signs[j]),
    );
    expect(relativeError(mobilityAt(mobility, at(9.25, 0.375)).flat(), mirrored.flat())).toBeLessThan(1e-12);
  });

  it("has no kink at a mirror plane, at a knot or at the last knot", () => {
    for (const y of stored.knots[1].map((u) => 0.5 * sin(u))) {
      const bend = (h) => {
        const [low, middle, high] = [-h, 0, h].map((dy) => mobilityAt(mobility, at(9, y + dy)).flat());
        return Math.hypot(...middle.map((x, k) => (low[k] - 2 * x + high[k]) / h));
      };
      // The slopes on the two sides differ by O(h), where a kink would leave O(1).
      const h = 1e-3 * (0.5 - abs(y));
      expect(bend(h / 10) / bend(h)).toBeCloseTo(0.1, 1);
    }
  });

  it.each([
    [{ format: 2 }, /format 1, not 2/],
    [{ fingerprint: { ...stored.fingerprint, viscosity: 2 } }, /another viscosity/],
    [{ values: stored.values.slice(1) }, /damaged/],
    [{ values: stored.values.with(4, null) }, /damaged/],
    [{ fingerprint: undefined }, /not a mobility table/],
  ])("is refused when changed, %#", (change, message) => {
    expect(() => expectTable({ ...stored, ...change }, fingerprint)).toThrow(message);
  });
});

describe("the builder", () => {
  const channel = sceneOf(box([2, 1], "x"), BALL);
  const builder = (scene, options = {}, fluid = {}) =>
    new TableBuilder(scene, {
      fluid: { viscosity: 1, ...fluid },
      solve: beads,
      contactGap: 0.05,
      ...options,
    });

  it("does one solve at a time, and its table survives JSON", () => {
    const each = builder(channel);
    for (const solves of [1, 2, 3]) expect([each.advance(), each.solves]).toEqual([undefined, solves]);
    expect(JSON.parse(JSON.stringify(each.build()))).toEqual(builder(channel).build());
  });

  it("is continuous through the centre of a sphere", () => {
    const mobility = new TabulatedMobility(builder(sceneOf(round(3, 1.5), BALL)).build());
    const near = (...x) =>
      mobilityAt(mobility, {
        dimension: 3,
        positions: x.map((value) => 3 + 1e-9 * value),
        orientations: [0, 0, 0, 1],
      });
    expect(relativeError(near(1, -2, 3).flat(), near(0, 0, 0).flat())).toBeLessThan(1e-8);
  });

  it("folds only by the symmetries that the boundaries keep", () => {
    const nodesWith = (boundaries) => {
      const { nodes, knots } = builder(channel, {}, { boundaries }).build();
      return knots[0].length / nodes;
    };
    expect(nodesWith({})).toBeGreaterThan(1.7);
    expect(nodesWith({ ymax: { traction: [0, 0] } })).toBe(1);
  });

  it("gives the error that it reached when the solves are noisier than the tolerance", () => {
    const solve = (scene) => {
      const { resistance } = beads(scene);
      const noise = 1 + 0.02 * sin(1e4 * scene.solids[0].position[1]);
      return { resistance: { ...resistance, values: resistance.values.map((x) => x * noise) } };
    };
    const each = builder(channel, { solve, maxSolves: 100 });
    expect(each.build().error).toBeGreaterThan(0.01);
    expect(each.solves).toBeLessThanOrEqual(100);
  });

  const other = { name: "other", shape: BALL, position: [4.2, 3] };
  it.each([
    [{ ...channel, solids: [...channel.solids, other] }, {}, /one body/],
    [{ ...channel, solids: [...channel.solids, { ...other, cutsWalls: true }] }, {}, /obstacles/],
    [sceneOf(box([2, 1]), { box: { size: [1, 1] } }), {}, /not a ball/],
    [sceneOf(box([2, 1]), ellipsoid(1.2, 0.3)), {}, /room to turn/],
    [sceneOf(round(2, 1.5), ellipsoid(1, 0.3)), {}, /too flat/],
    [sceneOf(box([2, 2, 1]), ellipsoid(0.6, 0.3, 0.3)), {}, /too many coordinates/],
    [sceneOf(box([2, 2, 1], "x", "y"), ellipsoid(0.6, 0.4, 0.3)), {}, /three different axes/],
    [
      sceneOf(box([1, 2, 3]), BALL),
      { boundaries: { xmin: { velocity: [0, 1, 2] }, ymax: { velocity: [1, 0, 0] } } },
      /limit is 400/,
    ],
    [channel, { bodyForce: [(_, time) => cos(time), 0] }, /changes with time/],
    [channel, { bodyForce: [0, ([x]) => sin((PI * x) / 2)] }, /periodic axis x/],
    [sceneOf(round(2, 1.5), BALL), { boundaries: { wall: { velocity: [1, 0] } } }, /symmetric about z/],
  ])("refuses what it cannot serve, %#", (scene, fluid, reason) => {
    expect(() => builder(scene, {}, fluid)).toThrow(reason);
    expect(() => builder(scene, {}, fluid)).toThrow(/mobility: solved/);
  });
});
