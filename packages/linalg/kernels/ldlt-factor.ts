// A supernode is a row-major panel: its square diagonal block, then the rows below it.
// Once factored, the panel holds L, with D on the diagonal in place of L's ones.
import { indexAt } from "../../../tooling/kernel-build/lanes";
import { groupRows } from "./ldlt-groups";
import { PIVOTS, scaleRows, subtractBlock, subtractProduct } from "./ldlt-product";

/** Turns the first `count` (up to 4) entries of a row into those of L, given the factored block at `corner`. */
function finishRows(count: i32, row: usize, end: usize, corner: usize, stride: usize, inverse: usize): void {
  const c1 = corner + stride,
    c2 = c1 + stride,
    c3 = c2 + stride;
  for (; row < end; row += stride) {
    // Lᵢⱼ Dⱼ = Aᵢⱼ − Σₖ (Lᵢₖ Dₖ) Lⱼₖ
    const x0 = load<f64>(row);
    store<f64>(row, x0 * load<f64>(inverse));
    if (count < 2) continue;
    const x1 = load<f64>(row, 8) - x0 * load<f64>(c1);
    store<f64>(row, x1 * load<f64>(inverse, 8), 8);
    if (count < 3) continue;
    const x2 = load<f64>(row, 16) - x0 * load<f64>(c2) - x1 * load<f64>(c2, 8);
    store<f64>(row, x2 * load<f64>(inverse, 16), 16);
    if (count < 4) continue;
    const x3 = load<f64>(row, 24) - x0 * load<f64>(c3) - x1 * load<f64>(c3, 8) - x2 * load<f64>(c3, 16);
    store<f64>(row, x3 * load<f64>(inverse, 24), 24);
  }
}

/** Factors a fully updated panel, four columns at a time. */
function factorPanel(
  panel: usize,
  rows: usize,
  height: usize,
  width: usize,
  inverses: usize,
  place: usize,
  packed: usize,
): void {
  const stride = width << 3,
    first = indexAt(rows, 0);
  for (let j: usize = 0; j < width; j += 4) {
    const count = min<usize>(4, width - j),
      corner = panel + j * (stride + 8),
      inverse = inverses + ((first + j) << 3);
    if (j > 0)
      subtractProduct(
        panel + j * stride,
        stride,
        j,
        rows + (j << 2),
        height - j,
        count,
        place,
        first,
        packed,
      );
    for (let i: usize = 0, row = corner; i < count; i++, row += stride) {
      if (i > 0) inline.always(finishRows(<i32>i, row, row + stride, corner, stride, inverse));
      let pivot = load<f64>(row + (i << 3));
      for (let k: usize = 0; k < i << 3; k += 8)
        pivot -= load<f64>(row + k) * load<f64>(row + k) * load<f64>(PIVOTS + (j << 3) + k);
      store<f64>(row + (i << 3), pivot);
      store<f64>(PIVOTS + ((j + i) << 3), pivot);
      store<f64>(inverse + (i << 3), abs(pivot) <= load<f64>(inverse + (i << 3)) ? 0 : 1 / pivot);
    }
    inline.always(
      finishRows(<i32>count, corner + count * stride, panel + height * stride, corner, stride, inverse),
    );
  }
}

/**
 * A finished supernode waits in the list of the next one that it updates. Its three words in `lists` are the
 * head of its own list, its successor in the list where it waits, and how many of its rows are spent.
 */
function passOn(table: usize, lists: usize, ofColumn: usize, s: usize, spent: usize, spare: usize): void {
  const entry = table + (s << 4);
  if (spent === indexAt(entry, 2)) {
    groupRows(indexAt(entry, 0), spent, indexAt(entry, 3), spare);
    return;
  }
  const head = lists + 12 * indexAt(ofColumn, indexAt(indexAt(entry, 1), spent));
  store<i32>(lists + 12 * s, load<i32>(head), 4);
  store<u32>(lists + 12 * s, spent, 8);
  store<u32>(head, s);
}

