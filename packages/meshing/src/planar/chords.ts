import { norm } from "../geometry/vectors.js";

type Point = ArrayLike<number>;

/** Twice the area of a triangle, positive if it runs anticlockwise. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** How far along ab, from 0 to 1, its nearest point to p is. */
export function fractionAlong(p: Point, a: Point, b: Point): number {
  const x = b[0] - a[0];
  const y = b[1] - a[1];
  return Math.min(1, Math.max(0, ((p[0] - a[0]) * x + (p[1] - a[1]) * y) / (x * x + y * y) || 0));
}

export function pointToChord(p: Point, a: Point, b: Point): number {
  const t = fractionAlong(p, a, b);
  return norm(a[0] + t * (b[0] - a[0]) - p[0], a[1] + t * (b[1] - a[1]) - p[1]);
}

/** Whether ab and cd cross at a clear angle: rounding alone can make chords along one line seem to. */
export function chordsCross(a: Point, b: Point, c: Point, d: Point): boolean {
  const [fromA, fromB] = [turn(c, d, a), turn(c, d, b)];
  if (fromA * fromB >= 0 || turn(a, b, c) * turn(a, b, d) >= 0) return false;
  return Math.abs(fromA - fromB) > 1e-9 * norm(b[0] - a[0], b[1] - a[1]) * norm(d[0] - c[0], d[1] - c[1]);
}

export function chordDistance(a: Point, b: Point, c: Point, d: Point): number {
  if (chordsCross(a, b, c, d)) return 0;
  return Math.min(pointToChord(a, c, d), pointToChord(b, c, d), pointToChord(c, a, b), pointToChord(d, a, b));
}
