import type {
  Cell,
  Chart,
  Curve,
  Presentation,
  Series,
  Summary,
  SweepPlot,
  SweepResult,
} from "@fluctfem/core";
import { describePoint, describeValue } from "@fluctfem/core/internal";
import { constantOf, parseExpression, type Parameters } from "@fluctfem/expression";

// A longer list is a spectrum or a histogram, which the run's own report shows better.
const MOST_ENTRIES = 8;
const CURVE_POINTS = 100;

/** The numbers, estimates and short lists in a result that does not say which of them matter. */
export function seriesIn(result: unknown, quantity: string): Series[] {
  const { value = result, error } = Object(result) as { value?: unknown; error?: unknown };
  if (typeof value === "number")
    return [{ quantity, label: quantity, value, error: error as number | undefined }];
  if (!Array.isArray(value))
    return typeof value === "object" && value
      ? Object.entries(value).flatMap(([key, item]) => seriesIn(item, `${quantity}.${key}`))
      : [];
  if (value.length > MOST_ENTRIES || !value.every((item) => typeof item === "number")) return [];
  return value.map((item, k) => ({
    quantity,
    label: `entry ${k}`,
    value: item,
    error: (error as number[] | undefined)?.[k],
  }));
}

function lookUp(results: unknown, keys: readonly string[]): number | undefined {
  const found = keys.reduce((node, key) => (Object(node) as Record<string, unknown>)[key], results);
  return typeof found === "number" ? found : undefined;
}

function chosenSeries({ results: paths, yLabel }: SweepPlot, { results }: SweepResult): Series[] {
  return Object.entries(paths).flatMap(([label, path]) => {
    const keys = path.split(".");
    const value = lookUp(results, keys);
    const error = keys.includes("value")
      ? lookUp(results, keys.with(keys.lastIndexOf("value"), "error"))
      : undefined;
    return value === undefined ? [] : [{ quantity: yLabel, label, value, error }];
  });
}

/** Curves against the first swept key: one for each label and each combination of the other keys. */
function curvesOf(
  points: readonly SweepResult[],
  series: readonly (readonly Series[])[],
  parameters: Parameters,
  plot?: SweepPlot,
): Curve[] {
  const [place, scale] = [plot?.x ?? "v", plot?.scale ?? 1].map(
    (source) => parseExpression(source, ["v"], parameters).evaluate,
  );
  const numeric = points.every(
    ({ values }) => constantOf(Object.values(values)[0], parameters) !== undefined,
  );
  const curves = new Map<string, { x: (number | string)[]; y: number[]; error: (number | null)[] }>();
  points.forEach(({ values }, k) => {
    const [[, first], ...others] = Object.entries(values);
    const v = [constantOf(first, parameters) ?? NaN];
    for (const { label, value, error } of series[k]) {
      const name = [label, describePoint(Object.fromEntries(others))].filter(Boolean).join(", ");
      const curve = curves.get(name) ?? { x: [], y: [], error: [] };
      curves.set(name, curve);
      curve.x.push(numeric ? place(v) : describeValue(first));
      curve.y.push(value * scale(v));
      curve.error.push(error ? Math.abs(error * scale(v)) : null);
    }
  });
  const drawn = [...curves].flatMap(([label, { x, y, error }], colour): Curve[] =>
    error.some(Boolean)
      ? [{ label, style: "points", colour, x, y, error }]
      : (["points", "line"] as const).map((style) => ({ label, style, colour, x, y })),
  );
  if (!plot || !numeric) return drawn;
  const swept = points.map(({ values }) => constantOf(Object.values(values)[0], parameters) ?? NaN);
  const [low, high] = [Math.min(...swept), Math.max(...swept)];
  const dense = Array.from({ length: CURVE_POINTS + 1 }, (_, k) => [low + ((high - low) * k) / CURVE_POINTS]);
  const references = Object.entries(plot.curves).map(([label, source], k): Curve => {
    const { evaluate } = parseExpression(source, ["v"], parameters);
    return { label, style: "dashed", colour: 7 + 7 * k, x: dense.map(place), y: dense.map(evaluate) };
  });
  return [...drawn, ...references];
}

/** `seriesOf` gives the quantities of one run. */
export function presentSweep(summary: Summary, seriesOf: (point: SweepResult) => Series[]): Presentation {
  const points = summary.results.sweep as SweepResult[];
  const plots = (summary.case.plots ?? []) as SweepPlot[];
  const keys = Object.keys(points[0].values);
  const all = points.map(seriesOf);
  const parameters = (summary.case.parameters ?? {}) as Parameters;
  const chart = (title: string, yLabel: string, curves: Curve[], xLabel = keys[0]): Chart[] =>
    curves.length > 0 ? [{ kind: "chart", title, xLabel, yLabel, curves }] : [];
  const asked = plots.flatMap((plot) =>
    chart(
      plot.title ?? plot.yLabel,
      plot.yLabel,
      curvesOf(
        points,
        points.map((point) => chosenSeries(plot, point)),
        parameters,
        plot,
      ),
      plot.xLabel,
    ),
  );
  const automatic = [...new Set(all.flat().map(({ quantity }) => quantity))].flatMap((name) =>
    chart(
      `The ${name}`,
      name,
      curvesOf(
        points,
        all.map((series) => series.filter(({ quantity }) => quantity === name)),
        parameters,
      ),
    ),
  );
  const missing = plots
    .flatMap(({ results }) => Object.values(results))
    .filter((path) => points.every(({ results }) => lookUp(results, path.split(".")) === undefined));
  return {
    title: "Sweep",
    explanation: `${points.length} runs, each with its own report in the folders ${points[0].folder} to ${points.at(-1)?.folder}.`,
    figures: [...asked, ...automatic],
    highlights: missing.map((path) => ["Not plotted", `results has no number at ${path}`]),
    table: {
      columns: [...keys, "quantity", "entry", "value", "error"],
      rows: points.flatMap(({ values }, k) => {
        const swept = Object.values(values).map(
          (value) => constantOf(value, parameters) ?? describeValue(value),
        );
        return all[k].map(({ quantity, label, value, error }): Cell[] => [
          ...swept,
          quantity,
          label,
          value,
          error ?? null,
        ]);
      }),
    },
  };
}