/** Clears a panel, and adds the entries that lie in it, from `pairs` on. Returns the first pair of a later panel. */
function loadPanel(panel: usize, end: usize, pairs: usize): usize {
  memory.fill(panel, 0, end - panel);
  for (let to = indexAt(pairs, 1); to < end; pairs += 8, to = indexAt(pairs, 1))
    store<f64>(to, load<f64>(to) + load<f64>(indexAt(pairs, 0)));
  return pairs;
}

// The words of `progress`: the supernode under way; the next pair; and a product that is left to the caller, as the
// address of its rows of L, their number and length, and the number of rows of L D in `packed`.
const SUPERNODE = 0;
const PAIRS = 4;
const LOWER = 8;
const HEIGHT = 12;
const DEPTH = 16;
const OVERLAP = 20;

/**
 * Factors the panels of `table` (see `ldltSolve`), left-looking. `inverse` comes with a floor for each pivot's
 * size, and leaves with 1/D, or 0 where the pivot was not above its floor: that unknown is then held at zero.
 * `place` has room for a word a row, `lists` for three a supernode, and `packed` for a diagonal block.
 *
 * With pairs of addresses, which end in −1, each panel is loaded just before its turn, so that it stays in cache.
 * At a product of `large` multiplications or more it returns true. Call it again with that product in `block`.
 */
export function ldltFactor(
  supernodes: usize,
  table: usize,
  ofColumn: usize,
  inverse: usize,
  place: usize,
  lists: usize,
  packed: usize,
  progress: usize,
  large: f64,
  block: usize,
): bool {
  if (!block) memory.fill(lists, 0xff, 12 * supernodes);
  for (let s = load<usize>(progress, SUPERNODE); s < supernodes; s++) {
    const entry = table + (s << 4),
      head = lists + 12 * s;
    const panel = indexAt(entry, 0),
      rows = indexAt(entry, 1),
      height = indexAt(entry, 2),
      width = indexAt(entry, 3),
      first = indexAt(rows, 0),
      pairs = load<usize>(progress, PAIRS);
    if (!block) {
      if (pairs) store<usize>(progress, loadPanel(panel, panel + ((height * width) << 3), pairs), PAIRS);
      for (let i: usize = 0; i < height; i++)
        store<u32>(place + (indexAt(rows, i) << 2), panel + ((i * width) << 3));
    }
    for (; load<i32>(head) >= 0; block = 0) {
      const source = load<usize>(head),
        from = table + (source << 4),
        spent = indexAt(lists + 12 * source, 2),
        depth = indexAt(from, 3),
        stride = depth << 3,
        lower = indexAt(from, 0) + spent * stride,
        left = indexAt(from, 2) - spent,
        shared = indexAt(from, 1) + (spent << 2);
      let overlap: usize = 1;
      while (overlap < left && indexAt(shared, overlap) < first + width) overlap++;
      for (let k: usize = 0; k < depth; k++)
        store<f64>(PIVOTS + (k << 3), load<f64>(indexAt(from, 0) + k * (stride + 8)));
      if (block) subtractBlock(block, shared, left, overlap, place, first);
      else if (<f64>left * <f64>(overlap * depth) < large)
        subtractProduct(lower, stride, depth, shared, left, overlap, place, first, packed);
      else {
        scaleRows(lower, overlap, depth, packed);
        store<usize>(progress, s, SUPERNODE);
        store<usize>(progress, lower, LOWER);
        store<usize>(progress, left, HEIGHT);
        store<usize>(progress, depth, DEPTH);
        store<usize>(progress, overlap, OVERLAP);
        return true;
      }
      store<i32>(head, load<i32>(lists + 12 * source, 4));
      inline.always(passOn(table, lists, ofColumn, source, spent + overlap, packed));
    }
    factorPanel(panel, rows, height, width, inverse, place, packed);
    inline.always(passOn(table, lists, ofColumn, s, width, packed));
  }
  return false;
}
