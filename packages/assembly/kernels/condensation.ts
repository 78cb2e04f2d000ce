// Substitution with each cell's columns of L. A cell has `size` unknowns, its `interior` ones first, and a column of
// `size` numbers for each of those, with one over the pivot on the diagonal.
import { indexAt, loadSplat, minusProduct, times } from "../../../tooling/kernel-build/lanes";

// The cell's interior values, a register each.
const OWN = memory.data(16 * 64, 16);

function forward<T>(
  size: usize,
  interior: usize,
  unknowns: usize,
  factors: usize,
  block: usize,
  stride: usize,
): void {
  for (let i: usize = 0; i < interior; i++) {
    const at = block + indexAt(unknowns, i) * stride;
    let sum = load<T>(at);
    for (let p: usize = 0; p < i; p++)
      sum = minusProduct<T>(sum, loadSplat<T>(factors + ((p * size + i) << 3)), load<T>(OWN + (p << 4)));
    store<T>(at, sum);
    store<T>(OWN + (i << 4), sum);
  }
  // The components of a bubble come two or three at a time.
  for (let p: usize = 0; p < interior; p += 3, factors += 24 * size) {
    const x0 = load<T>(OWN + (p << 4)),
      x1 = load<T>(OWN + (p << 4), 16),
      x2 = load<T>(OWN + (p << 4), 32);
    for (let i = interior; i < size; i++) {
      const at = block + indexAt(unknowns, i) * stride;
      let sum = minusProduct<T>(load<T>(at), loadSplat<T>(factors + (i << 3)), x0);
      if (p + 1 < interior) sum = minusProduct<T>(sum, loadSplat<T>(factors + ((size + i) << 3)), x1);
      if (p + 2 < interior) sum = minusProduct<T>(sum, loadSplat<T>(factors + ((2 * size + i) << 3)), x2);
      store<T>(at, sum);
    }
  }
}

function backward<T>(
  size: usize,
  interior: usize,
  unknowns: usize,
  factors: usize,
  block: usize,
  stride: usize,
): void {
  for (let p = interior; p > 0;) {
    const column = factors + ((--p * size) << 3),
      at = block + indexAt(unknowns, p) * stride;
    let sum = times<T>(loadSplat<T>(column + (p << 3)), load<T>(at));
    for (let i = size - 1; i > p; i--)
      sum = minusProduct<T>(
        sum,
        loadSplat<T>(column + (i << 3)),
        load<T>(block + indexAt(unknowns, i) * stride),
      );
    store<T>(at, sum);
  }
}

/** Forwards, takes a load to that of the condensed system. Backwards, completes its solution. */
export function substitute(
  backwards: bool,
  cells: usize,
  size: usize,
  interior: usize,
  unknowns: usize,
  factors: usize,
  block: usize,
  columns: usize,
): void {
  const stride = columns << 3;
  for (; cells > 0; cells--, unknowns += size << 2, factors += (size * interior) << 3) {
    let c: usize = 0;
    for (; c + 16 <= stride; c += 16) {
      if (backwards) inline.always(backward<v128>(size, interior, unknowns, factors, block + c, stride));
      else inline.always(forward<v128>(size, interior, unknowns, factors, block + c, stride));
    }
    if (c === stride) continue;
    if (backwards) inline.always(backward<f64>(size, interior, unknowns, factors, block + c, stride));
    else inline.always(forward<f64>(size, interior, unknowns, factors, block + c, stride));
  }
}
