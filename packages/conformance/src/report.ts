export interface Check {
  readonly name: string;
  readonly passed: boolean;
  /** The worst deviation that was found, and where. */
  readonly detail: string;
}

export interface ConformanceReport {
  readonly passed: boolean;
  readonly checks: readonly Check[];
}

/** Notes how far one quantity is from what it should be. */
export type Note = (deviation: number, where: string) => void;

/** Runs a check. It passes if nothing throws and no deviation is above the tolerance. */
export function runCheck(name: string, tolerance: number, body: (note: Note) => void): Check {
  let worst = { size: 0, where: "" };
  try {
    body((deviation, where) => {
      const size = Number.isNaN(deviation) ? Infinity : Math.abs(deviation);
      if (size > worst.size) worst = { size, where };
    });
  } catch (error) {
    return { name, passed: false, detail: error instanceof Error ? error.message : String(error) };
  }
  return {
    name,
    passed: worst.size <= tolerance,
    detail: worst.size ? `off by ${worst.size.toExponential(1)}: ${worst.where}` : "exact",
  };
}

export function report(checks: readonly Check[]): ConformanceReport {
  return { passed: checks.every(({ passed }) => passed), checks };
}
