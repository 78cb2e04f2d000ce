import { join } from "node:path";
import { ComputationError, InputError, type Summary } from "@fluctfem/core";
import { openRun } from "../run-case.js";
import { withLock } from "../store/lock.js";
import { readSealed } from "../store/manifest.js";
import { SLURM } from "../store/run-folder.js";
import { finishRun } from "../work/finish.js";
import { doWork, remainingWork, type Job, type WorkOptions } from "../work/jobs.js";
import type { StoredRun } from "../work/stored-run.js";
import { queuedTasks } from "./commands.js";
import { shellQuoted } from "./script.js";

export const TASKS = `${SLURM}/tasks.json`;
export const TASKS_FORMAT = 1;
/** The task that builds the mobility tables, before the others start. */
export const TABLES = "tables";

/** How a run is split into tasks, which are counted from 0, and how they were last submitted. */
export interface TaskList {
  readonly format: typeof TASKS_FORMAT;
  readonly count: number;
  readonly options: readonly string[];
  readonly cluster?: string;
  /** By task, Slurm's name for it. */
  readonly names: Readonly<Record<string, string>>;
}

export const partCount = ({ manifest }: StoredRun): number =>
  manifest.points.reduce((sum, { parts }) => sum + parts, 0);

export const readTasks = ({ root }: StoredRun): TaskList | undefined =>
  readSealed<TaskList>(root, TASKS, TASKS_FORMAT);

/** The tasks that have any of these jobs. Task k has the parts from ⌈k × parts/count⌉ on. */
export function tasksOf(run: StoredRun, count: number, jobs: readonly Job[]): number[] {
  const parts = partCount(run);
  return [
    ...new Set(
      jobs.flatMap((job) => (job.kind === "part" ? [Math.floor((job.number * count) / parts)] : [])),
    ),
  ];
}

/** The state of each task that is queued or running. */
export function activeTasks({ names, cluster }: TaskList): Map<string, string> {
  const states = queuedTasks([...new Set(Object.values(names).map((name) => name.split("_")[0]))], cluster);
  return new Map(
    Object.entries(names).flatMap(([task, name]) =>
      states.has(name) ? [[task, states.get(name) ?? ""]] : [],
    ),
  );
}

/** Such as 0-3,7, as sbatch and --only take it. */
export function inRanges(numbers: readonly number[]): string {
  return numbers
    .map((n, k) => (numbers[k - 1] !== n - 1 ? `,${n}` : numbers[k + 1] === n + 1 ? "" : `-${n}`))
    .join("")
    .slice(1);
}

/** One task of a submitted run. It goes on from its checkpoints, and writes only files that are its own. */
export async function runTask(
  path: string,
  task: number | typeof TABLES,
  options: WorkOptions = {},
): Promise<void> {
  const { root } = openRun(path, options);
  const work = async (): Promise<void> => {
    const run = openRun(path, options);
    const { count = 0 } = readTasks(run) ?? {};
    if (task !== TABLES && !(Number.isInteger(task) && task >= 0 && task < count))
      throw new InputError(`there is no task ${task} among this run's ${count}`, {
        place: path,
        remedy: "Use fluctfem submit.",
      });
    const range =
      task === TABLES ? undefined : [task, task + 1].map((k) => Math.ceil((k * partCount(run)) / count));
    const remaining = remainingWork(run, options.onWarning, range);
    const tables = remaining.jobs.filter(({ kind }) => kind === "table");
    if (task !== TABLES && count > 1 && tables.length > 0)
      throw new ComputationError(
        "the mobility table is not finished. Submit the folder again, and it will be.",
      );
    await doWork(run, task === TABLES ? { ...remaining, jobs: tables, totalSteps: 0 } : remaining, options);
  };
  await withLock(root, work, `task-${task}`);
}

function missingTasks(run: StoredRun, jobs: readonly Job[]): ComputationError {
  const [list, folder] = [readTasks(run), shellQuoted(run.root.path)];
  if (!list)
    return new ComputationError(
      `the run is not finished, and was not submitted. Go on with: fluctfem resume ${folder}`,
    );
  let active = new Map<string, string>();
  try {
    active = activeTasks(list);
  } catch (error) {
    // The folder may have been moved off the cluster.
    if (!(error instanceof ComputationError)) throw error;
  }
  const unfinished = tasksOf(run, list.count, jobs);
  const [waiting, lost] = [true, false].map((queued) =>
    unfinished.filter((task) => active.has(`${task}`) === queued),
  );
  const subject = (tasks: number[]): string =>
    tasks.length > 1 ? `tasks ${inRanges(tasks)} are` : `task ${tasks[0]} is`;
  const logs = lost
    .slice(0, 3)
    .flatMap((task) => list.names[task] ?? [])
    .map((name) => join(run.root.path, SLURM, `${name}.log`));
  return new ComputationError(
    [
      "the run is not finished:",
      waiting.length > 0 && `${subject(waiting)} still queued or running${lost.length > 0 ? ", and" : "."}`,
      lost.length > 0 && `${subject(lost)} missing.`,
      logs.length > 0 && `See ${logs.join(", ")}.`,
      lost.length > 0 && `Go on with: fluctfem submit ${folder} --only ${inRanges(lost)}`,
    ]
      .filter(Boolean)
      .join(" "),
  );
}

/** Merges a submitted run's tasks into the results of a local run, or names those that are not finished. */
export async function collectRun(path: string, options: WorkOptions = {}): Promise<Summary> {
  const run = openRun(path, options);
  const finished = run.summary();
  if (finished) return finished;
  const remaining = remainingWork(run, options.onWarning);
  if (remaining.jobs.some(({ kind }) => kind === "part")) throw missingTasks(run, remaining.jobs);
  return withLock(run.root, async () => {
    await doWork(run, remaining, { ...options, onStart: undefined });
    return finishRun(run);
  });
}
