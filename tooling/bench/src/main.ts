import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { ACCELERATORS } from "./accelerators.js";
import { GROWTH } from "./growth.js";
import type { Job, Study } from "./job.js";
import { JOBS, LARGE_JOBS } from "./jobs.js";
import { KERNELS } from "./kernels.js";
import { CORE } from "./processes.js";
import { runJob } from "./run-job.js";
import type { Finding } from "./verdict.js";

const asStudy = (job: Job): Study => ({ ...job, run: (rounds, scratch) => runJob(job, rounds, scratch) });

/** A group's name stands for all its jobs. */
const GROUPS: Readonly<Record<string, readonly Study[]>> = {
  peers: JOBS.map(asStudy),
  accelerators: ACCELERATORS,
  growth: GROWTH,
  machine: [KERNELS],
  million: LARGE_JOBS.map(asStudy),
};
const listing = Object.entries(GROUPS).map(
  ([group, jobs]) =>
    `\n${group}:\n${jobs.map((job) => `  ${job.name.padEnd(19)}${job.description}`).join("\n")}`,
);
const names = Object.entries(GROUPS).flatMap(([group, jobs]) => [group, ...jobs.map(({ name }) => name)]);

function parseRounds(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, at least 1.");
  return Number(text);
}

function attempt(job: Study, rounds: number): Finding[] {
  const scratch = mkdtempSync(join(tmpdir(), "fluctfem-bench-"));
  try {
    return job.run(rounds, scratch);
  } catch (error) {
    return [{ text: (error as Error).message, holds: false }];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const program = new Command("npm run bench --")
  .description("Times fluctfem beside its peers on one core, and checks that their answers agree.")
  .addArgument(new Argument("[jobs...]", "jobs, or groups of them").choices(names).default(["peers"]))
  .option("--rounds <count>", "how often each pair is timed", parseRounds, 3)
  .addHelpText("after", listing.join("\n"))
  .parse();
const { rounds } = program.opts<{ rounds: number }>();

const where = CORE ? `on core ${CORE}` : "not held to one core, because taskset is missing";
console.log(`${cpus()[0]?.model.trim()}, Node ${process.versions.node}, ${where}`);
const [asked] = program.processedArgs as [string[]];
const chosen = Object.entries(GROUPS).flatMap(([group, jobs]) =>
  jobs.filter(({ name }) => asked.includes(group) || asked.includes(name)),
);
for (const job of chosen) {
  console.log(`\n${job.name}: ${job.description}`);
  for (const { text, holds } of attempt(job, rounds)) {
    console.log(`  ${holds ? "ok  " : "FAIL"} ${text}`);
    if (!holds) process.exitCode = 1;
  }
}
