import { InputError } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import { SHAPES, type RawMesh } from "../raw-mesh.js";
import { vtkKind } from "./cell-types.js";

/*
 * VTU has no place for named parts or periodic links, so they travel as field data, which other programs pass
 * over. The arrays are `fluctfem:format`; `boundary:TAG:NAME`, with each facet's points; `region:TAG:NAME`,
 * with cells; `periodic:K`, with pairs of points; and `transform:K`.
 */
const FORMAT = 1;

export type NamedArray = readonly [name: string, values: Float64Array | Int32Array];

export function partArrays({ boundaries, regions, periodic }: Mesh): NamedArray[] {
  return [
    ["fluctfem:format", Int32Array.of(FORMAT)],
    ...boundaries.map(({ name, tag, facets }): NamedArray => [`boundary:${tag}:${name}`, facets]),
    ...regions.map(({ name, tag, cells }): NamedArray => [`region:${tag}:${name}`, cells]),
    ...periodic.flatMap(({ pairs, transform }, k): NamedArray[] => [
      [`periodic:${k}`, pairs],
      ...(transform ? [[`transform:${k}`, Float64Array.from(transform)] as const] : []),
    ]),
  ];
}

/** Adds what `partArrays` stored to a file's cells. */
export function restoreParts(raw: RawMesh, arrays: ReadonlyMap<string, Float64Array>): void {
  const format = arrays.get("fluctfem:format")?.[0];
  if (format !== FORMAT)
    throw new InputError(`its named parts are in format ${format}, and this version reads format ${FORMAT}`, {
      remedy: "Update fluctfem.",
    });
  const cells = raw.kinds.length;
  const dimension = cells ? SHAPES[raw.kinds[0].shape].dimension : 0;
  const facet = vtkKind([1, 3, 5][dimension - 1], dimension);
  for (const [key, values] of arrays) {
    const [, kind, number, name] = /^(boundary|region|periodic):(-?\d+):?(.*)$/s.exec(key) ?? [];
    if (!kind || !facet) continue;
    const limit = kind === "region" ? cells : raw.coordinates.length / 3;
    const group = kind === "boundary" ? dimension : kind === "periodic" ? 2 : 1;
    if (
      values.length % group ||
      !values.every((index) => Number.isInteger(index) && index >= 0 && index < limit)
    ) {
      throw new InputError("it does not fit the mesh, which has been edited since", {
        place: `array "${key}"`,
        remedy: "Remove the file's field data.",
      });
    }
    const groups = [Number(number)];
    if (kind === "periodic") {
      const transform = arrays.get(`transform:${number}`);
      raw.links.push({
        pairs: Array.from(values),
        transform: transform?.length === 16 ? Array.from(transform) : undefined,
      });
    } else if (kind === "region") {
      raw.names.set(`${dimension} ${number}`, name);
      for (const cell of values)
        raw.groups[cell] = raw.groups[cell].length ? [...raw.groups[cell], ...groups] : groups;
    } else {
      raw.names.set(`${dimension - 1} ${number}`, name);
      values.forEach((node, k) => {
        if (k % dimension === 0) raw.startElement(facet, k / dimension, groups);
        raw.nodes.push(node);
      });
    }
  }
}
