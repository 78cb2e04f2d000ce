import { expectLength, type DenseMatrix, type NoiseSource } from "@fluctfem/core";
import { report, runCheck, type ConformanceReport } from "./report.js";

/** Checks, without sampling, that a noise is linear in its normals and has this covariance at this state. */
export function checkNoise(
  noise: NoiseSource,
  state: Float64Array,
  covariance: DenseMatrix,
): ConformanceReport {
  const { size, normals } = noise;
  expectLength(covariance.values, size * size, "covariance");
  const scale = covariance.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const load = (z: Float64Array, at: Float64Array = state): Float64Array => {
    const out = new Float64Array(at.length).fill(NaN);
    noise.apply(z, at, out);
    return out;
  };
  const columns = Array.from({ length: normals }, (_, k) => load(new Float64Array(normals).with(k, 1)));
  return report([
    runCheck("covariance", 1e-12, (note) =>
      covariance.values.forEach((expected, k) => {
        const [i, j] = [Math.floor(k / size), k % size];
        note(
          (columns.reduce((sum, column) => sum + column[i] * column[j], 0) - expected) / scale,
          `entry (${i}, ${j})`,
        );
      }),
    ),
    runCheck("linearity, in a block of three columns", 1e-12, (note) => {
      const z = new Float64Array(3 * normals).map((_, k) => Math.sin(k + 1));
      load(
        z,
        new Float64Array(3 * size).map((_, k) => state[Math.floor(k / 3)]),
      ).forEach((value, k) => {
        const expected = columns.reduce(
          (sum, column, n) => sum + column[Math.floor(k / 3)] * z[3 * n + (k % 3)],
          0,
        );
        note((value - expected) / Math.sqrt(scale), `row ${Math.floor(k / 3)} of column ${k % 3}`);
      });
    }),
  ]);
}
