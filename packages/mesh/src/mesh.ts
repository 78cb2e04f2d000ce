import { InputError, expectLength, indexOfName, type Dimension } from "@fluctfem/core";
import { CellGeometry, leastJacobianRatio } from "./cell-geometry.js";
import { NO_BULGES, cellBulges, measureBulges, trulyCurved, type Bulges } from "./curvature.js";
import { matchPeriodicFacets, type PeriodicFacets } from "./periodic-facets.js";
import { exteriorSides, findSides, vertexCells, type VertexCells } from "./topology.js";
import {
  formatPoint,
  type Boundary,
  type CurvedEdges,
  type MeshData,
  type MeshPart,
  type PeriodicLink,
  type Region,
} from "./types.js";

// A cell is flat if its volume is below this fraction of the cube on its longest side.
const FLAT = 1e-12;

export interface MeshOptions {
  /** How errors refer to a cell, such as by its number in a file. */
  readonly nameCell?: (cell: number) => string;
}

function expectIndices(indices: ArrayLike<number>, group: number, count: number, place: string): void {
  if (indices.length % group !== 0) {
    throw new InputError(`expected a multiple of ${group} numbers, got ${indices.length}`, { place });
  }
  for (let k = 0; k < indices.length; k++) {
    if (!(Number.isInteger(indices[k]) && indices[k] >= 0 && indices[k] < count)) {
      throw new InputError(`expected whole numbers from 0 to ${count - 1}, got ${indices[k]}`, { place });
    }
  }
}

function findPart<Part extends MeshPart>(parts: readonly Part[], key: string | number, kind: string): Part {
  const part =
    parts[
      indexOfName(
        parts.map(({ name }) => name),
        String(key),
      )
    ] ?? parts.find(({ tag }) => String(tag) === String(key));
  if (part) return part;
  const known = parts.map(({ name, tag }) => (name === String(tag) ? name : `${name} (${tag})`));
  throw new InputError(`the mesh has no ${kind} "${key}"`, {
    remedy: known.length
      ? `Use one of: ${known.join(", ")}.`
      : `It names no ${kind} at all; in Gmsh, add a physical group.`,
  });
}

/**
 * A mesh of intervals, triangles or tetrahedra. The constructor checks it and orients every cell positively.
 * A *side* is a facet as one cell sees it: side cell × (dimension + 1) + i is opposite local vertex i.
 */
export class Mesh implements MeshData {
  readonly dimension: Dimension;
  readonly vertices: Float64Array;
  readonly cells: Int32Array;
  readonly vertexCount: number;
  readonly cellCount: number;
  readonly curvedEdges: CurvedEdges;
  readonly boundaries: readonly Boundary[];
  readonly regions: readonly Region[];
  readonly periodic: readonly PeriodicLink[];
  /** The sides that only one cell has, periodic ones included. */
  readonly exteriorSides: Int32Array;
  /** The exterior facets that the links identify. */
  readonly periodicFacets: PeriodicFacets;
  /** @internal */
  readonly bulges: Bulges = NO_BULGES;
  private readonly around: VertexCells;

  constructor(data: MeshData, { nameCell = (cell): string => `cell ${cell}` }: MeshOptions = {}) {
    const dimension = (this.dimension = data.dimension);
    if (![1, 2, 3].includes(dimension))
      throw new InputError(`expected 1, 2 or 3, got ${dimension}`, { place: "dimension" });
    this.vertices = new Float64Array(data.vertices);
    this.vertexCount = Math.floor(this.vertices.length / dimension);
    this.cellCount = data.cells.length / (dimension + 1);
    this.boundaries = data.boundaries ?? [];
    this.regions = data.regions ?? [];
    this.periodic = data.periodic ?? [];
    const curved = data.curvedEdges ?? { ends: new Int32Array(0), midpoints: new Float64Array(0) };
    this.checkNumbers(data.cells, curved);
    this.cells = new Int32Array(data.cells);
    this.orientCells(nameCell);
    this.curvedEdges = trulyCurved(this, curved);
    this.bulges = cellBulges(this, this.curvedEdges);
    this.checkCurvedCells(nameCell);
    this.around = vertexCells(this);
    const unused = this.around.start.findIndex((start, v, all) => start === all[v + 1]);
    if (unused >= 0)
      throw new InputError(`vertex ${unused} belongs to no cell`, {
        place: "vertices",
        remedy: "Remove it.",
      });
    this.exteriorSides = exteriorSides(this, this.around, nameCell);
    for (const { name, facets } of this.boundaries) {
      const stray = this.sidesOf(facets).indexOf(-1);
      if (stray < 0) continue;
      throw new InputError(
        `boundary "${name}" has a facet at ${formatPoint(this.vertex(facets[stray * dimension]))} that is no side of any cell`,
        {
          remedy: "Mesh the boundary together with the domain; in Gmsh, embed it.",
        },
      );
    }
    this.periodicFacets = matchPeriodicFacets(this);
  }

