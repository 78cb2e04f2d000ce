import { Arena } from "./arena.js";
import { wasm } from "./generated/wasm.js";

type Kernel = (...args: number[]) => void;

/** The exports of ../kernels, where each is described. */
interface Kernels {
  sparseProduct: Kernel;
  zeroSumProduct: Kernel;
  chebyshevStep: Kernel;
  dot: (n: number, x: number, y: number) => number;
  axpy: Kernel;
  rotate: Kernel;
  columnDots: Kernel;
  columnCombine: Kernel;
  copyColumns: Kernel;
  gemm: Kernel;
  viscousProduct: Kernel;
  pressureProduct: Kernel;
  sweep: Kernel;
  ldltFactor: (...args: number[]) => number;
  ldltSolve: Kernel;
  applyOperations: Kernel;
  fftPass: Kernel;
  scaleRowsComplex: Kernel;
}

export type KernelArena = Arena<Kernels>;

/** The numbers that `gemm` needs for its packed panels. */
export const GEMM_WORKSPACE = 256 * (192 + 4) + 16;

/** The most columns that a kernel takes in one pass. */
export const PASS_WIDTH = 8;

export function createArena(): KernelArena {
  return new Arena<Kernels>(wasm);
}
