import type { Job } from "./job.js";
import { runPeer } from "./peers.js";
import { runProduct } from "./product.js";
import { agreement, memory, speed, type Finding } from "./verdict.js";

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
  const { summary } = answerSet ? runProduct(job, scratch, { set: answerSet }) : runs[0];
  const asked = comparison.answerArguments?.(scratch);
  const printed = asked ? runPeer([...program, ...asked]) : runs[0].printed;
  return [
    speed(timings, metric.unit, peer.name, target),
    ...comparison.answers(summary, printed).map(agreement),
    memory(
      Math.max(...runs.map(({ peakBytes }) => peakBytes)),
      Math.max(...runs.map(({ printed }) => Number(printed.peakBytes))),
      memoryLimit,
    ),
  ];
}
