import type { FiniteElement, QuadratureRule } from "@fluctfem/core";
import { barycentric, quadratureRule, tabulate } from "@fluctfem/elements";

/** The children of a simplex, each vertex as the two corners that it lies midway between. In 3D they are Bey's. */
const CHILDREN: Readonly<Record<number, readonly string[]>> = {
  2: ["00 01 02", "01 11 12", "02 12 22", "01 02 12"],
  3: [
    "00 01 02 03",
    "01 11 12 13",
    "02 12 22 23",
    "03 13 23 33",
    "01 02 03 13",
    "01 02 12 13",
    "02 03 13 23",
    "02 12 13 23",
  ],
};
// Deep in a cell that is far larger than the kernel there is no end of pieces, so they are forgotten past this many.
const MOST_PIECES = 30000;

/** A part of the reference simplex. */
export interface Piece {
  /** `dimension` reference coordinates for each corner. */
  readonly corners: Float64Array;
  readonly share: number;
  children?: Piece[];
  /** Its quadrature points, and a row for each with the basis functions times the weight. */
  table?: Record<"points" | "values", Float64Array>;
}

/** The reference simplex, halved again and again where it is asked for, with an element's values on the pieces. */
export class Pieces {
  private readonly rule: QuadratureRule;
  private top: Piece;
  private count = 0;

  constructor(private readonly element: FiniteElement) {
    const { dimension, degree } = element;
    this.rule = quadratureRule(dimension, Math.max(5, degree + (dimension === 2 ? 4 : 1)));
    this.top = {
      corners: new Float64Array((dimension + 1) * dimension).map(
        (_, k) => +(k >= dimension && (k - dimension) % (dimension + 1) === 0),
      ),
      share: 1,
    };
  }

  get whole(): Piece {
    if (this.count > MOST_PIECES) [this.top, this.count] = [{ corners: this.top.corners, share: 1 }, 0];
    return this.top;
  }

  childrenOf(piece: Piece): Piece[] {
    const { dimension } = this.element;
    const middle = ([i, j]: string): number[] =>
      Array.from(
        { length: dimension },
        (_, a) => (piece.corners[+i * dimension + a] + piece.corners[+j * dimension + a]) / 2,
      );
    if (!piece.children) this.count += 2 ** dimension;
    return (piece.children ??= CHILDREN[dimension].map((child) => ({
      corners: Float64Array.from(child.split(" ").flatMap(middle)),
      share: piece.share / 2 ** dimension,
    })));
  }

  tableOf(piece: Piece): NonNullable<Piece["table"]> {
    if (piece.table) return piece.table;
    const { element, rule } = this;
    const points = pointsIn(piece.corners, rule);
    const weightOf = (k: number): number => piece.share * rule.weights[Math.floor(k / element.nodes.length)];
    return (piece.table = {
      points,
      values: tabulate(element, points).values.map((value, k) => value * weightOf(k)),
    });
  }
}

/** A rule's points in the simplex with these corners. */
export function pointsIn(corners: Float64Array, { dimension, points }: QuadratureRule): Float64Array {
  return points.map((_, k) => {
    const axis = k % dimension;
    const shares = barycentric(points.subarray(k - axis, k - axis + dimension));
    return shares.reduce((sum, share, corner) => sum + share * corners[corner * dimension + axis], 0);
  });
}
