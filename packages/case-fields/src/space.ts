import { FunctionSpace } from "@fluctfem/assembly";
import {
  PROGRAM_BYTES,
  budgetOf,
  buildDomain,
  expectMemory,
  withCentre,
  type BuildContext,
  type MeshSize,
} from "@fluctfem/case-file";
import { InputError, under, type FiniteElement } from "@fluctfem/core";
import { spatial } from "@fluctfem/expression";
import type { Mesh } from "@fluctfem/mesh";
import type { FieldSettings } from "./keys.js";
import { ELEMENTS, FIELD_SCHEMES } from "./kinds.js";

/** The peak memory in bytes, to about a third, of a run with this mesh and element. */
export type MemoryEstimate = (size: MeshSize, element: FiniteElement) => number;

/** For an equation that brings no estimate of its own: a few matrices, a factor, and the batches of samples. */
export const roughMemory: MemoryEstimate = ({ dimension, cellCount }, { degree, nodes }) => {
  const unknowns = (cellCount * degree ** dimension) / [1, 2, 6][dimension - 1];
  return (
    PROGRAM_BYTES +
    100 * cellCount * nodes.length ** 2 +
    unknowns * (3000 + 32 * factorFill(unknowns, dimension))
  );
};

/** About how many entries a sparse factor has for each unknown. */
export function factorFill(unknowns: number, dimension: number): number {
  return [3, 4.5 * Math.log2(unknowns + 2), 1.5 * unknowns ** 0.55][dimension - 1];
}

/** The case's mesh and element. A mesh on which the run would not fit is refused before it is made. */
export function buildMesh(
  settings: FieldSettings,
  { registry, host, meshing, warn }: BuildContext,
  estimate = roughMemory,
): { mesh: Mesh; element: FiniteElement } {
  const { name, part: elementIn } = registry.find(ELEMENTS, settings.element, "element");
  // A slip in the scheme's name should not wait for the mesh.
  if (settings.time)
    settings.time.scheme = registry.find(FIELD_SCHEMES, settings.time.scheme, "time.scheme").name;
  [settings.element, settings.domain] = [name, withCentre(settings.domain)];
  const budget = budgetOf((size) => {
    try {
      return estimate(size, elementIn(size.dimension));
    } catch {
      // The element is refused at its own key, once the mesh is there.
      return 0;
    }
  }, host);
  const { mesh, notices } = meshing(() => buildDomain(settings.domain, settings.mesh, host, budget));
  notices.forEach((notice) => warn(notice));
  const element = under("element", () => elementIn(mesh.dimension));
  expectMemory(estimate(mesh, element), host);
  return { mesh, element };
}

/** The space of the case's element on its mesh. */
export function buildSpace(
  settings: FieldSettings,
  context: BuildContext,
  built = buildMesh(settings, context),
): FunctionSpace {
  return under("", () => new FunctionSpace(built.mesh, built.element), { "": "element" });
}

/** The unknowns of an expression in position, which stands in the case at `key`. */
export function interpolateKey<Key extends string>(
  space: FunctionSpace,
  settings: Pick<FieldSettings, "parameters"> & Readonly<Record<NoInfer<Key>, string | number>>,
  key: Key,
): Float64Array {
  return under(key, () => {
    const values = space.interpolate(spatial(settings[key], space.mesh.dimension, settings.parameters));
    if (values.every(Number.isFinite)) return values;
    throw new InputError("it is not finite everywhere in the domain", {
      remedy: "Check its roots, logarithms and divisions.",
    });
  });
}
