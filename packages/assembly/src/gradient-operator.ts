import {
  InputError,
  columnCount,
  expectLength,
  type Coefficient,
  type NormalSource,
  type QuadratureRule,
} from "@fluctfem/core";
import { quadratureRule, tabulate } from "@fluctfem/elements";
import type { SparseMatrix } from "@fluctfem/linalg";
import { Arena } from "@fluctfem/linalg/arena";
import { CellGeometry, formatPoint } from "@fluctfem/mesh";
import { wasm } from "./generated/wasm.js";
import { MatrixBuilder } from "./matrix-builder.js";
import type { FunctionSpace } from "./space.js";

type Kernels = Record<
  "root" | "densityRoot" | "densityProduct" | "product" | "linearLoad" | "clear",
  (...args: number[]) => number
>;

/** Cells that share a rule, and the addresses of their numbers. */
interface Block {
  readonly cells: Int32Array;
  readonly points: number;
  readonly slopes: Float64Array;
  /** Whether the element is linear, with its nodes at the corners, and the rule is the centroid. */
  readonly linear: boolean;
  readonly unknowns: number;
  readonly factors: number;
  /** The basis's values and slopes. */
  readonly tables: readonly number[];
}

/** The arena's work space for blocks of some width. */
interface Layout {
  readonly columns: number;
  /** Runs of cells, each with the words that the kernels read, and the number of its normals. */
  readonly pieces: readonly { readonly header: number; readonly linear: boolean; readonly normals: number }[];
  readonly z: number;
  readonly field: number;
  readonly result: number;
}

// Normals are copied in by pieces of about this many, which saves memory and stays in cache.
const PIECE = 2048;

export interface GradientOperatorOptions {
  /** A positive D. Default 1. */
  readonly coefficient?: Coefficient;
  /** A further positive factor for each cell. */
  readonly cellCoefficients?: Float64Array;
  /** By default the lowest rule that is exact for a constant D, and two degrees higher on curved cells. */
  readonly rule?: QuadratureRule;
}

/** Writes the lower triangular L with L Lᵀ = A Aᵀ, by Gram–Schmidt on A's rows, which it overwrites. */
function lowerFactor(n: number, a: Float64Array, scale: number, out: Float64Array, offset: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let product = 0;
      for (let k = 0; k < n; k++) product += a[i * n + k] * a[j * n + k];
      if (j === i) product = Math.sqrt(product);
      for (let k = 0; k < n; k++)
        a[i * n + k] = j === i ? a[i * n + k] / product : a[i * n + k] - product * a[j * n + k];
      out[offset++] = scale * product;
    }
  }
}

/**
 * The dissipation K = BᵀWB of ∫ D ∇u·∇v: B takes unknowns to gradients at quadrature points, and W holds D
 * times the positive weights. The matrix and its root BᵀW^½ come from the same numbers, so they cannot disagree.
 */
export class GradientOperator {
  readonly space: FunctionSpace;
  readonly size: number;
  /** The number of quadrature points. B has `dimension` rows for each. */
  readonly points: number;
  private readonly arena = new Arena<Kernels>(wasm);
  private readonly blocks: Block[];
  private readonly mark: number;
  private layout: Layout | undefined;

  constructor(
    space: FunctionSpace,
    { coefficient = 1, cellCoefficients, rule }: GradientOperatorOptions = {},
  ) {
    const { mesh, element } = (this.space = space);
    this.size = space.size;
    if (rule && (rule.dimension !== mesh.dimension || !rule.weights.every((weight) => weight > 0))) {
      throw new InputError(
        `expected a ${mesh.dimension}D rule whose weights are all positive, since the noise takes their roots`,
        { place: "rule" },
      );
    }
    if (cellCoefficients) expectLength(cellCoefficients, mesh.cellCount, "cellCoefficients");
    const all = new Int32Array(mesh.cellCount).map((_, cell) => cell);
    this.blocks = [false, true].map((curved) =>
      this.buildBlock(
        all.filter((cell) => mesh.isCurved(cell) === curved),
        rule ?? quadratureRule(mesh.dimension, 2 * Math.max(element.degree - 1, 0) + (curved ? 2 : 0)),
        (x, cell) =>
          (typeof coefficient === "number" ? coefficient : coefficient(x)) * (cellCoefficients?.[cell] ?? 1),
      ),
    );
    this.points = this.blocks.reduce((sum, { cells, points }) => sum + cells.length * points, 0);
    this.mark = this.arena.allocate(0);
  }

