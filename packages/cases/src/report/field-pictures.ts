import { boundingBox, type Mesh } from "@fluctfem/mesh";
import { parseExpression } from "../expression/expression.js";
import { boxOf } from "../flow/fluid.js";
import type { Summary } from "../simulation.js";
import { flowPictures, type Focus } from "./flow-pictures.js";
import type { Html } from "./html.js";
import { meshFigure, meshPictures } from "./pictures.js";
import type { Section } from "./section.js";

type Settings = Readonly<Record<string, unknown>>;
/** In a case as it was written, a number may be an expression. */
type Written = number | string;
type ParticleSettings = { radius?: Written; kernelWidth?: Written; positions?: Written[][] };

const numberOf = (value: Written): number =>
  typeof value === "string" ? parseExpression(value).evaluate([]) : value;

/** Where the particles are, or else where they start, brought into a periodic box. */
function particleFocus(mesh: Mesh, settings: Settings, centres?: number[][]): Focus | undefined {
  const { radius, kernelWidth = NaN, positions } = settings.particles as ParticleSettings;
  const box = boxOf(mesh);
  const points = (centres ?? positions?.map((point) => point.map(numberOf)))?.map((point) =>
    point.map(
      (x, a) => x - (box.periods[a] && box.periods[a] * Math.floor((x - box.min[a]) / box.periods[a])),
    ),
  );
  if (!points) return undefined;
  const bound = (pick: (a: number, b: number) => number): number[] =>
    points.reduce((most, point) => most.map((x, a) => pick(x, point[a])));
  const size = radius ? numberOf(radius) : 1.3 * numberOf(kernelWidth);
  return {
    min: bound(Math.min),
    max: bound(Math.max),
    centre: points[0],
    margin: 6 * size,
    circles: { points, radius: size },
  };
}

/** Where the bodies are in the mesh, which may have moved since the start. */
export function focusOf(mesh: Mesh, settings: Settings, centres?: number[][]): Focus | undefined {
  if (settings.particles) return particleFocus(mesh, settings, centres);
  const bodies = (settings.bodies ?? []) as { name?: string; boundary?: string | number }[];
  const boxes = bodies.map(({ name, boundary }, b) => {
    const { facets } = mesh.boundary(boundary ?? name ?? `body${b}`);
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

/** Pictures of a run's last mesh and of whichever fields it has. */
export function fieldPictures({ mesh, fields }: Section, summary: Summary): Html[] {
  const { velocity, pressure, unitVelocity, unitPressure } = fields;
  if (!velocity)
    return Object.entries(fields)
      .filter(([name], k) => k === 0 || name.startsWith("density_"))
      .flatMap(([name, values], k) =>
        meshPictures(mesh, name.replace("density_", "density of "), values).slice(k === 0 ? 0 : -1),
      );
  const shown = unitVelocity ? { velocity: unitVelocity, pressure: unitPressure } : { velocity, pressure };
  const note = unitVelocity
    ? "Nothing drives the fluid, so the first body is shown moving along x at unit speed."
    : "";
  const ends = summary.paths
    ?.filter(({ replica }) => replica === 0)
    .map(({ coordinates }) => coordinates.map((values) => values[values.length - 1]));
  return [
    meshFigure(mesh),
    ...flowPictures({ mesh, fields: shown }, focusOf(mesh, summary.case, ends), note),
  ];
}
