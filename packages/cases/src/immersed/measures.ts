import { InputError } from "@fluctfem/core";
import { SampleMeans } from "@fluctfem/diagnostics";
import type { ParticleMeasure } from "../flow/measure.js";
import { dressed } from "../flow/path-measures.js";

export const bondLength: ParticleMeasure = {
  create(_, { bonds = [], replicas }) {
    const pairs = bonds.flatMap((chain) => chain.slice(1).map((j, k) => [chain[k], j]));
    if (pairs.length === 0)
      throw new InputError("there are no bonds", { remedy: "Add some, or remove this measure." });
    const means = new SampleMeans(
      2,
      ({ configuration: { dimension, positions } }, out) => {
        out.fill(0);
        for (const [i, j] of pairs) {
          let square = 0;
          for (let a = 0; a < dimension; a++)
            square += (positions[i * dimension + a] - positions[j * dimension + a]) ** 2;
          out[0] += Math.sqrt(square) / pairs.length;
          out[1] += square / pairs.length;
        }
      },
      { replicas, statistic: ([mean, square]) => [mean, square, square - mean * mean] },
    );
    return dressed(means, ({ value, error }) =>
      Object.fromEntries(
        ["mean", "meanSquare", "variance"].map((name, k) => [name, { value: value[k], error: error[k] }]),
      ),
    );
  },
};

export const kineticEnergy: ParticleMeasure = {
  create(_, { inertia, replicas }) {
    if (!inertia)
      throw new InputError("the fluid has no inertia", {
        remedy: "Use the immersed model with a density, or remove this measure.",
      });
    const means = new SampleMeans(1, (sample, out) => (out[0] = sample.kineticEnergy ?? NaN), { replicas });
    return dressed(means, ({ value, error }) => ({ value: value[0], error: error[0] }));
  },
};
