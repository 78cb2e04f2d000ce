import type { FunctionSpace } from "@fluctfem/assembly";
import type { ParticleKernel } from "@fluctfem/core";
import { CellGeometry } from "@fluctfem/mesh";
import { TABLE_INTERVALS, kernelTable } from "./kernel.js";
import { Pieces, type Piece } from "./pieces.js";

// A cell is halved until its longest edge is below this share of the kernel's reach, in 2D and in 3D.
const LONGEST = [0.75, 1.25];

const inTable = (u: number): boolean => u > 0 && u < TABLE_INTERVALS;

function valueAt(table: Float64Array, u: number): number {
  const f = u - (u | 0);
  const i = (u | 0) << 2;
  return table[i] + f * (table[i + 1] + f * (table[i + 2] + f * table[i + 3]));
}

function slopeAt(table: Float64Array, u: number): number {
  const f = u - (u | 0);
  const i = (u | 0) << 2;
  return table[i + 1] + f * (2 * table[i + 2] + 3 * f * table[i + 3]);
}

/**
 * Integrates a kernel, and its gradient in the particle's position, against one cell's basis functions. The points
 * belong to the cell and never move with the particle, so the integrals are as smooth in its position as the kernel.
 */
export class CellIntegrals {
  /** For each basis function: its integral, and then three slopes. */
  readonly sums: Float64Array;
  private readonly table: Float64Array;
  private readonly reach: number;
  private readonly pieces: Pieces;
  private readonly geometry: CellGeometry;
  /** For each cell, how often it is halved, or −1 until that is known. */
  private readonly levels: Int8Array;
  /** The cell's map, with the particle at the origin: an offset and then a row of the Jacobian for each axis. */
  private readonly map = new Float64Array(12);
  /** For each point within the kernel: its value, its three slopes, and the point's row of the basis. */
  private samples = new Float64Array(0);
  private centre: ArrayLike<number> = [];
  private curved = false;
  private touched = false;

  constructor(
    private readonly space: FunctionSpace,
    kernel: ParticleKernel,
    private readonly width: number,
  ) {
    this.table = kernelTable(kernel);
    this.reach = kernel.reach * width;
    this.pieces = new Pieces(space.element);
    this.geometry = new CellGeometry(space.mesh);
    this.levels = new Int8Array(space.mesh.cellCount).fill(-1);
    this.sums = new Float64Array(4 * space.element.nodes.length);
  }

  /** Fills `sums`, and says whether the kernel reaches the cell at all. */
  integrate(cell: number, centre: ArrayLike<number>): boolean {
    const { mesh } = this.space;
    const { dimension: d, cells, vertices } = mesh;
    const { map } = this;
    const first = cell * (d + 1);
    const curved = (this.curved = mesh.isCurved(cell));
    for (let a = 0; a < d; a++) {
      const origin = vertices[cells[first] * d + a];
      let low = 0;
      let high = 0;
      for (let e = 1; e <= d; e++) {
        const chord = (map[4 * a + e] = vertices[cells[first + e] * d + a] - origin);
        low = Math.min(low, chord);
        high = Math.max(high, chord);
      }
      const offset = (map[4 * a] = origin - centre[a]);
      if (!curved && (offset + low >= this.reach || offset + high <= -this.reach)) return false;
    }
    this.centre = centre;
    this.touched = false;
    if (this.levels[cell] < 0) this.levels[cell] = this.levelOf();
    if (curved || this.levels[cell] > 0) this.descend(cell, this.pieces.whole, this.levels[cell]);
    else this.accumulate(this.pieces.whole);
    return this.touched;
  }

  private levelOf(): number {
    const { map } = this;
    const d = this.space.mesh.dimension;
    const corner = (a: number, e: number): number => (e ? map[4 * a + e] : 0);
    let longest = 0;
    for (let i = 1; i <= d; i++) {
      for (let j = 0; j < i; j++)
        longest = Math.max(longest, Math.hypot(...[0, 1, 2].map((a) => corner(a, i) - corner(a, j))));
    }
    return Math.max(0, Math.ceil(Math.log2(longest / (LONGEST[d - 2] * this.reach)) - 1e-9));
  }

  private descend(cell: number, piece: Piece, levels: number): void {
    if (this.curved) this.geometry.setCell(cell);
    if (!this.meets(piece)) return;
    if (levels > 0) for (const child of this.pieces.childrenOf(piece)) this.descend(cell, child, levels - 1);
    else this.accumulate(piece);
  }

