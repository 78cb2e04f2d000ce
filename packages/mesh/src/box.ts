import { InputError, expectLength, type Dimension } from "@fluctfem/core";
import { Mesh } from "./mesh.js";
import { expectAffordable, meanEdge, permutations, type Admit } from "./sizing.js";
import type { Boundary } from "./types.js";

export interface BoxOptions {
  /** Opposite corners, with one to three coordinates. */
  readonly min: readonly number[];
  readonly max: readonly number[];
  /** Squares or cubes along each axis. Give this or `size`. */
  readonly cells?: readonly number[];
  /** As in Gmsh: the mean edge, but 3/4 of it in 3D. */
  readonly size?: number;
  readonly admit?: Admit;
}

// The mean edge of the simplices in a grid of unit spacing.
const EDGE_PER_SPACING = [1, (2 + Math.SQRT2) / 3, (3 + 3 * Math.SQRT2 + Math.sqrt(3)) / 7];

function divisions({ min, max, cells, size }: BoxOptions): readonly number[] {
  if (min.length < 1 || min.length > 3)
    throw new InputError(`expected 1 to 3 coordinates, got ${min.length}`, { place: "min" });
  expectLength(max, min.length, "max");
  if (!min.every((low, axis) => max[axis] > low && Number.isFinite(max[axis] - low))) {
    throw new InputError(`[${max.join(", ")}] is not above min, [${min.join(", ")}], on every axis`, {
      place: "max",
    });
  }
  if (size !== undefined && !cells) {
    const spacing = meanEdge(size, min.length) / EDGE_PER_SPACING[min.length - 1];
    return min.map((low, axis) => Math.max(1, Math.round((max[axis] - low) / spacing)));
  }
  if (size !== undefined || !cells) throw new InputError("give either cells or size", { place: "cells" });
  expectLength(cells, min.length, "cells");
  if (!cells.every((count) => Number.isInteger(count) && count > 0)) {
    throw new InputError(`expected positive whole numbers, got [${cells.join(", ")}]`, { place: "cells" });
  }
  return cells;
}

/** Cuts each cube of a grid along its main diagonal. Neighbours, and opposite faces, then match. */
function cutGrid(counts: readonly number[], strides: readonly number[], origin: number): Int32Array {
  const paths = permutations(counts.length).flatMap((order) =>
    order.reduce((path, axis, k) => [...path, path[k] + strides[axis]], [0]),
  );
  const cubes = counts.reduce((product, count) => product * count, 1);
  const simplices = new Int32Array(cubes * paths.length);
  for (let cube = 0; cube < cubes; cube++) {
    let corner = origin;
    for (let axis = 0, rest = cube; axis < counts.length; rest = Math.floor(rest / counts[axis++])) {
      corner += (rest % counts[axis]) * strides[axis];
    }
    for (let k = 0; k < paths.length; k++) simplices[cube * paths.length + k] = corner + paths[k];
  }
  return simplices;
}

/** An interval, rectangle or cuboid, with boundaries `xmin`, `xmax`, `ymin` and so on. x runs fastest. */
export function boxMesh(options: BoxOptions): Mesh {
  const { min, max } = options;
  const counts = divisions(options);
  const dimension = counts.length as Dimension;
  expectAffordable(
    counts.reduce((cells, count, axis) => cells * count * (axis + 1), 1),
    options.cells ? "cells" : "size",
    options.admit,
  );
  const strides = counts.reduce((all, count, axis) => [...all, all[axis] * (count + 1)], [1]);
  const vertices = new Float64Array(strides[dimension] * dimension).map((_, k) => {
    const axis = k % dimension;
    const step = Math.floor(k / dimension / strides[axis]) % (counts[axis] + 1);
    return step === counts[axis] ? max[axis] : min[axis] + ((max[axis] - min[axis]) * step) / counts[axis];
  });
  const boundaries = counts.flatMap((count, axis) =>
    ["min", "max"].map((end, side): Boundary => ({
      name: "xyz"[axis] + end,
      tag: 2 * axis + side + 1,
      facets: cutGrid(counts.toSpliced(axis, 1), strides.toSpliced(axis, 1), side * count * strides[axis]),
    })),
  );
  return new Mesh({ dimension, vertices, cells: cutGrid(counts, strides, 0), boundaries });
}
