import { fieldMeasure, type FieldContext } from "@fluctfem/case-fields";
import type { MeasureContext as RunContext } from "@fluctfem/case-file";
import {
  MEASURES,
  withParameters,
  type CaseParticles,
  type Kind,
  type Measurement,
  type StartResponse,
} from "@fluctfem/case-file";
import { particleMeasure } from "@fluctfem/case-particles";
import type { Configuration, FieldSamples, Observer, ParticleSample } from "@fluctfem/core";
import type { ObservedField } from "@fluctfem/diagnostics";
import type { Diffusion } from "@fluctfem/diffusion";
import type { Equilibrium } from "@fluctfem/integrators";
import type { PeriodicBox } from "@fluctfem/mesh";

// `fieldMeasures` and `particleMeasures` in a plugin: measures without the wrappers, whose contexts are narrower.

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

export interface ParticleContext
  extends
    Pick<RunContext, "seed" | "replicas" | "time">,
    Omit<CaseParticles, "box" | "response" | "equilibrium"> {
  readonly box: PeriodicBox;
  readonly response: StartResponse;
  readonly equilibrium: Equilibrium | undefined;
  /** The first replica after its last step. */
  final(): Configuration;
}

/** What a key under `measure` stands for, in the rigid and immersed models. Its result must be plain data. */
export interface ParticleMeasure<Options = unknown> {
  /** Checks the user's options and fills in defaults, or throws an InputError. Without it, none are allowed. */
  options?(given: unknown, context: ParticleContext): Options;
  create(options: Options, context: ParticleContext): Measurement | Observer<ParticleSample, unknown>;
}

/** Such a measure in terms of the wider context, which `narrow` turns into its own. */
function widened<Wide extends RunContext, Narrow, Made>(
  measure: {
    options?(given: unknown, context: Narrow): unknown;
    create(options: unknown, context: Narrow): Made;
  },
  narrow: (context: Wide) => Narrow,
): { options?(given: unknown, context: Wide): unknown; create(options: unknown, context: Wide): Made } {
  return {
    options:
      measure.options &&
      ((given, context) => measure.options?.(withParameters(given, context.parameters), narrow(context))),
    create: (options, context) => measure.create(options, narrow(context)),
  };
}

export const FIELD_MEASURES: Kind<FieldMeasure> = {
  key: "fieldMeasures",
  noun: "measure",
  method: "create",
  convert: (measure) => [
    MEASURES,
    fieldMeasure({
      ...widened(measure, (context: FieldContext) => ({
        ...context,
        equation: context.equation as Diffusion,
        steps: context.time?.steps ?? 1,
      })),
      statistical: measure.statistical,
      pickedBy: ["species"],
    }),
  ],
};

export const PARTICLE_MEASURES: Kind<ParticleMeasure> = {
  key: "particleMeasures",
  noun: "measure",
  method: "create",
  convert: (measure) => [
    MEASURES,
    particleMeasure(widened(measure, (context: RunContext) => context as unknown as ParticleContext)),
  ],
};
