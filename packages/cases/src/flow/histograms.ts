import { InputError, type BodyFunction, type Observer, type ParticleSample } from "@fluctfem/core";
import {
  Averages,
  Histogram,
  type BatchMeansState,
  type HistogramAxis,
  type HistogramResult,
} from "@fluctfem/diagnostics";
import { sampleEquilibrium } from "@fluctfem/integrators";
import { walkEquilibrium } from "@fluctfem/integrators/internal";
import { z } from "zod";
import { under } from "../places.js";
import { count, expression, list, real, section, validate } from "../schema/values.js";
import type { ParticleContext, ParticleMeasure } from "./measure.js";
import { bodyExpression } from "./variables.js";

interface HistogramSettings {
  readonly of: readonly (string | number)[];
  readonly range: readonly (readonly number[])[];
  readonly bins: readonly number[];
}

export interface CaseHistogram extends HistogramResult {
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
function coordinate(source: string | number, { start, box }: ParticleContext): BodyFunction {
  const { at } = bodyExpression(source, start.dimension, start.orientations.length > 0);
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
  const { of, range, bins = [of.length === 1 ? 40 : 24] } = validate(settings, given);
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

/** One histogram, or a list of them, which then gives a list of results. */
export const histogram: ParticleMeasure<HistogramSettings | HistogramSettings[]> = {
  options: (given, context) =>
    Array.isArray(given) && given.length > 0
      ? validate(list(z.unknown(), "histograms", 1, MOST_HISTOGRAMS), given).map((each, k) =>
          under(`${k}`, () => complete(each, context)),
        )
      : complete(given, context),
  create(options, context): Observer<ParticleSample, unknown, readonly BatchMeansState[]> {
    const all = [options].flat();
    const parts = all.map((each) => new Histogram(axesOf(each, context), context.replicas));
    // It is costly, and a run under way may be asked for its result again and again.
    let laws: CaseHistogram["theory"][] | undefined;
    return {
      observe: (sample) => parts.forEach((part) => part.observe(sample)),
      save: () => parts.map((part) => part.save()),
      restore: (states) => parts.forEach((part, k) => part.restore(states[k])),
      merge: (states) => parts.forEach((part, k) => part.merge(states[k])),
      result() {
        laws ??= boltzmann(all, context);
        const results = parts.map((part, k): CaseHistogram => ({
          of: all[k].of.map(String),
          ...part.result(),
          theory: laws?.[k],
        }));
        return Array.isArray(options) ? results : results[0];
      },
    };
  },
};
