import type { Estimate } from "@fluctfem/core";
import type {
  CovarianceResult,
  IntegralsResult,
  MassDriftResult,
  RawAndDecorrelated,
  Series,
} from "@fluctfem/diagnostics";
import { formatEstimate, formatNumber } from "../format.js";
import type { Cell, Chart, Curve, Presentation } from "../report/presentation.js";
import type { Summary } from "../simulation.js";
import type { DiffusionCase } from "./schema.js";
import type { SpeciesResults } from "./species-measures.js";
import { presentSpecies } from "./species-presentation.js";
import type { DynamicStructureFactorEntry, NodalStatisticsEntry, StructureFactorEntry } from "./theory.js";

const FIELDS = ["raw", "decorrelated"] as const;
const ESTIMATE_COLUMNS = ["raw", "rawError", "decorrelated", "decorrelatedError"];
// More curves than this cannot be told apart; the table has them all.
const MOST_CURVES = 6;

const modeColumns = (mode: readonly number[]): string[] => mode.map((_, axis) => `m${"xyz"[axis]}`);

function cellsOf<Shape>(result: RawAndDecorrelated<Estimate<Shape>>, pick: (shape: Shape) => number): Cell[] {
  return FIELDS.flatMap((which) => [pick(result[which].value), pick(result[which].error)]);
}

function structureFactor(result: StructureFactorEntry, { correlationLength }: DiffusionCase): Presentation {
  const { modes, wavenumbers: x, theory, meanRelativeError } = result;
  const curves = FIELDS.map((which, colour): Curve => ({
    label: which,
    style: "points",
    colour,
    x,
    y: result[which].value,
    error: result[which].error,
  }));
  const ringFormula = correlationLength ? "theory for this mesh" : "3u₀/(2 + cos kΔx)";
  const continuum = correlationLength ? "u₀/(1 + k²/k₀²)" : "u₀";
  if (theory?.ringSpacing) curves.push({ label: ringFormula, style: "line", colour: 0, x, y: theory.raw });
  if (theory)
    curves.push({ label: `continuum, ${continuum}`, style: "line", colour: 1, x, y: theory.decorrelated });
  const percent = (value: number): string => `${formatNumber(100 * value, 2)}%`;
  return {
    title: "Structure factor",
    explanation:
      "The variance of each Fourier mode of the density. The raw field carries the mesh's false correlations, which inflate short waves; the map removes them. " +
      "In a closed domain that is not periodic, the fixed total lowers the longest waves.",
    figures: [
      {
        kind: "chart",
        title: "Static structure factor",
        xLabel: "wavenumber k",
        yLabel: "S(k)",
        fromZero: true,
        curves,
      },
    ],
    highlights: meanRelativeError
      ? [
          [
            `Mean relative error, raw against ${theory?.ringSpacing ? ringFormula : "the continuum"}`,
            percent(meanRelativeError.raw),
          ],
          [
            "Mean relative error, decorrelated against the continuum",
            percent(meanRelativeError.decorrelated),
          ],
        ]
      : [],
    table: {
      columns: [
        ...modeColumns(modes[0]),
        "k",
        ...ESTIMATE_COLUMNS,
        ...(theory ? ["rawTheory", "decorrelatedTheory"] : []),
      ],
      rows: modes.map((mode, m) => [
        ...mode,
        x[m],
        ...cellsOf(result, (list) => list[m]),
        ...(theory ? [theory.raw[m], theory.decorrelated[m]] : []),
      ]),
    },
  };
}

function dynamicStructureFactor(result: DynamicStructureFactorEntry, { time }: DiffusionCase): Presentation {
  const { modes, wavenumbers, lags, theory } = result;
  const x = lags.map((lag) => Number((lag * (time?.step ?? 0)).toPrecision(15)));
  const smooth = Array.from({ length: 81 }, (_, k) => (x.reduce((a, b) => Math.max(a, b)) * k) / 80);
  const theoryAt = (m: number, times: number[]): number[] =>
    theory ? times.map((t) => theory.structureFactor[m] * Math.exp(-theory.rate[m] * t)) : [];
  const figures = FIELDS.map((which): Chart => ({
    kind: "chart",
    title: `Dynamic structure factor, ${which}`,
    xLabel: "time lag τ",
    yLabel: "S(k, τ)",
    fromZero: true,
    curves: modes.slice(0, MOST_CURVES).flatMap((mode, m): Curve[] => [
      {
        label: `mode (${mode.join(", ")})`,
        style: "points",
        colour: m,
        x,
        y: result[which].value[m],
        error: result[which].error[m],
      },
      ...(theory
        ? [{ label: "continuum", style: "line", colour: m, x: smooth, y: theoryAt(m, smooth) } as const]
        : []),
    ]),
  }));
  return {
    title: "Dynamic structure factor",
    explanation: "How much of each Fourier mode is left after a time lag.",
    figures,
    highlights: [],
    table: {
      columns: [
        ...modeColumns(modes[0]),
        "k",
        "lag",
        "timeLag",
        ...ESTIMATE_COLUMNS,
        ...(theory ? ["theory"] : []),
      ],
      rows: modes.flatMap((mode, m) =>
        lags.map((lag, l) => [
          ...mode,
          wavenumbers[m],
          lag,
          x[l],
          ...cellsOf(result, (rows) => rows[m][l]),
          ...theoryAt(m, [x[l]]),
        ]),
      ),
    },
  };
}

