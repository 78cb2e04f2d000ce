// A solve as one list of operations, x[t] = d x[t] − a x[i] − b x[j], with no loop inside another. Each takes 40
// bytes: d, a and b, and then t, i and j.
import { loadSplat, minusProduct, passWidth, times } from "../../../tooling/kernel-build/lanes";

function update<T>(scaled: bool, d: T, a: T, b: T, own: T, first: T, second: T): T {
  return minusProduct<T>(minusProduct<T>(scaled ? times<T>(d, own) : own, a, first), b, second);
}

function sweep<T>(scaled: bool, registers: i32, at: usize, end: usize, x: usize, stride: usize): void {
  for (; at < end; at += 40) {
    const a = loadSplat<T>(at + 8),
      b = loadSplat<T>(at + 16);
    const d = scaled ? loadSplat<T>(at) : a;
    const t = x + <usize>load<u32>(at, 24) * stride,
      i = x + <usize>load<u32>(at, 28) * stride,
      j = x + <usize>load<u32>(at, 32) * stride;
    const first = inline.always(update<T>(scaled, d, a, b, load<T>(t), load<T>(i), load<T>(j)));
    if (registers > 1)
      store<T>(
        t,
        inline.always(update<T>(scaled, d, a, b, load<T>(t, 16), load<T>(i, 16), load<T>(j, 16))),
        16,
      );
    if (registers > 2)
      store<T>(
        t,
        inline.always(update<T>(scaled, d, a, b, load<T>(t, 32), load<T>(i, 32), load<T>(j, 32))),
        32,
      );
    if (registers > 2)
      store<T>(
        t,
        inline.always(update<T>(scaled, d, a, b, load<T>(t, 48), load<T>(i, 48), load<T>(j, 48))),
        48,
      );
    store<T>(t, first);
  }
}

function pass<T>(registers: i32, start: usize, turn: usize, end: usize, x: usize, stride: usize): void {
  inline.always(sweep<T>(false, registers, start, turn, x, stride));
  inline.always(sweep<T>(true, registers, turn, end, x, stride));
}

/** Applies `count` operations, in place, to every column of x. In the first `forward` of them, d is 1. */
export function applyOperations(forward: usize, count: usize, start: usize, x: usize, columns: usize): void {
  const turn = start + 40 * forward,
    end = start + 40 * count,
    stride = columns << 3;
  for (let left = columns; left > 0;) {
    const width = passWidth(left);
    if (width === 8) inline.always(pass<v128>(4, start, turn, end, x, stride));
    else if (width === 4) inline.always(pass<v128>(2, start, turn, end, x, stride));
    else if (width === 2) inline.always(pass<v128>(1, start, turn, end, x, stride));
    else inline.always(pass<f64>(1, start, turn, end, x, stride));
    x += width << 3;
    left -= width;
  }
}
