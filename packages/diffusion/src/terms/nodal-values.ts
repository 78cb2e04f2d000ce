import type { FunctionSpace } from "@fluctfem/assembly";
import { ComputationError, InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import type { FieldFunction } from "../term.js";

/** A function's values at the unknowns, kept until the time changes. Each must be finite, and `least` or more. */
export function nodalValues(
  space: FunctionSpace,
  f: FieldFunction,
  { steady, name, least = -Infinity }: { steady: boolean; name: string; least?: number },
): (time: number) => Float64Array {
  const { dimension } = space.mesh;
  const [values, x] = [new Float64Array(space.size), new Float64Array(dimension)];
  let filled = 0;
  const fill = (time: number): string | undefined => {
    const { positions } = space;
    for (let i = 0; i < values.length; i++) {
      for (let axis = 0; axis < dimension; axis++) x[axis] = positions[i * dimension + axis];
      values[i] = typeof f === "number" ? f : f(x, time);
      if (!(Number.isFinite(values[i]) && values[i] >= least))
        return `the ${name} is ${values[i]} at ${formatPoint(x)}`;
    }
    filled = time;
    return undefined;
  };
  const problem = fill(0);
  if (problem)
    throw new InputError(problem, {
      remedy: `Make it finite${least === 0 ? ", and zero or more," : ""} everywhere.`,
    });
  return (time) => {
    const problem = steady || time === filled ? undefined : fill(time);
    if (problem) throw new ComputationError(problem);
    return values;
  };
}
