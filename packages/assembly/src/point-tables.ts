import type { FiniteElement, QuadratureRule } from "@fluctfem/core";
import { tabulate } from "@fluctfem/elements";
import { dot } from "./forms.js";

/** A row for each point, scaled by the root of its weight: a velocity's reference gradients, and pressures. */
export interface PointTables {
  readonly points: number;
  readonly slopes: Float64Array;
  readonly pressures: Float64Array;
}

export function pointTables(
  { points, weights }: QuadratureRule,
  velocity: FiniteElement,
  pressure?: FiniteElement,
): PointTables {
  const weighted = (table: Float64Array): Float64Array =>
    table.map((value, k) => value * Math.sqrt(weights[Math.floor((k * weights.length) / table.length)]));
  return {
    points: weights.length,
    slopes: weighted(tabulate(velocity, points).gradients),
    pressures: weighted(pressure ? tabulate(pressure, points).values : new Float64Array(0)),
  };
}

function columnsOf(table: Float64Array, rows: number): Float64Array[] {
  const width = table.length / rows;
  return Array.from({ length: width }, (_, j) => new Float64Array(rows).map((_, q) => table[q * width + j]));
}

/**
 * The same sums from fewer rows. Where a cell's Jacobian is constant, any orthonormal mixture of the points gives
 * the same products, and the gradients span few: 4 for MINI in 3D, whose rule has 64 points.
 */
export function compressTables(tables: PointTables): PointTables {
  const basis: Float64Array[] = [];
  for (const column of columnsOf(tables.slopes, tables.points)) {
    const length = Math.sqrt(dot(column, column));
    // Twice, so that the basis is orthogonal to rounding.
    for (const unit of [...basis, ...basis]) {
      const share = dot(unit, column);
      unit.forEach((value, q) => (column[q] -= share * value));
    }
    const left = Math.sqrt(dot(column, column));
    if (left > 1e-10 * Math.max(length, 1)) basis.push(column.map((value) => value / left));
  }
  if (basis.length === tables.points) return tables;
  const mixed = (table: Float64Array): Float64Array => {
    const columns = columnsOf(table, tables.points);
    return Float64Array.from(basis.flatMap((unit) => columns.map((column) => dot(unit, column))));
  };
  return { points: basis.length, slopes: mixed(tables.slopes), pressures: mixed(tables.pressures) };
}
