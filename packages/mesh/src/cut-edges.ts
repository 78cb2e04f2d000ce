import type { Mesh } from "./mesh.js";
import { SimplexTable } from "./simplex-table.js";

/** The vertices of a mesh whose edges are being halved, on the quadratic geometry that it started with. */
export class CutEdges {
  readonly dimension: number;
  readonly vertices: number[];
  /** For each vertex, the last round in which an edge was cut there, or 0. */
  readonly lastCut: number[];
  round = 1;
  private readonly rootVertices: number;
  private readonly cuts = new SimplexTable(2);
  private readonly curved = new SimplexTable(2);
  /** For each curved edge, how far its middle lies from its chord's. */
  private readonly bulges: number[] = [];
  private readonly pair = new Int32Array(2);

  constructor({ dimension, vertices, vertexCount, curvedEdges: { ends, midpoints } }: Mesh) {
    this.dimension = dimension;
    this.vertices = Array.from(vertices);
    this.rootVertices = vertexCount;
    this.lastCut = Array.from({ length: vertexCount }, () => 0);
    for (let edge = 0; 2 * edge < ends.length; edge++) {
      const [a, b] = [ends[2 * edge], ends[2 * edge + 1]];
      this.curved.add(ends, 2 * edge);
      for (let axis = 0; axis < dimension; axis++)
        this.bulges.push(midpoints[edge * dimension + axis] - this.chordMiddle(a, b, axis));
    }
  }

  get vertexCount(): number {
    return this.lastCut.length;
  }

  isCut(a: number, b: number): boolean {
    return this.cuts.find(this.edge(a, b)) >= 0;
  }

  /** The vertex in the middle of an edge, which is made if it is new. */
  cut(a: number, b: number): number {
    const middle = this.rootVertices + this.cuts.add(this.edge(a, b));
    if (middle < this.vertexCount) return middle;
    const whole = this.curve(a, b);
    for (let axis = 0; axis < this.dimension; axis++)
      this.vertices.push(this.chordMiddle(a, b, axis) + this.bulge(whole, axis));
    this.lastCut.push(0);
    this.lastCut[a] = this.lastCut[b] = this.round;
    this.join(middle, a, b, a);
    this.join(middle, a, b, b);
    return middle;
  }

  /**
   * Curves the edge from the middle of ab to c. Within a quadratic cell a bulge is a quadratic form of the edge,
   * so it follows the law for a triangle's median: (ac + bc)/2 − ab/4.
   */
  join(middle: number, a: number, b: number, c: number): void {
    if (this.curved.count === 0) return;
    const ab = this.curve(a, b);
    const ac = this.curve(a, c);
    const bc = this.curve(b, c);
    if (ab < 0 && ac < 0 && bc < 0) return;
    if (this.curved.add(this.edge(middle, c)) * this.dimension < this.bulges.length) return;
    for (let axis = 0; axis < this.dimension; axis++)
      this.bulges.push((this.bulge(ac, axis) + this.bulge(bc, axis)) / 2 - this.bulge(ab, axis) / 4);
  }

  /** How far the middle of an edge lies from its chord's. */
  sag(a: number, b: number): number {
    const curve = this.curve(a, b);
    let square = 0;
    for (let axis = 0; axis < this.dimension; axis++) square += this.bulge(curve, axis) ** 2;
    return Math.sqrt(square);
  }

  /** The curved edges that are still whole. */
  curvedEdges(): { ends: number[]; midpoints: number[] } {
    const [ends, midpoints]: number[][] = [[], []];
    const all = this.curved.vertices;
    for (let curve = 0; curve < this.curved.count; curve++) {
      const a = all[2 * curve];
      const b = all[2 * curve + 1];
      if (this.isCut(a, b)) continue;
      ends.push(a, b);
      for (let axis = 0; axis < this.dimension; axis++)
        midpoints.push(this.chordMiddle(a, b, axis) + this.bulge(curve, axis));
    }
    return { ends, midpoints };
  }

  private edge(a: number, b: number): Int32Array {
    this.pair[0] = a;
    this.pair[1] = b;
    return this.pair;
  }

  private curve(a: number, b: number): number {
    return a === b ? -1 : this.curved.find(this.edge(a, b));
  }

  private bulge(curve: number, axis: number): number {
    return curve < 0 ? 0 : this.bulges[curve * this.dimension + axis];
  }

  private chordMiddle(a: number, b: number, axis: number): number {
    return (this.vertices[a * this.dimension + axis] + this.vertices[b * this.dimension + axis]) / 2;
  }
}
