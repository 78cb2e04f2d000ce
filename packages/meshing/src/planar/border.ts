import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import { vec3 } from "gl-matrix";
import { ORIGIN, range, vector, type Vector } from "../geometry/vectors.js";
import { MAX_CELLS, tooManyCells } from "../prepare.js";
import type { Zone } from "../sizing/zones.js";
import { turn } from "./chords.js";
import { tangent } from "./curves.js";
import type { Outline, Stretch } from "./outline.js";

export type SizeAt = (point: Vector) => number;

/** An edge of the mesh on its boundary. */
export interface Segment {
  readonly stretch: Stretch;
  /** Its parameters along the curve, and its vertices. */
  from: number;
  to: number;
  start: number;
  end: number;
  /** Its half-edge in the triangulation. */
  edge: number;
  /** Its copy on the opposite periodic face, which runs the other way. */
  twin?: Segment;
}

/** Two stretches that enclose less than 60° of fluid. No triangle between them can be well shaped. */
export interface Wedge {
  readonly sides: readonly [Stretch, Stretch];
  readonly angle: number;
}

export function wedgesOf({ stretches }: Outline): Wedge[] {
  const leaving = new Map<number, Stretch[]>();
  for (const stretch of stretches)
    leaving.set(stretch.start, [...(leaving.get(stretch.start) ?? []), stretch]);
  return stretches.flatMap((before) =>
    (leaving.get(before.end) ?? []).flatMap((after): Wedge[] => {
      const [a, b] = [tangent(before.curve, before.to), tangent(after.curve, after.from)];
      const angle = Math.atan2(turn(ORIGIN, a, b), -vec3.dot(a, b));
      return angle > 0 && angle < 1.04 ? [{ sides: [before, after], angle }] : [];
    }),
  );
}

/** Zones for what only the cut outline shows: short stretches, and wedges whose chords would cross their arcs. */
export function outlineZones(
  { stretches, corners }: Outline,
  wedges: readonly Wedge[],
  sizeAt: SizeAt,
): Zone[] {
  const short = stretches.map(({ curve, from, to, start }) => {
    const centre = curve.at((from + to) / 2);
    const radius = vec3.dist(centre, corners[start]);
    return { centre, radius, size: 2.4 * radius };
  });
  const sharp = wedges.flatMap(({ sides: [before, after], angle }) =>
    [before, after].flatMap(({ curve, from, to }, k) => {
      if (curve.straight) return [];
      const [a, b] = [-1e-3, 1e-3].map((step) => (k ? from : to) + step);
      const radius = vec3.dist(curve.at(a), curve.at(b)) / vec3.dist(tangent(curve, a), tangent(curve, b));
      return [{ centre: corners[before.end], radius: 0, size: 0.5 * angle * radius }];
    }),
  );
  return [...short, ...sharp].filter(({ centre, size }) => size < sizeAt(centre));
}

/** The parameters that cut a stretch into edges of the wanted size, its ends included. */
function divide({ curve, from, to, start, end }: Stretch, sizeAt: SizeAt, budget: number): number[] {
  const [stops, counts] = [[from], [0]];
  const [here, ahead] = [curve.at(from), vector()];
  let [size, step] = [sizeAt(here), (to - from) / 8];
  for (let t = from; t < to;) {
    const next = t + 1.001 * step < to ? t + step : to;
    const length = vec3.dist(here, curve.at(next, ahead));
    step = Math.min((to - from) / 4, ((next - t) * 0.5 * size) / length);
    if (length > 0.75 * size) continue;
    const further = sizeAt(ahead);
    const count = counts[counts.length - 1] + (2 * length) / (size + further);
    if (count > budget) throw tooManyCells(formatPoint(here.subarray(0, 2)));
    counts.push(count);
    stops.push((t = next));
    size = further;
    here.set(ahead);
  }
  const total = counts[counts.length - 1];
  const edges = Math.max(start === end ? 3 : 1, Math.ceil(total - 0.1013));
  let k = 0;
  return range(edges + 1).map((edge) => {
    if (edge === edges) return to;
    const wanted = (total * edge) / edges;
    while (counts[k + 1] < wanted) k++;
    return stops[k] + ((stops[k + 1] - stops[k]) * (wanted - counts[k])) / (counts[k + 1] - counts[k]);
  });
}

/** The outline in edges of the wanted size. Opposite periodic faces are cut alike. */
export function borderOf(
  { corners, stretches }: Outline,
  sizeAt: SizeAt,
  tolerance: number,
): { points: Vector[]; segments: Segment[] } {
  const points = [...corners];
  const segments: Segment[] = [];
  const lay = (stretch: Stretch, stops: readonly number[]): Segment[] => {
    const last = stops.length - 1;
    const vertices = stops.map((t, k) =>
      k === 0 ? stretch.start : k === last ? stretch.end : points.push(stretch.curve.at(t)) - 1,
    );
    return range(last).map((k) => {
      const segment = {
        stretch,
        from: stops[k],
        to: stops[k + 1],
        start: vertices[k],
        end: vertices[k + 1],
        edge: -1,
        twin: undefined,
      };
      segments.push(segment);
      return segment;
    });
  };
  const upper = new Set(stretches.filter(({ curve }) => curve.face % 2 === 1));
  const unmatched = ({ start }: Stretch): InputError =>
    new InputError(`the periodic faces differ near ${formatPoint(corners[start].subarray(0, 2))}`, {
      remedy: "Make opposite faces alike.",
    });
  for (const stretch of stretches) {
    const { face } = stretch.curve;
    if (face % 2 === 1) continue;
    const stops = divide(stretch, sizeAt, MAX_CELLS / 6 - segments.length);
    const laid = lay(stretch, stops);
    if (face < 0) continue;
    const level = (a: number, b: number): boolean =>
      Math.abs(corners[a][1 - face / 2] - corners[b][1 - face / 2]) <= 1e4 * tolerance;
    const twin = [...upper].find(
      ({ curve, start, end }) =>
        curve.face === face + 1 && level(start, stretch.end) && level(end, stretch.start),
    );
    if (!twin) throw unmatched(stretch);
    upper.delete(twin);
    lay(twin, stops.map((t) => 1 - t).reverse())
      .reverse()
      .forEach((copy, k) => ((copy.twin = laid[k]).twin = copy));
  }
  for (const stretch of upper) throw unmatched(stretch);
  return { points, segments };
}
