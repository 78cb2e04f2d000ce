import { boundingBox, type Mesh } from "@fluctfem/mesh";
import type { Summary } from "../simulation.js";
import { flowPictures, type Focus } from "./flow-pictures.js";
import type { Html } from "./html.js";
import { meshFigure, meshPictures } from "./pictures.js";
import type { Section } from "./section.js";

/** Where the bodies are in the mesh, which may have moved since the start. */
function focusOf(mesh: Mesh, summary: Summary): Focus | undefined {
  const bodies = (summary.case.bodies ?? []) as { name?: string; boundary?: string | number }[];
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
      .slice(0, 1)
      .flatMap(([name, values]) => meshPictures(mesh, name, values));
  const shown = unitVelocity ? { velocity: unitVelocity, pressure: unitPressure } : { velocity, pressure };
  const note = unitVelocity
    ? "Nothing drives the fluid, so the first body is shown moving along x at unit speed."
    : "";
  return [meshFigure(mesh), ...flowPictures({ mesh, fields: shown }, focusOf(mesh, summary), note)];
}
