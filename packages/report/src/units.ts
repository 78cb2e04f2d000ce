import type { Chart, Summary, Unit } from "@fluctfem/core";

/** A case's `units`: a label for each base unit that it names. */
export type Units = Readonly<Partial<Record<keyof Unit, string>>>;

export const unitsOf = (summary: Summary): Units => (summary.case.units ?? {}) as Units;

/** Such as µm²/s. It is empty if the case does not name every base unit in it. */
export function unitText(unit: Unit = {}, units: Units): string {
  const powers = Object.entries(unit).filter(([, power]) => power) as [keyof Unit, number][];
  if (powers.length === 0 || powers.some(([base]) => !units[base])) return "";
  const [above, below] = [1, -1].map((sign) =>
    powers
      .filter(([, power]) => sign * power > 0)
      .map(([base, power]) => {
        const [label = "", size] = [units[base], Math.abs(power)];
        const bare = /^[\p{L}°]+$/u.test(label) || (power === 1 && powers.length === 1);
        return (bare ? label : `(${label})`) + (size === 1 ? "" : ({ 2: "²", 3: "³" }[size] ?? `^${size}`));
      }),
  );
  const divisor = below.length > 1 ? `(${below.join(" ")})` : below[0];
  return (above.join(" ") || "1") + (divisor ? `/${divisor}` : "");
}

/** Such as "k [1/µm]". */
export function labelled(label: string, unit: Unit | undefined, units: Units): string {
  const text = unitText(unit, units);
  return text ? `${label} [${text}]` : label;
}

export function chartWithUnits(chart: Chart, units: Units): Chart {
  return {
    ...chart,
    xLabel: labelled(chart.xLabel, chart.xUnit, units),
    yLabel: labelled(chart.yLabel, chart.yUnit, units),
  };
}
