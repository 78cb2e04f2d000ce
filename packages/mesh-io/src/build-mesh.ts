import { InputError, type Dimension } from "@fluctfem/core";
import { Mesh, boundingBox } from "@fluctfem/mesh";
import { DisjointSets, SimplexTable, untangledMesh } from "@fluctfem/mesh/internal";
import { gatherLinks, vertexLinks } from "./links.js";
import { SHAPES, type RawMesh } from "./raw-mesh.js";
import { midpointFinder } from "./reduction.js";
import { splitByRank, splitPlanar } from "./splitting.js";

export interface MeshFile {
  readonly mesh: Mesh;
  /** What was changed or left out on the way in. */
  readonly notices: readonly string[];
}

/** The nodes that are corners of cells, in the file's order, and the vertex number of each node or −1. */
function numberVertices(raw: RawMesh, dimension: number): { corners: number[]; vertexOf: Int32Array } {
  const vertexOf = new Int32Array(raw.coordinates.length / 3).fill(-1);
  raw.kinds.forEach(({ shape }, element) => {
    if (SHAPES[shape].dimension !== dimension) return;
    for (let i = 0; i < SHAPES[shape].corners; i++) vertexOf[raw.nodes[raw.starts[element] + i]] = 0;
  });
  const corners: number[] = [];
  vertexOf.forEach((mark, node) => mark === 0 && (vertexOf[node] = corners.push(node) - 1));
  return { corners, vertexOf };
}

/** The axes along which the mesh extends. It must be flat along the others. */
function spanningAxes(extents: readonly number[], dimension: number, notices: string[]): number[] {
  const spanning = [0, 1, 2].filter((axis) => extents[axis] > 1e-9 * Math.max(...extents));
  if (spanning.length > dimension) {
    const [found, needed, place] =
      dimension === 2
        ? ["surfaces", "Volume", "a coordinate plane"]
        : ["lines", "Surface", "a coordinate axis"];
    throw new InputError(
      `the file holds only ${found}, and they do not lie ${dimension === 2 ? "in" : "along"} ${place}`,
      {
        remedy: `If they bound the domain, mesh it with gmsh -${dimension + 1} and give it a Physical ${needed}.`,
      },
    );
  }
  if (spanning.length < dimension || spanning.every((axis, k) => axis === k))
    return [0, 1, 2].slice(0, dimension);
  notices.push(
    `The mesh's ${spanning.map((axis) => "xyz"[axis]).join(" and ")} ${dimension === 1 ? "is read as x" : "are read as x and y"}.`,
  );
  return spanning;
}

/** Named sets of simplices, each simplex once. */
class Parts {
  private readonly byName = new Map<string, { tag: number; members: Set<number> }>();

  constructor(
    private readonly names: ReadonlyMap<string, string>,
    private readonly dimension: number,
  ) {}

  add(tags: readonly number[], member: number): void {
    for (const tag of tags) {
      const name = this.names.get(`${this.dimension} ${tag}`) || String(tag);
      if (!this.byName.has(name)) this.byName.set(name, { tag, members: new Set() });
      this.byName.get(name)?.members.add(member);
    }
  }

  list(): { name: string; tag: number; members: Int32Array }[] {
    return [...this.byName]
      .map(([name, { tag, members }]) => ({ name, tag, members: Int32Array.from(members) }))
      .sort((a, b) => a.tag - b.tag);
  }
}

function noteChanges(raw: RawMesh, dimension: number, strays: number): void {
  const split = new Map<string, number>();
  const ignored = new Set<string>();
  let order = 1;
  raw.kinds.forEach((kind, element) => {
    const { dimension: own, corners } = SHAPES[kind.shape];
    if (own === dimension && corners > own + 1) split.set(kind.shape, (split.get(kind.shape) ?? 0) + 1);
    if (own === dimension) order = Math.max(order, kind.order);
    if (own < dimension - 1)
      for (const tag of raw.groups[element]) ignored.add(raw.names.get(`${own} ${tag}`) || String(tag));
  });
  for (const [shape, count] of split) {
    const what = count === 1 ? `${shape} was` : `${shape === "hexahedron" ? "hexahedra" : `${shape}s`} were`;
    raw.notices.push(`${count} ${what} split into ${dimension === 2 ? "triangles" : "tetrahedra"}.`);
  }
  if (order > 2) raw.notices.push(`Geometry of order ${order} was reduced to order 2.`);
  if (ignored.size)
    raw.notices.push(
      `Groups of ${dimension === 3 ? "points or lines" : "points"} are not boundaries in ${dimension}D, and were left out: ${[...ignored].join(", ")}.`,
    );
  if (strays)
    raw.notices.push(`${strays} boundary elements are not attached to the cells, and were left out.`);
}

