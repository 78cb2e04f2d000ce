import type { Answer, Metric } from "./job.js";

/** One line of a job's outcome. */
export interface Finding {
  readonly text: string;
  readonly holds: boolean;
}

export const figure = (value: number, digits = 3): string =>
  Number(value.toPrecision(digits)).toLocaleString("en-US", { maximumSignificantDigits: digits });

export const bytes = (count: number): string =>
  count < 1e9 ? `${figure(count / 1e6)} MB` : `${figure(count / 1e9)} GB`;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The ratio is taken round by round, so that a machine whose speed drifts slows both sides of it. */
export function speed(
  rounds: readonly { ours: number; theirs: number }[],
  unit: Metric["unit"],
  peer: string,
  target?: number,
): Finding {
  const ratios = rounds.map(({ ours, theirs }) => (unit === "s" ? theirs / ours : ours / theirs));
  const [ours, theirs] = (["ours", "theirs"] as const).map((side) =>
    figure(median(rounds.map((round) => round[side]))),
  );
  const range = `${figure(Math.min(...ratios))} to ${figure(Math.max(...ratios))}`;
  return {
    text: `speed: ${figure(median(ratios))}× ${peer} (${range}${target ? `; target ${target}×` : ""}), ${ours} against ${theirs} ${unit}`,
    holds: median(ratios) >= (target ?? 0),
  };
}

export function agreement({ name, ours, theirs, tolerance }: Answer): Finding {
  return {
    text: `${name}: ${figure(ours, 6)} against ${figure(theirs, 6)} (within ${figure(100 * tolerance)}%)`,
    holds: Math.abs(ours - theirs) <= tolerance * Math.abs(theirs),
  };
}

/** A peer that does not report its memory has NaN. */
export function memory(ours: number, theirs: number, limit = Infinity): Finding {
  return {
    text: `peak memory: ${bytes(ours)}${theirs ? ` against ${bytes(theirs)}` : ""}${limit < Infinity ? ` (limit ${bytes(limit)})` : ""}`,
    holds: ours < limit,
  };
}
