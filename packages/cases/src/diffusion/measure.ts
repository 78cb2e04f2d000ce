import type { FieldSamples, Observer } from "@fluctfem/core";
import type { ObservedField } from "@fluctfem/diagnostics";
import type { Diffusion } from "@fluctfem/diffusion";

export interface MeasureContext {
  /** The measured species' own diffusion, without the case's terms. */
  readonly equation: Diffusion;
  /** The measured field at the start. */
  readonly initial: Float64Array;
  readonly field: ObservedField;
  /** Measured steps of each replica. */
  readonly steps: number;
}

/** What a key under `measure` stands for. Its observer's result must be plain data. */
export interface FieldMeasure<Options = unknown> {
  /** Whether it is a statistic of the fluctuations, and so needs the mean field and a long enough run. */
  readonly statistical?: boolean;
  /** Checks the user's options and fills in defaults, or throws an InputError. Without it, none are allowed. */
  options?(given: unknown, context: MeasureContext): Options;
  create(options: Options, context: MeasureContext): Observer<FieldSamples, unknown>;
}
