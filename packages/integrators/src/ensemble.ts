import type { FieldEquation, FieldSamples, Observer, Snapshot, Stepper } from "@fluctfem/core";
import type { RandomState } from "@fluctfem/noise";
import { fieldSystem, type FieldProcessState, type FieldSystemOptions } from "./field-system.js";
import { observeField } from "./observers.js";
import type { ReplicaGroup, ReplicaGroupState } from "./replica-group.js";
import { SystemEnsemble, expectCount, type SystemEnsembleOptions } from "./system-ensemble.js";

export interface EnsembleOptions
  extends Omit<FieldSystemOptions, "fields">, Omit<SystemEnsembleOptions, "observers"> {
  readonly observers?: readonly Observer<FieldSamples, unknown>[];
}

export type EnsembleGroupState = FieldProcessState & {
  readonly stepsDone: number;
  readonly state: Float64Array;
  readonly reference: Float64Array;
  readonly streams: readonly RandomState[];
  readonly observers: readonly Snapshot[];
};

/** Replicas that advance together, as the columns of one block. An ensemble has one such group under way at a time. */
export interface EnsembleGroup extends Pick<ReplicaGroup, "done" | "advance" | "finish"> {
  readonly firstReplica: number;
  readonly replicas: number;
  /** Of each replica, warm-up included. */
  readonly stepsDone: number;
  /** Copies of the field of the group's first replica, and of the reference field. */
  fields(): { field: Float64Array; reference: Float64Array };
  /** The state at the last whole batch of samples, which may be a few steps back. Call it before `finish`. */
  save(): EnsembleGroupState;
}

/** The same state as that of a `fieldSystem`'s group, with this many fields of one size. */
export function asGroupState(saved: EnsembleGroupState, count = 1): ReplicaGroupState {
  const { stepsDone, streams, observers, referenceMoves, tallies } = saved;
  const [fields, references] = [saved.state, saved.reference].map((all) =>
    Array.from({ length: count }, (_, k) =>
      all.subarray((k * all.length) / count, ((k + 1) * all.length) / count),
    ),
  );
  return {
    stepsDone,
    clock: stepsDone,
    fields,
    references,
    particles: [],
    streams,
    observers,
    processes: [{ referenceMoves, tallies }],
  };
}

const fieldsOf = (group: ReplicaGroup): ReturnType<EnsembleGroup["fields"]> => ({
  field: group.field("u"),
  reference: group.state.references.u.slice(),
});

/** A `SystemEnsemble` of one field equation, whose observers see that field. */
export class Ensemble {
  readonly stepper: Stepper;
  /** Steps of all replicas, warm-up included. */
  readonly totalSteps: number;
  readonly groupSize: number;
  readonly groupCount: number;
  completedSteps = 0;
  private readonly inner: SystemEnsemble;
  private readonly initial: Float64Array;

  constructor(equation: FieldEquation, options: EnsembleOptions) {
    expectCount(options.steps, 1, "steps");
    const system = fieldSystem(equation, { ...options, fields: undefined });
    const observers = options.observers?.map((observer) => observeField("u", observer));
    this.inner = new SystemEnsemble(system, { ...options, observers });
    ({ totalSteps: this.totalSteps, groupSize: this.groupSize, groupCount: this.groupCount } = this.inner);
    [this.stepper, this.initial] = [system.stepper, options.initial];
  }

  get done(): boolean {
    return this.inner.done;
  }

  /** Copies of the first replica's field and of the reference field, as `advance` or `run` has left them. */
  firstReplica(): { field: Float64Array; reference: Float64Array } {
    const { inner, initial } = this;
    return inner.leading ? fieldsOf(inner.leading) : { field: initial.slice(), reference: initial.slice() };
  }

  /** Takes up to `count` steps with the group under way, and stops early if that group finishes. */
  advance(count: number): void {
    this.inner.advance(count);
    this.completedSteps = this.inner.completedSteps;
  }

  /** Runs to the end. The observers then hold the results of all replicas. */
  run(): this {
    while (!this.done) this.advance(Infinity);
    return this;
  }

  /** One group, from its start or from what it saved. It takes over the observers from any earlier group. */
  startGroup(index: number, saved?: EnsembleGroupState): EnsembleGroup {
    const group = this.inner.startGroup(index, saved && asGroupState(saved));
    return {
      firstReplica: group.state.firstReplica,
      replicas: group.state.columns,
      get stepsDone() {
        return group.state.step;
      },
      get done() {
        return group.done;
      },
      advance: (count) => group.advance(count),
      finish: () => group.finish(),
      fields: () => fieldsOf(group),
      save() {
        const { stepsDone, fields, references, streams, observers, processes } = group.save();
        const own = processes[0] as FieldProcessState;
        return { stepsDone, state: fields[0], reference: references[0], streams, observers, ...own };
      },
    };
  }

  /** Puts into the observers what the groups' `finish` gave, in the groups' order. */
  merge(outcomes: Iterable<readonly Snapshot[]>): void {
    this.inner.merge(outcomes);
  }
}
