import { dot, normals, range, relativeError, sum } from "test-support";
import { describe, expect, it } from "vitest";
import { BatchMeans, meanRelativeError, runLengthWarnings } from "../src/index.js";

/** Stationary series of unit variance, whose correlation at lag n is memoryⁿ. */
function series(next, memory, steps) {
  let x = next();
  return Float64Array.from({ length: steps }, () => (x = memory * x + Math.sqrt(1 - memory ** 2) * next()));
}

function feed(means, replica, values, chunk = 100) {
  for (let firstStep = 0; firstStep < values.length; firstStep += chunk) {
    const steps = Math.min(chunk, values.length - firstStep);
    means.add({ firstReplica: replica, replicas: 1, firstStep, steps }, (sums, from, to) => {
      for (let t = firstStep + from; t < firstStep + to; t++) {
        sums[0] += values[t];
        sums[1] += values[t] ** 2;
      }
    });
  }
  return means;
}

describe("BatchMeans", () => {
  it.each([
    ["independent samples", 0, 1000, 1],
    ["a long correlated run", 0.9, 20_000, 1],
    ["a run whose batches are shorter than its memory", 0.99, 8000, 1],
    ["a few replicas", 0.95, 1500, 5],
    ["many replicas, each shorter than its memory", 0.99, 20, 70],
  ])("gives the true standard error of the mean for %s", (_, memory, steps, replicas) => {
    const next = normals(1);
    const errors = range(200).map(() => {
      const means = new BatchMeans(2, replicas);
      for (const replica of range(replicas)) feed(means, replica, series(next, memory, steps));
      return means.estimate().error[0];
    });
    const exact =
      (1 +
        2 *
          sum(
            range(steps)
              .slice(1)
              .map((lag) => (1 - lag / steps) * memory ** lag),
          )) /
      steps /
      replicas;
    // Stopping at the first lag that is not positive overstates the error by up to a tenth.
    expect(Math.abs(Math.sqrt(dot(errors, errors) / errors.length / exact) - 1.025)).toBeLessThan(0.075);
  });

  it("carries the error through a nonlinear statistic", () => {
    const means = feed(
      new BatchMeans(2),
      0,
      series(normals(2), 0, 50_000).map((x) => x + 10),
    );
    const { value, error } = means.estimate(([first, second]) => [second - first ** 2]);
    // 98 bins know an error to 7%.
    expect(Math.abs(error[0] / Math.sqrt(2 / 50_000) - 1)).toBeLessThan(0.28);
    expect(Math.abs(value[0] - 1)).toBeLessThan(4 * Math.sqrt(2 / 50_000));
  });

  it("merges replicas into what one estimator would hold, in bounded memory", () => {
    const runs = range(3).map((replica) => series(normals(replica), 0.5, 30_000));
    const [whole, merged] = [new BatchMeans(2, 3), new BatchMeans(2, 3)];
    runs.forEach((values, replica) => {
      feed(whole, replica, values);
      merged.merge(structuredClone(feed(new BatchMeans(2, 3), replica, values, 37).save()));
    });
    expect(relativeError(merged.estimate().error, whole.estimate().error)).toBeLessThan(1e-11);
    expect(merged.estimate().value[1]).toBeCloseTo(sum(runs.map((x) => dot(x, x))) / 90_000, 12);
    expect(merged.save().sums.length).toBeLessThanOrEqual(128);
    expect(() => merged.merge(new BatchMeans(2, 1).save())).toThrow(/another shape/);
  });

  it("gives no error for one sample", () => {
    expect(feed(new BatchMeans(2), 0, [3]).estimate()).toEqual({ value: [3, 9], error: [NaN, NaN] });
  });
});

it("warns of a short run and of a short warm-up, each by itself", () => {
  expect(runLengthWarnings(100, { warmup: 300, steps: 5000, replicas: 1 })).toEqual([]);
  expect(runLengthWarnings(100, { warmup: 300, steps: 1000, replicas: 1 })).toEqual([
    expect.stringMatching(/run is too short.*5000 or more/),
  ]);
  expect(runLengthWarnings(100, { warmup: 0, steps: 1000, replicas: 8 })).toEqual([
    expect.stringMatching(/warm-up is too short.*5% below/),
  ]);
});

it("averages relative errors", () => {
  expect(meanRelativeError([11, 14, 5], [10, 20, 0])).toBeCloseTo(0.2, 15);
});
