import { formatPoint } from "@fluctfem/mesh";
import { norm, vector } from "../geometry/vectors.js";
import { MAX_CELLS, tooManyCells } from "../prepare.js";
import type { Segment, SizeAt, Wedge } from "./border.js";
import type { Stretch } from "./outline.js";
import { TIE, next, previous, triangleOf, type Triangulation } from "./triangulation.js";

// A triangle is too large if its circumradius is over this many sizes; a regular one's is 0.577.
const LARGE = 0.72;
// Its circumradius over its shortest edge is 1/(2 sin α), for a least angle α of 27°.
const SKINNY = 1.1;
// A new vertex may see a segment under an angle of at most 115°.
const ENCROACHING = Math.cos((115 * Math.PI) / 180);

const point = vector();

/**
 * Delaunay refinement in two passes. The first works inwards from the border, and puts each vertex where it
 * completes a regular triangle (Rebay's method). The second removes small angles with circumcentres (Ruppert's).
 */
export class Refinement {
  /** The wanted size at each vertex. */
  private readonly sizes: number[] = [];
  /** For each vertex on a side of a wedge, those sides. */
  private readonly sides = new Map<number, Stretch[]>();
  private readonly facing = new Map<Stretch, Stretch[]>();
  private readonly accepted: boolean[] = [];
  private readonly radii: number[] = [];
  private queue: number[] = [];

  constructor(
    private readonly mesh: Triangulation,
    private readonly sizeAt: SizeAt,
    wedges: readonly Wedge[],
  ) {
    for (const { sides } of wedges)
      sides.forEach((side, k) => this.facing.set(side, [...(this.facing.get(side) ?? []), sides[1 - k]]));
    for (const { stretch, start, end } of mesh.segments)
      for (const vertex of [start, end]) this.noteSide(vertex, stretch);
    this.measureVertices();
    for (let triangle = 0; 3 * triangle < mesh.corners.length; triangle++) this.measure(triangle);
  }

  run(): void {
    this.drain((triangle) => this.advance(triangle));
    for (let triangle = 0; triangle < this.radii.length; triangle++) this.queue.push(triangle);
    this.drain((triangle) => this.improve(triangle));
  }

  private drain(treat: (triangle: number) => void): void {
    while (this.queue.length) {
      const round = this.queue;
      this.queue = [];
      for (const triangle of round) treat(triangle);
    }
  }

  private noteSide(vertex: number, stretch: Stretch): void {
    if (this.facing.has(stretch)) this.sides.set(vertex, [...(this.sides.get(vertex) ?? []), stretch]);
  }

  private measureVertices(): void {
    const { sizes, mesh } = this;
    while (sizes.length < mesh.x.length) {
      point[0] = mesh.x[sizes.length];
      point[1] = mesh.y[sizes.length];
      sizes.push(this.sizeAt(point));
    }
    if (mesh.corners.length <= 3 * MAX_CELLS) return;
    const finest = sizes.reduce((best, size, k) => (size < sizes[best] ? k : best), 0);
    throw tooManyCells(formatPoint([mesh.x[finest], mesh.y[finest]]));
  }

  private edgeLength(edge: number): number {
    return this.mesh.length(this.mesh.corners[edge], this.mesh.corners[next(edge)]);
  }

  private measure(triangle: number): void {
    const { mesh, sizes } = this;
    const edge = 3 * triangle;
    const far = mesh.corners[edge + 2];
    const radius =
      (this.edgeLength(edge) * this.edgeLength(edge + 1) * this.edgeLength(edge + 2)) /
      (2 * mesh.area(edge, mesh.x[far], mesh.y[far]));
    this.radii[triangle] = radius;
    this.accepted[triangle] =
      3 * radius <= LARGE * (sizes[mesh.corners[edge]] + sizes[mesh.corners[edge + 1]] + sizes[far]);
    this.queue.push(triangle);
  }

  /** Measures what an insertion made, and wakes the neighbours that are now on the front. */
  private noteInsertion(): void {
    const { mesh, accepted } = this;
    this.measureVertices();
    for (let k = 0; k < mesh.made; k++) {
      const triangle = mesh.cavity[k];
      const beyond = mesh.opposite[3 * triangle];
      this.measure(triangle);
      if (accepted[triangle] && beyond >= 0 && !accepted[triangleOf(beyond)])
        this.queue.push(triangleOf(beyond));
    }
  }

