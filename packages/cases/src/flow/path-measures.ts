import {
  InputError,
  type Configuration,
  type Observer,
  type ParticleSample,
  type Snapshot,
} from "@fluctfem/core";
import { expectAtMost } from "@fluctfem/core/internal";
import { Averages, MeanSquareDisplacement } from "@fluctfem/diagnostics";
import { MOST_ITEMS } from "../limits.js";
import { under } from "../places.js";
import { count, expression, list, section, validate } from "../schema/values.js";
import type { ParticleMeasure } from "./measure.js";
import { bodyExpression } from "./variables.js";

/** An observer whose result is dressed for the summary. */
export function dressed<Result, State extends Snapshot>(
  observer: Observer<ParticleSample, Result, State>,
  dress: (result: Result) => unknown,
): Observer<ParticleSample, unknown, State> {
  return {
    observe: (sample) => observer.observe(sample),
    save: () => observer.save(),
    restore: (state) => observer.restore(state),
    merge: (state) => observer.merge(state),
    result: () => dress(observer.result()),
  };
}

export const averages: ParticleMeasure<(string | number)[]> = {
  options: (given) =>
    validate(list(expression, "a list of expressions, such as [x, x^2]", 1, MOST_ITEMS), given),
  create(sources, { start, replicas }) {
    const oriented = start.orientations.length > 0;
    const functions = sources.map((source, k) =>
      under(`${k}`, () => bodyExpression(source, start.dimension, oriented).at),
    );
    return new Averages(functions, replicas);
  },
};

/** Each body's position and, if it has one, its angle or quaternion. */
export function posesIn({ dimension, positions, orientations }: Configuration): {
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

export const finalState: ParticleMeasure = {
  create: (_, context) => ({ result: () => posesIn(context.final()) }),
};

// 1 GB for each replica under way.
const MOST_ORIGINS = 1e7;

/** From one step to a tenth of the run, three or so to a decade. */
function defaultLags(steps: number): number[] {
  const ladder = Array.from({ length: 45 }, (_, k) => [1, 2, 5][k % 3] * 10 ** Math.floor(k / 3));
  return ladder.filter((lag) => lag === 1 || lag <= steps / 10);
}

export const meanSquareDisplacement: ParticleMeasure<{ lags: number[] }> = {
  options(given, { time }) {
    if (!time)
      throw new InputError("nothing moves without time", { remedy: "Add time, or remove this measure." });
    const lags = list(count(1), "a list of lags in steps, such as [1, 10, 100]", 1, MOST_ITEMS).default(
      defaultLags(time.steps),
    );
    return validate(section({ lags }), given);
  },
  create({ lags }, { start, replicas, time = { step: 0, steps: 0 } }) {
    expectAtMost(
      (lags.length * start.positions.length) / start.dimension,
      MOST_ORIGINS,
      "pairs of a lag and a particle",
      "List fewer lags.",
    );
    const times = lags.map((lag) => Number((lag * time.step).toPrecision(15)));
    return dressed(new MeanSquareDisplacement(lags, start, { ...time, replicas }), (result) => ({
      times,
      ...result,
    }));
  },
};
