import type { Summary } from "@fluctfem/cases";
import type { Peer } from "./peers.js";
import type { Printed } from "./processes.js";
import type { Finding } from "./verdict.js";

/** A quantity that both programs compute. */
export interface Answer {
  readonly name: string;
  readonly ours: number;
  readonly theirs: number;
  /** Relative to the peer's value. */
  readonly tolerance: number;
}

/** What is timed, and where each program reports it. */
export interface Metric {
  readonly unit: "steps/s" | "s";
  ours(summary: Summary): number;
  theirs(printed: Printed): number;
}

export interface Comparison {
  readonly peer: Peer;
  /** The peer's arguments. `scratch` is a folder for any file that it needs, such as a mesh. */
  arguments(scratch: string): string[];
  readonly metric: Metric;
  /** How many times faster fluctfem has to be. */
  readonly target?: number;
  /** Where the timed run measures nothing, the changes for one more run that gives the answers. */
  readonly answerSet?: readonly string[];
  /** Likewise for the peer. */
  answerArguments?(scratch: string): string[];
  answers(summary: Summary, printed: Printed): Answer[];
}

export interface Job {
  readonly name: string;
  readonly description: string;
  /** A file in cases/, and changes to it as for --set. */
  readonly case: string;
  readonly set?: readonly string[];
  /** Without one, the job runs once, for its memory. */
  readonly comparison?: Comparison;
  /** In bytes. */
  readonly memoryLimit?: number;
}

/** Anything that the benchmark can be asked for. */
export interface Study {
  readonly name: string;
  readonly description: string;
  run(rounds: number, scratch: string): Finding[];
}

export const STEPS_PER_SECOND: Metric = {
  unit: "steps/s",
  ours: ({ timing }) => timing.stepsPerSecond,
  theirs: ({ stepsPerSecond }) => Number(stepsPerSecond),
};

/** From a mesh in memory to the answer. */
export const SECONDS: Metric = {
  unit: "s",
  ours: ({ timing }) => timing.setupSeconds + timing.runSeconds,
  theirs: ({ seconds }) => Number(seconds),
};
