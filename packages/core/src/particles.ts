import type { NormalSource } from "./stochastic.js";

/** Where bodies or particles are. Positions are never wrapped across periodic faces. */
export interface Configuration {
  readonly dimension: 2 | 3;
  /** `dimension` coordinates for each. */
  readonly positions: Float64Array;
  /** For each rigid body, an angle (2D) or a unit quaternion [x, y, z, w]. Empty for particles, which do not turn. */
  readonly orientations: Float64Array;
}

/*
 * Forces and velocities run body by body in the laboratory's frame: a component for each axis and then, for a rigid
 * body, the torque or angular velocity about z (2D) or about each axis (3D).
 */

export interface Force {
  /** Adds the force at this configuration to `out`. */
  add(configuration: Configuration, time: number, out: Float64Array): void;
  /** The energy that it comes from, if there is one that does not change with time. */
  energy?(configuration: Configuration): number;
  /** Promises that the energy is one function of each body or particle alone, the same for all, summed over them. */
  readonly separable?: boolean;
}

/** How bodies or particles respond to forces, at one configuration at a time. */
export interface Mobility {
  /** The length of a force or a velocity. */
  readonly size: number;
  /** A `trial` configuration is a stage within a step: it is better not to change the discretisation there. */
  moveTo(configuration: Configuration, trial?: boolean): void;
  /** Overwrites `out` with M force. */
  apply(force: Float64Array, out: Float64Array): void;
  /** Adds to `out` the velocities that an imposed flow gives. */
  addFlow?(time: number, out: Float64Array): void;
  /** Overwrites `out` with a random velocity whose covariance is M. */
  drawVelocity(random: NormalSource, out: Float64Array): void;
  /** Overwrites `out` with a random force whose covariance is M⁻¹. */
  drawForce?(random: NormalSource, out: Float64Array): void;
  /** Overwrites `out` with a random vector whose mean is ∇·M. Without it, a scheme takes finite differences. */
  drawDrift?(random: NormalSource, out: Float64Array): void;
  /** For particles in a flow, where each of the above is a solve: overwrites `out` with their sum, from one. */
  combine?(terms: VelocityTerms, random: NormalSource, out: Float64Array): void;
  /** Overwrites `out` with the velocities that the flow of the last `combine` has at another configuration. */
  carry?(configuration: Configuration, out: Float64Array): void;
}

/** The parts of a velocity, for M = B S Bᵀ. One that is left out is zero. */
export interface VelocityTerms {
  readonly force?: Float64Array;
  /** The time of the imposed flow. */
  readonly time?: number;
  /** Multiplies a velocity whose covariance is M. */
  readonly noise?: number;
  /** These multiply the two parts of ∇·M: from the slope of Bᵀ, and from that of B. */
  readonly loadDrift?: number;
  readonly probeDrift?: number;
  /** Whether `carry` will follow, so that the whole flow is needed. */
  readonly keepFlow?: boolean;
}

/** A particle's kernel is the product over the axes of profile(|x − X|/a)/a, for its width a. */
export interface ParticleKernel {
  /** The profile is asked for from 0 to this, where it must vanish. Over both sides it integrates to 1. */
  readonly reach: number;
  profile(this: void, r: number): number;
}

/** The Itô equation dX = (M F + flow + kT ∇·M) dt + √(2 kT M) dW. */
export interface ParticleSystem {
  readonly mobility: Mobility;
  readonly force?: Force;
  readonly kT: number;
  /** The size of a body, for finite differences. Default 1. */
  readonly length?: number;
}

/** One step in stages, so that it can be tried again at a shorter length with the same noise. */
export interface ParticleStages {
  /** Draws the noise, and does the work at the start. `start` stays as it is until the step is over. */
  begin(start: Configuration, time: number, random: NormalSource): void;
  /** Writes where a step of this length first leads. It must be cheap. */
  predict(step: number, out: Configuration): void;
  /** Writes where `correct` will take the mobility, if that is not at the prediction, so that it can be checked for overlap. */
  probe?(step: number, out: Configuration): void;
  /** Replaces that prediction with the step's end. */
  correct?(step: number, predicted: Configuration): void;
}

/** A time scheme for bodies or particles. */
export interface ParticleScheme {
  /** The weak order. */
  readonly order: number;
  /** The order without noise, with any mobility. Default: `order`. */
  readonly orderWithoutNoise?: number;
  /** Whether it gives the drift kT ∇·M, without which the Boltzmann law does not hold. */
  readonly drift: boolean;
  /** `fixedStep` is given if every step will have that length. */
  stages(system: ParticleSystem, fixedStep?: number): ParticleStages;
}

/** One replica at the start of one measured step. */
export interface ParticleSample {
  readonly replica: number;
  /** Counted from 0 at the first measured step. */
  readonly step: number;
  readonly time: number;
  /** The step's length over the nominal one: 1, unless it was shortened. */
  readonly weight: number;
  /** It is overwritten once observed. */
  readonly configuration: Configuration;
  /** That of the fluid, if it has inertia. */
  readonly kineticEnergy?: number;
}

/** A function of one body or particle, whose orientation is empty if it has none. The arrays are reused. */
export type BodyFunction = (position: Float64Array, orientation: Float64Array, time: number) => number;
