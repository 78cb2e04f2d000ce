import type { NormalSource } from "@fluctfem/core";
import { transpose } from "@fluctfem/linalg";
import { semidefiniteFactor, type UnitLevel } from "./hierarchy.js";
import { ResidentRows, mapEntries, negated, type SamplerArena } from "./resident.js";

// A coarse level is cycled twice, as in a W-cycle, while that costs less than this share of the finest level.
const REPEAT_SHARE = 0.5;

/**
 * One level of the sampler, and through it all coarser ones. It leaves exp(−xᵀAx/2 + bᵀx) invariant, because every
 * move draws from a conditional law: of one unknown, or of the coarse space, given the rest. Here A = I + L + Lᵀ.
 */
export class StochasticLevel {
  readonly rows: number;
  /** How many unknowns one cycle updates, on this level and below. */
  readonly visits: number;
  private readonly lower: ResidentRows;
  private readonly upper: ResidentRows;
  /** Whether `lower` and `upper` are Cholesky's factors, so that a cycle is an independent draw. */
  private readonly direct: boolean;
  private readonly coarse?: { level: StochasticLevel; repeats: number; up: ResidentRows; down: ResidentRows };
  private columns = 0;
  /** The blocks: the unknowns, their load, a sweep's right-hand side, and one for normals or the residual. */
  x = 0;
  b = 0;
  private right = 0;
  private work = 0;
  private normals: Float64Array = new Float64Array(0);

  constructor(
    private readonly arena: SamplerArena,
    [{ matrix, prolongation }, ...rest]: readonly UnitLevel[],
    directRows: number,
    budget = REPEAT_SHARE * matrix.values.length,
  ) {
    this.rows = matrix.rows;
    this.direct = !prolongation && matrix.rows <= directRows;
    const { lower, inverse } = this.direct
      ? semidefiniteFactor(matrix)
      : { lower: mapEntries(matrix, (value, i, j) => (j < i ? value : 0)), inverse: undefined };
    this.lower = new ResidentRows(arena, lower, inverse);
    this.upper = new ResidentRows(arena, transpose(lower), inverse);
    this.visits = (this.direct ? 1 : 2) * this.rows;
    if (!prolongation) return;
    const repeats = rest.length > 1 && 2 * rest[0].matrix.values.length <= budget ? 2 : 1;
    const level = new StochasticLevel(arena, rest, directRows, budget / repeats);
    const up = negated(prolongation);
    this.coarse = {
      level,
      repeats,
      up: new ResidentRows(arena, up),
      down: new ResidentRows(arena, transpose(up)),
    };
    this.visits += repeats * level.visits;
  }

  /** Makes room for the blocks. It must be the arena's last allocation, since it keeps views. */
  allocate(columns: number): void {
    const count = this.rows * columns;
    this.columns = columns;
    [this.x, this.b, this.right, this.work] = [0, 1, 2, 3].map(() => this.arena.allocate(count));
    this.coarse?.level.allocate(columns);
    this.normals = this.arena.view(this.work, count);
  }

  /**
   * Cycles x, either from zero under the load b, or from where it is under no load. Each sweep leaves the product
   * with its triangle as right − x, so the next need not form it again.
   */
  run(cycles: number, from: "zero" | "x", random?: NormalSource): void {
    const { lower, upper, coarse, x, right, work, columns } = this;
    const { addDifference } = this.arena.kernels;
    const count = this.rows * columns;
    const b = from === "zero" ? this.b : 0;
    for (let cycle = 0; cycle < cycles; cycle++) {
      if (this.direct) {
        lower.set(right, b, right, columns);
        addDifference(count, right, this.noise(random), 0, right);
        upper.set(x, right, x, columns, true);
        continue;
      }
      // Forwards: (I + L) x′ = z + b − Lᵀ x.
      if (cycle > 0) this.turn(b, random);
      else addDifference(count, b, this.noise(random), 0, right);
      if (cycle === 0 && from === "x") upper.add(right, 0, x, columns);
      lower.set(x, right, x, columns);
      if (coarse) {
        addDifference(count, b, 0, right, work);
        upper.add(work, 0, x, columns);
        coarse.down.set(coarse.level.b, 0, work, columns);
        coarse.level.run(coarse.repeats, "zero", random);
        coarse.up.add(x, 0, coarse.level.x, columns);
        lower.set(right, this.noise(random), x, columns);
        if (b) addDifference(count, right, b, 0, right);
      } else this.turn(b, random);
      // Backwards: (I + Lᵀ) x′ = z + b − L x.
      upper.set(x, right, x, columns, true);
    }
  }

  /** From the right-hand side of the sweep just made to that of the opposite one. */
  private turn(b: number, random?: NormalSource): void {
    const { addDifference } = this.arena.kernels;
    const count = this.rows * this.columns;
    addDifference(count, this.noise(random), this.x, this.right, this.right);
    if (b) addDifference(count, this.right, b, 0, this.right);
  }

  private noise(random?: NormalSource): number {
    if (this.rows > 0) random?.fillNormal(this.normals);
    return random ? this.work : 0;
  }
}
