import type { MeshSummary } from "../domain.js";
import type { Summary } from "../simulation.js";
import { describePoint, type Sweep } from "./points.js";

/** One entry of `results.sweep`. */
export interface SweepResult {
  readonly values: Readonly<Record<string, unknown>>;
  /** Where this run's own summary and report are. */
  readonly folder: string;
  readonly mesh: MeshSummary;
  readonly results: Summary["results"];
}

export function pointFolder(index: number): string {
  return `point-${String(index + 1).padStart(4, "0")}`;
}

/** The summary of a whole sweep. Its case, mesh and backends are the first run's; its counts and times are totals. */
export function summariseSweep({ values, plots, points }: Sweep, runs: readonly Summary[]): Summary {
  const total = (part: (run: Summary) => number | undefined): number =>
    runs.reduce((sum, run) => sum + (part(run) ?? 0), 0);
  const runSeconds = total(({ timing }) => timing.runSeconds);
  const sweep = runs.map(({ mesh, results }, k): SweepResult => ({
    values: points[k].values,
    folder: pointFolder(k),
    mesh,
    results,
  }));
  const inAll = (warning: string): boolean => runs.every(({ warnings }) => warnings.includes(warning));
  return {
    ...runs[0],
    case: { ...runs[0].case, sweep: values, plots },
    results: { sweep },
    table: undefined,
    paths: undefined,
    counts: Object.fromEntries(
      runs
        .flatMap(({ counts }) => Object.keys(counts))
        .map((name) => [name, total(({ counts }) => counts[name])]),
    ),
    timing: {
      meshSeconds: total(({ timing }) => timing.meshSeconds),
      setupSeconds: total(({ timing }) => timing.setupSeconds),
      runSeconds,
      stepsPerSecond:
        runSeconds && total(({ timing }) => timing.stepsPerSecond * timing.runSeconds) / runSeconds,
    },
    warnings: [
      ...runs[0].warnings.filter(inAll),
      ...runs.flatMap(({ warnings }, k) =>
        warnings
          .filter((warning) => !inAll(warning))
          .map((warning) => `With ${describePoint(points[k].values)}: ${warning}`),
      ),
    ],
  };
}
