import { Html, heatmapFigure, markup } from "@fluctfem/report/internal";
import type { Estimate } from "@fluctfem/core";
import { gram, invertDense, toDense } from "@fluctfem/linalg";
import { RandomStream } from "@fluctfem/noise";
import { towardsWall } from "./references.js";
import { BOUND, ballProblem, decays } from "./sampler-decay.js";
import { plotDecays } from "./sampler-plot.js";
import { percent, sweptResults, within, withinNoise, type Outcome, type Study } from "./study.js";

type Mobilities = { mobility: { mobility: number[][] } };

const SAMPLES = 10_000;
// The matrix is drawn up to this many unknowns: the vertices, and the first bubbles.
const DRAWN = 120;

function samplerCovariance(): Outcome {
  const { samplers, matrix } = ballProblem(2);
  const n = matrix.rows;
  const exact = invertDense(toDense(matrix)).values;
  const spread = (k: number): number =>
    Math.sqrt(exact[Math.floor(k / n) * (n + 1)] * exact[(k % n) * (n + 1)]);
  const picture = (title: string, values: Float64Array): Html => {
    const rows = Array.from({ length: DRAWN }, (_, i) =>
      Array.from({ length: DRAWN }, (_, j) => values[i * n + j] / spread(i * n + j)),
    );
    return heatmapFigure({
      kind: "heatmap",
      title,
      axisLabel: "unknown",
      valueLabel: "correlation",
      values: rows,
    });
  };
  const sampled = Object.entries(samplers).map(([name, sampler], stream) => {
    const [draws, sums] = [new Float64Array(n * SAMPLES), new Float64Array(n * n)];
    sampler.draw(new RandomStream(1, stream), draws);
    gram({ rows: n, columns: SAMPLES, values: draws }, sums);
    return { name, values: sums.map((sum) => sum / SAMPLES) };
  });
  // Wishart's variance of each entry.
  const error = Array.from(exact, (entry, k) => Math.sqrt((entry ** 2 + spread(k) ** 2) / SAMPLES));
  return {
    figures: [
      picture("The target, A⁻¹", exact),
      ...sampled.map(({ name, values }) => picture(`10,000 samples by ${name}`, values)),
    ],
    verdicts: sampled.map(({ name, values }) =>
      withinNoise(`${name}: every entry, beside A⁻¹`, { value: [...values], error }, [...exact]),
    ),
  };
}

export const IMMERSED: readonly Study[] = [
  { name: "sampler-covariance", figures: "5.1", title: "the samplers' covariance", run: samplerCovariance },
  {
    name: "sampler-decorrelation",
    figures: "5.2",
    title: "the samplers' decorrelation",
    run({ quick }) {
      const both = decays(quick ? 8 : 19);
      const [multigrid, plain] = both.map(({ sampler }) => sampler);
      const claim = `multigrid is under ${percent(BOUND)} within 10 cycles, at ${multigrid.size.toLocaleString("en")} unknowns`;
      return {
        figures: [markup`<figure class="wide">${new Html(plotDecays(both, BOUND))}</figure>`],
        verdicts: [
          {
            claim,
            found: `${multigrid.cyclesPerDraw} cycles; Gauss–Seidel takes ${plain.cyclesPerDraw}`,
            holds: multigrid.cyclesPerDraw <= 10,
          },
        ],
      };
    },
  },
  {
    name: "pair",
    figures: "5.3",
    title: "the coupling of two particles",
    async run(bench) {
      const run = await bench.run(
        "pair",
        ...(bench.quick ? ["sweep={particles.positions.1.0: [1.4, 3, 7]}"] : []),
      );
      const apart = sweptResults<Mobilities>(run).filter(({ value }) => value >= 3);
      const ours = apart.flatMap(({ results }) =>
        [0, 1].map((i) => 6 * Math.PI * results.mobility.mobility[i][3 + i]),
      );
      const theirs = apart.flatMap(({ value: r }) => [1.5 / r - 1 / r ** 3, 0.75 / r + 0.5 / r ** 3]);
      return {
        figures: run.figures(/line of centres|Across it/),
        verdicts: [within("from three radii on, beside Rotne, Prager and Yamakawa", ours, theirs, 0.03)],
      };
    },
  },
  {
    name: "trap",
    figures: "5.5",
    title: "a particle in a harmonic trap",
    async run(bench) {
      const run = await bench.run("tweezers", ...(bench.quick ? ["time.steps=200"] : ["time.steps=2500"]));
      // Euler's step adds Δt/2τ to the variance.
      const exact = ((3 * 4.141947) / 0.7455504) * (1 + 15 / (2 * 215));
      const claim = "⟨r²⟩, beside 3kT/k and the step's 3.5%";
      return {
        figures: run.figures(/distribution/),
        verdicts: [withinNoise(claim, run.summary.results.averages as Estimate<number[]>, [exact])],
      };
    },
  },
  {
    name: "channel-paths",
    figures: "6.2",
    title: "particles carried past the posts",
    async run(bench) {
      const run = await bench.run("posts", ...(bench.quick ? ["time.steps=100"] : []));
      const { positions } = run.summary.results.finalState as { positions: number[][] };
      const least = Math.min(...positions.map(([x]) => x + 1200));
      const inside = positions.every(([, y, z]) => Math.max(Math.abs(y), Math.abs(z)) < 500);
      const verdict = {
        claim: "all six are carried downstream, and stay in the channel",
        found: `the slowest has gone ${Math.round(least)} nm`,
        holds: least > 0 && inside,
      };
      return { figures: run.figures(/paths of the centres/), verdicts: [verdict] };
    },
  },
  {
    name: "channel-mobility",
    figures: "6.3",
    title: "the mobility across the channel",
    async run(bench) {
      const run = await bench.run(
        "posts-line",
        ...(bench.quick ? ["sweep={particles.positions.0.1: [0, 50, 200, 470]}"] : []),
      );
      const at = (y: number, axis: number): number =>
        6 *
        Math.PI *
        0.85 *
        10 *
        (sweptResults<Mobilities>(run).find(({ value }) => value === y)?.results.mobility.mobility[axis][
          axis
        ] ?? NaN);
      const drop = 1 - at(0, 0) / at(200, 0);
      return {
        figures: run.figures(/across the channel|Coupling/),
        verdicts: [
          within(
            "towards the wall at three radii, beside Brenner's series",
            [at(470, 1)],
            [towardsWall(3)],
            0.03,
          ),
          {
            claim: "it drops beside the post; the paper has about 30%",
            found: `by ${percent(drop)}`,
            holds: drop > 0.2 && drop < 0.45,
          },
        ],
      };
    },
  },
];
