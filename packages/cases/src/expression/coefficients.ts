import type { Coefficient } from "@fluctfem/core";
import { parseExpression } from "./expression.js";

const axes = (dimension: number): string[] => ["x", "y", "z"].slice(0, dimension);

/** An expression in position: a plain number if it is constant. */
export function spatial(source: string | number, dimension: number): Coefficient {
  const { evaluate, uses } = parseExpression(source, axes(dimension));
  return uses.size > 0 ? evaluate : evaluate([]);
}

/** An expression in position and time, and whether it ignores time. */
export function inSpaceAndTime(
  source: string | number,
  dimension: number,
): { at: number | ((x: Float64Array, time: number) => number); steady: boolean } {
  const { evaluate, uses } = parseExpression(source, [...axes(dimension), "t"]);
  const values = new Float64Array(dimension + 1);
  const at = (x: Float64Array, time: number): number => {
    for (let axis = 0; axis < dimension; axis++) values[axis] = x[axis];
    values[dimension] = time;
    return evaluate(values);
  };
  return { at: uses.size > 0 ? at : evaluate([]), steady: !uses.has("t") };
}
