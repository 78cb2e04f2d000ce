import type { Presentation } from "@fluctfem/core";

const STYLES = ["points", "line", "dashed", "path"];

/** Whether a result's numbers are finite. Its errors need not be, since a short run cannot estimate them. */
export function allFinite(value: unknown): boolean {
  if (typeof value !== "object" || !value) return typeof value !== "number" || Number.isFinite(value);
  return Object.entries(value).every(([key, item]) => key === "error" || allFinite(item));
}

/** The same presentation, unless the report could not draw it. */
export function drawable(shown: Presentation): Presentation {
  if (typeof shown?.title !== "string") throw new Error("present has to return an object with a title");
  for (const figure of shown.figures ?? []) {
    if (!["chart", "heatmap", "grid"].includes(figure.kind)) throw new Error("a figure has no known kind");
    for (const { label, style, x, y, error = y } of figure.kind === "chart" ? figure.curves : []) {
      if (!STYLES.includes(style)) throw new Error(`"${label}" needs a style: ${STYLES.join(", ")}`);
      if (![x, y, error].every((list) => Array.isArray(list) && list.length === y.length))
        throw new Error(`x, y and error of "${label}" have to be plain lists of one length`);
    }
  }
  if (shown.table?.rows.some((row) => row.length !== shown.table?.columns.length))
    throw new Error("a row of the table does not match its columns");
  return shown;
}
