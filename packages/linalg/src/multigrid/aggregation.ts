import { diagonal, sparseFromRows, type SparseMatrix } from "../sparse-matrix.js";

// A coupling is strong if it is negative, and at least this share of the strongest in its row.
const STRONG = 0.25;
// A row whose negative couplings sum to less than this share of its diagonal needs only the smoother.
const DOMINATED = 0.2;
// 4/(3ρ), where ρ ≤ 2 is the spectral radius of D⁻¹A once the weak couplings are moved to the diagonal.
const DAMPING = 2 / 3;

/** Marks the entries along which smooth error varies slowly. */
function strongEntries(matrix: SparseMatrix): Uint8Array {
  const { rows, rowStart, columnIndex, values } = matrix;
  const own = diagonal(matrix);
  const scale = own.map((entry) => 1 / Math.sqrt(entry));
  const strong = new Uint8Array(values.length);
  for (let i = 0; i < rows; i++) {
    let [strongest, sum] = [0, 0];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      strongest = Math.max(strongest, -values[k] * scale[columnIndex[k]]);
      sum += Math.max(0, -values[k]);
    }
    if (sum <= DOMINATED * own[i]) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++)
      strong[k] = +(-values[k] * scale[columnIndex[k]] >= STRONG * strongest);
  }
  return strong;
}

/** Each row's aggregate, or −1. A row whose strong neighbours are all free founds one; the others join one. */
function aggregate(
  { rows, rowStart, columnIndex, values }: SparseMatrix,
  strong: Uint8Array,
): { count: number; of: Int32Array } {
  const founded = new Int32Array(rows).fill(-1);
  let count = 0;
  for (let i = 0; i < rows; i++) {
    let [free, coupled] = [founded[i] < 0, false];
    for (let k = rowStart[i]; free && k < rowStart[i + 1]; k++) {
      if (!strong[k]) continue;
      coupled = true;
      free = founded[columnIndex[k]] < 0;
    }
    if (!free || !coupled) continue;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) if (strong[k]) founded[columnIndex[k]] = count;
    founded[i] = count++;
  }
  const of = founded.map((own, i) => {
    for (let k = rowStart[i], lowest = 0; founded[i] < 0 && k < rowStart[i + 1]; k++) {
      if (!strong[k] || founded[columnIndex[k]] < 0 || values[k] >= lowest) continue;
      lowest = values[k];
      own = founded[columnIndex[k]];
    }
    return own;
  });
  return { count, of };
}

/** Interpolation from aggregates: a constant on each, smoothed by one Jacobi step along the strong couplings. */
export function smoothedAggregation(matrix: SparseMatrix): SparseMatrix {
  const { rows, rowStart, columnIndex, values } = matrix;
  const strong = strongEntries(matrix);
  const { count, of } = aggregate(matrix, strong);
  return sparseFromRows(rows, count, (i, add) => {
    let [pull, sum] = [0, 0];
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      sum += values[k];
      if (strong[k]) pull -= values[k];
    }
    if (of[i] >= 0) add(of[i], 1 - DAMPING);
    const factor = -DAMPING / (pull + Math.max(sum, 0));
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (strong[k] && of[columnIndex[k]] >= 0) add(of[columnIndex[k]], factor * values[k]);
    }
  });
}
