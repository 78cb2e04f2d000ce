// The strain of a velocity at quadrature points, and its transpose, the divergence of a stress. See frames.ts.
import { indexAt, loadSplat, plus, plusProduct, splat, times } from "../../../tooling/kernel-build/lanes";
import { FRAME_STEP, POINTS, SLOPES, WORK, combine } from "./frames";

function slot(dimension: usize, a: usize, b: usize): usize {
  return a === b ? a : dimension - 1 + a + b;
}

function addTo<T>(at: usize, x: T): void {
  store<T>(at, plus<T>(load<T>(at), x));
}

/** Adds one component's part of the strain at one point to `tensor`. */
function addStrain<T>(
  d: usize,
  a: usize,
  nodes: usize,
  unknowns: usize,
  slope: usize,
  frame: usize,
  tensor: usize,
  field: usize,
  stride: usize,
  scale: f64,
): void {
  let t0 = splat<T>(0),
    t1 = t0,
    t2 = t0;
  for (let i: usize = 0; i < nodes; i++, slope += d << 3) {
    const u = load<T>(field + (indexAt(unknowns, i) * d + a) * stride);
    t0 = plusProduct<T>(t0, loadSplat<T>(slope), u);
    t1 = plusProduct<T>(t1, loadSplat<T>(slope + 8), u);
    if (d > 2) t2 = plusProduct<T>(t2, loadSplat<T>(slope + 16), u);
  }
  for (let b: usize = 0; b < d; b++) {
    const gradient = inline.always(combine<T>(d, frame + (b << 3), d << 3, t0, t1, t2));
    addTo<T>(
      tensor + slot(d, a, b) * stride,
      times<T>(splat<T>(a === b ? Math.SQRT2 * scale : scale), gradient),
    );
  }
}

/** tensor += scale S field, over `cells` cells. */
export function strain(
  d: usize,
  n: usize,
  block: usize,
  cells: usize,
  unknowns: usize,
  frame: usize,
  scale: f64,
  tensor: usize,
  field: usize,
  columns: usize,
): void {
  const step = indexAt(block, FRAME_STEP),
    stride = columns << 3;
  for (; cells > 0; cells--, unknowns += n << 2, frame += ((d * d + 1) << 3) - step) {
    let slope = indexAt(block, SLOPES);
    for (let q = indexAt(block, POINTS); q > 0; q--, slope += (n * d) << 3, frame += step) {
      for (let a: usize = 0; a < d; a++) {
        let c: usize = 0;
        for (; c + 16 <= stride; c += 16)
          inline.always(
            addStrain<v128>(d, a, n, unknowns, slope, frame, tensor + c, field + c, stride, scale),
          );
        if (c < stride) addStrain<f64>(d, a, n, unknowns, slope, frame, tensor + c, field + c, stride, scale);
      }
      tensor += ((d * (d + 1)) >> 1) * stride;
    }
  }
}

/** Writes the stress at one point times its frame: for each reference axis, a register for each component. */
function pullBack<T>(d: usize, frame: usize, tensor: usize, stride: usize, scale: f64, to: usize): void {
  const normal = splat<T>(Math.SQRT2 * scale),
    shear = splat<T>(scale);
  const xx = times<T>(normal, load<T>(tensor)),
    yy = times<T>(normal, load<T>(tensor + stride)),
    xy = times<T>(shear, load<T>(tensor + d * stride)),
    zz = d > 2 ? times<T>(normal, load<T>(tensor + 2 * stride)) : xx,
    xz = d > 2 ? times<T>(shear, load<T>(tensor + 4 * stride)) : xx,
    yz = d > 2 ? times<T>(shear, load<T>(tensor + 5 * stride)) : xx;
  for (let e: usize = 0; e < d; e++, frame += d << 3, to += 48) {
    store<T>(to, inline.always(combine<T>(d, frame, 8, xx, xy, xz)));
    store<T>(to + sizeof<T>(), inline.always(combine<T>(d, frame, 8, xy, yy, yz)));
    if (d > 2) store<T>(to + 2 * sizeof<T>(), inline.always(combine<T>(d, frame, 8, xz, yz, zz)));
  }
}

