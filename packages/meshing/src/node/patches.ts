import { facetNodes, facetPoint, piecesOfFacets, type FacetNodes } from "../geometry/facets.js";
import type { Placed } from "../geometry/placed.js";
import { range, vector, type Vector } from "../geometry/vectors.js";
import type { Image, Layout } from "../layout.js";
import type { Surface } from "../scene.js";
import type { SizeField } from "../sizing/size-field.js";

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

// Edges are compared in a slightly skewed metric, so that no two tie, and periodic copies are cut alike.
function edgeMeasure(a: Vector, b: Vector): number {
  const [x, y, z] = a.map((value, i) => value - b[i]);
  return x * x + y * y + z * z + 1e-3 * (0.7548776 * x + 0.5698402 * y + 0.3247179 * z) ** 2;
}

/** Halves patches across their longest edges until they are as small as wanted. The surface does not change. */
export function refinePatches(given: readonly Patch[], field: SizeField): Patch[] {
  const key = (nodes: FacetNodes, edge: number): string =>
    [nodes[edge].join(), nodes[(edge + 1) % 3].join()].sort().join();
  const middles = new Map<string, Vector>();
  const halve = (patch: Patch): Patch[] => {
    const { nodes, parts } = patch;
    const lengths = range(3).map((k) => edgeMeasure(nodes[k], nodes[(k + 1) % 3]));
    const isLong = (k: number): boolean => Math.sqrt(lengths[k]) > 1.7 * field.at(nodes[3 + k]);
    if (!range(3).some((k) => middles.has(key(nodes, k)) || isLong(k))) return [patch];
    const k = lengths.indexOf(Math.max(...lengths));
    const middle = middles.get(key(nodes, k)) ?? nodes[3 + k];
    middles.set(key(nodes, k), middle);
    const turned = range(6).map((j) => nodes[j - (j % 3) + ((j + k) % 3)]);
    const [a, b, c, , bc, ca] = turned;
    const across = facetPoint(turned, 0.25, 0.5);
    return [
      [a, middle, c, facetPoint(turned, 0.25), across, ca],
      [middle, b, c, facetPoint(turned, 0.75), bc, across],
    ].flatMap((half) => halve({ nodes: half, parts }));
  };
  let patches = [...given];
  for (let count = 0; count < patches.length; patches = patches.flatMap(halve)) count = patches.length;
  return patches;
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
