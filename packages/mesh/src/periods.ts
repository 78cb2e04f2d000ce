import { InputError } from "@fluctfem/core";
import { boundingBox } from "./measures.js";
import type { Mesh } from "./mesh.js";
import { formatPoint } from "./types.js";

const dot = (x: readonly number[], y: readonly number[]): number =>
  x.reduce((sum, a, k) => sum + a * y[k], 0);

/** Independent translations under which the mesh repeats, shortest first. A link that turns or mirrors is refused. */
export function periodsOf(mesh: Mesh): number[][] {
  const shifts = mesh.periodic
    .filter(({ pairs }) => pairs.length > 0)
    .map(({ pairs }) => {
      const shiftAt = (k: number): number[] =>
        Array.from(mesh.vertex(pairs[k]), (x, axis) => x - mesh.vertex(pairs[k + 1])[axis]);
      const shift = shiftAt(0);
      for (let k = 2; k < pairs.length; k += 2) {
        if (Math.hypot(...shiftAt(k).map((x, axis) => x - shift[axis])) <= 1e-6 * Math.hypot(...shift))
          continue;
        throw new InputError(
          `the periodic link at ${formatPoint(mesh.vertex(pairs[k]))} is not a translation, as a flow needs it to be`,
          { place: "mesh", remedy: "Mesh the whole domain in place of a sector." },
        );
      }
      return shift;
    });
  const normals: number[][] = [];
  return shifts
    .sort((a, b) => dot(a, a) - dot(b, b))
    .filter((shift) => {
      const rest = normals.reduce(
        (x, n) => x.map((value, k) => value - (dot(x, n) / dot(n, n)) * n[k]),
        shift,
      );
      return dot(rest, rest) > 1e-8 * dot(shift, shift) && normals.push(rest) > 0;
    });
}

/** A bounding box, and for each axis its period or 0. */
export type PeriodicBox = Readonly<Record<"min" | "max" | "periods", readonly number[]>>;

export function periodicBox(mesh: Mesh): PeriodicBox {
  const { min, max } = boundingBox(mesh);
  const periods = periodsOf(mesh);
  return {
    min: [...min],
    max: [...max],
    periods: Array.from(min, (_, axis) =>
      Math.max(
        0,
        ...periods.map((period) => Math.abs(period[axis])).filter((x) => x > 1e-6 * (max[axis] - min[axis])),
      ),
    ),
  };
}
