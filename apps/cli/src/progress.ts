import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Summary } from "@fluctfem/cases";
import type { WorkOptions } from "@fluctfem/cases/node";
import { Presets, SingleBar } from "cli-progress";
import { Interrupted } from "./failure.js";
import { printWarnings } from "./output.js";
import { timeLeft } from "./time-left.js";

export interface CommonOptions {
  readonly threads?: number;
  readonly quiet?: boolean;
}

const inShell = (path: string): string =>
  /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", `'\\''`)}'`;

/** Runs `work` on the run in a folder, with a progress bar, its warnings, and an orderly stop at a signal. */
export async function withProgress(
  folder: string,
  { threads = availableParallelism(), quiet }: CommonOptions,
  work: (options: WorkOptions) => Promise<Summary | void>,
): Promise<void> {
  const bar = new SingleBar(
    {
      format: "{bar} {percentage}% | {value}/{total} {unit}{left}",
      noTTYOutput: true,
      notTTYSchedule: process.env.SLURM_JOB_ID ? 60_000 : 5000,
      linewrap: true,
      barsize: 30,
    },
    Presets.shades_classic,
  );
  const [stop, shown] = [new AbortController(), new Set<string>()];
  const warn = (warning: string): void => {
    if (!shown.has(warning)) printWarnings([warning]);
    shown.add(warning);
  };
  const counter = (unit: string): ((done: number, all: number) => void) => {
    const left = timeLeft();
    return (done, all) => {
      bar.setTotal(all);
      bar.update(done, { unit, left: left(done, all, performance.now() / 1000) });
    };
  };
  const countSteps = counter("steps");
  let total: number | undefined;
  try {
    const summary = await work({
      threads,
      nativeFrom: import.meta.url,
      signal: stop.signal,
      onWarning: warn,
      onStart({ completedSteps, totalSteps }) {
        total = totalSteps;
        // A run without steps never pauses to hear a signal, so there the signal is left to end it.
        for (const signal of totalSteps > 0 ? (["SIGINT", "SIGTERM"] as const) : [])
          process.once(signal, () => stop.abort(new Interrupted(signal)));
        if (!quiet && totalSteps > 0) bar.start(totalSteps, completedSteps, { unit: "steps", left: "" });
      },
      onTableProgress: counter("solves for the mobility table"),
      onProgress: (steps) => countSteps(steps, total ?? steps),
    }).finally(() => bar.stop());
    if (!summary) return;
    summary.warnings.forEach(warn);
    if (!quiet) console.log(`Done. The report is ${join(folder, "report.html")}`);
  } catch (error) {
    const resumable = error instanceof Interrupted || (error as Error)?.name === "StorageError";
    if (resumable && total !== undefined)
      (error as Error).message += ` Go on with: fluctfem resume ${inShell(folder)}`;
    throw error;
  }
}
