import { NO_BULGES, type Bulges } from "./curvature.js";
import { LOCAL_EDGES, edgesPerCell, type Simplices } from "./types.js";

/** A `Mesh` is one. */
type CurvedSimplices = Pick<Simplices, "dimension" | "cells" | "vertices"> & {
  /** @internal */
  readonly bulges?: Bulges;
};

/** Writes the inverse of a row-major matrix of size up to 3, and returns its determinant. */
export function invert(n: number, a: Float64Array, out: Float64Array): number {
  if (n === 1) {
    out[0] = 1 / a[0];
    return a[0];
  }
  if (n === 2) {
    const determinant = a[0] * a[3] - a[1] * a[2];
    out[0] = a[3] / determinant;
    out[1] = -a[1] / determinant;
    out[2] = -a[2] / determinant;
    out[3] = a[0] / determinant;
    return determinant;
  }
  for (let i = 0; i < 3; i++) {
    const r = 3 * ((i + 1) % 3);
    const s = 3 * ((i + 2) % 3);
    out[i] = a[r + 1] * a[s + 2] - a[r + 2] * a[s + 1];
    out[3 + i] = a[r + 2] * a[s] - a[r] * a[s + 2];
    out[6 + i] = a[r] * a[s + 1] - a[r + 1] * a[s];
  }
  const determinant = a[0] * out[0] + a[1] * out[3] + a[2] * out[6];
  const scale = 1 / determinant;
  for (let k = 0; k < 9; k++) out[k] *= scale;
  return determinant;
}

/**
 * The map from the reference simplex to one cell at a time: x = Σ λᵢ vᵢ + Σ 4 λᵢ λⱼ bᵢⱼ, where bᵢⱼ is how
 * far the middle of an edge lies from its chord's. One workspace, refilled for each cell and point.
 */
export class CellGeometry {
  /** The point last evaluated. */
  readonly position: Float64Array;
  /** ∂xᵢ/∂ξⱼ there, row-major. */
  readonly jacobian: Float64Array;
  /** ∂ξᵢ/∂xⱼ there, row-major. */
  readonly inverse: Float64Array;
  determinant = 0;
  private readonly mesh: Required<CurvedSimplices>;
  private readonly chords: Float64Array;
  private readonly barycentric = new Float64Array(4);
  private origin = 0;
  private bulgeAt = -1;

  constructor(mesh: CurvedSimplices) {
    const { dimension, cells, vertices, bulges = NO_BULGES } = mesh;
    this.mesh = { dimension, cells, vertices, bulges };
    this.position = new Float64Array(dimension);
    this.jacobian = new Float64Array(dimension ** 2);
    this.inverse = new Float64Array(dimension ** 2);
    this.chords = new Float64Array(dimension ** 2);
  }

  /** Moves to a cell. Until `evaluate`, the Jacobian is that of the straight cell with its vertices. */
  setCell(cell: number): this {
    const { dimension, cells, vertices } = this.mesh;
    const { offsets } = this.mesh.bulges;
    const { chords, jacobian } = this;
    const first = cell * (dimension + 1);
    const origin = (this.origin = cells[first] * dimension);
    this.bulgeAt = offsets.length > 0 ? offsets[cell] : -1;
    for (let j = 0; j < dimension; j++) {
      const corner = cells[first + j + 1] * dimension;
      for (let i = 0; i < dimension; i++) {
        jacobian[i * dimension + j] = chords[i * dimension + j] = vertices[corner + i] - vertices[origin + i];
      }
    }
    this.determinant = invert(dimension, jacobian, this.inverse);
    return this;
  }

  /** Evaluates the map at the reference point that starts at `offset`. */
  evaluate(point: ArrayLike<number>, offset = 0): this {
    const { dimension, vertices } = this.mesh;
    const { chords, position } = this;
    for (let i = 0; i < dimension; i++) {
      let x = vertices[this.origin + i];
      for (let j = 0; j < dimension; j++) x += chords[i * dimension + j] * point[offset + j];
      position[i] = x;
    }
    if (this.bulgeAt >= 0) this.bend(point, offset);
    return this;
  }

