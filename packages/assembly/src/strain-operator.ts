import {
  InputError,
  columnCount,
  expectLength,
  type FiniteElement,
  type NormalSource,
  type QuadratureRule,
} from "@fluctfem/core";
import { quadratureRule } from "@fluctfem/elements";
import { Arena } from "@fluctfem/linalg/arena";
import { CellGeometry, formatPoint, type Mesh } from "@fluctfem/mesh";
import { wasm } from "./generated/wasm.js";
import { compressTables, pointTables } from "./point-tables.js";
import type { FunctionSpace } from "./space.js";

type Kernels = Record<"strain" | "stress" | "cellMatrix", (...args: number[]) => void>;

/** Cells that share a rule, and the addresses of their numbers. */
interface Block {
  readonly cells: Int32Array;
  readonly points: number;
  /** Where a curved cell has its frames. A straight one has a single frame. */
  readonly framePoints: Float64Array;
  readonly bytesPerCell: number;
  readonly header: number;
  readonly unknowns: number;
  readonly frames: number;
}

// Strains are copied by pieces of about this many, which saves memory and stays in cache.
const PIECE = 8192;

export interface StrainOperatorOptions {
  /** Default 1. */
  readonly viscosity?: number;
  /** With this, a cell's matrix has rows for the divergence too. */
  readonly pressure?: FiniteElement;
}

/**
 * The viscous dissipation A = SᵀS of ∫ 2η ε(u):ε(v), for a velocity with each component in `space`. S takes it to
 * weighted strains at quadrature points: 3 numbers a point in 2D, 6 in 3D. The cells' matrices and the root Sᵀ come
 * from the same numbers, so they cannot disagree. Velocity entry i × dimension + a is component a of unknown i.
 */
export class StrainOperator {
  /** The length of a velocity. */
  readonly size: number;
  /** The length of its strains. */
  readonly strains: number;
  private readonly arena = new Arena<Kernels>(wasm);
  private readonly element: FiniteElement;
  private readonly viscosity: number;
  private readonly pressures: number;
  private readonly blocks: Block[];
  /** For each cell, its block and its place in it. */
  private readonly blockOf: Uint8Array;
  private readonly places: Int32Array;
  private readonly rowsAt: number;
  private readonly matrixAt: number;
  private matrixView: Float64Array = new Float64Array(0);

  constructor(space: FunctionSpace, { viscosity = 1, pressure }: StrainOperatorOptions = {}) {
    const { mesh, element } = space;
    const { dimension } = mesh;
    if (dimension === 1) throw new InputError("a flow needs 2 or 3 dimensions", { place: "mesh" });
    if (!(viscosity > 0 && viscosity < Infinity))
      throw new InputError(`expected a positive number, got ${viscosity}`, { place: "viscosity" });
    this.element = element;
    this.viscosity = viscosity;
    this.size = space.size * dimension;
    this.pressures = pressure?.nodes.length ?? 0;
    this.blockOf = new Uint8Array(mesh.cellCount).map((_, cell) => +mesh.isCurved(cell));
    this.places = new Int32Array(mesh.cellCount);
    const degree = element.degree - 1 + Math.max(element.degree - 1, pressure?.degree ?? 0);
    this.blocks = [0, 1].map((curved) =>
      this.buildBlock(space, curved, quadratureRule(dimension, degree + 2 * curved), pressure),
    );
    const points = this.blocks.reduce((sum, block) => sum + block.cells.length * block.points, 0);
    this.strains = (points * dimension * (dimension + 1)) / 2;
    const width = element.nodes.length * dimension + this.pressures;
    this.rowsAt = this.arena.allocate(width * Math.max(...this.blocks.map((block) => block.points)));
    this.matrixAt = this.arena.allocate(width * width + 1);
    this.arena.keep();
    this.moveTo(mesh);
  }

  /** Takes the cells' shapes from a mesh that has the same cells, curved and straight alike, elsewhere. */
  moveTo(mesh: Mesh): void {
    const { f64 } = this.arena;
    const geometry = new CellGeometry(mesh);
    const { inverse } = geometry;
    for (const { cells, framePoints, frames } of this.blocks) {
      let at = frames / 8;
      for (let k = 0; k < cells.length; k++) {
        geometry.setCell(cells[k]);
        for (let first = 0; first === 0 || first < framePoints.length; first += mesh.dimension) {
          if (framePoints.length > 0) geometry.evaluate(framePoints, first);
          if (!(geometry.determinant > 0)) {
            const where = formatPoint(mesh.vertex(mesh.cells[cells[k] * (mesh.dimension + 1)]));
            throw new InputError(`the cell at ${where} turns inside out`, {
              place: "mesh",
              remedy: "Use smaller cells there.",
            });
          }
          const root = Math.sqrt(geometry.determinant);
          for (let i = 0; i < inverse.length; i++) f64[at++] = root * inverse[i];
          f64[at++] = root;
        }
      }
    }
  }

