import type { Mesh } from "./mesh.js";
import { LOCAL_EDGES } from "./types.js";

// Where a patch's vectors start in its record: x(u, v) = O + u U + v V + u² UU + uv UV + v² VV.
const [O, U, V, UU, UV, VV] = [0, 3, 6, 9, 12, 15];
// Then how far it strays from its corners' plane triangle, and within what distance a point is on it.
const [SAG, SKIN, STRIDE] = [18, 19, 20];
const NEWTON_STEPS = 30;
const BENDS = [1, 0.95, 0.8, 0.5, 0];
// The reference triangle's edges, each as a start and a direction.
const RIM = [0, 0, 1, 0, 0, 0, 0, 1, 1, 0, -1, 1];

const dot = (x: Float64Array, y: Float64Array, at = 0): number =>
  x[0] * y[at] + x[1] * y[at + 1] + x[2] * y[at + 2];

function unitCross(x: Float64Array, y: Float64Array, out: Float64Array): void {
  for (let k = 0; k < 3; k++) out[k] = x[(k + 1) % 3] * y[(k + 2) % 3] - x[(k + 2) % 3] * y[(k + 1) % 3];
  const length = Math.sqrt(dot(out, out));
  for (let k = 0; k < 3; k++) out[k] /= length;
}

/** One side's record, turned so that U × V points into its cell. */
function patchOf(mesh: Mesh, side: number): number[] {
  const { dimension, cells, bulges } = mesh;
  const [cell, opposite] = [Math.floor(side / (dimension + 1)), side % (dimension + 1)];
  const locals = [0, 1, 2, 3].filter((i) => i <= dimension && i !== opposite);
  if (opposite % 2 === 0) locals.reverse();
  const vector = (component: (axis: number) => number): number[] =>
    [0, 1, 2].map((axis) => (axis < dimension ? component(axis) : 0));
  const [p0, p1, third] = locals.map((i) => vector((axis) => mesh.vertex(cells[side - opposite + i])[axis]));
  const length = Math.hypot(...vector((axis) => p1[axis] - p0[axis]));
  const p2 = third ?? p0.with(2, length);
  const [b01, b02, slant] = LOCAL_EDGES.slice(0, 3).map(([i, j]) => {
    const edge = LOCAL_EDGES.findIndex((ends) => ends.includes(locals[i]) && ends.includes(locals[j]));
    return vector((axis) =>
      edge >= 0 && mesh.isCurved(cell) ? bulges.values[bulges.offsets[cell] + edge * dimension + axis] : 0,
    );
  });
  // A fin is upright if its slanted edge bulges as its foot does.
  const b12 = third ? slant : b01;
  return [
    ...p0,
    ...p1.map((x, k) => x - p0[k] + 4 * b01[k]),
    ...p2.map((x, k) => x - p0[k] + 4 * b02[k]),
    ...b01.map((b) => -4 * b),
    ...b12.map((b, k) => 4 * (b - b01[k] - b02[k])),
    ...b02.map((b) => -4 * b),
    // Σ 4 λᵢ λⱼ is at most 4/3 on a triangle.
    (4 / 3) * Math.max(...[b01, b02, b12].map((b) => Math.hypot(...b))),
    1e-9 * length + 1e-14 * Math.hypot(...p0),
  ];
}

/** Sides of a mesh as quadratic triangles in space. In 2D each is a fin that stands on its edge, along z. */
export class Patches {
  /** For each patch and each of three axes, the lowest and the highest coordinate that it can reach. */
  readonly boxes: Float64Array;
  /** From the point that `distance` last found to the one that it was given. */
  private readonly offset = new Float64Array(3);
  private readonly records: Float64Array;
  private readonly reference = new Float64Array(2);
  /** The gradient (2) and the Hessian (3) of half the squared distance. */
  private readonly model = new Float64Array(5);
  private readonly alongU = new Float64Array(3);
  private readonly alongV = new Float64Array(3);
  private readonly normal = new Float64Array(3);
  private readonly outward = new Float64Array(3);
  private readonly corners = [0, 1, 2].map(() => new Float64Array(3));
  /** The stretch of a move that has not been ruled out. */
  private readonly span = new Float64Array(2);

  constructor(mesh: Mesh, sides: readonly number[]) {
    const records = (this.records = new Float64Array(STRIDE * sides.length));
    this.boxes = new Float64Array(6 * sides.length);
    sides.forEach((side, patch) => {
      const at = patch * STRIDE;
      records.set(patchOf(mesh, side), at);
      for (let k = 0; k < 3; k++) {
        const [u, v, uu, uv, vv] = [U, V, UU, UV, VV].map((vector) => records[at + vector + k]);
        // A patch lies within the hull of its Bézier points.
        const hull = [0, u / 2, v / 2, u + uu, v + vv, (u + v + uv) / 2];
        this.boxes[6 * patch + 2 * k] = records[at + O + k] + Math.min(...hull) - records[at + SKIN];
        this.boxes[6 * patch + 2 * k + 1] = records[at + O + k] + Math.max(...hull) + records[at + SKIN];
      }
    });
  }

