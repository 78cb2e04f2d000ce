import { SHAPES, digitLists, type Shape } from "./raw-mesh.js";

const FACES: Partial<Record<Shape, number[][]>> = {
  hexahedron: digitLists("0123 4567 0154 1265 2376 3047"),
  prism: digitLists("012 345 0143 1254 2035"),
  pyramid: digitLists("0123 014 124 234 304"),
};

/** Cuts a polygon into a fan of triangles about its corner at `apex`. */
function fan(polygon: readonly number[], apex: number): number[][] {
  return polygon
    .slice(2)
    .map((_, k) => [0, k + 1, k + 2].map((step) => polygon[(apex + step) % polygon.length]));
}

function lowest(corners: readonly number[], rank: (corner: number) => number): number {
  return corners.reduce((best, corner, k) => (rank(corner) < rank(corners[best]) ? k : best), 0);
}

/**
 * Simplices, as lists of local corners. Every quadrilateral face is cut at its corner of lowest rank, so both
 * of its cells cut it alike; a solid is the cones from its own lowest corner over the faces that lack it.
 */
export function splitByRank(shape: Shape, rank: (corner: number) => number): number[][] {
  const corners = Array.from({ length: SHAPES[shape].corners }, (_, corner) => corner);
  const apex = lowest(corners, rank);
  if (shape === "quadrilateral") return fan(corners, apex);
  return (FACES[shape] ?? [])
    .filter((face) => !face.includes(apex))
    .flatMap((face) => fan(face, lowest(face, rank)))
    .map((triangle) => [apex, ...triangle]);
}

/** In a plane any diagonal conforms, so take the one that leaves the better triangles: inside, if it is dented. */
export function splitPlanar(points: readonly (readonly number[])[]): number[][] {
  const cross = (a: readonly number[], b: readonly number[], c: readonly number[]): number =>
    (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const turn = Math.sign(cross(points[0], points[1], points[2]) + cross(points[0], points[2], points[3]));
  const quality = (triangle: number[]): number => {
    const [a, b, c] = triangle.map((corner) => points[corner]);
    return (
      (turn * cross(a, b, c)) /
      [
        [a, b],
        [b, c],
        [c, a],
      ].reduce((sum, [p, q]) => sum + (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2, 0)
    );
  };
  const [first, second] = [0, 1].map((apex) => fan([0, 1, 2, 3], apex));
  // The margin keeps rounding from choosing, on a rectangle.
  return Math.min(...second.map(quality)) > Math.min(...first.map(quality)) + 1e-9 ? second : first;
}

/** For a diagonal between two corners: the face that holds it, or else the whole element. */
export function cornersAround(shape: Shape, a: number, b: number): number[] {
  return (
    FACES[shape]?.find((face) => face.includes(a) && face.includes(b)) ??
    Array.from({ length: SHAPES[shape].corners }, (_, corner) => corner)
  );
}
