// Normals by Marsaglia and Tsang's ziggurat, over Blackman and Vigna's xoshiro256++.
// A stream's state is three generators: two side by side in the SIMD lanes (64 bytes), and one (32 bytes) for
// the rare draws that fall outside a layer's core.

export { sweep } from "../../linalg/kernels/sweep";
export { addDifference } from "./difference";

const LAYERS: usize = 1024;
// The table holds each layer's width, and then the density at each width.
const HEIGHTS: usize = (LAYERS + 1) << 3;

function rotateLanes(x: v128, bits: i32): v128 {
  return v128.or(i64x2.shl(x, bits), i64x2.shr_u(x, 64 - bits));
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
function settle(x: f64, layer: usize, state: usize, table: usize): f64 {
  while (true) {
    const at = table + (layer << 3);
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
    x = (2 * unit(bits) - 1) * load<f64>(table + (layer << 3));
  }
}

/** The common case, kept free of calls so that the generator stays in registers. Stops after a miss. */
function fillUntilMiss(state: usize, table: usize, out: usize, end: usize, stride: usize): usize {
  let s0 = v128.load(state),
    s1 = v128.load(state, 16),
    s2 = v128.load(state, 32),
    s3 = v128.load(state, 48);
  const exponent = f64x2.splat(2),
    centre = f64x2.splat(3);
  for (; out < end; out += stride << 1) {
    const bits = i64x2.add(rotateLanes(i64x2.add(s0, s3), 23), s0);
    const shifted = i64x2.shl(s1, 17);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = rotateLanes(s3, 45);
    // The low bits pick the layer. The top 52 become a number in [2, 4), and so one in [−1, 1).
    const first = (<usize>i32x4.extract_lane(bits, 0)) & (LAYERS - 1),
      second = (<usize>i32x4.extract_lane(bits, 2)) & (LAYERS - 1);
    const a = table + (first << 3),
      b = table + (second << 3);
    const x = f64x2.mul(
      f64x2.sub(v128.or(i64x2.shr_u(bits, 12), exponent), centre),
      v128.load64_lane(b, v128.load64_zero(a), 1),
    );
    v128.store64_lane(out, x, 0);
    v128.store64_lane(out + stride, x, 1);
    if (i64x2.bitmask(f64x2.lt(f64x2.abs(x), v128.load64_lane(b + 8, v128.load64_zero(a + 8), 1))) !== 3) {
      store<u32>(state, first, 96);
      store<u32>(state, second, 100);
      break;
    }
  }
  v128.store(state, s0);
  v128.store(state, s1, 16);
  v128.store(state, s2, 32);
  v128.store(state, s3, 48);
  return out;
}

/** Writes 2 × `pairs` normals, `stride` bytes apart. The 8 bytes after the state are scratch. */
export function fillNormal(state: usize, table: usize, out: usize, pairs: usize, stride: usize): void {
  const end = out + 2 * pairs * stride;
  for (; (out = fillUntilMiss(state, table, out, end, stride)) < end; out += stride << 1) {
    store<f64>(out, settle(load<f64>(out), load<u32>(state, 96), state + 64, table));
    store<f64>(out + stride, settle(load<f64>(out + stride), load<u32>(state, 100), state + 64, table));
  }
}
