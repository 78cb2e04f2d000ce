import { InputError, expectLength, type NormalSource, type Restorable } from "@fluctfem/core";
import { STATE_WORDS, fillColumns, release, type Generator } from "./normal-generator.js";

const PAIR = new Float64Array(2);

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
  /** In a list of one, as `fillColumns` takes it. */
  private readonly own: readonly [Generator];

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
    this.own = [{ words: new Int32Array(words.buffer), spare: NaN, slot: -1 }];
  }

  /** An independent stream, such as a replica's. It follows from this one's path and `index`, not from its draws. */
  split(index: number): RandomStream {
    return new RandomStream(this.path[0], ...this.path.slice(1), index);
  }

  fillNormal(out: Float64Array): void {
    if (out.length > 0) fillColumns(this.own, out);
  }

  /** A number that is uniform on (0, 1). For two normals, exp(−r²/2) is. */
  uniform(): number {
    this.fillNormal(PAIR);
    return Math.exp(-(PAIR[0] ** 2 + PAIR[1] ** 2) / 2);
  }

  /** A source of blocks, whose column c continues streams[c]. */
  static interleave(streams: readonly RandomStream[]): NormalSource {
    const generators = streams.map(({ own }) => own[0]);
    if (new Set(generators).size < generators.length)
      throw new InputError("one is listed twice", { place: "streams", remedy: "Give each column its own." });
    return { fillNormal: (out) => fillColumns(generators, out) };
  }

  save(): RandomState {
    const { words, spare } = release(this.own[0]);
    return { words: new Uint32Array(words), spare };
  }

  restore({ words, spare }: RandomState): void {
    expectLength(words, STATE_WORDS, "words");
    const generator = release(this.own[0]);
    generator.words.set(words);
    generator.spare = spare;
  }
}
