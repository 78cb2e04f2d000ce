import {
  ComputationError,
  InputError,
  columnCount,
  type NormalSource,
  type Restorable,
} from "@fluctfem/core";
import { diagonal, transpose, type SparseMatrix } from "@fluctfem/linalg";
import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "../generated/wasm.js";
import { RandomStream } from "../random-stream.js";
import type { BubbleSplit } from "./bubbles.js";
import { measureContraction } from "./contraction.js";
import { StochasticLevel } from "./cycle.js";
import { notDefinite, unitLevels } from "./hierarchy.js";
import { ResidentRows, mapEntries, negated, type SamplerArena } from "./resident.js";

// A slower chain's contraction is too near 1 to be measured.
const MOST_CYCLES = 10_000;
// The contraction is measured from below, and among crowded modes it falls slightly short.
const MARGIN = 1.02;

export type SamplerState = {
  /** How many chains there are: 0 before the first draw. */
  readonly columns: number;
  readonly chains: Float64Array;
  readonly visits: number;
};

/** Markov chains, one for each column of a block, whose stationary law is normal with covariance A⁻¹. */
export class GibbsSampler implements Restorable<SamplerState> {
  readonly size: number;
  /** The unknowns on each level, from the finest, without bubbles. */
  readonly levelSizes: readonly number[];
  /** The updates of single unknowns in one cycle of one column, on all levels. Bubbles add one each for a draw. */
  readonly visitsPerCycle: number;
  private readonly arena: SamplerArena = new Arena(wasm);
  private readonly top: StochasticLevel;
  /** The chains hold √diagonal × ξ on the shared unknowns. */
  private readonly roots: Float64Array;
  private readonly maps: Record<
    "load" | "coupling" | "upperFactor" | "couplingLoad" | "bubbleLoad",
    ResidentRows
  >;
  private state = { columns: 0, chains: new Float64Array(0), visits: 0 };
  private blocks = { columns: 0, normals: 0, result: 0 };
  private measured: number | undefined;

  /** @internal */
  constructor(
    { shared, coupling, factor }: BubbleSplit,
    prolongations: readonly SparseMatrix[],
    directRows: number,
    private readonly correlation: number,
  ) {
    const { arena } = this;
    const roots = (this.roots = diagonal(shared).map(Math.sqrt));
    if (!roots.every((root) => root > 0)) throw notDefinite();
    const levels = unitLevels(shared, roots, prolongations);
    this.top = new StochasticLevel(arena, levels, directRows);
    this.size = shared.rows + factor.rows;
    this.levelSizes = levels.map(({ matrix }) => matrix.rows);
    this.visitsPerCycle = this.top.visits;
    const strictlyUpper = transpose(mapEntries(factor, (value, i, j) => (j < i ? value : 0)));
    this.maps = {
      load: new ResidentRows(arena, negated(levels[0].matrix), roots),
      coupling: new ResidentRows(arena, coupling),
      upperFactor: new ResidentRows(
        arena,
        strictlyUpper,
        diagonal(factor).map((entry) => 1 / entry),
      ),
      couplingLoad: new ResidentRows(arena, negated(transpose(coupling))),
      bubbleLoad: new ResidentRows(arena, negated(factor)),
    };
    arena.keep();
  }

  /** The largest correlation, across one cycle, of any two linear functions of ξ. It is measured on first use. */
  get contraction(): number {
    return (this.measured ??= this.measure());
  }

  /** The cycles that bring every such correlation under the bound. */
  get cyclesPerDraw(): number {
    return Math.max(1, Math.ceil((MARGIN * Math.log(1 / this.correlation)) / Math.log(1 / this.contraction)));
  }

  /** The updates of single unknowns that the draws have taken so far, for each column. */
  get visits(): number {
    return this.state.visits;
  }

  /** Overwrites `out` with each chain's next ξ. The first draw runs twice the cycles, as a burn-in from zero. */
  draw(random: NormalSource, out: Float64Array): void {
    this.advance(random, out);
    this.writeField(out, random);
  }

  /** Like `draw`, but gives A ξ, whose covariance is A. That holds for a singular A too. */
  drawLoad(random: NormalSource, out: Float64Array): void {
    this.advance(random, out);
    const { maps, top } = this;
    const { columns, result } = this.blocks;
    const normals = this.bubbleNormals(random);
    maps.load.set(result, 0, top.x, columns);
    maps.couplingLoad.add(result, 0, normals, columns);
    maps.bubbleLoad.set(result + 8 * top.rows * columns, 0, normals, columns);
    this.arena.get(result, out);
  }