function nodalStatistics({ variance, neighbourCorrelation, theory }: NodalStatisticsEntry): Presentation {
  const estimates = FIELDS.map((which) => neighbourCorrelation[which]);
  const curves: Curve[] = [
    {
      label: "measured",
      style: "points",
      colour: 0,
      x: FIELDS,
      y: estimates.map(({ value }) => value),
      error: estimates.map(({ error }) => error),
    },
  ];
  if (theory)
    curves.push({
      label: "independent particles",
      style: "dashed",
      colour: 1,
      x: FIELDS,
      y: FIELDS.map(() => theory.neighbourCorrelation),
    });
  const rows = [
    ["variance", "Volume × variance, decorrelated", variance, theory?.variance],
    ["neighbourCorrelation.raw", "Neighbour correlation, raw", estimates[0], undefined],
    [
      "neighbourCorrelation.decorrelated",
      "Neighbour correlation, decorrelated",
      estimates[1],
      theory?.neighbourCorrelation,
    ],
  ] as const;
  return {
    title: "Nodal statistics",
    explanation:
      "For independent particles, volume × variance is the density, and neighbours are correlated only through the fixed total.",
    figures: [
      {
        kind: "chart",
        title: "Correlation of unknowns that share a cell",
        xLabel: "field",
        yLabel: "mean correlation coefficient",
        fromZero: true,
        curves,
      },
    ],
    highlights: rows.map(([, label, { value, error }, expected]) => [
      label,
      formatEstimate(value, error) + (expected === undefined ? "" : ` (theory ${formatNumber(expected, 5)})`),
    ]),
    table: {
      columns: ["quantity", "value", "error", "theory"],
      rows: rows.map(([name, , { value, error }, expected]) => [name, value, error, expected ?? null]),
    },
  };
}

function covariance(result: CovarianceResult): Presentation {
  const { unknowns } = result;
  return {
    title: "Covariance",
    explanation:
      "The covariance of the values at the unknowns. For independent particles the decorrelated one is diagonal, but for the fixed total.",
    figures: FIELDS.map((which) => ({
      kind: "heatmap",
      title: `Covariance, ${which}`,
      axisLabel: "unknown, in the order listed",
      valueLabel: "covariance",
      values: result[which].value,
    })),
    highlights: [],
    table: {
      columns: ["unknown", "otherUnknown", ...ESTIMATE_COLUMNS],
      rows: unknowns.flatMap((first, i) =>
        unknowns.map((second, j) => [first, second, ...cellsOf(result, (rows) => rows[i][j])]),
      ),
    },
  };
}

function timesOf({ steps }: Series, { time }: DiffusionCase): number[] {
  return steps.map((step) => (time ? Number(((time.warmup + step) * time.step).toPrecision(15)) : 0));
}

function integrals(
  { mean, variance, final, series }: IntegralsResult,
  settings: DiffusionCase,
): Presentation {
  const given = settings.measure.integrals as unknown[] | { weights: unknown[] };
  const weights = (Array.isArray(given) ? given : given.weights).map(String);
  const x = timesOf(series, settings);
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

function mass({ initial, maxRelativeDrift, series }: MassDriftResult, settings: DiffusionCase): Presentation {
  const x = timesOf(series, settings);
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
    explanation: "The total ∫ u. In a closed or periodic domain it changes only by rounding.",
    figures: [
      {
        kind: "chart",
        title: "Total mass",
        xLabel: "time t",
        yLabel: initial ? "relative change" : "∫ u",
        fromZero: true,
        curves: [curve],
      },
    ],
    highlights: [
      ["Initial mass", formatNumber(initial, 7)],
      ["Largest relative drift", formatNumber(maxRelativeDrift, 2)],
    ],
    table: { columns: ["time", "mass"], rows: x.map((t, k) => [t, values[k]]) },
  };
}

const PRESENTERS = new Map<string, (result: never, settings: DiffusionCase) => Presentation>(
  Object.entries({ structureFactor, dynamicStructureFactor, nodalStatistics, covariance, integrals, mass }),
);

export function presentDiffusion(measure: string, summary: Summary): Presentation | undefined {
  const presenter = PRESENTERS.get(measure);
  if (!presenter) return undefined;
  const present = (one: unknown): Presentation => presenter(one as never, summary.case as DiffusionCase);
  const result = summary.results[measure] as SpeciesResults;
  return result.bySpecies ? presentSpecies(result, present) : present(result);
}
