import { InputError } from "@fluctfem/core";
import { invert } from "./cell-geometry.js";
import type { CutEdges } from "./cut-edges.js";
import type { MarkedCells } from "./marked-cells.js";
import type { Mesh } from "./mesh.js";
import { meanEdge } from "./sizing.js";
import { edgesPerCell, formatPoint } from "./types.js";

/** The least size wanted within `radius` of `centre`, as in Gmsh; Infinity for any size. `centre` is reused. */
export type SizeField = (centre: Float64Array, radius: number) => number;

// A cut shortens the mean edge by 2^(1/d), so a cell may be half such a step too long, and the mean comes out right.
// In 3D it is a little more, because conformity forces further cuts.
const ALLOWANCE = [1.414, 1.189, 1.175];
// Below this fraction of the coordinates, rounding would spoil a cell's shape.
const FINEST = 1e-12;
const FORECAST_SAMPLES = 2000;

/** Compares cells with the sizes that are wanted. */
export class CellSizes {
  private readonly mesh: Mesh;
  private readonly cells: MarkedCells;
  private readonly edges: CutEdges;
  private readonly sizeAt: SizeField;
  private readonly finest: number;
  private readonly centre: Float64Array;
  private readonly corners: Float64Array;
  private readonly chords = new Float64Array(9);
  private readonly inverse = new Float64Array(9);

  constructor(mesh: Mesh, cells: MarkedCells, edges: CutEdges, sizeAt: SizeField) {
    this.mesh = mesh;
    this.cells = cells;
    this.edges = edges;
    this.sizeAt = sizeAt;
    this.finest = FINEST * mesh.vertices.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    this.centre = new Float64Array(mesh.dimension);
    this.corners = new Float64Array(mesh.dimension * (mesh.dimension + 1));
  }

  needsCut(cell: number): boolean {
    const { centre, corners } = this;
    const { dimension } = this.mesh;
    const edge = this.measure(cell);
    let square = 0;
    for (let at = 0; at < corners.length; at += dimension) {
      let own = 0;
      for (let axis = 0; axis < dimension; axis++) own += (corners[at + axis] - centre[axis]) ** 2;
      square = Math.max(square, own);
    }
    const sag = this.mesh.isCurved(this.cells.root(cell)) ? this.sag(cell) : 0;
    // The corners of a piece of a strongly curved cell can lie inside out. Smaller pieces are straighter.
    if (sag > 1e-3 * edge && this.determinant() <= 0) return true;
    // Σ 4 λᵢ λⱼ is at most 3/2.
    return edge > ALLOWANCE[dimension - 1] * this.wantedEdge(Math.sqrt(square) + 1.5 * sag);
  }

  /** A low estimate of the final count, from the largest size at the centres and corners of a sample of cells. */
  forecast(): number {
    const { dimension } = this.mesh;
    const stride = Math.ceil(this.cells.count / FORECAST_SAMPLES);
    let count = 0;
    for (let cell = 0; cell < this.cells.count; cell += stride) {
      const edge = this.measure(cell);
      let wanted = this.wantedEdge(0);
      for (let at = 0; at < this.corners.length; at += dimension) {
        this.centre.set(this.corners.subarray(at, at + dimension));
        wanted = Math.max(wanted, this.wantedEdge(0));
      }
      count += stride * Math.max(1, (edge / wanted) ** dimension);
    }
    return count;
  }

  private wantedEdge(radius: number): number {
    const size = this.sizeAt(this.centre, radius);
    if (size === Infinity) return size;
    if (size > this.finest) return meanEdge(size, this.mesh.dimension);
    throw new InputError(
      `expected a size above ${this.finest.toPrecision(2)} near ${formatPoint(this.centre)}, got ${size}`,
      { place: "size", remedy: "Give a positive size everywhere, in the domain's units." },
    );
  }

  /** Fills in the cell's corners and centre, and returns its mean edge. */
  private measure(cell: number): number {
    const { centre, corners } = this;
    const { dimension, vertices } = this.edges;
    let sum = 0;
    for (let i = 0; i <= dimension; i++) {
      const from = this.cells.vertex(cell, i) * dimension;
      for (let axis = 0; axis < dimension; axis++) {
        const x = (corners[i * dimension + axis] = vertices[from + axis]);
        centre[axis] = (i > 0 ? centre[axis] : 0) + x / (dimension + 1);
      }
      for (let j = 0; j < i; j++) {
        let square = 0;
        for (let axis = 0; axis < dimension; axis++)
          square += (corners[i * dimension + axis] - corners[j * dimension + axis]) ** 2;
        sum += Math.sqrt(square);
      }
    }
    return sum / edgesPerCell(dimension);
  }

  private sag(cell: number): number {
    const { cells, edges } = this;
    let most = 0;
    for (let i = 1; i <= edges.dimension; i++)
      for (let j = 0; j < i; j++)
        most = Math.max(most, edges.sag(cells.vertex(cell, i), cells.vertex(cell, j)));
    return most;
  }

  private determinant(): number {
    const { dimension } = this.mesh;
    for (let k = 0; k < dimension ** 2; k++)
      this.chords[k] = this.corners[dimension + k] - this.corners[k % dimension];
    return invert(dimension, this.chords, this.inverse);
  }
}
