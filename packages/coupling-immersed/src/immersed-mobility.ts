import {
  InputError,
  expectLength,
  type Configuration,
  type Mobility,
  type NormalSource,
  type VelocityTerms,
} from "@fluctfem/core";
import type { Flow, Stokes } from "@fluctfem/stokes";
import { ImmersedFluid, addToColumns, type ImmersionOptions } from "./immersed-fluid.js";

/**
 * The mobility M = B S Bᵀ of particles in a Stokes flow, where S solves for the flow. No matrix of the particles is
 * formed: each call is one solve. With several `replicas`, a random source must be their interleaved streams.
 */
export class ImmersedMobility implements Mobility {
  readonly size: number;
  readonly fluid: ImmersedFluid;
  private readonly replicas: number;
  private readonly positions: Float64Array;
  private readonly vectors: Float64Array[];
  private last: Flow | undefined;
  private prescribed = new Float64Array(0);
  /** By their columns, blocks for loads that are only at the kernels. Between calls they are all zero. */
  private readonly sparseLoads: Float64Array[] = [];

  constructor(stokes: Stokes, { positions }: Pick<Configuration, "positions">, options: ImmersionOptions) {
    this.size = positions.length;
    this.replicas = options.replicas ?? 1;
    this.positions = positions.slice();
    this.vectors = [0, 1, 2].map(() => new Float64Array(this.size));
    this.fluid = new ImmersedFluid(stokes, options);
    this.fluid.follow(positions);
  }

  moveTo({ positions }: Pick<Configuration, "positions">, trial = false): void {
    expectLength(positions, this.size, "positions");
    this.positions.set(positions);
    if (!trial && this.fluid.follow(positions)) this.last = undefined;
  }

  apply(force: Float64Array, out: Float64Array): void {
    this.combine({ force }, NO_NORMALS, out);
  }

  addFlow(time: number, out: Float64Array): void {
    if (!this.fluid.stokes.driven) return;
    const velocity = new Float64Array(this.size);
    this.combine({ time }, NO_NORMALS, velocity);
    velocity.forEach((value, i) => (out[i] += value));
  }

  drawVelocity(random: NormalSource, out: Float64Array): void {
    this.combine({ noise: 1 }, random, out);
  }

  drawDrift(random: NormalSource, out: Float64Array): void {
    this.combine({ loadDrift: 1, probeDrift: 1 }, random, out);
  }

  /**
   * ∇·M has two parts. B S (∇·Bᵀ) is one more load. The other is the mean of (w·∇B) S Bᵀ w over normals w, and
   * takes a column of its own. Both are the limits of random finite differences, from the kernel's own slope.
   */
  combine(
    { force, time, noise = 0, loadDrift = 0, probeDrift = 0, keepFlow }: VelocityTerms,
    random: NormalSource,
    out: Float64Array,
  ): void {
    const { fluid, replicas } = this;
    const { stokes, coupling } = fluid;
    const columns = probeDrift ? 2 * replicas : replicas;
    const withinSolve = noise !== 0 && fluid.noise.withinSolve;
    const driven = time !== undefined && stokes.driven;
    const confined = !driven && (withinSolve || !noise);
    const { load: dense, flow } = fluid.block(columns);
    if (confined && this.sparseLoads[columns]?.length !== dense.length)
      this.sparseLoads[columns] = new Float64Array(dense.length);
    const load = confined ? this.sparseLoads[columns] : dense;
    const [normals, probe, slopes] = this.vectors;
    coupling.moveTo(this.positions);
    if (noise && !withinSolve) {
      const drawn = flow.velocity.subarray(0, stokes.size * replicas);
      fluid.noise.draw(random, drawn);
      widen(drawn, noise, replicas, load);
    } else if (!confined) load.fill(0);
    if (force) coupling.spread(force, load);
    if (loadDrift) coupling.addDivergence(loadDrift, load);
    if (probeDrift) {
      random.fillNormal(normals);
      const each = this.size / replicas;
      for (let k = 0; k < this.size; k++) probe[k] = normals[(k % each) * replicas + Math.floor(k / each)];
      coupling.spread(probe, load, { firstColumn: replicas });
    }
    let velocity: Float64Array | undefined;
    if (driven) {
      const forcing = stokes.forcing(time);
      if (this.prescribed.length !== load.length) this.prescribed = new Float64Array(load.length);
      addToColumns(forcing.force, 1, load, replicas);
      addToColumns(forcing.velocity, 1, (velocity = this.prescribed.fill(0)), replicas);
    }
    const term = withinSolve ? { random, scale: noise, count: replicas } : undefined;
    try {
      stokes.solve(
        { force: load, velocity, confined, noise: term },
        flow,
        keepFlow ? undefined : coupling.cells,
      );
    } finally {
      if (confined) coupling.clear(load);
    }
    this.last = keepFlow ? flow : undefined;
    coupling.interpolate(flow.velocity, out);
    if (!probeDrift) return;
    coupling.interpolate(flow.velocity, slopes, { firstColumn: replicas, along: probe });
    for (let k = 0; k < this.size; k++) out[k] += probeDrift * slopes[k];
  }

  carry({ positions }: Pick<Configuration, "positions">, out: Float64Array): void {
    const { coupling } = this.fluid;
    if (!this.last)
      throw new InputError("there is no flow to carry", { remedy: "Call combine with keepFlow first." });
    coupling.moveTo(positions);
    coupling.interpolate(this.last.velocity, out);
  }
}

const NO_NORMALS: NormalSource = { fillNormal: (out) => void out.fill(0) };

/** Writes scale × a block of `width` columns to the first columns of a wider one, and zero to the others. */
function widen(block: Float64Array, scale: number, width: number, out: Float64Array): void {
  const columns = (width * out.length) / block.length;
  if (columns > width) out.fill(0);
  for (let c = 0; c < width; c++)
    for (let from = c, to = c, step = columns | 0; from < block.length; from += width, to += step)
      out[to] = scale * block[from];
}
