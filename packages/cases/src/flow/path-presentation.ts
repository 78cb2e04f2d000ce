import type { Estimate } from "@fluctfem/core";
import type { MeanSquareDisplacementResult } from "@fluctfem/diagnostics";
import { formatEstimate, formatNumber } from "../format.js";
import type { Cell, Chart, Curve, Heatmap, Presentation } from "../report/presentation.js";
import type { Summary } from "../simulation.js";
import type { CaseHistogram } from "./histograms.js";
import type { posesIn } from "./path-measures.js";

const MOST_LISTED = 12;

const points = (
  label: string,
  colour: number,
  x: readonly number[],
  { value, error }: Estimate<number[]>,
): Curve => ({
  label,
  style: "points",
  colour,
  x,
  y: value,
  error,
});

export function presentAverages({ value, error }: Estimate<number[]>, summary: Summary): Presentation {
  const sources = (summary.case.measure as { averages: (string | number)[] }).averages.map(String);
  return {
    title: "Averages",
    explanation:
      "Over the bodies or particles, the measured steps and the replicas, each with its standard error.",
    figures: [],
    highlights: sources.map((source, k) => [`⟨${source}⟩`, formatEstimate(value[k], error[k])]),
    series: sources.map((source, k) => ({
      quantity: `mean of ${source}`,
      label: source,
      value: value[k],
      error: error[k],
    })),
    table: {
      columns: ["expression", "value", "error"],
      rows: sources.map((source, k) => [source, value[k], error[k]]),
    },
  };
}

export function presentFinalState({ positions, orientations }: ReturnType<typeof posesIn>): Presentation {
  const axes = ["x", "y", "z"].slice(0, positions[0].length);
  const angles = orientations.length === 0 ? [] : axes.length === 2 ? ["theta"] : ["qx", "qy", "qz", "qw"];
  const columns = [...axes, ...angles];
  const rows = positions.map((position, b) => [...position, ...[orientations[b] ?? []].flat()]);
  const listed = rows.slice(0, MOST_LISTED);
  return {
    title: "Final state",
    explanation: "The first replica after its last step.",
    figures: [
      {
        kind: "grid",
        title: "Where each is",
        rows: listed.map((_, b) => `${b}`),
        columns,
        cells: listed.map((row) => row.map((x) => formatNumber(x, 7))),
      },
    ],
    highlights: [],
    series: listed.flatMap((row, b) =>
      row.map((value, k) => ({ quantity: `final ${columns[k]}`, label: `${b}`, value })),
    ),
    table: { columns: ["body", ...columns], rows: rows.map((row, b) => [b, ...row]) },
  };
}

function histogramFigures({ of, centres, density, marginals, theory }: CaseHistogram): (Chart | Heatmap)[] {
  const charts = of.map((name, a): Chart => {
    const law: Curve[] = theory
      ? [{ label: "Boltzmann", style: "line", colour: 7, x: centres[a], y: theory.marginals[a] }]
      : [];
    const curves = [points("measured", 1, centres[a], marginals[a]), ...law];
    return {
      kind: "chart",
      title: `The distribution of ${name}`,
      xLabel: name,
      yLabel: "probability density",
      fromZero: true,
      curves,
    };
  });
  if (of.length === 1) return charts;
  const [x, y] = centres.map((middles, a) => {
    const half = middles.length > 1 ? (middles[1] - middles[0]) / 2 : 0.5;
    return { label: of[a], domain: [middles[0] - half, middles[middles.length - 1] + half] };
  });
  const most = [...density.value, ...(theory?.density ?? [])].reduce((a, b) => Math.max(a, b));
  const map = (title: string, flat: readonly number[]): Heatmap => ({
    kind: "heatmap",
    title,
    axisLabel: "",
    valueLabel: "probability density",
    values: centres[1].map((_, j) => centres[0].map((_, i) => flat[i * centres[1].length + j])).reverse(),
    density: { x, y, most },
  });
  return [
    ...charts,
    map("Both together, as measured", density.value),
    ...(theory ? [map("Both together, by Boltzmann's law", theory.density)] : []),
  ];
}

