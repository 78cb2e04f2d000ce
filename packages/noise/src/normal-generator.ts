import { columnCount } from "@fluctfem/core";
import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";
import { zigguratTable } from "./ziggurat.js";

interface Kernels {
  zigguratAddress(): number;
  fillNormal(states: number, count: number, out: number, rows: number, columns: number, misses: number): void;
}

/** A stream's state. While it has a slot in the shared arena, the state is there, and this copy is stale. */
export interface Generator {
  readonly words: Int32Array;
  spare: number;
  slot: number;
}

export const STATE_WORDS = 24;
const [SLOTS, SLOT_BYTES] = [16, 128];
// Normals are made in pieces of this many, which stay in cache.
const PIECE = 4096;

/**
 * The one arena in which all streams draw, so that a stream costs 200 bytes and thousands can be alive. Those that
 * drew last keep their slots, so a short draw copies no state.
 */
class SharedArena {
  private readonly arena = new Arena<Kernels>(wasm);
  private readonly slots = this.arena.allocate((SLOTS * SLOT_BYTES) / 8);
  private readonly misses = this.arena.allocate(PIECE + 4);
  private readonly occupants: (Generator | undefined)[] = [];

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
      for (let first = 0; first < columns; first += SLOTS) {
        const count = Math.min(SLOTS, columns - first);
        for (let slot = 0; slot < count; slot++)
          if (generators[first + slot].slot !== slot) this.load(generators[first + slot], slot);
        arena.kernels.fillNormal(this.slots, count, block + 8 * first, length, columns, this.misses);
      }
      out.set(arena.view(block, length * columns), row * columns);
    }
  }

  release(generator: Generator | undefined): void {
    if (!generator || generator.slot < 0) return;
    const { i32, f64 } = this.arena;
    const at = (this.slots + generator.slot * SLOT_BYTES) >> 2;
    for (let k = 0; k < STATE_WORDS; k++) generator.words[k] = i32[at + k];
    generator.spare = f64[(at + STATE_WORDS) >> 1];
    this.occupants[generator.slot] = undefined;
    generator.slot = -1;
  }

  private load(generator: Generator, slot: number): void {
    this.release(generator);
    this.release(this.occupants[slot]);
    const { i32, f64 } = this.arena;
    const at = (this.slots + slot * SLOT_BYTES) >> 2;
    for (let k = 0; k < STATE_WORDS; k++) i32[at + k] = generator.words[k];
    f64[(at + STATE_WORDS) >> 1] = generator.spare;
    this.occupants[slot] = generator;
    generator.slot = slot;
  }
}

let shared: SharedArena | undefined;

/** Column c of `out` continues generators[c]. */
export function fillColumns(generators: readonly Generator[], out: Float64Array): void {
  (shared ??= new SharedArena()).fill(generators, out);
}

/** Brings a generator's own copy of its state up to date. */
export function release(generator: Generator): Generator {
  shared?.release(generator);
  return generator;
}
