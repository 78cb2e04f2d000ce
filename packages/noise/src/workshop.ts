import { columnCount } from "@fluctfem/core";
import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";
import { zigguratTable } from "./ziggurat.js";

interface Kernels {
  zigguratAddress(): number;
  fillNormal(states: number, count: number, out: number, rows: number, columns: number, misses: number): void;
}

/** A stream's state. While it has a seat in the workshop, the state is there, and this copy is stale. */
export interface Generator {
  readonly words: Int32Array;
  spare: number;
  seat: number;
}

export const STATE_WORDS = 24;
const [SEATS, SEAT_BYTES] = [16, 128];
// Normals are made in pieces of this many, which stay in cache.
const PIECE = 4096;

/**
 * The one arena in which all streams draw, so that a stream costs 200 bytes and thousands can be alive. Those that
 * drew last keep their seats, so a short draw copies no state.
 */
class Workshop {
  private readonly arena = new Arena<Kernels>(wasm);
  private readonly seats = this.arena.allocate((SEATS * SEAT_BYTES) / 8);
  private readonly misses = this.arena.allocate(PIECE + 4);
  private readonly seated: (Generator | undefined)[] = [];

  constructor() {
    this.arena.f64.set(zigguratTable(), this.arena.kernels.zigguratAddress() / 8);
    this.arena.keep();
  }

  fill(generators: readonly Generator[], out: Float64Array): void {
    const { arena } = this;
    const columns = generators.length;
    const rows = columnCount(out, columns);
    const piece = Math.ceil(PIECE / columns);
    arena.rewind();
    const block = arena.allocate((piece + 1) * columns);
    for (let row = 0; row < rows; row += piece) {
      const length = Math.min(piece, rows - row);
      for (let first = 0; first < columns; first += SEATS) {
        const count = Math.min(SEATS, columns - first);
        for (let seat = 0; seat < count; seat++)
          if (generators[first + seat].seat !== seat) this.admit(generators[first + seat], seat);
        arena.kernels.fillNormal(this.seats, count, block + 8 * first, length, columns, this.misses);
      }
      out.set(arena.view(block, length * columns), row * columns);
    }
  }

  release(generator: Generator | undefined): void {
    if (!generator || generator.seat < 0) return;
    const { i32, f64 } = this.arena;
    const at = (this.seats + generator.seat * SEAT_BYTES) >> 2;
    for (let k = 0; k < STATE_WORDS; k++) generator.words[k] = i32[at + k];
    generator.spare = f64[(at + STATE_WORDS) >> 1];
    this.seated[generator.seat] = undefined;
    generator.seat = -1;
  }

  private admit(generator: Generator, seat: number): void {
    this.release(generator);
    this.release(this.seated[seat]);
    const { i32, f64 } = this.arena;
    const at = (this.seats + seat * SEAT_BYTES) >> 2;
    for (let k = 0; k < STATE_WORDS; k++) i32[at + k] = generator.words[k];
    f64[(at + STATE_WORDS) >> 1] = generator.spare;
    this.seated[seat] = generator;
    generator.seat = seat;
  }
}

let workshop: Workshop | undefined;

/** Column c of `out` continues generators[c]. */
export function fillColumns(generators: readonly Generator[], out: Float64Array): void {
  (workshop ??= new Workshop()).fill(generators, out);
}

/** Brings a generator's own copy of its state up to date. */
export function release(generator: Generator): Generator {
  workshop?.release(generator);
  return generator;
}