  /**
   * @internal Before `evaluate`: a bound on ‖J₀⁻¹ (J − J₀)‖ over a curved cell, with J₀ the straight cell's Jacobian.
   * Below 1, the cell cannot turn inside out. J − J₀ is linear, and is Σⱼ 4 bᵢⱼ ∇λⱼ at vertex i.
   */
  distortion(): number {
    const { dimension, bulges } = this.mesh;
    const { barycentric: atVertex, inverse } = this;
    atVertex.fill(0);
    for (let e = 0, at = this.bulgeAt; e < edgesPerCell(dimension); e++, at += dimension) {
      let square = 0;
      for (let i = 0; i < dimension; i++) {
        let x = 0;
        for (let j = 0; j < dimension; j++) x += inverse[i * dimension + j] * bulges.values[at + j];
        square += x * x;
      }
      atVertex[LOCAL_EDGES[e][0]] += 4 * Math.sqrt(square);
      atVertex[LOCAL_EDGES[e][1]] += 4 * Math.sqrt(LOCAL_EDGES[e][0] === 0 ? dimension * square : square);
    }
    return Math.max(atVertex[0], atVertex[1], atVertex[2], atVertex[3]);
  }

  private bend(point: ArrayLike<number>, offset: number): void {
    const { dimension, bulges } = this.mesh;
    const { barycentric, jacobian, position } = this;
    barycentric[0] = 1;
    for (let j = 0; j < dimension; j++) barycentric[0] -= barycentric[j + 1] = point[offset + j];
    for (let k = 0; k < jacobian.length; k++) jacobian[k] = this.chords[k];
    for (let e = 0; e < edgesPerCell(dimension); e++) {
      const a = LOCAL_EDGES[e][0];
      const b = LOCAL_EDGES[e][1];
      for (let i = 0; i < dimension; i++) {
        const bulge = 4 * bulges.values[this.bulgeAt + e * dimension + i];
        const row = i * dimension;
        position[i] += bulge * barycentric[a] * barycentric[b];
        jacobian[row + b - 1] += bulge * barycentric[a];
        if (a > 0) jacobian[row + a - 1] += bulge * barycentric[b];
        else for (let j = 0; j < dimension; j++) jacobian[row + j] -= bulge * barycentric[b];
      }
    }
    this.determinant = invert(dimension, jacobian, this.inverse);
  }

  /**
   * At the point last evaluated, on the facet opposite local vertex `facet`: writes the outward unit normal,
   * and returns the facet's size over the reference facet's.
   */
  facetScale(facet: number, normal: Float64Array): number {
    const { dimension } = this.mesh;
    let square = 0;
    for (let j = 0; j < dimension; j++) {
      // The normal is along −∇λ of the opposite vertex.
      normal[j] = facet > 0 ? -this.inverse[(facet - 1) * dimension + j] : 0;
      for (let i = 0; facet === 0 && i < dimension; i++) normal[j] += this.inverse[i * dimension + j];
      square += normal[j] ** 2;
    }
    const length = Math.sqrt(square);
    for (let j = 0; j < dimension; j++) normal[j] /= length;
    return length * this.determinant;
  }
}

/** The reference points whose barycentric coordinates are multiples of 1/divisions. */
export function referenceLattice(dimension: number, divisions: number): number[][] {
  let points: number[][] = [[]];
  for (let d = 0; d < dimension; d++) {
    points = points.flatMap((point) => {
      const left = divisions - point.reduce((sum, step) => sum + step, 0);
      return Array.from({ length: left + 1 }, (_, step) => [...point, step]);
    });
  }
  return points.map((point) => point.map((step) => step / divisions));
}

const SAMPLES = [1, 2, 3].map((dimension) => referenceLattice(dimension, 4));

/** The least Jacobian determinant, over the straight cell's, at a lattice of points in the current cell. */
export function leastJacobianRatio(geometry: CellGeometry): number {
  const straight = geometry.determinant;
  let least = Infinity;
  for (const point of SAMPLES[geometry.position.length - 1]) {
    least = Math.min(least, geometry.evaluate(point).determinant / straight);
  }
  return least;
}
