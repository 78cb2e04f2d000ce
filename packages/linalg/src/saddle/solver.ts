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

function copyColumns(
  from: Float64Array,
  fromFirst: number,
  fromColumns: number,
  to: Float64Array,
  toFirst: number,
  toColumns: number,
  count: number,
): void {
  if (fromColumns === count && toColumns === count) return to.set(from);
  for (let c = 0; c < count; c++)
    for (let i = fromFirst + c, j = toFirst + c; i < from.length; i += fromColumns, j += toColumns)
      to[j] = from[i];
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
  /** A factor keeps the unknowns' numbers, and neither reads nor writes the rows of fixed nodes. */
  private readonly direct: boolean;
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
    this.direct = !!order;
    this.fixedUnknowns = indicesWhere(
      viscous.rows * viscous.blockRows,
      (i) => fixed[Math.floor(i / viscous.blockRows)],
    );
  }

  get plans(): number {
    return this.method.plans;
  }

  solve(rhs: Float64Array, out: Float64Array, wanted?: Int32Array): void {
    const { arena, size, resident, method, fixedUnknowns, direct } = this;
    if (!this.usable) throw new ComputationError("the last update failed, so there is no system to solve");
    this.iterations = 0;
    this.forBatches(rhs, out, (batch) => {
      const { width } = batch;
      const block = this.gatherAll(rhs, batch);
      const moving = this.prescribesMotion(rhs, batch);
      if (moving) {
        const [lift, load] = [this.gather(rhs, batch, fixedUnknowns, this.zeros(width)), this.zeros(width)];
        resident.multiply("rim", lift, load, width);
        arena.kernels.axpy(size * width, -1, load, block);
        arena.release(lift);
      }
      const loads = arena.view(block, size * width);
      const balanced = this.nullSpace.makeCompatible(loads, width, direct);
      for (let k = 0; !direct && k < fixedUnknowns.length; k++) {
        for (let c = 0; c < width; c++) loads[resident.place[fixedUnknowns[k]] * width + c] = 0;
      }
      const solution = method.solve(block, width, wanted);
      if (moving || balanced || !direct) this.gather(rhs, batch, fixedUnknowns, solution);
      this.iterations = Math.max(this.iterations, method.iterations);
      if (!wanted) this.nullSpace.normalise(arena.view(solution, size * width), width);
      this.scatter(solution, batch, out, wanted);
    });
  }

  multiply(x: Float64Array, out: Float64Array): void {
    this.forBatches(x, out, (batch) => {
      const block = this.gatherAll(x, batch);
      const product = this.arena.allocate(this.size * batch.width);
      this.resident.multiply("all", block, product, batch.width);
      this.scatter(product, batch, out);
    });
  }

  reactions(x: Float64Array, out: Float64Array): void {
    if (!this.direct) return this.multiply(x, out);
    const source = x.buffer === out.buffer ? x.slice() : x;
    out.fill(0);
    this.forBatches(source, out, (batch) => {
      const [block, product] = [this.gatherAll(source, batch), this.arena.allocate(this.size * batch.width)];
      this.resident.multiply("held", block, product, batch.width);
      this.scatter(product, batch, out, this.resident.heldUnknowns);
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
    const rows = this.fixedUnknowns;
    for (let k = 0; k < rows.length; k++)
      for (let c = 0; c < count; c++) if (rhs[rows[k] * columns + first + c] !== 0) return true;
    return false;
  }

  private gatherAll(from: Float64Array, batch: Batch): number {
    const { count, width } = batch;
    const block = count < width ? this.zeros(width) : this.arena.allocate(this.size * width);
    return this.gather(from, batch, undefined, block);
  }

  private gather(from: Float64Array, batch: Batch, rows: Int32Array | undefined, block: number): number {
    this.copy(true, from, batch, rows, block);
    return block;
  }

  private scatter(block: number, batch: Batch, to: Float64Array, rows?: Int32Array): void {
    this.copy(false, to, batch, rows, block);
  }

  /** Copies these rows, or all, between a caller's array and a block. */
  private copy(
    inwards: boolean,
    outer: Float64Array,
    { columns, first, count, width }: Batch,
    rows: Int32Array | undefined,
    block: number,
  ): void {
    const inner = this.arena.view(block, this.size * width);
    const { place } = this.resident;
    if (!rows && this.direct) {
      if (inwards) copyColumns(outer, first, columns, inner, 0, width, count);
      else copyColumns(inner, 0, width, outer, first, columns, count);
      return;
    }
    for (let k = 0, end = rows?.length ?? this.size; k < end; k++) {
      const row = rows ? rows[k] : k;
      const there = row * columns + first;
      const here = place[row] * width;
      if (inwards) for (let c = 0; c < count; c++) inner[here + c] = outer[there + c];
      else for (let c = 0; c < count; c++) outer[there + c] = inner[here + c];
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
