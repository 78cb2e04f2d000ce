import { RandomStream } from "@fluctfem/noise";
import { orders, range, relativeError, sum } from "test-support";
import { describe, expect, it } from "vitest";
import {
  BrownianStepper,
  displace,
  eulerRfd,
  eulerNoDrift,
  midpointRfd,
  predictorCorrector,
  sampleEquilibrium,
} from "../src/index.js";

const { abs, cos, exp, sin, sqrt, PI } = Math;
const at = (dimension, positions, orientations = []) => ({
  dimension,
  positions: Float64Array.from(positions),
  orientations: Float64Array.from(orientations),
});

/** M = Σ m e eᵀ over orthonormal e, from `modes(configuration)` = [[m, e], …]. */
function analytic(size, modes) {
  let current;
  const z = new Float64Array(size);
  const combine = (out, share) => {
    out.fill(0);
    current.forEach(([m, e], k) => {
      const amount = share(m, e, k);
      for (let i = 0; i < size; i++) out[i] += amount * e[i];
    });
  };
  const draw = (power) => (random, out) => {
    random.fillNormal(z);
    combine(out, (m, _, k) => m ** power * z[k]);
  };
  return {
    size,
    moveTo: (configuration) => void (current = modes(configuration)),
    apply: (force, out) => combine(out, (m, e) => m * e.reduce((total, x, i) => total + x * force[i], 0)),
    drawVelocity: draw(0.5),
    drawForce: draw(-0.5),
  };
}

const alongY = (mobility) =>
  analytic(2, ({ positions }) => [
    [1, [1, 0]],
    [mobility(positions[1]), [0, 1]],
  ]);

/** The weighted mean of f, and its standard error over independent replicas. */
function measure(system, options, start, f, steps) {
  const means = range(20).map((replica) => {
    const stepper = new BrownianStepper(system, options);
    const [configuration, random] = [structuredClone(start), new RandomStream(1, replica)];
    let [total, time] = [0, 0];
    for (let k = -steps / 10; k < steps; k++) {
      const value = f(configuration);
      const weight = stepper.step(configuration, 0, random);
      if (k >= 0) [total, time] = [total + weight * value, time + weight];
    }
    return total / time;
  });
  const mean = sum(means) / 20;
  return { mean, error: sqrt(sum(means.map((x) => (x - mean) ** 2)) / 380) };
}

const deviations = ({ mean, error }, expected) => abs(mean - expected) / error;

describe("with a mobility that varies", () => {
  const system = {
    mobility: alongY((y) => 1 + 0.8 * sin(y)),
    force: { add: ({ positions }, _, out) => void (out[1] -= positions[1]) },
    kT: 0.7,
  };
  const meanY = (scheme, change) =>
    measure(
      { ...system, mobility: { ...system.mobility, ...change } },
      { scheme, step: 0.02 },
      at(2, [0, 0]),
      ({ positions }) => positions[1],
      20000,
    );

  it.each([
    ["the predictor–corrector", predictorCorrector],
    ["a random finite difference", eulerRfd],
    ["the midpoint scheme", midpointRfd],
    ["the predictor–corrector without a random force", predictorCorrector, { drawForce: undefined }],
    ["the midpoint scheme without a random force", midpointRfd, { drawForce: undefined }],
  ])("%s keeps Boltzmann's law", (_, scheme, change) => {
    const found = meanY(scheme, change);
    expect(found.error).toBeLessThan(0.02);
    expect(deviations(found, 0)).toBeLessThan(4);
  });

  it("Euler's step without the drift gives that law over the mobility", () => {
    const grid = range(2001).map((k) => (k - 1000) / 100);
    const weights = grid.map((y) => exp((-y * y) / 1.4) / (1 + 0.8 * sin(y)));
    const found = meanY(eulerNoDrift);
    expect(deviations(found, sum(grid.map((y, k) => y * weights[k])) / sum(weights))).toBeLessThan(4);
    expect(deviations(found, 0)).toBeGreaterThan(10);
  });
});

