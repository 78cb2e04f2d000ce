import { InputError, type ParticleKernel } from "@fluctfem/core";
import { bisect, type Admit, type Mesh } from "@fluctfem/mesh";
import { Images } from "./images.js";
import { cosineKernel } from "./kernel.js";

export interface AdaptiveMeshOptions {
  /** The kernel's width a. */
  readonly width: number;
  readonly kernel?: ParticleKernel;
  /** The cell size at a kernel, as in Gmsh. */
  readonly size: number;
  /** What the size gains for each unit of distance from a kernel's edge. */
  readonly growth: number;
  readonly admit?: Admit;
}

// In kernel widths.
const MOST_MOVE = 3;

/** The distance to the nearest of many points, by a tree of median splits. Each range's splitting point is its middle. */
function nearestOf(points: Float64Array[]): (x: Float64Array) => number {
  const dimension = points[0].length;
  const split = (list: Float64Array[], axis: number): Float64Array[] => {
    if (list.length < 2) return list;
    const middle = list.sort((p, q) => p[axis] - q[axis]).length >> 1;
    const [low, high] = [list.slice(0, middle), list.slice(middle + 1)].map((half) =>
      split(half, (axis + 1) % dimension),
    );
    return [...low, list[middle], ...high];
  };
  const tree = split(points, 0);
  const search = (x: Float64Array, begin: number, end: number, axis: number, best: number): number => {
    if (begin >= end) return best;
    const middle = begin + ((end - begin) >> 1);
    let square = 0;
    for (let a = 0; a < dimension; a++) square += (x[a] - tree[middle][a]) ** 2;
    const [beyond, next] = [x[axis] - tree[middle][axis], (axis + 1) % dimension];
    const near = search(
      x,
      beyond < 0 ? begin : middle + 1,
      beyond < 0 ? middle : end,
      next,
      Math.min(best, square),
    );
    return beyond ** 2 < near
      ? search(x, beyond < 0 ? middle + 1 : begin, beyond < 0 ? end : middle, next, near)
      : near;
  };
  return (x) => Math.sqrt(search(x, 0, tree.length, 0, Infinity));
}

/** Meshes that are fine at the particles and graded away from them, all bisected from one root and so nested. */
export class AdaptiveMesh {
  /** How far a particle may move before the mesh has to be made again. */
  readonly slack: number;
  private readonly images: Images;

  constructor(
    readonly root: Mesh,
    private readonly options: AdaptiveMeshOptions,
  ) {
    const { width, size, growth } = options;
    if (!(size > 0 && growth >= 0))
      throw new InputError(
        `expected a positive size and a growth of zero or more, got ${size} and ${growth}`,
      );
    this.images = new Images(root);
    // The fine zone ends where cells are twice as large as asked.
    this.slack = Math.min(MOST_MOVE * width, size / growth);
  }

  around(positions: Float64Array): Mesh {
    const { root, images } = this;
    const { width, kernel = cosineKernel, size, growth } = this.options;
    const points: Float64Array[] = [];
    for (let k = 0; k < positions.length; k += root.dimension)
      images.around(positions, k, Infinity, (image) => points.push(image.slice()));
    const distance = nearestOf(points);
    return bisect(
      root,
      (centre, radius) => size + growth * Math.max(0, distance(centre) - radius - kernel.reach * width),
      this.options.admit,
    );
  }

  /** Whether a mesh that was made around `made` still serves at `positions`. */
  serves(made: Float64Array, positions: Float64Array): boolean {
    const { dimension } = this.root;
    for (let k = 0; k < made.length; k += dimension) {
      let square = 0;
      for (let a = k; a < k + dimension; a++) square += (positions[a] - made[a]) ** 2;
      if (square > this.slack ** 2) return false;
    }
    return true;
  }
}
