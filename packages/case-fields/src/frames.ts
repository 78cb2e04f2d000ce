import { FunctionSpace, dot, valuesAtNodes } from "@fluctfem/assembly";
import type { CaseField } from "@fluctfem/case-file";
import type { State } from "@fluctfem/core";
import { lagrange } from "@fluctfem/elements";

// Past this, a linear field is saved on straight cells: the curves cannot be seen, and take up to 8 times the points.
const MOST_CURVED_CELLS = 200_000;

/** The nodes of a Lagrange element that holds both the fields and the curved cells. */
export function nodesToSave(space: FunctionSpace): FunctionSpace {
  const { mesh, element } = space;
  const curved = mesh.curvedEdges.ends.length > 0 && mesh.cellCount <= MOST_CURVED_CELLS;
  const shown = lagrange(mesh.dimension, Math.min(3, Math.max(element.degree, curved ? 2 : 1)));
  return shown.name === element.name && shown.nodes.length === element.nodes.length
    ? space
    : new FunctionSpace(mesh, shown);
}

/** One field of a group's first replica at the nodes, and then the same decorrelated. */
export function savedField(
  name: string,
  { space, field, fixed, initial }: CaseField,
  state: State,
  nodes: FunctionSpace,
): Float64Array[] {
  const values = initial.map((_, i) => state.fields[name][i * state.columns]);
  const mean = dot(field.volumes, initial) / field.volumes.reduce((a, b) => a + b);
  // Beside a reservoir only the fluctuation is mapped. Otherwise the whole field is, which keeps its total.
  const level = fixed.length > 0 ? state.references[name] : values.map(() => mean);
  const mapped = new Float64Array(values.length);
  field.map.apply(
    values.map((value, i) => value - level[i]),
    mapped,
  );
  return [values, mapped.map((value, i) => value + level[i])].map((each) =>
    valuesAtNodes(space, each, nodes),
  );
}
