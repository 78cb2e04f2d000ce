import { formatPoint } from "@fluctfem/mesh";
import { vec3 } from "gl-matrix";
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

function cornerOf(low: Vector, high: Vector, bits: number): Vector {
  const corner = low.slice();
  for (let axis = 0; axis < 3; axis++) if ((bits >> axis) & 1) corner[axis] = high[axis];
  return corner;
}

interface Brick {
  readonly low: Vector;
  readonly high: Vector;
  /** For a brick that holds no fluid, the one size that it is given. */
  readonly drySize: number | undefined;
}

/** The leaves of an octree that resolves the size field. Refuses a mesh too large to make. */
function bricksOf(low: Vector, high: Vector, field: SizeField): Brick[] {
  const bricks: Brick[] = [];
  let [cells, finest, least] = [0, low, Infinity];
  const visit = (low: Vector, high: Vector): void => {
    const sides = high.map((x, axis) => x - low[axis]);
    const longest = Math.max(sides[0], sides[1], sides[2]);
    const middle = low.map((x, axis) => x + sides[axis] / 2);
    const size = field.at(middle);
    const { depth } = field;
    const isWet = depth < 0.6 * vec3.len(sides);
    if (isWet && longest > SIDE * size) {
      const cut = sides.reduce((bits, side, axis) => bits | (+(side > 0.7 * longest) << axis), 0);
      for (let bits = 0; bits < 8; bits++) {
        if (!(bits & ~cut)) visit(cornerOf(low, middle, bits), cornerOf(middle, high, bits | ~cut));
      }
      return;
    }
    if (depth < 0) cells += (CELLS_PER_CUBE * sides[0] * sides[1] * sides[2]) / size ** 3;
    if (isWet && size < least) [finest, least] = [middle, size];
    bricks.push({ low, high, drySize: isWet ? undefined : Math.max(size, depth) });
    if (cells > MAX_CELLS || bricks.length > MAX_CELLS / 3) throw tooManyCells(formatPoint(finest));
  };
  visit(low, high);
  if (least === Infinity) throw noFluid();
  return bricks;
}

/** The size field as a view in Gmsh's binary list format, reaching `margin` of the container beyond it. */
export function backgroundView(
  { min, max, enclosure }: Layout,
  field: SizeField,
  frame: Frame,
  margin: number,
): Uint8Array {
  const widened = (corner: readonly number[], by: number): Vector =>
    vector(corner.map((x, axis) => x + by * enclosure.extents[axis]));
  const { container, extents } = enclosure;
  // An empty box or ball fills over half its bounding box; a size in the wrong units need not wait for the octree.
  const fewest = (CELLS_PER_CUBE * 0.5 * extents[0] * extents[1] * extents[2]) / field.maxSize ** 3;
  if (fewest > ("surface" in container ? 100 : 2) * MAX_CELLS) throw tooManyCells();
  const bricks = bricksOf(widened(min, -margin), widened(max, margin), field);
  const sizes = new Map<string, number>();
  // The time of the only step; then for each brick 8 x, 8 y, 8 z and 8 sizes.
  const numbers = new Float64Array(1 + 32 * bricks.length);
  bricks.forEach(({ low, high, drySize }, b) => {
    const ends = [frame.point(low), frame.point(high)];
    HEXAHEDRON.forEach((bits, k) => {
      const corner = range(3).map(
        (axis) => (numbers[1 + 32 * b + 8 * axis + k] = ends[(bits >> axis) & 1][axis]),
      );
      const key = corner.join();
      if (!drySize && !sizes.has(key)) sizes.set(key, field.at(cornerOf(low, high, bits)));
      numbers[1 + 32 * b + 24 + k] = Math.fround((drySize ?? (sizes.get(key) as number)) / frame.unit);
    });
  });
  // How many scalar, vector and tensor fields there are on each of 15 shapes; then four counts for texts.
  const counts = range(49).map((k) => (k === 15 ? bricks.length : 0));
  return Buffer.concat([
    Buffer.from(`$PostFormat\n1.4 1 8\n$EndPostFormat\n$View\nsizes 1 ${counts.join(" ")}\n`),
    ...[Int32Array.of(1), numbers].map(({ buffer }) => new Uint8Array(buffer)),
    Buffer.from("\n$EndView\n"),
  ]);
}
