// Fluxes at quadrature points, and their divergence. Each point has a lower triangular L, stored by rows,
// with L Lᵀ = weight × coefficient × J⁻¹J⁻ᵀ; so Lᵀ takes a reference gradient to W^½ B.
import { indexAt, loadSplat, plus, plusProduct, splat, times } from "../../../tooling/kernel-build/lanes";

/** The flux is z. */
const ROOT = 0;
/** The flux is √u z. */
const DENSITY_ROOT = 1;
/** The flux is u W^½ B x. */
const DENSITY_PRODUCT = 2;
/** The flux is W^½ B x. */
const PRODUCT = 3;

/** max(u, 0). A NaN passes through. */
export function clip<T>(u: T): T {
  if (isVector<T>()) return <T>f64x2.pmax(<v128>u, f64x2.splat(0));
  else return <T>(<f64>u < 0 ? 0 : <f64>u);
}

export function countNegative<T>(u: T): i32 {
  if (isVector<T>()) return popcnt(i64x2.bitmask(f64x2.lt(<v128>u, f64x2.splat(0))));
  else return <f64>u < 0 ? 1 : 0;
}

export function squareRoot<T>(u: T): T {
  if (isVector<T>()) return <T>f64x2.sqrt(<v128>u);
  else return <T>sqrt<f64>(<f64>u);
}

/** Σᵢ table[i] field[unknowns[i]], where the table's entries are `gap` bytes apart. */
function gather<T>(nodes: usize, unknowns: usize, table: usize, gap: usize, field: usize, stride: usize): T {
  let sum = times<T>(loadSplat<T>(table), load<T>(field + indexAt(unknowns, 0) * stride));
  if (nodes > 1)
    sum = plusProduct<T>(sum, loadSplat<T>(table + gap), load<T>(field + indexAt(unknowns, 1) * stride));
  if (nodes > 2)
    sum = plusProduct<T>(sum, loadSplat<T>(table + 2 * gap), load<T>(field + indexAt(unknowns, 2) * stride));
  for (let i: usize = 3; i < nodes; i++)
    sum = plusProduct<T>(sum, loadSplat<T>(table + i * gap), load<T>(field + indexAt(unknowns, i) * stride));
  return sum;
}

function scatter<T>(dimension: usize, slope: usize, r0: T, r1: T, r2: T, to: usize): void {
  let sum = times<T>(loadSplat<T>(slope), r0);
  if (dimension > 1) sum = plusProduct<T>(sum, loadSplat<T>(slope + 8), r1);
  if (dimension > 2) sum = plusProduct<T>(sum, loadSplat<T>(slope + 16), r2);
  store<T>(to, plus<T>(load<T>(to), sum));
}

/** One point of one register of columns. Returns how many of its densities were negative. */
function point<T>(
  mode: i32,
  dimension: usize,
  nodes: usize,
  unknowns: usize,
  values: usize,
  slopes: usize,
  l: usize,
  scale: f64,
  input: usize,
  density: usize,
  out: usize,
  stride: usize,
): i32 {
  const gap = dimension << 3;
  let amplitude = splat<T>(scale);
  let negative = 0;
  if (mode === DENSITY_ROOT || mode === DENSITY_PRODUCT) {
    const u = inline.always(gather<T>(nodes, unknowns, values, 8, density, stride));
    negative = countNegative<T>(u);
    amplitude = times<T>(amplitude, mode === DENSITY_ROOT ? squareRoot<T>(clip<T>(u)) : clip<T>(u));
  }
  let z0: T;
  let z1 = amplitude,
    z2 = amplitude;
  if (mode >= DENSITY_PRODUCT) {
    z0 = times<T>(loadSplat<T>(l), gather<T>(nodes, unknowns, slopes, gap, input, stride));
    if (dimension > 1) {
      const g = gather<T>(nodes, unknowns, slopes + 8, gap, input, stride);
      z0 = plusProduct<T>(z0, loadSplat<T>(l + 8), g);
      z1 = times<T>(loadSplat<T>(l + 16), g);
    }
    if (dimension > 2) {
      const g = gather<T>(nodes, unknowns, slopes + 16, gap, input, stride);
      z0 = plusProduct<T>(z0, loadSplat<T>(l + 24), g);
      z1 = plusProduct<T>(z1, loadSplat<T>(l + 32), g);
      z2 = times<T>(loadSplat<T>(l + 40), g);
    }
  } else {
    z0 = load<T>(input);
    if (dimension > 1) z1 = load<T>(input + stride);
    if (dimension > 2) z2 = load<T>(input + 2 * stride);
  }
  const r0 = times<T>(amplitude, times<T>(loadSplat<T>(l), z0));
  let r1 = r0,
    r2 = r0;
  if (dimension > 1)
    r1 = times<T>(amplitude, plusProduct<T>(times<T>(loadSplat<T>(l + 8), z0), loadSplat<T>(l + 16), z1));
  if (dimension > 2) {
    const partial = plusProduct<T>(times<T>(loadSplat<T>(l + 24), z0), loadSplat<T>(l + 32), z1);
    r2 = times<T>(amplitude, plusProduct<T>(partial, loadSplat<T>(l + 40), z2));
  }
  inline.always(scatter<T>(dimension, slopes, r0, r1, r2, out + indexAt(unknowns, 0) * stride));
  if (nodes > 1)
    inline.always(scatter<T>(dimension, slopes + gap, r0, r1, r2, out + indexAt(unknowns, 1) * stride));
  if (nodes > 2)
    inline.always(scatter<T>(dimension, slopes + 2 * gap, r0, r1, r2, out + indexAt(unknowns, 2) * stride));
  for (let i: usize = 3; i < nodes; i++)
    inline.always(scatter<T>(dimension, slopes + i * gap, r0, r1, r2, out + indexAt(unknowns, i) * stride));
  return negative;
}

