import { MOST_ITEMS, count, expression, list, section, validate } from "@fluctfem/case-file";
import {
  InputError,
  expectAtMost,
  formatEstimate,
  formatNumber,
  under,
  type Chart,
  type Configuration,
  type Curve,
  type Estimate,
  type Presentation,
} from "@fluctfem/core";
import { Averages, MeanSquareDisplacement, type MeanSquareDisplacementResult } from "@fluctfem/diagnostics";
import { mapResult } from "@fluctfem/integrators";
import { bodyExpression } from "../body-expression.js";
import { particleMeasure } from "../particle-measure.js";
import { pointsOf } from "../points.js";

const MOST_LISTED = 12;
const [LENGTH, AREA] = [{ length: 1 }, { length: 2 }];

function presentAverages(
  { value, error }: Estimate<number[]>,
  given: readonly (string | number)[],
): Presentation {
  const sources = given.map(String);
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

export const averages = particleMeasure({
  meaning: "[the mean](trajectories.md#measures) of each of a list of expressions",
  options: list(expression, "a list of expressions, such as [x, x^2]", 1, MOST_ITEMS),
  create: (sources, context) =>
    new Averages(
      sources.map((source, k) => under(`${k}`, () => bodyExpression(source, context).at)),
      context.replicas,
    ),
  present: presentAverages,
});

/** Each body's position and, if it has one, its angle or quaternion. */
function posesIn({ dimension, positions, orientations }: Configuration): {
  positions: number[][];
  orientations: (number | number[])[];
} {
  const cut = (flat: Float64Array, width: number): number[][] =>
    Array.from({ length: flat.length / width }, (_, b) => [...flat.subarray(b * width, (b + 1) * width)]);
  return {
    positions: cut(positions, dimension),
    orientations: dimension === 2 ? [...orientations] : cut(orientations, 4),
  };
}

function presentFinalState({ positions, orientations }: ReturnType<typeof posesIn>): Presentation {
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
    table: {
      columns: ["body", ...columns],
      units: { x: LENGTH, y: LENGTH, z: LENGTH },
      rows: rows.map((row, b) => [b, ...row]),
    },
  };
}

export const finalState = particleMeasure({
  meaning: "[where the first replica ends](trajectories.md#measures)",
  create: (_, context) => ({ result: () => posesIn(context.final()) }),
  present: presentFinalState,
});

// 1 GB for each replica under way.
const MOST_ORIGINS = 1e7;

/** From one step to a tenth of the run, three or so to a decade. */
function defaultLags(steps: number): number[] {
  const ladder = Array.from({ length: 45 }, (_, k) => [1, 2, 5][k % 3] * 10 ** Math.floor(k / 3));
  return ladder.filter((lag) => lag === 1 || lag <= steps / 10);
}

function presentDisplacement(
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
      xUnit: { time: 1 },
      yLabel: "⟨Δr²⟩",
      yUnit: AREA,
      logarithmic: "both",
      curves: [
        pointsOf("total", 7, times, total),
        ...axes.map((axis, a) => pointsOf(`along ${axis.name}`, a, times, axis)),
        free,
      ],
    },
  ];
  if (turning)
    figures.push({
      kind: "chart",
      title: "Memory of the orientation",
      xLabel: "lag",
      xUnit: { time: 1 },
      yLabel: "⟨u(t)·u(0)⟩",
      logarithmic: "x",
      fromZero: true,
      curves: [pointsOf("mean over the body's axes", 1, times, turning)],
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
      { length: 2, time: -1 },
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
      units: { lag: { time: 1 }, total: AREA, x: AREA, y: AREA, z: AREA },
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

export const meanSquareDisplacement = particleMeasure<{ lags: number[] }, unknown>({
  meaning: "[⟨Δr²⟩ and the memory of the orientation](trajectories.md#measures), at `lags`",
  options(given, { time, parameters }) {
    if (!time)
      throw new InputError("nothing moves without time", { remedy: "Add time, or remove this measure." });
    const lags = list(count(1), "a list of lags in steps, such as [1, 10, 100]", 1, MOST_ITEMS).default(
      defaultLags(time.steps),
    );
    return validate(section({ lags }), given, parameters);
  },
  create({ lags }, { start, replicas, time = { step: 0, steps: 0 } }) {
    expectAtMost(
      (lags.length * start.positions.length) / start.dimension,
      MOST_ORIGINS,
      "pairs of a lag and a particle",
      "List fewer lags.",
    );
    const times = lags.map((lag) => Number((lag * time.step).toPrecision(15)));
    return mapResult(new MeanSquareDisplacement(lags, start, { ...time, replicas }), (result) => ({
      times,
      ...result,
    }));
  },
  present: presentDisplacement,
});
