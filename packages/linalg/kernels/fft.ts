// A complex array is its real parts, and `imaginary` bytes further on, its imaginary parts.
import {
  loadSplat,
  minus,
  minusProduct,
  plus,
  plusProduct,
  splat,
  times,
} from "../../../tooling/kernel-build/lanes";

/** Stores (re + i im) times the complex number at `factor`. */
function storeTurned<T>(to: usize, imaginary: usize, re: T, im: T, factor: usize): void {
  const cos = loadSplat<T>(factor),
    sin = loadSplat<T>(factor + 8);
  store<T>(to, minusProduct<T>(times<T>(re, cos), im, sin));
  store<T>(to + imaginary, plusProduct<T>(times<T>(re, sin), im, cos));
}

/** Stores the conjugate pair of outputs a ∓ i b, as numbers `k` and `radix − k` of a butterfly. */
function storePair<T>(
  radix: usize,
  k: usize,
  y: usize,
  step: usize,
  imaginary: usize,
  twiddle: usize,
  aRe: T,
  aIm: T,
  bRe: T,
  bIm: T,
): void {
  const mirror = radix - k;
  inline.always(
    storeTurned<T>(y + k * step, imaginary, plus<T>(aRe, bIm), minus<T>(aIm, bRe), twiddle + (k << 4)),
  );
  inline.always(
    storeTurned<T>(
      y + mirror * step,
      imaginary,
      minus<T>(aRe, bIm),
      plus<T>(aIm, bRe),
      twiddle + (mirror << 4),
    ),
  );
}

function mix<T>(base: T, a: f64, x: T, b: f64, y: T): T {
  return plusProduct<T>(plusProduct<T>(base, splat<T>(a), x), splat<T>(b), y);
}

const SIN_THIRD = 0.8660254037844386;
const COS_FIFTH = 0.30901699437494745;
const SIN_FIFTH = 0.9510565162951535;
const COS_TWO_FIFTHS = -0.8090169943749475;
const SIN_TWO_FIFTHS = 0.5877852522924731;

/** A transform of length `radix` from inputs `gap` bytes apart to outputs `step` bytes apart. */
function butterfly<T>(
  radix: usize,
  x: usize,
  gap: usize,
  y: usize,
  step: usize,
  imaginary: usize,
  twiddle: usize,
): void {
  const xIm = x + imaginary;
  const re0 = load<T>(x),
    im0 = load<T>(xIm);
  const re1 = load<T>(x + gap),
    im1 = load<T>(xIm + gap);
  if (radix === 2) {
    store<T>(y, plus<T>(re0, re1));
    store<T>(y + imaginary, plus<T>(im0, im1));
    inline.always(storeTurned<T>(y + step, imaginary, minus<T>(re0, re1), minus<T>(im0, im1), twiddle + 16));
    return;
  }
  const last = (radix - 1) * gap;
  const sumRe = plus<T>(re1, load<T>(x + last)),
    sumIm = plus<T>(im1, load<T>(xIm + last));
  const diffRe = minus<T>(re1, load<T>(x + last)),
    diffIm = minus<T>(im1, load<T>(xIm + last));
  const re2 = load<T>(x + 2 * gap),
    im2 = load<T>(xIm + 2 * gap);
  if (radix === 3) {
    const half = splat<T>(0.5),
      sin = splat<T>(SIN_THIRD);
    store<T>(y, plus<T>(re0, sumRe));
    store<T>(y + imaginary, plus<T>(im0, sumIm));
    inline.always(
      storePair<T>(
        3,
        1,
        y,
        step,
        imaginary,
        twiddle,
        minusProduct<T>(re0, half, sumRe),
        minusProduct<T>(im0, half, sumIm),
        times<T>(sin, diffRe),
        times<T>(sin, diffIm),
      ),
    );
  } else if (radix === 4) {
    const evenRe = plus<T>(re0, re2),
      evenIm = plus<T>(im0, im2);
    store<T>(y, plus<T>(evenRe, sumRe));
    store<T>(y + imaginary, plus<T>(evenIm, sumIm));
    inline.always(
      storeTurned<T>(y + 2 * step, imaginary, minus<T>(evenRe, sumRe), minus<T>(evenIm, sumIm), twiddle + 32),
    );
    inline.always(
      storePair<T>(4, 1, y, step, imaginary, twiddle, minus<T>(re0, re2), minus<T>(im0, im2), diffRe, diffIm),
    );
  } else {
    const zero = splat<T>(0);
    const innerSumRe = plus<T>(re2, load<T>(x + 3 * gap)),
      innerSumIm = plus<T>(im2, load<T>(xIm + 3 * gap));
    const innerDiffRe = minus<T>(re2, load<T>(x + 3 * gap)),
      innerDiffIm = minus<T>(im2, load<T>(xIm + 3 * gap));
    store<T>(y, plus<T>(re0, plus<T>(sumRe, innerSumRe)));
    store<T>(y + imaginary, plus<T>(im0, plus<T>(sumIm, innerSumIm)));
    inline.always(
      storePair<T>(
        5,
        1,
        y,
        step,
        imaginary,
        twiddle,
        mix<T>(re0, COS_FIFTH, sumRe, COS_TWO_FIFTHS, innerSumRe),
        mix<T>(im0, COS_FIFTH, sumIm, COS_TWO_FIFTHS, innerSumIm),
        mix<T>(zero, SIN_FIFTH, diffRe, SIN_TWO_FIFTHS, innerDiffRe),
        mix<T>(zero, SIN_FIFTH, diffIm, SIN_TWO_FIFTHS, innerDiffIm),
      ),
    );
    inline.always(
      storePair<T>(
        5,
        2,
        y,
        step,
        imaginary,
        twiddle,
        mix<T>(re0, COS_TWO_FIFTHS, sumRe, COS_FIFTH, innerSumRe),
        mix<T>(im0, COS_TWO_FIFTHS, sumIm, COS_FIFTH, innerSumIm),
        mix<T>(zero, SIN_TWO_FIFTHS, diffRe, -SIN_FIFTH, innerDiffRe),
        mix<T>(zero, SIN_TWO_FIFTHS, diffIm, -SIN_FIFTH, innerDiffIm),
      ),
    );
  }
}

