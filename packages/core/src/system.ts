import type { Configuration, ParticleSample } from "./particles.js";
import type { FieldSamples, NormalSource, Restorable, SampleWindow } from "./stochastic.js";

/** Tallies by name, such as rejected steps. Those of different replicas add up. */
export type Counts = Readonly<Record<string, number>>;

/** The bodies or particles of a group of replicas, one replica after another. */
export interface Particles extends Configuration {
  /** If the fluid around them has inertia: its kinetic energy in each replica, at the start of the last step. */
  readonly kineticEnergies?: Float64Array;
}

/** The unknowns of a group of replicas, by name. Processes change these arrays in place. */
export interface Unknowns {
  /** Blocks, with a column for each replica. */
  readonly fields: Readonly<Record<string, Float64Array>>;
  /** For each field, the one column that its fluctuations are measured from. By default it is the field's start. */
  readonly references: Readonly<Record<string, Float64Array>>;
  readonly particles: Readonly<Record<string, Particles>>;
}

/** A group of replicas at one moment. */
export interface State extends Unknowns {
  readonly firstReplica: number;
  /** The number of replicas in the group. */
  readonly columns: number;
  /** The steps taken so far, warm-up included. */
  readonly step: number;
  readonly time: number;
}

/** Advances some of the unknowns. Whatever it remembers besides them, it has to save and restore. */
export interface Process extends Partial<Restorable> {
  /**
   * Takes one step of length `dt` from `state.time`. In what `random` fills, column c continues replica c's stream.
   * A process that is alone with its particles may cut the step short, and then returns the share of it that it took.
   */
  step(state: State, dt: number, random: NormalSource): number | void;
  counts?(): Counts;
}

/** Replicas that advance together. In each step the processes act in turn, which is a splitting of first order. */
export interface Group extends Partial<Unknowns> {
  readonly processes: readonly Process[];
}

/** Fields and particles, and the processes that move them. An ensemble runs one group of it at a time. */
export interface System<Started extends Group = Group> {
  /** The length of a step. */
  readonly step: number;
  /** How many of this many replicas should advance together. Default 1. */
  groupSize?(replicas: number): number;
  /** Sets up `count` replicas from number `first` on. `random` is the source that their steps will go on to use. */
  start(first: number, count: number, random: NormalSource): Started;
}

/**
 * Consecutive measured steps of a group of replicas. A system with fields is sampled after each step. A system with
 * only particles is sampled before it, since the length of a step is the weight of the place that it starts from.
 */
export interface Samples extends SampleWindow {
  readonly fields: Readonly<Record<string, FieldSamples>>;
  /** Step after step, and within each step replica after replica. */
  readonly particles: Readonly<Record<string, readonly ParticleSample[]>>;
}
