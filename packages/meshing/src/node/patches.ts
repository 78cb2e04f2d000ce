import { facetNodes, piecesOfFacets, type FacetNodes } from "../geometry/facets.js";
import type { Placed } from "../geometry/placed.js";
import { range, vector, type Vector } from "../geometry/vectors.js";
import type { Image, Layout } from "../layout.js";
import type { Surface } from "../scene.js";

/** A curved triangle on the boundary of the fluid. Neighbours give a shared corner the same coordinates. */
export interface Patch {
  readonly nodes: FacetNodes;
  /** Which of the layout's parts it belongs to. */
  readonly parts: readonly number[];
}

const normal = vector();

/** The parts of the container or the solid that a facet from Gmsh lies on; or none, on the box around a surface. */
export function partsAt(layout: Layout, images: readonly Image[], nodes: FacetNodes): number[] {
  const { enclosure, min, max } = layout;
  const { container } = enclosure;
  let [parts, least]: [number[], number] = [[], Infinity];
  const offer = (part: () => number, distance: (node: Vector) => number): void => {
    let worst = 0;
    for (let k = 0; k < nodes.length && worst < least; k++)
      worst = Math.max(worst, Math.abs(distance(nodes[k])));
    if (worst < least) [parts, least] = [[part()], worst];
  };
  if ("surface" in container) {
    if (range(3).some((axis) => nodes[0][axis] < min[axis] || nodes[0][axis] > max[axis])) return [];
  } else {
    if (!("box" in container))
      offer(
        () => 0,
        (node) => enclosure.walls[0].distance(node, normal),
      );
    const first = "box" in container ? 0 : "cylinder" in container ? 4 : 6;
    for (let face = first; face < 6; face++) {
      offer(
        () => (first ? face - 3 : face),
        (node) => node[face >> 1] - (face % 2 ? max : min)[face >> 1],
      );
    }
  }
  for (const { member, placed } of images)
    offer(
      () => layout.partOf(member),
      (node) => placed.distance(node, normal),
    );
  return parts;
}

export function containerPatches(surface: Surface): Patch[] {
  const pieces = piecesOfFacets(surface);
  return facetNodes(surface).map((nodes, f) => ({ nodes, parts: pieces[f] }));
}

export function solidPatches(surface: Surface, placed: Placed, part: number): Patch[] {
  return facetNodes(surface).map((nodes) => ({
    nodes: nodes.map((node) => placed.toWorld(node)),
    parts: [part],
  }));
}
