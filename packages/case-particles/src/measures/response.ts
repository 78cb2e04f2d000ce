import { count, section, type MobilityResult, type StartResponse } from "@fluctfem/case-file";
import {
  InputError,
  formatEstimate,
  formatNumber,
  type Cell,
  type Chart,
  type Estimate,
  type Grid,
  type Heatmap,
  type Presentation,
  type Series,
  type Snapshot,
  type Summary,
} from "@fluctfem/core";
import { SecondMoments, type BatchMeansState } from "@fluctfem/diagnostics";
import { RandomStream, type RandomState } from "@fluctfem/noise";
import { particleMeasure, type ParticleContext } from "../particle-measure.js";
import { rowsOf } from "../rows.js";

type Matrix = readonly (readonly number[])[];

// A larger matrix is drawn, not printed.
const MOST_PRINTED = 12;

/** A name for each row of a matrix, such as "x" or "1: turn z", and whether it is a rotation. */
function freedomsOf(
  { view, mesh: { dimension } }: Summary,
  size: number,
): { name: string; turns: boolean }[] {
  const along = ["x", "y", "z"].slice(0, dimension);
  const about = !view?.bodies ? [] : dimension === 2 ? ["turn"] : along.map((axis) => `turn ${axis}`);
  const each = [...along, ...about];
  return Array.from({ length: size }, (_, k) => ({
    name: `${size > each.length ? `${Math.floor(k / each.length)}: ` : ""}${each[k % each.length]}`,
    turns: k % each.length >= dimension,
  }));
}

const relative = (matrix: Matrix): number[][] =>
  matrix.map((row, i) => row.map((value, j) => value / Math.sqrt(matrix[i][i] * matrix[j][j]) || 0));

function shown(title: string, names: readonly string[], matrix: Matrix, error?: Matrix): Grid | Heatmap {
  const shades = relative(matrix);
  if (matrix.length > MOST_PRINTED)
    return {
      kind: "heatmap",
      title,
      axisLabel: "row or column",
      valueLabel: "entry over the diagonals' mean",
      values: shades,
    };
  const text = (value: number, i: number, j: number): string =>
    error
      ? formatEstimate(value, error[i][j])
      : Math.abs(shades[i][j]) < 1e-9
        ? "0"
        : formatNumber(value, i === j ? 5 : 3);
  const cells = matrix.map((row, i) => row.map((value, j) => text(value, i, j)));
  return { kind: "grid", title, rows: names, columns: names, cells, shades };
}

function diagonalSeries(
  what: string,
  freedoms: ReturnType<typeof freedomsOf>,
  value: Matrix,
  error?: Matrix,
): Series[] {
  return freedoms.slice(0, MOST_PRINTED).map(({ name, turns }, i) => ({
    quantity: `${turns ? "rotational" : "translational"} ${what}`,
    label: name,
    value: value[i][i],
    error: error?.[i][i],
  }));
}

function presentMobility(result: MobilityResult, _: unknown, summary: Summary): Presentation {
  const { mobility, resistance, velocity, flowForce } = result;
  const freedoms = freedomsOf(summary, velocity.length);
  const names = freedoms.map(({ name }) => name);
  const vectors = Object.entries({ velocity, flowForce }).flatMap(([key, values]) =>
    values ? [{ key, values }] : [],
  );
  const moving = vectors.filter(({ values }) => values.some((value) => value !== 0));
  const labels: Record<string, string> = { velocity: "velocity", flowForce: "flow's force when held" };
  const motion: Grid = {
    kind: "grid",
    title: "Under the case's forces and flow, without noise",
    rows: names.slice(0, 2 * MOST_PRINTED),
    columns: moving.map(({ key }) => labels[key]),
    cells: names
      .slice(0, 2 * MOST_PRINTED)
      .map((_, i) => moving.map(({ values }) => formatNumber(values[i], 5))),
  };
  const matrices = Object.entries({ mobility, resistance }).flatMap(([key, values]) =>
    values ? [{ key, values }] : [],
  );
  return {
    title: resistance ? "Mobility and resistance" : "Mobility",
    explanation:
      "At the start, in the laboratory's frame. The mobility times the forces gives the velocities; kT times it is the " +
      "diffusion tensor. Colour shows an entry's size beside the diagonal entries of its row and column.",
    figures: [
      ...matrices.map(({ key, values }) => shown(`The ${key}`, names, values)),
      ...(moving.length > 0 ? [motion] : []),
    ],
    highlights: [],
    series: [
      ...diagonalSeries("mobility", freedoms, mobility),
      ...moving.flatMap(({ key, values }) =>
        names.slice(0, MOST_PRINTED).map((label, i) => ({ quantity: labels[key], label, value: values[i] })),
      ),
    ],
    table: {
      columns: ["quantity", "row", "column", "value"],
      rows: [
        ...matrices.flatMap(({ key, values }) =>
          values.flatMap((row, i) => row.map((x, j): Cell[] => [key, names[i], names[j], x])),
        ),
        ...vectors.flatMap(({ key, values }) => values.map((x, i): Cell[] => [key, names[i], "", x])),
      ],
    },
  };
}

