import { InputError } from "@fluctfem/core";
import {
  choleskyDense,
  connectedComponents,
  linearCombination,
  multiplySparse,
  sparseFromRows,
  transpose,
  type SparseMatrix,
} from "@fluctfem/linalg";

// Each group of coupled bubbles is factored as a dense matrix.
const LARGEST_GROUP = 200;

/** A = [S + EᵀE, EᵀCᵀ; C E, C Cᵀ]. So the shared unknowns have precision S, and given them Cᵀξ_bubbles + E ξ_shared is white. */
export interface BubbleSplit {
  /** S */
  readonly shared: SparseMatrix;
  /** E */
  readonly coupling: SparseMatrix;
  /** C, which is lower triangular. */
  readonly factor: SparseMatrix;
}

function part(
  { rowStart, columnIndex, values }: SparseMatrix,
  [top, bottom]: number[],
  [left, right]: number[],
): SparseMatrix {
  return sparseFromRows(bottom - top, right - left, (row, add) => {
    for (let k = rowStart[top + row]; k < rowStart[top + row + 1]; k++)
      if (columnIndex[k] >= left && columnIndex[k] < right) add(columnIndex[k] - left, values[k]);
  });
}

/** C and C⁻¹, for a matrix that falls into small groups. */
function groupFactors(own: SparseMatrix): SparseMatrix[] {
  const { count, labels } = connectedComponents(own);
  const groups = Array.from({ length: count }, (): number[] => []);
  const places = labels.map((label, i) => groups[label].push(i) - 1);
  const factors = groups.map((members) => {
    const n = members.length;
    if (n > LARGEST_GROUP) {
      throw new InputError(`${n} of them are coupled to each other, and ${LARGEST_GROUP} is the most`, {
        place: "bubbles",
        remedy: "Count only the unknowns that a single cell has, and number them last.",
      });
    }
    const values = new Float64Array(n * n);
    for (const i of members) {
      for (let k = own.rowStart[i]; k < own.rowStart[i + 1]; k++)
        values[places[i] * n + places[own.columnIndex[k]]] = own.values[k];
    }
    return choleskyDense({ rows: n, columns: n, values }, values).values;
  });
  const row = new Float64Array(LARGEST_GROUP);
  return [false, true].map((inverted) =>
    sparseFromRows(own.rows, own.rows, (i, add) => {
      const [members, factor, p] = [groups[labels[i]], factors[labels[i]], places[i]];
      const n = members.length;
      for (let j = p; j >= 0; j--) {
        // Row p of C⁻¹ solves row · C = e_p.
        let sum = +(j === p);
        for (let k = j + 1; k <= p; k++) sum -= row[k] * factor[k * n + j];
        row[j] = sum / factor[j * n + j];
        add(members[j], inverted ? row[j] : factor[p * n + j]);
      }
    }),
  );
}

/** Splits off the last `bubbles` unknowns. */
export function splitBubbles(matrix: SparseMatrix, bubbles: number): BubbleSplit {
  const [head, tail] = [[0, matrix.rows - bubbles], [matrix.rows - bubbles, matrix.rows]]; // prettier-ignore
  const [factor, inverse] = groupFactors(part(matrix, tail, tail));
  const coupling = multiplySparse(inverse, part(matrix, tail, head));
  const shared = bubbles
    ? linearCombination([1, part(matrix, head, head)], [-1, multiplySparse(transpose(coupling), coupling)])
    : matrix;
  return { shared, coupling, factor };
}
