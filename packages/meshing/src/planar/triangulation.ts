import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import { norm, type Vector } from "../geometry/vectors.js";
import type { Segment } from "./border.js";

/** Symmetry makes ties, which rounding must not break, or the mesh would depend on the units. */
export const TIE = 1 + 1e-7;

export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

/** Delaunay triangles inside a border. Half-edge 3t + k runs anticlockwise from corner k of triangle t. */
export class Triangulation {
  readonly x: number[];
  readonly y: number[];
  /** The vertex that each half-edge starts at. */
  readonly corners: number[] = [];
  /** The opposite half-edge, or on the border −1 − the segment's number. */
  readonly opposite: number[] = [];
  /** The triangles that the last insertion made are the first `made` of these. */
  readonly cavity: number[] = [];
  made = 0;
  /** The half-edges around the cavity are the first `rimCount` of these. */
  readonly rim: number[] = [];
  rimCount = 0;
  private readonly saved: number[] = [];
  private readonly visited: number[] = [];
  private visit = 0;

  constructor(
    points: readonly Vector[],
    readonly segments: Segment[],
  ) {
    this.x = points.map((point) => point[0]);
    this.y = points.map((point) => point[1]);
    const { triangles, halfedges } = this.constrained();
    const stride = points.length + 4;
    const segmentAt = new Map(segments.map(({ start, end }, k) => [start * stride + end, k]));
    // The library's triangles run clockwise, so its half-edge from a to b is ours from b to a.
    const borderAt = (edge: number): number | undefined =>
      segmentAt.get(triangles[next(edge)] * stride + triangles[edge]);
    const numbers = new Int32Array(triangles.length / 3).fill(-1);
    const kept: number[] = [];
    const keep = (edge: number): number => {
      const triangle = triangleOf(edge);
      if (numbers[triangle] < 0) numbers[triangle] = kept.push(triangle) - 1;
      return 3 * numbers[triangle] + 2 - (edge % 3);
    };
    for (let edge = 0; edge < triangles.length; edge++) if (borderAt(edge) !== undefined) keep(edge);
    for (const triangle of kept) {
      for (let edge = 3 * triangle + 2; edge >= 3 * triangle; edge--) {
        const segment = borderAt(edge);
        if (triangles[edge] >= points.length)
          throw this.tangled(Math.min(triangles[next(edge)], triangles[previous(edge)], points.length - 1));
        if (segment !== undefined) segments[segment].edge = this.corners.length;
        this.corners.push(triangles[next(edge)]);
        this.opposite.push(segment === undefined ? keep(halfedges[edge]) : -1 - segment);
      }
      this.visited.push(0);
    }
  }

  length(a: number, b: number): number {
    return norm(this.x[a] - this.x[b], this.y[a] - this.y[b]);
  }

  /** Twice the area of the triangle of a half-edge and a point. */
  area(edge: number, px: number, py: number): number {
    const { x, y, corners } = this;
    const a = corners[edge];
    const b = corners[next(edge)];
    return (x[a] - px) * (y[b] - py) - (y[a] - py) * (x[b] - px);
  }

  /** Gathers the triangles whose circles hold a point, and the rim around them, starting from one. */
  dig(first: number, px: number, py: number): void {
    const { cavity, rim, opposite, visited } = this;
    visited[(cavity[0] = first)] = ++this.visit;
    this.made = 1;
    this.rimCount = 0;
    for (let k = 0; k < this.made; k++) {
      for (let edge = 3 * cavity[k]; edge < 3 * cavity[k] + 3; edge++) {
        const beyond = opposite[edge] < 0 ? -1 : triangleOf(opposite[edge]);
        if (beyond >= 0 && visited[beyond] === this.visit) continue;
        if (beyond >= 0 && this.encircles(beyond, px, py))
          visited[(cavity[this.made++] = beyond)] = this.visit;
        else rim[this.rimCount++] = edge;
      }
    }
  }

  /**
   * Joins a new vertex to the rim of the cavity, unless that would make a flat or inverted triangle.
   * If it lies on a segment, that one ends at it, and the last of `segments` is the rest.
   */
  fill(px: number, py: number, split?: Segment): boolean {
    const { cavity, rim, rimCount, corners, opposite, saved, segments } = this;
    if (rimCount !== this.made + 2) return false;
    const cut = split ? opposite[split.edge] : 0;
    let count = 0;
    for (let k = 0; k < rimCount; k++) {
      const edge = rim[k];
      if (edge === split?.edge) continue;
      saved[3 * count] = corners[edge];
      saved[3 * count + 1] = corners[next(edge)];
      saved[3 * count++ + 2] = opposite[edge];
      if (!(this.area(edge, px, py) > 1e-9 * this.length(corners[edge], corners[next(edge)]) ** 2))
        return false;
    }
    const vertex = this.x.push(px) - 1;
    this.y.push(py);
    while (this.made < count) {
      cavity[this.made++] = this.visited.push(0) - 1;
      corners.push(0, 0, 0);
      opposite.push(0, 0, 0);
    }
    for (let k = 0; k < count; k++) {
      const edge = 3 * cavity[k];
      corners[edge] = saved[3 * k];
      corners[edge + 1] = saved[3 * k + 1];
      corners[edge + 2] = vertex;
      this.link(edge, saved[3 * k + 2]);
      for (let j = 0; j < count; j++)
        if (saved[3 * j] === saved[3 * k + 1]) this.link(edge + 1, 3 * cavity[j] + 2);
      if (corners[edge + 1] === split?.start) this.link(edge + 1, cut);
      if (corners[edge] === split?.end)
        this.link(edge + 2, -1 - (segments.push({ ...split, start: vertex }) - 1));
    }
    if (split) split.end = vertex;
    return true;
  }

  private link(edge: number, other: number): void {
    this.opposite[edge] = other;
    if (other < 0) this.segments[-1 - other].edge = edge;
    else this.opposite[other] = edge;
  }

  private encircles(triangle: number, px: number, py: number): boolean {
    const { x, y, corners } = this;
    let determinant = 0;
    let magnitude = 0;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      const far = corners[previous(edge)];
      const term = ((x[far] - px) ** 2 + (y[far] - py) ** 2) * this.area(edge, px, py);
      determinant += term;
      magnitude += Math.abs(term);
    }
    return determinant > (TIE - 1) * magnitude;
  }

  tangled(vertex: number): InputError {
    return new InputError(
      `boundaries cross or almost touch near ${formatPoint([this.x[vertex], this.y[vertex]])}`,
      {
        remedy: "Let them overlap clearly, or leave a wider gap.",
      },
    );
  }

  private constrained(): Delaunator<Float64Array> {
    const { x, y } = this;
    // The library is given whole numbers, the same in any units. Four outer points keep straight walls off its hull.
    const extent = x.reduce((most, _, k) => Math.max(most, this.length(0, k)), 0);
    const scale = 2 ** 36 / extent;
    const coordinates = new Float64Array(2 * x.length + 8).map((_, k) =>
      Math.round((k % 2 ? y[k >> 1] - y[0] : x[k >> 1] - x[0]) * scale),
    );
    coordinates.set(
      [-9, -8, 8, -9, 9, 8.5, -8.5, 9].map((far) => far * 2 ** 35),
      2 * x.length,
    );
    const delaunay = new Delaunator(coordinates);
    const constrainer = new Constrainautor(delaunay);
    for (const { start, end } of this.segments) {
      try {
        constrainer.constrainOne(start, end);
      } catch {
        throw this.tangled(start);
      }
    }
    constrainer.delaunify(true);
    return delaunay;
  }
}
