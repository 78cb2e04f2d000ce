import type { DenseMatrix, NormalSource } from "@fluctfem/core";
import type { MobilityResult } from "./tensor-presentation.js";

/** How the bodies or particles respond at the first replica's start. */
export interface StartResponse {
  /** The length of a force. */
  readonly size: number;
  mobility(): DenseMatrix;
  result(): MobilityResult;
  /** Fills each column of `out` with a velocity, driven by the case's noise, whose covariance is kT × mobility. */
  sample(random: NormalSource, out: Float64Array): void;
}

export interface ParticleContext {
  readonly kT: number;
  readonly seed: number;
  readonly response: StartResponse;
}

/** A measurement at the start. If it takes long, it is cut into steps. */
export interface StartMeasurement {
  readonly steps?: number;
  /** Takes some of the remaining steps, about as many as asked, and returns how many. */
  advance?(steps: number): number;
  result(): unknown;
}

/** What a key under `measure` stands for, in the rigid and immersed models. Its result must be plain data. */
export interface ParticleMeasure<Options = unknown> {
  /** Checks the user's options and fills in defaults, or throws an InputError. Without it, none are allowed. */
  options?(given: unknown, context: ParticleContext): Options;
  create(options: Options, context: ParticleContext): StartMeasurement;
}
