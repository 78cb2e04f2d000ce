import {
  ComputationError,
  InputError,
  columnCount,
  expectLength,
  type LinearOperator,
  type LinearSolver,
} from "@fluctfem/core";
import { createArena, type KernelArena } from "./kernels.js";
import { diagonal, expectSquare, type SparseMatrix } from "./sparse-matrix.js";
import { putMatrix } from "./sparse-operator.js";

export interface KrylovOptions {
  /** The residual's norm over the right-hand side's, for every column. Default 1e-10. */
  readonly tolerance?: number;
  /** Past this many iterations the solve is an error. Default 10 × size + 100. */
  readonly maxIterations?: number;
  /** An approximate inverse. Default: a sparse matrix's inverse diagonal, or none for an operator. */
  readonly preconditioner?: LinearOperator;
}

export interface IterativeSolver extends LinearSolver {
  /** How many iterations the last solve took. */
  readonly iterations: number;
}

/** One number for all columns, or one for each. */
type Scalars = number | Float64Array;
type Action = (x: number, y: number, columns: number) => void;

/** A matrix and its preconditioner, acting on blocks in one arena. */
interface ResidentOperator {
  readonly arena: KernelArena;
  readonly size: number;
  readonly multiply: Action;
  readonly precondition: Action;
}

/** Positive stand-ins for the diagonal: a constraint's row takes that of its Schur complement. */
function positiveDiagonal(matrix: SparseMatrix): Float64Array {
  const { rowStart, columnIndex, values } = matrix;
  const entries = diagonal(matrix);
  return entries.map((entry, i) => {
    if (entry > 0) return entry;
    let sum = -entry;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (entries[columnIndex[k]] > 0) sum += values[k] ** 2 / entries[columnIndex[k]];
    }
    return sum || 1;
  });
}

function residentOperator(
  operator: SparseMatrix | LinearOperator,
  preconditioner: LinearOperator | undefined,
): ResidentOperator {
  const arena = createArena();
  const isMatrix = "values" in operator;
  const size = isMatrix ? operator.rows : operator.size;
  const action = (outer: LinearOperator): Action => {
    if (outer.size !== size) throw new InputError(`expected an operator of size ${size}, got ${outer.size}`);
    return (x, y, columns) => outer.apply(arena.view(x, size * columns), arena.view(y, size * columns));
  };
  let multiply: Action, precondition: Action;
  if (isMatrix) {
    expectSquare(operator);
    const { start, index, value } = putMatrix(arena, operator);
    multiply = (x, y, columns) => arena.kernels.sparseProduct(size, start, index, value, x, y, columns);
  } else {
    multiply = action(operator);
  }
  if (preconditioner) {
    precondition = action(preconditioner);
  } else {
    const scale = arena.put(
      isMatrix ? positiveDiagonal(operator).map((d) => 1 / d) : new Float64Array(size).fill(1),
    );
    precondition = (x, y, columns) => arena.kernels.copyColumns(size, columns, scale, x, columns, y, columns);
  }
  arena.keep();
  return { arena, size, multiply, precondition };
}

/** Blocks of vectors in one arena, named by address, with the operations that Krylov methods need. */
export class KrylovSpace {
  readonly size: number;
  private readonly arena: KernelArena;
  private columns = 1;
  private scalarsAt = 0;

  constructor(private readonly operator: ResidentOperator) {
    this.size = operator.size;
    this.arena = operator.arena;
  }

  /** Starts a solve with this many columns. */
  use(columns: number): void {
    this.columns = columns;
    this.scalarsAt = this.arena.allocate(2 * columns);
  }

  /** y = A x */
  multiply(x: number, y: number): void {
    this.operator.multiply(x, y, this.columns);
  }

  /** y = P⁻¹ x */
  precondition(x: number, y: number): void {
    this.operator.precondition(x, y, this.columns);
  }

  zeros(): number {
    const address = this.arena.allocate(this.size * this.columns);
    this.view(address).fill(0);
    return address;
  }

