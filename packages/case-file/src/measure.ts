import {
  InputError,
  type Configuration,
  type Observer,
  type Presentation,
  type Restorable,
  type Samples,
  type Summary,
} from "@fluctfem/core";
import type { Parameters } from "@fluctfem/expression";
import { mapResult } from "@fluctfem/integrators";
import type { z } from "zod";
import type { Settings } from "./keys.js";
import type { Kind } from "./registry.js";
import type { CaseSystem } from "./system.js";
import { section, validate } from "./values.js";

export interface MeasureContext {
  readonly system: CaseSystem;
  readonly settings: Settings & Readonly<Record<string, unknown>>;
  readonly parameters: Parameters;
  readonly seed: number;
  readonly replicas: number;
  /** While options are checked, `steps` is the length that the run began with, so that an extension keeps its defaults. */
  readonly time: { readonly step: number; readonly steps: number } | undefined;
  /** A set of particles in the first replica, after its last step. */
  finalOf(name: string): Configuration;
}

/** A measurement that does not watch the steps. If it takes long, it has steps of its own, and can be saved. */
export interface Measurement<Result = unknown> extends Partial<Restorable> {
  readonly steps?: number;
  /** Takes some of the remaining steps, about as many as asked, and returns how many. */
  advance?(steps: number): number;
  result(): Result;
}

/**
 * What a key under `measure` stands for. It sees all the fields and particles of the system, unless `fieldMeasure` or
 * `particleMeasure` has narrowed it to one of them. Its result, its theory and its saved state must be plain data.
 */
export interface Measure<Options = unknown, Result = unknown, Context = MeasureContext, Sample = Samples> {
  /** One line for the reference. */
  readonly meaning?: string;
  /** What the system has to have. A measure of fields and one of particles may share a name. */
  readonly of?: "fields" | "particles";
  /** Whether it is a statistic of fields' fluctuations, and so needs the mean field and a long enough run. */
  readonly statistical?: boolean;
  /** Whether such a statistic still tells something when nothing fluctuates. */
  readonly meansToo?: boolean;
  /** A schema; or a function that checks the options, fills in defaults, and refuses with an InputError. Default: none. */
  readonly options?: z.ZodType<Options> | { check(given: unknown, context: Context): Options }["check"];
  create(options: Options, context: Context): Observer<Sample, Result> | Measurement<Result>;
  /** What the result should be, if that is known for this case. It is worked out once, and becomes `result.theory`. */
  theory?(options: Options, context: Context): unknown;
  /** Joins the result and the theory in some other way. */
  withTheory?(result: Result, theory: never): unknown;
  /** Its plots and its table, from the result as the summary has it. Default: a list of its values. */
  present?(result: never, options: Options, summary: Summary): Presentation;
}

type AnyMeasure<Options, Context> = Measure<Options, unknown, Context, never>;

/** A measure's options, checked and with their defaults. */
export function optionsOf<Options, Context extends Pick<MeasureContext, "parameters">>(
  { options }: AnyMeasure<Options, Context>,
  given: unknown,
  context: Context,
): Options {
  if (typeof options === "function") return options(given, context);
  return validate(options ?? (section({}) as z.ZodType<Options>), given, context.parameters);
}

/** A measure's observer or measurement, whose result has the theory in it. */
export function startMeasure<Options, Context, Sample>(
  measure: Measure<Options, unknown, Context, Sample>,
  options: Options,
  context: Context,
): Observer<Sample, unknown> | Measurement {
  const made = measure.create(options, context);
  const has = (method: string): boolean =>
    typeof (Object(made) as Record<string, unknown>)[method] === "function";
  const missing = (
    has("observe") || !has("result") ? ["observe", "save", "restore", "merge", "result"] : []
  ).filter((method) => !has(method));
  if (missing.length > 0)
    throw new InputError(`its observer has no ${missing.join(" or ")} method`, {
      remedy: "An observer needs observe, save, restore, merge and result.",
    });
  if (!measure.theory) return made;
  // It may be costly, and a run under way is asked for its result again and again.
  let known: { readonly theory: unknown } | undefined;
  const withTheory = (value: unknown): unknown => {
    const { theory } = (known ??= { theory: measure.theory?.(options, context) });
    if (theory === undefined) return value;
    if (measure.withTheory) return measure.withTheory(value, theory as never);
    return { ...(typeof value === "object" && !Array.isArray(value) ? value : { value }), theory };
  };
  if ("observe" in made) return mapResult(made, withTheory);
  const { steps, advance, save, restore } = made;
  return {
    steps,
    advance: advance?.bind(made),
    save: save?.bind(made),
    restore: restore?.bind(made),
    result: () => withTheory(made.result()),
  };
}

export const MEASURES: Kind<Measure> = {
  key: "measures",
  noun: "measure",
  method: "create",
  apart: (a, b) => !!a.of && !!b.of && a.of !== b.of,
};
