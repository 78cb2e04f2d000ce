import type { Summary } from "@fluctfem/cases";
import type { Html } from "@fluctfem/report/internal";

export interface Verdict {
  /** What was compared with what. */
  readonly claim: string;
  readonly found: string;
  readonly holds: boolean;
}

export interface Outcome {
  readonly figures: readonly Html[];
  readonly verdicts: readonly Verdict[];
}

export interface Finished {
  readonly summary: Summary;
  /** The figures of its report whose titles match. */
  figures(title: RegExp): Html[];
}

export interface Bench {
  /** Fewer steps, samples and points. */
  readonly quick: boolean;
  /** Runs one of the command line's examples, with these changes. The same request runs once. */
  run(example: string, ...changes: string[]): Promise<Finished>;
  /** A file that runs may share. */
  file(name: string): string;
}

export interface Study {
  readonly name: string;
  /** Its figures in the paper, and what they show. */
  readonly figures: string;
  readonly title: string;
  run(bench: Bench): Promise<Outcome> | Outcome;
}

export const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;

/** The largest relative difference has to be within `tolerance`. */
export function within(
  claim: string,
  values: readonly number[],
  references: readonly number[],
  tolerance: number,
): Verdict {
  const worst = Math.max(...references.map((reference, k) => Math.abs(values[k] / reference - 1)));
  return {
    claim,
    found: `off by at most ${percent(worst)} (allowed: ${percent(tolerance)})`,
    holds: references.length > 0 && worst <= tolerance,
  };
}

/**
 * The root mean square of the deviations, in standard errors, is about 1 if they are only noise. For n of them it
 * scatters by 1/√(2n). Four times that is allowed, and 15% more since the errors are themselves estimates.
 */
export function withinNoise(
  claim: string,
  { value, error }: Readonly<Record<"value" | "error", readonly number[]>>,
  references: readonly number[],
): Verdict {
  const { length } = references;
  const rms = Math.sqrt(
    references.reduce((sum, reference, k) => sum + ((value[k] - reference) / error[k]) ** 2, 0) / length,
  );
  const most = 1.15 + 4 / Math.sqrt(2 * length);
  return {
    claim,
    found: `off by ${rms.toFixed(2)} standard errors, rms (allowed: ${most.toFixed(2)})`,
    holds: rms <= most,
  };
}

/** The results at each point of a sweep, with the swept value. */
export function sweptResults<Results>({ summary }: Finished): { value: number; results: Results }[] {
  const points = summary.results.sweep as { values: Record<string, number>; results: Results }[];
  return points.map(({ values, results }) => ({ value: Object.values(values)[0], results }));
}
