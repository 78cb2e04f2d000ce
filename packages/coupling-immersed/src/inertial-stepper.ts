import { massMatrix } from "@fluctfem/assembly";
import {
  ComputationError,
  InputError,
  expectLength,
  type Configuration,
  type Force,
  type LinearOperator,
  type NormalSource,
  type Restorable,
} from "@fluctfem/core";
import { sparseOperator } from "@fluctfem/linalg";
import type { Mesh } from "@fluctfem/mesh";
import { Stokes, type Flow, type StokesOptions } from "@fluctfem/stokes";
import type { AdaptiveMesh } from "./adaptive-mesh.js";
import {
  ImmersedFluid,
  addToColumns,
  type ImmersedFluidState,
  type ImmersionOptions,
} from "./immersed-fluid.js";
import { ThermalFlow } from "./thermal-flow.js";

export interface InertialOptions extends Omit<ImmersionOptions, "adaptive"> {
  readonly fluid: StokesOptions;
  readonly density: number;
  readonly kT: number;
  readonly step: number;
  readonly force?: Force;
  /** With this, the mesh follows the particles. The first must be its mesh `around` the first positions. */
  readonly adaptive?: AdaptiveMesh;
  /** Takes back the moves that may not be made. */
  readonly confine?: (start: Configuration, trial: Configuration) => void;
}

export type InertialState = {
  readonly fluid: ImmersedFluidState;
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
};

/**
 * Particles in a fluid with inertia, by the midpoint rule:
 * ρM (u′ − u)/Δt + A ū = Bᵀ F + kT ∇·Bᵀ + √(2kT/Δt) noise, and X′ = X + Δt B ū, with ū = (u + u′)/2 and B and F at
 * the half step. That is found by a first solve with them at the start, which holds at long steps as well as short.
 */
export class InertialStepper implements Restorable<InertialState> {
  readonly fluid: ImmersedFluid;
  /** Each replica's flow: a block, whose pressure is that of the last half step. It is at rest before `start`. */
  flow: Flow;
  /** The fluid's kinetic energy in each replica, at the start of the last step. */
  readonly kineticEnergies: Float64Array;
  private readonly replicas: number;
  private thermal: ThermalFlow;
  private mass: LinearOperator;
  private common = new Float64Array(0);
  private prescribed = new Float64Array(0);
  private work: { readonly half: Configuration; readonly vector: Float64Array } | undefined;

  constructor(
    mesh: Mesh,
    private readonly options: InertialOptions,
  ) {
    const { density, step, kT, adaptive } = options;
    if (!(density > 0 && step > 0))
      throw new InputError(`expected a positive density and step, got ${density} and ${step}`);
    const fluid = { ...options.fluid, inertia: (2 * density) / step };
    this.replicas = options.replicas ?? 1;
    this.fluid = new ImmersedFluid(new Stokes(mesh, fluid), {
      ...options,
      adaptive: adaptive && { mesh: adaptive, fluid },
    });
    this.flow = this.fluid.stokes.createFlow(this.replicas);
    this.kineticEnergies = new Float64Array(this.replicas);
    this.thermal = new ThermalFlow(mesh, options.fluid, Math.sqrt(kT / density));
    this.mass = sparseOperator(massMatrix(this.fluid.stokes.velocitySpace));
  }

  /** Starts from the steady flow with thermal fluctuations on it. From rest, a long step would take long to warm up. */
  start(random: NormalSource): void {
    const { stokes } = this.fluid;
    this.flow = { ...stokes.createFlow(this.replicas), velocity: this.thermal.draw(random, this.replicas) };
    if (!stokes.driven) return;
    const { fluid } = this.options;
    const steady = new Stokes(stokes.velocitySpace.mesh, {
      ...fluid,
      solver: { ...fluid.solver, solves: 1 },
    }).solve();
    addToColumns(steady.velocity, 1, this.flow.velocity, this.replicas);
  }

