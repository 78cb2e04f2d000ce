export type Shape =
  "point" | "line" | "triangle" | "quadrilateral" | "tetrahedron" | "hexahedron" | "prism" | "pyramid";

export const SHAPES: Readonly<Record<Shape, { readonly dimension: number; readonly corners: number }>> = {
  point: { dimension: 0, corners: 1 },
  line: { dimension: 1, corners: 2 },
  triangle: { dimension: 2, corners: 3 },
  quadrilateral: { dimension: 2, corners: 4 },
  tetrahedron: { dimension: 3, corners: 4 },
  hexahedron: { dimension: 3, corners: 8 },
  prism: { dimension: 3, corners: 6 },
  pyramid: { dimension: 3, corners: 5 },
};

/** A type of element in a file. Its nodes are its corners, then order − 1 on each edge in turn, then any others. */
export interface ElementKind {
  readonly shape: Shape;
  readonly order: number;
  readonly nodes: number;
  /** The corners of each edge, in the file format's order. */
  readonly edges: readonly (readonly number[])[];
}

/** Lists of local vertices, written as digits: "01 12" is [[0, 1], [1, 2]]. */
export function digitLists(text: string): number[][] {
  return text ? text.split(" ").map((word) => Array.from(word, Number)) : [];
}

export interface RawLink {
  /** Pairs of nodes: an image, then its source. */
  readonly pairs: number[];
  readonly transform?: number[];
}

/** What a file holds, before it is cut into simplices. Nodes are counted from 0, in the file's order. */
export class RawMesh {
  /** Three for each node. */
  readonly coordinates: number[] = [];
  /** For each element: its kind, its number in the file, its physical groups, and where its nodes start. */
  readonly kinds: ElementKind[] = [];
  readonly labels: number[] = [];
  readonly groups: (readonly number[])[] = [];
  readonly starts: number[] = [];
  readonly nodes: number[] = [];
  /** By "dimension tag". */
  readonly names = new Map<string, string>();
  readonly links: RawLink[] = [];
  readonly notices: string[] = [];

  /** The caller then pushes the element's nodes. */
  startElement(kind: ElementKind, label: number, groups: readonly number[]): void {
    this.kinds.push(kind);
    this.labels.push(label);
    this.groups.push(groups);
    this.starts.push(this.nodes.length);
  }
}
