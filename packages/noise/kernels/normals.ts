// Normals by Marsaglia and Tsang's ziggurat, over Blackman and Vigna's xoshiro256++.
// A stream's state is three generators: two side by side in the SIMD lanes (64 bytes), and one
// (32 bytes) for the rare draws that fall outside a layer's core. Then comes the spare normal, or NaN.

const LAYERS: usize = 1024;
// Each layer's width, and then the density at each width.
const TABLE = memory.data(16 * 1025, 16);
const HEIGHTS: usize = (LAYERS + 1) << 3;
// Read from memory, they stay in registers. As literals they would be built again for each pair.
const CONSTANTS = memory.data<f64>([2, 2, 3, 3], 16);
const SPARE: usize = 96;
const STATE_BYTES: usize = 128;

export function zigguratAddress(): usize {
  return TABLE;
}

function nextBits(state: usize): u64 {
  const s0 = load<u64>(state),
    s1 = load<u64>(state, 8);
  const s2 = load<u64>(state, 16) ^ s0,
    s3 = load<u64>(state, 24);
  store<u64>(state, s0 ^ s3 ^ s1);
  store<u64>(state, s1 ^ s2, 8);
  store<u64>(state, s2 ^ (s1 << 17), 16);
  store<u64>(state, rotl<u64>(s3 ^ s1, 45), 24);
  return rotl<u64>(s0 + s3, 23) + s0;
}

/** In (0, 1), from the top 52 bits. */
function unit(bits: u64): f64 {
  return (<f64>(bits >> 12) + 0.5) / 4503599627370496.0;
}

/** Accepts or replaces a candidate x from `layer`, by the full ziggurat test. */
function settle(x: f64, layer: usize, state: usize): f64 {
  while (true) {
    const at = TABLE + (layer << 3);
    const inner = load<f64>(at, 8);
    if (abs(x) < inner) return x;
    if (layer === 0) {
      while (true) {
        const excess = -Math.log(unit(nextBits(state))) / inner;
        if (-2 * Math.log(unit(nextBits(state))) > excess * excess) return copysign(inner + excess, x);
      }
    }
    const low = load<f64>(at + HEIGHTS),
      high = load<f64>(at + HEIGHTS, 8);
    if (low + unit(nextBits(state)) * (high - low) < Math.exp(-0.5 * x * x)) return x;
    const bits = nextBits(state);
    layer = (<usize>bits) & (LAYERS - 1);
    x = (2 * unit(bits) - 1) * load<f64>(TABLE + (layer << 3));
  }
}

function rotateLanes(x: v128, bits: i32): v128 {
  return v128.or(i64x2.shl(x, bits), i64x2.shr_u(x, 64 - bits));
}

/**
 * The common case, kept free of calls so that the generators stay in registers. It lists the address and the two
 * layers of each pair that needs the full test, and returns the end of that list.
 */
function fillCores(state: usize, out: usize, end: usize, stride: usize, misses: usize): usize {
  let s0 = v128.load(state),
    s1 = v128.load(state, 16),
    s2 = v128.load(state, 32),
    s3 = v128.load(state, 48);
  const exponent = v128.load(CONSTANTS),
    centre = v128.load(CONSTANTS, 16);
  do {
    const bits = i64x2.add(rotateLanes(i64x2.add(s0, s3), 23), s0);
    const shifted = i64x2.shl(s1, 17);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = rotateLanes(s3, 45);
    // The low bits pick the layer. The top 52 become a number in [2, 4), and so one in [−1, 1).
    const first = ((<usize>i32x4.extract_lane(bits, 0)) & (LAYERS - 1)) << 3,
      second = ((<usize>i32x4.extract_lane(bits, 2)) & (LAYERS - 1)) << 3;
    const a = v128.load(first, TABLE),
      b = v128.load(second, TABLE);
    const x = f64x2.mul(
      f64x2.sub(v128.or(i64x2.shr_u(bits, 12), exponent), centre),
      f64x2.shuffle(a, b, 0, 2),
    );
    v128.store64_lane(out, x, 0);
    v128.store64_lane(out + stride, x, 1);
    if (i64x2.bitmask(f64x2.lt(f64x2.abs(x), f64x2.shuffle(a, b, 1, 3))) !== 3) {
      store<u32>(misses, out);
      store<u32>(misses, first | (second << 16), 4);
      misses += 8;
    }
  } while ((out += stride << 1) < end);
  v128.store(state, s0);
  v128.store(state, s1, 16);
  v128.store(state, s2, 32);
  v128.store(state, s3, 48);
  return misses;
}

function fillColumn(state: usize, out: usize, rows: usize, stride: usize, misses: usize): void {
  const spare = load<f64>(state, SPARE);
  if (!isNaN(spare)) {
    store<f64>(out, spare);
    out += stride;
    rows--;
  }
  const end = out + ((rows + 1) & ~1) * stride;
  for (
    const last = rows > 0 ? fillCores(state, out, end, stride, misses) : misses;
    misses < last;
    misses += 8
  ) {
    const at = <usize>load<u32>(misses);
    store<f64>(at, settle(load<f64>(at), load<u16>(misses, 4) >> 3, state + 64));
    store<f64>(at + stride, settle(load<f64>(at + stride), load<u16>(misses, 6) >> 3, state + 64));
  }
  store<f64>(state, rows & 1 ? load<f64>(end - stride) : NaN, SPARE);
}

/**
 * Fills each of the first `count` columns of a block from a stream of its own. It may write one row more, and
 * `misses` has room for rows + 4 numbers.
 */
export function fillNormal(
  states: usize,
  count: usize,
  out: usize,
  rows: usize,
  columns: usize,
  misses: usize,
): void {
  for (let c: usize = 0; c < count; c++)
    fillColumn(states + c * STATE_BYTES, out + (c << 3), rows, columns << 3, misses);
}
