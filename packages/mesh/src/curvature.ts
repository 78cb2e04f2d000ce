import { SimplexTable } from "./simplex-table.js";
import { LOCAL_EDGES, edgesPerCell, type CurvedEdges } from "./types.js";

interface Cells {
  readonly dimension: number;
  readonly vertices: Float64Array;
  readonly cells: Int32Array;
}

/** For each curved cell and each of its edges, how far the edge's middle lies from its chord's. */
export interface Bulges {
  /** Where a cell's numbers start in `values`, or −1. Empty for a straight mesh. */
  readonly offsets: Int32Array;
  readonly values: Float64Array;
  /** For each vector in `values`, which curved edge it belongs to, or −1. */
  readonly edges: Int32Array;
}

export const NO_BULGES: Bulges = {
  offsets: new Int32Array(0),
  values: new Float64Array(0),
  edges: new Int32Array(0),
};

function bulgeOf(
  { dimension, vertices }: Cells,
  { ends, midpoints }: CurvedEdges,
  edge: number,
  axis: number,
): number {
  const chord =
    (vertices[ends[2 * edge] * dimension + axis] + vertices[ends[2 * edge + 1] * dimension + axis]) / 2;
  return midpoints[edge * dimension + axis] - chord;
}

/** Each edge once, without those that are straight to the precision of a file. */
export function trulyCurved(mesh: Cells, given: CurvedEdges): CurvedEdges {
  const { dimension, vertices } = mesh;
  const table = new SimplexTable(2);
  const midpoints: number[] = [];
  for (let edge = 0; 2 * edge < given.ends.length; edge++) {
    let [bulge, length, magnitude] = [0, 0, 0];
    for (let axis = 0; axis < dimension; axis++) {
      const a = vertices[given.ends[2 * edge] * dimension + axis];
      bulge = Math.max(bulge, Math.abs(bulgeOf(mesh, given, edge, axis)));
      length = Math.max(length, Math.abs(a - vertices[given.ends[2 * edge + 1] * dimension + axis]));
      magnitude = Math.max(magnitude, Math.abs(a));
    }
    if (bulge <= 1e-9 * length + 1e-14 * magnitude) continue;
    if (table.add(given.ends, 2 * edge) * dimension === midpoints.length) {
      midpoints.push(...given.midpoints.subarray(edge * dimension, (edge + 1) * dimension));
    }
  }
  return { ends: table.vertices.slice(), midpoints: Float64Array.from(midpoints) };
}

export function cellBulges(mesh: Cells, curved: CurvedEdges): Bulges {
  const { dimension, cells, vertices } = mesh;
  if (curved.ends.length === 0) return NO_BULGES;
  const table = new SimplexTable(2);
  for (let k = 0; k < curved.ends.length; k += 2) table.add(curved.ends, k);
  const touched = new Uint8Array(vertices.length / dimension);
  for (const vertex of curved.ends) touched[vertex] = 1;
  const perCell = edgesPerCell(dimension);
  const offsets = new Int32Array(cells.length / (dimension + 1)).fill(-1);
  const edges: number[] = [];
  const pair = [0, 0];
  for (let cell = 0; cell < offsets.length; cell++) {
    for (let e = 0; e < perCell; e++) {
      pair[0] = cells[cell * (dimension + 1) + LOCAL_EDGES[e][0]];
      pair[1] = cells[cell * (dimension + 1) + LOCAL_EDGES[e][1]];
      const edge = touched[pair[0]] && touched[pair[1]] ? table.find(pair) : -1;
      if (edge < 0) continue;
      if (offsets[cell] < 0) {
        offsets[cell] = edges.length * dimension;
        for (let k = 0; k < perCell; k++) edges.push(-1);
      }
      edges[offsets[cell] / dimension + e] = edge;
    }
  }
  return measureBulges(mesh, curved, { offsets, edges: Int32Array.from(edges) });
}

/** The bulges of the same cells and edges, wherever they are now. */
export function measureBulges(
  mesh: Cells,
  curved: CurvedEdges,
  { offsets, edges }: Omit<Bulges, "values">,
): Bulges {
  const { dimension } = mesh;
  const values = new Float64Array(edges.length * dimension);
  for (let k = 0; k < edges.length; k++) {
    for (let axis = 0; edges[k] >= 0 && axis < dimension; axis++)
      values[k * dimension + axis] = bulgeOf(mesh, curved, edges[k], axis);
  }
  return { offsets, values, edges };
}
