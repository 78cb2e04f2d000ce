import { PROGRAM_BYTES, type MeshSize } from "@fluctfem/case-file";
import type { ElementPair } from "@fluctfem/core";

// The automatic solver takes no larger factor.
const AUTO_FACTOR = 2.5 * 2 ** 30;
/** How many cells share a vertex, an edge, a face and an interior, in 2D and in 3D. */
const SHARED_BY = [
  [6, 2, 1],
  [22, 4.8, 2, 1],
];

export function nodesPerCell(nodes: ElementPair["velocity"]["nodes"], dimension: number): number {
  return nodes.reduce((sum, { entity }) => sum + 1 / SHARED_BY[dimension - 2][entity.length - 1], 0);
}

/** The peak memory of a flow in bytes, to about a third: for this many columns, and a factor if it is stepped. */
export function flowMemory(
  { dimension, cellCount }: MeshSize,
  { velocity }: ElementPair,
  columns: number,
  stepped: boolean,
): number {
  const kept = velocity.nodes.filter(({ entity }) => entity.length <= dimension);
  const [unknowns, solved] = [velocity.nodes, kept].map(
    (nodes) => cellCount * dimension * nodesPerCell(nodes, dimension),
  );
  const blocks = 0.45 * cellCount * kept.length ** 2;
  const factor = dimension === 2 ? 60 * solved * Math.log2(solved) : 75 * solved ** 1.35;
  return (
    PROGRAM_BYTES +
    blocks * (22 * dimension ** 2 + 24) +
    unknowns * (300 + 100 * columns) +
    (stepped || dimension === 2 ? Math.min(factor, AUTO_FACTOR) : 0)
  );
}
