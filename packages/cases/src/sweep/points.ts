import { InputError } from "@fluctfem/core";
import type { CaseSource } from "../case-source.js";
import { parseExpression } from "../expression/expression.js";
import { under } from "../places.js";
import { describe, expression, list, mapOf, section, text, validate } from "../schema/values.js";

const MOST_POINTS = 10000;

const plot = section({
  title: text("a title").optional(),
  x: expression.default("v"),
  xLabel: text("a label").optional(),
  results: mapOf(
    text("a path in results, such as mobility.mobility.0.0"),
    "a map from labels to paths in results",
  ),
  scale: expression.default(1),
  yLabel: text("a label").default("value"),
  curves: mapOf(expression, "a map from labels to expressions in v").default({}),
});

export const plotList = list(plot, "a list of plots", 0);

/** An entry of a case's `plots`, with its defaults. A string or number is an expression in the swept value v. */
export interface SweepPlot {
  readonly title?: string | undefined;
  readonly x: string | number;
  readonly xLabel?: string | undefined;
  /** For each label, a path in the results. */
  readonly results: Readonly<Record<string, string>>;
  readonly scale: string | number;
  readonly yLabel: string;
  readonly curves: Readonly<Record<string, string | number>>;
}

export interface Sweep {
  /** The values of each key. */
  readonly values: Readonly<Record<string, readonly unknown[]>>;
  readonly plots: readonly SweepPlot[];
  /** Every combination, the last key changing fastest. */
  readonly points: readonly {
    readonly values: Readonly<Record<string, unknown>>;
    readonly source: CaseSource;
  }[];
}

/** `{a: {b: […]}}`, as --set writes it, means the same as `{a.b: […]}`. */
function sweptKeys(given: unknown, path: string): [string, unknown[]][] {
  if (path && Array.isArray(given) && given.length > 0) return [[path, given]];
  const entries = typeof given === "object" && given && !Array.isArray(given) ? Object.entries(given) : [];
  if (entries.length > 0)
    return entries.flatMap(([key, item]) => sweptKeys(item, path ? `${path}.${key}` : key));
  throw new InputError(
    `expected ${path ? "a list of values" : "a map from keys to lists of values"}, got ${describe(given)}`,
    {
      place: path ? `sweep.${path}` : "sweep",
      remedy: "Write it like sweep: {viscosity: [1, 2]}.",
    },
  );
}

/** The number that a swept value stands for, if any. */
export function numberOf(value: unknown): number | undefined {
  try {
    return typeof value === "number" || typeof value === "string"
      ? parseExpression(value).evaluate([])
      : undefined;
  } catch {
    return undefined;
  }
}

function checkPlot(
  { x, scale, curves, results }: SweepPlot,
  swept: readonly unknown[],
  measures: readonly string[],
): void {
  const sources = [
    ["x", x],
    ["scale", scale],
    ...Object.entries(curves).map(([label, curve]) => [`curves.${label}`, curve]),
  ];
  for (const [key, source] of sources) {
    const { uses } = under(String(key), () => parseExpression(source, ["v"]));
    if (source === "v" || uses.size === 0 || swept.every((value) => numberOf(value) !== undefined)) continue;
    throw new InputError("v is the first swept key's value, and that is not a number", {
      place: String(key),
      remedy: "Put a key with numbers first in sweep.",
    });
  }
  for (const [label, path] of Object.entries(results)) {
    if (measures.some((name) => `${path}.`.toLowerCase().startsWith(`${name}.`.toLowerCase()))) continue;
    throw new InputError(`"${path}" does not start with a measure of this case`, {
      place: `results.${label}`,
      remedy: `Start it with one of: ${measures.join(", ")}.`,
    });
  }
}

/** The runs that a case's `sweep` asks for, or nothing if it has none. */
export function sweepOf(source: CaseSource): Sweep | undefined {
  const { sweep, plots: given = [], measure } = source.data;
  return source.locating(() => {
    const plots = under("plots", () => validate(plotList, given));
    if (sweep === undefined) {
      if (plots.length === 0 || source.overrides("sweep")) return undefined;
      throw new InputError("these are plots against a swept value, and there is no sweep", {
        place: "plots",
        remedy: "Add a sweep, or remove this key.",
      });
    }
    const values = Object.fromEntries(sweptKeys(sweep, ""));
    const count = Object.values(values).reduce((product, { length }) => product * length, 1);
    if (count > MOST_POINTS)
      throw new InputError(`this makes ${count} runs, and the limit is ${MOST_POINTS}`, {
        place: "sweep",
        remedy: "Sweep fewer values.",
      });
    plots.forEach((each, k) =>
      under(`plots.${k}`, () => checkPlot(each, Object.values(values)[0], Object.keys(measure ?? {}))),
    );
    const combinations = Object.entries(values).reduce<Record<string, unknown>[]>(
      (partial, [key, options]) =>
        partial.flatMap((chosen) => options.map((value) => ({ ...chosen, [key]: value }))),
      [{}],
    );
    return {
      values,
      plots,
      points: combinations.map((chosen) => ({ values: chosen, source: source.sweptTo(chosen) })),
    };
  });
}

/** Such as "viscosity = 2, element = mini". */
export function describePoint(values: Readonly<Record<string, unknown>>): string {
  return Object.entries(values)
    .map(([key, value]) => `${key} = ${describeValue(value)}`)
    .join(", ");
}

export function describeValue(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}
