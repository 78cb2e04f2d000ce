import { basename, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { VtuWriter, writePvd } from "@fluctfem/mesh-io";
import { formatJson } from "../format.js";
import type { ReportOptions } from "../report/report.js";
import { resultTables } from "../report/results.js";
import { now, type Frame, type Recorder, type Simulation, type Summary } from "../simulation.js";
import type { Sweep } from "../sweep/points.js";
import { pointFolder, summariseSweep } from "../sweep/summary.js";
import { openCase, type LoadOptions, type OpenCase } from "./load-case.js";
import { FINAL, REPORT, RunFolder, SERIES, SUMMARY, frameName, tableName } from "./run-folder.js";
import { TableStore, type TableOptions } from "./table-store.js";
import { TrajectoryFiles } from "./trajectory-files.js";

export interface RunOptions extends LoadOptions, TableOptions {
  /** The folder for the results. */
  readonly out: string;
  /** Replace a result that is there. Default false. */
  readonly overwrite?: boolean;
  /** Called once the case is accepted, before the first step. */
  readonly onStart?: (run: Pick<Simulation, "warnings" | "totalSteps">) => void;
  /** Called a few times a second. */
  readonly onProgress?: (completedSteps: number) => void;
  /** Stops the run between steps, with the signal's reason as the error. */
  readonly signal?: AbortSignal;
}

const SLICE_MILLISECONDS = 100;

/** Steps in slices, so that progress is shown and signals are heard. The slicing does not affect the results. */
async function stepToEnd(
  simulation: Simulation,
  recorder: Recorder,
  { onProgress, signal }: RunOptions,
): Promise<void> {
  for (let steps = 1; simulation.completedSteps < simulation.totalSteps;) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    do {
      const [started, before] = [performance.now(), simulation.completedSteps];
      simulation.advance(steps, recorder);
      if (performance.now() - started < SLICE_MILLISECONDS / 4 && simulation.completedSteps - before >= steps)
        steps *= 2;
    } while (simulation.completedSteps < simulation.totalSteps && performance.now() < deadline);
    onProgress?.(simulation.completedSteps);
    await setImmediate();
    signal?.throwIfAborted();
  }
}

async function writeResults(folder: RunFolder, summary: Summary, final?: Frame): Promise<void> {
  for (const [measure, csv] of resultTables(summary)) folder.write(tableName(measure), csv);
  // The plotting library is slow to load, and a refused case should not wait for it.
  const { renderReport } = await import("../report/report.js");
  const picture = final && atVertices(final);
  folder.write(REPORT, renderReport(summary, { title: basename(resolve(folder.path)), picture }));
}

function atVertices({ nodes: { mesh, nodePositions }, fields }: Frame): ReportOptions["picture"] {
  const first = (values: Float64Array): Float64Array =>
    values.subarray(0, (values.length * mesh.vertices.length) / nodePositions.length);
  return {
    mesh,
    fields: Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, first(values)])),
  };
}

async function runInto(folder: RunFolder, simulation: Simulation, options: RunOptions): Promise<Summary> {
  const writers = new WeakMap<object, VtuWriter>();
  const encode = ({ nodes, fields, time }: Frame): Uint8Array => {
    const writer = writers.get(nodes) ?? new VtuWriter(nodes);
    writers.set(nodes, writer);
    return writer.write(fields, time);
  };
  const frames: { time: number; file: string }[] = [];
  const trajectories = new TrajectoryFiles(folder);
  try {
    const save = (frame: Frame): void => {
      folder.write(frameName(frame.step), encode(frame));
      frames.push({ time: frame.time, file: frameName(frame.step) });
    };
    await stepToEnd(simulation, { frame: save, poses: (poses) => trajectories.add(poses) }, options);
  } finally {
    // The frames of a run that stops early are what shows why.
    if (frames.length > 0) folder.write(SERIES, writePvd(frames));
    trajectories.flush();
  }
  const summary = simulation.summary();
  folder.write(SUMMARY, `${formatJson(summary)}\n`);
  const final = simulation.frame();
  folder.write(FINAL, encode(final));
  await writeResults(folder, summary, final);
  return summary;
}

/** Every run is checked before the first is made. Each counts for one step more than it has, so that all show. */
async function runSweep(
  folder: RunFolder,
  sweep: Sweep,
  runs: OpenCase["runs"],
  tables: TableStore,
  options: RunOptions,
): Promise<Summary> {
  const started = now();
  const steps = runs.map((prepare) => prepare().totalSteps + 1);
  const checking = now() - started;
  folder.expectFree(options.overwrite ?? false, ["sweep"]);
  folder.clear();
  options.onStart?.({ warnings: [], totalSteps: steps.reduce((a, b) => a + b) });
  const summaries: Summary[] = [];
  let before = 0;
  for (const [k, prepare] of runs.entries()) {
    const onProgress = (done: number): void => options.onProgress?.(before + done);
    const [own, simulation] = [new RunFolder(join(folder.path, pointFolder(k))), prepare()];
    await tables.settle(simulation, own);
    summaries.push(await runInto(own, simulation, { ...options, onProgress }));
    options.onProgress?.((before += steps[k]));
    await setImmediate();
    options.signal?.throwIfAborted();
  }
  const whole = summariseSweep(sweep, summaries);
  const summary = {
    ...whole,
    timing: { ...whole.timing, setupSeconds: whole.timing.setupSeconds + checking },
  };
  folder.write(SUMMARY, `${formatJson(summary)}\n`);
  await writeResults(folder, summary);
  return summary;
}

/** Runs a case file, and leaves its summary, tables, fields and report in a folder. A refused case writes nothing. */
export async function runCase(path: string, options: RunOptions): Promise<Summary> {
  const { out, overwrite = false } = options;
  const folder = new RunFolder(out);
  folder.expectFree(overwrite);
  const { sweep, runs } = await openCase(path, options);
  const tables = new TableStore(path, folder, options);
  if (sweep) return runSweep(folder, sweep, runs, tables, options);
  const simulation = runs[0]();
  folder.expectFree(overwrite, simulation.measures);
  folder.clear();
  options.onStart?.(simulation);
  await tables.settle(simulation, folder);
  return runInto(folder, simulation, options);
}
