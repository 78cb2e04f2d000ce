import { SHAPES, type RawMesh } from "./raw-mesh.js";
import { cornersAround } from "./splitting.js";

/** The weights of an edge's inner nodes in its middle, by Lagrange interpolation through order + 1 equal steps. */
function middleWeights(order: number): number[] {
  return Array.from({ length: order + 1 }, (_, i) => {
    let weight = 1;
    for (let j = 0; j <= order; j++) if (j !== i) weight *= (order / 2 - j) / (i - j);
    return weight;
  });
}

const weightsByOrder: number[][] = [];

/** For an element of order 2 or more: where the middle of the line between two of its corners is, in 3D. */
export function midpointFinder(
  { kinds, starts, nodes, coordinates }: RawMesh,
  element: number,
): (a: number, b: number) => number[] {
  const { shape, order, edges } = kinds[element];
  const weights = (weightsByOrder[order] ??= middleWeights(order));
  const at = (local: number, axis: number): number => coordinates[3 * nodes[starts[element] + local] + axis];
  const chord = (a: number, b: number, axis: number): number => (at(a, axis) + at(b, axis)) / 2;
  const middle = (edge: number, axis: number): number =>
    weights.reduce((sum, weight, i) => {
      const local =
        i === 0
          ? edges[edge][0]
          : i === order
            ? edges[edge][1]
            : SHAPES[shape].corners + edge * (order - 1) + i - 1;
      return sum + weight * at(local, axis);
    }, 0);
  return (a, b) => {
    const own = edges.findIndex((edge) => edge.includes(a) && edge.includes(b));
    if (own >= 0) return [0, 1, 2].map((axis) => middle(own, axis));
    // A diagonal bulges as the centre of the patch that is blended from the edges around it.
    const around = cornersAround(shape, a, b);
    const share = (edge: readonly number[]): number =>
      edge.every((corner) => around.includes(corner)) ? 2 / around.length : 0;
    return [0, 1, 2].map((axis) =>
      edges.reduce(
        (sum, edge, e) => sum + share(edge) * (middle(e, axis) - chord(edge[0], edge[1], axis)),
        chord(a, b, axis),
      ),
    );
  };
}
