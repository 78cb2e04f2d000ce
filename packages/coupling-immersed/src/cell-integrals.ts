import type { FunctionSpace } from "@fluctfem/assembly";
import type { ParticleKernel } from "@fluctfem/core";
import { CellGeometry } from "@fluctfem/mesh";
import { TABLE_INTERVALS, kernelTable } from "./kernel.js";
import { Pieces, type Piece } from "./pieces.js";

// A cell is halved until its longest edge is below this share of the kernel's reach, in 2D and in 3D.
const LONGEST = [0.75, 1.25];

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
    const origin = cells[cell * (d + 1)] * d;
    for (let a = 0; a < d; a++) {
      map[4 * a] = vertices[origin + a] - centre[a];
      for (let e = 1; e <= d; e++)
        map[4 * a + e] = vertices[cells[cell * (d + 1) + e] * d + a] - vertices[origin + a];
    }
    this.centre = centre;
    this.curved = mesh.isCurved(cell);
    this.touched = false;
    if (this.levels[cell] < 0) this.levels[cell] = this.levelOf();
    this.descend(cell, this.pieces.whole, this.levels[cell]);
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
    else {
      if (!this.touched) {
        this.sums.fill(0);
        this.geometry.setCell(cell);
        this.touched = true;
      }
      this.accumulate(this.pieces.tableOf(piece));
    }
  }

  /** Whether the box around a piece meets the kernel's. A curved piece may bulge out of it by a share of its size. */
  private meets({ corners }: Piece): boolean {
    const { map, reach, curved } = this;
    const d = this.space.mesh.dimension;
    let [size, beyond] = [0, -Infinity];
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

  private accumulate({ points, values }: NonNullable<Piece["table"]>): void {
    const { map, table, sums, geometry, curved, centre } = this;
    const d = this.space.mesh.dimension;
    const nodes = sums.length >> 2;
    const scale = TABLE_INTERVALS / (2 * this.reach);
    const norm = this.width ** -d;
    for (let k = 0, row = 0; k < points.length; k += d, row += nodes) {
      if (curved) geometry.evaluate(points, k);
      // The product of the profiles so far, and its slopes in the particle's position.
      let w = norm * geometry.determinant;
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      for (let a = 0; a < d; a++) {
        const x = curved
          ? geometry.position[a] - centre[a]
          : map[4 * a] +
            map[4 * a + 1] * points[k] +
            map[4 * a + 2] * points[k + 1] +
            (d > 2 ? map[4 * a + 3] * points[k + 2] : 0);
        const u = x * scale + TABLE_INTERVALS / 2;
        if (!(u > 0 && u < TABLE_INTERVALS)) {
          w = s0 = s1 = s2 = 0;
          break;
        }
        const f = u - (u | 0);
        const i = (u | 0) << 2;
        const value = table[i] + f * (table[i + 1] + f * (table[i + 2] + f * table[i + 3]));
        const slope = -scale * w * (table[i + 1] + f * (2 * table[i + 2] + 3 * f * table[i + 3]));
        s2 = a === 2 ? slope : 0;
        s1 = a === 1 ? slope : s1 * value;
        s0 = a === 0 ? slope : s0 * value;
        w *= value;
      }
      if (w === 0) continue;
      for (let i = 0; i < nodes; i++) {
        const basis = values[row + i];
        sums[4 * i] += w * basis;
        sums[4 * i + 1] += s0 * basis;
        sums[4 * i + 2] += s1 * basis;
        sums[4 * i + 3] += s2 * basis;
      }
    }
  }
}