  /** Cycles a block of your own in place, and then draws its bubbles. Without `random` it is the noise-free iteration. */
  cycle(block: Float64Array, random?: NormalSource, cycles = 1): void {
    if (!(Number.isInteger(cycles) && cycles > 0))
      throw new InputError(`expected a whole number above 0, got ${cycles}`, { place: "cycles" });
    const { top, roots } = this;
    const columns = this.prepare(columnCount(block, this.size));
    const x = this.arena.view(top.x, top.rows * columns);
    for (let i = 0, k = 0; i < top.rows; i++)
      for (let c = 0; c < columns; c++, k++) x[k] = block[k] * roots[i];
    top.run(cycles, "x", random);
    this.writeField(block, random);
  }

  save(): SamplerState {
    return { ...this.state, chains: this.state.chains.slice() };
  }

  restore({ columns, chains, visits }: SamplerState): void {
    if (chains?.length !== columns * this.top.rows)
      throw new InputError("it was saved by a sampler of another size", { place: "state" });
    this.state = { columns, chains: chains.slice(), visits };
  }

  private advance(random: NormalSource, out: Float64Array): void {
    const { arena, top, state, cyclesPerDraw } = this;
    const columns = columnCount(out, this.size);
    if (state.columns > 0 && columns !== state.columns)
      throw new InputError(`expected ${state.columns} columns, as in the earlier draws, got ${columns}`, {
        place: "out",
      });
    if (cyclesPerDraw > MOST_CYCLES)
      throw new ComputationError(`this sampler would need over ${MOST_CYCLES} cycles for each draw`);
    const cycles = (state.columns ? 1 : 2) * cyclesPerDraw;
    if (!state.columns) state.chains = new Float64Array(top.rows * columns);
    state.columns = this.prepare(columns);
    arena.f64.set(state.chains, top.x / 8);
    top.run(cycles, "x", random);
    arena.get(top.x, state.chains);
    state.visits += cycles * top.visits + this.size - top.rows;
  }

  private writeField(out: Float64Array, random?: NormalSource): void {
    const { arena, maps, top, roots } = this;
    const { columns, result } = this.blocks;
    const { f64 } = arena;
    const [from, to] = [top.x / 8, result / 8];
    for (let i = 0, k = 0; i < top.rows; i++)
      for (let c = 0; c < columns; c++, k++) f64[to + k] = f64[from + k] / roots[i];
    const bubbles = result + 8 * top.rows * columns;
    maps.coupling.set(bubbles, random ? this.bubbleNormals(random) : 0, result, columns);
    maps.upperFactor.set(bubbles, bubbles, bubbles, columns, true);
    arena.get(result, out);
  }

  private bubbleNormals(random: NormalSource): number {
    const { columns, normals } = this.blocks;
    if (this.size > this.top.rows)
      random.fillNormal(this.arena.view(normals, (this.size - this.top.rows) * columns));
    return normals;
  }

  private prepare(columns: number): number {
    const { arena, size, top } = this;
    if (columns === this.blocks.columns) return columns;
    // If the memory runs out, no block is left half made.
    this.blocks.columns = 0;
    arena.rewind();
    const [normals, result] = [size - top.rows, size].map((rows) => arena.allocate(rows * columns));
    top.allocate(columns);
    this.blocks = { columns, normals, result };
    return columns;
  }

  private measure(): number {
    const { arena, top, roots } = this;
    this.prepare(1);
    const view = (address: number): Float64Array => arena.view(address, top.rows);
    const fromZero = (load: Float64Array, random?: NormalSource): Float64Array => {
      view(top.b).set(load);
      top.run(1, "zero", random);
      return view(top.x).slice();
    };
    const multiply = (x: Float64Array): Float64Array => {
      view(top.x).set(x);
      this.maps.load.set(top.b, 0, top.x, 1);
      return view(top.b).map((force, i) => force / roots[i]);
    };
    // A noisy cycle excites every mode. Its stream is fixed, so the result follows from the matrix alone.
    const start = fromZero(new Float64Array(top.rows), new RandomStream(0));
    return measureContraction({ multiply, precondition: fromZero }, start);
  }
}