describe("between walls at which the mobility vanishes", () => {
  const clearance = ({ positions }) => 1 - abs(positions[1]);
  const system = { mobility: alongY((y) => 1 - y * y), kT: 1 };

  it.each(["reject", "shorten"])("the rule %s keeps the density uniform", (overlap) => {
    const options = { scheme: predictorCorrector, step: 0.002, clearance, overlap };
    const found = measure(system, options, at(2, [0, 0]), ({ positions }) => positions[1] ** 2, 25000);
    expect(found.error).toBeLessThan(0.01);
    expect(deviations(found, 1 / 3)).toBeLessThan(4);
  });

  const pushed = (overlap, mobility) => {
    const force = { add: (_, __, out) => void (out[1] += 1) };
    const stepper = new BrownianStepper(
      { mobility: alongY(mobility), force, kT: 0 },
      { scheme: predictorCorrector, step: 2, clearance, overlap },
    );
    const configuration = at(2, [0, 0]);
    return {
      share: stepper.step(configuration, 0, new RandomStream(1)),
      y: configuration.positions[1],
      ...stepper.counts,
    };
  };

  it("a rejected step lets its time pass, and a shortened one closes 95% of the gap", () => {
    expect(pushed("reject", () => 1)).toMatchObject({ share: 1, y: 0, rejectedSteps: 1 });
    const { share, y, shortenedSteps } = pushed("shorten", () => 1);
    expect(relativeError([share, y, shortenedSteps], [0.475, 0.95, 1])).toBeLessThan(1e-8);
  });

  it("the midpoint scheme does not take the mobility inside an obstacle that it would jump", () => {
    const stepper = new BrownianStepper(
      { mobility: alongY(() => 1), force: { add: (_, __, out) => void (out[1] += 1) }, kT: 0 },
      { scheme: midpointRfd, step: 2, clearance: ({ positions }) => abs(positions[1] - 1) - 0.1 },
    );
    stepper.step(at(2, [0, 0]), 0, new RandomStream(1));
    expect(stepper.counts.rejectedSteps).toBe(1);
  });

  it("an overlap of the corrector alone is caught too", () => {
    const quickening = (y) => 0.25 + 4 * y;
    expect(pushed("reject", quickening)).toMatchObject({ y: 0, rejectedSteps: 1 });
    expect(pushed("shorten", quickening)).toMatchObject({ share: 0.25, y: 0.25, shortenedSteps: 1 });
  });
});

describe("rotation", () => {
  const axis = ([x, y, z, w]) => [2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)];

  it("turns about the laboratory's axes", () => {
    const body = at(3, [0, 0, 0], [0, 0, 0, 1]);
    displace(body, Float64Array.of(0, 0, 0, 0, PI / 2, 0), body);
    displace(body, Float64Array.of(1, 2, 3, 0, 0, PI / 2), body);
    expect(relativeError([...axis(body.orientations), ...body.positions], [0, 1, 0, 1, 2, 3])).toBeLessThan(
      1e-15,
    );
  });

  it("leaves orientations uniform only with the drift, when the mobility depends on them", () => {
    const units = range(6).map((i) => range(6).map((j) => +(i === j)));
    const mobility = analytic(6, ({ orientations }) =>
      units.map((e, k) => [k < 3 ? 1 : 0.2 + axis(orientations)[2] ** 2, e]),
    );
    const [right, midpoint, wrong] = [predictorCorrector, midpointRfd, eulerNoDrift].map((scheme) =>
      measure(
        { mobility, kT: 1 },
        { scheme, step: 0.01 },
        at(3, [0, 0, 0], [0, 0, 0, 1]),
        (c) => axis(c.orientations)[2] ** 2,
        5000,
      ),
    );
    expect(deviations(right, 1 / 3)).toBeLessThan(4);
    expect(deviations(midpoint, 1 / 3)).toBeLessThan(4);
    expect(deviations(wrong, 1 / 3)).toBeGreaterThan(6);
  });
});

it("without noise the predictor–corrector is of second order", () => {
  const force = { add: (_, time, out) => void (out[1] += cos(time)) };
  const errors = [20, 40, 80].map((steps) => {
    const stepper = new BrownianStepper(
      { mobility: alongY((y) => y), force, kT: 0 },
      { scheme: predictorCorrector, step: 1 / steps },
    );
    const configuration = at(2, [0, 1]);
    for (const k of range(steps)) stepper.step(configuration, k / steps, new RandomStream(1));
    return abs(configuration.positions[1] - exp(sin(1)));
  });
  for (const order of orders(errors)) expect(order).toBeCloseTo(2, 1);
});

it.each([1, 3])("the equilibrium of %i bodies in a trap between walls has its moments", (count) => {
  const energy = ({ positions }) =>
    sum(range(count).map((b) => (abs(positions[2 * b + 1]) < 0.5 ? (positions[2 * b] - 7) ** 2 : Infinity)));
  const sums = [0, 0, 0];
  const start = at(
    2,
    range(count).flatMap(() => [7, 0]),
  );
  sampleEquilibrium({ start, energy, kT: 3, length: 0.5 }, 2e5, ({ positions: [x, y] }, weight) =>
    [1, (x - 7) ** 2, y * y].forEach((value, k) => (sums[k] += weight * value)),
  );
  // A lattice's error falls as 1/N; the walk has about 5,000 independent samples of each body.
  const tolerance = count === 1 ? 2e-3 : 4 * sqrt(2 / 5000);
  expect(abs(sums[1] / sums[0] / 1.5 - 1)).toBeLessThan(tolerance);
  expect(abs((12 * sums[2]) / sums[0] - 1)).toBeLessThan(tolerance);
});
