import { InputError, columnCount, expectLength, type NormalSource, type Restorable } from "@fluctfem/core";
import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";
import { zigguratTable } from "./ziggurat.js";

interface Kernels {
  fillNormal(state: number, table: number, out: number, pairs: number, stride: number): void;
}

const STATE_WORDS = 24;
// Normals are made in pieces of this many, which stay in cache.
const PIECE = 4096;
const PAIR = new Float64Array(2);

// All streams share one arena, so a stream costs 200 bytes and thousands can be alive.
let workshop: { arena: Arena<Kernels>; table: number; state: number } | undefined;

function openWorkshop(): NonNullable<typeof workshop> {
  if (!workshop) {
    const arena = new Arena<Kernels>(wasm);
    workshop = { arena, table: arena.put(zigguratTable()), state: arena.allocate(16) };
    arena.keep();
  }
  return workshop;
}

const GOLDEN = 0x9e3779b97f4a7c15n;

/** SplitMix64's output function: a bijection in which every input bit moves every output bit. */
function mix(value: bigint): bigint {
  let z = BigInt.asUintN(64, value);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return z ^ (z >> 31n);
}

export type RandomState = {
  readonly words: Uint32Array;
  /** Normals come in pairs. This is the unused second of the last pair, or NaN. */
  readonly spare: number;
};

/**
 * A stream of standard normals, known by a seed and a path of whole numbers. What it yields does not depend on
 * how the draws are cut into calls.
 */
export class RandomStream implements NormalSource, Restorable<RandomState> {
  private readonly path: readonly number[];
  private readonly words: Int32Array;
  private spare = NaN;

  constructor(seed: number, ...path: readonly number[]) {
    this.path = [seed, ...path];
    const key = this.path.reduce((hash, part, k) => {
      if (!Number.isSafeInteger(part))
        throw new InputError(`expected a whole number, got ${part}`, { place: k ? "index" : "seed" });
      return mix(hash + mix(BigInt(part) + GOLDEN) + BigInt(k)) * GOLDEN;
    }, 0n);
    const words = BigUint64Array.from({ length: STATE_WORDS / 2 }, (_, k) =>
      mix(mix(key) + BigInt(k + 1) * GOLDEN),
    );
    this.words = new Int32Array(words.buffer);
  }

  /** An independent stream, such as a replica's. It follows from this one's path and `index`, not from its draws. */
  split(index: number): RandomStream {
    return new RandomStream(this.path[0], ...this.path.slice(1), index);
  }

  fillNormal(out: Float64Array): void {
    if (out.length > 0) RandomStream.fillColumns([this], out);
  }

  /** A number that is uniform on (0, 1). For two normals, exp(−r²/2) is. */
  uniform(): number {
    this.fillNormal(PAIR);
    return Math.exp(-(PAIR[0] ** 2 + PAIR[1] ** 2) / 2);
  }

  /** A source of blocks, whose column c continues streams[c]. */
  static interleave(streams: readonly RandomStream[]): NormalSource {
    return { fillNormal: (out) => RandomStream.fillColumns(streams, out) };
  }

  save(): RandomState {
    return { words: new Uint32Array(this.words), spare: this.spare };
  }

  restore({ words, spare }: RandomState): void {
    expectLength(words, STATE_WORDS, "words");
    this.words.set(words);
    this.spare = spare;
  }

  private static fillColumns(streams: readonly RandomStream[], out: Float64Array): void {
    const columns = streams.length;
    const rows = columnCount(out, columns);
    const { arena } = openWorkshop();
    const piece = Math.ceil(PIECE / columns);
    arena.rewind();
    const buffer = arena.allocate((piece + 1) * columns);
    for (let row = 0; row < rows; row += piece) {
      const count = Math.min(piece, rows - row);
      for (let c = 0; c < columns; c++) streams[c].write(buffer + 8 * c, count, 8 * columns);
      out.set(arena.view(buffer, count * columns), row * columns);
    }
  }

  /** May write one number more than `count`. */
  private write(address: number, count: number, stride: number): void {
    const { arena, table, state } = openWorkshop();
    const { f64, i32 } = arena;
    if (!Number.isNaN(this.spare)) {
      f64[address / 8] = this.spare;
      address += stride;
      count--;
    }
    for (let k = 0; k < STATE_WORDS; k++) i32[(state >> 2) + k] = this.words[k];
    arena.kernels.fillNormal(state, table, address, (count + 1) >> 1, stride);
    for (let k = 0; k < STATE_WORDS; k++) this.words[k] = i32[(state >> 2) + k];
    this.spare = count % 2 ? f64[(address + count * stride) / 8] : NaN;
  }
}
