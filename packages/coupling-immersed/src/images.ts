import { PointLocator, periodsOf, type Location, type Mesh } from "@fluctfem/mesh";
import { PeriodicImages } from "@fluctfem/mesh/internal";

// Every group of replicas on a mesh needs its tree, which takes as long to build as many steps.
const locators = new WeakMap<Mesh, PointLocator>();

/** Finds where an unwrapped position meets a mesh that may be periodic. */
export class Images {
  readonly periods: readonly number[][];
  readonly locator: PointLocator;
  private readonly lattice: PeriodicImages;
  private readonly image: Float64Array;

  constructor(mesh: Mesh) {
    this.periods = periodsOf(mesh);
    locators.set(mesh, (this.locator = locators.get(mesh) ?? new PointLocator(mesh)));
    this.lattice = new PeriodicImages(mesh);
    this.image = new Float64Array(mesh.dimension);
  }

  /** Visits, in an array that it reuses, each image of a point that may be within `reach` of the mesh along every axis. */
  around(
    positions: ArrayLike<number>,
    offset: number,
    reach: number,
    visit: (image: Float64Array) => void,
  ): void {
    const { image, lattice } = this;
    for (let a = 0; a < image.length; a++) image[a] = positions[offset + a];
    const count = lattice.around(image, reach * Math.sqrt(image.length));
    for (let k = 0; k < count; k++) {
      lattice.write(k, image);
      visit(image);
    }
  }

  /** The cell that holds any image of a point. */
  locate(positions: ArrayLike<number>, offset = 0): Location | undefined {
    let found: Location | undefined;
    this.around(positions, offset, 0, (image) => (found ??= this.locator.locate(image)));
    return found;
  }
}
