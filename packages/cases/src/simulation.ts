import type { Configuration, Restorable, Snapshot, TensorBackend } from "@fluctfem/core";
import type { MobilityTable, TableFingerprint } from "@fluctfem/coupling-rigid";
import type { Mesh } from "@fluctfem/mesh";
import type { LagrangeNodes, MeshFile, PointFields } from "@fluctfem/mesh-io";
import type { Scene, SceneOptions, Sizing } from "@fluctfem/meshing";
import type { MeshSummary } from "./domain.js";
import { formatCount } from "./format.js";
import type { Presentation } from "./report/presentation.js";
import type { CasePlugin, Registry } from "./registry.js";

export const SUMMARY_FORMAT = 1;

/** The content of summary.json. */
export interface Summary {
  readonly format: typeof SUMMARY_FORMAT;
  /** With every default filled in. */
  readonly case: { readonly model: string; readonly [key: string]: unknown };
  readonly mesh: MeshSummary;
  readonly results: Readonly<Record<string, unknown>>;
  /** Tallies that tell how sound the run was. */
  readonly counts: Readonly<Record<string, number>>;
  readonly timing: Readonly<Record<"meshSeconds" | "setupSeconds" | "runSeconds" | "stepsPerSecond", number>>;
  readonly backends: Readonly<Record<string, string>>;
  readonly warnings: readonly string[];
  /** With `mobility: tabulated`. */
  readonly table?: Pick<MobilityTable, "error" | "nodes" | "checks" | "meshNoise"> & {
    readonly tolerance: number;
    readonly reused: boolean;
  };
  /** A thinned sample of the trajectories, for the report. `coordinates` has a list for each axis. */
  readonly paths?: readonly { replica: number; body: number; times: number[]; coordinates: number[][] }[];
}

/** Where one replica's bodies or particles are at one moment. */
export interface Poses {
  readonly replica: number;
  /** Warm-up included. */
  readonly step: number;
  readonly time: number;
  /** It is overwritten by the next step. */
  readonly configuration: Configuration;
}

/** Takes what a case asks to save as it runs. */
export interface Recorder {
  frame?(frame: Frame): void;
  poses?(poses: Poses): void;
  /** The first replica's last frame. */
  final?(frame: Frame): void;
}

/** The first replica's fields at one moment. */
export interface Frame {
  /** Warm-up included. */
  readonly step: number;
  readonly time: number;
  /** The mesh, and the points at which the fields are given. */
  readonly nodes: LagrangeNodes;
  readonly fields: PointFields;
  /** The centres of its bodies or particles, if they move. */
  readonly positions?: Float64Array;
}

/** A run's mobility table. The first step builds it, unless the host has supplied it or advanced it to its end. */
export interface TableTask extends Restorable {
  readonly fingerprint: TableFingerprint;
  /** The case's `table.file`. */
  readonly file: string | undefined;
  /** Once it is built or supplied. */
  readonly data: MobilityTable | undefined;
  readonly solves: number;
  readonly expectedSolves: number;
  /** Takes a stored table, and says whether it matches. */
  offer(stored: unknown): boolean;
  /** Does one solve. */
  advance(): void;
}

/** What a run has to keep when it is extended. Defaults that depend on the length follow these `steps`. */
export interface RunPlan {
  readonly steps: number;
  /** How many replicas advance together. */
  readonly groupSize: number;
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

/** What a case needs from its surroundings. */
export interface CaseHost {
  /** Reads `domain.file`. */
  readonly readMesh?: (path: string) => MeshFile;
  /** Parses `table.file`, which is to hold the table with this fingerprint. Nothing, if there is no such file yet. */
  readonly readTable?: (path: string, fingerprint: TableFingerprint) => unknown;
  /** Reads any other file that the case names. */
  readonly readFile?: (path: string) => Uint8Array;
  /** Meshes bodies and obstacles in 3D. */
  readonly fitMesh?: (scene: Scene, sizing: Sizing, options?: SceneOptions) => Mesh;
  /** Modules by the names that a case lists under `plugins`. */
  readonly plugins?: ReadonlyMap<string, CasePlugin>;
  /** Default: float64. */
  readonly tensor?: TensorBackend;
  /** A case that is estimated to need more bytes than this is refused. */
  readonly memoryLimit?: number;
  /** To continue a run, maybe for more steps: the plan that it began with. */
  readonly plan?: RunPlan;
}

export interface Model {
  prepare(data: unknown, registry: Registry, host: CaseHost): Simulation;
  /** Plots and tables for a result, or nothing if it is a plugin's. */
  present(measure: string, summary: Summary): Presentation | undefined;
}

/** In seconds. */
export const now = (): number => performance.now() / 1000;

export type Counts = Record<string, number>;

export function addCounts(sum: Counts, more: Readonly<Counts>): void {
  for (const [name, count] of Object.entries(more)) sum[name] = (sum[name] ?? 0) + count;
}

export function describeSteps(
  { warmup, steps }: Record<"warmup" | "steps", number>,
  replicas: number,
): [string, string] {
  const among = replicas === 1 ? "1 replica" : `each of ${formatCount(replicas)} replicas`;
  return ["steps", `${formatCount(warmup)} of warm-up and ${formatCount(steps)} measured, in ${among}`];
}
