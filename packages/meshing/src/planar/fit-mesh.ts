import { Mesh, type PeriodicLink } from "@fluctfem/mesh";
import { translation } from "@fluctfem/mesh/internal";
import { norm, range, vector, type Vector } from "../geometry/vectors.js";
import type { Layout } from "../layout.js";
import { MAX_CELLS, boundariesOf, prepare, tooManyCells } from "../prepare.js";
import type { Scene, SceneOptions, Sizing } from "../scene.js";
import { DEFAULTS } from "../sizing/defaults.js";
import { SizeField } from "../sizing/size-field.js";
import { Zones } from "../sizing/zones.js";
import { borderOf, outlineZones, wedgesOf } from "./border.js";
import { turn } from "./chords.js";
import { outlineOf } from "./outline.js";
import { Refinement } from "./refinement.js";
import { smooth } from "./smoothing.js";
import { Triangulation } from "./triangulation.js";

/** Joins the periodic faces, and makes their vertices agree to the last digit. */
function linksOf({ segments, x, y }: Triangulation, { enclosure, min, max }: Layout): PeriodicLink[] {
  return enclosure.periodicAxes.map((axis) => {
    const sourceOf = new Map<number, number>();
    for (const { stretch, start, end, twin } of segments) {
      if (twin && stretch.curve.face === 2 * axis + 1) sourceOf.set(start, twin.end).set(end, twin.start);
    }
    const [across, along] = axis ? [y, x] : [x, y];
    for (const [image, source] of sourceOf)
      [across[source], across[image], along[image]] = [min[axis], max[axis], along[source]];
    return {
      pairs: Int32Array.from([...sourceOf].flat()),
      transform: translation(vector().with(axis, enclosure.periods[axis])),
    };
  });
}

function toMesh(triangulation: Triangulation, layout: Layout): Mesh {
  const { x, y, corners, segments } = triangulation;
  const periodic = linksOf(triangulation, layout);
  const facets = layout.parts.map((): number[] => []);
  const [ends, midpoints]: number[][] = [[], []];
  const middle = vector();
  for (const { stretch, from, to, start, end } of segments) {
    for (const part of stretch.curve.parts) facets[part].push(start, end);
    if (stretch.curve.straight) continue;
    stretch.curve.at((from + to) / 2, middle);
    ends.push(start, end);
    midpoints.push(middle[0], middle[1]);
  }
  return new Mesh({
    dimension: 2,
    vertices: new Float64Array(2 * x.length).map((_, k) => (k % 2 ? y : x)[k >> 1]),
    cells: corners,
    curvedEdges: { ends: Int32Array.from(ends), midpoints: Float64Array.from(midpoints) },
    boundaries: boundariesOf(layout, facets),
    periodic,
  });
}

const FORECAST_GRID = 32;

/** A low count of the cells to come: on a coarse grid, each square in the fluid takes the largest size at its corners. */
function fewestCells(border: readonly Vector[], field: SizeField): number {
  const [xs, ys] = [0, 1].map((axis) => {
    const low = border.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = border.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return range(FORECAST_GRID + 1).map((k) => low + ((high - low) * (k + 0.5)) / (FORECAST_GRID + 1));
  });
  const sizes = xs.map((x) =>
    ys.map((y) => {
      const size = field.at(vector([x, y]));
      return field.depth < 0 ? size : Infinity;
    }),
  );
  let count = 0;
  for (let i = 0; i < FORECAST_GRID; i++)
    for (let j = 0; j < FORECAST_GRID; j++)
      count += Math.max(sizes[i][j], sizes[i + 1][j], sizes[i][j + 1], sizes[i + 1][j + 1]) ** -2;
  return (count * (xs[1] - xs[0]) * (ys[1] - ys[0])) / 0.433;
}

/** A graded, curved mesh of the fluid in a 2D scene. */
export function fitMesh(scene: Scene, sizing: Sizing = {}, options?: SceneOptions): Mesh {
  const layout = prepare(scene, sizing, 2, options);
  const field = new SizeField(layout, sizing);
  const outline = outlineOf(layout);
  const wedges = wedgesOf(outline);
  const details = new Zones(
    outlineZones(outline, wedges, (point) => field.at(point)),
    DEFAULTS[2].growth,
  );
  const sizeAt = (point: Vector): number => details.at(point, field.at(point));
  const { points, segments } = borderOf(outline, sizeAt, layout.enclosure.tolerance);
  const area = segments.reduce(
    (sum, { start, end }) => sum + turn(points[0], points[start], points[end]) / 2,
    0,
  );
  if (area / (0.433 * field.maxSize ** 2) > MAX_CELLS) throw tooManyCells();
  const shortest = segments.reduce(
    (least, { start, end }) =>
      Math.min(least, norm(points[end][0] - points[start][0], points[end][1] - points[start][1])),
    Infinity,
  );
  if (area / (0.433 * shortest ** 2) > MAX_CELLS && fewestCells(points, field) > MAX_CELLS)
    throw tooManyCells();
  const triangulation = new Triangulation(points, segments);
  new Refinement(triangulation, sizeAt, wedges).run();
  smooth(triangulation, 2);
  return toMesh(triangulation, layout);
}
