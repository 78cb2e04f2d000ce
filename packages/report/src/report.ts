import { formatCount, formatNumber, type Summary, type Table } from "@fluctfem/core";
import { stringify } from "yaml";
import { fieldPictures } from "./field-pictures.js";
import { gridFigure } from "./grid.js";
import { Html, markup } from "./html.js";
import { pathCharts } from "./path-charts.js";
import { chartFigure, heatmapFigure } from "./plots.js";
import { presentResults, type Presenter, type Shown } from "./results.js";
import type { Section } from "./section.js";
import { FIGURE_STYLE, PAGE_STYLE } from "./style.js";
import { chartWithUnits, labelled, unitsOf } from "./units.js";

const MOST_ROWS = 100;

function facts(rows: Shown["highlights"]): Html | false {
  return (
    rows.length > 0 &&
    markup`<table>${rows.map(([label, value]) => markup`<tr><th scope="row">${label}</th><td>${value}</td></tr>`)}</table>`
  );
}

function numbers({ columns, rows }: Table): Html {
  const body = rows
    .slice(0, MOST_ROWS)
    .map(
      (row) =>
        markup`<tr>${row.map((cell) => markup`<td>${typeof cell === "string" ? cell : formatNumber(cell, 6)}</td>`)}</tr>`,
    );
  const rest =
    rows.length > MOST_ROWS && markup`<p>The CSV file has all ${formatCount(rows.length)} rows.</p>`;
  return markup`<details><summary>The numbers</summary><table><tr>${columns.map((name) => markup`<th scope="col">${name}</th>`)}</tr>${body}</table>${rest}</details>`;
}

export function resultSection(
  { title, explanation, figures, highlights, table }: Shown,
  withNumbers = true,
): Html {
  const drawn = figures.map((figure) =>
    figure.kind === "chart"
      ? chartFigure(figure)
      : figure.kind === "grid"
        ? gridFigure(figure)
        : heatmapFigure(figure),
  );
  return markup`<section><h2>${title}</h2><p>${explanation}</p><div class="figures">${drawn}</div>${facts(highlights)}${withNumbers && numbers(table)}</section>\n`;
}

function tableFact({
  nodes,
  reused,
  error,
  checks,
  tolerance,
}: NonNullable<Summary["table"]>): [string, string] {
  const made = `${formatCount(nodes)} nodes, ${reused ? "reused" : "built in this run"}`;
  const tested = `${formatNumber(100 * error, 2)}% at ${formatCount(checks)} other configurations`;
  return [
    "mobility table",
    `${made}; off by at most ${tested} (tolerance ${formatNumber(100 * tolerance)}%)`,
  ];
}

function runFacts({ counts, timing, backends, table }: Summary): [string, string][] {
  const seconds = (value: number): string => `${formatNumber(value, 3)} s`;
  const speed: [string, string] = [
    "speed",
    `${formatCount(Number(timing.stepsPerSecond.toPrecision(3)))} steps a second`,
  ];
  return [
    [
      "time",
      `${seconds(timing.meshSeconds)} for the mesh, ${seconds(timing.setupSeconds)} to set up, ${seconds(timing.runSeconds)} to run`,
    ],
    ...(timing.stepsPerSecond > 0 ? [speed] : []),
    ...(table ? [tableFact(table)] : []),
    ...Object.entries(backends),
    ...Object.entries(counts).map(([name, count]): [string, string] => [name, formatCount(count)]),
  ];
}

export interface ReportOptions {
  readonly title?: string;
  /** The mesh, and the final fields at its vertices. */
  readonly picture?: Section;
  readonly present?: Presenter;
}

/** One page that needs nothing else: no scripts, and no other files. */
export function renderReport(
  summary: Summary,
  { title = "fluctfem run", picture, present }: ReportOptions = {},
): string {
  const { mesh, warnings } = summary;
  const units = unitsOf(summary);
  const named = Object.entries(units).flatMap(([base, label]) => (label ? `${base} in ${label}` : []));
  const meshFacts: [string, string][] = [
    [
      labelled(["length", "area", "volume"][mesh.dimension - 1], { length: mesh.dimension }, units),
      formatNumber(mesh.volume, 7),
    ],
    [
      "boundaries",
      Object.entries(mesh.boundaries)
        .map(([name, size]) => (mesh.dimension > 1 ? `${name} (${formatNumber(size)})` : name))
        .join(", ") || "none",
    ],
  ];
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Html(FIGURE_STYLE + PAGE_STYLE)}</style></head>
<body><h1>${title}</h1>
<p>The ${summary.case.model} model in ${mesh.dimension}D, with ${formatCount(mesh.cells)} cells${mesh.unknowns > 0 && ` and ${formatCount(mesh.unknowns)} unknowns`}.${named.length > 0 && ` Units: ${named.join(", ")}.`}</p>
${warnings.length > 0 && markup`<ul class="warnings" aria-label="Warnings">${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul>`}
${[...presentResults(summary, present).values()].map((result) => resultSection(result))}
${summary.paths?.[0] && markup`<section><h2>Paths</h2><p>A thinned sample of the measured steps. The folder trajectories has every replica.</p><div class="figures">${pathCharts(summary.paths).map((chart) => chartFigure(chartWithUnits(chart, units)))}</div></section>`}
<section><h2>Mesh and field</h2><div class="figures">${picture && fieldPictures(picture, summary)}</div>${facts(meshFacts)}</section>
<section><h2>The run</h2>${facts(runFacts(summary))}
<details><summary>The case, with every default</summary><pre>${caseText(summary)}</pre></details></section>
</body></html>
`.markup;
}

function caseText(summary: Summary): string {
  return Object.entries(summary.case)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key}: ${stringify(value, { collectionStyle: "flow", flowCollectionPadding: false, aliasDuplicateObjects: false, lineWidth: 0 })}`,
    )
    .join("");
}
