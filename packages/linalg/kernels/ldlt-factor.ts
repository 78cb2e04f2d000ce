// A supernode is a row-major panel: its square diagonal block, then the rows below it.
// Once factored, the panel holds L, with D on the diagonal in place of L's ones.
import { indexAt } from "../../../tooling/kernel-build/lanes";
import { gemm } from "./gemm";
import { dot } from "./vector";

/** Factors a fully updated panel, and writes 1/D to `inverse`. `row` has room for one row. */
export function factorPanel(panel: usize, height: usize, width: usize, inverse: usize, row: usize): void {
  const stride = width << 3;
  for (let i: usize = 0, at = panel; i < height; i++, at += stride) {
    const count = min(i, width);
    for (let j: usize = 0; j < count; j++) {
      // Lᵢⱼ Dⱼ = Aᵢⱼ − Σₖ (Lᵢₖ Dₖ) Lⱼₖ
      const scaled = load<f64>(at + (j << 3)) - inline.always(dot(j, row, panel + j * stride));
      store<f64>(row + (j << 3), scaled);
      store<f64>(at + (j << 3), scaled * load<f64>(inverse + (j << 3)));
    }
    if (i < width) {
      const pivot = load<f64>(at + (i << 3)) - dot(i, row, at);
      store<f64>(at + (i << 3), pivot);
      store<f64>(inverse + (i << 3), 1 / pivot);
    }
  }
}

/**
 * Subtracts a finished panel's L D Lᵀ from a later panel. `rows` lists the last `height` rows of the
 * source, of which the first `overlap` are columns of the target; `place` gives each row's place there.
 */
export function updatePanel(
  source: usize,
  sourceWidth: usize,
  skip: usize,
  rows: usize,
  height: usize,
  overlap: usize,
  target: usize,
  targetWidth: usize,
  place: usize,
  scratch: usize,
  workspace: usize,
): void {
  const stride = sourceWidth << 3;
  const lower = source + skip * stride;
  const scaled = scratch + (overlap << 3);
  const product = scaled + overlap * stride;
  for (let j: usize = 0; j < overlap; j++) {
    store<u32>(scratch + (j << 2), indexAt(place, indexAt(rows, j)) << 3);
    for (let k: usize = 0; k < sourceWidth; k++) {
      const at = j * stride + (k << 3);
      store<f64>(scaled + at, load<f64>(lower + at) * load<f64>(source + k * (stride + 8)));
    }
  }
  // Packing pays only for a product that is large in both of its short dimensions.
  const packed = sourceWidth >= 4 && overlap >= 4;
  if (packed)
    gemm(height, overlap, sourceWidth, lower, sourceWidth, 1, scaled, 1, sourceWidth, product, workspace);
  for (let i: usize = 0; i < height; i++) {
    const targetRow = target + ((indexAt(place, indexAt(rows, i)) * targetWidth) << 3);
    for (let j: usize = 0, count = min(i + 1, overlap); j < count; j++) {
      const to = targetRow + indexAt(scratch, j);
      const change = packed
        ? load<f64>(product + ((i * overlap + j) << 3))
        : inline.always(dot(sourceWidth, lower + i * stride, scaled + j * stride));
      store<f64>(to, load<f64>(to) - change);
    }
  }
}
