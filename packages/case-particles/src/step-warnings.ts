import { formatNumber, type Configuration, type Counts } from "@fluctfem/core";

// Past any of these the step is too long: the share of steps that overlap; a body's move in a step over its radius;
// the corrector's change to a move, which in a trap is half the step over the relaxation time; and, for a scheme of
// first order, that ratio itself, half of which is added to the variance.
const MOST = { overlaps: 0.02, move: 0.5, correction: 0.25, relaxation: 0.1 };

const percent = (share: number): string => `${formatNumber(100 * share, 2)}%`;

/** The counts to report, and warnings that the step is too long. */
export function judgeSteps(
  { squaredMoves = 0, squaredCorrections = 0, relaxation = 0, ...counts }: Counts,
  steps: number,
  { positions, dimension }: Configuration,
  radius: number,
): { counts: Counts; warnings: string[] } {
  const overlaps =
    ((counts.rejectedSteps ?? 0) +
      (counts.shortenedSteps ?? 0) +
      ((counts.rejectedMoves ?? 0) * dimension) / positions.length) /
    steps;
  const move = Math.sqrt((squaredMoves * dimension) / positions.length / steps) / radius;
  const correction = Math.sqrt(squaredCorrections / squaredMoves);
  const signs = [
    overlaps > MOST.overlaps && `${percent(overlaps)} of the steps ran into a wall or a body`,
    move > MOST.move && `a typical step covers ${formatNumber(move, 2)} radii`,
    correction > MOST.correction && `the corrector changes a typical move by ${percent(correction)}`,
    relaxation / steps > MOST.relaxation &&
      `the forces relax in about ${formatNumber(steps / relaxation, 2)} steps, which inflates the fluctuations`,
  ].filter(Boolean);
  return {
    counts,
    warnings: signs.length > 0 ? [`The step is too long: ${signs.join("; ")}. Shorten time.step.`] : [],
  };
}
