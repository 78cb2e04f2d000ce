import { invert } from "./cell-geometry.js";
import type { Mesh } from "./mesh.js";
import { periodsOf } from "./periods.js";

/** Lists the periodic images of a point that come near a mesh. Without periods, a point is its only image. */
export class PeriodicImages {
  /** The shortest period, or Infinity. */
  readonly shortest: number;
  /** Along the periods, nothing is further than this from the nearest image of anything else. */
  private readonly furthest: number;
  private readonly periods: number[][];
  /** For each period, the gradient of the coordinate that counts it, its length, and the mesh's range in it. */
  private readonly axes: { dual: number[]; rate: number; low: number; high: number }[];
  private readonly origin = new Float64Array(3);
  private readonly first = new Float64Array(3);
  private readonly counts = new Int32Array(3);

  constructor(mesh: Mesh) {
    const periods = (this.periods = periodsOf(mesh));
    const lengths = periods.map((period) => Math.hypot(...period));
    this.shortest = Math.min(...lengths);
    this.furthest = lengths.reduce((sum, length) => sum + length / 2, 0);
    const gram = periods.flatMap((p) => periods.map((q) => p.reduce((sum, x, k) => sum + x * q[k], 0)));
    const inverse = new Float64Array(9);
    if (periods.length > 0) invert(periods.length, Float64Array.from(gram), inverse);
    const bulge = mesh.bulges.values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    this.axes = periods.map((period, i) => {
      const dual = period.map((_, k) =>
        periods.reduce((sum, other, j) => sum + inverse[i * periods.length + j] * other[k], 0),
      );
      let [low, high] = [Infinity, -Infinity];
      for (let at = 0; at < mesh.vertices.length; at += mesh.dimension) {
        const turns = dual.reduce((sum, x, k) => sum + x * mesh.vertices[at + k], 0);
        [low, high] = [Math.min(low, turns), Math.max(high, turns)];
      }
      const margin = 1e-6 + 1.5 * bulge * dual.reduce((sum, x) => sum + Math.abs(x), 0);
      return { dual, rate: Math.hypot(...dual), low: low - margin, high: high + margin };
    });
  }

  /** Counts the images that may lie within `reach` of the mesh; with a long reach, those that may lie nearest. */
  around(point: Float64Array, reach: number): number {
    let total = 1;
    for (let k = 0; k < 3; k++) this.origin[k] = point[k];
    for (let i = 0; i < this.axes.length; i++) {
      const { dual, rate, low, high } = this.axes[i];
      const margin = rate * Math.min(reach, this.furthest);
      let turns = 0;
      for (let k = 0; k < dual.length; k++) turns += dual[k] * point[k];
      this.first[i] = Math.ceil(turns - high - margin);
      this.counts[i] = Math.floor(turns - low + margin) - this.first[i] + 1;
      total *= this.counts[i];
    }
    return total;
  }

  /** Writes one of the images last counted. */
  write(image: number, out: Float64Array): void {
    for (let k = 0; k < 3; k++) out[k] = this.origin[k];
    for (let i = 0; i < this.periods.length; i++) {
      const turns = this.first[i] + (image % this.counts[i]);
      for (let k = 0; k < this.periods[i].length; k++) out[k] -= turns * this.periods[i][k];
      image = Math.floor(image / this.counts[i]);
    }
  }
}
