import { ComputationError, InputError } from "@fluctfem/core";
import { KrylovSpace, iterate } from "../krylov-space.js";
import { minresIteration } from "../minres.js";
import { breadthFirst, sortByKey } from "../ordering/graph.js";
import { BlockPreconditioner } from "./preconditioner.js";
import type { Regularity } from "./regularity.js";
import type { ResidentSystem } from "./resident-system.js";
import type { SaddlePointMethod, SaddlePointSystem } from "./system.js";

// Six columns of three components fill the registers.
const WIDEST_BATCH = 6;
// The preconditioner serves new values until some unknown's scale has changed by this factor.
const STALE = 2;
// MINRES only infers its residual. If the true one is above this, and well above the tolerance, it was misled.
const MISLED = 1e-6;
const REMEDY =
  "Use the direct method, or raise maxIterations or tolerance. Flat or inverted cells, and null vectors that are not listed, slow it down.";

/** Fixed nodes first, which leaves the unknowns in one stretch; and neighbours close together, for the cache. */
export function sweepOrder({ viscous, fixed }: SaddlePointSystem): Int32Array {
  return sortByKey(breadthFirst(viscous, breadthFirst(viscous).at(-1)), (node) => +!fixed[node]);
}

/** MINRES with a block preconditioner. The arena's blocks must have their nodes in `sweepOrder`. */
export class IterativeMethod implements SaddlePointMethod {
  readonly name = "MINRES with multigrid";
  iterations = 0;
  plans = 0;
  private readonly space: KrylovSpace;
  private readonly freeNodes: Int32Array;
  private readonly mark: number;
  private readonly builtFor: Float64Array;
  private preconditioner: BlockPreconditioner;

  constructor(
    system: SaddlePointSystem,
    private readonly resident: ResidentSystem,
    private readonly regularity: Regularity,
    private readonly limits: { readonly tolerance: number; readonly maxIterations: number },
  ) {
    const { arena, size, dimension, nodeOrder } = resident;
    this.freeNodes = nodeOrder.filter((node) => !system.fixed[node]);
    const held = dimension * (nodeOrder.length - this.freeNodes.length);
    this.space = new KrylovSpace({
      arena,
      size,
      multiply: (x, y, columns) => {
        resident.multiply("free", x, y, columns);
        arena.f64.fill(0, y / 8, y / 8 + held * columns);
      },
      precondition: (r, z, columns) =>
        this.preconditioner.apply(r + 8 * held * columns, z + 8 * held * columns, columns),
    });
    this.mark = arena.allocate(0);
    this.builtFor = new Float64Array(size);
    this.preconditioner = this.precondition(system);
  }

  batchWidth(columns: number): number {
    return columns === 1
      ? 1
      : columns === 7 || columns === 8
        ? 4
        : Math.min(WIDEST_BATCH, columns + (columns % 2));
  }

  solve(block: number, columns: number): number {
    const { space, limits } = this;
    space.use(columns);
    const [rhs, solution] = [space.zeros(), space.zeros()];
    space.combine(1, block, 0, rhs);
    const iteration = minresIteration(space, block, solution);
    const initial = iteration.residual.slice();
    this.iterations = iterate("MINRES", iteration, { ...limits, remedy: REMEDY });

    space.multiply(solution, block);
    space.combine(-1, block, 1, rhs);
    space.precondition(rhs, block);
    space.dot(rhs, block, iteration.residual).forEach((square, c) => {
      if (square <= initial[c] * Math.max(MISLED, 10 * limits.tolerance) ** 2) return;
      const relative = Math.sqrt(square / initial[c]).toExponential(1);
      throw new ComputationError(
        `MINRES did not converge: rounding stopped it at a relative residual of ${relative}. ${REMEDY}`,
      );
    });
    return solution;
  }

  update(system: SaddlePointSystem): void {
    const { builtFor } = this;
    if (this.regularity.scales.some((scale, i) => scale > STALE * builtFor[i] || STALE * scale < builtFor[i]))
      this.preconditioner = this.precondition(system);
  }

  private precondition(system: SaddlePointSystem): BlockPreconditioner {
    const { arena } = this.resident;
    const node = system.nodeVolumes.findIndex((volume) => !(volume > 0));
    if (node >= 0)
      throw new InputError(`expected positive volumes, but node ${node} has ${system.nodeVolumes[node]}`, {
        place: "nodeVolumes",
      });
    arena.release(this.mark);
    this.plans++;
    this.builtFor.fill(0);
    const preconditioner = new BlockPreconditioner(arena, system, this.regularity, this.freeNodes);
    arena.keep();
    this.builtFor.set(this.regularity.scales);
    return preconditioner;
  }
}
