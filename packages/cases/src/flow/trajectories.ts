import {
  ComputationError,
  InputError,
  type Configuration,
  type Observer,
  type ParticleSample,
  type Restorable,
  type Snapshot,
} from "@fluctfem/core";
import { cloneConfiguration } from "@fluctfem/integrators";
import type { Counts, Frame, Recorder } from "../simulation.js";
import { PathSample, type Path, type PathsState } from "./paths.js";

/** Replicas that advance together. Their saved state is all but their configurations. */
export interface ReplicaGroup extends Restorable {
  readonly configurations: readonly Configuration[];
  /** Takes one step from each replica's time, and writes how long each was, over the nominal step. */
  step(times: Float64Array, shares: Float64Array): void;
  /** With inertia, each replica's at the start of the last step. */
  readonly kineticEnergies?: Float64Array;
  counts(): Counts;
  solver(): { readonly name: string; readonly iterations: number };
  /** The first replica's mesh and flow. */
  frame(time: number): Pick<Frame, "nodes" | "fields">;
}

/** How a model moves its bodies or particles. */
export interface Dynamics {
  readonly time: { readonly step: number; readonly steps: number; readonly warmup: number };
  readonly groupSize: number;
  createGroup(firstReplica: number, replicas: number): ReplicaGroup;
  /** What the summary should count and say, from the sums of the groups' counts over this many steps. */
  judge(counts: Counts, steps: number): { counts: Counts; warnings: string[] };
}

export interface RunShape {
  readonly replicas: number;
  readonly output: { readonly every?: number; readonly fields?: boolean; readonly checkpointSeconds: number };
}

export type TrajectoriesState = {
  readonly step: number;
  readonly clocks: Float64Array;
  readonly configurations: readonly Pick<Configuration, keyof Configuration>[];
  readonly group: Snapshot;
  readonly paths: PathsState;
};

// Without `output.every`, a replica's trajectory is saved at about this many moments.
const SAVED_POSES = 1000;

/** Steps one group of replicas, feeds the observers, and records their poses. */
export class Trajectories {
  private readonly group: ReplicaGroup;
  private readonly firstReplica: number;
  /** Each replica's time, in nominal steps. */
  private readonly clocks: Float64Array;
  private readonly times: Float64Array;
  private readonly shares: Float64Array;
  private readonly paths: PathSample;
  private readonly interval: number;
  private step = 0;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly shape: RunShape & { readonly plannedSteps: number },
    private readonly observers: readonly Observer<ParticleSample, unknown>[],
    index: number,
    saved?: TrajectoriesState,
  ) {
    const first = (this.firstReplica = index * dynamics.groupSize);
    const size = Math.min(dynamics.groupSize, shape.replicas - first);
    this.step = saved?.step ?? 0;
    this.clocks = saved?.clocks.slice() ?? new Float64Array(size);
    this.times = this.clocks.map((clock) => dynamics.time.step * clock);
    this.shares = new Float64Array(size);
    this.interval = shape.output.every ?? Math.ceil(shape.plannedSteps / SAVED_POSES);
    const group = (this.group = this.naming(() => dynamics.createGroup(first, size)));
    this.paths = new PathSample(group.configurations, first, shape.replicas);
    if (!saved) return;
    group.configurations.forEach(({ positions, orientations }, r) => {
      positions.set(saved.configurations[r].positions);
      orientations.set(saved.configurations[r].orientations);
    });
    this.naming(() => group.restore(saved.group));
    this.paths.restore(saved.paths);
  }

  get completedSteps(): number {
    return this.step * this.clocks.length;
  }

  get done(): boolean {
    return this.step >= this.dynamics.time.warmup + this.dynamics.time.steps;
  }

  advance(steps: number, recorder: Recorder): void {
    this.naming(() => {
      for (let k = 0; k < steps && !this.done; k++) this.takeStep(recorder);
    });
  }

  save(): TrajectoriesState {
    const { step, clocks, group, paths } = this;
    const configurations = group.configurations.map(cloneConfiguration);
    return { step, clocks: clocks.slice(), configurations, group: group.save(), paths: paths.save() };
  }

  finish(recorder: Recorder): { counts: Counts; paths: Path[]; final: Configuration } {
    const { group, times } = this;
    const counts = group.counts();
    this.naming(() => this.record(this.dynamics.time.steps, recorder));
    return { counts, paths: this.paths.finish(times), final: cloneConfiguration(group.configurations[0]) };
  }

  solver(): ReturnType<ReplicaGroup["solver"]> {
    return this.group.solver();
  }

  /** The first replica now. */
  frame(): Frame {
    const time = Number(this.times[0].toPrecision(15));
    const positions = this.group.configurations[0].positions.slice();
    return { step: this.step, time, positions, ...this.group.frame(time) };
  }

  /** Runs `work`, and says in any failure at which step it came. */
  private naming<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ComputationError || error instanceof InputError)) throw error;
      throw new ComputationError(
        `At step ${this.step + 1} of replica ${this.firstReplica}: ${error.message}`,
      );
    }
  }

  private takeStep(recorder: Recorder): void {
    const { group, firstReplica, observers, clocks, times, shares } = this;
    const { step: length, warmup } = this.dynamics.time;
    const step = this.step - warmup;
    if (step >= 0) {
      this.record(step, recorder);
      this.paths.observe(step, times);
    }
    const starts = step >= 0 && observers.length > 0 ? group.configurations.map(cloneConfiguration) : [];
    group.step(times, shares);
    starts.forEach((configuration, r) => {
      const sample = {
        replica: firstReplica + r,
        step,
        time: times[r],
        weight: shares[r],
        configuration,
        kineticEnergy: group.kineticEnergies?.[r],
      };
      for (const observer of observers) observer.observe(sample);
    });
    for (let r = 0; r < times.length; r++) times[r] = length * (clocks[r] += shares[r]);
    this.step++;
  }

  private record(measured: number, recorder: Recorder): void {
    const { every, fields } = this.shape.output;
    if (measured % this.interval !== 0 && (every || !this.done)) return;
    if (every && fields && this.firstReplica === 0) recorder.frame?.(this.frame());
    this.group.configurations.forEach((configuration, r) => {
      const time = Number(this.times[r].toPrecision(15));
      recorder.poses?.({ replica: this.firstReplica + r, step: this.step, time, configuration });
    });
  }
}
