import { ComputationError } from "@fluctfem/core";
import type { KernelArena } from "../kernels.js";
import { analyseLdlt, supernodesOf } from "../ldlt-analysis.js";
import { ResidentFactor } from "../resident-factor.js";
import { transpose } from "../sparse-algebra.js";
import { entryIndex, type SparseMatrix } from "../sparse-matrix.js";
import { putMatrix, type ResidentMatrix } from "../sparse-operator.js";
import { COARSEST_ROWS, type MultigridLevel } from "./hierarchy.js";

// A coarse pivot below this share of its diagonal entry belongs to a null vector, which is left out.
const NULL_PIVOT = 1e-13;
// A coarse level is cycled twice, as in a W-cycle, while that costs less than this share of the finest level.
const REPEAT_SHARE = 0.3;

interface ResidentLevel extends ResidentMatrix {
  readonly rows: number;
  /** For each row, its diagonal entry's place, and the one after. */
  readonly lowerEnd: number;
  readonly upperStart: number;
  readonly inverse: number;
  readonly repeats: number;
  /** −P and −Pᵀ, since the kernel subtracts. */
  readonly transfer?: { readonly up: ResidentMatrix; readonly down: ResidentMatrix; readonly rows: number };
}

function putLevel(
  arena: KernelArena,
  { matrix, prolongation }: MultigridLevel,
  repeats: number,
): ResidentLevel {
  const places = new Int32Array(matrix.rows).map((_, i) => entryIndex(matrix, i, i));
  const inverse = new Float64Array(matrix.rows).map((_, i) => 1 / matrix.values[places[i]]);
  if (!inverse.every((entry) => entry > 0 && entry < Infinity))
    throw new ComputationError("multigrid met a matrix that is not positive definite");
  const negated = prolongation && { ...prolongation, values: prolongation.values.map((entry) => -entry) };
  return {
    ...putMatrix(arena, matrix),
    rows: matrix.rows,
    lowerEnd: arena.put(places),
    upperStart: arena.put(places.map((k) => k + 1)),
    inverse: arena.put(inverse),
    repeats,
    transfer: negated && {
      up: putMatrix(arena, negated),
      down: putMatrix(arena, transpose(negated)),
      rows: negated.columns,
    },
  };
}

function factorOf(arena: KernelArena, matrix: SparseMatrix): ResidentFactor {
  const factor = new ResidentFactor(arena, supernodesOf(analyseLdlt(matrix)));
  factor.load(matrix, NULL_PIVOT);
  factor.factor();
  return factor;
}

/** A multigrid cycle in its owner's arena. Gauss–Seidel runs forwards going down and backwards coming up, so it is symmetric. */
export class ResidentCycle {
  private readonly levels: ResidentLevel[] = [];
  private readonly coarsest: ResidentFactor | undefined;

  constructor(
    private readonly arena: KernelArena,
    levels: readonly MultigridLevel[],
  ) {
    const budget = REPEAT_SHARE * levels[0].matrix.values.length;
    let visits = 1;
    for (const level of levels) {
      const { matrix, prolongation } = level;
      if (!prolongation && matrix.rows <= COARSEST_ROWS) {
        this.coarsest = factorOf(arena, matrix);
        break;
      }
      const repeats = 2 * visits * matrix.values.length <= budget ? 2 : 1;
      visits *= repeats;
      this.levels.push(putLevel(arena, level, repeats));
    }
  }

  /** x ≈ A⁻¹ b, by this many cycles from zero. */
  apply(b: number, x: number, columns: number, cycles = 1): void {
    const mark = this.arena.allocate(0);
    this.descend(0, b, x, columns, cycles);
    this.arena.release(mark);
  }

  private descend(depth: number, b: number, x: number, columns: number, cycles: number): void {
    const { arena, coarsest } = this;
    if (coarsest && depth === this.levels.length) {
      arena.f64.copyWithin(x / 8, b / 8, b / 8 + coarsest.size * columns);
      coarsest.solve(x, columns, coarsest.allocateWork(columns));
      return;
    }
    const { rows, start, index, value, lowerEnd, upperStart, inverse, repeats, transfer } =
      this.levels[depth];
    const { sweep } = arena.kernels;
    const end = start + 4;
    for (let cycle = 0; cycle < cycles * repeats; cycle++) {
      // From x = 0 a sweep needs only the lower triangle, and its residual only the upper one.
      const fresh = cycle === 0;
      sweep(rows, start, fresh ? lowerEnd : end, index, value, inverse, b, x, x, columns, 0, +!fresh);
      if (transfer) {
        const { up, down } = transfer;
        const residual = arena.allocate(rows * columns);
        const coarseB = arena.allocate(transfer.rows * columns);
        const coarseX = arena.allocate(transfer.rows * columns);
        sweep(
          rows,
          fresh ? upperStart : start,
          end,
          index,
          value,
          0,
          fresh ? 0 : b,
          x,
          residual,
          columns,
          0,
          0,
        );
        sweep(
          transfer.rows,
          down.start,
          down.start + 4,
          down.index,
          down.value,
          0,
          0,
          residual,
          coarseB,
          columns,
          0,
          0,
        );
        this.descend(depth + 1, coarseB, coarseX, columns, 1);
        sweep(rows, up.start, up.start + 4, up.index, up.value, 0, 0, coarseX, x, columns, 0, 1);
        arena.release(residual);
      }
      sweep(rows, start, end, index, value, inverse, b, x, x, columns, 1, 1);
    }
  }
}
