import { vec3 } from "gl-matrix";
import { facetNodes, type FacetNodes } from "../geometry/facets.js";
import { ORIGIN, range } from "../geometry/vectors.js";
import { fractionAlong, pointToChord, turn } from "../planar/chords.js";
import type { Surface } from "../scene.js";
import { between } from "./shape-zones.js";
import type { Zone } from "./zones.js";

/** A 2D surface's facets in order around each loop. The fluid is on their left. */
function loopsOf(surface: Surface, fluidInside: boolean): FacetNodes[][] {
  const { facets } = surface;
  const nodes = facetNodes(surface);
  const starting = new Map(nodes.map((_, f) => [facets[2 * f], f]));
  const loops: FacetNodes[][] = [];
  for (const first of starting.keys()) {
    const loop: FacetNodes[] = [];
    for (let vertex = first; starting.has(vertex);) {
      const f = starting.get(vertex) as number;
      loop.push(fluidInside ? nodes[f] : [nodes[f][1], nodes[f][0], nodes[f][2]]);
      starting.delete(vertex);
      vertex = facets[2 * f + 1];
    }
    loops.push(fluidInside ? loop : loop.reverse());
  }
  return loops;
}

/** Zones at the corners that jut into the fluid. `sizeFor` takes the angle that the outline turns through. */
export function cornerZones(
  surface: Surface,
  fluidInside: boolean,
  sizeFor: (angle: number) => number,
): Zone[] {
  const tangent = (end: FacetNodes[0], far: FacetNodes[0], middle: FacetNodes[0]): FacetNodes[0] =>
    end.map((x, i) => 4 * (middle[i] - x) - (far[i] - x));
  return loopsOf(surface, fluidInside).flatMap((loop) =>
    loop.flatMap(([start, end, middle], k) => {
      const [a, b, c] = loop[(k || loop.length) - 1];
      const [back, ahead] = [tangent(b, a, c), tangent(start, end, middle)];
      const angle = Math.atan2(turn(ORIGIN, back, ahead), -vec3.dot(back, ahead));
      return angle > 0.05 ? [{ centre: start, radius: 0, size: sizeFor(angle) }] : [];
    }),
  );
}

// Two points face each other across a gap if the way along the outline is this many times longer.
const DETOUR = 3;
const MOST_ZONES = 2e5;

/** Zones that fill the slots and necks of one outline, where they are narrower than `widest`. */
export function slotZones(
  surface: Surface,
  fluidInside: boolean,
  inGap: number,
  widest: number,
  isWall: (nodes: FacetNodes) => boolean,
): Zone[] {
  const sides = loopsOf(surface, fluidInside).flatMap((facets, loop) => {
    const lengths = facets.map(([a, b]) => vec3.dist(a, b));
    const perimeter = lengths.reduce((sum, length) => sum + length);
    let end = 0;
    return range(facets.length)
      .map((k) => ({
        nodes: facets[k],
        a: facets[k][0],
        b: facets[k][1],
        length: lengths[k],
        start: (end += lengths[k]) - lengths[k],
        loop,
        perimeter,
      }))
      .filter(({ nodes }) => isWall(nodes));
  });
  const zones: Zone[] = [];
  for (const side of sides) {
    const others = sides.filter(
      ({ a, b, length }) =>
        vec3.dist(a, side.a) < widest + length + side.length &&
        !vec3.exactEquals(a, side.b) &&
        !vec3.exactEquals(b, side.a) &&
        Math.max(turn(side.a, side.b, a), turn(side.a, side.b, b)) > 0,
    );
    for (let along = 0; along < (1 - 1e-9) * side.length && others.length && zones.length < MOST_ZONES;) {
      const point = between(side.a, side.b, along / side.length);
      let [width, facing] = [widest, point];
      for (const { a, b, start, length, loop, perimeter } of others) {
        const distance = pointToChord(point, a, b);
        if (distance >= width || turn(a, b, point) <= 0) continue;
        const t = fractionAlong(point, a, b);
        const way = Math.abs(start + t * length - side.start - along);
        if (loop !== side.loop || Math.min(way, perimeter - way) > DETOUR * distance)
          [width, facing] = [distance, between(a, b, t)];
      }
      if (width < widest)
        zones.push({ centre: between(point, facing), radius: 0.6 * width, size: inGap * width });
      along += Math.min(side.length / 4, Math.max(0.6 * width, 1e-9 * side.length));
    }
  }
  return zones;
}
