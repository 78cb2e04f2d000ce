import { InputError, expectLength, type LinearSolver } from "@fluctfem/core";
import { expectTolerance } from "../krylov-space.js";
import { samePattern, type SparseMatrix, type SparsePattern } from "../sparse-matrix.js";

/** Compressed rows of dense row-major blocks. `rows`, `columns` and the index arrays count blocks. */
export interface BlockSparseMatrix extends SparsePattern {
  readonly blockRows: number;
  readonly blockColumns: number;
  readonly values: Float64Array;
}

/** A null vector of the constrained matrix, and the weights that fix its share of the solution. */
export interface NullVector {
  readonly vector: Float64Array;
  readonly weights: Float64Array;
}

/** K = [A Bᵀ; B −C]. The unknowns are the velocities (node × d + component), then the pressures. */
export interface SaddlePointSystem {
  /** A, in d × d blocks: both triangles, and the rows of fixed nodes too. */
  readonly viscous: BlockSparseMatrix;
  /** B, in 1 × d blocks: pressures × nodes. */
  readonly divergence: BlockSparseMatrix;
  /** C, positive semidefinite. */
  readonly stabilisation?: SparseMatrix;
  /** For each node, whether its velocity is prescribed. */
  readonly fixed: Uint8Array;
  /** The right-hand side loses multiples of the weights until it is compatible; then weights · x = 0. */
  readonly nullSpace?: readonly NullVector[];
  /** The pressure's mass matrix over the viscosity. */
  readonly pressureMass: SparseMatrix;
  /** A positive lumped volume for each node. */
  readonly nodeVolumes: Float64Array;
  /** Nodes × coarse nodes: interpolation from linear elements, which is the first multigrid level. */
  readonly coarsening?: SparseMatrix;
}

export interface SaddlePointOptions {
  /** `auto` (the default) takes the method that it estimates to be faster, among those that fit in memory. */
  readonly method?: "auto" | "direct" | "iterative";
  /** For an iterative solve: the preconditioned residual's norm over the right-hand side's. Default 1e-10. */
  readonly tolerance?: number;
  /** Past this many iterations the solve is an error. Default 2,000. */
  readonly maxIterations?: number;
  /** How many right-hand sides are expected in all. Default: many. */
  readonly solves?: number;
  /** How many calls of `update` are expected. Default 0. */
  readonly updates?: number;
}

export interface SaddlePointSolver extends LinearSolver {
  /**
   * In `rhs`, the rows of fixed nodes hold their prescribed values, which come back in `out`. With `wanted`, only
   * those rows are written, and only up to the null space. That spares a direct solver part of its work.
   */
  solve(rhs: Float64Array, out: Float64Array, wanted?: Int32Array): void;
  /** out = K x, with the rows and columns of fixed nodes. */
  multiply(x: Float64Array, out: Float64Array): void;
  /**
   * `multiply`, for an x that `solve` gave without any load. A direct solver leaves only rounding error at the
   * free nodes, so it writes zero there.
   */
  reactions(x: Float64Array, out: Float64Array): void;
  /** Takes new values on the same patterns, with the same fixed nodes. */
  update(system: SaddlePointSystem): void;
  /** How many iterations the last solve took: 0 for a direct one. */
  readonly iterations: number;
  /**
   * How often it has chosen pivots or built a preconditioner. Its rounding depends on the updates at which this
   * grew, and on no others.
   */
  readonly plans: number;
}

/** One way to solve the constrained system, for compatible loads that are zero on the fixed nodes. */
export interface SaddlePointMethod {
  readonly name: string;
  readonly iterations: number;
  readonly plans: number;
  /** How many lanes to use next, with this many columns left. */
  batchWidth(columns: number): number;
  /** Returns the address of the solution, and may overwrite the loads. */
  solve(block: number, columns: number, wanted?: Int32Array): number;
  /** Follows new values, which are already in the arena. */
  update(system: SaddlePointSystem): void;
}

