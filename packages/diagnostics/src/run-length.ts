export interface RunLength {
  readonly warmup: number;
  readonly steps: number;
  readonly replicas: number;
}

// The variance of a mode reaches 99% of its stationary value after this many relaxation times.
const WARM = Math.log(100) / 2;
// With fewer relaxation times than this, a batch is too short to tell the error of the mean.
const ENOUGH = 50;

/** Warnings for a run that is too short for a mode that relaxes in `relaxationSteps` steps. */
export function runLengthWarnings(relaxationSteps: number, { warmup, steps, replicas }: RunLength): string[] {
  const warnings: string[] = [];
  const about = (value: number): string => String(Number(value.toPrecision(2)));
  const atLeast = (value: number): string => about(+about(value) < value ? 1.05 * value : value);
  const slowest = `the slowest mode, which relaxes in about ${about(relaxationSteps)} steps`;
  if (steps * replicas < ENOUGH * relaxationSteps) {
    warnings.push(
      `The run is too short for ${slowest}: its statistics, and their error bars, are unreliable. ` +
        `Raise steps × replicas to ${atLeast(ENOUGH * relaxationSteps)} or more.`,
    );
  }
  // The variance that is still missing after the warm-up, as a share of the whole measurement.
  const missing =
    (Math.exp((-2 * warmup) / relaxationSteps) *
      relaxationSteps *
      -Math.expm1((-2 * steps) / relaxationSteps)) /
    (2 * steps);
  if (missing > 0.01) {
    warnings.push(
      `The warm-up is too short for ${slowest}: its variance comes out about ${about(100 * missing)}% below equilibrium. ` +
        `For equilibrium statistics, raise the warm-up to ${Math.ceil(Number(about(1.1 * WARM * relaxationSteps)))} steps or more.`,
    );
  }
  return warnings;
}
