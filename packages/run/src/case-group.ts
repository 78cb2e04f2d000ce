import { FunctionSpace } from "@fluctfem/assembly";
import type { CaseGroup, CaseSystem, Frame, Measurement } from "@fluctfem/case-file";
import type { Configuration, Counts, Snapshot, TensorBackend } from "@fluctfem/core";
import { lagrange } from "@fluctfem/elements";
import {
  cloneConfiguration,
  eachReplica,
  type ReplicaGroup,
  type ReplicaGroupState,
} from "@fluctfem/integrators";
import { addCounts } from "@fluctfem/integrators/internal";
import { describeBlas } from "@fluctfem/linalg";
import type { Mesh } from "@fluctfem/mesh";
import type { PathSample } from "./paths.js";
import type { CaseSettings, GroupRun, Recorder } from "./simulation.js";

/** The version of a group's saved state and of its outcome. Format 1 had no number in it. */
export const GROUP_FORMAT = 2;

export type GroupState = {
  readonly format: typeof GROUP_FORMAT;
  /** Nothing, if the case has no time. */
  readonly replicas: ReplicaGroupState | undefined;
  /** The last measured step whose frame and positions have been recorded, or −1. */
  readonly recorded: number;
  readonly samplers: readonly Snapshot[];
  /** The steps that each sampler has taken. */
  readonly sampled: readonly number[];
};

export type GroupOutcome = {
  readonly format: typeof GROUP_FORMAT;
  /** Those of the measures and then, if there are particles, that of their paths. Nothing, if the case has no time. */
  readonly observers: readonly Snapshot[] | undefined;
  readonly samplers: readonly Snapshot[];
  readonly counts: Counts;
  /** Where the group's first replica ended: each set of particles, in order. */
  readonly final: readonly Pick<Configuration, keyof Configuration>[];
  readonly solver?: { readonly name: string; readonly iterations: number };
  readonly blas?: string;
  readonly tensor?: string;
};

export interface GroupParts {
  readonly settings: CaseSettings;
  readonly system: CaseSystem;
  readonly group: ReplicaGroup<CaseGroup>;
  readonly samplers: readonly Measurement[];
  readonly paths: PathSample | undefined;
  readonly plannedSteps: number;
  readonly tensor: TensorBackend | undefined;
}

// Without `output.every`, a replica's trajectory is saved at about this many moments.
const SAVED_POSES = 1000;

const rounded = (time: number): number => Number(time.toPrecision(15));

/** One group's share of a case: its samplers, then its steps, with what the case saves along the way. */
export class CaseGroupRun implements GroupRun {
  private readonly sampled: number[];
  private recorded: number;
  /** Measured steps between saved frames and positions. */
  private readonly interval: number;

  constructor(
    private readonly parts: GroupParts,
    saved?: GroupState,
  ) {
    this.sampled = parts.samplers.map((one, k) => (saved && one.restore ? saved.sampled[k] : 0));
    this.recorded = saved?.recorded ?? -1;
    this.interval = parts.settings.output.every ?? Math.ceil(parts.plannedSteps / SAVED_POSES);
  }

  get completedSteps(): number {
    const { step, columns } = this.parts.group.state;
    return this.sampled.reduce((a, b) => a + b, step * columns);
  }

  get done(): boolean {
    return this.unfinished < 0 && this.parts.group.done;
  }

  advance(steps: number, recorder: Recorder = {}): void {
    const { unfinished: k, parts, interval } = this;
    const { group, samplers } = parts;
    // A sampler that takes no more steps has taken them all.
    if (k >= 0) this.sampled[k] += samplers[k].advance?.(steps) || (samplers[k].steps ?? 0) - this.sampled[k];
    else if (!this.wants(recorder)) group.advance(steps);
    else
      for (const end = group.state.step + steps; ;) {
        const { measured } = this;
        if (measured % interval === 0) this.record(recorder);
        if (group.done || group.state.step >= end) return;
        group.advance(
          Math.min(end - group.state.step, measured < 0 ? -measured : interval - (measured % interval)),
        );
      }
  }

  save(): GroupState {
    const { group, samplers, settings } = this.parts;
    return {
      format: GROUP_FORMAT,
      replicas: settings.time && group.save(),
      recorded: this.recorded,
      samplers: samplers.map((one) => one.save?.()),
      sampled: [...this.sampled],
    };
  }

  finish(recorder: Recorder = {}): GroupOutcome {
    const { group, samplers, paths, settings, tensor } = this.parts;
    const { state, started } = group;
    const [observers, counts] = [group.finish(), { ...group.counts() }];
    addCounts(counts, started.counts?.());
    if (paths) observers[observers.length - 1] = paths.end(state);
    if (this.wants(recorder) && (!settings.output.every || this.measured % this.interval === 0))
      this.record(recorder);
    // A solver's iterations are those of the last frame, so that is solved for even if no one takes it.
    if (state.firstReplica === 0 && (recorder.final ?? started.solver)) {
      const frame = this.frame();
      recorder.final?.(frame);
    }
    const solver = started.solver?.();
    return {
      format: GROUP_FORMAT,
      observers: settings.time && observers,
      samplers: samplers.map((one) => one.save?.()),
      counts,
      final: Object.values(state.particles).map((all) =>
        cloneConfiguration(eachReplica(all, state.columns)[0]),
      ),
      solver: solver && { name: solver.name, iterations: solver.iterations },
      blas: describeBlas(),
      tensor: tensor?.describe(),
    };
  }

  frame(): Frame {
    const { group, system, settings } = this.parts;
    const { state, started } = group;
    const time = rounded(state.time);
    const [particles] = Object.values(state.particles);
    const positions =
      settings.time && particles?.positions.slice(0, particles.positions.length / state.columns);
    const { nodes, fields } = started.frame?.({ ...state, time }) ?? {
      nodes: verticesOf(system.mesh),
      fields: {},
    };
    return { step: state.step, time, nodes, fields, ...(positions && { positions }) };
  }

  private get measured(): number {
    return this.parts.group.state.step - (this.parts.settings.time?.warmup ?? 0);
  }

  private get unfinished(): number {
    return this.parts.samplers.findIndex(({ steps = 0 }, k) => this.sampled[k] < steps);
  }

  private get savesFrames(): boolean {
    const { every, fields = true } = this.parts.settings.output;
    return every !== undefined && fields && this.parts.group.state.firstReplica === 0;
  }

  /** Whether the recorder takes anything from this group along the way. */
  private wants({ frame, poses }: Recorder): boolean {
    return Boolean((frame && this.savesFrames) || (poses && this.parts.paths));
  }

  private record(recorder: Recorder): void {
    const { group } = this.parts;
    const { particles, columns, firstReplica, step, time } = group.state;
    // A run that is resumed goes over its last few steps again.
    if (this.measured <= this.recorded) return;
    if (this.savesFrames) recorder.frame?.(group.locating(() => this.frame()));
    Object.entries(particles).forEach(([name, all], k) =>
      eachReplica(all, columns).forEach((configuration, r) =>
        recorder.poses?.({
          replica: firstReplica + r,
          step,
          time: rounded(time),
          configuration,
          ...(k > 0 && { name }),
        }),
      ),
    );
    this.recorded = this.measured;
  }
}

function verticesOf(mesh: Mesh): FunctionSpace {
  return new FunctionSpace(mesh, lagrange(mesh.dimension, 1));
}
