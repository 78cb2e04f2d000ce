import { count, expression, list, real, section, validate } from "@fluctfem/case-file";
import {
  InputError,
  formatNumber,
  under,
  type BodyFunction,
  type Cell,
  type Chart,
  type Curve,
  type Heatmap,
  type ParticleSample,
  type Presentation,
} from "@fluctfem/core";
import { Averages, Histogram, type HistogramAxis, type HistogramResult } from "@fluctfem/diagnostics";
import { joinObservers, sampleEquilibrium, walkEquilibrium } from "@fluctfem/integrators";
import { z } from "zod";
import { bodyExpression } from "../body-expression.js";
import { particleMeasure, type ParticleContext } from "../particle-measure.js";
import { pointsOf } from "../points.js";

interface HistogramSettings {
  readonly of: readonly (string | number)[];
  readonly range: readonly (readonly number[])[];
  readonly bins: readonly number[];
}

interface CaseHistogram extends HistogramResult {
  readonly of: readonly string[];
  /** The Boltzmann law in the same bins, if the case has one. */
  readonly theory?: { readonly density: number[]; readonly marginals: number[][] };
}

const [MOST_BINS, MOST_HISTOGRAMS] = [40000, 50];
// Evaluations of one body's energy: to find a range, and for the Boltzmann law.
const [FOR_RANGE, FOR_THEORY] = [1e5, 1e6];

const listed = (input: unknown): unknown => (Array.isArray(input) || input === undefined ? input : [input]);

const settings = section({
  of: z.preprocess(listed, list(expression, "one or two expressions, such as [x, y]").default(["x", "y"])),
  range: z.preprocess(
    (input) => (Array.isArray(input) && !Array.isArray(input[0]) ? [input] : input),
    list(list(real, "a low and a high end"), "a low and a high end for each coordinate").optional(),
  ),
  bins: z.preprocess(listed, list(count(1), "a count, or one for each coordinate").optional()),
});

/** The expression, at the position's image inside the periodic box. */
function coordinate(source: string | number, context: ParticleContext): BodyFunction {
  const { start, box } = context;
  const { at } = bodyExpression(source, context);
  if (!box.periods.some(Boolean)) return at;
  const inside = new Float64Array(start.dimension);
  return (position, orientation, time) => {
    box.periods.forEach(
      (period, a) =>
        (inside[a] = position[a] - (period && period * Math.floor((position[a] - box.min[a]) / period))),
    );
    return at(inside, orientation, time);
  };
}

const evaluations = (budget: number, { equilibrium }: ParticleContext): number =>
  equilibrium
    ? budget / Math.max(1, equilibrium.start.positions.length / equilibrium.start.dimension / 8)
    : 0;

/** What the coordinate reaches in equilibrium or, failing that, in the domain. */
function defaultRange(source: string | number, context: ParticleContext): number[] {
  const { equilibrium, box } = context;
  const axis = ["x", "y", "z"].indexOf(String(source).trim());
  if (!equilibrium && axis >= 0) return [box.min[axis], box.max[axis]];
  let [low, high] = [Infinity, -Infinity];
  const of = coordinate(source, context);
  const seen = new Averages([
    (...body): number => {
      const value = of(...body);
      [low, high] = [Math.min(low, value), Math.max(high, value)];
      return 0;
    },
  ]);
  if (equilibrium)
    walkEquilibrium(equilibrium, evaluations(FOR_RANGE, context), (configuration) =>
      seen.observe({ ...STILL, configuration }),
    );
  if (!(low < high && high - low < Infinity))
    throw new InputError(`the range of ${source} cannot be foreseen`, {
      place: "range",
      remedy: "Give it, such as [[0, 1]].",
    });
  const unit = 10 ** Math.floor(Math.log10(high - low) - 1.5);
  return [Math.floor(low / unit), Math.ceil(high / unit)].map((units) =>
    Number((units * unit).toPrecision(12)),
  );
}

const STILL = { replica: 0, step: 0, time: 0, weight: 1 };

