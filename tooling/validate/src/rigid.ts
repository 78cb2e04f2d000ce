import type { Estimate } from "@fluctfem/core";
import { alongSlit, towardsWall } from "./references.js";
import {
  sweptResults,
  within,
  withinNoise,
  type Bench,
  type Finished,
  type Study,
  type Verdict,
} from "./study.js";

interface Tensors {
  readonly mobility: { readonly mobility: number[][] };
  readonly diffusion: Estimate<number[][]>;
}

/** The first two diagonal entries at each point, with kT = 1. */
function fromStress(run: Finished): Verdict {
  const points = sweptResults<Tensors>(run);
  const entries = (matrix: (results: Tensors) => number[][]): number[] =>
    points.flatMap(({ results }) => [0, 1].map((i) => matrix(results)[i][i]));
  const estimate = {
    value: entries(({ diffusion }) => diffusion.value),
    error: entries(({ diffusion }) => diffusion.error),
  };
  return withinNoise(
    "diffusion from the fluctuating stress, beside kT × mobility",
    estimate,
    entries(({ mobility }) => mobility.mobility),
  );
}

const samples = ({ quick }: Bench): string => `measure.diffusion.samples=${quick ? 1000 : 10000}`;

const trappedDisk = (
  name: string,
  figures: string,
  title: string,
  change: string,
  drift: boolean,
): Study => ({
  name,
  figures,
  title,
  async run(bench) {
    const table = { file: bench.file("disk-table.json"), ...(bench.quick && { tolerance: 0.02 }) };
    const steps = bench.quick ? ["time.steps=40000"] : [];
    const run = await bench.run("trap", "sweep=null", `table=${JSON.stringify(table)}`, change, ...steps);
    const [along, across] = (run.summary.results.averages as Estimate<number[]>).value;
    const verdict = drift
      ? within(
          "⟨x²⟩ and ⟨y²⟩, beside Boltzmann's 1 and 1/12",
          [along, across],
          [1, 1 / 12],
          bench.quick ? 0.1 : 0.05,
        )
      : {
          claim: "the disk gathers at the walls, as in the paper",
          found: `⟨y²⟩ is ${across.toFixed(3)}, not 0.083`,
          holds: across > 2 / 12,
        };
    return { figures: run.figures(/distribution|density/i), verdicts: [verdict] };
  },
});

export const RIGID: readonly Study[] = [
  {
    name: "slit",
    figures: "3",
    title: "a sphere between plates",
    async run(bench) {
      const run = await bench.run(
        "slit",
        samples(bench),
        ...(bench.quick ? ["sweep={bodies.0.ball.radius: [0.1, 0.3]}"] : []),
      );
      const weak = sweptResults<Tensors>(run).filter(({ value }) => value <= 0.3);
      const ratios = weak.map(({ value, results }) => 6 * Math.PI * value * results.mobility.mobility[0][0]);
      return {
        figures: run.figures(/along the plates/),
        verdicts: [
          within(
            "mobility up to 2R/H = 0.3, beside Faxén's series",
            ratios,
            weak.map(({ value }) => alongSlit(value)),
            0.01,
          ),
          fromStress(run),
        ],
      };
    },
  },
  {
    name: "cylinder",
    figures: "5, 6",
    title: "a sphere in a closed cylinder",
    async run(bench) {
      const run = await bench.run(
        "cavity",
        samples(bench),
        ...(bench.quick ? ["sweep={bodies.0.position.0: [6, 8]}"] : []),
      );
      const near = sweptResults<Tensors>(run).filter(({ value }) => value >= 8);
      const ratios = near.map(({ results }) => 3 * Math.PI * results.mobility.mobility[0][0]);
      // The wall's radius is 18 of the sphere's, and its curvature lowers the mobility by about one part in that.
      const claim = "radial mobility within a diameter of the wall, beside Brenner's for a plane";
      return {
        figures: run.figures(/near the wall/),
        verdicts: [
          within(
            claim,
            ratios,
            near.map(({ value }) => towardsWall(2 * (9 - value))),
            1 / 18,
          ),
          fromStress(run),
        ],
      };
    },
  },
  trappedDisk("trapped-disk", "9, 10", "the trapped disk, rejecting overlaps", "time.overlap=reject", true),
  trappedDisk(
    "trapped-disk-shortened",
    "9, 10",
    "the same, shortening those steps",
    "time.overlap=shorten",
    true,
  ),
  trappedDisk(
    "trapped-disk-no-drift",
    "11, 12",
    "the same, without the drift",
    "time.scheme=euler-no-drift",
    false,
  ),
];