  /** @internal Whether `applyBoth` takes one pass, as it does for linear elements. Otherwise the matrix is the quicker K. */
  get fuses(): boolean {
    return this.blocks[0].linear;
  }

  /** K */
  matrix(): SparseMatrix {
    const { dimension, nodes } = this.space.element;
    const { f64 } = this.arena;
    const count = nodes.length;
    const builder = new MatrixBuilder(this.space);
    const local = new Float64Array(count * count);
    const rows = new Float64Array(count * dimension);
    for (const { cells, points, slopes, factors } of this.blocks) {
      let l = factors / 8;
      for (const cell of cells) {
        local.fill(0);
        for (let q = 0; q < points; q++) {
          rows.fill(0);
          for (let d = 0; d < dimension; d++) {
            for (let e = 0; e <= d; e++, l++) {
              for (let i = 0; i < count; i++)
                rows[i * dimension + e] += f64[l] * slopes[(q * count + i) * dimension + d];
            }
          }
          for (let i = 0; i < count; i++) {
            for (let j = 0; j < count; j++) {
              for (let e = 0; e < dimension; e++)
                local[i * count + j] += rows[i * dimension + e] * rows[j * dimension + e];
            }
          }
        }
        builder.add(cell, local);
      }
    }
    return builder.matrix;
  }

  /**
   * out = scale Bᵀ (W u)^½ z, where z has `points × dimension` rows. Without a density, u is 1. A negative u
   * counts as zero; the result is how many points had one.
   */
  applyRoot(z: Float64Array, out: Float64Array, scale: number, density?: Float64Array): number {
    expectLength(z, this.points * this.space.mesh.dimension * columnCount(out, this.size), "z");
    return this.run(density ? "densityRoot" : "root", z, out, scale, density);
  }

  /** out = scale Bᵀ W u B x: the dissipation with the mobility u, clipped likewise. */
  applyWithDensity(x: Float64Array, out: Float64Array, scale: number, density: Float64Array): number {
    expectLength(x, out.length, "x");
    return this.run("densityProduct", x, out, scale, density);
  }

  /**
   * @internal out = drift K u + scale Bᵀ (W u)^½ z, for fresh normals z. Unless `dense`, the u under the root is 1. The result is
   * that of `applyRoot`.
   */
  applyBoth(
    u: Float64Array,
    drift: number,
    random: NormalSource,
    scale: number,
    dense: boolean,
    out: Float64Array,
  ): number {
    const { arena } = this;
    const { kernels } = arena;
    const { dimension, nodes } = this.space.element;
    expectLength(u, out.length, "u");
    const { columns, pieces, z, field, result } = this.begin(out);
    arena.f64.set(u, field / 8);
    let clipped = 0;
    for (const { header, linear, normals } of pieces) {
      random.fillNormal(arena.view(z, normals));
      if (linear)
        clipped += kernels.linearLoad(dimension, +dense, header, drift, scale, z, field, result, columns);
      else {
        kernels.product(dimension, nodes.length, header, drift, field, result, columns);
        clipped += kernels[dense ? "densityRoot" : "root"](
          dimension,
          nodes.length,
          header,
          scale,
          z,
          field,
          result,
          columns,
        );
      }
    }
    arena.get(result, out);
    return clipped;
  }

  private run(
    kernel: keyof Kernels,
    input: Float64Array,
    out: Float64Array,
    scale: number,
    density?: Float64Array,
  ): number {
    const { arena } = this;
    const { dimension, nodes } = this.space.element;
    if (density) expectLength(density, out.length, "density");
    const { columns, pieces, z, field, result } = this.begin(out);
    if (density) arena.f64.set(density, field / 8);
    const whole = kernel === "densityProduct" ? arena.put(input) : 0;
    let [clipped, taken] = [0, 0];
    for (const { header, normals } of pieces) {
      if (!whole) arena.f64.set(pieces.length > 1 ? input.subarray(taken, (taken += normals)) : input, z / 8);
      clipped += arena.kernels[kernel](
        dimension,
        nodes.length,
        header,
        scale,
        whole || z,
        field,
        result,
        columns,
      );
    }
    arena.get(result, out);
    return clipped;
  }