  scalars(value = 0): Float64Array {
    return new Float64Array(this.columns).fill(value);
  }

  view(address: number): Float64Array {
    return this.arena.view(address, this.size * this.columns);
  }

  /** Each column's x · y, in `out`. */
  dot(x: number, y: number, out: Float64Array): Float64Array {
    this.arena.kernels.columnDots(this.size, this.columns, x, y, this.scalarsAt);
    this.arena.get(this.scalarsAt, out);
    return out;
  }

  /** y = a x + b y */
  combine(a: Scalars, x: number, b: Scalars, y: number): void {
    const { columns, scalarsAt } = this;
    const { f64, kernels } = this.arena;
    for (let c = 0; c < columns; c++) {
      f64[scalarsAt / 8 + c] = typeof a === "number" ? a : a[c];
      f64[scalarsAt / 8 + columns + c] = typeof b === "number" ? b : b[c];
    }
    kernels.columnCombine(this.size, columns, scalarsAt, x, scalarsAt + 8 * columns, y);
  }
}

/** A method under way, starting from zero. */
export interface KrylovIteration {
  /** Each column's squared residual norm, kept current by `advance`. */
  readonly residual: Float64Array;
  /** One iteration, which must leave the solution of a column that is not `active` alone. */
  advance(active: Uint8Array): void;
}

/** a / b for an active column, and otherwise 0, which freezes it. */
export function activeRatio(active: number, a: number, b: number): number {
  return active && b !== 0 ? a / b : 0;
}

export function expectTolerance(tolerance: number): void {
  if (!(tolerance > 0 && tolerance < 1))
    throw new InputError(`expected a number between 0 and 1, got ${tolerance}`, { place: "tolerance" });
}

/** The loop, the stopping rule and the errors that all methods share. Returns the number of iterations. */
export function iterate(
  name: string,
  { residual, advance }: KrylovIteration,
  { tolerance, maxIterations, remedy }: { tolerance: number; maxIterations: number; remedy?: string },
): number {
  const initial = residual.slice();
  const active = new Uint8Array(initial.length).fill(1);
  for (let iterations = 0; ; iterations++) {
    let worst = 0;
    for (let c = 0; c < active.length; c++) {
      const relative = active[c] && initial[c] !== 0 ? Math.sqrt(residual[c] / initial[c]) : 0;
      if (relative <= tolerance) active[c] = 0;
      worst = Math.max(worst, relative);
    }
    if (worst <= tolerance) return iterations;
    if (!Number.isFinite(worst)) throw new ComputationError(`${name} broke down: the residual is not finite`);
    if (iterations >= maxIterations) {
      throw new ComputationError(
        `${name} did not converge: after ${maxIterations} iterations the relative residual is ${worst.toExponential(1)}, not ${tolerance}` +
          (remedy ? `. ${remedy}` : ""),
      );
    }
    advance(active);
  }
}

/** Makes a method into a solver with an arena of its own. */
export function krylovSolver(
  name: string,
  operator: SparseMatrix | LinearOperator,
  options: KrylovOptions,
  start: (space: KrylovSpace, rhs: number, solution: number) => KrylovIteration,
): IterativeSolver {
  const resident = residentOperator(operator, options.preconditioner);
  const { arena, size } = resident;
  const space = new KrylovSpace(resident);
  const { tolerance = 1e-10 } = options;
  expectTolerance(tolerance);
  const solver = {
    name,
    size,
    iterations: 0,
    solve(rhs: Float64Array, out: Float64Array): void {
      expectLength(out, rhs.length, "out");
      arena.rewind();
      space.use(columnCount(rhs, size));
      const [right, solution] = [arena.put(rhs), space.zeros()];
      const { maxIterations = 10 * size + 100 } = options;
      solver.iterations = iterate(name, start(space, right, solution), { tolerance, maxIterations });
      out.set(space.view(solution));
    },
  };
  return solver;
}