function passOfRadix(
  radix: usize,
  groups: usize,
  run: usize,
  x: usize,
  y: usize,
  imaginary: usize,
  twiddle: usize,
): void {
  const step = run << 3;
  const gap = groups * step;
  for (let p: usize = 0; p < groups; p++, x += step, y += radix * step, twiddle += radix << 4) {
    let q: usize = 0;
    for (; q + 16 <= step; q += 16)
      inline.always(butterfly<v128>(radix, x + q, gap, y + q, step, imaginary, twiddle));
    if (q < step) butterfly<f64>(radix, x + q, gap, y + q, step, imaginary, twiddle);
  }
}

/** One pass of Stockham's self-sorting transform, over `groups` × `radix` runs of `run` numbers. */
export function fftPass(
  radix: usize,
  groups: usize,
  run: usize,
  x: usize,
  y: usize,
  imaginary: usize,
  twiddle: usize,
): void {
  if (radix === 4) inline.always(passOfRadix(4, groups, run, x, y, imaginary, twiddle));
  else if (radix === 2) inline.always(passOfRadix(2, groups, run, x, y, imaginary, twiddle));
  else if (radix === 3) inline.always(passOfRadix(3, groups, run, x, y, imaginary, twiddle));
  else inline.always(passOfRadix(5, groups, run, x, y, imaginary, twiddle));
}

/** y[i, ·] = factor[i] x[i, ·], for complex factors and rows of `run` numbers. */
export function scaleRowsComplex(
  n: usize,
  run: usize,
  factor: usize,
  x: usize,
  xImaginary: usize,
  y: usize,
  yImaginary: usize,
): void {
  const step = run << 3;
  for (const end = factor + (n << 4); factor < end; factor += 16, x += step, y += step) {
    let q: usize = 0;
    for (; q + 16 <= step; q += 16)
      inline.always(
        storeTurned<v128>(y + q, yImaginary, v128.load(x + q), v128.load(x + q + xImaginary), factor),
      );
    if (q < step)
      storeTurned<f64>(y + q, yImaginary, load<f64>(x + q), load<f64>(x + q + xImaginary), factor);
  }
}
