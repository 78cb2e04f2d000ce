import type { Summary, View } from "@fluctfem/core";
import { boundingBox, periodicBox, type Mesh } from "@fluctfem/mesh";
import { flowPictures, type Focus } from "./flow-pictures.js";
import type { Html } from "./html.js";
import { fieldFigure, meshFigure } from "./pictures.js";
import type { Section } from "./section.js";
import { unitsOf } from "./units.js";

/** Where the particles are, or else where they start, brought into a periodic box. */
function particleFocus(
  mesh: Mesh,
  { radius, start }: NonNullable<View["particles"]>,
  centres?: readonly number[][],
): Focus | undefined {
  const box = periodicBox(mesh);
  const points = (centres ?? start)?.map((point) =>
    point.map(
      (x, a) => x - (box.periods[a] && box.periods[a] * Math.floor((x - box.min[a]) / box.periods[a])),
    ),
  );
  if (!points) return undefined;
  const bound = (pick: (a: number, b: number) => number): number[] =>
    points.reduce((most, point) => most.map((x, a) => pick(x, point[a])));
  return {
    min: bound(Math.min),
    max: bound(Math.max),
    centre: points[0],
    margin: 6 * radius,
    circles: { points, radius },
  };
}

/** Where the bodies are in the mesh, which may have moved since the start. */
export function focusOf(
  mesh: Mesh,
  { particles, bodies = [] }: View,
  centres?: number[][],
): Focus | undefined {
  if (particles) return particleFocus(mesh, particles, centres);
  const boxes = bodies.map((name) => {
    const { facets } = mesh.boundary(name);
    const vertices = Float64Array.from([...facets].flatMap((vertex) => [...mesh.vertex(vertex)]));
    return boundingBox({ vertices, dimension: mesh.dimension });
  });
  if (boxes.length === 0) return undefined;
  const [{ min, max }] = boxes;
  return {
    min: Array.from(min, (_, axis) => Math.min(...boxes.map((box) => box.min[axis]))),
    max: Array.from(max, (_, axis) => Math.max(...boxes.map((box) => box.max[axis]))),
    centre: Array.from(min, (low, axis) => (low + max[axis]) / 2),
    margin: 1.3 * Math.max(...Array.from(min, (low, axis) => max[axis] - low)),
  };
}

/** The scalar fields that a view asks for, each with its label. Without a view, that is the first one. */
export function scalarsOf({ fields }: Section, view: View | undefined): [string, Float64Array][] {
  if (!view) return Object.entries(fields).slice(0, 1);
  return Object.entries(view.fields ?? {}).flatMap(([name, label]): [string, Float64Array][] =>
    fields[name] ? [[label, fields[name]]] : [],
  );
}

/** Pictures of a run's last mesh and of whichever fields it has. */
export function fieldPictures(picture: Section, summary: Summary): Html[] {
  const { mesh, fields } = picture;
  const [{ view }, units] = [summary, unitsOf(summary)];
  const scalars = scalarsOf(picture, view).map(([label, values]) => fieldFigure(mesh, label, values, units));
  const pictures = mesh.dimension > 1 ? [meshFigure(mesh, units), ...scalars] : scalars;
  const { velocity, pressure, unitVelocity, unitPressure } = fields;
  if (!view?.flow || !velocity) return pictures;
  const shown = unitVelocity ? { velocity: unitVelocity, pressure: unitPressure } : { velocity, pressure };
  const note = unitVelocity
    ? "Nothing drives the fluid, so the first body is shown moving along x at unit speed."
    : "";
  const ends = summary.paths
    ?.filter(({ replica }) => replica === 0)
    .map(({ coordinates }) => coordinates.map((values) => values[values.length - 1]));
  return [...pictures, ...flowPictures({ mesh, fields: shown }, focusOf(mesh, view, ends), note, units)];
}
