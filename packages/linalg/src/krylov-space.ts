import {
  ComputationError,
  InputError,
  columnCount,
  expectLength,
  type LinearOperator,
  type LinearSolver,
} from "@fluctfem/core";
import { createArena } from "./kernels.js";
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
type Action = (x: number, y: number) => void;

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

/** Blocks of vectors in one arena, named by address, with the operations that Krylov methods need. */
export class KrylovSpace {
  readonly size: number;
  /** y = A x */
  readonly multiply: Action;
  /** y = P⁻¹ x */
  readonly precondition: Action;
  private readonly arena = createArena();
  private columns = 1;
  private scalarsAt = 0;

  constructor(operator: SparseMatrix | LinearOperator, preconditioner: LinearOperator | undefined) {
    const { arena } = this;
    const isMatrix = "values" in operator;
    const size = (this.size = isMatrix ? operator.rows : operator.size);
    if (isMatrix) {
      expectSquare(operator);
      const { start, index, value } = putMatrix(arena, operator);
      this.multiply = (x, y) => arena.kernels.sparseProduct(size, start, index, value, x, y, this.columns);
    } else {
      this.multiply = this.action(operator);
    }
    if (preconditioner) {
      this.precondition = this.action(preconditioner);
    } else {
      const scale = arena.put(
        isMatrix ? positiveDiagonal(operator).map((d) => 1 / d) : new Float64Array(size).fill(1),
      );
      this.precondition = (x, y) =>
        arena.kernels.copyColumns(size, this.columns, scale, x, this.columns, y, this.columns);
    }
    arena.keep();
  }

  /** Starts a solve, and returns the address of a copy of `rhs`. */
  begin(rhs: Float64Array): number {
    this.columns = columnCount(rhs, this.size);
    this.arena.rewind();
    this.scalarsAt = this.arena.allocate(2 * this.columns);
    return this.arena.put(rhs);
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

  private action(operator: LinearOperator): Action {
    if (operator.size !== this.size)
      throw new InputError(`expected an operator of size ${this.size}, got ${operator.size}`);
    return (x, y) => operator.apply(this.view(x), this.view(y));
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

/** Wraps a method in the loop, the stopping rule and the errors that all of them share. */
export function krylovSolver(
  name: string,
  operator: SparseMatrix | LinearOperator,
  options: KrylovOptions,
  start: (space: KrylovSpace, rhs: number, solution: number) => KrylovIteration,
): IterativeSolver {
  const space = new KrylovSpace(operator, options.preconditioner);
  const { tolerance = 1e-10, maxIterations = 10 * space.size + 100 } = options;
  if (!(tolerance > 0 && tolerance < 1))
    throw new InputError(`expected a number between 0 and 1, got ${tolerance}`, { place: "tolerance" });
  const solver = {
    name,
    size: space.size,
    iterations: 0,
    solve(rhs: Float64Array, out: Float64Array): void {
      expectLength(out, rhs.length, "out");
      const right = space.begin(rhs);
      const solution = space.zeros();
      const { residual, advance } = start(space, right, solution);
      const initial = residual.slice();
      const active = new Uint8Array(initial.length).fill(1);
      for (solver.iterations = 0; ; solver.iterations++) {
        let worst = 0;
        for (let c = 0; c < active.length; c++) {
          const relative = active[c] && initial[c] !== 0 ? Math.sqrt(residual[c] / initial[c]) : 0;
          if (relative <= tolerance) active[c] = 0;
          worst = Math.max(worst, relative);
        }
        if (worst <= tolerance) break;
        if (!Number.isFinite(worst))
          throw new ComputationError(`${name} broke down: the residual is not finite`);
        if (solver.iterations >= maxIterations) {
          throw new ComputationError(
            `${name} did not converge: after ${maxIterations} iterations the relative residual is ${worst.toExponential(1)}, not ${tolerance}`,
          );
        }
        advance(active);
      }
      out.set(space.view(solution));
    },
  };
  return solver;
}
