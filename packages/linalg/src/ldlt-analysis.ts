import { InputError, expectLength } from "@fluctfem/core";
import { cheapElimination } from "./ordering/choose-order.js";
import { eliminate, type Elimination } from "./ordering/elimination-tree.js";
import { invertOrder } from "./ordering/graph.js";
import { nestedDissectionOrder } from "./ordering/nested-dissection.js";
import { expectSquare, type SparsePattern } from "./sparse-matrix.js";
import { findSupernodes, type Supernodes } from "./supernodes.js";

/** The structure of a factor. It serves every matrix of the analysed pattern. */
export interface LdltAnalysis {
  readonly pattern: SparsePattern;
  /** order[k] is the row eliminated k-th. */
  readonly order: Int32Array;
  /** The numbers that the factor stores. */
  readonly entries: number;
  /** The multiplications and additions of one factorisation. */
  readonly operations: number;
}

// Kept beside the analysis, so that the layout is no part of the public type.
const layouts = new WeakMap<LdltAnalysis, Supernodes>();

export function supernodesOf(analysis: LdltAnalysis): Supernodes {
  const layout = layouts.get(analysis);
  if (!layout) throw new InputError("this analysis did not come from analyseLdlt", { place: "analysis" });
  return layout;
}

function analysisOf(elimination: Elimination): LdltAnalysis {
  const layout = findSupernodes(elimination);
  const { rows, rowStart, columnIndex } = elimination.pattern;
  const analysis = {
    pattern: { rows, columns: rows, rowStart, columnIndex },
    order: layout.order,
    entries: layout.entries,
    operations: elimination.operations,
  };
  layouts.set(analysis, layout);
  return analysis;
}

/** The analysis, unless the factor would have more than about `maxEntries` entries. */
export function analyseWithin(pattern: SparsePattern, maxEntries: number): LdltAnalysis | undefined {
  const elimination = cheapElimination(pattern, maxEntries);
  return elimination && analysisOf(elimination);
}

/**
 * Analyses a symmetric pattern. By default the order is minimum degree, or nested dissection where the factor is
 * costly and that is cheaper. `order` can ask for dissection, or list the rows.
 */
export function analyseLdlt(
  pattern: SparsePattern,
  { order }: { readonly order?: Int32Array | "dissection" } = {},
): LdltAnalysis {
  expectSquare(pattern);
  if (!order) return analyseWithin(pattern, Infinity) as LdltAnalysis;
  if (order === "dissection") return analysisOf(eliminate(pattern, nestedDissectionOrder(pattern)));
  expectLength(order, pattern.rows, "order");
  const missing = invertOrder(order).indexOf(-1);
  if (missing >= 0)
    throw new InputError(`row ${missing} is missing`, { place: "order", remedy: "List each row once." });
  return analysisOf(eliminate(pattern, order));
}
