import {
  MEASURES,
  optionsOf,
  startMeasure,
  type Entry,
  type Measure,
  type MeasureContext,
  type Measurement,
  type Model,
  type Registry,
  type RunPlan,
} from "@fluctfem/case-file";
import {
  InputError,
  under,
  type Configuration,
  type Observer,
  type Samples,
  type Summary,
} from "@fluctfem/core";
import { suits } from "./built-in.js";
import { allFinite, drawable } from "./plugin-results.js";
import type { CaseSettings } from "./simulation.js";

type Asked = Entry<Measure> & { readonly given: unknown };

/** Looks up each key under `measure`. Letter case does not matter, so two keys can name one measure. */
export function findMeasures(
  measure: CaseSettings["measure"],
  registry: Registry,
  holds: Model["holds"],
): Asked[] {
  return Object.entries(measure).map(([key, given], k, all) => {
    const place = `measure.${key}`;
    if (all.findIndex(([other]) => other.toLowerCase() === key.toLowerCase()) < k)
      throw new InputError("this measure is listed twice", { place, remedy: "Keep one." });
    return { ...registry.find(MEASURES, key, place, suits(holds)), given };
  });
}

/** A case's measures, with their options checked and their observers made. */
export class CaseMeasures {
  readonly observers: Observer<Samples, unknown>[] = [];
  /** Those that do not watch the steps. They run with the first group, before its steps. */
  readonly samplers: Measurement[] = [];
  /** By name, with their defaults. */
  readonly options: Record<string, unknown> = {};
  /** Where the first replica's particles ended, by name. */
  final: Readonly<Record<string, Configuration>> = {};
  private readonly all: (Asked & { readonly made: { result(): unknown } })[];

  constructor(
    registry: Registry,
    built: Pick<MeasureContext, "system" | "parameters"> & { readonly settings: CaseSettings },
    plan?: RunPlan,
  ) {
    const { system, settings } = built;
    const { time, seed, measure } = settings;
    const context: MeasureContext = {
      ...built,
      seed,
      time,
      replicas: time ? settings.replicas : 1,
      finalOf: (name) => this.final[name] ?? system.particles?.[name].start,
    };
    const planned = { ...context, time: time && { ...time, steps: plan?.steps || time.steps } };
    const holds = (["fields", "particles"] as const).filter((kind) => system[kind]);
    this.all = findMeasures(measure, registry, holds).map((asked) =>
      under(`measure.${asked.name}`, () => {
        const options = (this.options[asked.name] = optionsOf(asked.part, asked.given, planned));
        const made = startMeasure(asked.part, options, context);
        if ("observe" in made) this.observers.push(made);
        else this.samplers.push(made);
        return { ...asked, made };
      }),
    );
  }

  get names(): string[] {
    return this.all.map(({ name }) => name);
  }

  results(): Summary["results"] {
    // A sampler that cannot be saved, and has run elsewhere, is taken again.
    for (const one of this.samplers) while (one.advance?.(Infinity));
    return Object.fromEntries(this.all.map(({ name, made }) => [name, made.result()]));
  }

  /** The summary, with the plots of plugins' measures in it. A plot that fails must not cost the run its results. */
  withPresentations(summary: Summary): Summary {
    const warnings = [...summary.warnings];
    const entries = this.all
      .filter(({ builtIn }) => !builtIn)
      .map(({ name, part }) => {
        const result = summary.results[name];
        if (!allFinite(result)) warnings.push(`The measure ${name} gave values that are not finite.`);
        try {
          return [
            name,
            part.present ? drawable(part.present(result as never, this.options[name], summary)) : null,
          ] as const;
        } catch (error) {
          const reason = (error as Error)?.message;
          warnings.push(
            `The measure ${name} could not draw its result (${reason}), so its values are only listed.`,
          );
          return [name, null] as const;
        }
      });
    return entries.length > 0
      ? { ...summary, warnings, presentations: Object.fromEntries(entries) }
      : summary;
  }
}
