import type { SparsePattern } from "../sparse-matrix.js";
import { indicesWhere, subgraph } from "./graph.js";
import { minimumDegreeOrder } from "./minimum-degree.js";
import { SEPARATOR } from "./separator-refinement.js";
import { findSeparator } from "./separator.js";

const LEAF = 60;
// Most of a factor's cost lies in the first few separators, so those are searched for several times.
const TOP_SHARE = 1 / 10;
const TOP_TRIES = 4;

/** Orders a symmetric pattern by cutting it in two again and again, with each separator after its two sides. */
export function nestedDissectionOrder(pattern: SparsePattern, weights?: Int32Array): Int32Array {
  const { rows, rowStart, columnIndex } = pattern;
  const order = indicesWhere(rows, () => true);
  const local = new Int32Array(rows).fill(-1);
  // Lehmer's generator, from a fixed seed so that runs repeat.
  let state = 1;
  const pick = (count: number): number =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * count);

  const weightsOf = (nodes: Int32Array): Int32Array | undefined => weights && nodes.map((v) => weights[v]);

  // Minimum degree must see the separators around a leaf, or it would start beside them.
  const orderLeaf = (nodes: Int32Array): void => {
    const around = new Set(nodes);
    for (const v of nodes) for (let k = rowStart[v]; k < rowStart[v + 1]; k++) around.add(columnIndex[k]);
    const all = Int32Array.from(around);
    const inner = minimumDegreeOrder(
      subgraph(pattern, all, local),
      Infinity,
      nodes.length,
      weightsOf(all),
    ) as Int32Array;
    nodes.set(inner.map((i) => all[i]));
  };

  // Each part is a stretch of `order`, and is rearranged in place.
  for (const parts = [order]; parts.length > 0;) {
    const nodes = parts.pop() as Int32Array;
    const tries = nodes.length > TOP_SHARE * rows ? TOP_TRIES : 1;
    const side =
      nodes.length > LEAF
        ? findSeparator(subgraph(pattern, nodes, local), pick, tries, weightsOf(nodes))
        : undefined;
    if (!side?.includes(0) || !side.includes(1)) {
      orderLeaf(nodes);
      continue;
    }
    const [first, second, separator] = [0, 1, SEPARATOR].map((where) =>
      nodes.filter((_, i) => side[i] === where),
    );
    nodes.set(first);
    nodes.set(second, first.length);
    nodes.set(separator, first.length + second.length);
    parts.push(nodes.subarray(0, first.length), nodes.subarray(first.length, first.length + second.length));
  }
  return order;
}
