import { GAP_FLOOR } from "@fluctfem/meshing";
import { stretch, type Chart } from "./chart.js";

/** Every choice of one item from each list. The last list runs fastest. */
export function combinations(lists: readonly (readonly number[])[]): number[][] {
  return lists.reduce<number[][]>(
    (all, list) => all.flatMap((start) => list.map((x) => [...start, x])),
    [[]],
  );
}

/** A table's knots while they are refined. Each coordinate's are symmetric about zero, and are kept from zero upwards. */
export class Grid {
  /** How far each coordinate goes: to the contact gap, or to half its period. */
  readonly edges: readonly number[];
  private readonly upper: number[][];

  constructor(
    private readonly chart: Chart,
    contactGap: number,
  ) {
    const { dimension, along, across } = chart.room;
    const floor = 2.5 * GAP_FLOOR[dimension] * Math.max(along, across);
    const ends = chart.coordinates.map((coordinate) => {
      if ("period" in coordinate) return [coordinate.period / 2, coordinate.period / 2];
      const left = Math.min(0.5, Math.max(contactGap / coordinate.travel[1], floor / coordinate.travel[0]));
      // The thinnest gaps cost most to solve, and in 2D the last stretch is nearly straight.
      const last = dimension === 2 ? Math.min(16 * left, Math.sqrt(left)) : left;
      return [stretch(1 - last, dimension), stretch(1 - left, dimension)];
    });
    this.edges = ends.map(([, edge]) => edge);
    this.upper = ends.map(([last], a) => {
      const parts = this.isAngle(a) ? Math.round((8 * last) / Math.PI) : 2;
      return Array.from({ length: parts + 1 }, (_, k) => (last * k) / parts);
    });
  }

  get knots(): number[][] {
    return this.upper.map((upper, a) => [
      ...upper
        .slice(1)
        .map((u) => -u)
        .reverse(),
      ...(this.isAngle(a) ? upper.slice(0, -1) : upper),
    ]);
  }

  isAngle(a: number): boolean {
    return "period" in this.chart.coordinates[a];
  }

  /** The knot that would refine the interval around u: its middle or, beyond the last knot, the edge. */
  splitAt(a: number, u: number): number {
    const upper = this.upper[a];
    const next = upper.findIndex((knot) => knot > Math.abs(u));
    const at = (i: number): number => (upper[i - 1] + upper[i]) / 2;
    const beyond = upper[upper.length - 1] < this.edges[a] ? this.edges[a] : at(upper.length - 1);
    return (u < 0 ? -1 : 1) * (next < 0 ? beyond : at(next));
  }

  /** Every knot from zero upwards that could come next. */
  splits(a: number): number[] {
    return [...new Set(this.upper[a].map((u) => this.splitAt(a, u)))];
  }

  /** Adds knots at ±u. */
  insert(a: number, u: number): void {
    this.upper[a] = [...new Set([...this.upper[a], Math.abs(u)])].sort((p, q) => p - q);
  }
}
