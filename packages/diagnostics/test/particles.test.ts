import { normals, range, relativeError } from "test-support";
import { describe, expect, it } from "vitest";
import { Averages, Histogram, MeanSquareDisplacement, SecondMoments } from "../src/index.js";

const at = (positions, orientations = []) => ({
  dimension: 2,
  positions: Float64Array.from(positions),
  orientations: Float64Array.from(orientations),
});
const sample = (step, weight, configuration, replica = 0) => ({
  replica,
  step,
  time: step,
  weight,
  configuration,
});
const within = ({ value, error }, expected) =>
  value.flat().every((x, k) => Math.abs(x - expected[k]) < 4 * error.flat()[k]);

it("averages and histograms count each body by the length of its step", () => {
  const averages = new Averages([([x]) => x]);
  const histogram = new Histogram([
    { of: ([x]) => x, range: [0, 4], bins: 2 },
    { of: ([, y]) => y, range: [0, 1], bins: 1 },
  ]);
  for (const observer of [averages, histogram]) {
    observer.observe(sample(0, 1, at([1, 0.5, 3, 0.5])));
    observer.observe(sample(1, 0.25, at([3, 0.5, 9, 0.5])));
  }
  expect(averages.result().value[0]).toBeCloseTo(7 / 2.5, 14);
  const { density, marginals, outside } = histogram.result();
  expect(relativeError([density.value, marginals[1].value, outside], [0.2, 0.25, 0.9, 0.1])).toBeLessThan(
    1e-14,
  );
});

it("second moments have the covariance, with the error of independent samples", () => {
  const [moments, next] = [new SecondMoments(2), normals(1)];
  for (let block = 0; block < 200; block++) {
    const [a, b] = [0, 1].map(() => range(50).map(next));
    moments.observe(Float64Array.from([...a, ...a.map((x, k) => x + 2 * b[k])]));
  }
  expect(within(moments.result(), [1, 1, 1, 5])).toBe(true);
  expect(moments.result().error[0][0] / Math.sqrt(2 / 10000)).toBeCloseTo(1, 0);
});

describe("the mean square displacement", () => {
  const lags = [1, 3, 10];

  it("of a random walk grows with the lag, and its orientation forgets exponentially", () => {
    const observer = new MeanSquareDisplacement(lags, at([0, 0], [0]), { steps: 500, replicas: 20 });
    const next = normals(2);
    const states = range(20).map(() => [0, 0, 0]);
    for (const step of range(500)) {
      states.forEach((state, replica) => {
        observer.observe(sample(step, 1, at(state.slice(0, 2), [state[2]]), replica));
        [1, 2, 0.3].forEach((size, k) => (state[k] += size * next()));
      });
      if (step === 250) observer.restore(observer.save());
    }
    const { total, byAxis, orientationCorrelation } = observer.result();
    expect(within(total, [5, 15, 50])).toBe(true);
    expect(within(byAxis, [1, 3, 10, 4, 12, 40])).toBe(true);
    expect(
      within(
        orientationCorrelation,
        lags.map((lag) => Math.exp(-0.045 * lag)),
      ),
    ).toBe(true);
    // The open windows stay, for a run that is extended. A merged result does not hold on to them.
    expect(observer.save().tracks).toHaveLength(20);
    const merged = new MeanSquareDisplacement(lags, at([0, 0], [0]), { steps: 500, replicas: 20 });
    merged.merge(observer.save());
    expect(merged.save().tracks).toEqual([]);
    expect(merged.result()).toEqual(observer.result());
  });

  it("keeps its lags in time when steps are shortened", () => {
    const observer = new MeanSquareDisplacement(lags, at([0, 0]), { steps: 100 });
    for (const step of range(100)) observer.observe(sample(step, 0.5, at([step / 2, 0])));
    expect(relativeError(observer.result().total.value, [1, 9, 100])).toBeLessThan(1e-14);
  });
});