  /** By Newton's method within the reference triangle, which needs one step on a flat patch. */
  distance(patch: number, point: Float64Array): number {
    const { records, reference, model, offset, alongU, alongV } = this;
    const at = patch * STRIDE;
    reference[0] = reference[1] = 1 / 3;
    this.evaluate(at, point);
    for (let step = 0; step < NEWTON_STEPS; step++) {
      model[0] = -dot(offset, alongU);
      model[1] = -dot(offset, alongV);
      // The first step leaves out the curvature, and later ones take as much as leaves the model convex.
      for (let k = step > 0 ? 0 : BENDS.length - 1; k < BENDS.length; k++) {
        const bent = BENDS[k];
        model[2] = dot(alongU, alongU) - 2 * bent * dot(offset, records, at + UU);
        model[3] = dot(alongU, alongV) - bent * dot(offset, records, at + UV);
        model[4] = dot(alongV, alongV) - 2 * bent * dot(offset, records, at + VV);
        if (model[2] > 0 && model[2] * model[4] > model[3] ** 2) break;
      }
      const u = reference[0];
      const v = reference[1];
      this.descend();
      this.evaluate(at, point);
      const moved = Math.abs(reference[0] - u) + Math.abs(reference[1] - v);
      if (records[at + SAG] === 0 || (step > 0 && moved < 1e-7)) break;
    }
    return Math.sqrt(dot(offset, offset));
  }

  /** After `distance` to this patch: the unit vector away from it; into its cell for a point that is on it. */
  away(patch: number, out: Float64Array): void {
    const length = Math.sqrt(dot(this.offset, this.offset));
    if (length <= this.records[patch * STRIDE + SKIN]) unitCross(this.alongU, this.alongV, out);
    else for (let k = 0; k < 3; k++) out[k] = this.offset[k] / length;
  }

  /**
   * Whether the segment from `start` by `move` meets the part of a patch with corners (u, v), (u + h, v) and
   * (u, v + h). That part lies in a prism around its corners, and is quartered until the prism is thin.
   */
  meets(patch: number, start: Float64Array, move: Float64Array, u = 0, v = 0, h = 1): boolean {
    const { records, reference, corners, alongU, alongV, normal, outward, span } = this;
    const at = patch * STRIDE;
    for (let i = 0; i < 3; i++) {
      reference[0] = i === 1 ? u + h : u;
      reference[1] = i === 2 ? v + h : v;
      this.evaluate(at, start);
      for (let k = 0; k < 3; k++) corners[i][k] = -this.offset[k];
    }
    for (let k = 0; k < 3; k++) {
      alongU[k] = corners[1][k] - corners[0][k];
      alongV[k] = corners[2][k] - corners[0][k];
    }
    unitCross(alongU, alongV, normal);
    const sag = records[at + SAG] * h * h;
    const margin = sag + records[at + SKIN];
    span[0] = 0;
    span[1] = 1;
    for (let face = 0; face < 5; face++) {
      const corner = corners[face % 3];
      if (face < 3) {
        for (let k = 0; k < 3; k++) alongU[k] = corners[(face + 1) % 3][k] - corner[k];
        unitCross(alongU, normal, outward);
      } else for (let k = 0; k < 3; k++) outward[k] = face === 3 ? normal[k] : -normal[k];
      const room = dot(outward, corner) + margin;
      const rate = dot(outward, move);
      if (rate > 0) span[1] = Math.min(span[1], room / rate);
      else if (rate < 0) span[0] = Math.max(span[0], room / rate);
      else if (room < 0) return false;
      if (span[0] > span[1]) return false;
    }
    if (sag <= records[at + SKIN]) return true;
    const half = h / 2;
    return (
      this.meets(patch, start, move, u, v, half) ||
      this.meets(patch, start, move, u + half, v, half) ||
      this.meets(patch, start, move, u, v + half, half) ||
      this.meets(patch, start, move, u + half, v + half, -half)
    );
  }

  /** Fills in the offset and the tangents at the reference point. */
  private evaluate(at: number, point: Float64Array): void {
    const { records: r } = this;
    const u = this.reference[0];
    const v = this.reference[1];
    for (let k = 0, i = at; k < 3; k++, i++) {
      const rise = u * (r[i + U] + u * r[i + UU] + v * r[i + UV]) + v * (r[i + V] + v * r[i + VV]);
      this.offset[k] = point[k] - r[i + O] - rise;
      this.alongU[k] = r[i + U] + 2 * u * r[i + UU] + v * r[i + UV];
      this.alongV[k] = r[i + V] + 2 * v * r[i + VV] + u * r[i + UV];
    }
  }

  /** Moves the reference point to where the quadratic model is least within the triangle. */
  private descend(): void {
    const { reference, model } = this;
    const u = reference[0];
    const v = reference[1];
    const determinant = model[2] * model[4] - model[3] ** 2;
    reference[0] -= (model[4] * model[0] - model[3] * model[1]) / determinant;
    reference[1] -= (model[2] * model[1] - model[3] * model[0]) / determinant;
    if (reference[0] >= 0 && reference[1] >= 0 && reference[0] + reference[1] <= 1) return;
    for (let k = 0, least = Infinity; k < RIM.length; k += 4) {
      const du = RIM[k] - u;
      const dv = RIM[k + 1] - v;
      const turnU = model[2] * RIM[k + 2] + model[3] * RIM[k + 3];
      const turnV = model[3] * RIM[k + 2] + model[4] * RIM[k + 3];
      const slope = model[0] * RIM[k + 2] + model[1] * RIM[k + 3] + turnU * du + turnV * dv;
      const t = Math.min(1, Math.max(0, -slope / (turnU * RIM[k + 2] + turnV * RIM[k + 3])));
      const x = du + t * RIM[k + 2];
      const y = dv + t * RIM[k + 3];
      const value = x * (model[0] + (model[2] * x) / 2 + model[3] * y) + y * (model[1] + (model[4] * y) / 2);
      if (value >= least) continue;
      least = value;
      reference[0] = u + x;
      reference[1] = v + y;
    }
  }
}
