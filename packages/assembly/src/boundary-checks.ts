import { InputError } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";

/** Refuses conditions, at `boundaries.NAME`, on a boundary that is missing, periodic, or named twice. */
export function expectConditionsOn(mesh: Mesh, names: readonly string[]): void {
  if (names.length === 0) return;
  const { images, sources } = mesh.periodicFacets;
  const joined = new Set([...mesh.sidesOf(images), ...mesh.sidesOf(sources)]);
  const named = new Map<unknown, string>();
  for (const name of names) {
    try {
      const boundary = mesh.boundary(name);
      const twin = named.get(boundary);
      if (twin)
        throw new InputError(`this is the same boundary as "${twin}"`, { remedy: "Give it one condition." });
      named.set(boundary, name);
      if (mesh.sidesOf(boundary.facets).some((side) => joined.has(side))) {
        throw new InputError(`"${name}" is joined periodically, so it cannot take a condition`, {
          remedy: "Remove the condition, or the periodic link.",
        });
      }
    } catch (error) {
      throw error instanceof InputError ? error.at(`boundaries.${name}`) : error;
    }
  }
}
