// Strains at quadrature points, and the divergence of stresses there. Each point has a frame: √det J⁻¹ by
// rows, then √det. The reference tables carry the roots of the weights. A point's strain is stored as √2 εₐₐ
// for each axis, then 2 εₐᵦ for a < b, so that its square is 2 ε:ε.
import { indexAt, loadSplat, plus, plusProduct, splat, times } from "../../../tooling/kernel-build/lanes";

// The words of a block of cells that share a rule. A straight cell has one frame, and so a FRAME_STEP of 0.
const POINTS = 0;
const SLOPES = 1;
const PRESSURES = 2;
const FRAME_STEP = 3;

function slot(dimension: usize, a: usize, b: usize): usize {
  return a === b ? a : dimension - 1 + a + b;
}

/** Σₑ x[e] y[e], where x's entries are `gap` bytes apart. */
function combine<T>(dimension: usize, x: usize, gap: usize, y0: T, y1: T, y2: T): T {
  const sum = plusProduct<T>(times<T>(loadSplat<T>(x), y0), loadSplat<T>(x + gap), y1);
  return dimension > 2 ? plusProduct<T>(sum, loadSplat<T>(x + 2 * gap), y2) : sum;
}

function addTo<T>(at: usize, x: T): void {
  store<T>(at, plus<T>(load<T>(at), x));
}

/** Component a at one point: adds its part of the strain to `tensor`, or `tensor`'s divergence to `field`. */
function component<T>(
  transposed: bool,
  d: usize,
  a: usize,
  nodes: usize,
  unknowns: usize,
  slope: usize,
  frame: usize,
  scale: f64,
  tensor: usize,
  field: usize,
  stride: usize,
): void {
  const row = d << 3;
  const w0 = splat<T>(a === 0 ? Math.SQRT2 * scale : scale),
    w1 = splat<T>(a === 1 ? Math.SQRT2 * scale : scale),
    w2 = splat<T>(a === 2 ? Math.SQRT2 * scale : scale);
  const at0 = tensor + slot(d, a, 0) * stride,
    at1 = tensor + slot(d, a, 1) * stride,
    at2 = tensor + slot(d, a, 2) * stride;
  field += a * stride;
  if (transposed) {
    const s0 = times<T>(w0, load<T>(at0)),
      s1 = times<T>(w1, load<T>(at1)),
      s2 = d > 2 ? times<T>(w2, load<T>(at2)) : s0;
    const r0 = inline.always(combine<T>(d, frame, 8, s0, s1, s2)),
      r1 = inline.always(combine<T>(d, frame + row, 8, s0, s1, s2)),
      r2 = d > 2 ? inline.always(combine<T>(d, frame + 2 * row, 8, s0, s1, s2)) : r0;
    for (let i: usize = 0; i < nodes; i++, slope += row) {
      const load = inline.always(combine<T>(d, slope, 8, r0, r1, r2));
      inline.always(addTo<T>(field + indexAt(unknowns, i) * d * stride, load));
    }
    return;
  }
  let t0 = splat<T>(0),
    t1 = t0,
    t2 = t0;
  for (let i: usize = 0; i < nodes; i++, slope += row) {
    const u = load<T>(field + indexAt(unknowns, i) * d * stride);
    t0 = plusProduct<T>(t0, loadSplat<T>(slope), u);
    t1 = plusProduct<T>(t1, loadSplat<T>(slope + 8), u);
    if (d > 2) t2 = plusProduct<T>(t2, loadSplat<T>(slope + 16), u);
  }
  addTo<T>(at0, times<T>(w0, inline.always(combine<T>(d, frame, row, t0, t1, t2))));
  addTo<T>(at1, times<T>(w1, inline.always(combine<T>(d, frame + 8, row, t0, t1, t2))));
  if (d > 2) addTo<T>(at2, times<T>(w2, inline.always(combine<T>(d, frame + 16, row, t0, t1, t2))));
}

function point<T>(
  transposed: bool,
  d: usize,
  n: usize,
  unknowns: usize,
  slope: usize,
  frame: usize,
  scale: f64,
  tensor: usize,
  field: usize,
  stride: usize,
): void {
  inline.always(component<T>(transposed, d, 0, n, unknowns, slope, frame, scale, tensor, field, stride));
  inline.always(component<T>(transposed, d, 1, n, unknowns, slope, frame, scale, tensor, field, stride));
  if (d > 2)
    inline.always(component<T>(transposed, d, 2, n, unknowns, slope, frame, scale, tensor, field, stride));
}

