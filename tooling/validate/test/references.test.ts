import { range, relativeError } from "test-support";
import { expect, it } from "vitest";
import { exactSpectrum, towardsWall } from "../src/references.js";
import { within, withinNoise } from "../src/study.js";

it("the exact spectrum is the closed form on a linear ring, for any step, and flat after the map", () => {
  const closed = (s) =>
    range(10)
      .map((m) => Math.cos((Math.PI * (m + 1)) / 10))
      .map((c) => 3 / (2 + c + 6 * s * 400 * (1 - c)));
  for (const s of [0, 1e-4, -1e-4])
    expect(relativeError(exactSpectrum(20, 1, s, false), closed(s))).toBeLessThan(1e-12);
  expect(relativeError(exactSpectrum(20, 2, 0, true).slice(0, 9), range(9).fill(1))).toBeLessThan(1e-12);
});

it("Brenner's series meets the first reflection far away, and lubrication close by", () => {
  expect((1 - towardsWall(1000)) * 1000).toBeCloseTo(9 / 8, 5);
  expect(towardsWall(1 + 1e-4) / 1e-4).toBeCloseTo(1, 3);
});

it("a verdict fails on a bias, on a missing number, and on no numbers", () => {
  const noisy = (bias) => ({
    value: range(200).map((k) => bias + (k % 2 ? 1 : -1)),
    error: range(200).fill(1),
  });
  expect([0, 1, NaN].map((bias) => withinNoise("", noisy(bias), range(200).fill(0)).holds)).toEqual([
    true,
    false,
    false,
  ]);
  expect([[1.005], [1.02], []].map((values) => within("", values, [1], 0.01).holds)).toEqual([
    true,
    false,
    false,
  ]);
  expect(within("", [], [], 1).holds).toBe(false);
});
