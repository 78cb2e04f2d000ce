import { invertOrder } from "../ordering/graph.js";
import type { ResidentFactor } from "../resident-factor.js";
import type { SparsePattern } from "../sparse-matrix.js";
import type { ResidentSystem } from "./resident-system.js";
import { gradientOf } from "./scales.js";
import type { SaddlePointSystem } from "./system.js";

/** Lists pairs of addresses. It is a class because a closure would be compiled again for every mesh. */
class PairList {
  count = 0;
  column = 0;
  base = 0;
  offsets: Uint32Array = new Uint32Array(0);

  constructor(
    private readonly words: Int32Array,
    private readonly position: Int32Array,
  ) {}

  /**
   * The entries of the current column that one row of a pattern has. Its entry k stands for `width` unknowns from
   * first + width × columnIndex[k] on, whose values start at source + step × k, or at source + step × places[k].
   */
  addRow(
    { rowStart, columnIndex }: SparsePattern,
    row: number,
    first: number,
    width: number,
    source: number,
    step: number,
    places?: Int32Array,
  ): void {
    const { words, position, column, base, offsets } = this;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const top = position[first + width * columnIndex[k]];
      for (let i = Math.max(0, column - top); top >= 0 && i < width; i++) {
        words[this.count++] = source + step * (places ? places[k] : k) + 8 * i;
        words[this.count++] = base + offsets[top + i];
      }
    }
  }
}

/** The address of the pairs that `factor` takes, from K's values in the arena to its lower triangle. */
export function mapEntries(
  { viscous: a, divergence: b }: SaddlePointSystem,
  terms: readonly SparsePattern[],
  resident: ResidentSystem,
  factor: ResidentFactor,
): number {
  const { arena, dimension: d } = resident;
  const [velocities, gradient] = [d * a.rows, gradientOf(b)];
  const room = terms.reduce((sum, term) => sum + term.columnIndex.length, b.values.length + velocities + 1);
  const pairs = arena.allocate(room + Math.ceil(a.values.length / 2));
  const list = new PairList(arena.i32.subarray(pairs / 4), invertOrder(factor.unknowns, resident.size));
  factor.forColumns((column, base, offsets) => {
    list.column = column;
    list.base = base;
    list.offsets = offsets;
    const unknown = factor.unknowns[column];
    if (unknown < velocities) {
      const node = Math.floor(unknown / d);
      const axis = unknown % d;
      list.addRow(a, node, 0, d, resident.viscous.values + 8 * d * axis, 8 * d * d);
      list.addRow(
        gradient,
        node,
        velocities,
        1,
        resident.divergence.values + 8 * axis,
        8 * d,
        gradient.blocks,
      );
      return;
    }
    list.addRow(b, unknown - velocities, 0, d, resident.divergence.values, 8 * d);
    for (let k = 0; k < terms.length; k++)
      list.addRow(terms[k], unknown - velocities, velocities, 1, resident.pressureTerms[k].values, 8);
  });
  arena.i32.fill(-1, pairs / 4 + list.count, pairs / 4 + list.count + 2);
  return pairs;
}
