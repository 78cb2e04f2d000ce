import type { FiniteElement, NormalSource } from "@fluctfem/core";
import { Arena } from "@fluctfem/linalg/arena";
import { CellGeometry } from "@fluctfem/mesh";
import { wasm } from "./generated/wasm.js";
import type { FunctionSpace } from "./space.js";
import type { StrainOperator } from "./strain-operator.js";

// Normals are drawn by pieces of about this many, which stay in cache.
const PIECE = 4096;

const atVertices = ({ nodes, dimension }: FiniteElement): boolean =>
  nodes.slice(0, dimension + 1).every(({ entity, functional }, i) => !functional && `${entity}` === `${i}`);

/** Writes the lower triangular G with G Gᵀ = the d × d block at `corner` of a matrix, and then the upper G⁻ᵀ. */
function factorBlock(d: number, matrix: Float64Array, corner: number, width: number, g: Float64Array): void {
  for (let i = 0; i < d; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = matrix[corner + i * width + j];
      for (let k = 0; k < j; k++) sum -= g[3 * i + k] * g[3 * j + k];
      g[3 * i + j] = i === j ? Math.sqrt(sum) : sum / g[4 * j];
    }
    for (let j = 0; j <= i; j++) {
      let sum = +(i === j);
      for (let k = j; k < i; k++) sum -= g[3 * i + k] * g[9 + 3 * j + k];
      g[9 + 3 * j + i] = sum / g[4 * i];
    }
  }
}

/**
 * The stress noise of the straight cells, already condensed, for a linear velocity with one bubble and a linear
 * pressure. There the bubble is orthogonal in energy to the linear part. So one uniform stress loads the vertices,
 * and the bubble's own load G z, where G Gᵀ is its block of A, reaches only the pressures, as −B G⁻ᵀ z. The
 * covariance is that of `StrainOperator.applyRoot` and `StaticCondensation.reduce`, from 9 normals a cell in 3D
 * where those take 24.
 */
export class BubbleRoot {
  private readonly arena = new Arena<{ bubbleRoot(...args: number[]): void }>(wasm);
  private readonly dimension: number;
  private readonly vertexCount: number;
  /** The straight cells, ascending. */
  private readonly cells: Int32Array;
  /** For each of them, G's diagonal, which takes z to the bubble's rows as `reduce` leaves them. */
  private readonly diagonals: Float64Array;
  private readonly vertices: number;
  private readonly numbers: number;
  private readonly wanted: Uint8Array;

  static serves(velocity: FiniteElement, pressure: FiniteElement): boolean {
    const corners = velocity.dimension + 1;
    return (
      velocity.nodes.length === corners + 1 &&
      velocity.nodes[corners].entity.length === corners &&
      pressure.nodes.length === corners &&
      [velocity, pressure].every(atVertices)
    );
  }

  constructor({ mesh, size, cellUnknowns }: FunctionSpace, strain: StrainOperator, viscosity: number) {
    const { arena } = this;
    const d = (this.dimension = mesh.dimension);
    const cells = (this.cells = new Int32Array(mesh.cellCount)
      .map((_, k) => k)
      .filter((k) => !mesh.isCurved(k)));
    this.vertexCount = size - mesh.cellCount;
    this.wanted = new Uint8Array(mesh.cellCount);
    this.diagonals = new Float64Array(d * cells.length);
    this.vertices = arena.allocate((cells.length * (d + 1)) / 2);
    this.numbers = arena.allocate(cells.length * (d * d + (d * (d + 1)) / 2));
    arena.keep();
    const { f64, i32 } = arena;
    const [geometry, g] = [new CellGeometry(mesh), new Float64Array(18)];
    const [bubble, width] = [d * (d + 1), d * (d + 2) + d + 1];
    for (let k = 0, at = this.numbers / 8; k < cells.length; k++) {
      for (let i = 0; i <= d; i++)
        i32[this.vertices / 4 + k * (d + 1) + i] = cellUnknowns[cells[k] * (d + 2) + i];
      const { inverse, determinant } = geometry.setCell(cells[k]);
      const root = Math.sqrt((viscosity * determinant) / (d === 2 ? 2 : 6));
      for (let i = 0; i < d * d; i++) f64[at++] = root * inverse[i];
      // The bubble's block of B is ∇λᵢ ∫ bubble: a multiple of gᵢ.
      const matrix = strain.cellMatrix(cells[k]);
      let product = 0;
      let square = 0;
      for (let a = 0; a < d; a++) {
        product += matrix[(bubble + d + 1) * width + bubble + a] * inverse[a];
        square += root * inverse[a] * inverse[a];
      }
      factorBlock(d, matrix, bubble * (width + 1), width, g);
      for (let a = 0; a < d; a++) {
        this.diagonals[k * d + a] = g[4 * a];
        for (let b = a; b < d; b++) f64[at++] = (-product / square) * g[9 + 3 * a + b];
      }
    }
  }

  /**
   * Adds scale × a draw to the first `count` columns of a reduced load, whose rows are the vertices' velocities, the
   * pressures, and the bubbles. Given `cells`, the bubbles of other cells are left alone.
   */
  addTo(
    load: Float64Array,
    columns: number,
    {
      random,
      scale,
      count,
    }: { readonly random: NormalSource; readonly scale: number; readonly count: number },
    cells?: ArrayLike<number>,
  ): void {
    const { arena, dimension: d, vertexCount, wanted, diagonals, cells: straight } = this;
    const triangle = (d * (d + 1)) / 2;
    const perCell = (d + triangle) * count;
    const piece = Math.ceil(PIECE / perCell);
    wanted.fill(cells ? 0 : 1);
    for (let k = 0; cells && k < cells.length; k++) wanted[cells[k]] = 1;
    arena.rewind();
    const [z, block] = [arena.allocate(piece * perCell), arena.allocate(vertexCount * (d + 1) * count)];
    arena.view(block, vertexCount * (d + 1) * count).fill(0);
    for (let first = 0; first < straight.length; first += piece) {
      const length = Math.min(piece, straight.length - first);
      const normals = arena.view(z, length * perCell);
      random.fillNormal(normals);
      const [vertices, numbers] = [
        this.vertices + 4 * first * (d + 1),
        this.numbers + 8 * first * (d * d + triangle),
      ];
      arena.kernels.bubbleRoot(d, length, vertices, numbers, z, block, count);
      for (let k = first; k < first + length; k++) {
        if (!wanted[straight[k]]) continue;
        for (let a = 0; a < d; a++) {
          const to = (vertexCount * (d + 1) + straight[k] * d + a) * columns;
          const from = (k - first) * perCell + a * count;
          for (let c = 0; c < count; c++) load[to + c] += scale * diagonals[k * d + a] * normals[from + c];
        }
      }
    }
    this.addVertices(arena.view(block, vertexCount * (d + 1) * count), count, scale, load, columns);
  }

  private addVertices(
    block: Float64Array,
    count: number,
    scale: number,
    load: Float64Array,
    columns: number,
  ): void {
    const { dimension: d, vertexCount } = this;
    for (let v = 0, from = 0; v < vertexCount; v++) {
      for (let a = 0; a <= d; a++) {
        const to = (a < d ? v * d + a : vertexCount * d + v) * columns;
        for (let c = 0; c < count; c++) load[to + c] += scale * block[from++];
      }
    }
  }
}
