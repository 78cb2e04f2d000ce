import { vec3 } from "gl-matrix";
import { facetPoint, type FacetNodes } from "../geometry/facets.js";
import { range, vector, type Vector } from "../geometry/vectors.js";
import type { Patch } from "./patches.js";

// An edge is halved if it is longer than this many sizes.
const LONG = 1.7;
// Patches whose normals differ by more than this, in radians, meet in a crease, which is kept.
const CREASE = 0.03;

const minus = (a: Vector, b: Vector): Vector => a.map((x, i) => x - b[i]);

// Edges are compared in a slightly skewed metric, so that no two tie, and periodic copies are cut alike.
function edgeMeasure(a: Vector, b: Vector): number {
  const [x, y, z] = minus(a, b);
  return x * x + y * y + z * z + 1e-3 * (0.7548776 * x + 0.5698402 * y + 0.3247179 * z) ** 2;
}

/** The same facet, starting from corner k. */
function turned(nodes: FacetNodes, k: number): FacetNodes {
  return range(6).map((j) => nodes[j - (j % 3) + ((j + k) % 3)]);
}

/** At the middle of edge 01. */
function normalOf(nodes: FacetNodes): Vector {
  const inwards = minus(facetPoint(nodes, 0.495, 0.01), nodes[3]);
  vec3.cross(inwards, minus(nodes[1], nodes[0]), inwards);
  return inwards;
}

/** The point of a facet over the point of its corners' plane that is nearest p; and how far inside edge 01 that is. */
function lift(nodes: FacetNodes, p: Vector): { point: Vector; inside: number } {
  const [e, f, g] = [nodes[1], nodes[2], p].map((point) => minus(point, nodes[0]));
  const [ee, ef, ff, eg, fg] = [
    vec3.dot(e, e),
    vec3.dot(e, f),
    vec3.dot(f, f),
    vec3.dot(e, g),
    vec3.dot(f, g),
  ];
  const [u, v] = [ff * eg - ef * fg, ee * fg - ef * eg].map((x) => x / (ee * ff - ef * ef));
  return { point: facetPoint(nodes, u, v), inside: v };
}

/** Two facets that start with their shared edge, cut along the other diagonal; if that makes them Delaunay. */
function flipped(first: FacetNodes, second: FacetNodes): FacetNodes[] | undefined {
  const [[a, b, c, , bc, ca], [, , d, , ad, db]] = [first, second];
  const angle = (apex: Vector): number => vec3.angle(minus(a, apex), minus(b, apex));
  if (angle(c) + angle(d) < Math.PI + 0.02 || vec3.angle(normalOf(first), normalOf(second)) > CREASE)
    return undefined;
  const chord = vector(vec3.lerp(vector(), c, d, 0.5));
  const [over, under] = [lift(first, chord), lift(second, chord)];
  const middle = (over.inside > under.inside ? over : under).point;
  return [
    [c, a, d, ca, ad, middle],
    [d, b, c, db, bc, middle],
  ];
}

class PatchRefiner {
  private readonly numbers = new Map<string, number>();
  private readonly numberOf = new Map<Vector, number>();
  private readonly middles = new Map<string, Vector>();
  private readonly settled = new WeakSet<Patch>();

  constructor(private readonly sizeAt: (point: Vector) => number) {}

  halve(patch: Patch): Patch[] {
    const { nodes, parts } = patch;
    const lengths = range(3).map((k) => edgeMeasure(nodes[k], nodes[(k + 1) % 3]));
    const isLong = (k: number): boolean =>
      !this.settled.has(patch) && lengths[k] > (LONG * this.sizeAt(nodes[3 + k])) ** 2;
    if (!range(3).some((k) => this.middles.has(this.key(nodes, k)) || isLong(k))) {
      this.settled.add(patch);
      return [patch];
    }
    const own = turned(nodes, lengths.indexOf(Math.max(...lengths)));
    const [a, b, c, ab, bc, ca] = own;
    const middle = this.middles.get(this.key(own, 0)) ?? ab;
    this.middles.set(this.key(own, 0), middle);
    const across = facetPoint(own, 0.25, 0.5);
    return [
      { nodes: [a, middle, c, facetPoint(own, 0.25), across, ca], parts },
      { nodes: [middle, b, c, facetPoint(own, 0.75), bc, across], parts },
    ].flatMap((half) => this.halve(half));
  }

  /** One sweep, in place. Returns whether it changed anything. */
  flip(patches: Patch[], mayFlip: (patch: Patch) => boolean): boolean {
    const waiting = new Map<string, { index: number; patch: Patch; edge: number }>();
    let changed = false;
    patches.forEach((patch, index) => {
      for (let edge = 0; edge < 3 && patches[index] === patch; edge++) {
        const other = waiting.get(this.key(patch.nodes, edge));
        waiting.set(this.key(patch.nodes, edge), { index, patch, edge });
        if (!other || patches[other.index] !== other.patch || other.patch.parts.join() !== patch.parts.join())
          continue;
        if (!mayFlip(patch) && !mayFlip(other.patch)) continue;
        const pair = flipped(turned(patch.nodes, edge), turned(other.patch.nodes, other.edge));
        if (!pair) continue;
        [patches[index], patches[other.index]] = pair.map((nodes) => ({ nodes, parts: patch.parts }));
        changed = true;
      }
    });
    return changed;
  }

  private key(nodes: FacetNodes, edge: number): string {
    const [a, b] = [this.number(nodes[edge]), this.number(nodes[(edge + 1) % 3])];
    return a < b ? `${a} ${b}` : `${b} ${a}`;
  }

  private number(corner: Vector): number {
    let number = this.numberOf.get(corner);
    if (number === undefined) {
      number = this.numbers.get(corner.join()) ?? this.numbers.size;
      this.numbers.set(corner.join(), number);
      this.numberOf.set(corner, number);
    }
    return number;
  }
}

/**
 * Halves patches across their longest edges until they are as small as wanted. Then flips the new ones to
 * Delaunay, apart from those that are `fixed`: Gmsh would fill the valley at any other edge with a sliver.
 */
export function refinePatches(
  given: readonly Patch[],
  sizeAt: (point: Vector) => number,
  fixed: (nodes: FacetNodes) => boolean,
): Patch[] {
  const refiner = new PatchRefiner(sizeAt);
  let patches = [...given];
  for (let count = 0; count < patches.length; patches = patches.flatMap((patch) => refiner.halve(patch)))
    count = patches.length;
  const old = new Set(given);
  for (let sweep = 0; sweep < 20; sweep++)
    if (!refiner.flip(patches, (patch) => !old.has(patch) && !fixed(patch.nodes))) break;
  return patches;
}
