import {
  MEASURES,
  MODELS,
  createRegistry,
  type CasePlugin,
  type Measure,
  type Model,
  type Registry,
} from "@fluctfem/case-file";
import type { Presentation, Snapshot, Summary } from "@fluctfem/core";
import type { GroupOutcome, GroupState } from "./case-group.js";

/** The parts that every case has without listing them. */
export interface BuiltIn {
  readonly plugins: readonly CasePlugin[];
  /** Brings what earlier releases stored for these parts up to date. */
  readonly upgrade?: {
    /** Takes any summary, and fills in what a report needs and an older one lacks. */
    summary(summary: Summary): Summary;
    /** These take a group's saved state, and its outcome, if those are of an earlier format. */
    state(saved: Snapshot, settings: Summary["case"]): GroupState;
    outcome(saved: Snapshot): GroupOutcome;
  };
}

export const NOTHING_BUILT_IN: BuiltIn = { plugins: [] };

/** Whether a measure can apply to a system that holds these. */
export const suits =
  (holds: Model["holds"]) =>
  (measure: Measure): boolean =>
    !measure.of || (holds?.includes(measure.of) ?? true);

/** What the systems of a model hold, if it is built in and says so. */
export function heldBy(registry: Registry, model: unknown): Model["holds"] {
  return registry.all(MODELS).find(({ name }) => name.toLowerCase() === String(model).trim().toLowerCase())
    ?.part.holds;
}

/** How the built-in measures show their results. It loads no plugin, so any folder's report can be drawn safely. */
export function presenterOf({
  plugins,
  upgrade,
}: BuiltIn): (measure: string, summary: Summary) => Presentation | undefined {
  const registry = createRegistry(plugins);
  return (measure, given) => {
    const summary = upgrade?.summary(given) ?? given;
    const applies = suits(heldBy(registry, summary.case.model));
    const { part } = registry.all(MEASURES).find(({ name, part }) => name === measure && applies(part)) ?? {};
    const options = (Object(summary.case.measure) as Record<string, unknown>)[measure];
    return part?.present?.(summary.results[measure] as never, options, summary);
  };
}
