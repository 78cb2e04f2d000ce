// Compares the Gibbs samplers' autocorrelations for MINI elements in a ball. Every figure is a count, not a time.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { RandomStream } from "@fluctfem/noise";
import { Command } from "commander";
import { BOUND, ballProblem, columnDots, decays } from "./sampler-decay.js";
import { plotDecays, type Decay } from "./sampler-plot.js";

const CHAINS = 4000;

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
  const { samplers, flow, force } = ballProblem(shells);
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
