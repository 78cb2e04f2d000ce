import { InputError, columnCount, expectLength, type Coefficient, type QuadratureRule } from "@fluctfem/core";
import { quadratureRule, tabulate } from "@fluctfem/elements";
import type { SparseMatrix } from "@fluctfem/linalg";
import { Arena } from "@fluctfem/linalg/arena";
import { CellGeometry, formatPoint } from "@fluctfem/mesh";
import { wasm } from "./generated/wasm.js";
import { MatrixBuilder } from "./pattern.js";
import type { FunctionSpace } from "./space.js";

type Kernels = Record<"root" | "densityRoot" | "densityProduct", (...args: number[]) => number>;

/** Cells that share a rule, and the addresses of their numbers. */
interface Block {
  readonly cells: Int32Array;
  readonly points: number;
  readonly slopes: Float64Array;
  readonly unknowns: number;
  readonly factors: number;
  /** The words that the kernel reads; they are rewritten for each piece. */
  readonly header: number;
}

// Normals are copied in by pieces of about this many, which saves memory and stays in cache.
const PIECE = 8192;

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
    this.arena.keep();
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

  private run(
    kernel: keyof Kernels,
    input: Float64Array,
    out: Float64Array,
    scale: number,
    density?: Float64Array,
  ): number {
    const { arena } = this;
    const { dimension, nodes } = this.space.element;
    const columns = columnCount(out, this.size);
    if (density) expectLength(density, out.length, "density");
    arena.rewind();
    const densityAt = density ? arena.put(density) : 0;
    const outAt = arena.allocate(out.length);
    arena.f64.fill(0, outAt / 8, outAt / 8 + out.length);
    const fieldAt = kernel === "densityProduct" ? arena.put(input) : 0;
    let clipped = 0;
    let taken = 0;
    for (const { cells, points, unknowns, factors, header } of this.blocks) {
      if (cells.length === 0) continue;
      const perCell = points * dimension * columns;
      const piece = fieldAt ? cells.length : Math.ceil(PIECE / perCell);
      const inputAt = fieldAt || arena.allocate(piece * perCell);
      for (let first = 0; first < cells.length; first += piece) {
        const count = Math.min(piece, cells.length - first);
        if (!fieldAt) arena.f64.set(input.subarray(taken, (taken += count * perCell)), inputAt / 8);
        arena.i32[header / 4] = count;
        arena.i32[header / 4 + 2] = unknowns + 4 * first * nodes.length;
        arena.i32[header / 4 + 5] = factors + 4 * first * points * dimension * (dimension + 1);
        clipped += arena.kernels[kernel](
          dimension,
          nodes.length,
          header,
          scale,
          inputAt,
          densityAt,
          outAt,
          columns,
        );
      }
    }
    arena.get(outAt, out);
    return clipped;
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
    const header = arena.put(
      Int32Array.of(cells.length, points, unknowns, arena.put(values), arena.put(gradients), factors),
    );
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
    return { cells, points, slopes: gradients, unknowns, factors, header };
  }
}

/** ∫ D ∇φᵢ·∇φⱼ */
export function stiffnessMatrix(space: FunctionSpace, coefficient: Coefficient = 1): SparseMatrix {
  return new GradientOperator(space, { coefficient }).matrix();
}
