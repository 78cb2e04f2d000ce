import { ComputationError, InputError, expectLength } from "@fluctfem/core";
import { LEAF, boxTree, type BoxTree } from "./box-tree.js";
import { PeriodicImages } from "./images.js";
import type { Mesh } from "./mesh.js";
import { Patches } from "./patches.js";

export interface WallOptions {
  /** Boundaries between cells that are walls too, such as baffles, by name or number. */
  readonly inner?: readonly (string | number)[];
}

// A move is followed for at most this many periods.
const LONGEST_MOVE = 1e5;

/** The outer facets of a mesh that are not periodic, curved as they are. Positions may be any number of periods away. */
export class Walls {
  /** How many facets there are: none if the mesh is periodic all round. */
  readonly facetCount: number;
  private readonly dimension: number;
  private readonly patches: Patches;
  private readonly tree: BoxTree;
  private readonly images: PeriodicImages;
  private readonly point = new Float64Array(3);
  private readonly move = new Float64Array(3);
  private readonly away = new Float64Array(3);
  /** The distance to beat. */
  private readonly least = new Float64Array(1);

  constructor(mesh: Mesh, { inner = [] }: WallOptions = {}) {
    if (mesh.dimension < 2) throw new InputError("walls need a mesh in 2D or 3D", { place: "mesh" });
    const sides = new Set(mesh.exteriorSides);
    for (const facets of [mesh.periodicFacets.images, mesh.periodicFacets.sources])
      for (const side of mesh.sidesOf(facets)) sides.delete(side);
    for (const name of inner) for (const side of mesh.sidesOf(mesh.boundary(name).facets)) sides.add(side);
    this.dimension = mesh.dimension;
    this.facetCount = sides.size;
    this.patches = new Patches(mesh, [...sides]);
    this.tree = boxTree(this.patches.boxes, 3);
    this.images = new PeriodicImages(mesh);
  }

  /**
   * The distance to the nearest wall if it is below `within`, and then `away` gets the unit vector from that wall
   * to the position. Otherwise Infinity.
   */
  nearest(position: ArrayLike<number>, within: number, away?: Float64Array): number {
    const { dimension, images, point, least } = this;
    expectLength(position, dimension, "position");
    if (this.facetCount === 0 || !(within > 0)) return Infinity;
    for (let k = 0; k < dimension; k++) point[k] = position[k];
    least[0] = within;
    for (let image = images.around(point, within) - 1; image >= 0; image--) {
      images.write(image, point);
      this.approach(1, 0, this.facetCount);
    }
    if (!(least[0] < within)) return Infinity;
    for (let k = 0; away && k < dimension; k++) away[k] = this.away[k];
    return least[0];
  }

  /** Whether the straight move between two points meets a wall, at its ends too. One that is not finite does. */
  crosses(from: ArrayLike<number>, to: ArrayLike<number>): boolean {
    const { dimension, images, point, move } = this;
    expectLength(from, dimension, "from");
    expectLength(to, dimension, "to");
    if (this.facetCount === 0) return false;
    let square = 0;
    for (let k = 0; k < dimension; k++) square += (to[k] - from[k]) ** 2;
    const length = Math.sqrt(square);
    if (!(length < Infinity)) return true;
    // Pieces no longer than a period have few images each.
    const pieces = Math.max(1, Math.ceil(length / images.shortest));
    for (let k = 0; k < dimension; k++) move[k] = (to[k] - from[k]) / pieces;
    for (let piece = 0; piece < pieces; piece++) {
      if (piece === LONGEST_MOVE)
        throw new ComputationError(`A move spans ${pieces.toPrecision(2)} periods. Shorten the step.`);
      for (let k = 0; k < dimension; k++) point[k] = from[k] + (piece + 0.5) * move[k];
      for (let image = images.around(point, length / pieces / 2) - 1; image >= 0; image--) {
        images.write(image, point);
        for (let k = 0; k < dimension; k++) point[k] -= move[k] / 2;
        if (this.blocks(1, 0, this.facetCount)) return true;
      }
    }
    return false;
  }

  /** The squared distance from the point to a box. */
  private gap(boxes: Float64Array, box: number): number {
    let square = 0;
    for (let k = 0, at = 6 * box; k < this.dimension; k++, at += 2)
      square += Math.max(0, boxes[at] - this.point[k], this.point[k] - boxes[at + 1]) ** 2;
    return square;
  }

  private approach(node: number, begin: number, end: number): void {
    const { patches, tree, least } = this;
    if (!(this.gap(tree.boxes, node) < least[0] ** 2)) return;
    if (end - begin > LEAF) {
      const middle = (begin + end) >>> 1;
      const lowerFirst = this.gap(tree.boxes, 2 * node) <= this.gap(tree.boxes, 2 * node + 1);
      if (lowerFirst) this.approach(2 * node, begin, middle);
      this.approach(2 * node + 1, middle, end);
      if (!lowerFirst) this.approach(2 * node, begin, middle);
      return;
    }
    for (let k = begin; k < end; k++) {
      if (this.gap(patches.boxes, tree.order[k]) >= least[0] ** 2) continue;
      const distance = patches.distance(tree.order[k], this.point);
      if (!(distance < least[0])) continue;
      least[0] = distance;
      patches.away(tree.order[k], this.away);
    }
  }

  /** Whether the box around the move overlaps this one. */
  private overlaps(boxes: Float64Array, box: number): boolean {
    const { point, move } = this;
    for (let k = 0, at = 6 * box; k < this.dimension; k++, at += 2) {
      if (point[k] + Math.max(0, move[k]) < boxes[at] || point[k] + Math.min(0, move[k]) > boxes[at + 1])
        return false;
    }
    return true;
  }

  private blocks(node: number, begin: number, end: number): boolean {
    const { patches, tree } = this;
    if (!this.overlaps(tree.boxes, node)) return false;
    const middle = (begin + end) >>> 1;
    if (end - begin > LEAF)
      return this.blocks(2 * node, begin, middle) || this.blocks(2 * node + 1, middle, end);
    for (let k = begin; k < end; k++) {
      const patch = tree.order[k];
      if (this.overlaps(patches.boxes, patch) && patches.meets(patch, this.point, this.move)) return true;
    }
    return false;
  }
}
