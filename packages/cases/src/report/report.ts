import type { Mesh } from "@fluctfem/mesh";
import type { PointFields } from "@fluctfem/mesh-io";
import { stringify } from "yaml";
import { pathCharts } from "../flow/path-presentation.js";
import { formatCount, formatNumber } from "../format.js";
import type { Summary } from "../simulation.js";
import { fieldPictures } from "./field-pictures.js";
import { gridFigure } from "./grid.js";
import { Html, markup } from "./html.js";
import { chartFigure, heatmapFigure } from "./plots.js";
import type { Presentation, Table } from "./presentation.js";
import { presentResults } from "./results.js";

const STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2228; background: #fff; max-width: 1320px; margin: 0 auto; padding: 8px 20px 40px; }
h1 { margin-bottom: 0; } h2 { border-top: 1px solid #d8dde2; padding-top: 18px; margin: 28px 0 6px; } h3 { font-size: 15px; margin: 8px 0 0; }
h1, h3, th, td, li { overflow-wrap: anywhere; } p { max-width: 80ch; margin: 6px 0; }
.figures { display: flex; flex-wrap: wrap; gap: 8px 24px; } figure { margin: 0; width: 640px; max-width: 100%; }
figure img { display: block; max-width: 100%; max-height: 440px; margin: 12px auto; } figcaption { font-size: 13px; color: #48525c; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; list-style: none; padding: 0; margin: 4px 0; color: #1c2228; }
.legend i, .bar i { display: inline-block; vertical-align: middle; margin-right: 6px; } .bar i { width: 180px; height: 12px; margin: 0 4px; }
i.points { width: 8px; height: 8px; border-radius: 50%; background: currentColor; } i.patch { width: 12px; height: 12px; background: currentColor; }
i.line, i.path { width: 22px; border-top: 2px solid; } i.dashed { width: 22px; border-top: 2px dashed; }
table { border-collapse: collapse; margin: 8px 0; font-variant-numeric: tabular-nums; } th, td { text-align: left; vertical-align: top; padding: 2px 18px 2px 0; }
th { font-weight: 600; } td { min-width: 7ch; } details { overflow-x: auto; } details th, details td { white-space: nowrap; } summary { cursor: pointer; color: #0060a0; }
figure.grid { width: auto; overflow-x: auto; } .grid th, .grid td { text-align: right; white-space: nowrap; padding: 3px 9px; font-size: 14px; min-width: 0; }
.warnings { background: #fff6e0; border-left: 4px solid #e69f00; padding: 8px 16px 8px 32px; } pre { background: #f4f6f8; padding: 12px; overflow: auto; max-height: 640px; }
@media (max-width: 520px) { body { padding: 8px 10px 40px; } figure svg { font-size: 16px !important; overflow: visible; } }
`;
const MOST_ROWS = 100;

function facts(rows: readonly (readonly [string, string])[]): Html | false {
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

function resultSection({ title, explanation, figures, highlights, table }: Presentation): Html {
  const drawn = figures.map((figure) =>
    figure.kind === "chart"
      ? chartFigure(figure)
      : figure.kind === "grid"
        ? gridFigure(figure)
        : heatmapFigure(figure),
  );
  return markup`<section><h2>${title}</h2><p>${explanation}</p><div class="figures">${drawn}</div>${facts(highlights)}${numbers(table)}</section>\n`;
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
  readonly picture?: { readonly mesh: Mesh; readonly fields: PointFields };
}

/** One page that needs nothing else: no scripts, and no other files. */
export function renderReport(
  summary: Summary,
  { title = "fluctfem run", picture }: ReportOptions = {},
): string {
  const { mesh, warnings } = summary;
  const meshFacts: [string, string][] = [
    [["length", "area", "volume"][mesh.dimension - 1], formatNumber(mesh.volume, 7)],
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
<title>${title}</title><style>${new Html(STYLE)}</style></head>
<body><h1>${title}</h1>
<p>The ${summary.case.model} model in ${mesh.dimension}D, with ${formatCount(mesh.cells)} cells and ${formatCount(mesh.unknowns)} unknowns.</p>
${warnings.length > 0 && markup`<ul class="warnings" aria-label="Warnings">${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul>`}
${[...presentResults(summary).values()].map(resultSection)}
${summary.paths && markup`<section><h2>Paths</h2><p>A thinned sample of the measured steps. The folder trajectories has every replica.</p><div class="figures">${pathCharts(summary.paths).map(chartFigure)}</div></section>`}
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
