import { formatNumber, type Counts, type NoiseSource, type Restorable } from "@fluctfem/core";
import type { FluxNoise } from "@fluctfem/noise";

const MANY_CLIPPED = 1e-4;

/** The noises' counts of clipped points, for one group at a time. Their own go on from group to group. */
export class ClippingTally implements Restorable<Counts> {
  private offsets: Counts = {};

  constructor(private readonly noises: readonly (NoiseSource | undefined)[]) {}

  save(): Counts {
    let counts = this.offsets;
    for (const noise of this.noises) {
      const { clippedPoints = 0, evaluatedPoints }: Partial<FluxNoise> = noise ?? {};
      if (evaluatedPoints === undefined) continue;
      counts = {
        clippedPoints: (counts.clippedPoints ?? 0) + clippedPoints,
        evaluatedPoints: (counts.evaluatedPoints ?? 0) + evaluatedPoints,
      };
    }
    return counts;
  }

  restore(counts: Counts): void {
    this.offsets = {};
    const own = Object.entries(this.save());
    this.offsets = Object.fromEntries(own.map(([name, count]) => [name, counts[name] - count]));
  }
}

export function clippingWarnings({ clippedPoints = 0, evaluatedPoints = 0 }: Counts): string[] {
  if (!(clippedPoints > MANY_CLIPPED * evaluatedPoints)) return [];
  return [
    `The density was negative, and was clipped to zero under the noise's root, at ${formatNumber((100 * clippedPoints) / evaluatedPoints, 2)}% of the quadrature points. ` +
      "There are too few particles a cell there for the equation to hold: use larger cells or a higher density.",
  ];
}
