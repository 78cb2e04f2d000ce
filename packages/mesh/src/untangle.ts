import { CellGeometry, leastJacobianRatio, referenceLattice } from "./cell-geometry.js";
import { cellBulges, trulyCurved } from "./curvature.js";
import { Mesh, type MeshOptions } from "./mesh.js";
import { meshEdges, sideVertices, type MeshEdges } from "./topology.js";
import { edgesPerCell, type CurvedEdges, type MeshData } from "./types.js";

// Jacobian determinants, over the straight cell's: below the first a cell is repaired, towards the second.
const UNSOUND = 0.1;
const SOUND = 0.4;

function unsoundCells(mesh: Mesh): number[] {
  const geometry = new CellGeometry(mesh);
  const found: number[] = [];
  mesh.bulges.offsets.forEach((offset, cell) => {
    if (offset < 0) return;
    if (!(geometry.setCell(cell).determinant > 0 && leastJacobianRatio(geometry) >= UNSOUND))
      found.push(cell);
  });
  return found;
}

/** Moves inner vertices and bends inner edges. A node is a vertex, or vertexCount + an edge. */
class Untangler {
  /** A view of the mesh that may be changed, and is not checked. */
  readonly draft: Mesh;
  private readonly edges: MeshEdges;
  private readonly geometry: CellGeometry;
  private readonly points: number[][];
  private readonly perCell: number;
  private readonly pinned: Uint8Array;
  private readonly cellsAt: number[][];
  private readonly volumes: Float64Array;

  constructor(straight: Mesh, curved: CurvedEdges) {
    const { dimension, vertexCount, cellCount } = straight;
    const perCell = (this.perCell = edgesPerCell(dimension));
    const given = cellBulges(straight, curved);
    const width = perCell * dimension;
    const bulges = {
      offsets: given.offsets.map((_, cell) => cell * width),
      values: new Float64Array(cellCount * width),
    };
    given.offsets.forEach(
      (from, cell) => from >= 0 && bulges.values.set(given.values.subarray(from, from + width), cell * width),
    );
    this.draft = { ...straight, vertices: straight.vertices.slice(), bulges } as Mesh;
    this.geometry = new CellGeometry(this.draft);
    this.points = referenceLattice(dimension, 4);
    this.edges = meshEdges(straight);
    this.volumes = new Float64Array(cellCount).map((_, cell) => this.geometry.setCell(cell).determinant);
    this.cellsAt = Array.from({ length: vertexCount + this.edges.table.count }, () => []);
    for (let cell = 0; cell < cellCount; cell++)
      for (const node of this.nodesOf(cell)) this.cellsAt[node].push(cell);
    this.pinned = new Uint8Array(this.cellsAt.length);
    for (const facets of [
      sideVertices(straight, straight.exteriorSides),
      ...straight.boundaries.map(({ facets }) => facets),
    ]) {
      facets.forEach((vertex, k) => {
        const edge = this.edges.table.find([vertex, facets[k - (k % dimension) + ((k + 1) % dimension)]]);
        this.pinned[vertex] = this.pinned[vertexCount + edge] = 1;
      });
    }
    for (const { cells } of straight.regions) {
      const inside = new Set(cells);
      this.cellsAt.forEach(
        (around, node) =>
          (this.pinned[node] |= +around.some((cell) => inside.has(cell) !== inside.has(around[0]))),
      );
    }
  }

  get curvedEdges(): CurvedEdges {
    const { dimension, vertices, bulges } = this.draft;
    const ends = this.edges.table.vertices;
    const midpoints = new Float64Array(this.edges.midpoints.length);
    this.edges.ofCells.forEach((edge, slot) => {
      for (let i = 0; i < dimension; i++) {
        const chord =
          (vertices[ends[2 * edge] * dimension + i] + vertices[ends[2 * edge + 1] * dimension + i]) / 2;
        midpoints[edge * dimension + i] = chord + bulges.values[slot * dimension + i];
      }
    });
    return { ends, midpoints };
  }

  /** Searches along each axis in turn, for each free node of a cell. */
  relax(cell: number): void {
    const { dimension } = this.draft;
    for (const node of this.nodesOf(cell).reverse()) {
      if (this.pinned[node]) continue;
      let least = this.penalty(node);
      let step = 0.2 * this.volumes[cell] ** (1 / dimension);
      for (let round = 0; round < 10 && least > 0; round++) {
        const before = least;
        for (let way = 0; way < 2 * dimension; way++) {
          const shift = way % 2 ? step : -step;
          this.move(node, way >> 1, shift);
          const penalty = this.penalty(node);
          if (penalty < least) least = penalty;
          else this.move(node, way >> 1, -shift);
        }
        if (least === before) step /= 3;
      }
    }
  }

  private nodesOf(cell: number): number[] {
    const { cells, dimension, vertexCount } = this.draft;
    const edges = this.edges.ofCells.subarray(cell * this.perCell, (cell + 1) * this.perCell);
    return [
      ...cells.subarray(cell * (dimension + 1), (cell + 1) * (dimension + 1)),
      ...edges.map((edge) => vertexCount + edge),
    ];
  }

  private move(node: number, axis: number, shift: number): void {
    const { dimension, vertexCount, vertices, bulges } = this.draft;
    if (node < vertexCount) vertices[node * dimension + axis] += shift;
    else {
      for (const cell of this.cellsAt[node]) {
        bulges.values[
          this.edges.ofCells.indexOf(node - vertexCount, cell * this.perCell) * dimension + axis
        ] += shift;
      }
    }
  }

  private penalty(node: number): number {
    let sum = 0;
    for (const cell of this.cellsAt[node]) {
      const { determinant } = this.geometry.setCell(cell);
      if (determinant < SOUND * this.volumes[cell]) return Infinity;
      for (const point of this.points)
        sum += Math.max(0, SOUND - this.geometry.evaluate(point).determinant / determinant) ** 4;
    }
    return sum;
  }
}

/**
 * As `new Mesh`, but curved cells that are inside out, or nearly, are first repaired by moving inner nodes.
 * Boundaries and the borders of regions stay. `repaired` counts the cells; one beyond repair is refused.
 */
export function untangledMesh(data: MeshData, options?: MeshOptions): { mesh: Mesh; repaired: number } {
  const straight = new Mesh({ ...data, curvedEdges: undefined }, options);
  const curved = data.curvedEdges && trulyCurved(straight, data.curvedEdges);
  if (!curved?.ends.length) return { mesh: straight, repaired: 0 };
  let unsound = unsoundCells({ ...straight, bulges: cellBulges(straight, curved) } as Mesh);
  const found = unsound.length;
  if (found === 0) return { mesh: new Mesh({ ...straight, curvedEdges: curved }, options), repaired: 0 };
  const untangler = new Untangler(straight, curved);
  for (let sweep = 0; sweep < 8 && unsound.length > 0; sweep++) {
    for (const cell of unsound) untangler.relax(cell);
    unsound = unsoundCells(untangler.draft);
  }
  const { draft, curvedEdges } = untangler;
  return {
    mesh: new Mesh({ ...draft, curvedEdges }, options),
    repaired: Math.max(0, found - unsound.length),
  };
}
