import { loadVector } from "@fluctfem/assembly";
import { MOST_ITEMS, expression, list, section, validate } from "@fluctfem/case-file";
import {
  InputError,
  expectAtMost,
  formatEstimate,
  formatNumber,
  under,
  type Curve,
  type Presentation,
  type Summary,
} from "@fluctfem/core";
import type { Series as TimeSeries } from "@fluctfem/diagnostics";
import { Integrals, MassDrift, type IntegralsResult, type MassDriftResult } from "@fluctfem/diagnostics";
import { spatial } from "@fluctfem/expression";
import { fieldMeasure } from "../field-measure.js";
import type { FieldSettings } from "../keys.js";
import { MOST_CURVES, timeOf } from "../measure-tables.js";

// 1.6 GB.
const MOST_WEIGHT_VALUES = 2e8;

function timesOf({ steps }: TimeSeries, summary: Summary): number[] {
  return steps.map((step) =>
    timeOf(((summary.case as Partial<FieldSettings>).time?.warmup ?? 0) + step, summary),
  );
}

function presentIntegrals(
  { mean, variance, final, series }: IntegralsResult,
  given: unknown[] | { weights: unknown[] },
  summary: Summary,
): Presentation {
  const weights = (Array.isArray(given) ? given : given.weights).map(String);
  const x = timesOf(series, summary);
  const level = (label: string, y: number, style: Curve["style"]): Curve => ({
    label,
    style,
    colour: 1,
    x: [x[0], x[x.length - 1]],
    y: [y, y],
  });
  const band = (k: number): Curve[] => [
    level("mean", mean.value[k], "line"),
    ...[1, -1].map((sign) =>
      level("± one standard deviation", mean.value[k] + sign * Math.sqrt(variance.value[k]), "dashed"),
    ),
  ];
  return {
    title: "Integrals",
    explanation:
      "∫ w u for each weight w. The mean is over measured steps and replicas, and the variance is about the mean field.",
    figures: weights.slice(0, MOST_CURVES).map((weight, k) => ({
      kind: "chart",
      title: `w = ${weight}`,
      xLabel: "time t",
      xUnit: { time: 1 },
      yLabel: "∫ w u",
      curves: [
        {
          label: "first replica",
          style: x.length > 1 ? "line" : "points",
          colour: 0,
          x,
          y: series.values[k],
        },
        ...(variance.value[k] > 0 ? band(k) : []),
      ],
    })),
    highlights: weights.map((weight, k) => [
      `w = ${weight}`,
      `mean ${formatEstimate(mean.value[k], mean.error[k])}; variance ${formatEstimate(variance.value[k], variance.error[k])}; final ${formatNumber(final[k], 7)}`,
    ]),
    table: {
      columns: ["weight", "mean", "meanError", "variance", "varianceError", "final"],
      rows: weights.map((weight, k) => [
        weight,
        mean.value[k],
        mean.error[k],
        variance.value[k],
        variance.error[k],
        final[k],
      ]),
    },
  };
}

const weightList = list(expression, "a list of weights, such as [1, x]", 1, MOST_ITEMS);

export const integrals = fieldMeasure<(string | number)[], IntegralsResult>({
  meaning: "[the mean and variance of ∫ w u](diffusion.md#measures), for each of a list of `weights`",
  meansToo: true,
  statistical: true,
  options: (given) =>
    typeof given === "object" && given !== null && !Array.isArray(given)
      ? validate(section({ weights: weightList }), given).weights
      : validate(weightList, given),
  create(weights, { space, field, parameters }) {
    expectAtMost(
      weights.length * space.size,
      MOST_WEIGHT_VALUES,
      "pairs of a weight and an unknown",
      "List fewer weights.",
    );
    const vectorOf = (weight: string | number): Float64Array => {
      const vector = loadVector(space, spatial(weight, space.mesh.dimension, parameters));
      if (vector.every(Number.isFinite)) return vector;
      throw new InputError(`${weight} is not finite everywhere in the domain`, {
        remedy: "Check its roots, logarithms and divisions.",
      });
    };
    return new Integrals(
      field,
      weights.map((weight, k) => under(String(k), () => vectorOf(weight))),
    );
  },
  present: presentIntegrals,
});

function presentMass(
  { initial, maxRelativeDrift, series }: MassDriftResult,
  _: unknown,
  summary: Summary,
): Presentation {
  const x = timesOf(series, summary);
  const [values] = series.values;
  const curve: Curve = {
    label: "first replica",
    style: x.length > 1 ? "line" : "points",
    colour: 0,
    x,
    y: initial ? values.map((value) => value / initial - 1) : values,
  };
  return {
    title: "Mass",
    explanation: "The total ∫ u. In a closed or periodic domain without sources, only rounding changes it.",
    figures: [
      {
        kind: "chart",
        title: "Total mass",
        xLabel: "time t",
        xUnit: { time: 1 },
        yLabel: initial ? "relative change" : "∫ u",
        fromZero: true,
        curves: [curve],
      },
    ],
    highlights: [
      ["Initial mass", formatNumber(initial, 7)],
      ["Largest relative drift", formatNumber(maxRelativeDrift, 2)],
    ],
    table: { columns: ["time", "mass"], units: { time: { time: 1 } }, rows: x.map((t, k) => [t, values[k]]) },
  };
}

export const mass = fieldMeasure({
  meaning: "[the total ∫ u](diffusion.md#measures) against time, and its largest drift",
  create: (_, { field, initial }) => new MassDrift(field.volumes, initial),
  present: presentMass,
});
