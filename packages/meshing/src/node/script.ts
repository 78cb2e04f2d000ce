import { quat } from "gl-matrix";
import { range } from "../geometry/vectors.js";
import type { Image, Layout } from "../layout.js";
import type { Frame } from "./frame.js";

// Only numbers that have been checked go into a script: never a name.

/** Takes sizes from the view in sizes.pos alone. */
export function sizingScript(factor: number, order: 1 | 2): string {
  return `Merge "sizes.pos";
Field[1] = PostView;
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.MeshSizeFromPoints = 0;
Mesh.MeshSizeFactor = ${factor};
Mesh.ElementOrder = ${order};`;
}

function solidScript({ member: { shape }, placed }: Image, tag: number, frame: Frame): string[] {
  const lengths = (...values: number[]): string => values.map((value) => frame.length(value)).join(", ");
  const lines: string[] = [];
  if ("ball" in shape) lines.push(`Sphere(${tag}) = {0, 0, 0, ${lengths(shape.ball.radius)}};`);
  if ("ellipsoid" in shape) {
    const { semiAxes } = shape.ellipsoid;
    // The poles go on the axis that is least like the others, where the parameters are least distorted.
    const likeness = range(3).map((k) => Math.abs(Math.log(semiAxes[(k + 1) % 3] / semiAxes[(k + 2) % 3])));
    const pole = likeness.indexOf(Math.min(...likeness));
    lines.push(
      `Sphere(${tag}) = {0, 0, 0, 1};`,
      `Rotate {{1, 1, 1}, {0, 0, 0}, ${(pole + 1) % 3} * 2 * Pi / 3} {Volume{${tag}};}`,
      `Dilate {{0, 0, 0}, {${lengths(...semiAxes)}}} {Volume{${tag}};}`,
    );
  }
  if ("box" in shape)
    lines.push(`Box(${tag}) = {${lengths(...shape.box.size.map((side) => -side / 2), ...shape.box.size)}};`);
  if ("cylinder" in shape) {
    const { radius, height } = shape.cylinder;
    lines.push(`Cylinder(${tag}) = {${lengths(0, 0, -height / 2, 0, 0, height, radius)}};`);
  }
  // A sphere's poles and seam are turned off the axes, where walls and periodic faces would meet them.
  const [x, y, z, w] = placed.isBall
    ? [0.31, 0.17, 0.23, 0.91]
    : quat.fromMat3(new Float64Array(4), placed.rotation);
  const sine = Math.hypot(x, y, z);
  if (sine > 1e-14)
    lines.push(
      `Rotate {{${x / sine}, ${y / sine}, ${z / sine}}, {0, 0, 0}, ${2 * Math.atan2(sine, w)}} {Volume{${tag}};}`,
    );
  return [...lines, `Translate {${frame.point(placed.position).join(", ")}} {Volume{${tag}};}`];
}

/** Makes each surface on the upper face a copy of the one below it with the same bounding box. */
function periodicScript({ min, max }: Layout, axis: number, frame: Frame): string {
  const [low, high] = [frame.point(min), frame.point(max)];
  const slack = 1e-5;
  const slab = (level: number): string =>
    [
      ...low.map((x) => 2 * x).with(axis, level - slack),
      ...high.map((x) => 2 * x).with(axis, level + slack),
    ].join(", ");
  const apart = range(6)
    .filter((k) => k % 3 !== axis)
    .map((k) => `Fabs(a(${k}) - b(${k}))`);
  return `lower() = Surface In BoundingBox{${slab(low[axis])}};
upper() = Surface In BoundingBox{${slab(high[axis])}};
For i In {0 : #upper() - 1}
  a() = BoundingBox Surface{upper(i)};
  least = 1e300;
  For j In {0 : #lower() - 1}
    b() = BoundingBox Surface{lower(j)};
    apart = ${apart.join(" + ")};
    If (apart < least)
      least = apart;
      source = lower(j);
    EndIf
  EndFor
  Periodic Surface{upper(i)} = {source} Translate{${[0, 0, 0].with(axis, high[axis] - low[axis]).join(", ")}};
EndFor`;
}

/** The container without these solids. A container that is a surface is replaced by a box, `margin` wider. */
export function geometryScript(
  layout: Layout,
  images: readonly Image[],
  frame: Frame,
  margin: number,
): string {
  const { container, extents, periodicAxes } = layout.enclosure;
  const spare = "surface" in container ? margin : 0;
  const low = frame.point(layout.min.map((x, axis) => x - spare * extents[axis]));
  const sides = low.map((x) => -2 * x);
  const outer =
    "ball" in container
      ? `Sphere(1) = {0, 0, 0, ${-low[0]}};`
      : "cylinder" in container
        ? `Cylinder(1) = {0, 0, ${low[2]}, 0, 0, ${sides[2]}, ${-low[0]}};`
        : `Box(1) = {${[...low, ...sides].join(", ")}};`;
  return [
    'SetFactory("OpenCASCADE");',
    outer,
    ...images.flatMap((image, k) => solidScript(image, k + 2, frame)),
    images.length ? `BooleanDifference{Volume{1}; Delete;}{Volume{2 : ${images.length + 1}}; Delete;}` : "",
    ...(spare ? [] : periodicAxes.map((axis) => periodicScript(layout, axis, frame))),
    "Physical Volume(1) = {Volume{:}};",
  ].join("\n");
}
