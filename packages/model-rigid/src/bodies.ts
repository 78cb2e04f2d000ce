import { shapeOf } from "@fluctfem/case-file";
import { InputError, under, type Configuration } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import { surfaceOf, type Shape, type Solid } from "@fluctfem/meshing";
import { quat, vec3 } from "gl-matrix";
import type { BodySettings } from "./schema.js";

/** The name of each body's boundary. */
export function boundaryNames(bodies: readonly BodySettings[], file: Mesh | undefined): string[] {
  const names = bodies.map(({ boundary, name }, b) => {
    if (boundary === undefined) return name ?? `body${b}`;
    const refuse = (key: string, problem: string, remedy: string): never => {
      throw new InputError(problem, { place: `bodies.${b}.${key}`, remedy });
    };
    if (name !== undefined) refuse("name", "this body has its boundary's name", "Remove this key.");
    if (!file)
      return refuse("boundary", "only a mesh file has bodies by name", "Give domain.file, or a shape.");
    return under(`bodies.${b}.boundary`, () => file.boundary(boundary).name);
  });
  const twice = names.findIndex((name, b) => names.indexOf(name) < b);
  if (twice < 0) return names;
  throw new InputError(`bodies.${names.indexOf(names[twice])} is "${names[twice]}" too`, {
    place: `bodies.${twice}`,
    remedy: "Give each body its own boundary.",
  });
}

/** An angle, or a unit quaternion. */
function orientationOf({ orientation }: BodySettings, dimension: number, place: string): number[] {
  const given = [
    (orientation === "uniform" ? undefined : orientation) ?? (dimension === 2 ? 0 : [0, 0, 0, 1]),
  ].flat();
  const length = Math.hypot(...given);
  if (dimension === 2 && given.length === 1) return given;
  if (dimension === 3 && given.length === 4 && length > 0) return given.map((x) => x / length);
  throw new InputError(`this is no orientation in ${dimension}D`, {
    place,
    remedy:
      dimension === 2 ? "Give one angle, in radians." : "Give a quaternion [x, y, z, w] that is not zero.",
  });
}

/** A body's position, or the middle of the range that it is drawn from. */
export function middleOf({ position }: BodySettings): number[] {
  return Array.isArray(position)
    ? position
    : position.uniform.min.map((low, axis) => (low + position.uniform.max[axis]) / 2);
}

export function startOf(bodies: readonly BodySettings[], dimension: 2 | 3): Configuration {
  bodies.forEach(({ position, boundary }, b) => {
    if (boundary !== undefined && !Array.isArray(position)) {
      throw new InputError("the position of a body in a mesh file says where it is in that mesh", {
        place: `bodies.${b}.position`,
        remedy: "Give its coordinates.",
      });
    }
    const odd = (Array.isArray(position) ? [position] : Object.values(position.uniform)).find(
      ({ length }) => length !== dimension,
    );
    if (!odd) return;
    throw new InputError(`the domain is ${dimension}D, but there are ${odd.length} coordinates`, {
      place: `bodies.${b}.position`,
      remedy: "Give one for each axis.",
    });
  });
  return {
    dimension,
    positions: Float64Array.from(bodies.flatMap(middleOf)),
    orientations: Float64Array.from(
      bodies.flatMap((body, b) => orientationOf(body, dimension, `bodies.${b}.orientation`)),
    ),
  };
}

/** A boundary of the mesh in the body's own frame. One that is round becomes a ball, which need not turn the mesh. */
function shapeInMesh(mesh: Mesh, name: string, position: Float64Array, orientation: Float64Array): Shape {
  const { dimension } = mesh;
  const surface = surfaceOf(mesh, [name], position);
  const points = (flat: Float64Array): number[][] =>
    Array.from({ length: flat.length / dimension }, (_, k) => [
      ...flat.subarray(k * dimension, (k + 1) * dimension),
    ]);
  const radii = [...points(surface.vertices), ...points(surface.midpoints)].map((x) => Math.hypot(...x));
  if (radii.every((radius) => Math.abs(radius / radii[0] - 1) < 1e-6)) return { ball: { radius: radii[0] } };
  const back =
    dimension === 2
      ? quat.setAxisAngle(new Float64Array(4), [0, 0, 1], -orientation[0])
      : quat.conjugate(new Float64Array(4), orientation);
  const turned = (flat: Float64Array): Float64Array =>
    Float64Array.from(
      points(flat).flatMap(([x, y, z = 0]) =>
        [...vec3.transformQuat([], [x, y, z], back)].slice(0, dimension),
      ),
    );
  return {
    surface: { ...surface, vertices: turned(surface.vertices), midpoints: turned(surface.midpoints) },
  };
}

export function solidsOf(
  bodies: readonly BodySettings[],
  names: readonly string[],
  { dimension, positions, orientations }: Configuration,
  file: Mesh | undefined,
): Solid[] {
  const angles = orientations.length / bodies.length;
  return bodies.map((body, b) => {
    const position = positions.slice(b * dimension, (b + 1) * dimension);
    const orientation = orientations.slice(b * angles, (b + 1) * angles);
    const shape =
      file && body.boundary !== undefined
        ? under(`bodies.${b}.boundary`, () => shapeInMesh(file, names[b], position, orientation))
        : shapeOf({ ball: body.ball, ellipsoid: body.ellipsoid, polygon: body.polygon });
    return { name: names[b], shape, position, orientation: dimension === 2 ? orientation[0] : orientation };
  });
}