/** `block` holds six words: the counts of cells and points, and the addresses of unknowns, values, slopes and L. */
function cells(
  mode: i32,
  dimension: usize,
  nodes: usize,
  points: usize,
  block: usize,
  scale: f64,
  input: usize,
  density: usize,
  out: usize,
  stride: usize,
): i32 {
  const values = indexAt(block, 3),
    slopes = indexAt(block, 4);
  let unknowns = indexAt(block, 2),
    l = indexAt(block, 5);
  let negative = 0;
  for (let cell = indexAt(block, 0); cell > 0; cell--, unknowns += nodes << 2) {
    for (let q: usize = 0; q < points; q++, l += (dimension * (dimension + 1)) << 2) {
      const value = values + ((q * nodes) << 3),
        slope = slopes + ((q * nodes * dimension) << 3);
      let c: usize = 0;
      for (; c + 16 <= stride; c += 16)
        negative += inline.always(
          point<v128>(
            mode,
            dimension,
            nodes,
            unknowns,
            value,
            slope,
            l,
            scale,
            input + c,
            density + c,
            out + c,
            stride,
          ),
        );
      if (c < stride)
        negative += inline.always(
          point<f64>(
            mode,
            dimension,
            nodes,
            unknowns,
            value,
            slope,
            l,
            scale,
            input + c,
            density + c,
            out + c,
            stride,
          ),
        );
      if (mode < DENSITY_PRODUCT) input += dimension * stride;
    }
  }
  return negative;
}

/** Linear elements spend their time on loop counters unless the counts are constants. */
function ofDimension(
  mode: i32,
  dimension: usize,
  nodes: usize,
  block: usize,
  scale: f64,
  input: usize,
  density: usize,
  out: usize,
  stride: usize,
): i32 {
  const points = indexAt(block, 1);
  if (points === 1 && nodes === dimension + 1)
    return inline.always(cells(mode, dimension, dimension + 1, 1, block, scale, input, density, out, stride));
  return inline.always(cells(mode, dimension, nodes, points, block, scale, input, density, out, stride));
}

function ofMode(
  mode: i32,
  dimension: usize,
  nodes: usize,
  block: usize,
  scale: f64,
  input: usize,
  density: usize,
  out: usize,
  columns: usize,
): i32 {
  if (dimension === 1)
    return inline.always(ofDimension(mode, 1, nodes, block, scale, input, density, out, columns << 3));
  if (dimension === 2)
    return inline.always(ofDimension(mode, 2, nodes, block, scale, input, density, out, columns << 3));
  return inline.always(ofDimension(mode, 3, nodes, block, scale, input, density, out, columns << 3));
}

/** out += scale Bᵀ W^½ z */
export function root(
  dimension: usize,
  nodes: usize,
  block: usize,
  scale: f64,
  z: usize,
  density: usize,
  out: usize,
  columns: usize,
): i32 {
  return inline.always(ofMode(ROOT, dimension, nodes, block, scale, z, density, out, columns));
}

/** out += scale Bᵀ (W u)^½ z. Returns how many densities were negative, and so taken as zero. */
export function densityRoot(
  dimension: usize,
  nodes: usize,
  block: usize,
  scale: f64,
  z: usize,
  density: usize,
  out: usize,
  columns: usize,
): i32 {
  return inline.always(ofMode(DENSITY_ROOT, dimension, nodes, block, scale, z, density, out, columns));
}

/** out += scale Bᵀ W u B x, likewise. */
export function densityProduct(
  dimension: usize,
  nodes: usize,
  block: usize,
  scale: f64,
  x: usize,
  density: usize,
  out: usize,
  columns: usize,
): i32 {
  return inline.always(ofMode(DENSITY_PRODUCT, dimension, nodes, block, scale, x, density, out, columns));
}

/** out += scale Bᵀ W B x. It serves a few curved cells, so one loop does for every dimension. */
export function product(
  dimension: usize,
  nodes: usize,
  block: usize,
  scale: f64,
  x: usize,
  out: usize,
  columns: usize,
): void {
  inline.always(cells(PRODUCT, dimension, nodes, indexAt(block, 1), block, scale, x, 0, out, columns << 3));
}
