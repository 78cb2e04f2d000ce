import type { Presentation } from "../report/presentation.js";
import type { SpeciesResults } from "./species-measures.js";

/** One measure's figures and rows for each species, and for each pair of them. */
export function presentSpecies(
  { bySpecies = {}, between = [] }: SpeciesResults,
  present: (result: unknown) => Presentation,
): Presentation {
  const parts = [
    ...Object.entries(bySpecies),
    ...between.map((result) => [result.species.join(" with "), result] as const),
  ].map(([label, result]) => ({ label, ...present(result) }));
  const [{ title, explanation, table }] = parts;
  return {
    title,
    explanation,
    figures: parts.flatMap(({ label, figures }) =>
      figures.map((figure) => ({ ...figure, title: `${label}: ${figure.title}` })),
    ),
    highlights: parts.flatMap(({ label, highlights }) =>
      highlights.map(([name, value]) => [`${label}: ${name}`, value] as const),
    ),
    table: {
      columns: ["species", ...table.columns],
      rows: parts.flatMap(({ label, table }) => table.rows.map((row) => [label, ...row])),
    },
  };
}