/** One cell's loads for one register of columns. A single column has its first two components in one register. */
function cellStress<T>(
  d: usize,
  n: usize,
  block: usize,
  unknowns: usize,
  frame: usize,
  scale: f64,
  tensor: usize,
  field: usize,
  stride: usize,
): void {
  const work = indexAt(block, WORK),
    end = work + 48 * d * indexAt(block, POINTS);
  for (
    let to = work;
    to < end;
    to += 48 * d, frame += indexAt(block, FRAME_STEP), tensor += ((d * (d + 1)) >> 1) * stride
  )
    inline.always(pullBack<T>(d, frame, tensor, stride, scale, to));
  for (let i: usize = 0; i < n; i++) {
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0;
    for (
      let at = work, slope = indexAt(block, SLOPES) + ((i * d) << 3);
      at < end;
      at += 48 * d, slope += (n * d) << 3
    ) {
      const g0 = v128.load64_splat(slope),
        g1 = v128.load64_splat(slope, 8),
        g2 = d > 2 ? v128.load64_splat(slope, 16) : g0;
      s0 = f64x2.add(s0, inline.always(contract(d, at, g0, g1, g2)));
      if (isVector<T>() || d > 2) s1 = f64x2.add(s1, inline.always(contract(d, at + 16, g0, g1, g2)));
      if (isVector<T>() && d > 2) s2 = f64x2.add(s2, inline.always(contract(d, at + 32, g0, g1, g2)));
    }
    const to = field + indexAt(unknowns, i) * d * stride;
    if (isVector<T>()) {
      addTo<v128>(to, s0);
      addTo<v128>(to + stride, s1);
      if (d > 2) addTo<v128>(to + 2 * stride, s2);
    } else {
      addTo<f64>(to, f64x2.extract_lane(s0, 0));
      addTo<f64>(to + stride, f64x2.extract_lane(s0, 1));
      if (d > 2) addTo<f64>(to + 2 * stride, f64x2.extract_lane(s1, 0));
    }
  }
}

function contract(d: usize, at: usize, g0: v128, g1: v128, g2: v128): v128 {
  const sum = plusProduct<v128>(f64x2.mul(g0, v128.load(at)), g1, v128.load(at, 48));
  return d > 2 ? plusProduct<v128>(sum, g2, v128.load(at, 96)) : sum;
}

function stressIn(
  d: usize,
  n: usize,
  block: usize,
  cells: usize,
  unknowns: usize,
  frame: usize,
  scale: f64,
  tensor: usize,
  field: usize,
  stride: usize,
): void {
  const points = indexAt(block, POINTS),
    step = indexAt(block, FRAME_STEP);
  for (; cells > 0; cells--, unknowns += n << 2, frame += step ? points * step : (d * d + 1) << 3) {
    let c: usize = 0;
    for (; c + 16 <= stride; c += 16)
      inline.always(cellStress<v128>(d, n, block, unknowns, frame, scale, tensor + c, field + c, stride));
    if (c < stride)
      inline.always(cellStress<f64>(d, n, block, unknowns, frame, scale, tensor + c, field + c, stride));
    tensor += points * ((d * (d + 1)) >> 1) * stride;
  }
}

/** field += scale Sᵀ tensor, likewise. */
export function stress(
  d: usize,
  n: usize,
  block: usize,
  cells: usize,
  unknowns: usize,
  frame: usize,
  scale: f64,
  tensor: usize,
  field: usize,
  columns: usize,
): void {
  if (d === 2)
    inline.always(stressIn(2, n, block, cells, unknowns, frame, scale, tensor, field, columns << 3));
  else inline.always(stressIn(3, n, block, cells, unknowns, frame, scale, tensor, field, columns << 3));
}
