import type {
  Configuration,
  DenseMatrix,
  NormalSource,
  Observer,
  ParticleSample,
  Restorable,
} from "@fluctfem/core";
import type { Equilibrium } from "@fluctfem/integrators";
import type { MobilityResult } from "./tensor-presentation.js";

/** How the bodies or particles respond at the first replica's start. */
export interface StartResponse {
  /** The length of a force. */
  readonly size: number;
  /** Refuses, before the run, a matrix that would be too large. */
  prepare?(): unknown;
  mobility(): DenseMatrix;
  result(): MobilityResult;
  /** Fills each column of `out` with a velocity, driven by the case's noise, whose covariance is kT × mobility. */
  sample(random: NormalSource, out: Float64Array): void;
  /** What those samples remember, if anything. */
  readonly noise?: Restorable;
}

/** The bodies or particles of a case. */
export interface Particles {
  /** The first replica's. */
  readonly start: Configuration;
  readonly response: StartResponse;
  /** Nothing if the case has no Boltzmann law: it is driven, changes with time, or has no noise. */
  readonly equilibrium: Equilibrium | undefined;
  /** The domain's bounding box, and for each axis its period or 0. */
  readonly box: Readonly<Record<"min" | "max" | "periods", readonly number[]>>;
  /** Chains of particles, each bonded to the next. */
  readonly bonds?: readonly (readonly number[])[];
  /** Whether the samples have a kinetic energy. */
  readonly inertia?: boolean;
}

export interface ParticleContext extends Particles {
  readonly kT: number;
  readonly seed: number;
  readonly replicas: number;
  readonly time: { readonly step: number; readonly steps: number } | undefined;
  /** The first replica after its last step. */
  final(): Configuration;
}

/** A measurement that does not watch the steps. If it takes long, it has steps of its own, and can be saved. */
export interface Measurement extends Partial<Restorable> {
  readonly steps?: number;
  /** Takes some of the remaining steps, about as many as asked, and returns how many. */
  advance?(steps: number): number;
  result(): unknown;
}

/** What a key under `measure` stands for, in the rigid and immersed models. Its result must be plain data. */
export interface ParticleMeasure<Options = unknown> {
  /** Checks the user's options and fills in defaults, or throws an InputError. Without it, none are allowed. */
  options?(given: unknown, context: ParticleContext): Options;
  create(options: Options, context: ParticleContext): Measurement | Observer<ParticleSample, unknown>;
}
