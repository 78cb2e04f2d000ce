import { InputError } from "@fluctfem/core";
import { createArena } from "../kernels.js";
import { analyseLdlt, supernodesOf } from "../ldlt-analysis.js";
import { indicesWhere } from "../ordering/graph.js";
import { ResidentFactor } from "../resident-factor.js";
import {
  diagonal,
  entryIndex,
  sparseFromEntries,
  type SparseMatrix,
  type SparsePattern,
} from "../sparse-matrix.js";
import { choosePins } from "./null-space.js";
import { diagonalBlocks, measureScales, weightedGram } from "./scales.js";
import { unknownCount, type SaddlePointSystem } from "./system.js";

// A spurious mode lives on pressures that have no more than this share of their nodes free.
const HEMMED_IN = 0.45;
// What is left of such a pressure's row, squared, once the earlier ones are taken out, if it depends on them.
const DEPENDENT = 1e-10;

function freeShare({ divergence: { rowStart, columnIndex }, fixed }: SaddlePointSystem, p: number): number {
  let free = 0;
  for (let k = rowStart[p]; k < rowStart[p + 1]; k++) if (!fixed[columnIndex[k]]) free++;
  return free && free / (rowStart[p + 1] - rowStart[p]);
}

/** Those of the suspects whose rows of B, on the free nodes, are combinations of the others'. */
function dependentRows(system: SaddlePointSystem, scales: Float64Array, suspects: Int32Array): Int32Array {
  if (suspects.length === 0) return suspects;
  const { viscous, divergence, fixed } = system;
  const d = viscous.blockRows;
  const weights = new Float64Array(viscous.rows).map((_, node) => (fixed[node] ? 0 : 1 / scales[d * node]));
  const gram = weightedGram(divergence, weights, suspects);
  const factor = new ResidentFactor(createArena(), supernodesOf(analyseLdlt(gram)));
  const rows = factor.unknowns.map((i) => suspects[i]);
  factor.load(gram, 0);
  rows.forEach((p, k) => (factor.pivots[k] = DEPENDENT * scales[d * viscous.rows + p]));
  factor.factor();
  const { pivots } = factor;
  return rows.filter((_, k) => pivots[k] === 0);
}

/** The nearest row of the pattern that is not among `avoided`, or −1. */
function nearest({ rowStart, columnIndex }: SparsePattern, from: number, avoided: Set<number>): number {
  const reached = new Set([from]);
  for (const row of reached) {
    if (!avoided.has(row)) return row;
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) reached.add(columnIndex[k]);
  }
  return -1;
}

/**
 * What makes the constrained K regular, in any units.
 *
 * A declared null vector gets a pin. A spurious pressure mode, as in a corner cell whose nodes are all on walls,
 * gets a tie: the term s (p − q)² in C, between one of its pressures and a sound one nearby. That chooses the mode's
 * share and changes nothing else; any flux that the walls force into the corner is passed on to q.
 */
export class Regularity {
  /** See `measureScales`. */
  readonly scales: Float64Array;
  readonly pins: readonly number[];
  readonly ties: SparseMatrix;
  private readonly tied: (readonly [number, number])[];
  private readonly velocities: number;
  private readonly blocks: Int32Array;

  constructor(system: SaddlePointSystem) {
    const { viscous, divergence, stabilisation, fixed, nullSpace = [] } = system;
    const d = viscous.blockRows;
    const velocities = (this.velocities = d * viscous.rows);
    const scales = (this.scales = new Float64Array(unknownCount(system)));
    measureScales(system, (this.blocks = diagonalBlocks(system)), scales);
    nullSpace.forEach(({ vector }, k) => {
      const moved = vector.findIndex((x, i) => x !== 0 && fixed[Math.floor(i / d)] > 0);
      if (moved >= 0)
        throw new InputError(`it moves node ${Math.floor(moved / d)}, which is fixed`, {
          place: `nullSpace[${k}].vector`,
        });
    });
    const stabilised = stabilisation && diagonal(stabilisation);
    const hemmedIn = (p: number): boolean => !stabilised?.[p] && freeShare(system, p) <= HEMMED_IN;
    // A pin keeps away from hemmed-in pressures, where it might hold a spurious mode in place of its own.
    this.pins = choosePins(nullSpace, (i) =>
      i >= velocities && hemmedIn(i - velocities)
        ? scales[i] * (freeShare(system, i - velocities) + 1e-3) ** 8
        : scales[i],
    );
    const suspects = indicesWhere(divergence.rows, (p) => hemmedIn(p) && !this.pins.includes(velocities + p));
    const avoided = new Set(suspects);
    this.tied = Array.from(dependentRows(system, scales, suspects), (p) => [
      p,
      nearest(system.pressureMass, p, avoided),
    ]);
    this.ties = sparseFromEntries(divergence.rows, divergence.rows, this.tieEntries());
  }

  update(system: SaddlePointSystem): void {
    measureScales(system, this.blocks, this.scales);
    this.ties.values.fill(0);
    for (const [i, j, value] of this.tieEntries()) this.ties.values[entryIndex(this.ties, i, j)] += value;
  }

  private *tieEntries(): Generator<readonly [number, number, number]> {
    for (const [p, q] of this.tied) {
      const s = this.scales[this.velocities + p];
      yield [p, p, s];
      if (q < 0) continue;
      yield [q, q, s];
      yield [p, q, -s];
      yield [q, p, -s];
    }
  }
}
