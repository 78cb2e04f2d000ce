import { vec3 } from "gl-matrix";
import { cornersOf, facetBulge, facetNodes } from "../geometry/facets.js";
import { range, vector, type Vector } from "../geometry/vectors.js";
import type { Shape, Surface } from "../scene.js";
import type { Zone } from "./zones.js";

export const between = (a: Vector, b: Vector, t = 0.5): Vector => a.map((x, i) => x + t * (b[i] - x));

/** Zones where an ellipsoid needs less than `bound`. `sizeFor` takes the least radius of curvature there. */
export function ellipsoidZones(
  semiAxes: readonly number[],
  sizeFor: (radius: number) => number,
  bound: number,
): Zone[] {
  const dimension = semiAxes.length;
  const axes = vector(semiAxes);
  const place = (direction: Vector): Vector => direction.map((x, i) => (x * axes[i]) / vec3.len(direction));
  const sizeAt = (point: Vector): number => {
    // With h the distance from the centre to the tangent plane, the curvatures sum to h tr(D) − h³ pᵀD³p, D = 1/a².
    const moment = (power: number): number =>
      semiAxes.reduce((sum, a, i) => sum + (point[i] / a) ** 2 / a ** power, 0);
    const height = 1 / Math.sqrt(moment(2));
    const sum = height * semiAxes.reduce((trace, a) => trace + 1 / a ** 2, 0) - height ** 3 * moment(4);
    const product = dimension === 3 ? (((height / axes[0]) * (height / axes[1])) / axes[2]) ** 2 : 0;
    return sizeFor(1 / (sum / 2 + Math.sqrt(Math.max(0, sum ** 2 / 4 - product))));
  };
  const zones = new Map<string, Zone>();
  // An octant is halved along its longest edge until the pieces are as small as the cells.
  const visit = (directions: readonly Vector[], depth: number): void => {
    const points = directions.map(place);
    const sizes = points.map(sizeAt);
    const lengths = points.map((point, k) => vec3.dist(point, points[(k + 1) % dimension]));
    const k = lengths.indexOf(Math.max(...lengths));
    const next = (k + 1) % dimension;
    if (lengths[k] > 1.5 * Math.min(bound, ...sizes) && depth < 40 && zones.size < 1e5) {
      const middle = between(directions[k], directions[next]);
      for (const end of [k, next]) visit(directions.with(end, middle), depth + 1);
    } else
      points.forEach(
        (centre, i) => sizes[i] < bound && zones.set(centre.join(), { centre, radius: 0, size: sizes[i] }),
      );
  };
  visit(
    range(dimension).map((axis) => vector().with(axis, 1)),
    0,
  );
  return range(2 ** dimension).flatMap((octant) =>
    [...zones.values()].map((zone) => ({
      ...zone,
      centre: zone.centre.map((x, i) => ((octant >> i) & 1 ? -x : x)),
    })),
  );
}

/** Zones along the edges of a 3D box, or the rims of a cylinder. */
export function edgeZones(shape: Shape, size: number): Zone[] {
  const along = (length: number, at: (t: number) => number[]): Zone[] => {
    const count = Math.min(1e4, Math.ceil(length / size));
    return range(count + 1).map((k) => ({ centre: vector(at(k / count)), radius: 0, size }));
  };
  if ("cylinder" in shape) {
    const { radius, height } = shape.cylinder;
    const around = 2 * Math.PI;
    return [-0.5, 0.5].flatMap((end) =>
      along(around * radius, (t) => [
        radius * Math.cos(around * t),
        radius * Math.sin(around * t),
        end * height,
      ]),
    );
  }
  if (!("box" in shape)) return [];
  const sides = shape.box.size;
  return range(12).flatMap((edge) =>
    along(sides[edge % 3], (t) =>
      sides.map(
        (side, i) => side * ([t, Math.floor(edge / 3) % 2, +(edge > 5)][(i - (edge % 3) + 3) % 3] - 0.5),
      ),
    ),
  );
}

/** A surface keeps its vertices, so cells grow gradually from each facet's own size. */
export function facetZones(surface: Surface, mostTurn: number): Zone[] {
  const { dimension } = surface;
  return facetNodes(surface).flatMap((nodes) => {
    const corners = cornersOf(nodes);
    const lengths = corners.map((corner, k) => vec3.dist(corner, corners[(k + 1) % dimension]));
    const longest = Math.max(...lengths);
    const curvatureRadius = longest ** 2 / (8 * facetBulge(nodes));
    const size = Math.min(
      (1.2 * lengths.reduce((sum, length) => sum + length)) / dimension,
      mostTurn * curvatureRadius,
    );
    return nodes.slice(dimension).map((centre) => ({ centre, radius: Math.min(...lengths) / 2, size }));
  });
}
