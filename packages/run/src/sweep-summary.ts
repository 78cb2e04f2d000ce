import type { Sweep } from "@fluctfem/case-file";
import type { Summary, SweepResult } from "@fluctfem/core";
import { describePoint } from "@fluctfem/core/internal";

export function pointFolder(index: number): string {
  return `point-${String(index + 1).padStart(4, "0")}`;
}

/** The summary of a whole sweep. Its case, mesh and backends are the first run's, less any parameters that vary. */
export function summariseSweep(
  { values, plots, points, parameters }: Sweep,
  runs: readonly Summary[],
): Summary {
  const total = (part: (run: Summary) => number | undefined): number =>
    runs.reduce((sum, run) => sum + (part(run) ?? 0), 0);
  const runSeconds = total(({ timing }) => timing.runSeconds);
  const sweep = runs.map(({ mesh, results, presentations }, k): SweepResult => ({
    values: points[k].values,
    folder: pointFolder(k),
    mesh,
    results,
    series:
      presentations &&
      Object.fromEntries(Object.entries(presentations).map(([name, shown]) => [name, shown?.series ?? null])),
  }));
  const inAll = (warning: string): boolean => runs.every(({ warnings }) => warnings.includes(warning));
  return {
    ...runs[0],
    case: { ...runs[0].case, sweep: values, plots, ...(runs[0].case.parameters ? { parameters } : {}) },
    results: { sweep },
    table: undefined,
    paths: undefined,
    presentations: undefined,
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
