import { basename, join, resolve } from "node:path";
import type { Frame } from "@fluctfem/case-file";
import { ComputationError, type Snapshot, type Summary } from "@fluctfem/core";
import { formatJson } from "@fluctfem/core/internal";
import { presenterOf } from "../../built-in.js";
import type { Simulation } from "../../simulation.js";
import { summariseSweep } from "../../sweep-summary.js";
import { loadBuiltIn } from "../installation.js";
import { readPicture, readSummary } from "../redraw-report.js";
import { FINAL, REPORT, SUMMARY, StorageError, tableName, type RunFolder } from "../store/run-folder.js";
import { Part, type Span } from "./part.js";
import type { StoredRun } from "./stored-run.js";

/** What it took to set up each point for the first time, and to check them all. */
export type SetupTimes = { readonly points: readonly Simulation["timing"][]; readonly checking: number };

/** How long at least one of them lasted, so that parts which ran side by side count once. */
function covered(spans: readonly Span[]): number {
  let [sum, reached] = [0, -Infinity];
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    sum += Math.max(0, end - Math.max(start, reached));
    reached = Math.max(reached, end);
  }
  return sum;
}

/** The summary comes last, and marks the run as finished. It is written even if the report cannot be drawn. */
async function writeResults(
  run: StoredRun,
  folder: RunFolder,
  summary: Summary,
  final?: Frame,
): Promise<void> {
  const writeSummary = (): void => folder.write(SUMMARY, `${formatJson(summary)}\n`);
  try {
    // The plotting library is slow to load, and a refused case should not wait for it.
    const [{ renderReport, resultTables }, { atVertices }] = await Promise.all([
      import("@fluctfem/report"),
      import("@fluctfem/report/internal"),
    ]);
    const builtIn = await loadBuiltIn(run.installation);
    const [shown, present] = [builtIn.upgrade?.summary(summary) ?? summary, presenterOf(builtIn)];
    for (const [measure, csv] of resultTables(shown, present)) folder.write(tableName(measure), csv);
    const picture = final
      ? atVertices(final)
      : summary.case.sweep
        ? undefined
        : readPicture(join(folder.path, FINAL));
    folder.write(REPORT, renderReport(shown, { title: basename(resolve(folder.path)), picture, present }));
  } catch (error) {
    if (!(error instanceof StorageError)) writeSummary();
    throw error;
  }
  writeSummary();
}

/** Merges the finished parts of a point, in order, into its summary, tables and report. */
export async function finishPoint(run: StoredRun, point: number): Promise<void> {
  const simulation = await run.simulation(point);
  const [folder, spans] = [run.folder(point), [] as Span[]];
  function* outcomes(): Generator<Snapshot> {
    for (let index = 0; index < run.manifest.points[point].parts; index++) {
      const part = new Part(run, point, index);
      const state = part.load();
      if (!part.isFinished(state))
        throw new ComputationError(`the checkpoint of part ${index} has been damaged.`);
      spans.push(...state.spans);
      for (const { outcome } of state.groups) yield outcome;
    }
  }
  const merged = simulation.summarise(outcomes(), 0);
  const { meshSeconds } =
    run.checkpoints<SetupTimes>(undefined, "setup").load()?.points[point] ?? merged.timing;
  const runSeconds = covered(spans);
  const stepsPerSecond = simulation.totalSteps && simulation.totalSteps / runSeconds;
  if (run.sweep) run.checkpoints<Span[]>(point, "spans").save(spans);
  await writeResults(
    run,
    folder,
    { ...merged, timing: { ...merged.timing, meshSeconds, runSeconds, stepsPerSecond } },
    run.current?.final,
  );
}

/** Gathers the finished points of a sweep, if there is one. */
export async function finishRun(run: StoredRun): Promise<Summary> {
  const { root, sweep, manifest } = run;
  if (sweep) {
    const whole = summariseSweep(
      sweep,
      sweep.points.map((_, k) => readSummary(run.folder(k).path)),
    );
    const spans = sweep.points.flatMap((_, k) => run.checkpoints<Span[]>(k, "spans").load() ?? []);
    const runSeconds = covered(spans) || whole.timing.runSeconds;
    const steps = manifest.points.reduce((sum, { totalSteps }) => sum + totalSteps, 0);
    const { checking = 0 } = run.checkpoints<SetupTimes>(undefined, "setup").load() ?? {};
    const setupSeconds = whole.timing.setupSeconds + checking;
    const timing = { ...whole.timing, setupSeconds, runSeconds, stepsPerSecond: steps && steps / runSeconds };
    await writeResults(run, root, { ...whole, timing });
  }
  return readSummary(root.path);
}
