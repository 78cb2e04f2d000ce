import { basename, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { VtuWriter, writePvd } from "@fluctfem/mesh-io";
import { formatJson } from "../format.js";
import { resultTables } from "../report/results.js";
import type { Frame, Simulation, Summary } from "../simulation.js";
import { loadCase, type LoadOptions } from "./load-case.js";
import { FINAL, REPORT, RunFolder, SERIES, SUMMARY, frameName, tableName } from "./run-folder.js";

export interface RunOptions extends LoadOptions {
  /** The folder for the results. */
  readonly out: string;
  /** Replace a result that is there. Default false. */
  readonly overwrite?: boolean;
  /** Called once the case is accepted, before the first step. */
  readonly onStart?: (simulation: Simulation) => void;
  /** Called a few times a second. */
  readonly onProgress?: (completedSteps: number) => void;
  /** Stops the run between steps, with the signal's reason as the error. */
  readonly signal?: AbortSignal;
}

const SLICE_MILLISECONDS = 100;

/** Steps in slices, so that progress is shown and signals are heard. The slicing does not affect the results. */
async function stepToEnd(
  simulation: Simulation,
  save: (frame: Frame) => void,
  { onProgress, signal }: RunOptions,
): Promise<void> {
  for (let steps = 1; simulation.completedSteps < simulation.totalSteps;) {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    do {
      const [started, before] = [performance.now(), simulation.completedSteps];
      simulation.advance(steps, save);
      if (performance.now() - started < SLICE_MILLISECONDS / 4 && simulation.completedSteps - before >= steps)
        steps *= 2;
    } while (simulation.completedSteps < simulation.totalSteps && performance.now() < deadline);
    onProgress?.(simulation.completedSteps);
    await setImmediate();
    signal?.throwIfAborted();
  }
}

/** Runs a case file, and leaves its summary, tables, fields and report in a folder. A refused case writes nothing. */
export async function runCase(path: string, options: RunOptions): Promise<Summary> {
  const { out, overwrite = false } = options;
  const folder = new RunFolder(out);
  folder.expectFree(overwrite);
  const simulation = await loadCase(path, options);
  folder.expectFree(overwrite, simulation.measures);
  folder.clear();
  options.onStart?.(simulation);

  let writer: VtuWriter | undefined;
  const encode = ({ fields, time }: Frame): Uint8Array =>
    (writer ??= new VtuWriter(simulation.nodes)).write(fields, time);
  const frames: { time: number; file: string }[] = [];
  try {
    const save = (frame: Frame): void => {
      folder.write(frameName(frame.step), encode(frame));
      frames.push({ time: frame.time, file: frameName(frame.step) });
    };
    await stepToEnd(simulation, save, options);
  } finally {
    // The frames of a run that stops early are what shows why.
    if (frames.length > 0) folder.write(SERIES, writePvd(frames));
  }

  const summary = simulation.summary();
  folder.write(SUMMARY, `${formatJson(summary)}\n`);
  for (const [measure, csv] of resultTables(summary)) folder.write(tableName(measure), csv);
  const final = simulation.frame();
  folder.write(FINAL, encode(final));
  // The plotting library is slow to load, and a refused case should not wait for it.
  const { renderReport } = await import("../report/report.js");
  const picture = { mesh: simulation.nodes.mesh, density: final.fields.density };
  folder.write(REPORT, renderReport(summary, { title: basename(resolve(out)), picture }));
  return summary;
}
