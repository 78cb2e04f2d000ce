/** Plain data that survives `structuredClone`, and that a checkpoint can hold. */
export type Snapshot =
  | number
  | string
  | boolean
  | null
  | undefined
  | Float64Array
  | Int32Array
  | Uint32Array
  | Uint8Array
  | readonly Snapshot[]
  | { readonly [key: string]: Snapshot };

export interface Restorable<State extends Snapshot = Snapshot> {
  /** A copy of everything that later results depend on. */
  save(): State;
  restore(state: State): void;
}

export interface NormalSource {
  /** Overwrites `out` with independent standard normals. */
  fillNormal(out: Float64Array): void;
}

/** A random load G(u) z. It is linear in the normals z, so its covariance G Gᵀ can be tested exactly. */
export interface NoiseSource {
  /** The length of the state and of the load. */
  readonly size: number;
  /** How many normals one column consumes. */
  readonly normals: number;
  /** Whether G depends on the state. */
  readonly multiplicative: boolean;
  /** Overwrites `out` with G(state) z. All three blocks have the same number of columns. */
  apply(z: Float64Array, state: Float64Array, out: Float64Array): void;
}

/** An estimate and its standard error, of one shape. An error is NaN where the data cannot give one. */
export interface Estimate<Shape = number> {
  readonly value: Shape;
  readonly error: Shape;
}

/** A streaming measurement. Observers of different replicas merge into one. */
export interface Observer<Sample, Result, State extends Snapshot = Snapshot> extends Restorable<State> {
  observe(sample: Sample): void;
  /** Adds what a like observer of later replicas has seen. */
  merge(state: State): void;
  result(): Result;
}

/** Which samples a batch holds: column r × steps + t is replica firstReplica + r at step firstStep + t. */
export interface SampleWindow {
  readonly firstReplica: number;
  readonly replicas: number;
  /** Counted from 0 at the first measured step. */
  readonly firstStep: number;
  readonly steps: number;
}

/** Consecutive steps of a group of replicas, each as a reference field plus a fluctuation. */
export interface FieldSamples extends SampleWindow {
  /** A block with a column for each replica and step. It is overwritten once observed. */
  readonly fluctuation: Float64Array;
  /** A block with a column for each step. */
  readonly reference: Float64Array;
}
