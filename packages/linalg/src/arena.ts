import { ComputationError } from "@fluctfem/core";

const PAGE = 65536;
const MAX_PAGES = 65535;
const KEPT_VIEWS = 4;
const modules = new Map<string, WebAssembly.Module>();

function compile(base64: string): WebAssembly.Module {
  let module = modules.get(base64);
  if (!module) {
    module = new WebAssembly.Module(Uint8Array.from(atob(base64), (char) => char.charCodeAt(0)));
    modules.set(base64, module);
  }
  return module;
}

/**
 * One WebAssembly memory, a kernel module bound to it, and a bump allocator. Its owner allocates what
 * lasts and calls `keep`; each later call starts with `rewind` and allocates its temporaries, so the
 * memory stops growing after the first step. It is freed with its owner.
 *
 * Growing detaches views: hold addresses, and read `f64` and `i32` afresh after any allocation.
 */
export class Arena<Kernels> {
  readonly kernels: Kernels;
  f64: Float64Array;
  i32: Int32Array;
  private readonly memory = new WebAssembly.Memory({ initial: 2 });
  // The first page belongs to the module's constants.
  private top = PAGE;
  private kept = PAGE;
  private views: Float64Array[] = [];
  private readonly viewed: number[] = [];
  private turn = 0;

  /** `wasm` is a base64 module that imports `env.memory`. */
  constructor(wasm: string) {
    this.kernels = new WebAssembly.Instance(compile(wasm), { env: { memory: this.memory } })
      .exports as Kernels;
    this.f64 = new Float64Array(this.memory.buffer);
    this.i32 = new Int32Array(this.memory.buffer);
  }

  /** The byte address of room for `count` float64 numbers, not cleared. A kernel may read one pair past it. */
  allocate(count: number): number {
    const address = this.top;
    const top = address + Math.ceil(count / 8) * 64;
    if (top + 16 > 8 * this.f64.length) this.grow(Math.ceil((top + 16) / PAGE));
    this.top = top;
    return address;
  }

  /** Allocates a copy of `array`. */
  put(array: Float64Array | Int32Array): number {
    const address = this.allocate((array.length * array.BYTES_PER_ELEMENT) / 8);
    if (array.BYTES_PER_ELEMENT === 4) this.i32.set(array, address / 4);
    else this.f64.set(array, address / 8);
    return address;
  }

  /** Fills `out` from `address`. */
  get(address: number, out: Float64Array): void {
    out.set(this.view(address, out.length));
  }

  /** A window on the memory, valid until the next allocation. */
  view(address: number, count: number): Float64Array {
    // A small step asks for the same few windows again and again, and making one costs more than copying it.
    const { views } = this;
    for (let k = 0; k < views.length; k++)
      if (this.viewed[k] === address && views[k].length === count) return views[k];
    const k = this.turn;
    this.turn = (k + 1) % KEPT_VIEWS;
    this.viewed[k] = address;
    return (views[k] = this.f64.subarray(address / 8, address / 8 + count));
  }

  /** Makes everything allocated so far outlast `rewind`. */
  keep(): void {
    this.kept = this.top;
  }

  /** Takes back everything allocated since `keep`. */
  rewind(): void {
    this.top = this.kept;
  }

  /** Takes back the allocation at `address` and all later ones, kept or not. */
  release(address: number): void {
    this.top = address;
    this.kept = Math.min(this.kept, address);
  }

  private grow(pages: number): void {
    if (pages > MAX_PAGES) {
      throw new ComputationError(
        `one part of this problem needs ${(pages / 16384).toFixed(1)} GiB, and a WebAssembly memory ends at 4 GiB. ` +
          "Use fewer unknowns or columns, or an iterative solver.",
      );
    }
    this.memory.grow(pages - this.f64.byteLength / PAGE);
    [this.views, this.turn] = [[], 0];
    this.f64 = new Float64Array(this.memory.buffer);
    this.i32 = new Int32Array(this.memory.buffer);
  }
}
