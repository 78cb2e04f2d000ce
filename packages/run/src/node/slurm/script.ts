import { join } from "node:path";
import { SLURM } from "../store/run-folder.js";

/** Within single quotes the shell takes everything as text, except a single quote. */
export const shellQuoted = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Slurm fills in % in a log's name, and drops a backslash. A folder with one has its log opened by the script. */
const slurmCanName = (folder: string): boolean => !folder.includes("\\");

export function logOption(folder: string, array: boolean): string {
  const pattern = join(folder.replaceAll("%", "%%"), SLURM, array ? "%A_%a.log" : "%j.log");
  return `--output=${slurmCanName(folder) ? pattern : "/dev/null"}`;
}

/** The batch script. No text of the case goes into it. `command` is followed by the folder and the task. */
export function batchScript(command: readonly string[], folder: string): string {
  const log = `${shellQuoted(join(folder, SLURM))}/"\${SLURM_ARRAY_JOB_ID:-$SLURM_JOB_ID}\${SLURM_ARRAY_TASK_ID:+_$SLURM_ARRAY_TASK_ID}.log"`;
  return [
    "#!/bin/sh",
    "# Written by fluctfem submit. The task is the array's index plus the first argument, or is the word tables.",
    ...(slurmCanName(folder) ? [] : [`exec >>${log} 2>&1`]),
    "task=${1:-0}",
    '[ "$task" = tables ] || task=$((task + ${SLURM_ARRAY_TASK_ID:-0}))',
    "# With exec, Slurm's SIGTERM reaches the program, which then writes its checkpoints.",
    `exec ${[...command, folder].map(shellQuoted).join(" ")} "$task" --threads "\${SLURM_CPUS_PER_TASK:-1}"`,
    "",
  ].join("\n");
}
