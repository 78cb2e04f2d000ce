import { assembleMatrix, type FunctionSpace } from "@fluctfem/assembly";
import { expectLength } from "@fluctfem/core";
import { sparseOperator } from "@fluctfem/linalg";
import { addScaled, byLength } from "@fluctfem/integrators/internal";
import { chosenSpecies, type DiffusionTerm, type FieldFunction, type TermOptions } from "../term.js";
import { nodalValues } from "./nodal-values.js";

/** ∫ φⱼ v·∇φᵢ. The velocity is evaluated once for each point. */
function steadyMatrix(
  space: FunctionSpace,
  velocity: readonly FieldFunction[],
): ReturnType<typeof assembleMatrix> {
  const [seen, v] = [0, 1].map(() => new Float64Array(velocity.length).fill(NaN));
  return assembleMatrix(space, (trial, test, { x }) => {
    let [sum, same] = [0, true];
    for (let axis = 0; axis < v.length; axis++) same &&= seen[axis] === x[axis];
    if (!same) {
      seen.set(x);
      velocity.forEach((f, axis) => (v[axis] = typeof f === "number" ? f : f(x, 0)));
    }
    for (let axis = 0; axis < v.length; axis++) sum += v[axis] * test.gradient[axis];
    return trial.value * sum;
  });
}

/** The flux u v, for a velocity with a component for each axis. Nothing crosses a closed wall, whatever v is. */
export function advection(
  velocity: readonly FieldFunction[],
  options: TermOptions & { readonly steady?: boolean } = {},
): DiffusionTerm {
  return (context) => {
    const { space } = context;
    expectLength(velocity, space.mesh.dimension, "");
    const chosen = chosenSpecies(context, options);
    const steady = options.steady ?? velocity.every((f) => typeof f === "number");
    const components = velocity.map((f) => nodalValues(space, f, { steady, name: "velocity" }));
    // A flux that changes is interpolated at the unknowns, so that no matrix has to be assembled again.
    const operators = (
      steady ? [velocity] : velocity.map((_, axis) => velocity.map((_, other) => +(other === axis)))
    ).map((v) => sparseOperator(steadyMatrix(space, v)));
    const works = byLength((length) => [new Float64Array(length), new Float64Array(length)]);
    return {
      steady,
      linear: true,
      load(fields, time, out) {
        const [flux, load] = works(fields[0].length);
        const columns = flux.length / space.size;
        for (const s of chosen) {
          for (let axis = 0; axis < operators.length; axis++) {
            const [v, u] = [components[axis](time), fields[s]];
            for (let i = 0, k = 0; !steady && i < v.length; i++)
              for (let c = 0; c < columns; c++, k++) flux[k] = v[i] * u[k];
            operators[axis].apply(steady ? u : flux, load);
            addScaled(1, load, out[s]);
          }
        }
      },
    };
  };
}
