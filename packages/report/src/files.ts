import type { Summary } from "@fluctfem/core";
import { formatJson } from "@fluctfem/core/internal";
import { renderReport } from "./report.js";
import { resultTables, type Presenter } from "./results.js";
import { atVertices, type NodalFrame } from "./section.js";

/** The report, the summary and the tables, as a run's folder has them. `final` is the first replica's last frame. */
export function resultFiles(
  summary: Summary,
  title: string,
  final?: NodalFrame,
  present?: Presenter,
): Map<string, string> {
  return new Map([
    ["report.html", renderReport(summary, { title, picture: final && atVertices(final), present })],
    ["summary.json", `${formatJson(summary)}\n`],
    ...[...resultTables(summary, present)].map(([measure, csv]) => [`${measure}.csv`, csv] as const),
  ]);
}
