import { fieldMeasure } from "@fluctfem/case-fields";
import { count, section } from "@fluctfem/case-file";
import { BatchMeans } from "@fluctfem/diagnostics";

const upTo = (highest) => Array.from({ length: highest - 1 }, (_, k) => k + 2);
const gaussian = (n) => (n === 0 ? 1 : n % 2 ? 0 : (n - 1) * gaussian(n - 2));

// measure: {moments: {highest: 6}} tells whether the first unknown's fluctuation is Gaussian.
const moments = fieldMeasure({
  statistical: true,
  options: section({ highest: count(3).default(4) }),
  create({ highest }, { replicas }) {
    const orders = upTo(highest);
    const means = new BatchMeans(orders.length, replicas);
    return {
      observe: (samples) =>
        means.add(samples, (sums, from, to) => {
          // The first row of the block has that unknown, with a column for each replica and step.
          for (const value of samples.fluctuation.subarray(from, to))
            orders.forEach((n, k) => (sums[k] += value ** n));
        }),
      save: () => means.save(),
      restore: (state) => means.restore(state),
      merge: (state) => means.merge(state),
      result: () => means.estimate((all) => orders.map((n, k) => all[k] / all[0] ** (n / 2))),
    };
  },
  theory: ({ highest }) => upTo(highest).map(gaussian),
  present({ value, error, theory }, { highest }) {
    const x = upTo(highest);
    const curves = [
      { label: "measured", style: "points", x, y: value, error },
      { label: "Gaussian", style: "dashed", x, y: theory },
    ];
    const chart = {
      kind: "chart",
      title: "Standardised moments",
      xLabel: "order n",
      yLabel: "⟨δuⁿ⟩/σⁿ",
      curves,
    };
    return { title: "Moments", figures: [chart] };
  },
});

export default { measures: { moments } };
