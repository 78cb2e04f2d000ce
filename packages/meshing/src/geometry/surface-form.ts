import { boundingBox } from "@fluctfem/mesh";
import { DisjointSets } from "@fluctfem/mesh/internal";
import { vec3 } from "gl-matrix";
import type { Surface } from "../scene.js";
import { ballTree, enclose, type BallTree } from "./ball-tree.js";
import { nearestOnSegment, nearestOnTriangle, type Convex } from "./convex.js";
import { facetBulge, facetNodes, facetPoint, type FacetNodes } from "./facets.js";
import type { Form } from "./forms.js";
import { pointAt, range, vector, type Vector } from "./vectors.js";

// Curved facets are cut into flat ones that stay within this fraction of the surface's width, by dimension.
const FLATNESS = { 2: 1e-6, 3: 5e-4 };
const MOST_CUTS = { 2: 64, 3: 6 };
// Only sizes are taken from distances to a surface, so a search may pass over facets that are little nearer.
const NEAR_ENOUGH = 0.9;
// Rays in these directions meet no edge of a mesh that anyone makes.
const RAYS = {
  2: vector([0.8191725133961645, 0.573547201283]),
  3: vector([0.7548776662466927, 0.5698402909980532, 0.324717957244746]),
};
for (const ray of Object.values(RAYS)) vec3.normalize(ray, ray);

const [a, b, c, offset] = range(4).map(() => vector());

/** A segment or a flat triangle. Its margin covers the curved facet that it stands for. */
export class Flat implements Convex {
  readonly centre: Vector;
  readonly radius: number;

  constructor(
    readonly corners: readonly Vector[],
    readonly margin: number,
  ) {
    ({ centre: this.centre, radius: this.radius } = enclose(
      corners.map((centre) => ({ centre, radius: margin })),
    ));
  }

  support(direction: Vector, out: Vector): void {
    const { corners } = this;
    let best = corners[0];
    for (let k = 1; k < corners.length; k++)
      if (vec3.dot(corners[k], direction) > vec3.dot(best, direction)) best = corners[k];
    vec3.copy(out, best);
  }

  /** Puts the corners, as seen from a point, in a, b and c. Returns whether there are three. */
  seenFrom(point: Vector): boolean {
    vec3.sub(a, this.corners[0], point);
    vec3.sub(b, this.corners[1], point);
    if (this.corners.length === 3) vec3.sub(c, this.corners[2], point);
    return this.corners.length === 3;
  }
}

function flatten(nodes: FacetNodes, tolerance: number, mostCuts: number): Flat[] {
  const bulge = facetBulge(nodes) * (nodes.length === 3 ? 1 : 4 / 3);
  const cuts = Math.min(mostCuts, Math.ceil(Math.sqrt(bulge / tolerance)) || 1);
  const flat = (...steps: number[][]): Flat =>
    new Flat(
      steps.map(([i, j]) => facetPoint(nodes, i / cuts, j / cuts)),
      bulge / cuts ** 2,
    );
  if (nodes.length === 3) return range(cuts).map((i) => flat([i, 0], [i + 1, 0]));
  return range(cuts).flatMap((i) =>
    range(cuts - i).flatMap((j) => [
      flat([i, j], [i + 1, j], [i, j + 1]),
      ...(i + j + 1 < cuts ? [flat([i + 1, j], [i + 1, j + 1], [i, j + 1])] : []),
    ]),
  );
}

function crossings(node: BallTree<Flat>, point: Vector, ray: Vector): number {
  const along = Math.max(0, vec3.dot(vec3.sub(offset, node.centre, point), ray));
  if (vec3.len(vec3.scaleAndAdd(offset, offset, ray, -along)) > 1.000001 * node.radius) return 0;
  if (!node.item) return crossings(node.left, point, ray) + crossings(node.right, point, ray);
  if (!node.item.seenFrom(point)) {
    const left = ray[0] * b[1] > ray[1] * b[0];
    return +(ray[0] * a[1] > ray[1] * a[0] !== left && a[0] * b[1] > a[1] * b[0] === left);
  }
  const sign = vec3.dot(vec3.cross(offset, a, b), c) > 0;
  return +(
    vec3.dot(offset, ray) > 0 === sign &&
    vec3.dot(vec3.cross(offset, b, c), ray) > 0 === sign &&
    vec3.dot(vec3.cross(offset, c, a), ray) > 0 === sign
  );
}

/** A polygon or a surface. `isWall` leaves facets out of distances, though they still close the surface. */
export class SurfaceForm implements Form {
  readonly tree: BallTree<Flat>;
  readonly samples: readonly Vector[];
  readonly isRough: boolean;
  private readonly closed: BallTree<Flat>;
  private readonly ray: Vector;

  constructor(surface: Surface, isWall?: (nodes: FacetNodes) => boolean) {
    const { dimension, vertices, facets } = surface;
    const { min, max } = boundingBox(surface);
    const tolerance = FLATNESS[dimension] * Math.min(...max.map((x, axis) => x - min[axis]));
    const nodes = facetNodes(surface);
    const flats = nodes.map((facet) => flatten(facet, tolerance, MOST_CUTS[dimension]));
    const walls = range(nodes.length).filter((f) => isWall?.(nodes[f]) ?? true);
    this.closed = ballTree(flats.flat());
    this.tree = walls.length === nodes.length ? this.closed : ballTree(walls.flatMap((f) => flats[f]));
    this.ray = RAYS[dimension];
    this.isRough = dimension === 3;
    const parts = new DisjointSets(vertices.length / dimension);
    for (const f of walls)
      for (let k = 1; k < dimension; k++) parts.join(facets[f * dimension], facets[f * dimension + k]);
    this.samples = [...new Set(walls.map((f) => parts.find(facets[f * dimension])))].map((vertex) =>
      pointAt(vertices, vertex, dimension),
    );
  }

  contains(point: Vector): boolean {
    return crossings(this.closed, point, this.ray) % 2 === 1;
  }

  /** Writes the way from a point to the nearest wall, if that is nearer than `bound`. Returns the lesser. */
  nearest(point: Vector, way: Vector, bound: number, node = this.tree): number {
    if (node.item) {
      if (node.item.seenFrom(point)) nearestOnTriangle(a, b, c, offset);
      else nearestOnSegment(a, b, offset);
      return vec3.len(offset) < bound ? vec3.len(vec3.copy(way, offset)) : bound;
    }
    const left = vec3.dist(point, node.left.centre) - node.left.radius;
    const right = vec3.dist(point, node.right.centre) - node.right.radius;
    if (Math.min(left, right) < NEAR_ENOUGH * bound)
      bound = this.nearest(point, way, bound, left < right ? node.left : node.right);
    return Math.max(left, right) < NEAR_ENOUGH * bound
      ? this.nearest(point, way, bound, left < right ? node.right : node.left)
      : bound;
  }

  distance(point: Vector, normal: Vector): number {
    const distance = this.nearest(point, normal, Infinity) * (this.contains(point) ? -1 : 1);
    vec3.scale(normal, normal, distance && -1 / distance);
    return distance;
  }
}
