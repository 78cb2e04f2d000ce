import { createRequire } from "node:module";
import { product, randomVector, relativeError, rowsOf } from "test-support";
import { afterEach, describe, expect, it, vi } from "vitest";
import { automaticBackend, float64Backend, tfjsBackend } from "../src/index.js";
import { nodeBackend } from "../src/node.js";

// The native build that FLUCTFEM_TFJS names, or else the plain JavaScript one, which installs anywhere.
const named = process.env.FLUCTFEM_TFJS;
const moduleName = named && named !== "off" ? named : "@tensorflow/tfjs";
const tf = createRequire(import.meta.url)(moduleName);

const dense = (rows, columns, scale = 1) => ({
  rows,
  columns,
  values: randomVector(rows * columns, rows).map((x) => x * scale),
});

function multiply(backend, a, b) {
  const out = new Float64Array(a.rows * b.columns);
  backend.multiplier(a, b.columns).apply(b.values, out);
  return out;
}

afterEach(() => vi.unstubAllEnvs());

describe("tfjsBackend", () => {
  it.each([1, 1e-60, 1e60])("agrees with the float64 kernel at scale %d, and leaks no tensor", (scale) => {
    const [a, b] = [dense(37, 120, scale), dense(120, 21, 1e-24)];
    const before = tf.memory().numTensors;
    expect(relativeError(multiply(float64Backend(), a, b), product(rowsOf(a), rowsOf(b)))).toBeLessThan(
      1e-14,
    );
    expect(relativeError(multiply(tfjsBackend(tf), a, b), multiply(float64Backend(), a, b))).toBeLessThan(
      1e-6,
    );
    const [single, double] = [new Float64Array(37 * 37), new Float64Array(37 * 37)];
    tfjsBackend(tf).gram(a, single);
    float64Backend().gram(a, double);
    expect(relativeError(single, double)).toBeLessThan(1e-6);
    expect(tf.memory().numTensors).toBe(before);
  });
});

describe("automaticBackend", () => {
  const [a, b] = [dense(200, 210), dense(210, 128)];

  it("loads tfjs only for a large product", () => {
    const load = vi.fn(() => tf);
    const backend = automaticBackend(load);
    multiply(backend, a, dense(210, 8));
    expect(load).not.toHaveBeenCalled();
    expect(backend.describe()).toMatch(/^float64 kernel \(no product was large/);
    expect(multiply(backend, a, b)).toEqual(multiply(tfjsBackend(tf), a, b));
    expect(backend.describe()).toMatch(/tfjs.*float32/);
  });

  it("falls back, and says why, when tfjs computes wrongly", () => {
    const backend = automaticBackend(() => ({ ...tf, matMul: (x) => x }));
    expect(multiply(backend, a, b)).toEqual(multiply(float64Backend(), a, b));
    expect(backend.describe()).toMatch(/not available: a test product/);
  });

  it.each([
    ["off", /FLUCTFEM_TFJS is off/],
    ["no-such-module", /Cannot find module 'no-such-module'/],
    [moduleName, /float32/],
  ])("follows FLUCTFEM_TFJS=%s", (value, description) => {
    vi.stubEnv("FLUCTFEM_TFJS", value);
    const backend = nodeBackend();
    expect(relativeError(multiply(backend, a, b), multiply(float64Backend(), a, b))).toBeLessThan(1e-6);
    expect(backend.describe()).toMatch(description);
  });
});
