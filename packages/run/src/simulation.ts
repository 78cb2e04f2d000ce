import type { Frame, RunPlan, Settings, TableTask } from "@fluctfem/case-file";
import type { Configuration, Snapshot, Summary, View } from "@fluctfem/core";

/** A case's settings, as far as the runner reads them. */
export type CaseSettings = Settings &
  Readonly<Record<string, unknown>> & { readonly output: { readonly fields?: boolean } };

/** Where one replica's bodies or particles are at one moment. */
export interface Poses {
  readonly replica: number;
  /** Warm-up included. */
  readonly step: number;
  readonly time: number;
  /** It is overwritten by the next step. */
  readonly configuration: Configuration;
  /** For any set of particles but the system's first, its name. */
  readonly name?: string;
}

/** Takes what a case asks to save as it runs. */
export interface Recorder {
  frame?(frame: Frame): void;
  poses?(poses: Poses): void;
  /** The first replica's last frame. */
  final?(frame: Frame): void;
}

/** Replicas that advance together, and depend on no others. */
export interface GroupRun {
  /** Steps of all its replicas, warm-up included. */
  readonly completedSteps: number;
  readonly done: boolean;
  /** Takes up to `steps` steps with each replica. */
  advance(steps: number, recorder?: Recorder): void;
  /** The state from which `startGroup` goes on, to the last bit, even with more steps. Call it before `finish`. */
  save(): Snapshot;
  /** Once it is done, or straight after `startGroup`: records its end, and returns its outcome for `summarise`. */
  finish(recorder?: Recorder): Snapshot;
  /** Its first replica now. */
  frame(): Frame;
}

/**
 * A case that has been accepted and set up. Either call `advance` until it is complete, and then `summary`; or run
 * its groups one at a time, here or in other simulations of the same case, and `summarise` their outcomes.
 */
export interface Simulation {
  /** The names of the entries that `results` will have. */
  readonly measures: readonly string[];
  /** Steps of all replicas, warm-up included. */
  readonly totalSteps: number;
  readonly completedSteps: number;
  /** Those known before the run. The summary may add more. */
  readonly warnings: readonly string[];
  readonly table?: TableTask;
  /** What its frames hold. */
  readonly view?: View;
  /** The estimated peak, in bytes. */
  readonly memory: number;
  readonly timing: Readonly<Record<"meshSeconds" | "setupSeconds", number>>;
  readonly checkpointSeconds: number;
  readonly plan: RunPlan;
  /** At least 1. The first group has the first replica. */
  readonly groupCount: number;
  /** Sizes, memory and limits, as labelled lines. */
  describe(): (readonly [label: string, value: string])[];
  /** Takes up to `steps` steps with the replicas under way, and with the next ones if those finish. */
  advance(steps: number, recorder?: Recorder): void;
  /** The first replica as `advance` has left it, or the first of the latest group. */
  frame(which?: "first" | "latest"): Frame;
  /**
   * The summary so far, which changes no later result by a bit. It may leave out the last hundred steps or so, and has
   * NaN for what has no samples yet. Measures that take samples of their own take them all.
   */
  interim(): Summary;
  /** Once every step is complete. */
  summary(): Summary;
  startGroup(index: number, saved?: Snapshot): GroupRun;
  /** From every group's outcome, in order. */
  summarise(outcomes: Iterable<Snapshot>, runSeconds: number): Summary;
}

/** In seconds. */
export const now = (): number => performance.now() / 1000;
