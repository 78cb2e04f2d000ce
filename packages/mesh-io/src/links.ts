import { type PeriodicLink } from "@fluctfem/mesh";
import { matchPoints, translation } from "@fluctfem/mesh/internal";
import type { RawLink, RawMesh } from "./raw-mesh.js";

/** The shift that takes every source to its image, if there is one. */
function commonShift(
  { pairs }: RawLink,
  coordinates: readonly number[],
  tolerance: number,
): number[] | undefined {
  if (pairs.length === 0) return undefined;
  const shiftOf = (k: number): number[] =>
    [0, 1, 2].map((axis) => coordinates[3 * pairs[k] + axis] - coordinates[3 * pairs[k + 1] + axis]);
  const shift = shiftOf(0);
  const uniform = pairs.every(
    (_, k) => k % 2 || shiftOf(k).every((x, axis) => Math.abs(x - shift[axis]) <= tolerance),
  );
  return uniform ? translation(shift) : undefined;
}

/**
 * Gmsh lists a link for each point, curve and surface. Those with one transform are gathered into one, and a
 * transform that comes without nodes is matched by position.
 */
export function gatherLinks(
  { links, coordinates }: RawMesh,
  corners: readonly number[],
  extent: number,
): RawLink[] {
  const gathered: RawLink[] = [];
  for (const link of links) {
    const transform = link.transform ?? commonShift(link, coordinates, 1e-9 * extent);
    const pairs =
      link.pairs.length || !transform
        ? link.pairs
        : matchPoints(Float64Array.from(coordinates), 3, corners, corners, transform);
    let home = gathered.find((other) =>
      transform?.every(
        (x, k) => Math.abs(x - (other.transform?.[k] ?? NaN)) <= 1e-9 * (k % 4 === 3 ? extent : 1),
      ),
    );
    if (!home) gathered.push((home = { pairs: [], transform }));
    for (const node of pairs) home.pairs.push(node);
  }
  return gathered;
}

/** The links between vertices, in the coordinates that are kept. `origin` holds the value of the others. */
export function vertexLinks(
  links: readonly RawLink[],
  vertexOf: Int32Array,
  axes: readonly number[],
  origin: readonly number[],
): PeriodicLink[] {
  const dropped = [0, 1, 2].filter((axis) => !axes.includes(axis));
  return links.flatMap(({ pairs, transform }) => {
    const sourceOf = new Map<number, number>();
    for (let k = 0; k < pairs.length; k += 2) {
      if (vertexOf[pairs[k]] >= 0 && vertexOf[pairs[k + 1]] >= 0)
        sourceOf.set(vertexOf[pairs[k]], vertexOf[pairs[k + 1]]);
    }
    if (sourceOf.size === 0) return [];
    const link = { pairs: Int32Array.from([...sourceOf].flat()) };
    if (!transform) return [link];
    const kept = translation(
      axes.map((row) =>
        dropped.reduce((sum, axis) => sum + transform[4 * row + axis] * origin[axis], transform[4 * row + 3]),
      ),
    );
    axes.forEach((row, i) => axes.forEach((column, j) => (kept[4 * i + j] = transform[4 * row + column])));
    return [{ ...link, transform: kept }];
  });
}
