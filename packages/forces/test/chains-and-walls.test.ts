import { ComputationError } from "@fluctfem/core";
import { randomVector, range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { angleForce, bondForce, wallForce } from "../src/index.js";

const at = (dimension, ...positions) => ({
  dimension,
  positions: Float64Array.from(positions),
  orientations: new Float64Array(0),
});

function loads(force, configuration, each = configuration.dimension) {
  const out = new Float64Array((each * configuration.positions.length) / configuration.dimension);
  force.add(configuration, 0, out);
  return out;
}

const sphere = (radius) => ({
  nearest(position, within, away) {
    const r = Math.hypot(...position);
    away.set(position.map((x) => -x / r));
    return radius - r < within ? radius - r : Infinity;
  },
});

const forces = {
  bonds: (unit) =>
    bondForce(
      [
        { between: [0, 1], stiffness: 2 },
        { between: [2, 1], stiffness: 3, length: 0.7 * unit },
        { between: [3, 0], stiffness: 5, length: 0.2 * unit, maxExtension: 4 * unit },
      ],
      { count: 4 },
    ),
  angles: () =>
    angleForce(
      [
        { between: [0, 1, 2], stiffness: 2 },
        { between: [3, 2, 1], stiffness: 3, angle: 1.9 },
        { between: [1, 3, 0], stiffness: 1, angle: 0 },
      ],
      { count: 4 },
    ),
  walls: (unit) => wallForce((d) => (unit / d) ** 3, { cutoff: 1.9 * unit, walls: sphere(2 * unit) }),
};

describe.each(Object.entries(forces))("%s", (_, make) => {
  it.each([
    [2, 1],
    [3, 1],
    [3, 1e-8],
  ])("give minus the gradient of their energy, in %dD at a length of %d", (dimension, unit) => {
    const [force, h] = [make(unit), 1e-6 * unit];
    const x = Array.from(randomVector(4 * dimension, 2), (value) => value * unit);
    const energy = (k, step) => force.energy(at(dimension, ...x.with(k, x[k] + step)));
    const expected = x.map((_, k) => (energy(k, -h) - energy(k, h)) / (2 * h));
    expect(relativeError(loads(force, at(dimension, ...x)), expected)).toBeLessThan(1e-7);
  });

  it("act on the centres of rigid bodies", () => {
    const configuration = at(3, ...randomVector(12, 2));
    const plain = loads(make(1), configuration);
    const expected = range(4).flatMap((b) => [...plain.subarray(3 * b, 3 * b + 3), 0, 0, 0]);
    expect([...loads(make(1), configuration, 6)]).toEqual(expected);
  });
});

describe("a bond", () => {
  const bond = (more) => bondForce([{ between: [0, 1], stiffness: 2, ...more }], { count: 2 });

  it("has the harmonic and the FENE energy", () => {
    const pair = at(2, 1, 1, 4, 5);
    expect(bond({ length: 2 }).energy(pair)).toBe(9);
    expect(bond({ length: 2, maxExtension: 5 }).energy(pair)).toBeCloseTo(-25 * Math.log(16 / 25), 13);
    expect([...loads(bond({ length: 2 }), at(2, 1, 1, 1, 1))]).toEqual([0, 0, 0, 0]);
  });

  it.each([4, 7, 1.5])("is broken at a length of %d, past its limit", (r) => {
    const [force, pair] = [bond({ length: 3, maxExtension: 1 }), at(2, 0, 0, r, 0)];
    expect(force.energy(pair)).toBe(Infinity);
    expect(() => loads(force, pair)).toThrow(ComputationError);
    expect(() => loads(force, pair)).toThrow(/Bond 0, between particles 0 and 1.*Shorten the step/);
  });

  it.each([
    [{ between: [0, 2] }, "bonds.0.between: there is no particle 2"],
    [{ between: [1, 1] }, "bonds.0.between: particle 1 is joined to itself"],
    [{ between: [1] }, "bonds.0.between: expected 2"],
    [{ stiffness: -1 }, "bonds.0.stiffness"],
    [{ maxExtension: 0 }, "bonds.0.maxExtension"],
  ])("refuses %j", (more, message) => expect(() => bond(more)).toThrow(message));
});

describe("an angle", () => {
  const hinge = (more) => angleForce([{ between: [0, 1, 2], stiffness: 3, ...more }], { count: 3 });

  it("has the energy k (1 − cos(θ − angle))", () => {
    const corner = at(2, 2, 0, 0, 0, 0, 5);
    expect(hinge().energy(corner)).toBeCloseTo(3, 14);
    expect(hinge({ angle: Math.PI / 6 }).energy(corner)).toBeCloseTo(1.5, 14);
  });

  it.each([1e-6, 1e-11, 1e-14])("is a linear spring at %d from straight", (y) => {
    const expected = [0, 3 * y, 0, -6 * y, 0, 3 * y];
    const across = loads(hinge(), at(2, -1, 0, 0, y / 2, 1, 0)).map((f, k) => f * (k % 2));
    expect(relativeError(across, expected)).toBeLessThan(1e-4);
  });

  it("gives no force when its arms are in line or have no length", () => {
    for (const force of [hinge(), hinge({ angle: 2 })]) {
      expect(Math.hypot(...loads(force, at(2, 0.1, 0.3, 0.2, 0.6, 0.7, 2.1)))).toBeLessThan(1e-13);
      expect(Math.hypot(...loads(force, at(2, 1, 1, 1, 1, 2, 0)))).toBe(0);
    }
  });

  it.each([
    [{ between: [0, 1, 3] }, "angles.0.between: there is no particle 3"],
    [{ between: [0, 1, 0] }, "angles.0.between: particle 0 is joined to itself"],
    [{ angle: 120 }, "Give it in radians"],
  ])("refuses %j", (more, message) => expect(() => hinge(more)).toThrow(message));
});

describe("a wall", () => {
  const force = wallForce((d) => 5 * Math.exp(-d), { cutoff: 1, walls: sphere(4) });

  it("has no energy and no force past the cut-off", () => {
    expect(force.energy(at(2, 3.5, 0, 0, 2.9))).toBeCloseTo(5 * (Math.exp(-0.5) - Math.exp(-1)), 10);
    expect([...loads(force, at(2, 0, 2.9))]).toEqual([0, 0]);
  });

  it.each([0, 1e-13, 0.5, 1 - 1e-9])("pushes from a distance of %d", (d) => {
    expect(relativeError(loads(force, at(2, 4 - d, 0)), [-5 * Math.exp(-d), 0])).toBeLessThan(1e-5);
  });
});
