import { valuesAtNodes, type FunctionSpace } from "@fluctfem/assembly";
import type { MeasureContext } from "./measure.js";

/** The density and the decorrelated density at the nodes. With `named` species, each name ends in its own. */
export function savedFields(
  contexts: ReadonlyMap<string, MeasureContext>,
  state: { field: Float64Array; reference: Float64Array },
  nodes: FunctionSpace,
  named: boolean,
): Record<string, Float64Array> {
  const fields: Record<string, Float64Array> = {};
  [...contexts].forEach(([name, { equation, field }], s) => {
    const { size, space, fixed, meanDensity } = equation;
    const [density, reference] = [state.field, state.reference].map((all) =>
      all.slice(s * size, (s + 1) * size),
    );
    // Beside a reservoir only the fluctuation is mapped. Otherwise the whole field is, which keeps its mass.
    const level = fixed.length > 0 ? reference : density.map(() => meanDensity);
    const mapped = new Float64Array(size);
    field.map.apply(
      density.map((value, i) => value - level[i]),
      mapped,
    );
    const suffix = named ? `_${name}` : "";
    fields[`density${suffix}`] = valuesAtNodes(space, density, nodes);
    fields[`decorrelated${suffix}`] = valuesAtNodes(
      space,
      mapped.map((value, i) => value + level[i]),
      nodes,
    );
  });
  return fields;
}
