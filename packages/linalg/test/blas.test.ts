import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { randomVector, relativeError } from "test-support";
import { afterEach, expect, it, vi } from "vitest";
import { Ldlt, analyseLdlt, describeBlas, useBlas } from "../src/index.js";
import { useOpenBlas } from "../src/node.js";
import { grid, randomGraph } from "./matrices.js";

// Its fronts are large, and their rows are scattered.
const matrix = randomGraph(2000, 14000, 1);
const analysis = analyseLdlt(matrix);

function solution() {
  const x = randomVector(matrix.rows);
  new Ldlt(matrix, analysis).solve(x, x);
  return x;
}

const expected = solution();

function multiply(m, n, k, a, b, c) {
  for (let at = 0; at < m * n; at++) {
    const [row, column] = [Math.floor(at / n) * k, (at % n) * k];
    let sum = 0;
    for (let i = 0; i < k; i++) sum += a[row + i] * b[column + i];
    c[at] = sum;
  }
}

afterEach(() => vi.unstubAllEnvs());

it("a library is loaded once, and only for a large front", () => {
  let products = 0;
  const load = vi.fn(() => ({ name: "loops", multiply: (...given) => (products++, multiply(...given)) }));
  useBlas(load);
  new Ldlt(grid([40, 40], 1));
  expect(load).not.toHaveBeenCalled();
  expect(describeBlas()).toMatch(/^none \(no front was large/);
  const first = solution();
  expect(relativeError(first, expected)).toBeLessThan(1e-12);
  expect(solution()).toEqual(first);
  expect([load.mock.calls.length, describeBlas(), products > 10]).toEqual([1, "loops", true]);
});

it.each([
  ["one entry", (m, n, k, a, b, c) => (multiply(m, n, k, a, b, c), c[c.length - 1]++)],
  ["nothing", () => undefined],
])("a faulty library that changes %s is left out", (_, faulty) => {
  useBlas(() => ({ name: "faulty", multiply: faulty }));
  expect(solution()).toEqual(expected);
  expect(describeBlas()).toBe("none (faulty got a test product wrong)");
});

it.each([
  ["turned off", "off", /^none \(FLUCTFEM_BLAS is off\)$/],
  ["missing", "/no/such/libopenblas.so", /^none \(.*libopenblas.so does not load/],
  ["not a library", fileURLToPath(import.meta.url), /^none \(.*blas.test.ts does not load/],
])("OpenBLAS that is %s falls back, and says why", (_, file, reason) => {
  vi.stubEnv("FLUCTFEM_BLAS", file);
  useOpenBlas();
  expect(solution()).toEqual(expected);
  expect(describeBlas()).toMatch(reason);
});

it("a koffi without its binary falls back", ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "blas-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  writeFileSync(join(folder, "node_modules/koffi.js"), 'throw new Error("no binary");');
  vi.stubEnv("FLUCTFEM_BLAS", "");
  useOpenBlas(pathToFileURL(join(folder, "main.js")).href);
  expect(solution()).toEqual(expected);
  expect(describeBlas()).toMatch(/^none \(koffi is not installed/);
});

it("the system's OpenBLAS agrees with WebAssembly, and with itself to the last bit", ({ skip }) => {
  vi.stubEnv("FLUCTFEM_BLAS", "");
  useOpenBlas();
  const first = solution();
  if (/does not load/.test(describeBlas()) && !process.env.FLUCTFEM_TEST_PEERS) skip();
  expect(describeBlas()).toMatch(/^OpenBLAS \d/);
  expect(relativeError(first, expected)).toBeLessThan(1e-12);
  expect(solution()).toEqual(first);
});
