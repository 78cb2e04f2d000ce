import {
  either,
  list,
  optionsOf,
  startMeasure,
  text,
  validate,
  type CaseField,
  type Measure,
  type MeasureContext,
} from "@fluctfem/case-file";
import {
  InputError,
  under,
  type FieldSamples,
  type Observer,
  type Presentation,
  type Samples,
} from "@fluctfem/core";
import { parseSum } from "@fluctfem/expression";
import { adaptObserver, joinObservers } from "@fluctfem/integrators";

/** What a measure of one field is given: that field, or a sum of fields, and the run. */
export interface FieldContext extends MeasureContext, CaseField {}

/** A measure of one field. */
export interface MeasureOfField<Options, Result> extends Omit<
  Measure<Options, Result, FieldContext, FieldSamples>,
  "of" | "create"
> {
  create(options: Options, context: FieldContext): Observer<FieldSamples, Result>;
  /** The options that pick the field, and that the measure itself does not see. Default: `species` and `field`. */
  readonly pickedBy?: readonly string[];
  /** The same statistic between two fields, for a case that lists several. */
  between?(
    options: Options,
    contexts: readonly [FieldContext, FieldContext],
  ): Observer<readonly [FieldSamples, FieldSamples], object>;
}

/** What a measure's result gains from a list of fields. The rest of it is the first one's. */
interface ListResults {
  readonly bySpecies?: Readonly<Record<string, unknown>>;
  readonly between?: readonly { readonly species: readonly string[] }[];
}

// Each pair of them may have a structure factor.
const MOST_LISTED = 30;

const label = text("a species, or a sum such as A + 2 B");
const labels = either(Array.isArray, list(label, "a list of species", 1, MOST_LISTED), label);

/** A sum of fields, as a field of its own. */
class FieldSum {
  readonly context: FieldContext;
  private readonly terms: readonly { name: string; count: number; own: CaseField }[];
  private readonly buffers: Float64Array[] = [];

  constructor(sum: string, context: MeasureContext) {
    const all = Object.entries(context.system.fields ?? {});
    const counts = parseSum(
      sum,
      all.map(([name]) => name),
    );
    const terms = (this.terms = all
      .map(([name, own], k) => ({ name, own, count: counts[k] }))
      .filter(({ count }) => count > 0));
    if (terms.length === 0)
      throw new InputError("there is nothing to measure", { remedy: "Name a species." });
    if (terms.some(({ own }) => own.space !== terms[0].own.space))
      throw new InputError("these fields are in different spaces", { remedy: "Measure each by itself." });
    // A sum is fixed only where all its members are, so it takes the map with the fewest fixed unknowns.
    const freest = terms.map(({ own }) => own).reduce((a, b) => (b.fixed.length < a.fixed.length ? b : a));
    const initial = freest.initial.map((_, i) =>
      terms.reduce((total, { count, own }) => total + count * own.initial[i], 0),
    );
    this.context = { ...context, ...freest, initial, theory: this.alone ? freest.theory : undefined };
  }

  of({ fields }: Samples): FieldSamples {
    const first = fields[this.terms[0].name];
    if (this.alone) return first;
    const [fluctuation, reference] = (["fluctuation", "reference"] as const).map((part, which) => {
      const { length } = first[part];
      if (this.buffers[which]?.length !== length) this.buffers[which] = new Float64Array(length);
      const sum = this.buffers[which].fill(0);
      for (const { name, count } of this.terms) {
        const block = fields[name][part];
        for (let k = 0; k < length; k++) sum[k] += count * block[k];
      }
      return sum;
    });
    return { ...first, fluctuation, reference };
  }

  private get alone(): boolean {
    return this.terms.length === 1 && this.terms[0].count === 1;
  }
}

/** Which fields a measure's options pick, under which key, and the other options. */
function splitOptions(
  given: unknown,
  keys: readonly string[],
): { key?: string; picked?: string | string[]; rest: unknown } {
  const key = keys.find((name) => typeof given === "object" && given !== null && name in given);
  if (!key) return { rest: given };
  const { [key]: picked, ...rest } = given as Record<string, unknown>;
  return { key, picked: under(key, () => validate(labels, picked)), rest };
}

function sumsOf(
  { key = "", picked }: ReturnType<typeof splitOptions>,
  context: MeasureContext,
): { names: string[]; sums: FieldSum[] } {
  const names = [picked ?? Object.keys(context.system.fields ?? {})[0]].flat();
  const sums = names.map((name, k) =>
    under(Array.isArray(picked) ? `${key}.${k}` : key, () => {
      if (names.indexOf(name) < k) throw new InputError(`${name} is listed twice`, { remedy: "Keep one." });
      return new FieldSum(name, context);
    }),
  );
  return { names, sums };
}

