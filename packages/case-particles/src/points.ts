import type { Curve, Estimate } from "@fluctfem/core";

/** Estimates as the points of a chart. */
export const pointsOf = (
  label: string,
  colour: number,
  x: readonly number[],
  { value, error }: Estimate<number[]>,
): Curve => ({
  label,
  style: "points",
  colour,
  x,
  y: value,
  error,
});
