import type { Summary } from "@fluctfem/core";
import type { Installation } from "./installation.js";
import { withLock } from "./store/lock.js";
import { readManifest } from "./store/manifest.js";
import { RunFolder } from "./store/run-folder.js";
import { acceptCase, type AcceptOptions } from "./work/accept.js";
import { extended, hasSteps } from "./work/extend.js";
import { finishRun } from "./work/finish.js";
import { doWork, remainingWork, type WorkOptions } from "./work/jobs.js";
import { StoredRun } from "./work/stored-run.js";

export interface RunOptions extends AcceptOptions, WorkOptions {}

export interface ResumeOptions extends WorkOptions {
  /** Extends the run to this many measured steps in all. */
  readonly steps?: number;
}

export function openRun(path: string, { builtIn, nativeFrom }: Installation): StoredRun {
  const folder = new RunFolder(path);
  return new StoredRun(folder, readManifest(folder), { builtIn, nativeFrom });
}

async function complete(run: StoredRun, options: WorkOptions): Promise<Summary> {
  await doWork(run, remainingWork(run, options.onWarning), options);
  return finishRun(run);
}

/** Runs a case file, and leaves its summary, tables, fields and report in a folder. A refused case writes nothing. */
export async function runCase(path: string, options: RunOptions): Promise<Summary> {
  const accepted = await acceptCase(path, options);
  const folder = new RunFolder(options.out);
  folder.create();
  return withLock(folder, () => {
    const run = accepted.store();
    for (const warning of accepted.warnings) options.onWarning?.(warning);
    return complete(run, options);
  });
}

/** Goes on with the run in a folder, to the results of an unbroken one. A finished run is left as it is. */
export async function resumeRun(path: string, options: ResumeOptions = {}): Promise<Summary> {
  const { steps } = options;
  const seen = openRun(path, options);
  const finished = (steps === undefined || hasSteps(seen, steps)) && seen.summary();
  // It is read again under the lock, since another process may have changed it.
  return (
    finished ||
    withLock(seen.root, async () => complete(await extended(openRun(path, options), steps), options))
  );
}
