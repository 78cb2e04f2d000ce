import { InputError } from "@fluctfem/core";
import { Mesh } from "./mesh.js";
import { expectAffordable, expectPositive, meanEdge, permutations, type Admit } from "./sizing.js";
import { LOCAL_EDGES, edgesPerCell, type CurvedEdges } from "./types.js";

export interface BallOptions {
  /** Two coordinates for a disk, three for a ball. */
  readonly centre: readonly number[];
  readonly radius: number;
  /** As in Gmsh: the mean edge in 2D, 3/4 of it in 3D. */
  readonly size: number;
  /** Whether the wall's edges follow the surface. Default true. */
  readonly curved?: boolean;
  readonly admit?: Admit;
}

/** A hexagon or an icosahedron. The cones from its centre to its faces are close to regular simplices. */
function polytope(dimension: number): { corners: number[][]; faces: number[][] } {
  if (dimension === 2) {
    const corners = Array.from({ length: 6 }, (_, k) => [
      Math.cos((k * Math.PI) / 3),
      Math.sin((k * Math.PI) / 3),
    ]);
    return { corners, faces: corners.map((_, k) => [k, (k + 1) % 6]) };
  }
  const golden = (1 + Math.sqrt(5)) / 2;
  const corners = [1, -1].flatMap((a) =>
    [golden, -golden].flatMap((b) => [
      [0, a, b],
      [a, b, 0],
      [b, 0, a],
    ]),
  );
  const laterNeighbours = (i: number): number[] =>
    [...corners.keys()].filter(
      (j) => j > i && Math.hypot(...corners[i].map((x, axis) => x - corners[j][axis])) < 2.1,
    );
  const faces = corners.flatMap((_, i) =>
    laterNeighbours(i).flatMap((j) =>
      laterNeighbours(j)
        .filter((k) => laterNeighbours(i).includes(k))
        .map((k) => [i, j, k]),
    ),
  );
  return { corners, faces };
}

/** The lattice points shells ≥ a ≥ b (≥ c) ≥ 0, and the simplices that fill them. `a` counts the shell. */
function coneLattice(dimension: number, shells: number): { points: number[][]; cells: number[] } {
  let points: number[][] = [[]];
  for (let d = 0; d < dimension; d++) {
    points = points.flatMap((point) =>
      Array.from({ length: (point.at(-1) ?? shells) + 1 }, (_, k) => [...point, k]),
    );
  }
  const key = (point: number[]): number => point.reduce((sum, k) => sum * (shells + 2) + k, 0);
  const numbers = new Map(points.map((point, index) => [key(point), index]));
  const orders = permutations(dimension);
  const cells = points.flatMap((point) =>
    orders.flatMap((order) => {
      const path = order.reduce(
        (keys, axis, k) => [...keys, keys[k] + (shells + 2) ** (dimension - 1 - axis)],
        [key(point)],
      );
      return path.every((corner) => numbers.has(corner))
        ? path.map((corner) => numbers.get(corner) as number)
        : [];
    }),
  );
  return { points, cells };
}

/** Pushes the middles of the facets' edges out to `radius` from the centre, in its first `axes` coordinates. */
export function roundedEdges(
  vertices: ArrayLike<number>,
  facets: ArrayLike<number>,
  centre: readonly number[],
  radius: number,
  axes: number,
): CurvedEdges {
  const dimension = centre.length;
  const [ends, midpoints]: number[][] = [[], []];
  for (let first = 0; first < facets.length; first += dimension) {
    for (const [i, j] of LOCAL_EDGES.slice(0, edgesPerCell(dimension - 1))) {
      const [a, b] = [facets[first + i], facets[first + j]];
      const offset = centre.map(
        (c, axis) => (vertices[a * dimension + axis] + vertices[b * dimension + axis]) / 2 - c,
      );
      const stretch = radius / Math.hypot(...offset.slice(0, axes));
      ends.push(a, b);
      midpoints.push(...offset.map((x, axis) => centre[axis] + x * (axis < axes ? stretch : 1)));
    }
  }
  return { ends: Int32Array.from(ends), midpoints: Float64Array.from(midpoints) };
}

// The mean edge, over the distance between shells.
const EDGE_PER_SHELL = { 2: 1.13, 3: 1.29 };

/** A disk or a ball in concentric shells, with the boundary `wall`. */
export function ballMesh({ centre, radius, size, curved = true, admit }: BallOptions): Mesh {
  const dimension = centre.length;
  if (dimension !== 2 && dimension !== 3)
    throw new InputError(`expected 2 or 3 coordinates, got ${dimension}`, { place: "centre" });
  expectPositive(radius, "radius");
  const shells = Math.max(1, Math.round((radius * EDGE_PER_SHELL[dimension]) / meanEdge(size, dimension)));
  const { corners, faces } = polytope(dimension);
  expectAffordable(faces.length * shells ** dimension, "size", admit);
  const cone = coneLattice(dimension, shells);
  const cells = new Int32Array(faces.length * cone.cells.length);
  const [vertices, wall]: number[][] = [[], []];
  // Points on the seams between cones are known by how much they take of each corner.
  const seams = new Map<string, number>();
  faces.forEach((face, f) => {
    const numbers = cone.points.map((point) => {
      const shares = point.map((k, i) => k - (point[i + 1] ?? 0));
      const seam = shares.includes(0)
        ? face
            .flatMap((corner, i) => (shares[i] ? [`${corner}:${shares[i]}`] : []))
            .sort()
            .join()
        : undefined;
      const known = seam === undefined ? undefined : seams.get(seam);
      if (known !== undefined) return known;
      const direction = centre.map((_, axis) =>
        shares.reduce((sum, share, i) => sum + share * corners[face[i]][axis], 0),
      );
      const stretch = point[0] && (radius * point[0]) / shells / Math.hypot(...direction);
      const number = vertices.push(...direction.map((x, axis) => centre[axis] + stretch * x)) / dimension - 1;
      if (seam !== undefined) seams.set(seam, number);
      return number;
    });
    cone.cells.forEach((point, k) => (cells[f * cone.cells.length + k] = numbers[point]));
    for (let k = 0; k < cone.cells.length; k += dimension + 1) {
      // Paths only move outwards, so a cell has a side on the wall if its second vertex is there.
      if (cone.points[cone.cells[k + 1]][0] < shells) continue;
      wall.push(...cone.cells.slice(k + 1, k + dimension + 1).map((point) => numbers[point]));
    }
  });
  return new Mesh({
    dimension,
    vertices,
    cells,
    boundaries: [{ name: "wall", tag: 1, facets: Int32Array.from(wall) }],
    curvedEdges: curved ? roundedEdges(vertices, wall, centre, radius, dimension) : undefined,
  });
}
