import { FIGURE_STYLE, Html, PAGE_STYLE, markup } from "@fluctfem/report/internal";
import type { Outcome, Study } from "./study.js";

export interface Entry extends Outcome {
  readonly paper: string;
  readonly study: Study;
}

const STYLE = `.holds { color: #1a7f37 } .fails { color: #c62828 } figure.wide { width: 100%; overflow-x: auto }
figure.wide svg { max-width: none }`;

const word = (holds: boolean): string => (holds ? "holds" : "FAILS");

export function galleryPage(entries: readonly Entry[], mode: string): string {
  const verdicts = entries.flatMap((entry) => entry.verdicts);
  const section = ({ paper, study, figures, verdicts: own }: Entry): Html =>
    markup`<section id="${study.name}"><h2>${paper}, ${study.figures.includes(",") ? "figures" : "figure"} ${study.figures}: ${study.title}</h2>${own.map(
      ({ claim, found, holds }) =>
        markup`<p><b class="${holds ? "holds" : "fails"}">${word(holds)}</b> ${claim}: ${found}.</p>`,
    )}<div class="figures">${figures}</div></section>`;
  return markup`<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>fluctfem beside its papers</title><style>${new Html(FIGURE_STYLE + PAGE_STYLE + STYLE)}</style></head><body><main>
<h1>fluctfem beside its papers</h1><p>In the ${mode} mode, ${verdicts.filter(({ holds }) => holds).length} of ${verdicts.length} verdicts hold.</p>
${entries.map(section)}</main></body></html>`.markup;
}

/** As in docs/validation.md. */
export function verdictTable(entries: readonly Entry[]): string {
  const rows = entries.flatMap(({ paper, study, verdicts }) =>
    verdicts.map(({ claim, found, holds }, k) => [
      k ? "" : `${paper} ${study.figures}`,
      k ? "" : study.title,
      claim,
      found,
      word(holds),
    ]),
  );
  const head = ["figure", "study", "compared", "found", "verdict"];
  return [head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join("");
}
