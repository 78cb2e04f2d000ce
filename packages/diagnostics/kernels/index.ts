// Passes over batches of samples. A row holds one unknown's or one mode's samples, `columns` of them.
import {
  indexAt,
  laneSum,
  minus,
  plus,
  plusProduct,
  splat,
  times,
} from "../../../tooling/kernel-build/lanes";

function addScaled<T>(weight: f64, from: usize, to: usize): void {
  store<T>(to, plusProduct<T>(load<T>(to), splat<T>(weight), load<T>(from)));
}

/** grid[sites[i]] += weights[i] × block[i] */
export function deposit(
  rows: usize,
  columns: usize,
  block: usize,
  weights: usize,
  sites: usize,
  grid: usize,
): void {
  const bytes = columns << 3;
  for (let i: usize = 0; i < rows; i++, block += bytes) {
    const weight = load<f64>(weights + (i << 3));
    const to = grid + indexAt(sites, i) * bytes;
    let c: usize = 0;
    for (; c + 16 <= bytes; c += 16) inline.always(addScaled<v128>(weight, block + c, to + c));
    if (c < bytes) addScaled<f64>(weight, block + c, to + c);
  }
}

function separate<T>(
  ahead: usize,
  behind: usize,
  imaginary: usize,
  first: usize,
  second: usize,
  bytes: usize,
): void {
  const half = splat<T>(0.5);
  const aRe = times<T>(half, load<T>(ahead)),
    aIm = times<T>(half, load<T>(ahead + imaginary));
  const bRe = times<T>(half, load<T>(behind)),
    bIm = times<T>(half, load<T>(behind + imaginary));
  store<T>(first, plus<T>(aRe, bRe));
  store<T>(first + bytes, minus<T>(aIm, bIm));
  store<T>(second, plus<T>(aIm, bIm));
  store<T>(second + bytes, minus<T>(bRe, aRe));
}

/**
 * Takes the transform of a + ib, for real a and b, to those of a and then b, since each has Z(−k) = Z(k)*.
 * `sites` holds each mode's place in the grid and its opposite's.
 */
export function untangle(
  modes: usize,
  columns: usize,
  sites: usize,
  grid: usize,
  imaginary: usize,
  out: usize,
): void {
  const bytes = columns << 3;
  for (let m: usize = 0; m < modes; m++, out += 2 * bytes) {
    const ahead = grid + indexAt(sites, 2 * m) * bytes,
      behind = grid + indexAt(sites, 2 * m + 1) * bytes;
    const second = out + 2 * modes * bytes;
    let c: usize = 0;
    for (; c + 16 <= bytes; c += 16)
      inline.always(separate<v128>(ahead + c, behind + c, imaginary, out + c, second + c, bytes));
    if (c < bytes) separate<f64>(ahead + c, behind + c, imaginary, out + c, second + c, bytes);
  }
}

/** For each pair of rows: totals[pair] = Σ their products, and series += scale × scale × those products. */
export function pairProducts(
  count: usize,
  columns: usize,
  pairs: usize,
  scale: usize,
  block: usize,
  totals: usize,
  series: usize,
): void {
  const bytes = columns << 3;
  for (let p: usize = 0; p < count; p++) {
    const i = indexAt(pairs, 2 * p),
      j = indexAt(pairs, 2 * p + 1);
    const a = block + i * bytes,
      b = block + j * bytes;
    const weight = load<f64>(scale + (i << 3)) * load<f64>(scale + (j << 3));
    let sums = f64x2.splat(0);
    let c: usize = 0;
    for (; c + 16 <= bytes; c += 16) {
      const product = f64x2.mul(v128.load(a + c), v128.load(b + c));
      sums = f64x2.add(sums, product);
      v128.store(series + c, plusProduct<v128>(v128.load(series + c), f64x2.splat(weight), product));
    }
    const last = c < bytes ? load<f64>(a + c) * load<f64>(b + c) : 0;
    if (c < bytes) store<f64>(series + c, load<f64>(series + c) + weight * last);
    store<f64>(totals + (p << 3), laneSum(sums) + last);
  }
}

/** For each row k and its first `count` columns: sums[2k] += their sum, and sums[2k + 1] += that of their squares. */
export function addMoments(rows: usize, columns: usize, count: usize, block: usize, sums: usize): void {
  for (; rows > 0; rows--, block += columns << 3, sums += 16) {
    let first = f64x2.splat(0),
      second = first;
    let at = block;
    for (const end = block + (count << 3); at < end; at += 16) {
      const pair = at + 8 < end ? v128.load(at) : v128.load64_zero(at);
      first = f64x2.add(first, pair);
      second = plusProduct<v128>(second, pair, pair);
    }
    v128.store(
      sums,
      f64x2.add(
        v128.load(sums),
        f64x2.add(f64x2.shuffle(first, second, 0, 2), f64x2.shuffle(first, second, 1, 3)),
      ),
    );
  }
}
