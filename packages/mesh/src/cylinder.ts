import { expectLength } from "@fluctfem/core";
import { ballMesh, roundedEdges } from "./ball.js";
import { Mesh } from "./mesh.js";
import { expectAffordable, expectPositive, type Admit } from "./sizing.js";

export interface CylinderOptions {
  /** The middle of the axis, which runs along z. */
  readonly centre: readonly number[];
  readonly radius: number;
  readonly height: number;
  /** As in Gmsh: 3/4 of the mean edge. */
  readonly size: number;
  /** Whether the wall's edges follow the surface. Default true. */
  readonly curved?: boolean;
  readonly admit?: Admit;
}

/** Sweeps simplices through layers. Each prism is cut in ascending order of its vertices, so neighbours match. */
function extrude(base: Int32Array, corners: number, layers: number, perLayer: number): Int32Array {
  const swept = new Int32Array(layers * base.length * (corners + 1));
  const sorted = base.slice();
  for (let first = 0; first < base.length; first += corners) sorted.subarray(first, first + corners).sort();
  for (let layer = 0, to = 0; layer < layers; layer++) {
    for (let k = 0; k < sorted.length; k++) {
      const first = k - (k % corners);
      for (let i = first; i <= k; i++) swept[to++] = sorted[i] + layer * perLayer;
      for (let i = k; i < first + corners; i++) swept[to++] = sorted[i] + (layer + 1) * perLayer;
    }
  }
  return swept;
}

// Equal spacing across and along the axis gives a mean edge of 4/3 of the size, at this many sizes.
const SPACING_PER_SIZE = 1.13;

/** A cylinder along z, with the boundaries `wall`, `zmin` and `zmax`. */
export function cylinderMesh({ centre, radius, height, size, curved = true, admit }: CylinderOptions): Mesh {
  expectLength(centre, 3, "centre");
  expectPositive(radius, "radius");
  expectPositive(height, "height");
  expectPositive(size, "size");
  const spacing = SPACING_PER_SIZE * size;
  const layers = Math.max(1, Math.round(height / spacing));
  expectAffordable(22 * Math.max(1, radius / spacing) ** 2 * layers, "size", admit);
  const disk = ballMesh({ centre: centre.slice(0, 2), radius, size: spacing, curved: false });
  const perLayer = disk.vertexCount;
  const vertices = new Float64Array(3 * perLayer * (layers + 1)).map((_, k) => {
    const [vertex, axis] = [Math.floor(k / 3), k % 3];
    if (axis < 2) return disk.vertices[2 * (vertex % perLayer) + axis];
    return centre[2] + height * (Math.floor(vertex / perLayer) / layers - 0.5);
  });
  const wall = extrude(disk.boundary("wall").facets, 2, layers, perLayer);
  return new Mesh({
    dimension: 3,
    vertices,
    cells: extrude(disk.cells, 3, layers, perLayer),
    boundaries: [
      { name: "wall", tag: 1, facets: wall },
      { name: "zmin", tag: 2, facets: disk.cells },
      { name: "zmax", tag: 3, facets: disk.cells.map((vertex) => vertex + layers * perLayer) },
    ],
    curvedEdges: curved ? roundedEdges(vertices, wall, centre, radius, 2) : undefined,
  });
}
