import { FunctionSpace, loadVector, massMatrix } from "@fluctfem/assembly";
import { decorrelationMap } from "@fluctfem/decorrelation";
import { lagrange } from "@fluctfem/elements";
import { ballMesh, boundingBox, boxMesh, makePeriodic } from "@fluctfem/mesh";
import {
  dot,
  matrixOf,
  product,
  randomVector,
  range,
  relativeError,
  rowsOf,
  sum,
  transposed,
} from "test-support";
import { describe, expect, it } from "vitest";
import {
  Covariance,
  DynamicStructureFactor,
  Integrals,
  MassDrift,
  NodalStatistics,
  StructureFactor,
} from "../src/index.js";

const [REPLICAS, STEPS] = [3, 11];
const mean = (values) => sum(values) / values.length;
const covariance = (x, y) => mean(x.map((value, k) => value * y[k])) - mean(x) * mean(y);

/** Made-up samples, held whole so that every measure can be worked out from its definition. */
function setting(mesh, order, fixed = []) {
  const space = new FunctionSpace(mesh, lagrange(mesh.dimension, order));
  const map = decorrelationMap(space, { fixed });
  const field = {
    positions: space.positions,
    box: boundingBox(mesh),
    mass: massMatrix(space),
    volumes: loadVector(space, 1),
    map,
    replicas: REPLICAS,
  };
  // By unknown, then by replica and step.
  const raw = range(space.size).map((i) =>
    [...randomVector(REPLICAS * STEPS, i)].map((x) => (fixed.includes(i) ? 0 : x + 0.3)),
  );
  const fields = { raw, decorrelated: product(matrixOf(map.apply, space.size), raw) };

  /** Two observers see different replicas in uneven batches, are saved and restored between them, and merge. */
  function observe(create) {
    const [first, second] = [
      [0, 2],
      [2, 1],
    ].map(([firstReplica, replicas]) =>
      [
        [0, 4],
        [4, 7],
      ].reduce((before, [firstStep, steps]) => {
        const observer = create();
        observer.restore(structuredClone(before.save()));
        const columns = range(replicas).flatMap((r) =>
          range(steps).map((t) => (firstReplica + r) * STEPS + firstStep + t),
        );
        const fluctuation = Float64Array.from(raw.flatMap((row) => columns.map((c) => row[c])));
        const reference = Float64Array.from(raw.flatMap(() => range(steps).map((t) => 100 + firstStep + t)));
        observer.observe({ firstReplica, replicas, firstStep, steps, fluctuation, reference });
        return observer;
      }, create()),
    );
    first.merge(second.save());
    return first.result();
  }

  function amplitudes(which, mode) {
    const volumes = which === "raw" ? field.volumes : map.volumes;
    const phase = (i) =>
      2 *
      Math.PI *
      sum(
        mode.map(
          (m, axis) =>
            (m * space.positions[i * mode.length + axis]) / (field.box.max[axis] - field.box.min[axis]),
        ),
      );
    const waves = [Math.cos, Math.sin].map((wave) =>
      range(space.size).map((i) => (volumes[i] * wave(phase(i))) / Math.sqrt(sum(field.volumes))),
    );
    return product(waves, fields[which]);
  }
  return { space, field, fields, observe, amplitudes };
}

const disk = setting(ballMesh({ centre: [1, 0], radius: 2, size: 1.2 }), 2, [0, 5]);
const ring = setting(makePeriodic(boxMesh({ min: [-1], max: [2], cells: [23] }), ["x"]), 2);
const channel = setting(makePeriodic(boxMesh({ min: [0, 1], max: [2, 2], cells: [7, 4] }), ["x"]), 1);
const plane = range(9).flatMap((a) => range(7).map((b) => [a - 4, b]));

