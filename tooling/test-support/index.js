// Matrices here are arrays of rows. Nothing is shared with the packages, so that tests have a second opinion.

export { fuzz } from "./fuzz.js";

export const range = (n) => Array.from({ length: n }, (_, i) => i);
export const sum = (values) => Array.from(values).reduce((total, x) => total + x, 0);
export const dot = (x, y) => sum(Array.from(x, (value, i) => value * y[i]));
export const identity = (n) => range(n).map((i) => range(n).map((j) => +(i === j)));
export const transposed = (a) => range(a[0].length).map((j) => a.map((row) => row[j]));
export const scaled = (factor, a) => a.map((row) => row.map((x) => factor * x));
export const plus = (a, b) => a.map((row, i) => row.map((x, j) => x + b[i][j]));
export const diagonalMatrix = (d) => identity(d.length).map((row, i) => row.map((x) => x * d[i]));

export function product(...factors) {
  return factors.reduce((a, b) => {
    const columns = transposed(b);
    return a.map((row) => columns.map((column) => dot(row, column)));
  });
}

export function inverse(a) {
  const n = a.length;
  const rows = identity(n).map((unit, i) => [...a[i], ...unit]);
  for (let k = 0; k < n; k++) {
    const best = range(n)
      .slice(k)
      .reduce((p, i) => (Math.abs(rows[i][k]) > Math.abs(rows[p][k]) ? i : p));
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = (rows[k] = rows[k].map((x, _, row) => x / row[k]));
    rows.forEach((row, i) => i !== k && (rows[i] = row.map((x, j) => x - row[k] * pivot[j])));
  }
  return rows.map((row) => row.slice(n));
}

/** The rows of a sparse matrix, or of a row-major dense one. */
export function rowsOf({ rows, columns, values, rowStart, columnIndex }) {
  return range(rows).map((i) => {
    if (!rowStart) return Array.from(values.subarray(i * columns, (i + 1) * columns));
    const row = new Array(columns).fill(0);
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) row[columnIndex[k]] = values[k];
    return row;
  });
}

/** The matrix of a linear map `apply(x, out)`, by pushing unit vectors through it. */
export function matrixOf(apply, inputs, outputs = inputs) {
  return transposed(
    identity(inputs).map((unit) => {
      const out = new Float64Array(outputs);
      apply(Float64Array.from(unit), out);
      return Array.from(out);
    }),
  );
}

/** The largest difference, over the largest expected magnitude. NaN if the shapes differ. */
export function relativeError(actual, expected) {
  const flat = (x) => (typeof x === "number" ? [x] : Array.from(x).flatMap(flat));
  const [a, b] = [flat(actual), flat(expected)];
  if (a.length !== b.length) return NaN;
  const largest = (values) => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  return largest(a.map((x, i) => x - b[i])) / largest(b);
}

/** The order of convergence between each pair of errors, as the step halves. */
export const orders = (errors) => errors.slice(1).map((error, i) => Math.log2(errors[i] / error));

/** Seeded uniform numbers in (0, 1), by Lehmer's generator. */
export function uniforms(seed) {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function randomVector(length, seed = 1) {
  const next = uniforms(seed);
  return new Float64Array(length).map(() => 2 * next() - 1);
}

/** Seeded normals, by Box and Muller. */
export function normals(seed) {
  const next = uniforms(seed);
  return () => Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next());
}

/** Column c of an interleaved block. */
export const columnOf = (block, columns, c) => block.filter((_, i) => i % columns === c);

/** The matrix N of a draw `draw(random, out)` = N z, by giving each column of one block a different unit vector z. */
export function unitNormals(size, draw) {
  let columns = 0;
  draw({ fillNormal: (z) => (columns += z.fill(0).length) }, new Float64Array(size));
  let next = 0;
  const fillNormal = (z) => {
    z.fill(0);
    for (let at = 0; at < z.length; at += columns) z[at + next++] = 1;
  };
  const values = new Float64Array(size * columns);
  draw({ fillNormal }, values);
  return rowsOf({ rows: size, columns, values });
}