export function presentHistograms(result: CaseHistogram | CaseHistogram[]): Presentation {
  const all = [result].flat();
  return {
    title: all.length > 1 ? "Histograms" : "Histogram",
    explanation: all[0].theory
      ? "Beside the Boltzmann law over the region that can be reached, in the same bins."
      : "There is no Boltzmann law to compare with: the case is driven, changes with time, or has no noise.",
    figures: all.flatMap(histogramFigures),
    highlights: all
      .filter(({ outside }) => outside > 1e-9)
      .map(({ of, outside }) => [
        `Outside the range of ${of.join(", ")}`,
        `${formatNumber(100 * outside, 2)}%`,
      ]),
    series: [],
    table: {
      columns: ["coordinates", "first", "second", "density", "error", "Boltzmann"],
      rows: all.flatMap(({ of, centres: [first, second], density, theory }) =>
        density.value.map((value, k): Cell[] => {
          const inner = second?.length ?? 1;
          return [
            of.join(" and "),
            first[Math.floor(k / inner)],
            second?.[k % inner] ?? null,
            value,
            density.error[k],
            theory?.density[k] ?? null,
          ];
        }),
      ),
    },
  };
}

export function presentDisplacement(
  result: MeanSquareDisplacementResult & { readonly times: number[] },
): Presentation {
  const { times, total, byAxis, orientationCorrelation: turning } = result;
  const axes = byAxis.value.map((value, a) => ({ name: "xyz"[a], value, error: byAxis.error[a] }));
  const free: Curve = {
    label: "the first lag's rate, kept up",
    style: "dashed",
    colour: 7,
    x: times,
    y: times.map((t) => (total.value[0] * t) / times[0]),
  };
  const figures: Chart[] = [
    {
      kind: "chart",
      title: "Mean square displacement",
      xLabel: "lag",
      yLabel: "⟨Δr²⟩",
      logarithmic: "both",
      curves: [
        points("total", 7, times, total),
        ...axes.map((axis, a) => points(`along ${axis.name}`, a, times, axis)),
        free,
      ],
    },
  ];
  if (turning)
    figures.push({
      kind: "chart",
      title: "Memory of the orientation",
      xLabel: "lag",
      yLabel: "⟨u(t)·u(0)⟩",
      logarithmic: "x",
      fromZero: true,
      curves: [points("mean over the body's axes", 1, times, turning)],
    });
  const last = times.length - 1;
  const rate = (k: number): [number, number] => [
    total.value[k] / (2 * axes.length * times[k]),
    total.error[k] / (2 * axes.length * times[k]),
  ];
  return {
    title: "Mean square displacement",
    explanation: `Free diffusion gives ⟨Δr²⟩ = ${2 * axes.length} D × lag. Walls and traps bend it down, and a drift bends it up.`,
    figures,
    highlights: [...new Set([0, last])].map((k) => [
      `D over a lag of ${formatNumber(times[k])}`,
      formatEstimate(...rate(k)),
    ]),
    series: [...new Set([0, last])].map((k) => ({
      quantity: "apparent diffusivity",
      label: k ? "longest lag" : "shortest lag",
      value: rate(k)[0],
      error: rate(k)[1],
    })),
    table: {
      columns: [
        "lag",
        "total",
        "error",
        ...axes.flatMap(({ name }) => [name, `${name} error`]),
        ...(turning ? ["orientation", "orientation error"] : []),
      ],
      rows: times.map((t, k) => [
        t,
        ...[total, ...axes, ...(turning ? [turning] : [])].flatMap(({ value, error }) => [
          value[k],
          error[k],
        ]),
      ]),
    },
  };
}

/** The kept paths: in the plane in which they range furthest, and each coordinate against time. */
export function pathCharts(paths: NonNullable<Summary["paths"]>): Chart[] {
  const label = ({ replica, body }: (typeof paths)[number]): string =>
    [
      paths.some((path) => path.replica > 0) && `replica ${replica}`,
      paths.some((path) => path.body > 0) && `body ${body}`,
    ]
      .filter(Boolean)
      .join(", ") || "path";
  const spans = paths[0].coordinates.map((_, a) =>
    Math.max(...paths.map(({ coordinates }) => Math.max(...coordinates[a]) - Math.min(...coordinates[a]))),
  );
  const [first, second] = [0, 1, 2].toSpliced(
    spans.length === 3 ? spans.lastIndexOf(Math.min(...spans)) : 2,
    1,
  );
  const chart = (
    title: string,
    xLabel: string,
    axis: number,
    along: (path: (typeof paths)[number]) => number[],
  ): Chart => ({
    kind: "chart",
    title,
    xLabel,
    yLabel: "xyz"[axis],
    curves: paths.map((path, colour) => ({
      label: label(path),
      style: "path",
      colour,
      x: along(path),
      y: path.coordinates[axis],
    })),
  });
  return [
    {
      ...chart("The paths of the centres", "xyz"[first], second, ({ coordinates }) => coordinates[first]),
      equalScales: true,
    },
    ...spans.map((_, axis) => chart(`${"xyz"[axis]} against time`, "time t", axis, ({ times }) => times)),
  ];
}
