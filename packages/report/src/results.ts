import type { Cell, Presentation, Series, Summary, SweepResult, Table } from "@fluctfem/core";
import { presentSweep, seriesIn } from "./sweep.js";
import { chartWithUnits, labelled, unitsOf, type Units } from "./units.js";

function flatten(value: unknown, path: string): [string, Cell][] {
  if (typeof value !== "object" || value === null)
    return [[path || "value", typeof value === "number" || value === null ? value : String(value)]];
  return Object.entries(value).flatMap(([key, item]) => flatten(item, path ? `${path}.${key}` : key));
}

/** How a built-in measure shows its result in this summary. Nothing, for a plain list. */
export type Presenter = (measure: string, summary: Summary) => Presentation | undefined;

/** A presentation with every part, and with the case's units in its labels. */
export type Shown = Required<Omit<Presentation, "series">> & Pick<Presentation, "series">;

function completed(
  measure: string,
  result: unknown,
  given: Presentation | null | undefined,
  units: Units,
): Shown {
  const { title = measure, explanation = "", figures = [], series } = given ?? {};
  const {
    columns,
    rows,
    units: own = {},
  } = given?.table ?? { columns: ["quantity", "value"], rows: flatten(result, "") };
  const listed =
    !given && rows.length <= 12 ? rows.map(([path, cell]) => [String(path), String(cell)] as const) : [];
  return {
    title,
    explanation,
    series,
    figures: figures.map((figure) => (figure.kind === "chart" ? chartWithUnits(figure, units) : figure)),
    highlights:
      given?.highlights?.map(([label, value, unit]) => [labelled(label, unit, units), value]) ?? listed,
    table: {
      columns: columns.map((name) => labelled(name, Object.hasOwn(own, name) ? own[name] : undefined, units)),
      rows,
    },
  };
}

/** The numbers that a sweep plots for one of its points. */
function seriesOf(
  whole: Summary,
  { mesh, results, series = {} }: SweepResult,
  present?: Presenter,
): Series[] {
  return Object.entries(results).flatMap(
    ([measure, result]) =>
      (Object.hasOwn(series, measure)
        ? series[measure]
        : present?.(measure, { ...whole, mesh, results })?.series) ?? seriesIn(result, measure),
  );
}

/** How each result is shown: as the summary has stored it, or else as `present` says. */
export function presentResults(summary: Summary, present?: Presenter): Map<string, Shown> {
  const { results, presentations: stored = {} } = summary;
  const presentationOf = (measure: string): Presentation | null | undefined =>
    summary.case.sweep && measure === "sweep"
      ? presentSweep(summary, (point) => seriesOf(summary, point, present))
      : Object.hasOwn(stored, measure)
        ? stored[measure]
        : present?.(measure, summary);
  return new Map(
    Object.entries(results).map(([measure, result]) => [
      measure,
      completed(measure, result, presentationOf(measure), unitsOf(summary)),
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
export function resultTables(summary: Summary, present?: Presenter): Map<string, string> {
  return new Map(
    [...presentResults(summary, present)].map(([measure, { table }]) => [measure, toCsv(table)]),
  );
}
