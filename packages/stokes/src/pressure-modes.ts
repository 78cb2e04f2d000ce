import type { ElementPair, FiniteElement } from "@fluctfem/core";
import { quadratureRule, tabulate } from "@fluctfem/elements";
import { symmetricEigen } from "@fluctfem/linalg";

/** A discontinuous pressure as its mean over the cell, then ψₖ − mean(ψₖ) for every basis function but the first. */
export interface PressureModes {
  readonly element: FiniteElement;
  /** The mean of each ψₖ. */
  readonly means: Float64Array;
}

export function interiorNodes({ nodes, dimension }: FiniteElement): number[] {
  return [...nodes.keys()].filter((i) => nodes[i].entity.length > dimension);
}

/** The modes of a pair whose bubbles determine all of a cell's pressure but its mean. Otherwise nothing. */
export function pressureModes({ velocity, pressure }: ElementPair): PressureModes | undefined {
  const count = pressure.nodes.length;
  if (count === 1 || interiorNodes(pressure).length < count) return undefined;
  const { dimension } = pressure;
  const { points, weights } = quadratureRule(dimension, velocity.degree + pressure.degree);
  const { values } = tabulate(pressure, points);
  const integral = (f: (q: number) => number): number => weights.reduce((sum, w, q) => sum + w * f(q), 0);
  const means = new Float64Array(count).map(
    (_, k) => integral((q) => values[q * count + k]) / integral(() => 1),
  );

  const { gradients } = tabulate(velocity, points);
  const slopes = interiorNodes(velocity).flatMap((i) =>
    [0, 1, 2].slice(0, dimension).map((a) => i * dimension + a),
  );
  const coupling = Array.from({ length: count - 1 }, (_, k) =>
    slopes.map((j) =>
      integral((q) => values[q * count + k + 1] * gradients[q * velocity.nodes.length * dimension + j]),
    ),
  );
  const gram = coupling.flatMap((x) =>
    coupling.map((y) => x.reduce((sum, value, j) => sum + value * y[j], 0)),
  );
  const spectrum = symmetricEigen({
    rows: count - 1,
    columns: count - 1,
    values: Float64Array.from(gram),
  }).values;
  if (!(spectrum[0] > 1e-10 * spectrum[count - 2])) return undefined;

  const evaluate: FiniteElement["evaluate"] = (point, modes, modeGradients) => {
    pressure.evaluate(point, modes, modeGradients);
    means.forEach((mean, k) => (modes[k] = k === 0 ? 1 : modes[k] - mean));
    modeGradients.fill(0, 0, dimension);
  };
  return { element: { ...pressure, evaluate }, means };
}
