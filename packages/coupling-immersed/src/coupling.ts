import type { FunctionSpace } from "@fluctfem/assembly";
import { InputError, columnCount, expectLength, type ParticleKernel } from "@fluctfem/core";
import { sparseFromRows, type SparseMatrix } from "@fluctfem/linalg";
import { CellIntegrals } from "./cell-integrals.js";
import type { Location } from "@fluctfem/mesh";
import { Images } from "./images.js";
import { cosineKernel } from "./kernel.js";

export interface CouplingOptions {
  /** The kernel's width a. */
  readonly width: number;
  /** Default: the cosine. */
  readonly kernel?: ParticleKernel;
  /** The particles are this many equal sets, one after another, and each has its own column of the flow. Default 1. */
  readonly replicas?: number;
}

/** Which columns of a block of flows to use, and whether to take a derivative. */
export interface CouplingPart {
  /** The first replica's column. Default 0. */
  readonly firstColumn?: number;
  /** Laid out like the positions: in place of B, use its derivative as each particle moves along this. */
  readonly along?: Float64Array;
}

/**
 * B, which takes a velocity to its average over each particle's kernel, and Bᵀ, which spreads their forces. Both use
 * the same numbers. Kernels wrap across periodic faces, and the part of one that is beyond a wall counts for nothing.
 */
export class KernelCoupling {
  /** The cells that any kernel reaches. */
  readonly cells: number[] = [];
  private readonly images: Images;
  private readonly reached: Uint8Array;
  private readonly integrals: CellIntegrals;
  private readonly reach: number;
  private readonly replicas: number;
  private positions = new Float64Array(0);
  /** Each particle's unknowns, and for each of those its weight and three slopes. */
  private starts = new Int32Array(1);
  private unknowns = new Int32Array(1024);
  private weights = new Float64Array(4096);
  /** Where each unknown was last put in `unknowns`. */
  private readonly slots: Int32Array;

  constructor(
    readonly space: FunctionSpace,
    { width, kernel = cosineKernel, replicas = 1 }: CouplingOptions,
  ) {
    if (!(width > 0 && width < Infinity))
      throw new InputError(`expected a positive number, got ${width}`, { place: "width" });
    this.integrals = new CellIntegrals(space, kernel, width);
    this.images = new Images(space.mesh);
    this.reach = kernel.reach * width;
    this.replicas = replicas;
    this.reached = new Uint8Array(space.mesh.cellCount);
    this.slots = new Int32Array(space.size);
    const period = Math.min(...this.images.periods.map((vector) => Math.hypot(...vector)));
    if (2 * this.reach > period * (1 + 1e-9)) {
      const [span, box] = [2 * this.reach, period].map((length) => Number(length.toPrecision(6)));
      throw new InputError(`the kernel spans ${span}, which is wider than the periodic box, ${box}`, {
        place: "width",
        remedy: "Make the particles smaller, or the box larger.",
      });
    }
  }

  /** Computes the weights for particles at these positions, at a cost that does not depend on the mesh's size. */
  moveTo(positions: Float64Array): void {
    const { dimension } = this.space.mesh;
    const count = this.replicas * columnCount(positions, dimension * this.replicas);
    if (positions.length !== this.positions.length)
      [this.positions, this.starts] = [positions.slice(), new Int32Array(count + 1)];
    else if (positions.every((x, k) => x === this.positions[k])) return;
    this.positions.set(positions);
    const { starts, images, reach } = this;
    for (const cell of this.cells.splice(0)) this.reached[cell] = 0;
    for (let p = 0; p < count; p++) {
      starts[p + 1] = starts[p];
      images.around(positions, p * dimension, reach, (image) =>
        images.locator.forCellsNear(
          image,
          reach,
          (cell) => this.integrals.integrate(cell, image) && this.take(p, cell),
        ),
      );
    }
  }

  /** out = B velocity */
  interpolate(
    velocity: Float64Array,
    out: Float64Array,
    { firstColumn = 0, along }: CouplingPart = {},
  ): void {
    const { starts, unknowns } = this;
    const { dimension: d } = this.space.mesh;
    const columns = columnCount(velocity, this.space.size * d);
    expectLength(out, this.positions.length, "out");
    out.fill(0);
    for (let p = 0; p + 1 < starts.length; p++) {
      const column = firstColumn + this.replicaOf(p);
      for (let k = starts[p]; k < starts[p + 1]; k++) {
        const weight = this.weight(k, p, along);
        for (let a = 0; a < d; a++)
          out[p * d + a] += weight * velocity[(unknowns[k] * d + a) * columns + column];
      }
    }
  }

