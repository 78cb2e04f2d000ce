// What the strain kernels share. Each quadrature point has a frame: √det J⁻¹ by
// rows, then √det. The reference tables carry the roots of the weights. A point's strain is stored as √2 εₐₐ
// for each axis, then 2 εₐᵦ for a < b, so that its square is 2 ε:ε.
import { loadSplat, plusProduct, times } from "../../../tooling/kernel-build/lanes";

// The words of a block of cells that share a rule. A straight cell has one frame, and so a FRAME_STEP of 0.
export const POINTS = 0;
export const SLOPES = 1;
export const PRESSURES = 2;
export const FRAME_STEP = 3;
/** Room for 6 × dimension numbers at each point. */
export const WORK = 4;

/** Σₑ x[e] y[e], where x's entries are `gap` bytes apart. */
export function combine<T>(dimension: usize, x: usize, gap: usize, y0: T, y1: T, y2: T): T {
  const sum = plusProduct<T>(times<T>(loadSplat<T>(x), y0), loadSplat<T>(x + gap), y1);
  return dimension > 2 ? plusProduct<T>(sum, loadSplat<T>(x + 2 * gap), y2) : sum;
}
