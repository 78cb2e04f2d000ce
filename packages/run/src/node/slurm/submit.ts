import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ComputationError, InputError } from "@fluctfem/core";
import { openRun } from "../run-case.js";
import { withLock } from "../store/lock.js";
import { writeSealed } from "../store/manifest.js";
import { RunFolder, SLURM } from "../store/run-folder.js";
import { acceptCase, type AcceptOptions } from "../work/accept.js";
import { extended, hasSteps } from "../work/extend.js";
import { remainingWork } from "../work/jobs.js";
import type { StoredRun } from "../work/stored-run.js";
import type { ThreadOptions } from "../work/threads.js";
import { arrayLimit, expectSlurm, sbatch } from "./commands.js";
import { batchScript, logOption } from "./script.js";
import {
  TABLES,
  TASKS,
  TASKS_FORMAT,
  activeTasks,
  inRanges,
  partCount,
  readTasks,
  tasksOf,
  type TaskList,
} from "./tasks.js";

export interface SubmitOptions extends ThreadOptions {
  /** A program and its first arguments. Given the folder, the task and `--threads N`, it must call `runTask`. */
  readonly command: readonly string[];
  /** Options for sbatch, such as `--time=2:00:00`. They are kept for later submissions, whose own come after them. */
  readonly sbatch?: readonly string[];
  /** How many tasks to split the run into. Default: one for each part, up to 100. It cannot change later. */
  readonly tasks?: number;
  /** Submits only these tasks. */
  readonly only?: readonly number[];
  /** Extends a stored run to this many measured steps in all. */
  readonly steps?: number;
}

export interface Submission {
  /** How many tasks the run has, and those that were submitted now. */
  readonly count: number;
  readonly tasks: readonly number[];
  /** Slurm's numbers for the jobs. */
  readonly jobs: readonly string[];
}

const SCRIPT = `${SLURM}/job.sh`;
const USUAL_TASKS = 100;
// These would run something else, or another set of tasks.
const OURS = /^(-a|--array|--wrap|--test-only|-W$|--wait$)/;
const [FIRST_POLL, LONGEST_POLL, MOST_FAILED_POLLS] = [500, 30e3, 20];

function checkOptions({ sbatch: options = [], tasks }: SubmitOptions): void {
  const odd = options.find((option) => !option.startsWith("-") || OURS.test(option));
  if (odd !== undefined) {
    throw new InputError(
      odd.startsWith("-") ? "fluctfem has to decide this itself" : "this is not an option",
      {
        place: `sbatch ${odd}`,
        remedy: odd.startsWith("-")
          ? "Use --tasks, --only and --wait."
          : "Write each as one word, such as --nice=10.",
      },
    );
  }
  if (tasks !== undefined && !(Number.isInteger(tasks) && tasks > 0))
    throw new InputError(`expected a whole number, at least 1, got ${tasks}`, { place: "--tasks" });
  expectSlurm();
}

function taskList(
  run: StoredRun,
  { tasks, only = [], sbatch: more = [], onWarning }: SubmitOptions,
): TaskList {
  const [stored, parts] = [readTasks(run), partCount(run)];
  const count = stored?.count ?? Math.min(tasks ?? USUAL_TASKS, parts);
  if (tasks !== undefined && Math.min(tasks, parts) !== count)
    throw new InputError(`this run is already split into ${count}`, {
      place: "--tasks",
      remedy: "Leave this out.",
    });
  if (tasks !== undefined && tasks > parts)
    onWarning?.(
      `The run divides into only ${parts} ${parts > 1 ? "parts" : "part"}, so it has that many tasks and not ${tasks}.`,
    );
  const stray = only.find((task) => !(task >= 0 && task < count));
  if (stray !== undefined)
    throw new InputError(`there is no task ${stray}`, {
      place: "--only",
      remedy: `They count from 0 to ${count - 1}.`,
    });
  return {
    format: TASKS_FORMAT,
    names: {},
    ...stored,
    count,
    options: [...(stored?.options ?? []), ...more],
  };
}

