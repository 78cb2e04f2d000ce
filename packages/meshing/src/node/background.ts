import { formatPoint } from "@fluctfem/mesh";
import { range, vector, type Vector } from "../geometry/vectors.js";
import type { Layout } from "../layout.js";
import { MAX_CELLS, noFluid, tooManyCells } from "../prepare.js";
import type { SizeField } from "../sizing/size-field.js";
import type { Frame } from "./frame.js";

// Gmsh makes about this many tetrahedra in a cube of one size.
const CELLS_PER_CUBE = 4.7;
// A brick is halved until its side is below this many sizes, across which the size is close to linear.
const SIDE = 2.3;
// Where each corner of Gmsh's hexahedron is, with a bit for each axis.
const HEXAHEDRON = [0, 1, 3, 2, 4, 5, 7, 6];

/** The size field on an octree of bricks, as a view in Gmsh's binary list format. Refuses a mesh too large to make. */
export function backgroundView(layout: Layout, field: SizeField, frame: Frame, margin: number): Uint8Array {
  const bricks: Float64Array[] = [];
  let [cells, finest, least] = [0, vector(), Infinity];
  const cornerOf = (low: Vector, high: Vector, bits: number): Vector =>
    low.map((x, axis) => ((bits >> axis) & 1 ? high[axis] : x));
  const visit = (low: Vector, high: Vector): void => {
    const sides = high.map((x, axis) => x - low[axis]);
    const longest = Math.max(...sides);
    const middle = low.map((x, axis) => x + sides[axis] / 2);
    const size = field.at(middle);
    const { depth } = field;
    const isWet = depth < Math.hypot(...sides) / 2;
    if (isWet && longest > SIDE * size) {
      const cut = sides.reduce((bits, side, axis) => bits | (+(side > 0.7 * longest) << axis), 0);
      for (let bits = 0; bits < 8; bits++) {
        if (!(bits & ~cut)) visit(cornerOf(low, middle, bits), cornerOf(middle, high, bits | ~cut));
      }
      return;
    }
    if (depth < 0) cells += (CELLS_PER_CUBE * sides[0] * sides[1] * sides[2]) / size ** 3;
    if (isWet && size < least) [finest, least] = [middle, size];
    if (cells > MAX_CELLS || bricks.length > MAX_CELLS / 3) throw tooManyCells(formatPoint(finest));
    const brick = new Float64Array(32);
    const ends = [frame.point(low), frame.point(high)];
    HEXAHEDRON.forEach((bits, k) => {
      for (const axis of range(3)) brick[8 * axis + k] = ends[(bits >> axis) & 1][axis];
      brick[24 + k] = Math.fround(
        (isWet ? field.at(cornerOf(low, high, bits)) : Math.max(size, depth)) / frame.unit,
      );
    });
    bricks.push(brick);
  };
  const { extents } = layout.enclosure;
  visit(
    vector(layout.min.map((x, axis) => x - margin * extents[axis])),
    vector(layout.max.map((x, axis) => x + margin * extents[axis])),
  );
  if (least === Infinity) throw noFluid();

  // One time step; then how many scalar, vector and tensor fields there are on each of 15 shapes; then texts.
  const counts = range(49).map((k) => (k === 15 ? bricks.length : 0));
  return Buffer.concat([
    Buffer.from(`$PostFormat\n1.4 1 8\n$EndPostFormat\n$View\nsizes 1 ${counts.join(" ")}\n`),
    ...[Int32Array.of(1), Float64Array.of(0), ...bricks].map(({ buffer }) => new Uint8Array(buffer)),
    Buffer.from("\n$EndView\n"),
  ]);
}
