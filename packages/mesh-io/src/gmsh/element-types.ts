import { SHAPES, digitLists, type ElementKind, type Shape } from "../raw-mesh.js";

interface Family {
  readonly edges: string;
  /** The type numbers, by order from 1. */
  readonly complete: readonly number[];
  /** Those with nodes on corners and edges only, by order from 2. */
  readonly incomplete: readonly number[];
  /** The nodes of a complete element with n on each edge. */
  readonly nodes: (n: number) => number;
}

const run = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, k) => first + k);

const FAMILIES: Readonly<Record<Shape, Family>> = {
  point: { edges: "", complete: [15], incomplete: [], nodes: () => 1 },
  line: { edges: "01", complete: [1, 8, 26, 27, 28, ...run(62, 66)], incomplete: [], nodes: (n) => n },
  triangle: {
    edges: "01 12 20",
    complete: [2, 9, 21, 23, 25, ...run(42, 46)],
    incomplete: [9, 20, 22, 24, ...run(52, 56)],
    nodes: (n) => (n * (n + 1)) / 2,
  },
  quadrilateral: {
    edges: "01 12 23 30",
    complete: [3, 10, 36, 37, 38, ...run(47, 51)],
    incomplete: [16, 39, 40, 41, ...run(57, 61)],
    nodes: (n) => n * n,
  },
  tetrahedron: {
    edges: "01 12 20 30 32 31",
    complete: [4, 11, 29, 30, 31, ...run(71, 75)],
    incomplete: [11, 137, 32, 33, ...run(79, 83)],
    nodes: (n) => (n * (n + 1) * (n + 2)) / 6,
  },
  hexahedron: {
    edges: "01 03 04 12 15 23 26 37 45 47 56 67",
    complete: [5, 12, ...run(92, 98)],
    incomplete: [17, ...run(99, 105)],
    nodes: (n) => n ** 3,
  },
  prism: {
    edges: "01 02 03 12 14 25 34 35 45",
    complete: [6, 13, 90, 91, ...run(106, 110)],
    incomplete: [18, ...run(111, 117)],
    nodes: (n) => (n * n * (n + 1)) / 2,
  },
  pyramid: {
    edges: "01 03 04 12 14 23 24 34",
    complete: [7, 14, ...run(118, 124)],
    incomplete: [19, ...run(125, 131)],
    nodes: (n) => (n * (n + 1) * (2 * n + 1)) / 6,
  },
};

/** By Gmsh's type number. */
export const GMSH_KINDS: ReadonlyMap<number, ElementKind> = new Map(
  (Object.keys(FAMILIES) as Shape[]).flatMap((shape) => {
    const { complete, incomplete, nodes } = FAMILIES[shape];
    const edges = digitLists(FAMILIES[shape].edges);
    return [
      ...complete.map((type, k) => [type, { shape, order: k + 1, nodes: nodes(k + 2), edges }] as const),
      ...incomplete.map(
        (type, k) =>
          [
            type,
            { shape, order: k + 2, nodes: SHAPES[shape].corners + (k + 1) * edges.length, edges },
          ] as const,
      ),
    ];
  }),
);

/** The type number of a simplex of order 1 or 2. */
export function simplexType(dimension: number, order: number): number {
  return dimension === 0
    ? 15
    : FAMILIES[(["line", "triangle", "tetrahedron"] as const)[dimension - 1]].complete[order - 1];
}
