import type {
  Configuration,
  Force,
  Group,
  NormalSource,
  ParticleScheme,
  Process,
  Restorable,
  Snapshot,
  System,
} from "@fluctfem/core";
import { BrownianStepper, eulerRfd, groupWidth } from "@fluctfem/integrators";
import { Walls } from "@fluctfem/mesh";
import type { Flow, Stokes, StokesOptions } from "@fluctfem/stokes";
import type { AdaptiveMesh } from "./adaptive-mesh.js";
import type { ImmersedFluid, ImmersionOptions } from "./immersed-fluid.js";
import { ImmersedMobility } from "./immersed-mobility.js";
import { InertialStepper } from "./inertial-stepper.js";
import { keepInside, type Confinement } from "./keep-inside.js";

export interface ImmersedSystemOptions extends Omit<ImmersionOptions, "adaptive" | "replicas"> {
  /** Where every replica starts. */
  readonly initial: Configuration;
  readonly kT: number;
  readonly step: number;
  /** What the flow was made from, to make it again with inertia or on another mesh. */
  readonly fluid: StokesOptions;
  /** On the particles of one replica. */
  readonly force?: Force;
  /** What no particle's centre may cross. Default: the outside of the mesh. */
  readonly walls?: Walls;
  /** Default: `eulerRfd`. */
  readonly scheme?: ParticleScheme;
  /** Gives the fluid inertia, which has a midpoint step of its own in place of `scheme`. */
  readonly density?: number;
  /** With this, the mesh follows the particles. The flow's own must be its mesh `around` the initial positions. */
  readonly adaptive?: AdaptiveMesh;
  /** The name of the particles in the state. Default `particles`. */
  readonly name?: string;
}

export interface ImmersedGroup extends Group {
  readonly fluid: ImmersedFluid;
  /** With inertia: the flow, with a column for each replica. */
  flow?(): Flow;
}

/** Saves and restores several parts as one. */
function together(...parts: readonly Restorable[]): Restorable {
  return {
    save: () => parts.map((part) => part.save()),
    restore: (states) => parts.forEach((part, k) => part.restore((states as Snapshot[])[k])),
  };
}

/** An object whose own keys are all its state. */
function plainState(object: Record<string, Snapshot>): Restorable {
  return {
    save: () => structuredClone(object),
    restore: (state) => void Object.assign(object, structuredClone(state)),
  };
}

/** The force in each replica of a group, and a tally of −ΔF·ΔX from one call to the next, which tells its stiffness. */
function inEachReplica(force: Force | undefined, replicas: number): Force & { tally: { stiffness: number } } {
  const tally: { stiffness: number; last?: Record<"positions" | "forces", Float64Array> } = { stiffness: 0 };
  return {
    tally,
    add(all: Configuration, time: number, out: Float64Array): void {
      const { positions } = all;
      const size = out.length / replicas;
      for (let first = 0; first < out.length; first += size)
        force?.add(
          { ...all, positions: positions.subarray(first, first + size) },
          time,
          out.subarray(first, first + size),
        );
      const last = (tally.last ??= { positions: positions.slice(), forces: out.slice() });
      for (let k = 0; k < out.length; k++)
        tally.stiffness -= (out[k] - last.forces[k]) * (positions[k] - last.positions[k]);
      last.positions.set(positions);
      last.forces.set(out);
    },
  };
}

/** One group's particles, as one long configuration, and what acts on them. */
interface Replicas {
  readonly replicas: number;
  readonly all: Configuration;
  readonly force: ReturnType<typeof inEachReplica>;
  readonly walls: Confinement;
}

function withInertia(
  stokes: Stokes,
  options: ImmersedSystemOptions,
  { replicas, all, force, walls }: Replicas,
  random: NormalSource,
): ImmersedGroup {
  const { density = NaN, name = "particles" } = options;
  const stepper = new InertialStepper(stokes.velocitySpace.mesh, {
    ...options,
    density,
    replicas,
    force,
    confine: walls.confine,
  });
  stepper.start(random);
  const process: Process = {
    ...together(stepper, walls),
    step: ({ time }) => stepper.step(all, time, random),
    counts: () => ({ rejectedMoves: walls.rejected, remeshings: stepper.fluid.remeshings }),
  };
  return {
    particles: { [name]: { ...all, kineticEnergies: stepper.kineticEnergies } },
    processes: [process],
    fluid: stepper.fluid,
    flow: () => stepper.flow,
  };
}

function overdamped(
  stokes: Stokes,
  options: ImmersedSystemOptions,
  { replicas, all, force, walls }: Replicas,
): ImmersedGroup {
  const { kT, step, width, fluid, adaptive, scheme = eulerRfd, name = "particles" } = options;
  const mobility = new ImmersedMobility(stokes, all, {
    ...options,
    replicas,
    adaptive: adaptive && { mesh: adaptive, fluid },
  });
  const stepper = new BrownianStepper({ mobility, force, kT, length: width }, { scheme, step });
  const before = structuredClone(all);
  const process: Process = {
    ...together(mobility.fluid, walls, plainState(stepper.counts), plainState(force.tally)),
    step({ time }, _dt, random) {
      before.positions.set(all.positions);
      stepper.step(all, time, random);
      walls.confine(before, all);
    },
    counts: () => ({
      squaredMoves: stepper.counts.squaredMoves,
      // A scheme of first order is judged by how fast the forces relax, and one of second by its own corrections.
      ...((scheme.orderWithoutNoise ?? scheme.order) > 1
        ? { squaredCorrections: stepper.counts.squaredCorrections }
        : { relaxation: kT > 0 ? force.tally.stiffness / (2 * kT * options.initial.positions.length) : 0 }),
      rejectedMoves: walls.rejected,
      remeshings: mobility.fluid.remeshings,
    }),
  };
  return { particles: { [name]: all }, processes: [process], fluid: mobility.fluid };
}

/** Particles in a fluctuating flow, as a system. The replicas of a group share a mesh, with a column of the flow each. */
export function immersedSystem(stokes: Stokes, options: ImmersedSystemOptions): System<ImmersedGroup> {
  const { initial, step, adaptive, walls = new Walls(stokes.velocitySpace.mesh) } = options;
  const size = initial.positions.length;
  return {
    step,
    // Replicas that wander apart would each refine a mesh that they share.
    groupSize: (replicas) => (adaptive ? 1 : groupWidth(replicas)),
    start(_first, replicas, random) {
      const all = {
        ...initial,
        positions: new Float64Array(size * replicas).map((_, k) => initial.positions[k % size]),
      };
      const group = {
        replicas,
        all,
        force: inEachReplica(options.force, replicas),
        walls: keepInside(walls),
      };
      return options.density
        ? withInertia(stokes, options, group, random)
        : overdamped(stokes, options, group);
    },
  };
}
