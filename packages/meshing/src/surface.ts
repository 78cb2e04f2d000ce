import { InputError, expectLength } from "@fluctfem/core";
import { formatPoint, type Mesh } from "@fluctfem/mesh";
import { SimplexTable, sideVertices } from "@fluctfem/mesh/internal";
import { vec3 } from "gl-matrix";
import { pointAt, range, vector } from "./geometry/vectors.js";
import type { Surface } from "./scene.js";

/** The facets' vertices, in the order whose normal points out of the region that they enclose. */
function orientedFacets(mesh: Mesh, sides: readonly number[]): Int32Array {
  const { dimension } = mesh;
  const facets = sideVertices(mesh, sides);
  const flip = (f: number): unknown => facets.subarray(f * dimension, f * dimension + 2).reverse();
  const base = pointAt(mesh.vertices, facets[0], dimension);
  let volume = 0;
  sides.forEach((side, f) => {
    if ((side % (dimension + 1)) % 2) flip(f);
    const [a, b, c = vector([0, 0, 1])] = range(dimension).map((k) =>
      pointAt(mesh.vertices, facets[f * dimension + k], dimension).map((x, i) => x - base[i]),
    );
    volume += vec3.dot(vec3.cross(a, a, b), c);
  });
  if (volume < 0) sides.forEach((_, f) => flip(f));
  return facets;
}

/** A vertex where an odd number of facets meet (3D: along an edge), or −1. */
function openVertex(facets: Int32Array, dimension: number): number {
  const rims = new SimplexTable(dimension - 1);
  const odd: boolean[] = [];
  facets.forEach((vertex, k) => {
    const rim = rims.add([vertex, facets[k - (k % dimension) + ((k + 1) % dimension)]]);
    odd[rim] = !odd[rim];
  });
  return odd.includes(true) ? rims.vertices[odd.indexOf(true) * (dimension - 1)] : -1;
}

/** These outer sides of a mesh, which need not close. */
export function surfaceOfSides(
  mesh: Mesh,
  sides: readonly number[],
  origin: ArrayLike<number> = [0, 0, 0],
): Surface {
  const { dimension, curvedEdges } = mesh;
  const facets = orientedFacets(mesh, sides);
  const numbers = new Map([...new Set(facets)].map((vertex, k) => [vertex, k]));
  const curved = new SimplexTable(2);
  for (let k = 0; k < curvedEdges.ends.length; k += 2) curved.add(curvedEdges.ends, k);
  const midpoints = sides.flatMap((_, f) =>
    range(dimension === 2 ? 1 : 3).flatMap((k) => {
      const [a, b] = [facets[f * dimension + k], facets[f * dimension + ((k + 1) % dimension)]];
      const edge = curved.find([a, b]);
      return range(dimension).map((i) =>
        edge < 0 ? (mesh.vertex(a)[i] + mesh.vertex(b)[i]) / 2 : curvedEdges.midpoints[edge * dimension + i],
      );
    }),
  );
  const fromOrigin = (x: number, k: number): number => x - origin[k % dimension];
  const facetOf = new Map(sides.map((side, f) => [side, f]));
  return {
    dimension: dimension as 2 | 3,
    vertices: Float64Array.from(
      [...numbers.keys()].flatMap((vertex) => [...mesh.vertex(vertex)]),
      fromOrigin,
    ),
    facets: facets.map((vertex) => numbers.get(vertex) as number),
    midpoints: Float64Array.from(midpoints, fromOrigin),
    pieces: mesh.boundaries
      .map(({ name, tag, facets }) => ({
        name,
        tag,
        facets: mesh
          .sidesOf(facets)
          .map((side) => facetOf.get(side) ?? -1)
          .filter((f) => f >= 0),
      }))
      .filter(({ facets }) => facets.length > 0),
  };
}

/**
 * The closed surface that these boundaries form, with coordinates measured from `origin`.
 * `{ except }` takes the whole outside of the mesh, named or not, apart from those boundaries.
 */
export function surfaceOf(
  mesh: Mesh,
  boundaries: readonly (string | number)[] | { readonly except: readonly (string | number)[] },
  origin?: ArrayLike<number>,
): Surface {
  if (mesh.dimension === 1)
    throw new InputError("a 1D mesh has no surface", { remedy: "Use a 2D or 3D mesh." });
  if (origin) expectLength(origin, mesh.dimension, "origin");
  const rest = "except" in boundaries;
  const keys = rest ? boundaries.except : boundaries;
  const outer = new Set(mesh.exteriorSides);
  const named = new Set(
    keys.flatMap((key) => {
      const sides = [...mesh.sidesOf(mesh.boundary(key).facets)];
      if (sides.every((side) => outer.has(side))) return sides;
      throw new InputError(`boundary "${key}" has cells on both sides`, {
        remedy: "Leave the inside of a solid unmeshed.",
      });
    }),
  );
  const sides = [...outer].filter((side) => named.has(side) !== rest);
  const what = `the surface ${rest ? "without" : "of"} ${keys.map((key) => `"${key}"`).join(", ") || "no boundary"}`;
  if (sides.length === 0) throw new InputError(`${what} is empty`, { remedy: "Name other boundaries." });
  const open = openVertex(sideVertices(mesh, sides), mesh.dimension);
  if (open < 0) return surfaceOfSides(mesh, sides, origin);
  throw new InputError(`${what} is open at ${formatPoint(mesh.vertex(open))}`, {
    remedy: "Name boundaries that together enclose a region, and touch no others.",
  });
}
