import { vec3 } from "gl-matrix";
import type { Ball } from "./ball-tree.js";
import { vector, type Vector } from "./vectors.js";

/** A convex core, thickened by a margin. */
export interface Convex extends Ball {
  readonly margin: number;
  /** Writes the point of the core that is furthest along `direction`. */
  support(direction: Vector, out: Vector): void;
}

const [edge, other, normal, trial] = [vector(), vector(), vector(), vector()];

/** Writes the point of a segment nearest the origin. Returns a bit for each end that it depends on. */
export function nearestOnSegment(a: Vector, b: Vector, out: Vector): number {
  vec3.sub(edge, b, a);
  const t = -vec3.dot(a, edge) / vec3.sqrLen(edge);
  if (t > 0 && t < 1) {
    vec3.scaleAndAdd(out, a, edge, t);
    return 3;
  }
  vec3.copy(out, t >= 1 ? b : a);
  return t >= 1 ? 2 : 1;
}

/** Whether the origin is on the inner side of edge ab, in the triangle whose normal is `normal`. */
function within(a: Vector, b: Vector): boolean {
  return vec3.dot(vec3.cross(other, a, vec3.sub(edge, b, a)), normal) > 0;
}

/** Writes the point of a triangle nearest the origin. Returns a bit for each corner that it depends on. */
export function nearestOnTriangle(a: Vector, b: Vector, c: Vector, out: Vector): number {
  vec3.cross(normal, vec3.sub(edge, b, a), vec3.sub(other, c, a));
  if (within(a, b) && within(b, c) && within(c, a)) {
    vec3.scale(out, normal, vec3.dot(normal, a) / vec3.sqrLen(normal));
    return 7;
  }
  let bits = nearestOnSegment(a, b, out);
  for (let k = 0; k < 2; k++) {
    const ends = nearestOnSegment(k ? b : a, c, trial);
    if (vec3.sqrLen(trial) >= vec3.sqrLen(out)) continue;
    vec3.copy(out, trial);
    bits = ((ends & 1) << k) | ((ends & 2) << 1);
  }
  return bits;
}

const simplex = [vector(), vector(), vector(), vector()];
const [nearest, onFace, direction] = [vector(), vector(), vector()];

/** As `nearestOnTriangle`, for the simplex, whose last corner is new. 15 means that it holds the origin. */
function nearestOnTetrahedron(): number {
  let bits = 15;
  let least = Infinity;
  let inside = true;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const face = nearestOnTriangle(simplex[i], simplex[j], simplex[3], onFace);
    vec3.sub(edge, simplex[(i + 2) % 3], simplex[3]);
    if (vec3.dot(normal, edge) * vec3.dot(normal, simplex[3]) >= 0) inside = false;
    if (vec3.sqrLen(onFace) >= least) continue;
    least = vec3.sqrLen(vec3.copy(nearest, onFace));
    bits = ((face & 1) << i) | (((face >> 1) & 1) << j) | ((face & 4) << 1);
  }
  return inside ? 15 : bits;
}

/**
 * The distance from the origin to a convex set, or 0 if it is inside, by the method of Gilbert, Johnson and
 * Keerthi. `start` is roughly where the set is.
 */
export function distanceToConvex(set: Pick<Convex, "support">, start: Vector): number {
  set.support(vec3.negate(direction, start) as Vector, simplex[0]);
  let upper = vec3.len(vec3.copy(nearest, simplex[0]));
  let lower = 0;
  for (let count = 1, round = 0; round < 200 && upper > 0; round++) {
    set.support(vec3.negate(direction, nearest) as Vector, simplex[count]);
    lower = Math.max(lower, vec3.dot(nearest, simplex[count]) / vec3.len(nearest));
    if (upper - lower <= 1e-9 * upper) break;
    const bits =
      count === 1
        ? nearestOnSegment(simplex[0], simplex[1], nearest)
        : count === 2
          ? nearestOnTriangle(simplex[0], simplex[1], simplex[2], nearest)
          : nearestOnTetrahedron();
    if (bits === 15 || !(vec3.len(nearest) < upper)) break;
    upper = vec3.len(nearest);
    count = 0;
    for (let k = 0; k < 4; k++) if (bits & (1 << k)) vec3.copy(simplex[count++], simplex[k]);
  }
  return lower > 0 ? upper : 0;
}