  /** Advances the particles in place, and the flow with them. */
  step(configuration: Configuration, time: number, random: NormalSource): void {
    const { fluid, replicas } = this;
    const { step, kT, force, confine } = this.options;
    const { positions } = configuration;
    if (fluid.follow(positions)) this.carryFlow(time, random);
    const { stokes, coupling } = fluid;
    const { load, flow: middle } = fluid.block(replicas);
    const { half, vector } = (this.work ??= {
      half: structuredClone(configuration),
      vector: positions.slice(),
    });
    const velocity = this.prepareLoad(time, random, load);
    half.positions.set(positions);
    for (const share of [0.5, 1]) {
      load.set(this.common);
      coupling.moveTo(half.positions);
      vector.fill(0);
      force?.add(half, time + (share - 0.5) * step, vector);
      coupling.spread(vector, load);
      coupling.addDivergence(kT, load);
      stokes.solve({ force: load, velocity }, middle);
      coupling.interpolate(middle.velocity, vector);
      for (let k = 0; k < positions.length; k++) half.positions[k] = positions[k] + share * step * vector[k];
    }
    if (!half.positions.every(Number.isFinite))
      throw new ComputationError("a position is no longer finite. Check the forces, and shorten the step.");
    confine?.(configuration, half);
    positions.set(half.positions);
    const state = this.flow.velocity;
    for (let k = 0; k < state.length; k++) state[k] = 2 * middle.velocity[k] - state[k];
    this.flow.pressure.set(middle.pressure);
  }

  save(): InertialState {
    const { velocity, pressure } = this.flow;
    return { fluid: this.fluid.save(), velocity: velocity.slice(), pressure: pressure.slice() };
  }

  /** In place of `start`. */
  restore({ fluid, velocity, pressure }: InertialState): void {
    const before = this.fluid.stokes;
    this.fluid.restore(fluid);
    if (this.fluid.stokes !== before) this.followMesh();
    expectLength(velocity, this.fluid.stokes.size * this.replicas, "velocity");
    this.flow = { velocity: velocity.slice(), pressure: pressure.slice() };
  }

  /** Writes to `common` all of the load that the particles have no part in, and returns the boundary's velocity. */
  private prepareLoad(time: number, random: NormalSource, scratch: Float64Array): Float64Array | undefined {
    const { fluid, replicas, kineticEnergies } = this;
    const { density, step, kT } = this.options;
    const { velocity } = this.flow;
    if (this.common.length !== velocity.length)
      [this.common, this.prescribed] = [velocity.slice(), velocity.slice()];
    const { common, prescribed } = this;
    this.mass.apply(velocity, common);
    if (kT > 0) fluid.noise.draw(random, scratch);
    const [inertia, amplitude] = [(2 * density) / step, Math.sqrt((2 * kT) / step)];
    kineticEnergies.fill(0);
    for (let first = 0; first < common.length; first += replicas) {
      for (let r = 0, k = first; r < replicas; r++, k++) {
        kineticEnergies[r] += (density / 2) * velocity[k] * common[k];
        common[k] = inertia * common[k] + amplitude * scratch[k];
      }
    }
    if (!fluid.stokes.driven) return undefined;
    prescribed.fill(0);
    for (const at of [time, time + step]) {
      const forcing = fluid.stokes.forcing(at);
      addToColumns(forcing.force, 0.5, common, replicas);
      addToColumns(forcing.velocity, 0.5, prescribed, replicas);
    }
    return prescribed;
  }

  private carryFlow(time: number, random: NormalSource): void {
    const { stokes } = this.fluid;
    const [old, next] = [this.thermal, stokes.createFlow(this.replicas)];
    this.followMesh();
    addToColumns(stokes.forcing(time).velocity, 1, next.velocity, this.replicas);
    this.flow = { ...next, velocity: this.thermal.carry(old, this.flow.velocity, random, next.velocity) };
  }

  private followMesh(): void {
    const { velocitySpace } = this.fluid.stokes;
    const { fluid, kT, density } = this.options;
    this.thermal = new ThermalFlow(velocitySpace.mesh, fluid, Math.sqrt(kT / density));
    this.mass = sparseOperator(massMatrix(velocitySpace));
  }
}
