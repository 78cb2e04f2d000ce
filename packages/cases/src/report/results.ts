import { MODELS } from "../models.js";
import type { Summary } from "../simulation.js";
import { presentSweep, seriesIn } from "../sweep/presentation.js";
import type { Cell, Presentation, Series, Table } from "./presentation.js";

function flatten(value: unknown, path: string): [string, Cell][] {
  if (typeof value !== "object" || value === null)
    return [[path || "value", typeof value === "number" || value === null ? value : String(value)]];
  return Object.entries(value).flatMap(([key, item]) => flatten(item, path ? `${path}.${key}` : key));
}

/** A plugin's result, as a list of its values. */
function plainly(measure: string, result: unknown): Presentation {
  const rows = flatten(result, "");
  const highlights = rows.length <= 12 ? rows.map(([path, cell]) => [path, String(cell)] as const) : [];
  return {
    title: measure,
    explanation: "",
    figures: [],
    highlights,
    table: { columns: ["quantity", "value"], rows },
  };
}

function seriesOf(run: Summary): Series[] {
  return [...presentResults(run)].flatMap(
    ([measure, { series }]) => series ?? seriesIn(run.results[measure], measure),
  );
}

export function presentResults(summary: Summary): Map<string, Presentation> {
  if (summary.case.sweep && summary.results.sweep)
    return new Map([["sweep", presentSweep(summary, seriesOf)]]);
  return new Map(
    Object.entries(summary.results).map(([measure, result]) => [
      measure,
      MODELS[summary.case.model].present(measure, summary) ?? plainly(measure, result),
    ]),
  );
}

function csvCell(cell: Cell): string {
  if (typeof cell !== "string") return cell === null || Number.isNaN(cell) ? "" : String(cell);
  // A spreadsheet runs text that starts like a formula, unless an apostrophe comes first.
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function toCsv({ columns, rows }: Table): string {
  return [columns, ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

/** Each measure's result as the text of a CSV file, by the measure's name. */
export function resultTables(summary: Summary): Map<string, string> {
  return new Map([...presentResults(summary)].map(([measure, { table }]) => [measure, toCsv(table)]));
}
