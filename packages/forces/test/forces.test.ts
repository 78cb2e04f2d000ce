import { randomVector, range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { pairForce, potentialForce, sumForces } from "../src/index.js";

const particles = (dimension, positions) => ({
  dimension,
  positions: Float64Array.from(positions),
  orientations: new Float64Array(0),
});

function forceAt(force, configuration, size = configuration.positions.length) {
  const out = new Float64Array(size);
  force.add(configuration, 0, out);
  return out;
}

describe("a potential", () => {
  it.each([1, 1e-8])("gives minus its gradient at a length of %d", (length) => {
    const force = potentialForce(([x, y]) => (x / length) ** 2 * Math.sin(y / length), { length });
    const expected = [-2 * 3 * Math.sin(0.5), -9 * Math.cos(0.5)].map((f) => f / length);
    expect(relativeError(forceAt(force, particles(2, [3 * length, 0.5 * length])), expected)).toBeLessThan(
      1e-9,
    );
  });

  it("turns a dipole towards a field, with the torque u × E", () => {
    const axis = ([x, y, z, w]) => [1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)];
    const orientations = Float64Array.of(0.1, -0.7, 0.5, 0.5);
    const force = potentialForce((_, q) => -2 * axis(q)[2], { length: 1 });
    const [ux, uy] = axis(orientations);
    const body = { dimension: 3, positions: new Float64Array(3), orientations };
    expect(relativeError(forceAt(force, body, 6), [0, 0, 0, 2 * uy, -2 * ux, 0])).toBeLessThan(1e-9);
  });

  it("has no energy in a sum if any part changes with time", () => {
    const [steady, moving] = [true, false].map((flag) =>
      potentialForce(([x]) => x, { length: 1, steady: flag }),
    );
    expect(sumForces([steady, steady]).energy(particles(2, [3, 0, 4, 0]))).toBe(14);
    expect(sumForces([steady, moving]).energy).toBeUndefined();
  });
});

describe("pairs", () => {
  it.each([
    [2, [], 0.9],
    [3, [0, 0, 0], 1.3],
    [2, [6, 2.5], 1.2],
    [3, [6, 0, 4.1], 1],
    [3, [6, 0, 4.1], Infinity],
  ])("in %iD with periods %j and cut-off %d agree with a sum over all", (dimension, periods, cutoff) => {
    const count = 120;
    const configuration = particles(
      dimension,
      randomVector(count * dimension).map((x) => 5 * x),
    );
    const expected = new Float64Array(count * dimension);
    for (const i of range(count)) {
      for (const j of range(count).filter((other) => other !== i)) {
        const vector = range(dimension)
          .map((a) => configuration.positions[i * dimension + a] - configuration.positions[j * dimension + a])
          .map((x, a) => (periods[a] ? x - periods[a] * Math.round(x / periods[a]) : x));
        const r = Math.hypot(...vector);
        if (r < cutoff) vector.forEach((x, a) => (expected[i * dimension + a] += 2 * x * Math.exp(-r * r)));
      }
    }
    const force = pairForce((r) => Math.exp(-r * r), { cutoff, periods });
    expect(relativeError(forceAt(force, configuration), expected)).toBeLessThan(1e-8);
  });

  it("refuse a cut-off that reaches two images", () => {
    expect(() => pairForce(() => 0, { cutoff: 3, periods: [5, 0] })).toThrow(
      /cutoff: .*half the shortest period/,
    );
  });
});
