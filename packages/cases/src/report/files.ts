import { formatJson } from "../format.js";
import type { Frame, Summary } from "../simulation.js";
import { renderReport } from "./report.js";
import { resultTables } from "./results.js";
import { atVertices } from "./section.js";

/** The report, the summary and the tables, as a run's folder has them. `final` is the first replica's last frame. */
export function resultFiles(summary: Summary, title: string, final?: Frame): Map<string, string> {
  return new Map([
    ["report.html", renderReport(summary, { title, picture: final && atVertices(final) })],
    ["summary.json", `${formatJson(summary)}\n`],
    ...[...resultTables(summary)].map(([measure, csv]) => [`${measure}.csv`, csv] as const),
  ]);
}
