import { SHAPES, digitLists, type ElementKind, type Shape } from "../raw-mesh.js";

// Gmsh swaps the tetrahedron's last two edges, and orders those of the other solids differently throughout.
const EDGES: Readonly<Record<Shape, string>> = {
  point: "",
  line: "01",
  triangle: "01 12 20",
  quadrilateral: "01 12 23 30",
  tetrahedron: "01 12 20 03 13 23",
  hexahedron: "01 12 23 30 45 56 67 74 04 15 26 37",
  prism: "01 12 20 34 45 53 03 14 25",
  pyramid: "01 12 23 30 04 14 24 34",
};

/** For each shape, VTK's types by their numbers of nodes. */
const FIXED: Readonly<Record<Shape, Readonly<Record<number, number>>>> = {
  point: { 1: 1 },
  line: { 3: 2, 21: 3, 35: 4 },
  triangle: { 5: 3, 22: 6, 34: 7 },
  quadrilateral: { 8: 4, 9: 4, 23: 8, 28: 9 },
  tetrahedron: { 10: 4, 24: 10 },
  hexahedron: { 11: 8, 12: 8, 25: 20, 29: 27 },
  prism: { 13: 6, 26: 15, 32: 18 },
  pyramid: { 14: 5, 27: 13, 37: 19 },
};

/** The Lagrange types of any order, with their numbers of nodes for n on an edge. */
const LAGRANGE: Readonly<Record<number, readonly [Shape, (n: number) => number]>> = {
  68: ["line", (n) => n],
  69: ["triangle", (n) => (n * (n + 1)) / 2],
  70: ["quadrilateral", (n) => n * n],
  71: ["tetrahedron", (n) => (n * (n + 1) * (n + 2)) / 6],
};

const POLYGON = 7;

/** Pixels and voxels list their corners row by row, not around. */
export const ROW_BY_ROW: readonly number[] = [8, 11];

export function vtkKind(type: number, nodes: number): ElementKind | undefined {
  if (type === POLYGON) return vtkKind(nodes === 3 ? 5 : 9, nodes);
  const shape =
    LAGRANGE[type]?.[0] ?? (Object.keys(FIXED) as Shape[]).find((name) => FIXED[name][type] === nodes);
  if (!shape) return undefined;
  const fixedOrder = nodes === SHAPES[shape].corners ? 1 : shape === "line" ? nodes - 1 : 2;
  const order = LAGRANGE[type]
    ? [1, 2, 3, 4, 5, 6, 7, 8, 9, 10].find((p) => LAGRANGE[type][1](p + 1) === nodes)
    : fixedOrder;
  return order ? { shape, order, nodes, edges: digitLists(EDGES[shape]) } : undefined;
}

/** VTK's type for a simplex of order 1 to 3, its edges, and the barycentric coordinates of its nodes in order. */
export function vtkSimplex(
  dimension: number,
  order: number,
): { type: number; edges: number[][]; points: number[][] } {
  const edges = digitLists(EDGES[(["line", "triangle", "tetrahedron"] as const)[dimension - 1]]);
  const faces = order === 3 ? digitLists(["", "012", "013 123 023 012"][dimension - 1]) : [];
  const corners = Array.from({ length: dimension + 1 }, (_, corner) => corner);
  const along = ([a, b]: number[]): number[][] =>
    Array.from({ length: order - 1 }, (_, k) =>
      corners.map((corner) => (corner === a ? order - k - 1 : corner === b ? k + 1 : 0) / order),
    );
  const centre = (entity: number[]): number[] =>
    corners.map((corner) => +entity.includes(corner) / entity.length);
  return {
    type: [
      [3, 21, 68],
      [5, 22, 69],
      [10, 24, 71],
    ][dimension - 1][order - 1],
    edges,
    points: [...corners.map((corner) => centre([corner])), ...edges.flatMap(along), ...faces.map(centre)],
  };
}