  /** The layout for a block like this one, with its result cleared. It is kept for the next such block. */
  private begin(out: Float64Array): Layout {
    const { arena } = this;
    const columns = columnCount(out, this.size);
    if (this.layout?.columns !== columns) {
      arena.release(this.mark);
      this.layout = undefined;
      this.layout = this.layOut(columns);
      arena.keep();
    }
    arena.rewind();
    arena.kernels.clear(this.layout.result, out.length);
    return this.layout;
  }

  private layOut(columns: number): Layout {
    const { arena, size } = this;
    const { dimension, nodes } = this.space.element;
    const pieces = this.blocks.flatMap(({ cells, points, linear, unknowns, tables, factors }) => {
      const perCell = points * dimension * columns;
      const step = Math.ceil(PIECE / perCell);
      return Array.from({ length: Math.ceil(cells.length / step) }, (_, k) => {
        const [first, count] = [k * step, Math.min(step, cells.length - k * step)];
        const own = [
          unknowns + 4 * first * nodes.length,
          factors + 4 * first * points * dimension * (dimension + 1),
        ];
        return {
          header: arena.put(Int32Array.of(count, points, own[0], ...tables, own[1])),
          linear,
          normals: count * perCell,
        };
      });
    });
    const room = pieces.reduce((most, { normals }) => Math.max(most, normals), 0);
    const [z, field, result] = [room, size * columns, size * columns].map((length) => arena.allocate(length));
    return { columns, pieces, z, field, result };
  }

  private buildBlock(
    cells: Int32Array,
    rule: QuadratureRule,
    coefficient: (x: Float64Array, cell: number) => number,
  ): Block {
    const { arena } = this;
    const { mesh, element, cellUnknowns } = this.space;
    const { dimension } = mesh;
    const [count, points, entries] = [
      element.nodes.length,
      rule.weights.length,
      (dimension * (dimension + 1)) / 2,
    ];
    const { values, gradients } = tabulate(element, rule.points);
    const unknowns = arena.allocate((cells.length * count) / 2);
    const factors = arena.allocate(cells.length * points * entries);
    const tables = [arena.put(values), arena.put(gradients)];
    const { f64, i32 } = arena;
    const geometry = new CellGeometry(mesh);
    const work = new Float64Array(dimension * dimension);
    cells.forEach((cell, k) => {
      for (let i = 0; i < count; i++) i32[unknowns / 4 + k * count + i] = cellUnknowns[cell * count + i];
      geometry.setCell(cell);
      for (let q = 0; q < points; q++) {
        const { position, determinant, inverse } = geometry.evaluate(rule.points, q * dimension);
        const value = coefficient(position, cell);
        if (!(value > 0 && value < Infinity)) {
          throw new InputError(`expected a positive number, got ${value} at ${formatPoint(position)}`, {
            place: "coefficient",
            remedy: "Make it positive throughout the domain.",
          });
        }
        if (!(determinant > 0)) {
          throw new InputError(`the cell at ${formatPoint(position)} turns inside out`, {
            place: "mesh",
            remedy: "Use smaller cells there.",
          });
        }
        for (let i = 0; i < work.length; i++) work[i] = inverse[i];
        lowerFactor(
          dimension,
          work,
          Math.sqrt(rule.weights[q] * determinant * value),
          f64,
          factors / 8 + (k * points + q) * entries,
        );
      }
    });
    const near = (a: number, b: number): boolean => Math.abs(a - b) < 1e-14;
    const linear =
      points === 1 &&
      count === dimension + 1 &&
      values.every((value) => near(value, 1 / count)) &&
      gradients.every((slope, k) => near(slope, k < dimension ? -1 : +(k % count === dimension)));
    return { cells, points, slopes: gradients, linear, unknowns, factors, tables };
  }
}

/** ∫ D ∇φᵢ·∇φⱼ */
export function stiffnessMatrix(space: FunctionSpace, coefficient: Coefficient = 1): SparseMatrix {
  return new GradientOperator(space, { coefficient }).matrix();
}