describe.each(["raw", "decorrelated"])("on the %s field", (which) => {
  it.each([
    ["by sums on a disk", disk, plane],
    ["by FFT on a ring", ring, undefined],
    ["by FFT in a channel", channel, plane],
  ])(
    "the structure factor, %s, is the variance of the amplitude",
    (_, { field, observe, amplitudes }, modes) => {
      const result = observe(() => new StructureFactor(field, modes));
      expect(result.modes).toEqual(modes ?? range(23).map((m) => [m + 1]));
      expect(
        relativeError(
          result[which].value,
          result.modes.map((mode) => sum(amplitudes(which, mode).map((part) => covariance(part, part)))),
        ),
      ).toBeLessThan(1e-12);
    },
  );

  it("the dynamic structure factor pairs steps within a replica only", () => {
    const [modes, lags] = [
      [
        [1, 0],
        [2, -1],
      ],
      [0, 1, 6],
    ];
    const later = (lag) => range(REPLICAS * STEPS).filter((c) => c % STEPS >= lag);
    const expected = modes.map((mode) =>
      lags.map((lag) =>
        sum(
          disk
            .amplitudes(which, mode)
            .map((x) => mean(later(lag).map((c) => x[c] * x[c - lag])) - mean(x) ** 2),
        ),
      ),
    );
    expect(
      relativeError(
        disk.observe(() => new DynamicStructureFactor(disk.field, modes, lags))[which].value,
        expected,
      ),
    ).toBeLessThan(1e-12);
  });

  it("the covariance and the neighbours' correlation follow their definitions", () => {
    const { field, fields, observe } = disk;
    const matrix = fields[which].map((x) => fields[which].map((y) => covariance(x, y)));
    expect(relativeError(observe(() => new Covariance(field))[which].value, matrix)).toBeLessThan(1e-12);
    expect(observe(() => new Covariance(field, [9, 2]))[which].value[0][1]).toBeCloseTo(matrix[9][2], 12);
    const free = range(matrix.length).filter((i) => field.map.volumes[i] > 0);
    const mass = rowsOf(field.mass);
    const coefficients = free.flatMap((i) =>
      free
        .filter((j) => j < i && mass[i][j] !== 0)
        .map((j) => matrix[i][j] / Math.sqrt(matrix[i][i] * matrix[j][j])),
    );
    const result = observe(() => new NodalStatistics(field));
    expect(result.neighbourCorrelation[which].value).toBeCloseTo(mean(coefficients), 12);
    if (which === "decorrelated")
      expect(result.variance.value).toBeCloseTo(
        mean(free.map((i) => field.map.volumes[i] * matrix[i][i])),
        12,
      );
  });
});

describe("integrals and mass", () => {
  const { space, field, fields, observe } = ring;
  const weight = loadVector(space, ([x]) => x * x);
  const totals = (w) =>
    transposed(fields.raw).map((column, c) => dot(w, column) + sum(w) * (100 + (c % STEPS)));

  it("average the whole field, and take variances about the moving reference", () => {
    const offsets = product([[...weight]], fields.raw)[0];
    const result = observe(() => new Integrals(field, [weight]));
    expect(
      relativeError(
        [result.mean.value, result.final, result.series.values],
        [mean(totals(weight)), totals(weight)[STEPS - 1], totals(weight).slice(0, STEPS)],
      ),
    ).toBeLessThan(1e-14);
    expect(result.variance.value[0]).toBeCloseTo(covariance(offsets, offsets), 12);
    expect(
      observe(() => new Integrals({ ...field, exactMean: true }, [weight])).variance.value[0],
    ).toBeCloseTo(mean(offsets.map((x) => x * x)), 12);
  });

  it("report the largest drift of any replica", () => {
    const result = observe(() => new MassDrift(field.volumes, new Float64Array(space.size).fill(100)));
    expect(result.maxRelativeDrift).toBeCloseTo(Math.max(...totals(field.volumes)) / 300 - 1, 13);
  });
});

it("refuses modes of the wrong dimension", () => {
  expect(() => new StructureFactor(disk.field, [[1, 1], [2]])).toThrow(
    /modes.1: expected a whole number for each of 2 axes/,
  );
});
