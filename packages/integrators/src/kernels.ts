import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";

/** The exports of ../kernels, where each is described. */
interface Kernels {
  combine(n: number, a: number, x: number, b: number, y: number): void;
  add(n: number, x: number, y: number): number;
  record(...args: number[]): void;
}

/** Arrays in an arena. A kernel takes one by its `byteOffset`. They last until `arrange` is called again. */
export class Workspace {
  private readonly arena = new Arena<Kernels>(wasm);
  readonly kernels: Kernels = this.arena.kernels;

  arrange(...lengths: readonly number[]): Float64Array[] {
    this.arena.rewind();
    return lengths
      .map((length) => this.arena.allocate(length))
      .map((address, k) => this.arena.view(address, lengths[k]));
  }
}
