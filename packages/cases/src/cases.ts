import type {
  CaseHost as AnyHost,
  CasePlugin as AnyPlugin,
  TableTask as AnyTable,
} from "@fluctfem/case-file";
import type { CaseSource, Measure, Model } from "@fluctfem/case-file";
import type { CaseForce, KeyedForce } from "@fluctfem/case-particles";
import type { ConformanceReport } from "@fluctfem/conformance";
import type { Summary } from "@fluctfem/core";
import type { MobilityTable, TableFingerprint } from "@fluctfem/coupling-rigid";
import type { DiffusionNoise } from "@fluctfem/diffusion";
import type { CaseTerm, KeyedTerm } from "@fluctfem/model-diffusion";
import * as report from "@fluctfem/report";
import * as run from "@fluctfem/run";
import type { FluidNoise } from "@fluctfem/stokes";
import { default as BUILT_IN } from "./built-in.js";
import { upgradeSummary } from "./format-1.js";
import type { FieldMeasure, ParticleMeasure } from "./short-measures.js";

// The runner and the report, with the built-in parts.

/** What a module under `plugins` exports by default: parts of any built-in kind, by name. */
export interface CasePlugin extends AnyPlugin {
  readonly diffusionNoises?: Readonly<Record<string, DiffusionNoise>>;
  readonly diffusionTerms?: Readonly<Record<string, CaseTerm | KeyedTerm>>;
  readonly fluidNoises?: Readonly<Record<string, FluidNoise>>;
  readonly forces?: Readonly<Record<string, CaseForce | KeyedForce>>;
  readonly fieldMeasures?: Readonly<Record<string, FieldMeasure>>;
  readonly particleMeasures?: Readonly<Record<string, ParticleMeasure>>;
}

/** What a case needs from its surroundings. */
export interface CaseHost extends AnyHost<TableFingerprint> {
  readonly plugins?: ReadonlyMap<string, CasePlugin>;
}

/** A run's mobility table. */
export type TableTask = AnyTable<MobilityTable, TableFingerprint>;

export interface Simulation extends run.Simulation {
  readonly table?: TableTask;
}

export type ReportOptions = Omit<report.ReportOptions, "present">;

/** Checks a case in full and sets it up. Every refusal is an InputError that names its line and key. */
export function prepareCase(source: CaseSource, host: CaseHost = {}): Simulation {
  return run.prepareCase(source, host as AnyHost, BUILT_IN) as Simulation;
}

/** One page that needs nothing else: no scripts, and no other files. */
export function renderReport(summary: Summary, options: ReportOptions = {}): string {
  return report.renderReport(upgradeSummary(summary), { ...options, present: run.presenterOf(BUILT_IN) });
}

/** Each measure's result as the text of a CSV file, by the measure's name. */
export function resultTables(summary: Summary): Map<string, string> {
  return report.resultTables(upgradeSummary(summary), run.presenterOf(BUILT_IN));
}

/** Checks a model on a short case of it, through restarts and in any order of its groups. */
export function checkModel(model: Model, text: string, host: CaseHost = {}): ConformanceReport {
  return run.checkModel(model, text, host as AnyHost, BUILT_IN);
}

/** Checks a measure, with these options, on a short case: its saving, restoring and merging, and its plots. */
export function checkMeasure(
  measure: Measure,
  text: string,
  options: unknown = {},
  host: CaseHost = {},
): ConformanceReport {
  return run.checkMeasure(measure, text, options, host as AnyHost, BUILT_IN);
}
