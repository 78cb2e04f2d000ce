import type { BodyFunction, Configuration } from "@fluctfem/core";
import { parseExpression, type Parameters } from "@fluctfem/expression";
import { mat3 } from "gl-matrix";

const axes = (dimension: number, prefix = ""): string[] =>
  ["x", "y", "z"].slice(0, dimension).map((a) => prefix + a);

/** u, v and w are a body's own x, y and z axes, as the laboratory sees them. */
const ORIENTATION: Readonly<Record<number, readonly string[]>> = {
  2: [...axes(2, "u"), ...axes(2, "v"), "theta"],
  3: [...axes(3, "u"), ...axes(3, "v"), ...axes(3, "w"), ...axes(3, "q"), "qw"],
};

export interface BodyExpression {
  readonly at: BodyFunction;
  /** Whether it depends on orientation, and whether on time. */
  readonly turns: boolean;
  readonly steady: boolean;
  /** Its value, if it has no variables. */
  readonly constant: number | undefined;
}

/** An expression in one body's position, in time and, if the body is rigid, in its orientation. */
export function bodyExpression(
  source: string | number,
  {
    start: { dimension, orientations },
    parameters,
  }: { readonly start: Configuration; readonly parameters?: Parameters },
): BodyExpression {
  const angular = orientations.length > 0 ? ORIENTATION[dimension] : [];
  const { evaluate, uses } = parseExpression(source, [...axes(dimension), "t", ...angular], parameters);
  const values = new Float64Array(dimension + 1 + angular.length);
  const frame = values.subarray(dimension + 1);
  const turns = angular.some((name) => uses.has(name));
  const at: BodyFunction = (position, orientation, time) => {
    for (let axis = 0; axis < dimension; axis++) values[axis] = position[axis];
    values[dimension] = time;
    if (turns && dimension === 2) {
      frame[0] = frame[3] = Math.cos((frame[4] = orientation[0]));
      frame[2] = -(frame[1] = Math.sin(orientation[0]));
    } else if (turns) {
      mat3.fromQuat(frame, orientation);
      frame.set(orientation, 9);
    }
    return evaluate(values);
  };
  return { at, turns, steady: !uses.has("t"), constant: uses.size === 0 ? evaluate([]) : undefined };
}