  /** Whether the box around a piece meets the kernel's. A curved piece may bulge out of it by a share of its size. */
  private meets({ corners }: Piece): boolean {
    const { map, reach, curved } = this;
    const d = this.space.mesh.dimension;
    let size = 0;
    let beyond = -Infinity;
    for (let a = 0; a < d; a++) {
      let low = Infinity;
      let high = -Infinity;
      for (let k = 0; k < corners.length; k += d) {
        let x = map[4 * a];
        if (curved) x = this.geometry.evaluate(corners, k).position[a] - this.centre[a];
        else for (let e = 0; e < d; e++) x += map[4 * a + e + 1] * corners[k + e];
        if (x < low) low = x;
        if (x > high) high = x;
      }
      size = Math.max(size, high - low);
      beyond = Math.max(beyond, low - reach, -reach - high);
    }
    return beyond < (curved ? 0.3 * size : 0);
  }

  private accumulate(piece: Piece): void {
    const { points, values } = this.pieces.tableOf(piece);
    if (this.samples.length < 3 * points.length) this.samples = new Float64Array(3 * points.length);
    const { sums, samples, touched } = this;
    const end = this.sample(points);
    for (let i = 0; i < sums.length; i += 4) {
      let w = touched ? sums[i] : 0;
      let s0 = touched ? sums[i + 1] : 0;
      let s1 = touched ? sums[i + 2] : 0;
      let s2 = touched ? sums[i + 3] : 0;
      for (let k = 0; k < end; k += 5) {
        const basis = values[(samples[k + 4] | 0) + (i >> 2)];
        w += basis * samples[k];
        s0 += basis * samples[k + 1];
        s1 += basis * samples[k + 2];
        s2 += basis * samples[k + 3];
      }
      sums[i] = w;
      sums[i + 1] = s0;
      sums[i + 2] = s1;
      sums[i + 3] = s2;
    }
    this.touched = true;
  }

  /** Fills `samples`, and returns where they end. A plane is taken to lie at z = 0 of a profile that is 1. */
  private sample(points: Float64Array): number {
    const { map: m, table, samples, geometry, curved, centre } = this;
    const d = this.space.mesh.dimension;
    const nodes = this.sums.length >> 2;
    const scale = TABLE_INTERVALS / (2 * this.reach);
    const norm = 1 / (this.width * this.width * (d > 2 ? this.width : 1));
    const minor = m[1] * m[6] - m[2] * m[5];
    const straight =
      d > 2
        ? minor * m[11] + (m[2] * m[7] - m[3] * m[6]) * m[9] + (m[3] * m[5] - m[1] * m[7]) * m[10]
        : minor;
    let end = 0;
    for (let k = 0, row = 0; k < points.length; k += d, row += nodes) {
      const p = points[k];
      const q = points[k + 1];
      const r = d > 2 ? points[k + 2] : 0;
      let x = m[0] + m[1] * p + m[2] * q + m[3] * r;
      let y = m[4] + m[5] * p + m[6] * q + m[7] * r;
      let z = m[8] + m[9] * p + m[10] * q + m[11] * r;
      if (curved) {
        const { position } = geometry.evaluate(points, k);
        x = position[0] - centre[0];
        y = position[1] - centre[1];
        if (d > 2) z = position[2] - centre[2];
      }
      x = x * scale + TABLE_INTERVALS / 2;
      y = y * scale + TABLE_INTERVALS / 2;
      z = z * scale + TABLE_INTERVALS / 2;
      if (!(inTable(x) && inTable(y) && inTable(z))) continue;
      const weight = norm * (curved ? geometry.determinant : straight);
      const atX = valueAt(table, x);
      const atY = valueAt(table, y);
      const atZ = d > 2 ? weight * valueAt(table, z) : weight;
      samples[end] = atX * atY * atZ;
      samples[end + 1] = -scale * slopeAt(table, x) * atY * atZ;
      samples[end + 2] = -scale * slopeAt(table, y) * atX * atZ;
      samples[end + 3] = d > 2 ? -scale * slopeAt(table, z) * atX * atY * weight : 0;
      samples[end + 4] = row;
      end += 5;
    }
    return end;
  }
}
