import { InputError } from "@fluctfem/core";
import { CellGeometry } from "./cell-geometry.js";
import { Mesh } from "./mesh.js";
import { expectAffordable, type Admit } from "./sizing.js";
import { meshEdges, type MeshEdges } from "./topology.js";
import { LOCAL_EDGES, edgesPerCell, type CurvedEdges, type PeriodicLink } from "./types.js";

// A simplex's points are its vertices and then the middles of its edges.
const CHILDREN = [[0], [0, 2, 2, 1], [0, 3, 4, 3, 1, 5, 4, 5, 2, 3, 5, 4]];
const TETRAHEDRON_CORNERS = [0, 4, 5, 7, 4, 1, 6, 8, 5, 6, 2, 9, 7, 8, 9, 3];
// What is left of a tetrahedron is an octahedron. Each row is one of its diagonals, then the ring around it.
const OCTAHEDRON = [
  [4, 9, 5, 6, 8, 7],
  [5, 8, 4, 6, 9, 7],
  [6, 7, 4, 5, 9, 8],
];
const TETRAHEDRON_CHILDREN = OCTAHEDRON.map(([a, b, ...ring]) => [
  ...TETRAHEDRON_CORNERS,
  ...ring.flatMap((point, k) => [a, b, point, ring[(k + 1) % 4]]),
]);

/** The children of a simplex, in its local points. The shortest diagonal keeps tetrahedra in shape. */
function childrenOf(points: readonly number[], vertices: Float64Array): readonly number[] {
  if (points.length < 10) return CHILDREN[[1, 3, 6].indexOf(points.length)];
  const lengths = OCTAHEDRON.map(([a, b]) =>
    [0, 1, 2].reduce(
      (sum, axis) => sum + (vertices[3 * points[a] + axis] - vertices[3 * points[b] + axis]) ** 2,
      0,
    ),
  );
  return TETRAHEDRON_CHILDREN[lengths.indexOf(Math.min(...lengths))];
}

function pointsOf(
  mesh: Mesh,
  edges: MeshEdges,
  simplices: Int32Array,
  first: number,
  corners: number,
): number[] {
  const points: number[] = [];
  for (let i = 0; i < corners; i++) points.push(simplices[first + i]);
  for (let e = 0; e < edgesPerCell(corners - 1); e++) {
    points.push(mesh.vertexCount + edges.table.find([points[LOCAL_EDGES[e][0]], points[LOCAL_EDGES[e][1]]]));
  }
  return points;
}

function split(
  mesh: Mesh,
  edges: MeshEdges,
  vertices: Float64Array,
  simplices: Int32Array,
  corners: number,
): Int32Array {
  const out = new Int32Array(simplices.length * 2 ** (corners - 1));
  for (let first = 0, to = 0; first < simplices.length; first += corners) {
    const points = pointsOf(mesh, edges, simplices, first, corners);
    for (const local of childrenOf(points, vertices)) out[to++] = points[local];
  }
  return out;
}

/** Every edge inside a curved cell follows that cell's map, so the domain stays exactly as it was. */
function curveChildren(mesh: Mesh, edges: MeshEdges, vertices: Float64Array): CurvedEdges {
  const { dimension } = mesh;
  const corners = dimension + 1;
  const unit = Array.from({ length: corners }, (_, i) =>
    Array.from({ length: dimension }, (_, axis) => +(axis + 1 === i)),
  );
  const between = (a: number[], b: number[]): number[] => a.map((x, axis) => (x + b[axis]) / 2);
  const localEdges = LOCAL_EDGES.slice(0, edgesPerCell(dimension));
  const reference = [...unit, ...localEdges.map(([a, b]) => between(unit[a], unit[b]))];
  const geometry = new CellGeometry(mesh);
  const [ends, midpoints]: number[][] = [[], []];
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    if (!mesh.isCurved(cell)) continue;
    geometry.setCell(cell);
    const points = pointsOf(mesh, edges, mesh.cells, cell * corners, corners);
    const children = childrenOf(points, vertices);
    for (let first = 0; first < children.length; first += corners) {
      for (const edge of localEdges) {
        const [a, b] = edge.map((i) => children[first + i]);
        ends.push(points[a], points[b]);
        midpoints.push(...geometry.evaluate(between(reference[a], reference[b])).position);
      }
    }
  }
  return { ends: Int32Array.from(ends), midpoints: Float64Array.from(midpoints) };
}

function refineLinks(mesh: Mesh, edges: MeshEdges): PeriodicLink[] {
  const { dimension, periodicFacets } = mesh;
  const added = mesh.periodic.map(() => new Map<number, number>());
  periodicFacets.links.forEach((link, f) => {
    const [image, source] = [periodicFacets.images, periodicFacets.sources].map((facets) =>
      pointsOf(mesh, edges, facets, f * dimension, dimension),
    );
    for (let k = dimension; k < image.length; k++) added[link].set(image[k], source[k]);
  });
  return mesh.periodic.map((link, k) => ({
    ...link,
    pairs: Int32Array.from([...link.pairs, ...[...added[k]].flat()]),
  }));
}

function refineOnce(mesh: Mesh): Mesh {
  const { dimension } = mesh;
  const edges = meshEdges(mesh);
  const vertices = new Float64Array(mesh.vertices.length + edges.midpoints.length);
  vertices.set(mesh.vertices);
  vertices.set(edges.midpoints, mesh.vertices.length);
  const children = 2 ** dimension;
  return new Mesh({
    dimension,
    vertices,
    cells: split(mesh, edges, vertices, mesh.cells, dimension + 1),
    curvedEdges: curveChildren(mesh, edges, vertices),
    boundaries: mesh.boundaries.map((part) => ({
      ...part,
      facets: split(mesh, edges, vertices, part.facets, dimension),
    })),
    regions: mesh.regions.map((part) => ({
      ...part,
      cells: new Int32Array(part.cells.length * children).map(
        (_, k) => part.cells[Math.floor(k / children)] * children + (k % children),
      ),
    })),
    periodic: refineLinks(mesh, edges),
  });
}

/** Halves every edge, `times` over. Vertices keep their numbers, and cell c becomes cells 2ᵈc onwards. */
export function refine(mesh: Mesh, times = 1, admit?: Admit): Mesh {
  if (!(Number.isInteger(times) && times >= 0))
    throw new InputError(`expected a whole number, got ${times}`, { place: "times" });
  expectAffordable(mesh.cellCount * 2 ** (mesh.dimension * times), "times", admit);
  for (let k = 0; k < times; k++) mesh = refineOnce(mesh);
  return mesh;
}
