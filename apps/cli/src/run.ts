import { existsSync } from "node:fs";
import { join, parse } from "node:path";
import { runCase } from "@fluctfem/cases/node";
import { nodeBackend } from "@fluctfem/tensor/node";
import { Presets, SingleBar } from "cli-progress";
import { Interrupted } from "./failure.js";
import { printWarnings } from "./output.js";

interface Options {
  readonly out?: string;
  readonly set?: string[];
  readonly force?: boolean;
  readonly threads?: number;
  readonly quiet?: boolean;
}

/** results/NAME; or, if that is taken and is not to be replaced, results/NAME-2 and so on. */
function defaultFolder(casePath: string, force: boolean): string {
  const first = join("results", parse(casePath).name);
  let folder = first;
  for (let k = 2; !force && existsSync(folder); k++) folder = `${first}-${k}`;
  return folder;
}

export async function run(
  path: string,
  { set, force = false, threads = 1, quiet, out = defaultFolder(path, force) }: Options,
): Promise<void> {
  const bar = new SingleBar(
    {
      format: "{bar} {percentage}% | {value}/{total} {unit} | {eta_formatted} left",
      noTTYOutput: true,
      notTTYSchedule: 5000,
      linewrap: true,
      barsize: 30,
      etaBuffer: 30,
    },
    Presets.shades_classic,
  );
  const stop = new AbortController();
  let [shown, total] = [0, 0];
  const summary = await runCase(path, {
    out,
    overrides: set,
    overwrite: force,
    tensor: nodeBackend(import.meta.url),
    signal: stop.signal,
    onStart({ warnings, totalSteps }) {
      if (threads > 1) printWarnings([`--threads allows ${threads} threads, but a run uses one.`]);
      printWarnings(warnings);
      shown = warnings.length;
      // A run without steps never pauses to hear a signal, so there the signal is left to end it.
      for (const signal of totalSteps > 0 ? (["SIGINT", "SIGTERM"] as const) : [])
        process.once(signal, () => stop.abort(new Interrupted(signal)));
      if (!quiet && totalSteps > 0) bar.start((total = totalSteps), 0, { unit: "steps" });
    },
    onTableProgress(solves, expected) {
      bar.setTotal(expected);
      bar.update(solves, { unit: "solves for the mobility table" });
    },
    onProgress(steps) {
      bar.setTotal(total);
      bar.update(steps, { unit: "steps" });
    },
  }).finally(() => bar.stop());
  printWarnings(summary.warnings.slice(shown));
  if (!quiet) console.log(`Done. The report is ${join(out, "report.html")}`);
}
