import { join } from "node:path";
import type { Summary } from "@fluctfem/cases";
import { readSummary } from "@fluctfem/cases/node";
import type { Job } from "./job.js";
import { inBench, runOnOneCore, runProgram } from "./processes.js";

export const PROGRAM = inBench("../../apps/cli/bin/fluctfem.js");

export interface ProductOptions {
  /** Further changes to the case. */
  readonly set?: readonly string[];
  /** With more than one, it is not held to one core. */
  readonly threads?: number;
  /** The variable of a native library that it may use. All others are off. */
  readonly accelerator?: string;
}

export interface ProductRun {
  readonly summary: Summary;
  readonly peakBytes: number;
  /** Of the whole command. */
  readonly seconds: number;
}

/** Runs a job's case through the command line, with its files in `scratch`. */
export function runProduct(
  job: Pick<Job, "case" | "set">,
  scratch: string,
  { set = [], threads = 1, accelerator }: ProductOptions = {},
): ProductRun {
  const out = join(scratch, "run");
  const off = ["FLUCTFEM_TFJS", "FLUCTFEM_BLAS"].filter((name) => name !== accelerator);
  const command = [
    process.execPath,
    `--import=${new URL("../dist/with-peak.js", import.meta.url).href}`,
    ...[
      PROGRAM,
      "run",
      inBench(`cases/${job.case}`),
      "--out",
      out,
      "--force",
      "--quiet",
      "--threads",
      `${threads}`,
    ],
    ...[...(job.set ?? []), ...set].flatMap((change) => ["--set", change]),
  ];
  const env = { ...process.env, ...Object.fromEntries(off.map((name) => [name, "off"])) };
  const started = performance.now();
  const { peakBytes } = (threads > 1 ? runProgram : runOnOneCore)(command, env);
  const seconds = (performance.now() - started) / 1000;
  return { summary: readSummary(out), peakBytes: Number(peakBytes), seconds };
}
