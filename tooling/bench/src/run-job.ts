import { join } from "node:path";
import type { Summary } from "@fluctfem/cases";
import { readSummary } from "@fluctfem/cases/node";
import type { Job } from "./job.js";
import { runPeer } from "./peers.js";
import { inBench, runOnOneCore } from "./processes.js";
import { agreement, memory, speed, type Finding } from "./verdict.js";

function runProduct(
  job: Job,
  scratch: string,
  more: readonly string[] = [],
): { summary: Summary; peakBytes: number } {
  const out = join(scratch, "run");
  const { peakBytes } = runOnOneCore([
    process.execPath,
    `--import=${new URL("../dist/with-peak.js", import.meta.url).href}`,
    inBench("../../apps/cli/bin/fluctfem.js"),
    ...["run", inBench(`cases/${job.case}`), "--out", out, "--force", "--quiet"],
    ...[...(job.set ?? []), ...more].flatMap((change) => ["--set", change]),
  ]);
  return { summary: readSummary(out), peakBytes: Number(peakBytes) };
}

/** Runs fluctfem and the job's peer in turn, `rounds` times over, with their files in `scratch`. */
export function runJob(job: Job, rounds: number, scratch: string): Finding[] {
  const { comparison, memoryLimit } = job;
  if (!comparison) {
    const { summary, peakBytes } = runProduct(job, scratch);
    const text = `${summary.mesh.unknowns.toLocaleString("en-US")} unknowns, solved by ${summary.backends.solver}`;
    return [{ text, holds: true }, memory(peakBytes, NaN, memoryLimit)];
  }
  const { peer, metric, target, answerSet } = comparison;
  const program = peer.prepare(scratch);
  if (!program) return [{ text: `the ${peer.name} peer cannot run here: ${peer.remedy}`, holds: false }];
  const command = [...program, ...comparison.arguments(scratch)];
  const runs = Array.from({ length: rounds }, () => ({
    ...runProduct(job, scratch),
    printed: runPeer(command),
  }));
  const timings = runs.map(({ summary, printed }) => ({
    ours: metric.ours(summary),
    theirs: metric.theirs(printed),
  }));
  const { summary } = answerSet ? runProduct(job, scratch, answerSet) : runs[0];
  return [
    speed(timings, metric.unit, peer.name, target),
    ...comparison.answers(summary, runs[0].printed).map(agreement),
    memory(
      Math.max(...runs.map(({ peakBytes }) => peakBytes)),
      Math.max(...runs.map(({ printed }) => Number(printed.peakBytes))),
      memoryLimit,
    ),
  ];
}
