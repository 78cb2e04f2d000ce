import { InputError, expectLength } from "@fluctfem/core";
import { tabulate } from "@fluctfem/elements";
import { multiplyVector, sparseFromRows, type SparseMatrix } from "@fluctfem/linalg";
import { PointLocator, formatPoint, type Mesh } from "@fluctfem/mesh";
import type { FunctionSpace } from "./space.js";

const locators = new WeakMap<Mesh, PointLocator>();

/** The matrix that takes a field's unknowns to its values at these points. Its transpose spreads point loads. */
export function evaluationMatrix(space: FunctionSpace, points: readonly ArrayLike<number>[]): SparseMatrix {
  const { mesh, element, cellUnknowns } = space;
  const locator = locators.get(mesh) ?? new PointLocator(mesh);
  locators.set(mesh, locator);
  return sparseFromRows(points.length, space.size, (row, add) => {
    const found = locator.locate(points[row]);
    if (!found)
      throw new InputError(`${formatPoint(points[row])} is outside the mesh`, { place: `points[${row}]` });
    tabulate(element, found.reference).values.forEach((value, i, all) =>
      add(cellUnknowns[found.cell * all.length + i], value),
    );
  });
}

/** A field's values at these points. */
export function evaluateAt(
  space: FunctionSpace,
  field: Float64Array,
  points: readonly ArrayLike<number>[],
): Float64Array {
  return multiplyVector(evaluationMatrix(space, points), field);
}

/** A field's values at the nodes of another space on the same mesh. Where it jumps, one cell's value is taken. */
export function valuesAtNodes(
  space: FunctionSpace,
  field: Float64Array,
  target: FunctionSpace,
): Float64Array {
  expectLength(field, space.size, "field");
  if (target.mesh !== space.mesh)
    throw new InputError("the two spaces must share a mesh", { place: "target" });
  const { values } = tabulate(
    space.element,
    target.element.nodes.flatMap(({ point }) => point),
  );
  const [from, to] = [space.element.nodes.length, target.element.nodes.length];
  const out = new Float64Array(target.nodeCount);
  const done = new Uint8Array(out.length);
  for (let cell = space.mesh.cellCount - 1; cell >= 0; cell--) {
    for (let node = 0; node < to; node++) {
      if (done[target.cellNodes[cell * to + node]]) continue;
      done[target.cellNodes[cell * to + node]] = 1;
      let sum = 0;
      for (let i = 0; i < from; i++)
        sum += values[node * from + i] * field[space.cellUnknowns[cell * from + i]];
      out[target.cellNodes[cell * to + node]] = sum;
    }
  }
  return out;
}