/** Submits the tasks that are neither finished nor in the queue, in as many arrays as the cluster's limit asks. */
function submitTasks(run: StoredRun, options: SubmitOptions): Submission {
  const { root } = run;
  const [folder, stored] = [resolve(root.path), readTasks(run)];
  let list = taskList(run, options);
  const [{ count }, active] = [list, activeTasks(list)];
  const { jobs: work } = remainingWork(run, options.onWarning);
  const due = tasksOf(run, count, work).filter((task) => !active.has(`${task}`));
  const tasks = due.filter((task) => options.only?.includes(task) ?? true);
  const idle = options.only?.filter((task) => !due.includes(task)) ?? [];
  if (idle.length > 0)
    options.onWarning?.(`Not submitted, since finished or still in the queue: ${inRanges(idle)}.`);
  if (tasks.length === 0) return { count, tasks, jobs: [] };

  root.write(SCRIPT, batchScript(options.command, folder));
  // A task may start at once, and reads this. The options are kept only once sbatch has taken them.
  writeSealed(root, TASKS, { ...list, options: stored?.options ?? [] });
  const jobs: string[] = [];
  const send = (own: string[], argument: string, namesOf: (job: string) => string[][]): void => {
    const array = own.some((option) => option.startsWith("--array"));
    const usual = ["--job-name=fluctfem", "--requeue", "--open-mode=append", logOption(folder, array)];
    const { job, cluster } = sbatch([...usual, ...list.options, ...own, join(folder, SCRIPT), argument]);
    list = { ...list, cluster, names: { ...list.names, ...(Object.fromEntries(namesOf(job)) as object) } };
    writeSealed(root, TASKS, list);
    jobs.push(job);
  };
  const waits = count > 1 && work.some(({ kind }) => kind === "table");
  if (waits && !active.has(TABLES)) send([], TABLES, (job) => [[TABLES, job]]);
  const after = waits ? [`--dependency=afterany:${list.names[TABLES]}`] : [];
  const limit = arrayLimit();
  for (let rest = tasks; rest.length > 0;) {
    const offset = limit > 0 ? rest[0] - (rest[0] % limit) : rest[0];
    const some = rest.filter((task) => task < offset + (limit || 1));
    const array = limit > 0 ? [`--array=${inRanges(some.map((task) => task - offset))}`] : [];
    send([...after, ...array], `${offset}`, (job) =>
      some.map((task) => [`${task}`, limit > 0 ? `${job}_${task - offset}` : job]),
    );
    rest = rest.slice(some.length);
  }
  return { count, tasks, jobs };
}

/** Checks a case, stores it in its folder, and submits its tasks. If Slurm takes none, the folder is left empty. */
export async function submitCase(path: string, options: SubmitOptions & AcceptOptions): Promise<Submission> {
  checkOptions(options);
  if (options.steps !== undefined)
    throw new InputError("this extends a stored run", {
      place: "--steps",
      remedy: "Use --set time.steps=N.",
    });
  const accepted = await acceptCase(path, options);
  const folder = new RunFolder(options.out);
  folder.create();
  const run = await withLock(folder, () => accepted.store());
  for (const warning of accepted.warnings) options.onWarning?.(warning);
  try {
    return await withLock(folder, () => submitTasks(run, options), "submit");
  } catch (error) {
    if (Object.keys(readTasks(run)?.names ?? {}).length === 0) folder.clear();
    throw error;
  }
}

/** Submits what is left of a stored run, whether it was begun on Slurm or not. */
export async function submitRun(path: string, options: SubmitOptions): Promise<Submission> {
  checkOptions(options);
  const { steps } = options;
  const seen = openRun(path, options);
  taskList(seen, { ...options, onWarning: undefined });
  const longer = steps !== undefined && !hasSteps(seen, steps);
  const run = longer ? await withLock(seen.root, () => extended(openRun(path, options), steps)) : seen;
  return withLock(run.root, () => submitTasks(run, options), "submit");
}

/** Waits until none of a run's tasks is queued or running. It asks Slurm less often as time passes. */
export async function waitForTasks(path: string, onChange?: (active: number) => void): Promise<void> {
  const run = openRun(path, {});
  for (let [pause, failures, last] = [FIRST_POLL, 0, -1]; ; pause = Math.min(1.1 * pause, LONGEST_POLL)) {
    try {
      const list = readTasks(run);
      const { size } = list ? activeTasks(list) : new Map();
      if (size === 0) return;
      if (size !== last) onChange?.(size);
      [failures, last] = [0, size];
    } catch (error) {
      // A busy or restarting controller fails to answer for a while.
      if (!(error instanceof ComputationError) || ++failures === MOST_FAILED_POLLS) throw error;
    }
    await setTimeout(pause);
  }
}
