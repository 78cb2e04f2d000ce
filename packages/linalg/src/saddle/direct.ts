import { ComputationError } from "@fluctfem/core";
import { PASS_WIDTH } from "../kernels.js";
import { ResidentFactor } from "../resident-factor.js";
import { findSupernodes } from "../supernodes.js";
import { mapEntries } from "./entry-map.js";
import type { PivotOrder } from "./pivot-order.js";
import type { Regularity } from "./regularity.js";
import { pressureTerms, type ResidentSystem } from "./resident-system.js";
import type { SaddlePointMethod, SaddlePointSystem } from "./system.js";

// Against an unknown's scale: a pressure's pivot below this would magnify rounding in the rest, so it is put off.
const SMALL_PIVOT = 1e-5;
// A pivot below this is rounding error.
const NULL_PIVOT = 1e-14;
// The zeros that a supernode may store in order to take in the tiny ones of edge nodes.
const FREE_ZEROS = 48;
// A node has several columns, so supernodes are wide enough with few zeros besides.
const ZERO_SHARE = 0.05;

/** The structure of a factor in the arena. */
interface Plan {
  readonly factor: ResidentFactor;
  /** Pairs of addresses, from K's values to the factor's lower triangle. */
  readonly pairs: number;
  /** By column, the share of its unknown's scale that a pivot must exceed. */
  readonly floors: Float64Array;
}

/** Factors the constrained K. The arena's blocks must keep the system's own numbering. */
export class DirectMethod implements SaddlePointMethod {
  readonly name = "supernodal LDLᵀ";
  readonly iterations = 0;
  plans = 0;
  private readonly mark: number;
  private plan: Plan;

  constructor(
    system: SaddlePointSystem,
    private readonly resident: ResidentSystem,
    private readonly regularity: Regularity,
    private readonly order: PivotOrder,
  ) {
    this.mark = resident.arena.allocate(0);
    this.plan = this.layOut(system);
    this.update(system);
  }

  /** A pass costs much the same whether its last lanes are full or not. */
  batchWidth(columns: number): number {
    return columns > 4 ? PASS_WIDTH : columns === 3 ? 4 : columns;
  }

  solve(block: number, columns: number, wanted?: Int32Array): number {
    const { factor } = this.plan;
    factor.solve(block, columns, factor.allocateWork(columns), wanted);
    return block;
  }

  update(system: SaddlePointSystem): void {
    const velocities = system.viscous.rows * system.viscous.blockRows;
    for (let small = this.factor(); small.length > 0; small = this.factor()) {
      const stuck = small.find((i) => i < velocities || this.order.isLast(i - velocities));
      if (stuck !== undefined) {
        const what =
          stuck < velocities
            ? `the velocity of node ${Math.floor(stuck / system.viscous.blockRows)}`
            : `pressure ${stuck - velocities}`;
        throw new ComputationError(
          `the Stokes system is singular: nothing determines ${what}. ` +
            "List every null vector in nullSpace, and check that no part of the fluid is all but sealed off.",
        );
      }
      this.order.delay(small.map((i) => i - velocities));
      this.plan = this.layOut(system);
    }
  }

  /** Factors the values in the arena, and returns the unknowns whose pivots were too small. */
  private factor(): number[] {
    const { factor, pairs, floors } = this.plan;
    const { arena } = this.resident;
    const { scales } = this.regularity;
    const { unknowns, pivots } = factor;
    arena.rewind();
    for (let k = 0; k < unknowns.length; k++) pivots[k] = floors[k] * scales[unknowns[k]];
    factor.factor(pairs);
    const inverses = factor.pivots;
    const small: number[] = [];
    for (let k = 0; k < unknowns.length; k++) {
      if (!Number.isFinite(inverses[k]))
        throw new ComputationError("the Stokes system has entries that are not finite");
      if (inverses[k] === 0 && floors[k] < Infinity) small.push(unknowns[k]);
    }
    return small;
  }

  private layOut(system: SaddlePointSystem): Plan {
    const { arena, dimension: d } = this.resident;
    const { free, elimination } = this.order;
    const velocities = d * system.viscous.rows;
    const layout = findSupernodes(elimination, {
      freeZeros: FREE_ZEROS,
      zeroShare: ZERO_SHARE,
      goesLast: (v) => v >= free.length,
    });
    const unknowns = new Int32Array(layout.ofColumn.length);
    let column = 0;
    for (const v of layout.order) {
      if (v >= free.length) unknowns[column++] = velocities + v - free.length;
      else for (let a = 0; a < d; a++) unknowns[column++] = d * free[v] + a;
    }
    const floors = new Float64Array(unknowns.length).map((_, k) => {
      if (this.regularity.pins.includes(unknowns[k])) return Infinity;
      return unknowns[k] < velocities || this.order.isLast(unknowns[k] - velocities)
        ? NULL_PIVOT
        : SMALL_PIVOT;
    });
    arena.release(this.mark);
    this.plans++;
    const factor = new ResidentFactor(arena, layout, unknowns);
    const terms = pressureTerms(system, this.regularity.ties);
    const plan = { factor, floors, pairs: mapEntries(system, terms, this.resident, factor) };
    arena.keep();
    return plan;
  }
}
