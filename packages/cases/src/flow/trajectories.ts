import {
  ComputationError,
  InputError,
  type Configuration,
  type Observer,
  type ParticleSample,
} from "@fluctfem/core";
import { cloneConfiguration } from "@fluctfem/integrators";
import type { Frame, Recorder, Summary } from "../simulation.js";

export type Counts = Record<string, number>;

/** Replicas that advance together. */
export interface ReplicaGroup {
  readonly configurations: readonly Configuration[];
  /** Takes one step from each replica's time, and writes how long each was, over the nominal step. */
  step(times: Float64Array, shares: Float64Array): void;
  /** With inertia, each replica's at the start of the last step. */
  readonly kineticEnergies?: Float64Array;
  counts(): Counts;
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
  readonly output: { readonly every?: number; readonly fields?: boolean };
}

// Without `output.every`, a replica's trajectory is saved at about this many moments.
const SAVED_POSES = 1000;
// The summary keeps this much of the paths, for the report.
const PATHS = { replicas: 4, bodies: 12, points: 400 };

/** Steps every replica, group by group, and feeds the observers. */
export class Trajectories {
  readonly totalSteps: number;
  completedSteps = 0;
  readonly counts: Counts = {};
  readonly paths: NonNullable<Summary["paths"]>[number][] = [];
  /** The first replica, once it is finished. */
  final: { readonly configuration: Configuration; readonly frame: Frame } | undefined;
  private running:
    { group: ReplicaGroup; clocks: Float64Array; times: Float64Array; shares: Float64Array } | undefined;
  private firstReplica = 0;
  private step = 0;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly shape: RunShape,
    private readonly observers: readonly Observer<ParticleSample, unknown>[],
  ) {
    this.totalSteps = shape.replicas * (dynamics.time.warmup + dynamics.time.steps);
  }

  /** Takes about this many steps, counted over all replicas. */
  advance(steps: number, recorder: Recorder): void {
    const end = Math.min(this.totalSteps, this.completedSteps + steps);
    try {
      while (this.completedSteps < end) this.stepGroup(recorder);
    } catch (error) {
      if (!(error instanceof ComputationError || error instanceof InputError)) throw error;
      throw new ComputationError(
        `At step ${this.step + 1} of replica ${this.firstReplica}: ${error.message}`,
      );
    }
  }

  /** The first replica now, or at its end. */
  frame(): Frame | undefined {
    if (this.final || !this.running) return this.final?.frame;
    const time = Number(this.running.times[0].toPrecision(15));
    return { step: this.step, time, ...this.running.group.frame(time) };
  }

  private stepGroup(recorder: Recorder): void {
    const { dynamics, firstReplica, observers } = this;
    const { step: length, steps, warmup } = dynamics.time;
    const size = Math.min(dynamics.groupSize, this.shape.replicas - firstReplica);
    const { group, clocks, times, shares } = (this.running ??= {
      group: dynamics.createGroup(firstReplica, size),
      clocks: new Float64Array(size),
      times: new Float64Array(size),
      shares: new Float64Array(size),
    });
    const step = this.step - warmup;
    if (step >= 0) this.record(step, recorder);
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
    for (let r = 0; r < size; r++) times[r] = length * (clocks[r] += shares[r]);
    this.completedSteps += size;
    if (++this.step < warmup + steps) return;

    this.record(steps, recorder);
    this.final ??= { configuration: group.configurations[0], frame: this.frame() as Frame };
    for (const [name, count] of Object.entries(group.counts()))
      this.counts[name] = (this.counts[name] ?? 0) + count;
    [this.running, this.firstReplica, this.step] = [undefined, firstReplica + size, 0];
  }

  private record(measured: number, recorder: Recorder): void {
    const { running, firstReplica } = this;
    const { steps } = this.dynamics.time;
    const { every, fields } = this.shape.output;
    const due = (interval: number): boolean => measured % interval === 0;
    if (every && fields && firstReplica === 0 && due(every)) recorder.frame?.(this.frame() as Frame);
    const [saved, drawn] = [
      due(every ?? Math.ceil(steps / SAVED_POSES)),
      due(Math.ceil(steps / PATHS.points)),
    ];
    if (!running || !(saved || drawn || measured === steps)) return;
    running.group.configurations.forEach((configuration, r) => {
      const [replica, time] = [firstReplica + r, Number(running.times[r].toPrecision(15))];
      if (saved || (measured === steps && !every))
        recorder.poses?.({ replica, step: this.step, time, configuration });
      if (replica >= PATHS.replicas || !(drawn || measured === steps)) return;
      const { dimension, positions } = configuration;
      const bodies = Math.min(
        positions.length / dimension,
        Math.ceil(PATHS.bodies / Math.min(this.shape.replicas, PATHS.replicas)),
      );
      for (let body = 0; body < bodies; body++) {
        const empty = (): number[] => [];
        const path = (this.paths[replica * bodies + body] ??= {
          replica,
          body,
          times: [],
          coordinates: Array.from({ length: dimension }, empty),
        });
        path.times.push(Number(time.toPrecision(7)));
        path.coordinates.forEach((values, axis) =>
          values.push(Number(positions[body * dimension + axis].toPrecision(7))),
        );
      }
    });
  }
}
