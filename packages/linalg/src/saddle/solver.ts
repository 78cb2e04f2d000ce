import { ComputationError, columnCount, expectLength } from "@fluctfem/core";
import { createArena } from "../kernels.js";
import { indicesWhere } from "../ordering/graph.js";
import { planFactor } from "./choose-method.js";
import { DirectMethod } from "./direct.js";
import { IterativeMethod, sweepOrder } from "./iterative.js";
import { NullSpace } from "./null-space.js";
import { Regularity } from "./regularity.js";
import { ResidentSystem } from "./resident-system.js";
import {
  Structure,
  expectConsistent,
  withDefaults,
  type SaddlePointMethod,
  type SaddlePointOptions,
  type SaddlePointSolver,
  type SaddlePointSystem,
} from "./system.js";

/** Some of a caller's columns, as a block in the arena that may have idle lanes. */
interface Batch {
  readonly columns: number;
  readonly first: number;
  readonly count: number;
  readonly width: number;
}

/** What both methods share: batches of columns, prescribed velocities, and null spaces. */
class Solver implements SaddlePointSolver {
  readonly name: string;
  readonly size: number;
  iterations = 0;
  private readonly arena = createArena();
  private readonly resident: ResidentSystem;
  private readonly regularity: Regularity;
  private readonly nullSpace: NullSpace;
  private readonly method: SaddlePointMethod;
  private readonly structure: Structure;
  private readonly everyUnknown: Int32Array;
  private readonly fixedUnknowns: Int32Array;
  private usable = true;

  constructor(system: SaddlePointSystem, options: Required<SaddlePointOptions>) {
    const { viscous, fixed, nullSpace = [] } = system;
    const regularity = (this.regularity = new Regularity(system));
    const order = planFactor(system, regularity, options);
    const nodeOrder = order ? undefined : sweepOrder(system);
    const resident = (this.resident = new ResidentSystem(this.arena, system, regularity.ties, nodeOrder));
    this.size = resident.size;
    this.nullSpace = new NullSpace(nullSpace, resident.place);
    this.method = order
      ? new DirectMethod(system, resident, regularity, order)
      : new IterativeMethod(system, resident, regularity, options);
    this.name = this.method.name;
    this.structure = new Structure(system);
    this.everyUnknown = indicesWhere(this.size, () => true);
    this.fixedUnknowns = indicesWhere(
      viscous.rows * viscous.blockRows,
      (i) => fixed[Math.floor(i / viscous.blockRows)],
    );
  }

  get plans(): number {
    return this.method.plans;
  }

  solve(rhs: Float64Array, out: Float64Array, wanted?: Int32Array): void {
    const { arena, size, resident, method, fixedUnknowns, everyUnknown } = this;
    if (!this.usable) throw new ComputationError("the last update failed, so there is no system to solve");
    this.iterations = 0;
    this.forBatches(rhs, out, (batch) => {
      const { width } = batch;
      const block = this.gather(rhs, batch, everyUnknown, this.zeros(width));
      if (this.prescribesMotion(rhs, batch)) {
        const [lift, load] = [this.gather(rhs, batch, fixedUnknowns, this.zeros(width)), this.zeros(width)];
        resident.multiply("rim", lift, load, width);
        arena.kernels.axpy(size * width, -1, load, block);
        arena.release(lift);
      }
      const loads = arena.view(block, size * width);
      this.nullSpace.makeCompatible(loads, width);
      for (let k = 0; k < fixedUnknowns.length; k++) {
        for (let c = 0; c < width; c++) loads[resident.place[fixedUnknowns[k]] * width + c] = 0;
      }
      const solution = this.gather(rhs, batch, fixedUnknowns, method.solve(block, width, wanted));
      this.iterations = Math.max(this.iterations, method.iterations);
      if (!wanted) this.nullSpace.normalise(arena.view(solution, size * width), width);
      this.scatter(solution, batch, out, wanted);
    });
  }

  multiply(x: Float64Array, out: Float64Array): void {
    this.forBatches(x, out, (batch) => {
      const block = this.gather(x, batch, this.everyUnknown, this.zeros(batch.width));
      const product = this.arena.allocate(this.size * batch.width);
      this.resident.multiply("all", block, product, batch.width);
      this.scatter(product, batch, out);
    });
  }

  update(system: SaddlePointSystem): void {
    expectConsistent(system);
    this.structure.expectSame(system);
    this.usable = false;
    this.regularity.update(system);
    this.resident.load(system, this.regularity.ties);
    this.nullSpace.load(system.nullSpace ?? []);
    this.method.update(system);
    this.usable = true;
  }

  private forBatches(block: Float64Array, out: Float64Array, run: (batch: Batch) => void): void {
    const columns = columnCount(block, this.size);
    expectLength(out, block.length, "out");
    for (let first = 0; first < columns;) {
      const width = this.method.batchWidth(columns - first);
      this.arena.rewind();
      run({ columns, first, count: Math.min(width, columns - first), width });
      first += width;
    }
  }

  private zeros(width: number): number {
    const block = this.arena.allocate(this.size * width);
    this.arena.f64.fill(0, block / 8, block / 8 + this.size * width);
    return block;
  }

  private prescribesMotion(rhs: Float64Array, { columns, first, count }: Batch): boolean {
    for (const i of this.fixedUnknowns)
      for (let c = 0; c < count; c++) if (rhs[i * columns + first + c] !== 0) return true;
    return false;
  }

  private gather(
    from: Float64Array,
    { columns, first, count, width }: Batch,
    rows: Int32Array,
    block: number,
  ): number {
    const [to, { place }] = [this.arena.view(block, this.size * width), this.resident];
    for (let k = 0; k < rows.length; k++) {
      const source = rows[k] * columns + first;
      const target = place[rows[k]] * width;
      for (let c = 0; c < count; c++) to[target + c] = from[source + c];
    }
    return block;
  }

  private scatter(
    block: number,
    { columns, first, count, width }: Batch,
    to: Float64Array,
    rows = this.everyUnknown,
  ): void {
    const [from, { place }] = [this.arena.view(block, this.size * width), this.resident];
    for (let k = 0; k < rows.length; k++) {
      const source = place[rows[k]] * width;
      const target = rows[k] * columns + first;
      for (let c = 0; c < count; c++) to[target + c] = from[source + c];
    }
  }
}

/** A solver for Stokes-like systems, by a sparse factor or by MINRES with multigrid. */
export function saddlePointSolver(
  system: SaddlePointSystem,
  options: SaddlePointOptions = {},
): SaddlePointSolver {
  expectConsistent(system);
  return new Solver(system, withDefaults(options));
}
