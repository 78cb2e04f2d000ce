// One cell's Stokes matrix, from the same tables as its strains. See frames.ts.
import { indexAt, plusProduct } from "../../../tooling/kernel-build/lanes";
import { FRAME_STEP, POINTS, PRESSURES, SLOPES, combine } from "./frames";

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
  const trace = load<f64>(at) + load<f64>(at + line + 8) + load<f64>(at + 2 * line + 16);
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

/** Writes a 2 × 2 block by its rows. */
function storeBlock(to: usize, line: usize, upper: v128, lower: v128): void {
  v128.store(to, upper);
  v128.store(to + line, lower);
}

/** In 2D a gradient fills one register, so each block is finished before it is stored. */
function planeMatrix(
  nodes: usize,
  pressures: usize,
  block: usize,
  frame: usize,
  viscosity: f64,
  rows: usize,
  out: usize,
): void {
  const velocities = nodes << 4,
    line = velocities + (pressures << 3),
    end = rows + indexAt(block, POINTS) * line,
    factor = f64x2.splat(viscosity);
  for (
    let row = rows, slope = indexAt(block, SLOPES), value = indexAt(block, PRESSURES);
    row < end;
    frame += indexAt(block, FRAME_STEP)
  ) {
    const first = v128.load(frame),
      second = v128.load(frame, 16),
      root = -load<f64>(frame, 32);
    for (const stop = row + velocities; row < stop; row += 16, slope += 16)
      v128.store(
        row,
        plusProduct<v128>(f64x2.mul(first, v128.load64_splat(slope)), second, v128.load64_splat(slope, 8)),
      );
    for (let k = pressures; k > 0; k--, row += 8, value += 8) store<f64>(row, root * load<f64>(value));
  }
  for (let i: usize = 0; i < velocities; i += 16) {
    for (let j: usize = 0; j <= i; j += 16) {
      // The rows of Σ ∇φⱼ ∇φᵢᵀ, which is (xx, xy; yx, yy).
      let x = f64x2.splat(0),
        y = x;
      for (let row = rows; row < end; row += line) {
        x = plusProduct<v128>(x, v128.load64_splat(row + j), v128.load(row + i));
        y = plusProduct<v128>(y, v128.load64_splat(row + j, 8), v128.load(row + i));
      }
      const own = f64x2.shuffle(x, y, 0, 3),
        diagonal = f64x2.mul(factor, f64x2.add(own, f64x2.add(own, f64x2.shuffle(x, y, 3, 0)))),
        cross = f64x2.mul(factor, f64x2.shuffle(x, y, 1, 2));
      inline.always(
        storeBlock(
          out + (i >> 3) * line + j,
          line,
          f64x2.shuffle(diagonal, cross, 0, 2),
          f64x2.shuffle(diagonal, cross, 3, 1),
        ),
      );
      inline.always(
        storeBlock(
          out + (j >> 3) * line + i,
          line,
          f64x2.shuffle(diagonal, cross, 0, 3),
          f64x2.shuffle(diagonal, cross, 2, 1),
        ),
      );
    }
  }
  for (let k = velocities; k < line; k += 8) {
    const to = out + (k >> 3) * line;
    for (let j: usize = 0; j < velocities; j += 16) {
      let sum = f64x2.splat(0);
      for (let row = rows; row < end; row += line)
        sum = plusProduct<v128>(sum, v128.load64_splat(row + k), v128.load(row + j));
      v128.store(to + j, sum);
      v128.store64_lane(out + (j >> 3) * line + k, sum, 0);
      v128.store64_lane(out + (j >> 3) * line + line + k, sum, 1);
    }
    for (let j = velocities; j < line; j += 8) store<f64>(to + j, 0);
  }
}

function spaceMatrix(
  nodes: usize,
  pressures: usize,
  block: usize,
  frame: usize,
  viscosity: f64,
  rows: usize,
  out: usize,
): void {
  const d: usize = 3,
    velocities = nodes * d,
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
  if (d === 2) planeMatrix(nodes, pressures, block, frame, viscosity, rows, out);
  else spaceMatrix(nodes, pressures, block, frame, viscosity, rows, out);
}