/** Cuts a file's elements into a simplex mesh. `corners` gives the file's node for each vertex. */
export function buildMesh(raw: RawMesh, untangle = false): MeshFile & { corners: readonly number[] } {
  const { kinds, starts, nodes, coordinates, notices } = raw;
  const dimension = kinds.reduce<number>(
    (most, { shape }) => Math.max(most, SHAPES[shape].dimension),
    0,
  ) as Dimension;
  if (!dimension)
    throw new InputError("the file holds no cells", {
      remedy: "Mesh the geometry before saving it; in Gmsh, with -2 or -3.",
    });
  const { corners, vertexOf } = numberVertices(raw, dimension);
  const pick = (axes: readonly number[]): Float64Array =>
    new Float64Array(corners.length * axes.length).map(
      (_, k) => coordinates[3 * corners[Math.floor(k / axes.length)] + axes[k % axes.length]],
    );
  const { min, max } = boundingBox({ vertices: pick([0, 1, 2]), dimension: 3 });
  const extents = max.map((x, axis) => x - min[axis]);
  const axes = spanningAxes(extents, dimension, notices);
  const periodic = vertexLinks(gatherLinks(raw, corners, Math.max(...extents)), vertexOf, axes, min);

  // Periodic copies rank next to one another, so that opposite faces are cut alike too.
  const copies = new DisjointSets(corners.length);
  for (const { pairs } of periodic)
    for (let k = 0; k < pairs.length; k += 2) copies.join(pairs[k], pairs[k + 1]);

  // Gmsh 2.2 repeats an element for each of its groups; the tables keep it once.
  const [cells, facets] = [new SimplexTable(dimension + 1), new SimplexTable(dimension)];
  const [regions, boundaries] = [new Parts(raw.names, dimension), new Parts(raw.names, dimension - 1)];
  const [cellVertices, labels, ends, midpoints]: number[][] = [[], [], [], []];
  const whole = [[[0]], [[0, 1]], [[0, 1, 2]], [[0, 1, 2, 3]]];
  let strays = 0;
  kinds.forEach(({ shape, order }, element) => {
    const { dimension: own, corners: count } = SHAPES[shape];
    if (own < dimension - 1 || (own < dimension && raw.groups[element].length === 0)) return;
    const vertices: number[] = [];
    for (let i = 0; i < count; i++) vertices.push(vertexOf[nodes[starts[element] + i]]);
    if (vertices.includes(-1)) return void strays++;
    let pieces = whole[own];
    if (count > own + 1) {
      pieces =
        dimension === 2
          ? splitPlanar(vertices.map((vertex) => axes.map((axis) => coordinates[3 * corners[vertex] + axis])))
          : splitByRank(shape, (corner) => copies.find(vertices[corner]) * corners.length + vertices[corner]);
      // An element with repeated corners, such as a prism stored as a hexahedron, has fewer pieces.
      const proper = pieces.filter(
        (piece) => new Set(piece.map((corner) => vertices[corner])).size === piece.length,
      );
      if (proper.length > 0) pieces = proper;
    }
    const midpoint = own === dimension && order > 1 ? midpointFinder(raw, element) : undefined;
    for (const piece of pieces) {
      const simplex = piece.map((corner) => vertices[corner]);
      if (own < dimension) {
        boundaries.add(raw.groups[element], facets.add(simplex));
        continue;
      }
      const cell = cells.add(simplex);
      regions.add(raw.groups[element], cell);
      if (cell < labels.length) continue;
      labels.push(raw.labels[element]);
      cellVertices.push(...simplex);
      for (let i = 1; midpoint && i <= dimension; i++) {
        for (let j = 0; j < i; j++) {
          const middle = midpoint(piece[i], piece[j]);
          ends.push(simplex[i], simplex[j]);
          for (const axis of axes) midpoints.push(middle[axis]);
        }
      }
    }
  });
  noteChanges(raw, dimension, strays);

  const facetVertices = facets.vertices;
  const data = {
    dimension,
    vertices: pick(axes),
    cells: cellVertices,
    curvedEdges: { ends: Int32Array.from(ends), midpoints: Float64Array.from(midpoints) },
    regions: regions.list().map(({ name, tag, members }) => ({ name, tag, cells: members })),
    boundaries: boundaries.list().map(({ name, tag, members }) => ({
      name,
      tag,
      facets: new Int32Array(members.length * dimension).map(
        (_, k) => facetVertices[members[Math.floor(k / dimension)] * dimension + (k % dimension)],
      ),
    })),
    periodic,
  };
  const options = { nameCell: (cell: number): string => `element ${labels[cell]}` };
  const { mesh, repaired } = untangle
    ? untangledMesh(data, options)
    : { mesh: new Mesh(data, options), repaired: 0 };
  if (repaired)
    notices.push(
      `Inner nodes were moved to repair ${repaired} of the curved cells, which were inside out or nearly so.`,
    );
  return { mesh, notices, corners };
}
