import { InputError } from "@fluctfem/core";
import { formatPoint } from "@fluctfem/mesh";
import { AXES } from "./geometry/vectors.js";
import { chordDistance } from "./planar/chords.js";
import type { Container, Pose, Shape, Sizing } from "./scene.js";

function expectPositive(value: number, key: string, place?: string): void {
  if (!(value > 0 && value < Infinity))
    throw new InputError(`${key} must be a positive number, got ${value}`, { place });
}

function expectNumbers(values: ArrayLike<number>, count: number, key: string, place?: string): void {
  if (values?.length === count && Array.from(values).every(Number.isFinite)) return;
  const got = values?.length === undefined ? values : `[${Array.from(values).join(", ")}]`;
  throw new InputError(`${key} must be ${count} finite numbers, got ${got}`, { place });
}

function expectOneOf(given: object, kinds: readonly string[], place: string): void {
  if (kinds.filter((kind) => kind in given).length !== 1)
    throw new InputError(`expected exactly one of ${kinds.join(", ")}`, { place });
}

function expectDimension(kind: string, own: number, dimension: number, place: string): void {
  if (own !== dimension)
    throw new InputError(`the ${kind} is ${own}D, but the container is ${dimension}D`, {
      place,
      remedy: "Use another shape.",
    });
}

/** Returns the dimension. */
export function validateContainer(container: Container): number {
  const place = "container";
  expectOneOf(container, ["box", "ball", "cylinder", "surface"], place);
  let dimension: number;
  if ("surface" in container) dimension = container.surface.dimension;
  else if ("box" in container) {
    const { min, max } = container.box;
    expectNumbers(min, (dimension = min.length > 2 ? 3 : 2), "min", place);
    expectNumbers(max, dimension, "max", place);
    max.forEach((x, axis) => expectPositive(x - min[axis], `max − min along ${AXES[axis]}`, place));
  } else {
    const { centre, radius } = "ball" in container ? container.ball : container.cylinder;
    expectNumbers(
      centre,
      (dimension = "cylinder" in container || centre.length > 2 ? 3 : 2),
      "centre",
      place,
    );
    expectPositive(radius, "radius", place);
    if ("cylinder" in container) expectPositive(container.cylinder.height, "height", place);
  }
  const flat = "ball" in container ? [] : AXES.slice("cylinder" in container ? 2 : 0, dimension);
  const odd = container.periodic?.find((axis) => !flat.includes(axis));
  if (odd !== undefined)
    throw new InputError(`there are no flat faces to join across ${odd}`, {
      place,
      remedy: `Leave ${odd} out of periodic.`,
    });
  return dimension;
}

function validatePolygon(vertices: readonly (readonly number[])[], place: string): void {
  const count = vertices.length;
  if (count < 3) throw new InputError(`a polygon needs at least 3 vertices, got ${count}`, { place });
  vertices.forEach((vertex, k) => expectNumbers(vertex, 2, `vertex ${k}`, place));
  const tolerance =
    1e-9 *
    vertices.reduce((most, [x, y]) => Math.max(most, Math.hypot(x - vertices[0][0], y - vertices[0][1])), 0);
  const at = (k: number): readonly number[] => vertices[k % count];
  const repeated = vertices.find((a, k) => chordDistance(a, a, at(k + 1), at(k + 1)) <= tolerance);
  if (repeated) {
    throw new InputError(`the polygon repeats the vertex ${formatPoint(repeated)}`, {
      place,
      remedy: "List each vertex once; the last is joined to the first.",
    });
  }
  vertices.forEach((a, i) => {
    const b = at(i + 1);
    let crossed = chordDistance(a, b, at(i + 2), at(i + 2)) <= tolerance;
    for (let j = i + 2; j < count - +(i === 0); j++)
      crossed ||= chordDistance(a, b, at(j), at(j + 1)) <= tolerance;
    if (!crossed) return;
    throw new InputError(
      `the polygon crosses or touches itself, on the side from ${formatPoint(a)} to ${formatPoint(b)}`,
      {
        place,
        remedy: "List the vertices in order around the outline.",
      },
    );
  });
}

export function validateShape(shape: Shape, dimension: number, place: string): void {
  expectOneOf(shape, ["ball", "ellipsoid", "polygon", "box", "cylinder", "surface"], place);
  if ("ball" in shape) expectPositive(shape.ball.radius, "radius", place);
  else if ("surface" in shape) expectDimension("surface", shape.surface.dimension, dimension, place);
  else if ("polygon" in shape) {
    expectDimension("polygon", 2, dimension, place);
    validatePolygon(shape.polygon.vertices, place);
  } else if ("cylinder" in shape) {
    expectDimension("cylinder", 3, dimension, place);
    expectPositive(shape.cylinder.radius, "radius", place);
    expectPositive(shape.cylinder.height, "height", place);
  } else {
    const [key, lengths] = "box" in shape ? ["size", shape.box.size] : ["semiAxes", shape.ellipsoid.semiAxes];
    expectNumbers(lengths, dimension, key, place);
    for (const length of lengths) expectPositive(length, `each of ${key}`, place);
  }
}

export function validatePose({ position, orientation }: Pose, dimension: number, place: string): void {
  expectNumbers(position, dimension, "position", place);
  if (orientation === undefined) return;
  if (dimension === 2) {
    if (!Number.isFinite(orientation))
      throw new InputError("in 2D, orientation must be one angle, in radians", { place });
    return;
  }
  const quaternion = orientation as ArrayLike<number>;
  expectNumbers(quaternion, 4, "orientation, a quaternion [x, y, z, w],", place);
  expectPositive(Math.hypot(...Array.from(quaternion)), "the length of orientation", place);
}

export function validateSizing(sizing: Sizing, dimension: number): void {
  const expectNotNegative = (value: number, key: string): void => {
    if (!(value >= 0 && value < Infinity)) throw new InputError(`${key} must be 0 or more, got ${value}`);
  };
  for (const key of ["size", "maxSize", "fineness"] as const)
    if (sizing[key] !== undefined) expectPositive(sizing[key], key);
  expectNotNegative(sizing.growth ?? 0, "growth");
  sizing.near?.forEach(({ position, radius, size }, k) => {
    expectNumbers(position, dimension, `near[${k}].position`);
    expectNotNegative(radius, `near[${k}].radius`);
    expectPositive(size, `near[${k}].size`);
  });
}
