import type { CaseField, Entry } from "@fluctfem/case-file";
import { formatNumber, type FieldEquation, type FieldScheme } from "@fluctfem/core";
import { runLengthWarnings, type RunLength } from "@fluctfem/diagnostics";
import { explicitEuler } from "@fluctfem/integrators";
import { periodicBox } from "@fluctfem/mesh";

/** How many steps the slowest and the fastest mode take to relax. A long Crank–Nicolson step slows the fastest. */
export type Relaxation = Readonly<Record<"longWaves" | "shortWaves", number>>;

/** The slowest rate that the fields' theories give the longest wave in their box. */
function ratesInTheory(fields: readonly CaseField[]): { slowest: number; fastest: number } | undefined {
  const rates = fields.flatMap(({ theory, space }) => {
    const { min, max, periods } = periodicBox(space.mesh);
    const wavelength = Math.max(...periods.map((period, axis) => period || 2 * (max[axis] - min[axis])));
    // Where the total is free, it is a mode too.
    const wavenumbers = [(2 * Math.PI) / wavelength, ...(theory?.conserved === false ? [0] : [])];
    return wavenumbers.flatMap((k) => theory?.rate?.(k) || []);
  });
  return rates.length > 0 ? { slowest: Math.min(...rates), fastest: 0 } : undefined;
}

/** Nothing, if neither the equation nor a theory can tell. */
export function relaxationSteps(
  equation: FieldEquation,
  fields: readonly CaseField[],
  scheme: FieldScheme,
  step: number,
): Relaxation | undefined {
  const rates = equation.relaxationRates?.() ?? ratesInTheory(fields);
  if (!rates) return undefined;
  const [longWaves, shortWaves] = [rates.slowest, rates.fastest].map((rate) =>
    rate ? -1 / Math.log(Math.abs(scheme.amplification(rate * step))) : 0,
  );
  return { longWaves, shortWaves };
}

export function shortRunWarnings({ longWaves, shortWaves }: Relaxation, run: RunLength): string[] {
  const ringing =
    shortWaves > longWaves
      ? " That mode is the shortest wave, which this step barely damps: a shorter step helps too."
      : "";
  return runLengthWarnings(Math.max(longWaves, shortWaves), run).map((warning) => warning + ringing);
}

/** The line of `check` on the longest stable step. */
export function describeStability(
  equation: FieldEquation,
  scheme: Entry<FieldScheme> | undefined,
): [string, string] {
  const limit = scheme?.part.stabilityLimit(equation) ?? Infinity;
  if (Number.isFinite(limit)) return ["stability limit", `time.step < ${formatNumber(limit)}`];
  const explicit = equation.fastestRate
    ? `; the explicit scheme would need time.step < ${formatNumber(explicitEuler.stabilityLimit(equation))}`
    : "";
  return ["stability limit", `none${scheme ? ` for ${scheme.name}` : ""}${explicit}`];
}
