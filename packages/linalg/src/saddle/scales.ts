import { InputError } from "@fluctfem/core";
import { invertOrder } from "../ordering/graph.js";
import { entryIndex, sparseFromRows, type SparseMatrix, type SparsePattern } from "../sparse-matrix.js";
import type { BlockSparseMatrix, SaddlePointSystem } from "./system.js";

/** Where each row of A has its diagonal block. */
export function diagonalBlocks({ viscous }: SaddlePointSystem): Int32Array {
  return new Int32Array(viscous.rows).map((_, node) => entryIndex(viscous, node, node));
}

function velocityScales(
  { values, blockRows: d }: BlockSparseMatrix,
  blocks: Int32Array,
  scales: Float64Array,
): void {
  for (let node = 0; node < blocks.length; node++)
    for (let a = 0; a < d; a++)
      scales[d * node + a] = blocks[node] < 0 ? NaN : values[blocks[node] * d * d + a * (d + 1)];
}

function pressureScales({ divergence, stabilisation }: SaddlePointSystem, scales: Float64Array): void {
  const { rows, columns, rowStart, columnIndex, values, blockColumns: d } = divergence;
  for (let p = 0; p < rows; p++) {
    let sum = stabilisation ? (stabilisation.values[entryIndex(stabilisation, p, p)] ?? 0) : 0;
    for (let k = rowStart[p], end = rowStart[p + 1]; k < end; k++) {
      const at = d * columnIndex[k];
      const x = values[d * k];
      const y = values[d * k + 1];
      const z = d > 2 ? values[d * k + 2] : 0;
      sum += (x * x) / scales[at] + (y * y) / scales[at + 1] + (d > 2 ? (z * z) / scales[at + 2] : 0);
    }
    scales[d * columns + p] = sum;
  }
}

/**
 * The natural size of each unknown's pivot, against which everything is judged so that units do not matter: the
 * diagonal of A, and then that of B diag(A)⁻¹ Bᵀ + C. `blocks` is what `diagonalBlocks` gave.
 */
export function measureScales(system: SaddlePointSystem, blocks: Int32Array, scales: Float64Array): void {
  const { rows, blockRows: d } = system.viscous;
  velocityScales(system.viscous, blocks, scales);
  pressureScales(system, scales);
  let i = 0;
  while (i < scales.length && scales[i] > 0 && scales[i] < Infinity) i++;
  if (i === scales.length) return;
  if (i >= d * rows)
    throw new InputError(`the row of pressure ${i - d * rows} is zero or not finite`, {
      place: "divergence",
    });
  const node = Math.floor(i / d);
  throw new InputError(
    `expected a positive diagonal, but node ${node} has ${blocks[node] < 0 ? "none" : scales[i]}`,
    {
      place: "viscous",
    },
  );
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
