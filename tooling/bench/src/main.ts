import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import type { Job } from "./job.js";
import { JOBS } from "./jobs.js";
import { CORE } from "./processes.js";
import { runJob } from "./run-job.js";
import type { Finding } from "./verdict.js";

function parseRounds(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number, at least 1.");
  return Number(text);
}

function attempt(job: Job, rounds: number): Finding[] {
  const scratch = mkdtempSync(join(tmpdir(), "fluctfem-bench-"));
  try {
    return runJob(job, rounds, scratch);
  } catch (error) {
    return [{ text: (error as Error).message, holds: false }];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const program = new Command("npm run bench --")
  .description("Times fluctfem beside its peers on one core, and checks that their answers agree.")
  .addArgument(new Argument("[jobs...]", "default: all").choices(JOBS.map(({ name }) => name)))
  .option("--rounds <count>", "how often each pair is timed", parseRounds, 3)
  .addHelpText(
    "after",
    `\nJobs:\n${JOBS.map((job) => `  ${job.name.padEnd(16)}${job.description}`).join("\n")}`,
  )
  .parse();
const { rounds } = program.opts<{ rounds: number }>();

const where = CORE ? `on core ${CORE}` : "not held to one core, because taskset is missing";
console.log(`${cpus()[0]?.model.trim()}, Node ${process.versions.node}, ${where}`);
for (const job of JOBS) {
  if (program.args.length > 0 && !program.args.includes(job.name)) continue;
  console.log(`\n${job.name}: ${job.description}`);
  for (const { text, holds } of attempt(job, rounds)) {
    console.log(`  ${holds ? "ok  " : "FAIL"} ${text}`);
    if (!holds) process.exitCode = 1;
  }
}
