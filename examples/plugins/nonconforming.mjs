// Crouzeix and Raviart's nonconforming linear element: one unknown in the middle of each facet.
// In a case file: plugins: [nonconforming.mjs] and element: nonconforming-p1.

export function nonconforming(dimension) {
  const vertices = Array.from({ length: dimension + 1 }, (_, i) => i);
  const axes = vertices.slice(0, dimension);
  return {
    name: "nonconforming-p1",
    dimension,
    order: 1, // every polynomial up to this degree is reproduced
    degree: 1, // the highest degree in the basis
    continuity: "mean", // neighbours agree only on the mean over their facet
    nodes: vertices.map((opposite) => ({
      entity: vertices.filter((vertex) => vertex !== opposite),
      point: axes.map((axis) => (axis + 1 === opposite ? 0 : 1 / dimension)),
    })),
    evaluate(point, values, gradients) {
      // φᵢ = 1 − dimension × λᵢ, for the barycentric coordinates λ
      for (const i of vertices) {
        const lambda = i ? point[i - 1] : axes.reduce((rest, axis) => rest - point[axis], 1);
        values[i] = 1 - dimension * lambda;
        for (const axis of axes) gradients[i * dimension + axis] = -dimension * (i ? +(axis === i - 1) : -1);
      }
    },
  };
}

export default { elements: { "nonconforming-p1": nonconforming } };
