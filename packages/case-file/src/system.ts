import type { FunctionSpace } from "@fluctfem/assembly";
import type {
  Configuration,
  Counts,
  DenseMatrix,
  FieldEquation,
  Group,
  NormalSource,
  Restorable,
  State,
  Summary,
  System,
  View,
} from "@fluctfem/core";
import type { ObservedField, UniformState } from "@fluctfem/diagnostics";
import type { Equilibrium } from "@fluctfem/integrators";
import type { Mesh, PeriodicBox } from "@fluctfem/mesh";
import type { LagrangeNodes, PointFields } from "@fluctfem/mesh-io";

/** The first replica's fields at one moment. */
export interface Frame {
  /** Warm-up included. */
  readonly step: number;
  readonly time: number;
  /** The mesh, and the points at which the fields are given. */
  readonly nodes: LagrangeNodes;
  readonly fields: PointFields;
  /** The centres of its bodies or particles, if they move. */
  readonly positions?: Float64Array;
}

/** What measures know of one field. */
export interface CaseField {
  readonly space: FunctionSpace;
  /** The equation that moves it. In a mixture, that is its own diffusion alone. */
  readonly equation: FieldEquation;
  readonly initial: Float64Array;
  /** The unknowns that boundaries fix. */
  readonly fixed: Int32Array;
  /** What the observers in `@fluctfem/diagnostics` take. */
  readonly field: ObservedField;
  /** The uniform state that it fluctuates about, if it has one whose theory is known. */
  readonly theory?: UniformState;
}

export interface MobilityResult {
  readonly mobility: readonly (readonly number[])[];
  readonly resistance?: readonly (readonly number[])[];
  readonly velocity: readonly number[];
  readonly flowForce?: readonly number[];
}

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

/** What measures know of one set of bodies or particles. */
export interface CaseParticles {
  /** The first replica's. */
  readonly start: Configuration;
  readonly kT: number;
  /** The domain's. By default it is that of the system's mesh. */
  readonly box?: PeriodicBox;
  readonly response?: StartResponse;
  /** Nothing if the case has no Boltzmann law: it is driven, changes with time, or has no noise. */
  readonly equilibrium?: Equilibrium;
  /** Chains of particles, each bonded to the next. */
  readonly bonds?: readonly (readonly number[])[];
  /** Whether the samples have a kinetic energy. */
  readonly inertia?: boolean;
}

/** A table that is costly to build. The first step builds it, unless the host has supplied it or advanced it to its end. */
export interface TableTask<Data = unknown, Fingerprint = unknown> extends Restorable {
  /** Runs whose fingerprints are equal share one table. */
  readonly fingerprint: Fingerprint;
  /** The case's `table.file`. */
  readonly file: string | undefined;
  /** Once it is built or supplied. */
  readonly data: Data | undefined;
  readonly solves: number;
  readonly expectedSolves: number;
  /** Takes a stored table, and says whether it matches. */
  offer(stored: unknown): boolean;
  /** Does one solve. */
  advance(): void;
}

/** A group of replicas that can show itself. */
export interface CaseGroup extends Group {
  /** The first replica's mesh and fields, to save and to draw. Default: the system's mesh alone. */
  frame?(state: State): Pick<Frame, "nodes" | "fields">;
  /** Tallies besides those of its processes. */
  counts?(): Counts;
  /** Its linear solver, if that is chosen along the way, and the iterations of its last solve. */
  solver?(): { readonly name: string; readonly iterations: number };
}

/** What a model makes of a case: a system to step, and what the measures and the report need to know of it. */
export interface CaseSystem extends Omit<System<CaseGroup>, "step"> {
  /** At the first replica's start. */
  readonly mesh: Mesh;
  /** Default: those of the fields. */
  readonly unknowns?: number;
  /** By their names in the state. */
  readonly fields?: Readonly<Record<string, CaseField>>;
  readonly particles?: Readonly<Record<string, CaseParticles>>;
  readonly view?: View;
  /** The estimated peak, in bytes. */
  readonly memory?: number;
  /** The methods that it has chosen, for the summary. */
  readonly backends?: Readonly<Record<string, string>>;
  readonly table?: TableTask & {
    /** Does the solves that are left, and returns the seconds that all of them took. */
    finish(): number;
    summary(): NonNullable<Summary["table"]>;
  };
  /** Labelled lines for `check`. */
  describe?(): readonly (readonly [label: string, value: string])[];
  /** Does the work that a run needs, and that `check` can go without. */
  prepare?(): void;
  /** What the summary should count and warn of, from the sums of the groups' counts over this many steps. */
  judge?(counts: Counts, steps: number): { readonly counts: Counts; readonly warnings: readonly string[] };
}
