import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { collectRun, runTask, submitCase, submitRun, waitForTasks } from "@fluctfem/cases/node";
import { InputError } from "@fluctfem/core";
import { printWarnings } from "./output.js";
import { withProgress, type CommonOptions } from "./progress.js";
import { defaultFolder, type CaseOptions } from "./run.js";

interface Options
  extends CaseOptions, Partial<Record<"partition" | "time" | "mem" | "memory" | "account" | "qos", string>> {
  readonly cpusPerTask?: number;
  readonly tasks?: number;
  readonly only?: number[];
  readonly steps?: number;
  readonly wait?: boolean;
}

const PROGRAM = fileURLToPath(new URL("./main.js", import.meta.url));

export async function submit(path: string, rest: string[], options: Options): Promise<void> {
  const { set, force, quiet, partition, time, memory, mem = memory, account, qos, cpusPerTask } = options;
  const named = Object.entries({ partition, time, mem, account, qos, "cpus-per-task": cpusPerTask });
  const common = {
    command: [process.execPath, PROGRAM, "task"],
    sbatch: [
      ...named.flatMap(([name, value]) => (value === undefined ? [] : [`--${name}=${value}`])),
      ...rest,
    ],
    tasks: options.tasks,
    only: options.only,
    steps: options.steps,
    nativeFrom: import.meta.url,
    onWarning: (warning: string): void => printWarnings([warning]),
  };
  const stored = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const idle = (["out", "set", "force"] as const).find((name) => stored && options[name] !== undefined);
  if (idle)
    throw new InputError("a run's folder has its case already", {
      place: `--${idle}`,
      remedy: "Leave this out, or name a case file.",
    });
  const out = stored ? path : (options.out ?? defaultFolder(path, force));
  const { count, tasks, jobs } = await (stored
    ? submitRun(path, common)
    : submitCase(path, { ...common, out, overrides: set, overwrite: force }));
  const sent = `Submitted ${tasks.length} of ${count} tasks as ${jobs.length > 1 ? "jobs" : "job"} ${jobs.join(", ")}.`;
  if (!quiet) console.log(tasks.length > 0 ? sent : "No task is left to submit.");
  if (!options.wait) return void (quiet || console.log(`Once they are done, run fluctfem collect on ${out}`));
  await waitForTasks(out, (active) => quiet || console.error(`Queued or running: ${active}`));
  // A login node is shared.
  await collect(out, { quiet, threads: 1 });
}

export function collect(folder: string, options: CommonOptions): Promise<void> {
  return withProgress(folder, options, (work) => collectRun(folder, work));
}

export function task(folder: string, name: string, options: CommonOptions): Promise<void> {
  if (!/^(\d+|tables)$/.test(name))
    throw new InputError(`there is no task "${name}"`, { remedy: "Give its number, from 0." });
  return withProgress(folder, options, (work) =>
    runTask(folder, name === "tables" ? name : Number(name), work),
  );
}
