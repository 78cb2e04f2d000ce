import type { Configuration, Observer, ParticleSample, Snapshot } from "@fluctfem/core";
import { describeBlas } from "@fluctfem/linalg";
import type { Stokes } from "@fluctfem/stokes";
import type { Counts, Frame, GroupRun, Recorder } from "../simulation.js";
import type { Measurement } from "./measure.js";
import type { Path } from "./paths.js";
import type { Trajectories, TrajectoriesState } from "./trajectories.js";

export type ParticleState = {
  readonly observers: readonly Snapshot[];
  readonly samplers: readonly Snapshot[];
  /** The steps that each sampler has taken. */
  readonly sampled: readonly number[];
  readonly trajectories: TrajectoriesState | undefined;
};

export type ParticleOutcome = Pick<ParticleState, "observers" | "samplers"> & {
  readonly counts: Counts;
  readonly paths: readonly Path[];
  readonly solver: { readonly name: string; readonly iterations: number };
  readonly blas?: string;
  /** Where the group's first replica ended. */
  readonly final: Pick<Configuration, keyof Configuration> | undefined;
};

interface GroupParts {
  /** The fluid and the frame at the start. */
  readonly setup: { readonly stokes: Stokes; frame(): Pick<Frame, "nodes" | "fields"> };
  readonly observers: readonly Observer<ParticleSample, unknown>[];
  /** Measurements that do not watch the steps. Any steps of their own come first. */
  readonly samplers: readonly Measurement[];
  readonly trajectories: Trajectories | undefined;
  /** Whether it has the first replica. */
  readonly first: boolean;
}

/** One group's share of a case with bodies or particles. */
export class ParticleGroup implements GroupRun {
  private readonly sampled: number[];

  constructor(
    private readonly parts: GroupParts,
    saved?: ParticleState,
  ) {
    this.sampled = parts.samplers.map((one, k) => (saved && one.restore ? saved.sampled[k] : 0));
  }

  get completedSteps(): number {
    return this.sampled.reduce((a, b) => a + b, this.parts.trajectories?.completedSteps ?? 0);
  }

  get done(): boolean {
    return this.unfinished < 0 && (this.parts.trajectories?.done ?? true);
  }

  advance(steps: number, recorder: Recorder = {}): void {
    const { unfinished: k, parts } = this;
    if (k < 0) return parts.trajectories?.advance(steps, recorder);
    // A sampler that takes no more steps has taken them all.
    const sampler = parts.samplers[k];
    this.sampled[k] += sampler.advance?.(steps) || (sampler.steps ?? 0) - this.sampled[k];
  }

  save(): ParticleState {
    return { ...this.measured(), sampled: [...this.sampled], trajectories: this.parts.trajectories?.save() };
  }

  finish(recorder: Recorder = {}): ParticleOutcome {
    const { setup, trajectories, first } = this.parts;
    const { counts = {}, paths = [], final } = trajectories?.finish(recorder) ?? {};
    if (first) {
      // The frame is solved for even if no one takes it, since its iterations are the ones reported.
      const frame = this.frame();
      recorder.final?.(frame);
    }
    const { name, iterations } = trajectories?.solver() ?? setup.stokes.solver;
    return { ...this.measured(), counts, paths, final, solver: { name, iterations }, blas: describeBlas() };
  }

  frame(): Frame {
    const { setup, trajectories } = this.parts;
    return trajectories?.frame() ?? { step: 0, time: 0, ...setup.frame() };
  }

  private get unfinished(): number {
    return this.parts.samplers.findIndex(({ steps = 0 }, k) => this.sampled[k] < steps);
  }

  private measured(): Pick<ParticleState, "observers" | "samplers"> {
    const { observers, samplers } = this.parts;
    return { observers: observers.map((one) => one.save()), samplers: samplers.map((one) => one.save?.()) };
  }
}
