import { InputError } from "@fluctfem/core";
import { SimplexTable } from "./simplex-table.js";
import { sideVertices } from "./topology.js";
import { formatPoint, type Simplices } from "./types.js";

/** Pairs of facets that are one: vertex images[k] is a copy of vertex sources[k]. */
export interface PeriodicFacets {
  /** `dimension` vertices for each facet. */
  readonly images: Int32Array;
  readonly sources: Int32Array;
  /** For each pair, which link joins it. */
  readonly links: Int32Array;
}

/** Whole facets are matched, never lone edges: across a mesh two cells wide, different edges share their ends. */
export function matchPeriodicFacets(mesh: Simplices): PeriodicFacets {
  const { dimension, periodic } = mesh;
  const [images, sources, links]: number[][] = [[], [], []];
  const exterior = periodic.length ? sideVertices(mesh, mesh.exteriorSides) : new Int32Array(0);
  const table = new SimplexTable(dimension);
  for (let k = 0; k < exterior.length; k += dimension) table.add(exterior, k);
  const sourceOf = new Int32Array(periodic.length ? mesh.vertexCount : 0).fill(-1);
  periodic.forEach(({ pairs }, link) => {
    for (let k = 0; k < pairs.length; k += 2) sourceOf[pairs[k]] = pairs[k + 1];
    for (let k = 0; k < exterior.length; k += dimension) {
      if (sourceOf[exterior[k]] < 0) continue;
      const image = exterior.subarray(k, k + dimension);
      const source = image.map((vertex) => sourceOf[vertex]);
      if (source.includes(-1)) continue;
      if (table.find(source) >= 0) {
        images.push(...image);
        sources.push(...source);
        links.push(link);
      } else if (dimension === 3) {
        throw new InputError(
          `the periodic faces are cut into different triangles, near ${formatPoint(mesh.vertex(image[0]))}`,
          {
            remedy: "Mesh one face as a copy of the other; in Gmsh, use Periodic Surface.",
          },
        );
      }
    }
    for (let k = 0; k < pairs.length; k += 2) sourceOf[pairs[k]] = -1;
  });
  return {
    images: Int32Array.from(images),
    sources: Int32Array.from(sources),
    links: Int32Array.from(links),
  };
}
