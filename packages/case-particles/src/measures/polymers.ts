import {
  InputError,
  formatEstimate,
  type Estimate,
  type Presentation,
  type Summary,
  type Unit,
} from "@fluctfem/core";
import { SampleMeans } from "@fluctfem/diagnostics";
import { mapResult } from "@fluctfem/integrators";
import { particleMeasure } from "../particle-measure.js";

function listed(
  title: string,
  explanation: string,
  estimates: Readonly<Record<string, Estimate>>,
  units: readonly Unit[],
): Presentation {
  const entries = Object.entries(estimates);
  return {
    title,
    explanation,
    figures: [],
    highlights: entries.map(([name, { value, error }], k) => [name, formatEstimate(value, error), units[k]]),
    table: {
      columns: ["quantity", "value", "error"],
      rows: entries.map(([name, { value, error }]) => [name, value, error]),
    },
  };
}

export const bondLength = particleMeasure({
  meaning: "[the mean and variance](immersed-particles.md#measures) of the bonds' lengths",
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
    return mapResult(means, ({ value, error }) =>
      Object.fromEntries(
        ["mean", "meanSquare", "variance"].map((name, k) => [name, { value: value[k], error: error[k] }]),
      ),
    );
  },
  present: ({ mean, meanSquare, variance }: Readonly<Record<string, Estimate>>) =>
    listed(
      "Bond length",
      "Over all bonds, the measured steps and the replicas.",
      { mean, "mean square": meanSquare, variance },
      [{ length: 1 }, { length: 2 }, { length: 2 }],
    ),
});

function presentKineticEnergy(energy: Estimate, _: unknown, summary: Summary): Presentation {
  const half = Number(summary.case.kT) / 2;
  const modes: Record<string, Estimate> =
    half > 0 ? { "in units of kT/2": { value: energy.value / half, error: energy.error / half } } : {};
  const explanation =
    "The fluid's. In equilibrium it is kT/2 for each of the mesh's flows without divergence, so it grows as the mesh is refined.";
  return listed("Kinetic energy", explanation, { "kinetic energy": energy, ...modes }, [{ energy: 1 }]);
}

export const kineticEnergy = particleMeasure({
  meaning: "[that of a fluid with inertia](immersed-particles.md#measures)",
  create(_, { inertia, replicas }) {
    if (!inertia)
      throw new InputError("the fluid has no inertia", {
        remedy: "Give the fluid a density, or remove this measure.",
      });
    const means = new SampleMeans(1, (sample, out) => (out[0] = sample.kineticEnergy ?? NaN), { replicas });
    return mapResult(means, ({ value, error }) => ({ value: value[0], error: error[0] }));
  },
  present: presentKineticEnergy,
});