function presentDiffusionTensor(
  result: Estimate<Matrix> & { readonly theory: Matrix },
  _: unknown,
  summary: Summary,
): Presentation {
  const { value, error, theory } = result;
  const freedoms = freedomsOf(summary, value.length);
  const names = freedoms.map(({ name }) => name);
  const x = names.length > MOST_PRINTED ? names.map((_, i) => i) : names;
  const ratio = (matrix: Matrix): number[] => matrix.map((row, i) => row[i] / theory[i][i]);
  const balance: Chart = {
    kind: "chart",
    title: "Fluctuation beside dissipation",
    xLabel: "diagonal entry",
    yLabel: "D / (kT × mobility)",
    curves: [
      { label: "sampled", style: "points", colour: 1, x, y: ratio(value), error: ratio(error) },
      { label: "Stokes–Einstein–Sutherland", style: "dashed", colour: 7, x, y: ratio(theory) },
    ],
  };
  return {
    title: "Diffusion",
    explanation:
      "The covariance of single steps driven by the fluid's noise, over twice the step. It should be kT times the mobility.",
    figures: [...(theory[0][0] > 0 ? [balance] : []), shown("The diffusion tensor", names, value, error)],
    highlights: [],
    series: diagonalSeries("diffusivity", freedoms, value, error),
    table: {
      columns: ["row", "column", "value", "error", "kT × mobility"],
      rows: value.flatMap((row, i) =>
        row.map((entry, j): Cell[] => [names[i], names[j], entry, error[i][j], theory[i][j]]),
      ),
    },
  };
}

// Samples are drawn this many at a time, however the run is sliced.
const BATCH = 32;
// No replica has this number, so the samples have a stream of their own.
const SAMPLING_STREAM = -1;

type SamplingState = { done: number; random: RandomState; moments: BatchMeansState; noise: Snapshot };

function responseOf({ response }: ParticleContext): StartResponse {
  if (!response)
    throw new InputError("this model does not give its mobility", { remedy: "Remove this measure." });
  response.prepare?.();
  return response;
}

export const mobility = particleMeasure({
  meaning:
    "[the mobility and the velocity](rigid-bodies.md#measures) at the start, and the resistance of rigid bodies",
  create(_, context) {
    const response = responseOf(context);
    return { result: () => response.result() };
  },
  present: presentMobility,
});

export const diffusion = particleMeasure({
  meaning: "[the diffusion tensor](rigid-bodies.md#measures) at the start, from `samples` of the noise",
  options: section({ samples: count(2).default(10000) }),
  create({ samples }, context) {
    const response = responseOf(context);
    const moments = new SecondMoments(response.size);
    const random = new RandomStream(context.seed, SAMPLING_STREAM);
    let done = 0;
    return {
      steps: samples,
      advance(steps) {
        const before = done;
        while (done < Math.min(samples, before + steps)) {
          const block = new Float64Array(response.size * Math.min(BATCH, samples - done));
          response.sample(random, block);
          moments.observe(block);
          done += block.length / response.size;
        }
        return done - before;
      },
      save: (): SamplingState => ({
        done,
        random: random.save(),
        moments: moments.save(),
        noise: response.noise?.save(),
      }),
      restore(saved) {
        const state = saved as SamplingState;
        done = state.done;
        random.restore(state.random);
        moments.restore(state.moments);
        response.noise?.restore(state.noise);
      },
      result: () => moments.result(),
    };
  },
  theory: (_, context) => rowsOf(responseOf(context).mobility(), context.kT),
  present: presentDiffusionTensor,
});
