// Compares the Gibbs samplers' autocorrelations for MINI elements in a ball. Every figure is a count, not a time.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { mini } from "@fluctfem/elements";
import { multiplyVector } from "@fluctfem/linalg";
import { ballMesh } from "@fluctfem/mesh";
import { RandomStream, gaussSeidelSampler, multigridSampler, type GibbsSampler } from "@fluctfem/noise";
import { Stokes, viscousSystem } from "@fluctfem/stokes";
import { Command } from "commander";
import { plotDecays, type Decay } from "./sampler-plot.js";

const BOUND = 0.01;
const PROBES = 7;
const COLUMNS = PROBES + 1;
const CHAINS = 4000;

/** The samplers for a ball, and a smooth flow v with A v. ξ · A v is close to the fluid's mean velocity along x. */
function problem(shells: number): {
  samplers: Record<string, GibbsSampler>;
  flow: Float64Array;
  force: Float64Array;
} {
  const mesh = ballMesh({ centre: [0, 0, 0], radius: 1, size: 0.9675 / shells });
  const stokes = new Stokes(mesh, { viscosity: 1, pair: mini(3) });
  const system = viscousSystem(stokes);
  const { matrix, free } = system;
  const { positions } = stokes.velocitySpace;
  const flow = new Float64Array(matrix.rows);
  free.forEach(
    (node, i) => (flow[3 * i] = 1 - Math.hypot(...positions.subarray(3 * node, 3 * node + 3)) ** 2),
  );
  const samplers = {
    multigrid: multigridSampler(matrix, system),
    "Gauss–Seidel": gaussSeidelSampler(matrix, system),
  };
  // The bubbles are set to their mean given the vertices, and a cycle smooths what the mesh leaves rough.
  samplers["Gauss–Seidel"].cycle(flow);
  return { samplers, flow, force: multiplyVector(matrix, flow) };
}

/** For each column, Σᵢ aᵢ bᵢ. */
function columnDots(a: Float64Array, b: Float64Array, columns: number): Float64Array {
  const sums = new Float64Array(columns);
  for (let k = 0; k < a.length; k += columns)
    for (let c = 0; c < columns; c++) sums[c] += a[k + c] * b[k + c];
  return sums;
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** ⟨ξₘ ξ₀ᵀ⟩ = Gᵐ A⁻¹. Its trace comes from stationary probes, and its value for the smooth flow is exact. */
function decays(shells: number): Decay[] {
  const { samplers, flow, force } = problem(shells);
  const probes = new Float64Array(flow.length * COLUMNS);
  samplers.multigrid.draw(new RandomStream(1), probes);
  const weights = probes.slice();
  flow.forEach((value, i) => ([probes[i * COLUMNS], weights[i * COLUMNS]] = [value, force[i]]));
  return Object.entries(samplers).map(([name, sampler]) => {
    const block = probes.slice();
    const [smooth, field]: number[][] = [[], []];
    for (;;) {
      const sums = columnDots(weights, block, COLUMNS);
      smooth.push(sums[0]);
      field.push(total(sums.subarray(1)));
      if (sums[0] < (BOUND / 3) * smooth[0]) break;
      sampler.cycle(block);
    }
    const relative = (values: number[]): number[] => values.map((value) => value / values[0]);
    return { name, sampler, smooth: relative(smooth), field: relative(field) };
  });
}

function tableRow({ name, sampler, smooth, field }: Decay): (string | number)[] {
  const { size, contraction, cyclesPerDraw, visitsPerCycle, levelSizes } = sampler;
  const cycles = [
    ...[field, smooth].map((values) => values.findIndex((value) => value < BOUND)),
    cyclesPerDraw,
  ];
  const visits = cyclesPerDraw * visitsPerCycle + size - levelSizes[0];
  return [size, name, contraction.toFixed(3), ...cycles, visits, (visits / size).toFixed(2)];
}

/** The smooth flow's autocorrelation from noisy chains, beside the exact one. */
function sampledRows(shells: number): (string | number)[][] {
  const { samplers, flow, force } = problem(shells);
  const weights = new Float64Array(flow.length * CHAINS).map((_, k) => force[Math.floor(k / CHAINS)]);
  const [variance] = columnDots(force, flow, 1);
  const random = new RandomStream(2);
  return Object.entries(samplers).flatMap(([name, sampler]) => {
    const [block, mean] = [new Float64Array(weights.length), flow.slice()];
    samplers.multigrid.draw(random, block);
    const start = columnDots(weights, block, CHAINS);
    return [0, 1, 2, 3].map((lag) => {
      if (lag > 0) sampler.cycle(block, random);
      if (lag > 0) sampler.cycle(mean);
      const exact = columnDots(force, mean, 1)[0] / variance;
      const sampled = columnDots(start, columnDots(weights, block, CHAINS), 1)[0] / CHAINS / variance;
      const error = Math.sqrt((1 + exact ** 2) / CHAINS);
      return [flow.length, name, lag, exact.toFixed(3), `${sampled.toFixed(3)} ± ${error.toFixed(3)}`];
    });
  });
}

function printTable(head: string[], rows: (string | number)[][]): void {
  const cells = [head, ...rows].map((row) => row.map((cell) => cell.toLocaleString("en")));
  const widths = head.map((_, k) => Math.max(...cells.map((row) => row[k].length)));
  cells.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  for (const row of cells) console.log(`| ${row.map((cell, k) => cell.padEnd(widths[k])).join(" | ")} |`);
  console.log();
}

const command = new Command("study:samplers")
  .description("Compares the autocorrelations of the Gibbs samplers, for MINI elements in a ball.")
  .argument("[shells...]", "layers of cells from the centre to the wall; the last is plotted", [
    "8",
    "12",
    "19",
  ])
  .option("--plot <file>", "where to write the plot", "results/samplers.svg")
  .parse();
const sizes = (command.processedArgs[0] as string[]).map(Number);
if (!sizes.every((shells) => Number.isInteger(shells) && shells > 1))
  command.error("shells: expected whole numbers above 1");
const { plot } = command.opts<{ plot: string }>();

const results = sizes.map(decays);
console.log("Cycles until the correlation is under 1%, and the node visits of one draw:\n");
printTable(
  [
    "unknowns",
    "sampler",
    "contraction",
    "whole field",
    "smooth flow",
    "worst case",
    "visits",
    "for each unknown",
  ],
  results.flat().map(tableRow),
);
console.log(`The smooth flow's autocorrelation, from ${CHAINS} noisy chains:\n`);
printTable(["unknowns", "sampler", "cycles", "exact", "sampled"], sampledRows(3));
mkdirSync(dirname(plot), { recursive: true });
writeFileSync(plot, plotDecays(results[results.length - 1], BOUND));
console.log(`The plot is ${plot}`);
