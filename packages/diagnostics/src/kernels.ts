import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";

/** The exports of ../kernels, where each is described. */
type Kernels = Record<"deposit" | "untangle" | "pairProducts" | "addMoments", (...args: number[]) => void>;

export function createArena(): Arena<Kernels> {
  return new Arena<Kernels>(wasm);
}

let shared: Arena<Kernels> | undefined;

/**
 * For a block with a row for each quantity, returns a function that adds a run of columns to `sums`: row k's
 * entries to sums[2k], and their squares to sums[2k + 1]. It is valid until the next call.
 */
export function momentsOf(
  block: Float64Array,
  columns: number,
): (sums: Float64Array, from: number, to: number) => void {
  const arena = (shared ??= createArena());
  const rows = block.length / columns;
  arena.rewind();
  const [blockAt, sumsAt] = [arena.put(block), arena.allocate(2 * rows)];
  return (sums, from, to) => {
    arena.f64.set(sums, sumsAt / 8);
    arena.kernels.addMoments(rows, columns, to - from, blockAt + 8 * from, sumsAt);
    arena.get(sumsAt, sums);
  };
}
