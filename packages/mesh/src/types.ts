import type { Dimension } from "@fluctfem/core";

export interface MeshPart {
  readonly name: string;
  /** Its physical number in a mesh file. */
  readonly tag: number;
}

/** Named facets. They usually lie on the outside, but may lie between cells. */
export interface Boundary extends MeshPart {
  /** `dimension` vertices for each facet. */
  readonly facets: Int32Array;
}

export interface Region extends MeshPart {
  readonly cells: Int32Array;
}

/** Says that one stretch of the boundary is another over again. */
export interface PeriodicLink {
  /** Pairs of vertices: an image, then its source. */
  readonly pairs: Int32Array;
  /** Where known, the row-major 4 × 4 affine map from sources to images. */
  readonly transform?: readonly number[];
}

/** The edges that are parabolas. All others are straight. */
export interface CurvedEdges {
  /** Two vertices for each edge. */
  readonly ends: Int32Array;
  /** `dimension` coordinates for each edge: where its middle is. */
  readonly midpoints: Float64Array;
}

export interface MeshData {
  readonly dimension: Dimension;
  /** `dimension` coordinates for each vertex. */
  readonly vertices: ArrayLike<number>;
  /** `dimension + 1` vertices for each cell, in either orientation. */
  readonly cells: ArrayLike<number>;
  readonly curvedEdges?: CurvedEdges;
  readonly boundaries?: readonly Boundary[];
  readonly regions?: readonly Region[];
  readonly periodic?: readonly PeriodicLink[];
}

/** A cell's edges as pairs of local vertices. An interval has the first, a triangle the first three. */
export const LOCAL_EDGES: readonly (readonly [number, number])[] = [
  [0, 1],
  [0, 2],
  [1, 2],
  [0, 3],
  [1, 3],
  [2, 3],
];

export function edgesPerCell(dimension: number): number {
  return (dimension * (dimension + 1)) / 2;
}

export function formatPoint(coordinates: ArrayLike<number>): string {
  return `(${Array.from(coordinates, (x) => Number(x.toPrecision(6))).join(", ")})`;
}

/** What the parts that a `Mesh` is built from need of it. */
export interface Simplices {
  readonly dimension: Dimension;
  readonly vertices: Float64Array;
  readonly cells: Int32Array;
  readonly vertexCount: number;
  readonly cellCount: number;
  readonly curvedEdges: CurvedEdges;
  readonly periodic: readonly PeriodicLink[];
  readonly exteriorSides: Int32Array;
  vertex(index: number): Float64Array;
}