  /** One cell's [A Bᵀ; B 0], with B = −∫ q ∇·v, row-major. The array is reused, and may be changed. */
  cellMatrix(cell: number): Float64Array {
    const { arena, element, pressures } = this;
    const { header, frames, bytesPerCell } = this.blocks[this.blockOf[cell]];
    const d = element.dimension;
    const n = element.nodes.length;
    const frame = frames + this.places[cell] * bytesPerCell;
    arena.kernels.cellMatrix(d, n, pressures, header, frame, this.viscosity, this.rowsAt, this.matrixAt);
    // A view is left empty when the memory grows.
    if (this.matrixView.length === 0) this.matrixView = arena.view(this.matrixAt, (n * d + pressures) ** 2);
    return this.matrixView;
  }

  /** out = S velocity */
  apply(velocity: Float64Array, out: Float64Array): void {
    const columns = columnCount(velocity, this.size);
    expectLength(out, this.strains * columns, "out");
    this.arena.rewind();
    this.run("strain", out, this.arena.put(velocity), columns, 1);
  }

  /** out = scale Sᵀ z. From a source, z is drawn piece by piece and is never held whole. */
  applyRoot(z: Float64Array | NormalSource, out: Float64Array, scale: number): void {
    const { arena } = this;
    const columns = columnCount(out, this.size);
    if (!("fillNormal" in z)) expectLength(z, this.strains * columns, "z");
    arena.rewind();
    const field = arena.allocate(out.length);
    arena.f64.fill(0, field / 8, field / 8 + out.length);
    this.run("stress", z, field, columns, scale);
    arena.get(field, out);
  }

  /** @internal The curved cells' share of `applyRoot`, cell by cell: a row for each node and axis. It lasts until the next call. */
  curvedRoot(random: NormalSource, columns: number, scale: number): Float64Array {
    const { arena, element } = this;
    const nodes = this.curvedCells.length * element.nodes.length;
    const length = nodes * element.dimension * columns;
    arena.rewind();
    const [unknowns, field] = [arena.allocate(nodes / 2), arena.allocate(length)];
    for (let k = 0; k < nodes; k++) arena.i32[unknowns / 4 + k] = k;
    arena.view(field, length).fill(0);
    this.run("stress", random, field, columns, scale, [{ ...this.blocks[1], unknowns }]);
    return arena.view(field, length);
  }

  /** @internal */
  get curvedCells(): Int32Array {
    return this.blocks[1].cells;
  }

  private run(
    kernel: "strain" | "stress",
    tensors: Float64Array | NormalSource,
    field: number,
    columns: number,
    scale: number,
    blocks = this.blocks,
  ): void {
    const { arena, element } = this;
    const [d, n] = [element.dimension, element.nodes.length];
    const factor = scale * Math.sqrt(this.viscosity);
    let done = 0;
    for (const { cells, points, header, unknowns, frames, bytesPerCell } of blocks) {
      const perCell = (points * d * (d + 1) * columns) / 2;
      const piece = Math.ceil(PIECE / perCell);
      const at = arena.allocate(piece * perCell);
      for (let first = 0; first < cells.length; first += piece) {
        const count = Math.min(piece, cells.length - first);
        const length = count * perCell;
        if ("fillNormal" in tensors) tensors.fillNormal(arena.view(at, length));
        else if (kernel === "stress") arena.f64.set(tensors.subarray(done, done + length), at / 8);
        else arena.f64.fill(0, at / 8, at / 8 + length);
        const [indices, frame] = [unknowns + 4 * first * n, frames + first * bytesPerCell];
        arena.kernels[kernel](d, n, header, count, indices, frame, factor, at, field, columns);
        if (kernel === "strain" && "set" in tensors) tensors.set(arena.view(at, length), done);
        done += length;
      }
    }
  }

  private buildBlock(
    { mesh, element, cellUnknowns }: FunctionSpace,
    curved: number,
    rule: QuadratureRule,
    pressure: FiniteElement | undefined,
  ): Block {
    const { arena } = this;
    const cells = this.places.map((_, cell) => cell).filter((cell) => this.blockOf[cell] === curved);
    const full = pointTables(rule, element, pressure);
    const { points, slopes, pressures } = curved ? full : compressTables(full);
    const frameBytes = 8 * (mesh.dimension ** 2 + 1);
    const bytesPerCell = frameBytes * (curved ? points : 1);
    const n = element.nodes.length;
    const indices = new Int32Array(cells.length * n);
    cells.forEach((cell, k) => {
      this.places[cell] = k;
      for (let i = 0; i < n; i++) indices[k * n + i] = cellUnknowns[cell * n + i];
    });
    return {
      cells,
      points,
      framePoints: curved ? rule.points : new Float64Array(0),
      bytesPerCell,
      header: arena.put(
        Int32Array.of(
          points,
          arena.put(slopes),
          arena.put(pressures),
          curved * frameBytes,
          arena.allocate(6 * mesh.dimension * points),
        ),
      ),
      unknowns: arena.put(indices),
      frames: arena.allocate((cells.length * bytesPerCell) / 8),
    };
  }
}
