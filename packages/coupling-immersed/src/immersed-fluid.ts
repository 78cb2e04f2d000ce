import type { Restorable, Snapshot } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import {
  Stokes,
  fluidNoises,
  type Flow,
  type FluidNoise,
  type RandomLoad,
  type StokesOptions,
} from "@fluctfem/stokes";
import type { AdaptiveMesh } from "./adaptive-mesh.js";
import { KernelCoupling, type CouplingOptions } from "./coupling.js";

export interface ImmersionOptions extends CouplingOptions {
  /** Default: `fluidNoises.quadrature`. */
  readonly noise?: FluidNoise;
  /** With this, the mesh follows the particles. The first flow's mesh must be `mesh.around` the first positions. */
  readonly adaptive?: { readonly mesh: AdaptiveMesh; readonly fluid: StokesOptions };
}

export type ImmersedFluidState = {
  readonly remeshings: number;
  /** The positions around which the mesh was made, if it adapts. */
  readonly made: Float64Array | undefined;
  readonly noise: Snapshot;
};

/** A flow, its noise and its coupling to the particles, on one mesh at a time. */
export class ImmersedFluid implements Restorable<ImmersedFluidState> {
  coupling: KernelCoupling;
  /** How often the mesh has been rebuilt. */
  remeshings = 0;
  private made: Float64Array | undefined;
  private random: RandomLoad | undefined;
  private blocks = new Map<number, { readonly load: Float64Array; readonly flow: Flow }>();

  constructor(
    public stokes: Stokes,
    private readonly options: ImmersionOptions,
  ) {
    this.coupling = new KernelCoupling(stokes.velocitySpace, options);
  }

  get noise(): RandomLoad {
    return (this.random ??= (this.options.noise ?? fluidNoises.quadrature)(this.stokes));
  }

  /** @internal Room for this many columns, which is handed out again. */
  block(columns: number): { readonly load: Float64Array; readonly flow: Flow } {
    const block = this.blocks.get(columns) ?? {
      load: new Float64Array(this.stokes.size * columns),
      flow: this.stokes.createFlow(columns),
    };
    this.blocks.set(columns, block);
    return block;
  }

  /** Rebuilds the mesh if the particles have moved too far, and then returns the one that it replaces. */
  follow(positions: Float64Array): Mesh | undefined {
    const { adaptive } = this.options;
    if (!adaptive || adaptive.mesh.serves((this.made ??= positions.slice()), positions)) return undefined;
    const { mesh } = this.stokes.velocitySpace;
    this.made.set(positions);
    this.rebuild(adaptive, positions);
    this.remeshings++;
    return mesh;
  }

  save(): ImmersedFluidState {
    return { remeshings: this.remeshings, made: this.made?.slice(), noise: this.random?.save() };
  }

  /** Takes the state of a fluid that was made from the same mesh and options. */
  restore({ remeshings, made, noise }: ImmersedFluidState): void {
    const { adaptive } = this.options;
    if (adaptive && made && remeshings + this.remeshings > 0) this.rebuild(adaptive, made);
    [this.remeshings, this.made] = [remeshings, made?.slice()];
    if (noise === undefined) this.random = undefined;
    else this.noise.restore(noise);
  }

  private rebuild(adaptive: NonNullable<ImmersionOptions["adaptive"]>, positions: Float64Array): void {
    this.stokes = new Stokes(adaptive.mesh.around(positions), adaptive.fluid);
    this.coupling = new KernelCoupling(this.stokes.velocitySpace, this.options);
    this.random = undefined;
    this.blocks = new Map();
  }
}

/** Adds scale × a vector to each of the first `count` columns of a block. */
export function addToColumns(vector: Float64Array, scale: number, block: Float64Array, count: number): void {
  const columns = block.length / vector.length;
  for (let i = 0; i < vector.length; i++)
    for (let c = 0; c < count; c++) block[i * columns + c] += scale * vector[i];
}
