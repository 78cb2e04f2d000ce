import type { Configuration, Force, ParticleScheme, Restorable, Snapshot } from "@fluctfem/core";
import {
  ImmersedMobility,
  InertialStepper,
  keepInside,
  type AdaptiveMesh,
  type ImmersionOptions,
} from "@fluctfem/coupling-immersed";
import { BrownianStepper } from "@fluctfem/integrators";
import type { Walls } from "@fluctfem/mesh";
import { RandomStream } from "@fluctfem/noise";
import type { Stokes, StokesOptions } from "@fluctfem/stokes";
import { flowFields, shownNodes } from "../flow/fluid.js";
import { judgeSteps } from "../flow/step-warnings.js";
import type { Dynamics, ReplicaGroup } from "../flow/trajectories.js";
import { immersedFrame } from "./frames.js";
import type { ImmersedCase } from "./schema.js";

export interface ImmersedParts {
  readonly start: Configuration;
  readonly force: Force;
  readonly walls: Walls;
  /** Nothing, with inertia. */
  readonly scheme: ParticleScheme | undefined;
  readonly immersion: Omit<ImmersionOptions, "adaptive">;
  readonly fluid: StokesOptions;
  /** On the first mesh. */
  readonly stokes: Stokes;
  /** Nothing, if the mesh stays. */
  readonly adaptive: AdaptiveMesh | undefined;
  readonly groupSize: number;
}

/** Saves and restores several parts as one. */
function together(...parts: readonly Restorable[]): Restorable {
  return {
    save: () => parts.map((part) => part.save()),
    restore: (states) => parts.forEach((part, k) => part.restore((states as Snapshot[])[k])),
  };
}

/** An object whose own keys are all its state. */
function fieldsOf(object: Record<string, Snapshot>): Restorable {
  return {
    save: () => structuredClone(object),
    restore: (state) => void Object.assign(object, structuredClone(state)),
  };
}

/** The force in each replica of a group, and a tally of −ΔF·ΔX from one call to the next, which tells its stiffness. */
function inEachReplica(force: Force, replicas: number): Force & { tally: { stiffness: number } } {
  const tally: { stiffness: number; last?: Record<"positions" | "forces", Float64Array> } = { stiffness: 0 };
  return {
    tally,
    add(all: Configuration, time: number, out: Float64Array): void {
      const { positions } = all;
      const size = out.length / replicas;
      for (let first = 0; first < out.length; first += size)
        force.add(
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

function createGroup(
  settings: ImmersedCase,
  step: number,
  parts: ImmersedParts,
  first: number,
  replicas: number,
): ReplicaGroup {
  const { kT, seed, density } = settings;
  const { start, scheme, fluid, stokes, adaptive } = parts;
  const size = start.positions.length;
  const all = {
    ...start,
    positions: new Float64Array(size * replicas).map((_, k) => start.positions[k % size]),
  };
  const configurations = Array.from({ length: replicas }, (_, r) => ({
    ...start,
    positions: all.positions.subarray(r * size, (r + 1) * size),
  }));
  const streams = configurations.map((_, r) => new RandomStream(seed, first + r));
  const random = RandomStream.interleave(streams);
  const force = inEachReplica(parts.force, replicas);
  const walls = keepInside(parts.walls);
  const immersion = { ...parts.immersion, replicas };
  if (!scheme) {
    const options = {
      ...immersion,
      fluid,
      density: density ?? NaN,
      kT,
      step,
      force,
      adaptive,
      confine: walls.confine,
    };
    const stepper = new InertialStepper(stokes.velocitySpace.mesh, options);
    stepper.start(random);
    return {
      ...together(stepper, walls, ...streams),
      solver: () => stepper.fluid.stokes.solver,
      configurations,
      kineticEnergies: stepper.kineticEnergies,
      step(times, shares) {
        stepper.step(all, times[0], random);
        shares.fill(1);
      },
      counts: () => ({ rejectedMoves: walls.rejected, remeshings: stepper.fluid.remeshings }),
      frame() {
        const [velocity, pressure] = [stepper.flow.velocity, stepper.flow.pressure].map((block) =>
          block.filter((_, k) => k % replicas === 0),
        );
        const nodes = shownNodes(stepper.fluid.stokes);
        return { nodes, fields: flowFields(stepper.fluid.stokes, { velocity, pressure }, nodes) };
      },
    };
  }
  const mobility = new ImmersedMobility(stokes, all, {
    ...immersion,
    adaptive: adaptive && { mesh: adaptive, fluid },
  });
  const stepper = new BrownianStepper({ mobility, force, kT, length: immersion.width }, { scheme, step });
  const before = structuredClone(all);
  return {
    ...together(mobility.fluid, walls, fieldsOf(stepper.counts), fieldsOf(force.tally), ...streams),
    solver: () => mobility.fluid.stokes.solver,
    configurations,
    step(times, shares) {
      before.positions.set(all.positions);
      shares.fill(stepper.step(all, times[0], random));
      walls.confine(before, all);
    },
    counts: () => ({
      squaredMoves: stepper.counts.squaredMoves,
      relaxation: kT > 0 ? force.tally.stiffness / (2 * kT * size) : 0,
      rejectedMoves: walls.rejected,
      remeshings: mobility.fluid.remeshings,
    }),
    frame: (time) =>
      immersedFrame(mobility.fluid.stokes, parts.immersion, parts.force, configurations[0], time),
  };
}

/** The replicas of a group are one long configuration, with a column of the flow for each. */
export function immersedDynamics(
  settings: ImmersedCase,
  time: NonNullable<ImmersedCase["time"]>,
  parts: ImmersedParts,
): Dynamics {
  return {
    time,
    groupSize: parts.groupSize,
    createGroup: (first, replicas) => createGroup(settings, time.step, parts, first, replicas),
    judge: (counts, steps) => judgeSteps(counts, steps, parts.start, 1.3 * parts.immersion.width),
  };
}
