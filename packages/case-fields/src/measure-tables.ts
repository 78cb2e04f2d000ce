import type { Cell, Estimate, Summary } from "@fluctfem/core";
import type { RawAndDecorrelated } from "@fluctfem/diagnostics";
import type { FieldSettings } from "./keys.js";

export const FIELDS = ["raw", "decorrelated"] as const;
export const ESTIMATE_COLUMNS = ["raw", "rawError", "decorrelated", "decorrelatedError"];
// More curves than this cannot be told apart; the table has them all.
export const MOST_CURVES = 6;

export function cellsOf<Shape>(
  result: RawAndDecorrelated<Estimate<Shape>>,
  pick: (shape: Shape) => number,
): Cell[] {
  return FIELDS.flatMap((which) => [pick(result[which].value), pick(result[which].error)]);
}

/** The time that this many steps take in a summary's run, without the last digit's rounding. */
export function timeOf(steps: number, summary: Summary): number {
  return Number((steps * ((summary.case as Partial<FieldSettings>).time?.step ?? 0)).toPrecision(15));
}