  vertex(index: number): Float64Array {
    return this.vertices.subarray(index * this.dimension, (index + 1) * this.dimension);
  }

  /** The same cells on other points. It is quick because nothing is checked: a cell may have turned inside out. */
  moved(vertices: Float64Array, midpoints: Float64Array = this.curvedEdges.midpoints): Mesh {
    expectLength(vertices, this.vertices.length, "vertices");
    expectLength(midpoints, this.curvedEdges.midpoints.length, "midpoints");
    const curvedEdges = { ends: this.curvedEdges.ends, midpoints };
    const bulges = measureBulges(
      { dimension: this.dimension, cells: this.cells, vertices },
      curvedEdges,
      this.bulges,
    );
    return Object.assign(Object.create(Mesh.prototype) as Mesh, { ...this, vertices, curvedEdges, bulges });
  }

  isCurved(cell: number): boolean {
    return this.bulges.offsets.length > 0 && this.bulges.offsets[cell] >= 0;
  }

  /** The boundary with this name or, failing that, this number. */
  boundary(key: string | number): Boundary {
    return findPart(this.boundaries, key, "boundary");
  }

  /** The region with this name or, failing that, this number. */
  region(key: string | number): Region {
    return findPart(this.regions, key, "region");
  }

  /** For each facet, given by its vertices, a side that it is; or −1. */
  sidesOf(facets: Int32Array): Int32Array {
    return findSides(this, this.around, facets);
  }

  private checkNumbers(cells: ArrayLike<number>, curved: CurvedEdges): void {
    const { dimension, vertexCount } = this;
    expectLength(this.vertices, vertexCount * dimension, "vertices");
    if (cells.length === 0) throw new InputError("a mesh needs at least one cell", { place: "cells" });
    if (!this.vertices.every(Number.isFinite) || !curved.midpoints.every(Number.isFinite)) {
      throw new InputError("a coordinate is not a finite number", { place: "vertices" });
    }
    expectIndices(cells, dimension + 1, vertexCount, "cells");
    expectIndices(curved.ends, 2, vertexCount, "curvedEdges.ends");
    expectLength(curved.midpoints, (curved.ends.length / 2) * dimension, "curvedEdges.midpoints");
    for (const { name, facets } of this.boundaries)
      expectIndices(facets, dimension, vertexCount, `boundary "${name}"`);
    for (const { name, cells } of this.regions) expectIndices(cells, 1, this.cellCount, `region "${name}"`);
    for (const { pairs } of this.periodic) expectIndices(pairs, 2, vertexCount, "periodic");
  }

  private orientCells(nameCell: (cell: number) => string): void {
    const { cells, dimension } = this;
    const geometry = new CellGeometry(this);
    for (let cell = 0, first = 0; cell < this.cellCount; cell++, first += dimension + 1) {
      const { determinant, jacobian } = geometry.setCell(cell);
      let extent = 0;
      for (let k = 0; k < jacobian.length; k++) extent = Math.max(extent, Math.abs(jacobian[k]));
      let cube = FLAT;
      for (let d = 0; d < dimension; d++) cube *= extent;
      if (!(Math.abs(determinant) > cube)) {
        throw new InputError(
          `${nameCell(cell)}, at ${formatPoint(this.vertex(cells[first]))}, is flat: it has no ${["length", "area", "volume"][dimension - 1]}`,
          {
            remedy: "Remove it or mesh the domain again.",
          },
        );
      }
      if (determinant < 0) [cells[first], cells[first + 1]] = [cells[first + 1], cells[first]];
    }
  }

  private checkCurvedCells(nameCell: (cell: number) => string): void {
    const geometry = new CellGeometry(this);
    for (let cell = 0; cell < this.bulges.offsets.length; cell++) {
      if (!this.isCurved(cell) || geometry.setCell(cell).distortion() < 1) continue;
      if (!(leastJacobianRatio(geometry) > 0)) {
        throw new InputError(
          `${nameCell(cell)}, at ${formatPoint(geometry.position)}, is so curved that it turns inside out`,
          {
            remedy:
              "Use smaller cells there; in Gmsh, set Mesh.HighOrderOptimize = 1 or Mesh.ElementOrder = 1.",
          },
        );
      }
    }
  }
}
