import { type Mesh } from "@fluctfem/mesh";
import { SimplexTable, sideVertices } from "@fluctfem/mesh/internal";

/** Simplices that are in the same physical groups: one of Gmsh's entities. */
export interface Entity {
  readonly dimension: number;
  readonly tag: number;
  readonly groups: readonly number[];
  readonly simplices: Int32Array[];
  /** False if it is there only for a periodic link to refer to. */
  readonly withElements: boolean;
}

export interface Entities {
  /** Facets first, then cells. */
  readonly entities: readonly Entity[];
  /** For each periodic link, the tags of an entity on its image side and one on its source side. */
  readonly linked: readonly (readonly [number, number])[];
}

/** Groups the simplices by their lists of labels. Gmsh takes one point for each entity of dimension 0. */
function collect(
  dimension: number,
  simplices: Int32Array,
  labels: readonly (readonly number[] | undefined)[],
): { entities: Entity[]; tagOf: number[] } {
  const byLabels = new Map<string, Entity>();
  const tagOf: number[] = [];
  for (let s = 0; s * (dimension + 1) < simplices.length; s++) {
    const key = dimension === 0 ? String(s) : (labels[s]?.join() ?? "");
    let entity = byLabels.get(key);
    if (!entity)
      byLabels.set(
        key,
        (entity = {
          dimension,
          tag: byLabels.size + 1,
          groups: labels[s]?.filter((label) => label > 0) ?? [],
          simplices: [],
          withElements: true,
        }),
      );
    entity.simplices.push(simplices.subarray(s * (dimension + 1), (s + 1) * (dimension + 1)));
    tagOf.push(entity.tag);
  }
  return { entities: [...byLabels.values()], tagOf };
}

/** A label is a physical tag or, if negative, one side of a periodic link, which needs an entity to refer to. */
export function meshEntities(mesh: Mesh): Entities {
  const { dimension, periodicFacets } = mesh;
  const table = new SimplexTable(dimension);
  const [facetLabels, cellLabels]: number[][][] = [[], []];
  const label = (facets: Int32Array, labelOf: (facet: number) => number): number[] =>
    Array.from({ length: facets.length / dimension }, (_, f) => {
      const facet = table.add(facets, f * dimension);
      (facetLabels[facet] ??= []).push(labelOf(f));
      return facet;
    });
  for (const { tag, facets } of mesh.boundaries) label(facets, () => tag);
  const [images, sources] = [periodicFacets.images, periodicFacets.sources].map((facets, side) =>
    label(facets, (f) => -2 * periodicFacets.links[f] - side - 1),
  );
  for (const { tag, cells } of mesh.regions) for (const cell of cells) (cellLabels[cell] ??= []).push(tag);

  // Facets are turned to face outwards, as other programs expect.
  const sides = mesh.sidesOf(table.vertices);
  const outward = sideVertices(mesh, sides);
  sides.forEach(
    (side, f) =>
      dimension > 1 &&
      (side % (dimension + 1)) % 2 === 1 &&
      outward.subarray(f * dimension, f * dimension + 2).reverse(),
  );
  const facets = collect(dimension - 1, outward, facetLabels);
  const cells = collect(dimension, mesh.cells, cellLabels);
  // Once a file has groups, Gmsh drops the elements that are in none when it saves, and meshio refuses them.
  const grouped = mesh.boundaries.length + mesh.regions.length > 0;
  const spareTag = 1 + Math.max(0, ...mesh.regions.map(({ tag }) => tag));
  const settle = (entity: Entity): Entity => {
    if (!grouped || entity.groups.length > 0) return entity;
    return entity.dimension === dimension
      ? { ...entity, groups: [spareTag] }
      : { ...entity, withElements: false };
  };
  return {
    entities: [...facets.entities, ...cells.entities].map(settle),
    linked: mesh.periodic.map((_, link) => {
      const f = periodicFacets.links.indexOf(link);
      return [facets.tagOf[images[f]] ?? 1, facets.tagOf[sources[f]] ?? 1];
    }),
  };
}
