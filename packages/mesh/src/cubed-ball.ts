import { InputError } from "@fluctfem/core";
import { boxMesh } from "./box.js";
import { Mesh } from "./mesh.js";
import { meshEdges, sideVertices } from "./topology.js";

/**
 * A ball of 8 n³ cubes, each cut in six towards the centre, whose outer layer is stretched to the sphere. Inside it
 * the cells are those of a box, which bisection grades with half as many cells as it needs from an unstructured root.
 */
export function cubedBall(centre: readonly number[], radius: number, n: number): Mesh {
  if (centre.length !== 3 || !(radius > 0) || !(Number.isInteger(n) && n > 1))
    throw new InputError("expected a centre in 3D, a positive radius, and a whole number from 2 on");
  const octant = boxMesh({ min: [0, 0, 0], max: [n, n, n], cells: [n, n, n] });
  const numbers = new Map<string, number>();
  const points: number[][] = [];
  const cells = Array.from({ length: 8 }, (_, signs) =>
    Array.from(octant.cells, (vertex) => {
      const point = Array.from(
        octant.vertex(vertex),
        (x, axis) => Math.round(x) * ((signs >> axis) & 1 ? -1 : 1),
      );
      if (!numbers.has(point.join())) numbers.set(point.join(), points.push(point) - 1);
      return numbers.get(point.join()) ?? 0;
    }),
  ).flat();
  const onWall = (point: readonly number[]): boolean => point.some((x) => Math.abs(x) === n);
  const toSphere = (point: readonly number[]): number[] =>
    point.map((x) => (radius * x) / Math.hypot(...point));
  const placed = points.map((point) =>
    onWall(point) ? toSphere(point) : point.map((x) => (0.4 * radius * x) / (n - 1)),
  );
  const shifted = (list: readonly number[][]): Float64Array =>
    Float64Array.from(list.flat(), (x, k) => x + centre[k % 3]);
  const straight = new Mesh({ dimension: 3, vertices: shifted(placed), cells });
  const all = meshEdges(straight).table.vertices;
  const ends = all.filter((_, k) => onWall(points[all[k]]) && onWall(points[all[k ^ 1]]));
  const middles = Array.from({ length: ends.length / 2 }, (_, e) =>
    toSphere(placed[ends[2 * e]].map((x, axis) => x + placed[ends[2 * e + 1]][axis])),
  );
  return new Mesh({
    ...straight,
    curvedEdges: { ends, midpoints: shifted(middles) },
    boundaries: [{ name: "wall", tag: 1, facets: sideVertices(straight, straight.exteriorSides) }],
  });
}