export function withDefaults(options: SaddlePointOptions): Required<SaddlePointOptions> {
  const {
    method = "auto",
    tolerance = 1e-10,
    maxIterations = 2000,
    solves = Infinity,
    updates = 0,
  } = options;
  if (!["auto", "direct", "iterative"].includes(method))
    throw new InputError(`expected auto, direct or iterative, got ${method}`, { place: "method" });
  expectTolerance(tolerance);
  for (const [place, count] of Object.entries({ maxIterations, solves, updates })) {
    if (!(count >= 0)) throw new InputError(`expected a count, got ${count}`, { place });
  }
  return { method, tolerance, maxIterations, solves, updates };
}

export function unknownCount({ viscous, divergence }: SaddlePointSystem): number {
  return viscous.rows * viscous.blockRows + divergence.rows;
}

function expectShape(
  matrix: SparseMatrix & Partial<BlockSparseMatrix>,
  place: string,
  [rows, columns, blockRows = 1, blockColumns = 1]: readonly number[],
): void {
  const expected = `${rows} × ${columns} blocks of ${blockRows} × ${blockColumns}`;
  const found = `${matrix.rows} × ${matrix.columns} blocks of ${matrix.blockRows ?? 1} × ${matrix.blockColumns ?? 1}`;
  if (found !== expected) throw new InputError(`expected ${expected}, got ${found}`, { place });
  expectLength(matrix.rowStart, rows + 1, `${place}.rowStart`);
  expectLength(matrix.columnIndex, matrix.rowStart[rows], `${place}.columnIndex`);
  expectLength(matrix.values, matrix.rowStart[rows] * blockRows * blockColumns, `${place}.values`);
}

/** Refuses parts whose sizes disagree. */
export function expectConsistent(system: SaddlePointSystem): void {
  const { viscous, divergence, stabilisation, coarsening } = system;
  const [nodes, d, pressures] = [viscous.rows, viscous.blockRows, divergence.rows];
  if (d !== 2 && d !== 3)
    throw new InputError(`expected blocks of 2 or 3 rows, got ${d}`, { place: "viscous" });
  expectShape(viscous, "viscous", [nodes, nodes, d, d]);
  expectShape(divergence, "divergence", [pressures, nodes, 1, d]);
  expectShape(system.pressureMass, "pressureMass", [pressures, pressures]);
  if (stabilisation) expectShape(stabilisation, "stabilisation", [pressures, pressures]);
  if (coarsening) expectShape(coarsening, "coarsening", [nodes, coarsening.columns]);
  expectLength(system.fixed, nodes, "fixed");
  expectLength(system.nodeVolumes, nodes, "nodeVolumes");
  system.nullSpace?.forEach(({ vector, weights }, k) => {
    expectLength(vector, unknownCount(system), `nullSpace[${k}].vector`);
    expectLength(weights, unknownCount(system), `nullSpace[${k}].weights`);
  });
}

const PATTERNS = ["viscous", "divergence", "stabilisation"] as const;

/** What an update must keep. It holds none of the system's values, so that those can be freed. */
export class Structure {
  private readonly patterns: (SparsePattern | undefined)[];
  private readonly fixed: Uint8Array;
  private readonly size: number;
  private readonly nullVectors: number;

  constructor(system: SaddlePointSystem) {
    this.patterns = PATTERNS.map((name) => system[name] && { ...system[name], values: undefined });
    this.fixed = system.fixed.slice();
    this.size = unknownCount(system);
    this.nullVectors = system.nullSpace?.length ?? 0;
  }

  expectSame(system: SaddlePointSystem): void {
    const refuse = (place: string): never => {
      throw new InputError("an update may change values, but not the structure", {
        place,
        remedy: "Make a new solver.",
      });
    };
    PATTERNS.forEach((name, k) => {
      const [old, next] = [this.patterns[k], system[name]];
      if (old && next ? !samePattern(old, next) : old !== next) refuse(name);
    });
    if (unknownCount(system) !== this.size) refuse("viscous");
    for (let i = 0; i < this.fixed.length; i++) if (!this.fixed[i] !== !system.fixed[i]) refuse("fixed");
    if ((system.nullSpace?.length ?? 0) !== this.nullVectors) refuse("nullSpace");
  }
}