  private advance(triangle: number): void {
    const { mesh, accepted, sizes } = this;
    if (accepted[triangle]) return;
    let front = -1;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.opposite[edge] >= 0 && !accepted[triangleOf(mesh.opposite[edge])]) continue;
      if (front < 0 || TIE * this.edgeLength(edge) < this.edgeLength(front)) front = edge;
    }
    if (front < 0) return;
    const half = this.edgeLength(front) / 2;
    const size = (sizes[mesh.corners[front]] + sizes[mesh.corners[next(front)]]) / 2;
    const height = Math.max(half, Math.sqrt(Math.max(0, Math.min(1.03 * size, 3 * half) ** 2 - half ** 2)));
    if (this.insertOver(front, height)) return;
    accepted[triangle] = true;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.opposite[edge] >= 0) this.queue.push(triangleOf(mesh.opposite[edge]));
    }
  }

  private improve(triangle: number): void {
    const { mesh, sizes } = this;
    let shortest = 3 * triangle;
    for (let edge = shortest + 1; edge < 3 * triangle + 3; edge++) {
      if (TIE * this.edgeLength(edge) < this.edgeLength(shortest)) shortest = edge;
    }
    const length = this.edgeLength(shortest);
    const a = mesh.corners[shortest];
    const b = mesh.corners[next(shortest)];
    // Nothing that the floor on gaps allows needs edges this much shorter than wanted.
    if (length < 1e-6 * sizes[a]) return;
    const large = this.isLong(shortest) || this.isLong(next(shortest)) || this.isLong(previous(shortest));
    const skinny = this.radii[triangle] > SKINNY * length && !this.spansWedge(a, b);
    if ((large || skinny) && this.insertOver(shortest, large ? Infinity : 1.8 * length)) return;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.opposite[edge] >= 0) continue;
      const segment = mesh.segments[-1 - mesh.opposite[edge]];
      if (this.isPinched(segment) && this.split(segment)) return;
      if (mesh.opposite[next(edge)] < 0 && this.openCorner(previous(edge))) return;
    }
  }

  private isLong(edge: number): boolean {
    const { corners } = this.mesh;
    return this.edgeLength(edge) > LARGE * (this.sizes[corners[edge]] + this.sizes[corners[next(edge)]]);
  }

  private spansWedge(a: number, b: number): boolean {
    const others = this.sides.get(b);
    return (
      !!others &&
      !!this.sides.get(a)?.some((side) => this.facing.get(side)?.some((other) => others.includes(other)))
    );
  }

  /** Whether bending a segment to its curve would take the Jacobian at one of its ends below 0.4 of the straight one. */
  private isPinched({ stretch: { curve }, from, to, start, end, edge }: Segment): boolean {
    if (curve.straight) return false;
    const { x, y, corners } = this.mesh;
    const far = corners[previous(edge)];
    curve.at((from + to) / 2, point);
    const bx = point[0] - (x[start] + x[end]) / 2;
    const by = point[1] - (y[start] + y[end]) / 2;
    const loss = (v: number): number => 4 * (by * (x[far] - x[v]) - bx * (y[far] - y[v]));
    return Math.max(loss(start), -loss(end)) > 0.6 * this.mesh.area(edge, x[far], y[far]);
  }

  /** A triangle with two sides on the border holds its pressure poorly, so its third is cut, unless it is sharp. */
  private openCorner(edge: number): boolean {
    const { mesh } = this;
    const { x, y, corners } = mesh;
    const [a, b] = [corners[edge], corners[next(edge)]];
    const sides = [this.edgeLength(next(edge)), this.edgeLength(previous(edge))];
    if (
      mesh.opposite[edge] < 0 ||
      sides[0] ** 2 + sides[1] ** 2 - this.edgeLength(edge) ** 2 > 0.8 * sides[0] * sides[1]
    )
      return false;
    const [apex, t] = [corners[previous(edge)], sides[1] / (sides[0] + sides[1])];
    const [px, py] = [x, y].map((of) => of[apex] + 1.1 * (of[a] + t * (of[b] - of[a]) - of[apex]));
    mesh.dig(triangleOf(edge), px, py);
    if (!mesh.fill(px, py)) return false;
    this.noteInsertion();
    return true;
  }

  /** Adds a vertex on an edge's bisector, at `height` or at the circumcentre if that is lower; or splits a segment in its way. */
  private insertOver(edge: number, height: number): boolean {
    const { mesh } = this;
    const { x, y, corners, opposite, rim } = mesh;
    const a = corners[edge];
    const b = corners[next(edge)];
    const c = corners[previous(edge)];
    const centre =
      ((x[a] - x[c]) * (x[b] - x[c]) + (y[a] - y[c]) * (y[b] - y[c])) / (2 * mesh.area(edge, x[c], y[c]));
    const rise = Math.min(centre, height / mesh.length(a, b));
    const px = (x[a] + x[b]) / 2 - rise * (y[b] - y[a]);
    const py = (y[a] + y[b]) / 2 + rise * (x[b] - x[a]);
    mesh.dig(triangleOf(edge), px, py);
    for (let k = 0; k < mesh.rimCount; k++) {
      if (opposite[rim[k]] >= 0) continue;
      const segment = mesh.segments[-1 - opposite[rim[k]]];
      const ux = x[segment.start] - px;
      const uy = y[segment.start] - py;
      const vx = x[segment.end] - px;
      const vy = y[segment.end] - py;
      if (ux * vy > uy * vx && ux * vx + uy * vy > ENCROACHING * norm(ux, uy) * norm(vx, vy)) continue;
      if (!this.split(segment)) return false;
      this.queue.push(triangleOf(edge));
      return true;
    }
    if (!mesh.fill(px, py)) return false;
    this.noteInsertion();
    return true;
  }

  private split(segment: Segment): boolean {
    const { twin } = segment;
    const rest = this.halve(segment);
    if (!rest || !twin) return !!rest;
    const twinRest = this.halve(twin);
    if (!twinRest) throw this.mesh.tangled(twin.start);
    (segment.twin = twinRest).twin = segment;
    (twin.twin = rest).twin = twin;
    return true;
  }

  private halve(segment: Segment): Segment | undefined {
    const { mesh } = this;
    const middle = (segment.from + segment.to) / 2;
    const [px, py] = segment.stretch.curve.at(middle, point);
    mesh.dig(triangleOf(segment.edge), px, py);
    if (!mesh.fill(px, py, segment)) return undefined;
    const rest = mesh.segments[mesh.segments.length - 1];
    segment.to = rest.from = middle;
    this.noteSide(segment.end, segment.stretch);
    this.noteInsertion();
    return rest;
  }
}