  /** out += Bᵀ force */
  spread(force: Float64Array, out: Float64Array, { firstColumn = 0, along }: CouplingPart = {}): void {
    const { starts, unknowns } = this;
    const { dimension: d } = this.space.mesh;
    const columns = columnCount(out, this.space.size * d);
    expectLength(force, this.positions.length, "force");
    for (let p = 0; p + 1 < starts.length; p++) {
      const column = firstColumn + this.replicaOf(p);
      for (let k = starts[p]; k < starts[p + 1]; k++) {
        const weight = this.weight(k, p, along);
        for (let a = 0; a < d; a++)
          out[(unknowns[k] * d + a) * columns + column] += weight * force[p * d + a];
      }
    }
  }

  /** out += scale ∇·Bᵀ, the divergence over the particles' positions. Times kT, it is their mean thermal force. */
  addDivergence(scale: number, out: Float64Array): void {
    const { starts, unknowns, weights } = this;
    const { dimension: d } = this.space.mesh;
    const columns = columnCount(out, this.space.size * d);
    for (let p = 0; p + 1 < starts.length; p++) {
      const column = this.replicaOf(p);
      for (let k = starts[p]; k < starts[p + 1]; k++)
        for (let a = 0; a < d; a++)
          out[(unknowns[k] * d + a) * columns + column] += scale * weights[4 * k + 1 + a];
    }
  }

  /** The cell that holds the point at `offset`, or a periodic image of it. */
  locate(positions: ArrayLike<number>, offset = 0): Location | undefined {
    return this.images.locate(positions, offset);
  }

  /** @internal Zeroes a block wherever `spread` and `addDivergence` write. */
  clear(block: Float64Array): void {
    const { starts, unknowns } = this;
    const width = columnCount(block, this.space.size);
    for (let k = 0; k < starts[starts.length - 1]; k++)
      for (let at = unknowns[k] * width, end = at + width; at < end; at++) block[at] = 0;
  }

  /** B for one component: a row for each particle, and a column for each unknown of the space. */
  matrix(): SparseMatrix {
    const { starts, unknowns, weights } = this;
    return sparseFromRows(starts.length - 1, this.space.size, (p, add) => {
      for (let k = starts[p]; k < starts[p + 1]; k++) add(unknowns[k], weights[4 * k]);
    });
  }

  private replicaOf(particle: number): number {
    return Math.floor((particle * this.replicas) / (this.starts.length - 1));
  }

  private weight(k: number, particle: number, along: Float64Array | undefined): number {
    const { weights } = this;
    if (!along) return weights[4 * k];
    const d = this.space.mesh.dimension;
    let sum = 0;
    for (let a = 0; a < d; a++) sum += weights[4 * k + 1 + a] * along[particle * d + a];
    return sum;
  }

  /** Adds the integrals over a cell to a particle's weights. */
  private take(particle: number, cell: number): void {
    const { starts, slots } = this;
    const { sums } = this.integrals;
    const nodes = sums.length >> 2;
    if (!this.reached[cell]) this.cells.push(cell);
    this.reached[cell] = 1;
    if (starts[particle + 1] + nodes > this.unknowns.length) {
      const { unknowns, weights } = this;
      (this.unknowns = new Int32Array(2 * unknowns.length)).set(unknowns);
      (this.weights = new Float64Array(2 * weights.length)).set(weights);
    }
    const { unknowns, weights } = this;
    for (let i = 0; i < nodes; i++) {
      const unknown = this.space.cellUnknowns[cell * nodes + i];
      let k = slots[unknown];
      if (k < starts[particle] || k >= starts[particle + 1] || unknowns[k] !== unknown) {
        unknowns[(k = slots[unknown] = starts[particle + 1]++)] = unknown;
        for (let part = 0; part < 4; part++) weights[4 * k + part] = 0;
      }
      for (let part = 0; part < 4; part++) weights[4 * k + part] += sums[4 * i + part];
    }
  }
}
