import { forCovered, orderByVertices } from "../ordering/choose-order.js";
import { eliminate, type Elimination } from "../ordering/elimination-tree.js";
import { indicesWhere, invertOrder, sortByKey } from "../ordering/graph.js";
import { diagonal, type SparsePattern } from "../sparse-matrix.js";
import type { Regularity } from "./regularity.js";
import { pressureTerms } from "./resident-system.js";
import { gradientOf } from "./scales.js";
import type { SaddlePointSystem } from "./system.js";

/** The graph of K, whose nodes are the free velocity nodes and then the pressures. */
function couplingGraph(
  system: SaddlePointSystem,
  gradient: SparsePattern,
  terms: SparsePattern[],
  free: Int32Array,
): SparsePattern {
  const { viscous, divergence } = system;
  const ofNode = invertOrder(free, viscous.rows);
  const ofPressure = new Int32Array(divergence.rows).map((_, p) => free.length + p);
  const rows = free.length + divergence.rows;
  const room = [viscous, divergence, gradient, ...terms].reduce(
    (sum, part) => sum + part.columnIndex.length,
    0,
  );
  const [rowStart, columnIndex] = [new Int32Array(rows + 1), new Int32Array(room)];
  const append = (row: number, part: SparsePattern, from: number, names: Int32Array): void => {
    for (let k = part.rowStart[from]; k < part.rowStart[from + 1]; k++) {
      if (names[part.columnIndex[k]] >= 0) columnIndex[rowStart[row + 1]++] = names[part.columnIndex[k]];
    }
  };
  for (let row = 0; row < rows; row++) {
    rowStart[row + 1] = rowStart[row];
    if (row < free.length) {
      append(row, viscous, free[row], ofNode);
      append(row, gradient, free[row], ofPressure);
    } else {
      append(row, divergence, row - free.length, ofNode);
      for (const term of terms) append(row, term, row - free.length, ofPressure);
    }
  }
  return { rows, columns: rows, rowStart, columnIndex };
}

/**
 * The order of elimination. The factorisation does not pivot, so each pressure waits until enough of its velocities
 * have gone to give it a pivot, but no longer, which would widen the separators.
 */
export class PivotOrder {
  /** The graph's velocity nodes. */
  readonly free: Int32Array;
  elimination: Elimination;
  private readonly graph: SparsePattern;
  /** Each velocity node's turn, and for each pressure the turn that it follows. */
  private readonly nodeTurns: Int32Array;
  private readonly turns: Int32Array;
  private readonly dimension: number;

  /** Each operation of one factorisation counts `weight` times. */
  constructor(system: SaddlePointSystem, { ties, scales }: Regularity, weight: number) {
    const { viscous, divergence, fixed } = system;
    this.dimension = viscous.blockRows;
    this.free = indicesWhere(viscous.rows, (node) => !fixed[node]);
    const gradient = gradientOf(divergence);
    this.graph = couplingGraph(system, gradient, pressureTerms(system, ties), this.free);
    // A fixed vertex still has its pressure.
    const nodeOrder = orderByVertices(viscous, weight * this.dimension ** 3, (v) =>
      fixed[v] ? 1 : this.dimension + 1,
    );
    this.nodeTurns = invertOrder(nodeOrder);
    this.turns = new Int32Array(divergence.rows).fill(-1);
    this.placeCellPressures(
      gradient,
      nodeOrder.filter((node) => !fixed[node]),
      scales.subarray(this.dimension * viscous.rows),
    );
    this.placeNodalPressures(system);
    this.elimination = this.eliminate();
  }

  /** Whether this pressure can be put off no further. */
  isLast(p: number): boolean {
    return this.turns[p] > this.nodeTurns.length;
  }

  /** Puts off pressures whose pivots proved small: until after all their velocities, or failing that to the end. */
  delay(pressures: readonly number[]): void {
    for (const p of pressures) {
      const safe = this.afterNeighbours(p);
      this.turns[p] = safe > this.turns[p] ? safe : this.nodeTurns.length + 1;
    }
    this.elimination = this.eliminate();
  }

  /**
   * Piecewise constants. A node on a facet joins the patches of cells on its two sides, and fixes the difference of
   * their pressures. So one pressure of each patch waits, that of its largest cell, and each join releases one.
   */
  private placeCellPressures(
    { rowStart, columnIndex }: SparsePattern,
    order: Int32Array,
    scales: Float64Array,
  ): void {
    const { turns } = this;
    // An open boundary joins a patch to the outside, whose pressure is known.
    const outside = turns.length;
    const leader = new Int32Array(outside + 1).map((_, p) => p);
    const find = (p: number): number => {
      if (turns[p] < 0) turns[p] = this.nodeTurns.length;
      while (leader[p] !== p) p = leader[p] = leader[leader[p]];
      return p;
    };
    for (const node of order) {
      const [first, count] = [rowStart[node], rowStart[node + 1] - rowStart[node]];
      if (count !== 1 && count !== 2) continue;
      const [p, q] = [find(columnIndex[first]), count === 2 ? find(columnIndex[first + 1]) : outside];
      if (p === q) continue;
      const released = q === outside || scales[p] < scales[q] ? p : q;
      leader[released] = p + q - released;
      turns[released] = this.nodeTurns[node];
    }
  }

  /** A continuous pressure follows the nodes inside its support, which fix its gradient along each edge there. */
  private placeNodalPressures({ viscous, divergence, stabilisation, fixed }: SaddlePointSystem): void {
    const markedBy = new Int32Array(viscous.rows).fill(-1);
    const stabilised = stabilisation && diagonal(stabilisation);
    for (let p = 0; p < divergence.rows; p++) {
      if (this.turns[p] >= 0) continue;
      let [turn, supported] = [-1, Boolean(stabilised?.[p])];
      forCovered(viscous, divergence, p, markedBy, (node) => {
        turn = Math.max(turn, this.nodeTurns[node]);
        supported ||= !fixed[node];
      });
      this.turns[p] = supported && turn >= 0 ? turn : this.afterNeighbours(p);
    }
  }

  private afterNeighbours(p: number): number {
    const { free, graph } = this;
    let turn = 0;
    for (let k = graph.rowStart[free.length + p]; k < graph.rowStart[free.length + p + 1]; k++) {
      if (graph.columnIndex[k] < free.length)
        turn = Math.max(turn, this.nodeTurns[free[graph.columnIndex[k]]]);
    }
    return turn;
  }

  private eliminate(): Elimination {
    const { free, graph } = this;
    const order = sortByKey(
      indicesWhere(graph.rows, () => true),
      (v) => (v < free.length ? this.nodeTurns[free[v]] : this.turns[v - free.length]),
    );
    return eliminate(graph, order, (v) => (v < free.length ? this.dimension : 1));
  }
}
