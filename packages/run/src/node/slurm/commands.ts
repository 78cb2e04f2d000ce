import { spawnSync } from "node:child_process";
import { ComputationError, InputError } from "@fluctfem/core";

// Slurm's own default: indices run from 0 to 1,000.
const USUAL_ARRAY_SIZE = 1001;
// States in which a job's processes may exist.
const RUNNING = /^(RUNNING|COMPLETING|SUSPENDED|STOPPED|SIGNALING|RESIZING|STAGE_OUT)$/m;

interface Answer {
  readonly ok: boolean;
  readonly output: string;
  readonly complaint: string;
}

/** No shell is involved. The user's SQUEUE_ variables would filter or reformat the answer, so they are left out. */
function call(program: string, args: readonly string[]): Answer {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("SQUEUE_")));
  const { error, status, stdout, stderr } = spawnSync(program, args, {
    encoding: "utf8",
    env,
    maxBuffer: 2 ** 28,
  });
  return {
    ok: status === 0,
    output: stdout ?? "",
    complaint: error?.message ?? stderr.trim().replace(/\s*\n/g, "; "),
  };
}

export function expectSlurm(): void {
  const { ok, complaint } = call("sbatch", ["--version"]);
  if (ok) return;
  throw new InputError(`Slurm's sbatch could not be run (${complaint})`, {
    remedy: "Submit from a login node of the cluster, or use fluctfem run.",
  });
}

/** The most tasks in one job array, or 0 if the cluster has no arrays. */
export function arrayLimit(): number {
  const { output } = call("scontrol", ["show", "config"]);
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(output)?.[1] ?? USUAL_ARRAY_SIZE);
  return Math.min(size, Number(/\bmax_array_tasks=(\d+)/.exec(output)?.[1] ?? Infinity));
}

/** Returns the job's number and, if it went to another cluster, that cluster's name. */
export function sbatch(args: readonly string[]): { job: string; cluster?: string } {
  const { ok, output, complaint } = call("sbatch", ["--parsable", ...args]);
  const [, job, cluster] = /^(\d+)(?:;(\S+))?\s*$/m.exec(output) ?? [];
  if (ok && job) return { job, cluster };
  throw new InputError(`sbatch did not take the job (${complaint || output.trim()})`, {
    remedy: "Check the partition, time, memory and other options.",
  });
}

function squeue(jobs: readonly string[], format: string, cluster?: string): Answer {
  const where = cluster ? [`--clusters=${cluster}`] : [];
  const answer = call("squeue", [
    "--noheader",
    "--all",
    "--array",
    `--jobs=${jobs.join()}`,
    `--format=${format}`,
    ...where,
  ]);
  // That is how it says that a job has ended and been forgotten.
  return /Invalid job id/i.test(answer.complaint) ? { ...answer, ok: true } : answer;
}

/** The state of each of these jobs' tasks that has not ended, by its name: JOB_INDEX, or JOB outside an array. */
export function queuedTasks(jobs: readonly string[], cluster?: string): Map<string, string> {
  if (jobs.length === 0) return new Map();
  const { ok, output, complaint } = squeue(jobs, "%i %T", cluster);
  if (!ok) throw new ComputationError(`squeue failed (${complaint}).`);
  return new Map(
    [...output.matchAll(/^\s*([\d_]+) (\w+)/gm)].map(([, name, state]) => [name, state.toLowerCase()]),
  );
}

/** Nothing, if Slurm cannot be asked. */
export function jobIsRunning(job: string): boolean | undefined {
  const { ok, output } = squeue([job], "%A %T");
  const own = output.split("\n").filter((line) => line.startsWith(`${job} `));
  return ok ? own.some((line) => RUNNING.test(line.slice(job.length + 1))) : undefined;
}
