import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import { vec3 } from "gl-matrix";
import { ORIGIN, range, type Vector } from "../geometry/vectors.js";
import { chordDistance, chordsCross, fractionAlong, pointToChord, turn } from "./chords.js";
import { tangent, type Curve } from "./curves.js";

/** Curves that meet at less than this angle, in radians, are tangent. */
const TANGENT = 2e-3;

/** A stretch of a curve, which stays within `bulge` of its chord. */
class Arc {
  readonly middle: Vector;
  readonly bulge: number;

  constructor(
    readonly curve: Curve,
    readonly cuts: number[],
    readonly from: number,
    readonly to: number,
    readonly start = curve.at(from),
    readonly end = curve.at(to),
  ) {
    const middle = (this.middle = curve.at((from + to) / 2));
    this.bulge = curve.straight
      ? 0
      : 0.75 * Math.hypot(...range(2).map((i) => 2 * middle[i] - start[i] - end[i]));
  }

  halves(): Arc[] {
    const { curve, cuts, from, to, start, middle, end } = this;
    return [
      new Arc(curve, cuts, from, (from + to) / 2, start, middle),
      new Arc(curve, cuts, (from + to) / 2, to, middle, end),
    ];
  }

  parameter(fraction: number): number {
    return this.from + fraction * (this.to - this.from);
  }

  /** Cuts this where the other's curve ends on it. */
  meetEnds({ curve, from, to, start, end }: Arc, tolerance: number): void {
    for (const point of curve.closed ? [] : [from === 0 && start, to === 1 && end]) {
      if (!point || pointToChord(point, this.start, this.end) > tolerance) continue;
      this.cuts.push(this.parameter(fractionAlong(point, this.start, this.end)));
    }
  }
}

function meet(
  a: Arc,
  b: Arc,
  tolerance: number,
  isBuried: (point: Vector, a: Curve, b: Curve) => boolean,
): void {
  if (chordDistance(a.start, a.end, b.start, b.end) > a.bulge + b.bulge + tolerance) return;
  if (Math.max(a.bulge, b.bulge) > tolerance / 100) {
    const [wide, other] = a.bulge > b.bulge ? [a, b] : [b, a];
    for (const half of wide.halves()) meet(half, other, tolerance, isBuried);
    return;
  }
  a.meetEnds(b, tolerance);
  b.meetEnds(a, tolerance);
  const [first, second] = [a, b].map((arc) => tangent(arc.curve, arc.from));
  if (Math.abs(turn(ORIGIN, first, second)) < TANGENT && !(a.curve.straight && b.curve.straight)) {
    const { middle } = a.curve.straight ? b : a;
    if (vec3.dot(first, second) > 0 || isBuried(middle, a.curve, b.curve)) return;
    throw new InputError(
      `it just touches ${a.curve.image && b.curve.image ? "another solid" : "the container"} at ${formatPoint(middle.subarray(0, 2))}, which leaves a cusp of fluid`,
      {
        place: (a.curve.image ?? b.curve.image)?.member.label,
        remedy: "Let them overlap a little, or leave a gap.",
      },
    );
  }
  if (
    !chordsCross(a.start, a.end, b.start, b.end) &&
    chordDistance(a.start, a.end, b.start, b.end) > tolerance / 1000
  )
    return;
  for (const [arc, { start, end }] of [
    [a, b],
    [b, a],
  ]) {
    const [before, after] = [turn(start, end, arc.start), turn(start, end, arc.end)];
    if (Math.abs(turn(ORIGIN, first, second)) > 1e-9)
      arc.cuts.push(arc.parameter(Math.min(1, Math.max(0, before / (before - after)))));
  }
}

/** Whether a curve may be cut by those of other things: bodies only meet periodic faces. */
function mayMeet(a: Curve, b: Curve): boolean {
  if (a.face >= 0 || b.face >= 0) return true;
  return a.image !== b.image && a.image?.member.isObstacle !== false && b.image?.member.isObstacle !== false;
}

/** For each curve, the parameters at which others meet it, ascending. A cusp is refused unless it `isBuried`. */
export function crossings(
  curves: readonly Curve[],
  tolerance: number,
  isBuried: (point: Vector, a: Curve, b: Curve) => boolean,
): number[][] {
  const cuts = curves.map((): number[] => []);
  const arcs = curves.flatMap((curve, k) => {
    const count = curve.closed ? 4 : 1;
    return range(count).map((j) => new Arc(curve, cuts[k], j / count, (j + 1) / count));
  });
  const spans = arcs
    .map((arc) => ({
      arc,
      low: Math.min(arc.start[0], arc.end[0]) - arc.bulge,
      high: Math.max(arc.start[0], arc.end[0]) + arc.bulge + tolerance,
    }))
    .sort((a, b) => a.low - b.low);
  spans.forEach(({ arc, high }, i) => {
    for (let j = i + 1; j < spans.length && spans[j].low <= high; j++) {
      if (mayMeet(arc.curve, spans[j].arc.curve)) meet(arc, spans[j].arc, tolerance, isBuried);
    }
  });
  return cuts.map((list) => list.sort((a, b) => a - b));
}
