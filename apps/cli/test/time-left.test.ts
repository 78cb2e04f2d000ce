import { expect, test } from "vitest";
import { timeLeft } from "../src/time-left.js";

test("the time left follows the mean rate, without set-up or a resumed run's earlier steps", () => {
  const left = timeLeft();
  expect(left(5000, 10_000, 300)).toBe("");
  expect(left(6000, 10_000, 310)).toBe(" | 40 s left");
  // A stall: 1,001 steps in 100 s.
  expect(left(6001, 10_000, 400)).toBe(" | 7 min left");
});

test.each([
  [3599, "1 h 0 min"],
  [7260, "2 h 1 min"],
  [0.2, "1 s"],
])("%s seconds are %s", (seconds, words) => {
  const left = timeLeft();
  left(0, 2, 0);
  expect(left(1, 2, seconds)).toBe(` | ${words} left`);
});
