import type { Installation } from "../installation.js";
import type { Manifest } from "../store/manifest.js";
import { changedFile } from "../store/plugin-files.js";
import { RunFolder } from "../store/run-folder.js";
import { finishPoint } from "./finish.js";
import { Part } from "./part.js";
import { StoredRun } from "./stored-run.js";
import { awaitTable, buildTable, hasTable, publishTable } from "./tables.js";
import { threadsFor, type ThreadOptions } from "./threads.js";
import { runOnThreads, type JobHandler } from "./worker-pool.js";

export interface WorkOptions extends ThreadOptions {
  /** Called before the first step. Steps are those of all replicas and points, and some may be done already. */
  readonly onStart?: (run: Readonly<Record<"completedSteps" | "totalSteps", number>>) => void;
  /** Called a few times a second. */
  readonly onProgress?: (completedSteps: number) => void;
  /** Called after each solve for a mobility table. The expected count is rough, and may grow. */
  readonly onTableProgress?: (solves: number, expected: number) => void;
  /** Stops the run between steps, with checkpoints, and with the signal's reason as the error. */
  readonly signal?: AbortSignal;
}

/** Parts are numbered through all the points, in order. */
export type Job =
  | { readonly kind: "table" | "finish"; readonly point: number }
  | { readonly kind: "part"; readonly point: number; readonly index: number; readonly number: number };

/** The work that is left in some of a run's parts. */
export interface Remaining {
  readonly jobs: readonly Job[];
  /** For each point, its parts that are left; −1 if they are not all among those asked for. */
  readonly partsLeft: readonly number[];
  readonly completedSteps: number;
  readonly totalSteps: number;
}

interface WorkData {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly installation: Installation;
  readonly jobs: readonly Job[];
  /** Shared. Whoever ends the last part of a point also finishes the point. */
  readonly partsLeft: Int32Array;
}

/** Reads the checkpoints of the parts numbered from `from` up to `to`, and changes nothing. */
export function remainingWork(
  run: StoredRun,
  warn?: (text: string) => void,
  [from, to]: readonly number[] = [0, Infinity],
): Remaining {
  const [jobs, tables] = [[] as Job[], new Set<number>()];
  let [next, completedSteps, totalSteps] = [0, 0, 0];
  const partsLeft = run.manifest.points.map((plan, point) => {
    const first = next;
    next += plan.parts;
    const [low, high] = [Math.max(from, first), Math.min(to, next)];
    if (low >= high) return -1;
    const steps = Math.round((plan.totalSteps * (high - low)) / plan.parts);
    totalSteps += steps;
    if (run.summary(point)) {
      completedSteps += steps;
      return 0;
    }
    const before = jobs.length;
    for (let number = low; number < high; number++) {
      const part = new Part(run, point, number - first);
      const state = part.load(warn);
      for (const group of state.groups) completedSteps += group.completedSteps;
      if (!part.isFinished(state)) jobs.push({ kind: "part", point, index: number - first, number });
    }
    const left = high - low === plan.parts ? jobs.length - before : -1;
    if (left === 0) jobs.push({ kind: "finish", point });
    if (plan.table && jobs.length > before && !hasTable(run, plan.table.owner)) tables.add(plan.table.owner);
    return left;
  });
  const first = [...tables].map((point): Job => ({ kind: "table", point }));
  return { jobs: [...first, ...jobs], partsLeft, completedSteps, totalSteps };
}

export function createHandler(
  { folder, manifest, installation, jobs, partsLeft }: WorkData,
  given?: StoredRun,
): JobHandler<void> {
  const run = given ?? new StoredRun(new RunFolder(folder), manifest, installation);
  return async (k, control) => {
    const job = jobs[k];
    const { point } = job;
    if (job.kind === "table") return buildTable(run, point, control);
    if (!(await awaitTable(run, point, control))) return;
    if (job.kind === "part") {
      const over = await new Part(run, point, job.index).work(control);
      if (!over || Atomics.sub(partsLeft, point, 1) !== 1) return;
    }
    const { table } = await run.simulation(point);
    if (table) publishTable(run, point, table, control);
    await finishPoint(run, point);
  };
}

/** Does that work, on as many threads as it may and can use. Its caller must hold the lock. */
export async function doWork(run: StoredRun, remaining: Remaining, options: WorkOptions): Promise<void> {
  const { jobs, completedSteps, totalSteps } = remaining;
  const { root, manifest, installation } = run;
  const memory = jobs.reduce((most, { point }) => Math.max(most, manifest.points[point].memory), 0);
  for (const record of jobs.length > 0 ? manifest.plugins : []) {
    const changed = await changedFile(record);
    if (!changed) continue;
    // This refuses, before any thread starts, if there is no sound copy.
    await run.loadPlugins();
    options.onWarning?.(
      `${changed} is missing, or has changed since the run began. The run goes on with its own copy of the plugin.`,
    );
  }
  const threads = await threadsFor(run.source, jobs.length, memory, options);
  const partsLeft = new Int32Array(new SharedArrayBuffer(4 * manifest.points.length));
  partsLeft.set(remaining.partsLeft);
  const data: WorkData = { folder: root.path, manifest, installation, jobs, partsLeft };
  options.onStart?.({ completedSteps, totalSteps });
  let shown = 0;
  await runOnThreads({ module: import.meta.url, data, jobs: jobs.length }, createHandler(data, run), {
    threads,
    signal: options.signal,
    onSteps(steps) {
      if (steps !== shown) options.onProgress?.(completedSteps + (shown = steps));
    },
    onProgress: (progress) =>
      "warning" in progress
        ? options.onWarning?.(progress.warning)
        : options.onTableProgress?.(...progress.tableSolves),
  });
}