function walk(
  transposed: bool,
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
  for (; cells > 0; cells--, unknowns += n << 2, frame += ((d * d + 1) << 3) - step) {
    let slope = indexAt(block, SLOPES);
    for (let q: usize = 0; q < points; q++, slope += (n * d) << 3, frame += step) {
      let c: usize = 0;
      for (; c + 16 <= stride; c += 16)
        inline.always(
          point<v128>(transposed, d, n, unknowns, slope, frame, scale, tensor + c, field + c, stride),
        );
      if (c < stride)
        inline.always(
          point<f64>(transposed, d, n, unknowns, slope, frame, scale, tensor + c, field + c, stride),
        );
      tensor += ((d * (d + 1)) >> 1) * stride;
    }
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
  if (d === 2)
    inline.always(walk(false, 2, n, block, cells, unknowns, frame, scale, tensor, field, columns << 3));
  else inline.always(walk(false, 3, n, block, cells, unknowns, frame, scale, tensor, field, columns << 3));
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
    inline.always(walk(true, 2, n, block, cells, unknowns, frame, scale, tensor, field, columns << 3));
  else inline.always(walk(true, 3, n, block, cells, unknowns, frame, scale, tensor, field, columns << 3));
}

/** Writes a row for each point: every basis function's gradient, then minus every pressure function. */
function fillRows(d: usize, nodes: usize, pressures: usize, block: usize, frame: usize, rows: usize): void {
  let slope = indexAt(block, SLOPES),
    value = indexAt(block, PRESSURES);
  for (let q = indexAt(block, POINTS); q > 0; q--, frame += indexAt(block, FRAME_STEP)) {
    for (let i: usize = 0; i < nodes; i++, slope += d << 3, rows += d << 3) {
      const s0 = load<f64>(slope),
        s1 = load<f64>(slope, 8),
        s2 = load<f64>(slope, 16);
      for (let a: usize = 0; a < d; a++)
        store<f64>(rows + (a << 3), inline.always(combine<f64>(d, frame + (a << 3), d << 3, s0, s1, s2)));
    }
    for (let k: usize = 0; k < pressures; k++, value += 8, rows += 8)
      store<f64>(rows, -load<f64>(value) * load<f64>(frame + ((d * d) << 3)));
  }
}

/** Takes the block Σ ∇φᵢ ∇φⱼᵀ to η (trace · I + its transpose), and writes its mirror image too. */
function finishBlock(d: usize, at: usize, mirror: usize, line: usize, viscosity: f64): void {
  let trace = load<f64>(at) + load<f64>(at + line + 8);
  if (d > 2) trace += load<f64>(at + 2 * line + 16);
  for (let a: usize = 0; a < d; a++) {
    const diagonal = viscosity * (trace + load<f64>(at + a * (line + 8)));
    store<f64>(at + a * (line + 8), diagonal);
    store<f64>(mirror + a * (line + 8), diagonal);
    for (let b: usize = 0; b < a; b++) {
      const ab = a * line + (b << 3),
        ba = b * line + (a << 3);
      const lower = viscosity * load<f64>(at + ba),
        upper = viscosity * load<f64>(at + ab);
      store<f64>(at + ab, lower);
      store<f64>(mirror + ba, lower);
      store<f64>(at + ba, upper);
      store<f64>(mirror + ab, upper);
    }
  }
}

function matrixIn(
  d: usize,
  nodes: usize,
  pressures: usize,
  block: usize,
  frame: usize,
  viscosity: f64,
  rows: usize,
  out: usize,
): void {
  const velocities = nodes * d,
    size = velocities + pressures,
    line = size << 3,
    end = rows + indexAt(block, POINTS) * line;
  inline.always(fillRows(d, nodes, pressures, block, frame, rows));
  for (let i: usize = 0; i < size; i++) {
    const width = i < velocities ? (i / d + 1) * d : velocities;
    let j: usize = 0;
    for (; j + 2 < width; j += 4) {
      let left = f64x2.splat(0),
        right = left;
      for (let row = rows; row < end; row += line) {
        const entry = v128.load64_splat(row + (i << 3));
        left = plusProduct<v128>(left, entry, v128.load(row + (j << 3)));
        right = plusProduct<v128>(right, entry, v128.load(row + (j << 3), 16));
      }
      v128.store(out + i * line + (j << 3), left);
      v128.store(out + i * line + (j << 3), right, 16);
    }
    if (j < width) {
      let sum = f64x2.splat(0);
      for (let row = rows; row < end; row += line)
        sum = plusProduct<v128>(sum, v128.load64_splat(row + (i << 3)), v128.load(row + (j << 3)));
      v128.store(out + i * line + (j << 3), sum);
    }
  }
  for (let i: usize = 0; i < velocities; i += d) {
    for (let j: usize = 0; j <= i; j += d)
      inline.always(finishBlock(d, out + i * line + (j << 3), out + j * line + (i << 3), line, viscosity));
  }
  for (let i = velocities; i < size; i++) {
    for (let j: usize = 0; j < size; j++)
      store<f64>(out + j * line + (i << 3), j < velocities ? load<f64>(out + i * line + (j << 3)) : 0);
  }
}

/** Writes one cell's [SᵀS Bᵀ; B 0], with B = −∫ q ∇·v. `rows` is room for a row of it at each point. */
export function cellMatrix(
  d: usize,
  nodes: usize,
  pressures: usize,
  block: usize,
  frame: usize,
  viscosity: f64,
  rows: usize,
  out: usize,
): void {
  if (d === 2) inline.always(matrixIn(2, nodes, pressures, block, frame, viscosity, rows, out));
  else inline.always(matrixIn(3, nodes, pressures, block, frame, viscosity, rows, out));
}
