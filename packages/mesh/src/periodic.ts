import { InputError } from "@fluctfem/core";
import { boundingBox } from "./measures.js";
import { Mesh } from "./mesh.js";
import { sideVertices } from "./topology.js";
import { formatPoint, type PeriodicLink } from "./types.js";

export type Axis = "x" | "y" | "z";

// Points closer than this fraction of the domain are one: single-precision files round at 1e-7.
const SAME_POINT = 1e-6;
// No mesh has many points on a plane with this normal.
const SKEW = [0.7548776662466927, 0.5698402909980532, 0.324717957244746];

/** The row-major 4 × 4 matrix of a shift. */
export function translation(shift: ArrayLike<number>): number[] {
  return [1, 0, 0, shift[0], 0, 1, 0, shift[1] ?? 0, 0, 0, 1, shift[2] ?? 0, 0, 0, 0, 1];
}

/** Pairs up the points that `transform` takes onto one another. `coordinates` has `dimension` for each point. */
export function matchPoints(
  coordinates: Float64Array,
  dimension: number,
  sources: readonly number[],
  images: readonly number[],
  transform: readonly number[],
): Int32Array {
  const pointOf = (index: number): number[] =>
    [0, 1, 2].map((axis) => (axis < dimension ? coordinates[index * dimension + axis] : 0));
  const { min, max } = boundingBox({ vertices: coordinates, dimension });
  const tolerance = SAME_POINT * Math.hypot(...max.map((x, axis) => x - min[axis]));
  const along = (point: number[]): number => point[0] * SKEW[0] + point[1] * SKEW[1] + point[2] * SKEW[2];
  const sorted = images.map((index) => ({ index, key: along(pointOf(index)) })).sort((a, b) => a.key - b.key);
  const pairs: number[] = [];
  for (const source of sources) {
    const from = pointOf(source);
    const target = from.map((_, i) =>
      from.reduce((sum, x, j) => sum + transform[4 * i + j] * x, transform[4 * i + 3]),
    );
    const key = along(target);
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle].key < key - 2 * tolerance) low = middle + 1;
      else high = middle;
    }
    let [nearest, least] = [-1, tolerance];
    for (; low < sorted.length && sorted[low].key <= key + 2 * tolerance; low++) {
      const distance = Math.hypot(...pointOf(sorted[low].index).map((x, axis) => x - target[axis]));
      if (distance <= least) [nearest, least] = [sorted[low].index, distance];
    }
    if (nearest >= 0) pairs.push(nearest, source);
  }
  return Int32Array.from(pairs);
}

function linkAcross(mesh: Mesh, name: Axis, outer: readonly number[]): PeriodicLink {
  const { dimension, vertices } = mesh;
  const axis = ["x", "y", "z"].indexOf(name);
  if (axis < 0 || axis >= dimension) {
    throw new InputError(`a ${dimension}D mesh has no axis ${name}`, {
      remedy: `Use ${["x", "x or y", "x, y or z"][dimension - 1]}.`,
    });
  }
  const { min, max } = boundingBox(mesh);
  const length = max[axis] - min[axis];
  const [low, high] = [min[axis], max[axis]].map((level) =>
    outer.filter((v) => Math.abs(vertices[v * dimension + axis] - level) <= SAME_POINT * length),
  );
  const transform = translation(min.map((_, k) => (k === axis ? length : 0)));
  const pairs = matchPoints(vertices, dimension, low, high, transform);
  const paired = new Set(pairs);
  const lone = [...low, ...high].find((vertex) => !paired.has(vertex));
  if (lone !== undefined) {
    throw new InputError(
      `the mesh is not periodic in ${name}: the vertex at ${formatPoint(mesh.vertex(lone))} has no partner on the opposite face`,
      {
        remedy: "Mesh the two faces alike; in Gmsh, use Periodic Curve or Periodic Surface.",
      },
    );
  }
  return { pairs, transform };
}

/** The mesh with opposite faces of its bounding box joined along these axes. Its own links stay. */
export function makePeriodic(mesh: Mesh, axes: readonly Axis[]): Mesh {
  if (axes.length === 0) return mesh;
  const outer = [...new Set(sideVertices(mesh, mesh.exteriorSides))];
  const joined = new Mesh({
    ...mesh,
    periodic: [...mesh.periodic, ...axes.map((axis) => linkAcross(mesh, axis, outer))],
  });
  axes.forEach((axis, k) => {
    if (joined.periodicFacets.links.includes(mesh.periodic.length + k)) return;
    throw new InputError(`the domain has no flat faces to join across ${axis}`, {
      remedy: `Leave ${axis} out.`,
    });
  });
  return joined;
}
