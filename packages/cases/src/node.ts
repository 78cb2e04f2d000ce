// The runner's files, threads and Slurm tasks, with the built-in parts.
import type { Summary } from "@fluctfem/core";
import * as run from "@fluctfem/run/node";
import { BUILT_IN_URL as builtIn } from "./built-in.js";
import type { Simulation } from "./cases.js";

export {
  readSummary,
  waitForTasks,
  type LoadOptions,
  type ResumeOptions,
  type RunOptions,
  type Submission,
  type SubmitOptions,
  type WorkOptions,
} from "@fluctfem/run/node";

/** A case file that has been read. */
export interface OpenCase extends run.OpenCase {
  readonly runs: readonly (() => Simulation)[];
}

/** Reads a case file and loads its plugins. It writes nothing. */
export function openCase(path: string, options: run.LoadOptions = {}): Promise<OpenCase> {
  return run.openCase(path, { builtIn, ...options }) as Promise<OpenCase>;
}

/** Reads a case file without a sweep, checks it in full, and sets it up. It writes nothing. */
export function loadCase(path: string, options: run.LoadOptions = {}): Promise<Simulation> {
  return run.loadCase(path, { builtIn, ...options }) as Promise<Simulation>;
}

/** Runs a case file, and leaves its summary, tables, fields and report in a folder. A refused case writes nothing. */
export function runCase(path: string, options: run.RunOptions): Promise<Summary> {
  return run.runCase(path, { builtIn, ...options });
}

/** Goes on with the run in a folder, to the results of an unbroken one. A finished run is left as it is. */
export function resumeRun(path: string, options: run.ResumeOptions = {}): Promise<Summary> {
  return run.resumeRun(path, { builtIn, ...options });
}

/** Checks a case, stores it in its folder, and submits its tasks to Slurm. */
export function submitCase(
  path: string,
  options: Parameters<typeof run.submitCase>[1],
): Promise<run.Submission> {
  return run.submitCase(path, { builtIn, ...options });
}

/** Submits what is left of a stored run, whether it was begun on Slurm or not. */
export function submitRun(path: string, options: run.SubmitOptions): Promise<run.Submission> {
  return run.submitRun(path, { builtIn, ...options });
}

/** One task of a submitted run. It goes on from its checkpoints, and writes only files that are its own. */
export function runTask(path: string, task: number | "tables", options: run.WorkOptions = {}): Promise<void> {
  return run.runTask(path, task, { builtIn, ...options });
}

/** Merges a submitted run's tasks into the results of a local run, or names those that are not finished. */
export function collectRun(path: string, options: run.WorkOptions = {}): Promise<Summary> {
  return run.collectRun(path, { builtIn, ...options });
}

/** Draws a run's report again from its summary and final field, and returns its path. No plugin is loaded. */
export function redrawReport(folder: string): Promise<string> {
  return run.redrawReport(folder, { builtIn });
}
