import { InputError } from "@fluctfem/core";
import { invertOrder } from "../ordering/graph.js";
import { entryIndex, sparseFromRows, type SparseMatrix, type SparsePattern } from "../sparse-matrix.js";
import type { BlockSparseMatrix, SaddlePointSystem } from "./system.js";

/**
 * The natural size of each unknown's pivot, against which everything is judged so that units do not matter: the
 * diagonal of A, and then that of B diag(A)⁻¹ Bᵀ + C.
 */
export function measureScales(
  { viscous, divergence, stabilisation }: SaddlePointSystem,
  scales: Float64Array,
): void {
  const d = viscous.blockRows;
  for (let node = 0; node < viscous.rows; node++) {
    const block = entryIndex(viscous, node, node) * d * d;
    for (let a = 0; a < d; a++) {
      const entry = (scales[d * node + a] = viscous.values[block + a * (d + 1)]);
      if (!(entry > 0 && entry < Infinity))
        throw new InputError(`expected a positive diagonal, but node ${node} has ${entry ?? "none"}`, {
          place: "viscous",
        });
    }
  }
  const { rows, rowStart, columnIndex, values } = divergence;
  for (let p = 0; p < rows; p++) {
    let sum = stabilisation ? (stabilisation.values[entryIndex(stabilisation, p, p)] ?? 0) : 0;
    for (let k = rowStart[p]; k < rowStart[p + 1]; k++) {
      for (let a = 0; a < d; a++)
        sum += (values[d * k + a] * values[d * k + a]) / scales[d * columnIndex[k] + a];
    }
    if (!(sum > 0 && sum < Infinity))
      throw new InputError(`the row of pressure ${p} is zero or not finite`, { place: "divergence" });
    scales[d * viscous.rows + p] = sum;
  }
}

/** The pattern of Bᵀ, with the place in B of each of its blocks. */
export interface Gradient extends SparsePattern {
  readonly blocks: Int32Array;
}

export function gradientOf({ rows, columns, rowStart, columnIndex }: SparsePattern): Gradient {
  const start = new Int32Array(columns + 1);
  for (let k = 0; k < columnIndex.length; k++) start[columnIndex[k] + 1]++;
  for (let j = 0; j < columns; j++) start[j + 1] += start[j];
  const [next, index, blocks] = [start.slice(), columnIndex.slice(), columnIndex.slice()];
  for (let p = 0; p < rows; p++) {
    for (let k = rowStart[p]; k < rowStart[p + 1]; k++) {
      index[next[columnIndex[k]]] = p;
      blocks[next[columnIndex[k]]++] = k;
    }
  }
  return { rows: columns, columns: rows, rowStart: start, columnIndex: index, blocks };
}

/** B diag(weights) Bᵀ among the listed pressures, with one weight a node. The diagonal is always stored. */
export function weightedGram(
  divergence: BlockSparseMatrix,
  weights: Float64Array,
  pressures: Int32Array,
): SparseMatrix {
  const { rowStart, columnIndex, values, blockColumns: d } = divergence;
  const gradient = gradientOf(divergence);
  const local = invertOrder(pressures, divergence.rows);
  return sparseFromRows(pressures.length, pressures.length, (i, add) => {
    add(i, 0);
    for (let k = rowStart[pressures[i]]; k < rowStart[pressures[i] + 1]; k++) {
      const node = columnIndex[k];
      if (weights[node] === 0) continue;
      for (let m = gradient.rowStart[node]; m < gradient.rowStart[node + 1]; m++) {
        const j = local[gradient.columnIndex[m]];
        if (j < 0) continue;
        let sum = 0;
        for (let a = 0; a < d; a++) sum += values[d * k + a] * values[d * gradient.blocks[m] + a];
        add(j, weights[node] * sum);
      }
    }
  });
}
