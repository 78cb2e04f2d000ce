import { Mesh } from "@fluctfem/mesh";

type PointFields = Readonly<Record<string, Float64Array>>;

/** Fields at the nodes of a mesh, whose first nodes are its vertices. */
export interface NodalFrame {
  readonly nodes: { readonly mesh: Mesh; readonly nodePositions: Float64Array };
  readonly fields: PointFields;
  /** The centres of any bodies or particles. */
  readonly positions?: Float64Array;
}

/** A mesh, with fields at its vertices. */
export interface Section {
  readonly mesh: Mesh;
  readonly fields: PointFields;
}

/** A frame's mesh, and its fields at the vertices. */
export function atVertices({ nodes: { mesh, nodePositions }, fields }: NodalFrame): Section {
  const first = (values: Float64Array): Float64Array =>
    values.subarray(0, (values.length * mesh.vertices.length) / nodePositions.length);
  return {
    mesh,
    fields: Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, first(values)])),
  };
}

/** Where a plane across one axis cuts a solid mesh, as separate triangles. Curved cells count as straight. */
export function sectionOf({ mesh, fields }: Section, normal: number, level: number): Section | undefined {
  const { cells, vertices, vertexCount } = mesh;
  const height = (vertex: number): number => vertices[3 * vertex + normal] - level;
  const crossings: (readonly [from: number, to: number, share: number])[] = [];
  const valuesAt = (array: Float64Array, [from, to, share]: (typeof crossings)[number]): number[] => {
    const width = array.length / vertexCount;
    return Array.from(
      { length: width },
      (_, k) => (1 - share) * array[from * width + k] + share * array[to * width + k],
    );
  };
  const pointAt = (crossing: (typeof crossings)[number]): number[] =>
    valuesAt(vertices, crossing).toSpliced(normal, 1);
  for (let first = 0; first < cells.length; first += 4) {
    const corners = [...cells.subarray(first, first + 4)];
    const [above, below] = [true, false].map((side) =>
      corners.filter((vertex) => height(vertex) > 0 === side),
    );
    const ring = above.flatMap((from, k) =>
      (k ? below.toReversed() : below).map(
        (to) => [from, to, height(from) / (height(from) - height(to))] as const,
      ),
    );
    for (let k = 2; k < ring.length; k++) {
      const triangle = [ring[0], ring[k - 1], ring[k]];
      const [p, q, r] = triangle.map(pointAt);
      const sides = [q[0] - p[0], q[1] - p[1], r[0] - p[0], r[1] - p[1]];
      const area = sides[0] * sides[3] - sides[1] * sides[2];
      if (Math.abs(area) > 1e-9 * Math.hypot(...sides) ** 2) crossings.push(...triangle);
    }
  }
  if (crossings.length === 0) return undefined;
  const entries = Object.entries(fields).map(([name, values]) => [
    name,
    Float64Array.from(crossings.flatMap((crossing) => valuesAt(values, crossing))),
  ]);
  return {
    mesh: new Mesh({ dimension: 2, vertices: crossings.flatMap(pointAt), cells: crossings.map((_, k) => k) }),
    fields: Object.fromEntries(entries) as PointFields,
  };
}