/** One measure's figures and rows for each field, and for each pair of them. */
function presentEach(
  { bySpecies = {}, between = [] }: ListResults,
  present: (result: unknown) => Presentation,
): Presentation {
  const parts = [
    ...Object.entries(bySpecies),
    ...between.map((result) => [result.species.join(" with "), result] as const),
  ].map(([label, result]) => ({ label, ...present(result) }));
  const [{ title, explanation }] = parts;
  // Only some of the fields may have a theory, and so its columns.
  const columns = [...new Set(parts.flatMap(({ table }) => table?.columns ?? []))];
  return {
    title,
    explanation,
    figures: parts.flatMap(({ label, figures = [] }) =>
      figures.map((figure) => ({ ...figure, title: `${label}: ${figure.title}` })),
    ),
    highlights: parts.flatMap(({ label, highlights = [] }) =>
      highlights.map(([name, ...rest]) => [`${label}: ${name}`, ...rest] as const),
    ),
    table: parts[0].table && {
      columns: ["species", ...columns],
      units: parts[0].table.units,
      rows: parts.flatMap(({ label, table }) =>
        (table?.rows ?? []).map((row) => [
          label,
          ...columns.map((name) => row[table?.columns.indexOf(name) ?? -1] ?? null),
        ]),
      ),
    },
  };
}

/** Makes a measure of one field serve any system of fields. Its option `field`, or `species`, picks one, a sum, or a list of those. */
export function fieldMeasure<Options, Result>(measure: MeasureOfField<Options, Result>): Measure {
  const { meaning, statistical, meansToo, present, pickedBy = ["species", "field"] } = measure;
  // The measure's own options, by those that the summary shows, which have the picked fields among them.
  const ownOptions = new WeakMap<object, Options>();
  return {
    of: "fields",
    meaning,
    statistical,
    meansToo,
    options(given, context) {
      const split = splitOptions(given, pickedBy);
      const options = optionsOf(
        measure as Measure<Options, unknown, FieldContext, never>,
        split.rest,
        sumsOf(split, context).sums[0].context,
      );
      if (!split.key) return options;
      const shown = {
        ...(Array.isArray(options) ? { weights: options } : options),
        [split.key]: split.picked,
      };
      ownOptions.set(shown, options);
      return shown;
    },
    create(shown, context) {
      const picks = ownOptions.has(shown as object);
      const [split, options] = picks
        ? [splitOptions(shown, pickedBy), ownOptions.get(shown as object) as Options]
        : [{ rest: shown }, shown as Options];
      const { names, sums } = sumsOf(split, context);
      const own = sums.map(
        (sum) => startMeasure(measure, options, sum.context) as Observer<FieldSamples, unknown>,
      );
      if (!picks && Object.keys(context.system.fields ?? {}).length === 1)
        return adaptObserver(own[0], {
          observe: (samples: Samples) => own[0].observe(sums[0].of(samples)),
          result: () => own[0].result(),
        });
      const pairs = names.flatMap((_, i) =>
        names.flatMap((_, j) => {
          const observer = i < j && measure.between?.(options, [sums[i].context, sums[j].context]);
          return observer ? [{ i, j, observer }] : [];
        }),
      );
      return joinObservers([...own, ...pairs.map(({ observer }) => observer)], {
        observe(samples: Samples) {
          const each = sums.map((sum) => sum.of(samples));
          own.forEach((one, k) => one.observe(each[k]));
          for (const { i, j, observer } of pairs) observer.observe([each[i], each[j]]);
        },
        result() {
          const results = own.map((one) => one.result());
          if (!Array.isArray(split.picked)) return results[0];
          const between = pairs.map(({ i, j, observer }) => ({
            species: [names[i], names[j]],
            ...observer.result(),
          }));
          return {
            ...(Array.isArray(results[0]) ? {} : (results[0] as object)),
            bySpecies: Object.fromEntries(names.map((name, k) => [name, results[k]])),
            ...(between.length > 0 ? { between } : {}),
          } satisfies ListResults;
        },
      });
    },
    present:
      present &&
      ((result: ListResults, options, summary) => {
        const one = (each: unknown): Presentation =>
          present.call(measure, each as never, options as Options, summary);
        return result?.bySpecies ? presentEach(result, one) : one(result);
      }),
  };
}
