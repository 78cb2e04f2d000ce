import { InputError, under, type SweepPlot } from "@fluctfem/core";
import { constantOf, namesIn, parseExpression, type Parameters } from "@fluctfem/expression";
import { z } from "zod";
import type { CaseSource } from "./case-source.js";
import { parametersOf } from "./parameters.js";
import { describe, expression, list, mapOf, section, text, validate } from "./values.js";

const MOST_POINTS = 10000;

const plot = section({
  title: text("a title").optional().describe("above the chart"),
  x: expression.default("v").describe("the horizontal coordinate"),
  xLabel: text("a label").optional().describe("its label"),
  results: mapOf(
    text("a path in results, such as mobility.mobility.0.0"),
    "a map from labels to paths in results",
  ).describe("labels, each with a path in `results`. A path through `value` gets error bars."),
  scale: expression.default(1).describe("multiplies the results"),
  yLabel: text("a label").default("value").describe("their label"),
  curves: mapOf(expression, "a map from labels to expressions in v")
    .default({})
    .describe("labels, each with an expression to draw beside them"),
});

const plotList = list(plot, "a list of plots", 0);

/** The keys that are taken out before a model sees the case. */
export const outerKeys = {
  sweep: mapOf(z.unknown(), "a map from keys to lists of values")
    .optional()
    .describe(
      "keys, such as `mesh.size`, each with a list of values: [one run for each combination](sweeps.md)",
    ),
  plots: plotList
    .optional()
    .describe("charts across a sweep. In their expressions, `v` is the first key's value."),
  $schema: text("a path").optional().describe("for editors only: where this schema is"),
};

export interface Sweep {
  /** The values of each key. */
  readonly values: Readonly<Record<string, readonly unknown[]>>;
  readonly plots: readonly SweepPlot[];
  /** Those that are the same at every point, which the plots may use. */
  readonly parameters: Parameters;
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

function checkPlot(
  { x, scale, curves, results }: SweepPlot,
  swept: readonly unknown[],
  measures: readonly string[],
  [all, parameters]: readonly [all: Parameters, fixed: Parameters],
): void {
  const sources = [
    ["x", x],
    ["scale", scale],
    ...Object.entries(curves).map(([label, curve]) => [`curves.${label}`, curve]),
  ];
  for (const [key, source] of sources) {
    const varying = namesIn(String(source)).find(
      (name) => Object.hasOwn(all, name) && !Object.hasOwn(parameters, name),
    );
    if (varying)
      throw new InputError(`${varying} changes from run to run`, {
        place: String(key),
        remedy: "Write it in terms of v.",
      });
    const { uses } = under(String(key), () => parseExpression(source, ["v"], parameters));
    if (
      source === "v" ||
      uses.size === 0 ||
      swept.every((value) => constantOf(value, parameters) !== undefined)
    )
      continue;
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
  const found = source.locating(() => {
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
    const named = Object.keys(values).find(
      (key) =>
        Object.hasOwn(Object(source.data.parameters) as object, key) && !Object.hasOwn(source.data, key),
    );
    if (named)
      throw new InputError("this is a parameter", {
        place: `sweep.${named}`,
        remedy: `Sweep parameters.${named}.`,
      });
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
  if (!found) return undefined;
  const each = found.points.map((point) => point.source.locating(() => parametersOf(point.source.data)));
  const parameters = Object.fromEntries(
    Object.entries(each[0]).filter(([name, value]) => each.every((own) => own[name] === value)),
  );
  source.locating(() =>
    found.plots.forEach((plot, k) =>
      under(`plots.${k}`, () =>
        checkPlot(plot, Object.values(found.values)[0], Object.keys(measure ?? {}), [each[0], parameters]),
      ),
    ),
  );
  return { ...found, parameters };
}
