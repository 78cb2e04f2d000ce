import type { Coefficient } from "@fluctfem/core";
import { parseExpression } from "./expression.js";
import type { Parameters } from "./parser.js";

const axes = (dimension: number): string[] => ["x", "y", "z"].slice(0, dimension);

/** An expression in position: a plain number if it is constant. */
export function spatial(source: string | number, dimension: number, parameters?: Parameters): Coefficient {
  const { evaluate, uses } = parseExpression(source, axes(dimension), parameters);
  return uses.size > 0 ? evaluate : evaluate([]);
}

/** An expression in position and time, and whether it ignores time. */
export function inSpaceAndTime(
  source: string | number,
  dimension: number,
  parameters?: Parameters,
): { at: number | ((x: Float64Array, time: number) => number); steady: boolean } {
  const { evaluate, uses } = parseExpression(source, [...axes(dimension), "t"], parameters);
  const values = new Float64Array(dimension + 1);
  const at = (x: Float64Array, time: number): number => {
    for (let axis = 0; axis < dimension; axis++) values[axis] = x[axis];
    values[dimension] = time;
    return evaluate(values);
  };
  return { at: uses.size > 0 ? at : evaluate([]), steady: !uses.has("t") };
}

/** An expression in one variable, such as a distance. */
export function ofOneVariable(
  source: string | number,
  variable: string,
  parameters?: Parameters,
): (value: number) => number {
  const { evaluate } = parseExpression(source, [variable], parameters);
  const values = new Float64Array(1);
  return (value) => {
    values[0] = value;
    return evaluate(values);
  };
}
