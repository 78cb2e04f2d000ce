import { InputError } from "@fluctfem/core";
import { SimplexTable } from "./simplex-table.js";
import { LOCAL_EDGES, edgesPerCell, formatPoint, type Simplices } from "./types.js";

/** The cells around vertex v are cells[start[v]] up to cells[start[v + 1]]. */
export interface VertexCells {
  readonly start: Int32Array;
  readonly cells: Int32Array;
}

export function vertexCells({ cells, vertexCount, dimension }: Simplices): VertexCells {
  const start = new Int32Array(vertexCount + 1);
  for (let k = 0; k < cells.length; k++) start[cells[k] + 1]++;
  for (let v = 0; v < vertexCount; v++) start[v + 1] += start[v];
  const next = start.slice();
  const around = new Int32Array(cells.length);
  for (let k = 0; k < cells.length; k++) around[next[cells[k]]++] = k / (dimension + 1);
  return { start, cells: around };
}

/** The vertices of these sides, `dimension` for each. Side cell × (dimension + 1) + i is opposite local vertex i. */
export function sideVertices({ cells, dimension }: Simplices, sides: ArrayLike<number>): Int32Array {
  const vertices = new Int32Array(sides.length * dimension);
  for (let s = 0, to = 0; s < sides.length; s++) {
    const first = sides[s] - (sides[s] % (dimension + 1));
    for (let k = first; k <= first + dimension; k++) if (k !== sides[s]) vertices[to++] = cells[k];
  }
  return vertices;
}

/** For each facet, given by its vertices, a side that it is; or −1. */
export function findSides(
  { cells, dimension }: Simplices,
  around: VertexCells,
  facets: Int32Array,
): Int32Array {
  return new Int32Array(facets.length / dimension).map((_, f) => {
    const facet = facets.subarray(f * dimension, (f + 1) * dimension);
    for (let k = around.start[facet[0]]; k < around.start[facet[0] + 1]; k++) {
      const first = around.cells[k] * (dimension + 1);
      let [others, side] = [0, -1];
      for (let i = first; i <= first + dimension; i++) {
        if (!facet.includes(cells[i])) [others, side] = [others + 1, i];
      }
      if (others === 1) return side;
    }
    return -1;
  });
}

/** Whether a side's vertices, in ascending order, turn one way or the other as seen from its cell. */
function sideSign(cells: Int32Array, first: number, corners: number, side: number): number {
  let swaps = side - first;
  for (let i = first; i < first + corners; i++) {
    for (let j = first; j < i; j++) if (i !== side && j !== side && cells[j] > cells[i]) swaps++;
  }
  return swaps % 2;
}

/**
 * The sides that no other cell shares. Each is met at its smallest vertex, so no table of all facets is
 * needed. Two cells on the same side of one facet overlap, and are refused.
 */
export function exteriorSides(
  mesh: Simplices,
  around: VertexCells,
  nameCell: (cell: number) => string,
): Int32Array {
  const { cells, dimension, vertexCount } = mesh;
  const corners = dimension + 1;
  const exterior: number[] = [];
  const [keys, sides, partners]: number[][] = [[], [], []];
  for (let v = 0; v < vertexCount; v++) {
    let count = 0;
    for (let k = around.start[v]; k < around.start[v + 1]; k++) {
      const first = around.cells[k] * corners;
      let [lower, lowerAt] = [0, 0];
      for (let i = first; i < first + corners; i++) if (cells[i] < v) [lower, lowerAt] = [lower + 1, i];
      for (let side = first; lower < 2 && side < first + corners; side++) {
        if (cells[side] === v || (lower === 1 && side !== lowerAt)) continue;
        let [sum, largest] = [0, 0];
        for (let i = first; i < first + corners; i++) {
          if (i === side) continue;
          sum += cells[i];
          largest = Math.max(largest, cells[i]);
        }
        const key = sum * vertexCount + largest;
        let match = 0;
        while (match < count && keys[match] !== key) match++;
        if (match === count) {
          keys[count] = key;
          sides[count] = side;
          partners[count++] = 0;
          continue;
        }
        const other = sides[match] - (sides[match] % corners);
        if (
          partners[match]++ > 0 ||
          sideSign(cells, first, corners, side) === sideSign(cells, other, corners, sides[match])
        ) {
          throw new InputError(
            `${nameCell(first / corners)} overlaps ${nameCell(other / corners)}, near ${formatPoint(mesh.vertex(v))}`,
            {
              remedy: "Mesh the domain again: this mesh folds over itself.",
            },
          );
        }
      }
    }
    for (let k = 0; k < count; k++) if (partners[k] === 0) exterior.push(sides[k]);
  }
  return Int32Array.from(exterior).sort();
}

export interface MeshEdges {
  readonly table: SimplexTable;
  /** For each cell, the numbers of its edges in the order (0,1), (0,2), (1,2), (0,3), (1,3), (2,3). */
  readonly ofCells: Int32Array;
  /** Where the middle of each edge is, curved or not. */
  readonly midpoints: Float64Array;
}

/** Numbers the edges of a mesh. */
export function meshEdges({ cells, cellCount, dimension, vertices, curvedEdges }: Simplices): MeshEdges {
  const table = new SimplexTable(2);
  const perCell = edgesPerCell(dimension);
  const ofCells = new Int32Array(cellCount * perCell);
  const pair = [0, 0];
  for (let cell = 0; cell < cellCount; cell++) {
    for (let e = 0; e < perCell; e++) {
      pair[0] = cells[cell * (dimension + 1) + LOCAL_EDGES[e][0]];
      pair[1] = cells[cell * (dimension + 1) + LOCAL_EDGES[e][1]];
      ofCells[cell * perCell + e] = table.add(pair);
    }
  }
  const ends = table.vertices;
  const midpoints = new Float64Array(table.count * dimension).map((_, k) => {
    const [edge, axis] = [Math.floor(k / dimension), k % dimension];
    return (
      (vertices[ends[2 * edge] * dimension + axis] + vertices[ends[2 * edge + 1] * dimension + axis]) / 2
    );
  });
  for (let k = 0; 2 * k < curvedEdges.ends.length; k++) {
    const edge = table.find(curvedEdges.ends, 2 * k);
    if (edge >= 0)
      midpoints.set(curvedEdges.midpoints.subarray(k * dimension, (k + 1) * dimension), edge * dimension);
  }
  return { table, ofCells, midpoints };
}