function complete(given: unknown, context: ParticleContext): HistogramSettings {
  const { of, range, bins = [of.length === 1 ? 40 : 24] } = validate(settings, given, context.parameters);
  if (of.length > 2)
    throw new InputError(`expected one or two coordinates, got ${of.length}`, {
      place: "of",
      remedy: "List several histograms.",
    });
  of.forEach((source, k) => under(`of.${k}`, () => coordinate(source, context)));
  if (range && (range.length !== of.length || range.some(({ length }) => length !== 2)))
    throw new InputError("expected a low and a high end for each coordinate", {
      place: "range",
      remedy: "Write it like [[-3, 3], [0, 1]].",
    });
  const counts = of.map((_, k) => bins[k] ?? bins[0]);
  if (bins.length > of.length || counts.reduce((a, b) => a * b) > MOST_BINS)
    throw new InputError(`expected a count for each coordinate, and at most ${MOST_BINS} bins in all`, {
      place: "bins",
      remedy: "Give fewer.",
    });
  return { of, range: range ?? of.map((source) => defaultRange(source, context)), bins: counts };
}

function axesOf({ of, range, bins }: HistogramSettings, context: ParticleContext): HistogramAxis[] {
  return of.map((source, k) => ({
    of: coordinate(source, context),
    range: [range[k][0], range[k][1]],
    bins: bins[k],
  }));
}

function boltzmann(all: readonly HistogramSettings[], context: ParticleContext): CaseHistogram["theory"][] {
  if (!context.equilibrium) return [];
  const laws = all.map((each) => new Histogram(axesOf(each, context)));
  sampleEquilibrium(context.equilibrium, evaluations(FOR_THEORY, context), (configuration, weight) => {
    // Written out, since spreading STILL would double the time.
    const sample = { replica: 0, step: 0, time: 0, weight, configuration };
    for (const law of laws) law.observe(sample);
  });
  return laws
    .map((law) => law.result())
    .map(({ density, marginals }) => ({
      density: density.value,
      marginals: marginals.map(({ value }) => value),
    }));
}

function histogramFigures({ of, centres, density, marginals, theory }: CaseHistogram): (Chart | Heatmap)[] {
  const charts = of.map((name, a): Chart => {
    const law: Curve[] = theory
      ? [{ label: "Boltzmann", style: "line", colour: 7, x: centres[a], y: theory.marginals[a] }]
      : [];
    const curves = [pointsOf("measured", 1, centres[a], marginals[a]), ...law];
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

function presentHistograms(result: CaseHistogram | CaseHistogram[]): Presentation {
  const all = [result].flat();
  return {
    title: all.length > 1 ? "Histograms" : "Histogram",
    explanation: all[0].theory
      ? "Beside the Boltzmann law over the region that can be reached, in the same bins."
      : "No Boltzmann law is known: the case is driven, changes with time or has no noise, or its model gives none.",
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

/** One histogram, or a list of them, which then gives a list of results. */
export const histogram = particleMeasure<
  HistogramSettings | HistogramSettings[],
  CaseHistogram | CaseHistogram[]
>({
  meaning:
    "[the distribution](trajectories.md#measures) `of` one or two expressions, beside the Boltzmann law",
  options: (given, context) =>
    Array.isArray(given) && given.length > 0
      ? validate(list(z.unknown(), "histograms", 1, MOST_HISTOGRAMS), given).map((each, k) =>
          under(`${k}`, () => complete(each, context)),
        )
      : complete(given, context),
  create(options, context) {
    const all = [options].flat();
    const parts = all.map((each) => new Histogram(axesOf(each, context), context.replicas));
    return joinObservers(parts, {
      observe: (sample: ParticleSample) => parts.forEach((part) => part.observe(sample)),
      result() {
        const results = parts.map((part, k) => ({ of: all[k].of.map(String), ...part.result() }));
        return Array.isArray(options) ? results : results[0];
      },
    });
  },
  theory: (options, context) => boltzmann([options].flat(), context),
  withTheory: (result, laws: CaseHistogram["theory"][]) =>
    Array.isArray(result)
      ? result.map((each, k) => ({ ...each, theory: laws[k] }))
      : { ...result, theory: laws[0] },
  present: presentHistograms,
});
