/** A node with at most this many items has no children. */
export const LEAF = 8;

/** Node 1 has all items. Node k halves its stretch of `order` between nodes 2k and 2k + 1. */
export interface BoxTree {
  readonly order: Int32Array;
  /** For each node and axis, the lowest and the highest coordinate. */
  readonly boxes: Float64Array;
}

/** Reorders items[begin … end) so that the one at `rank` has none larger before it and none smaller after. */
function select(
  items: Int32Array,
  begin: number,
  end: number,
  rank: number,
  key: (item: number) => number,
): void {
  for (let [low, high] = [begin, end - 1]; low < high;) {
    const pivot = key(items[(low + high) >>> 1]);
    let [i, j] = [low, high];
    while (i <= j) {
      while (key(items[i]) < pivot) i++;
      while (key(items[j]) > pivot) j--;
      if (i > j) break;
      const moved = items[i];
      items[i++] = items[j];
      items[j--] = moved;
    }
    if (rank <= j) high = j;
    else if (rank >= i) low = i;
    else return;
  }
}

/** `ofItems` has each item's box, laid out as the nodes' are. */
export function boxTree(ofItems: Float64Array, dimension: number): BoxTree {
  const order = new Int32Array(ofItems.length / (2 * dimension)).map((_, item) => item);
  const boxes = new Float64Array(2 * dimension * 4 * Math.max(1, Math.ceil(order.length / LEAF)));
  const build = (node: number, begin: number, end: number): void => {
    let [longest, extent] = [0, 0];
    for (let axis = 0; axis < dimension; axis++) {
      let [low, high] = [Infinity, -Infinity];
      for (let k = begin; k < end; k++) {
        low = Math.min(low, ofItems[2 * (order[k] * dimension + axis)]);
        high = Math.max(high, ofItems[2 * (order[k] * dimension + axis) + 1]);
      }
      boxes.set([low, high], 2 * (node * dimension + axis));
      if (high - low > extent) [longest, extent] = [axis, high - low];
    }
    if (end - begin <= LEAF) return;
    const middle = (begin + end) >>> 1;
    select(order, begin, end, middle, (item) => ofItems[2 * (item * dimension + longest)]);
    build(2 * node, begin, middle);
    build(2 * node + 1, middle, end);
  };
  build(1, 0, order.length);
  return { order, boxes };
}
