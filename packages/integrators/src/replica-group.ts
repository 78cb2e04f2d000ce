import {
  ComputationError,
  InputError,
  expectLength,
  type Configuration,
  type Counts,
  type Group,
  type NormalSource,
  type Observer,
  type Samples,
  type Snapshot,
  type State,
  type System,
} from "@fluctfem/core";
import { RandomStream, type RandomState } from "@fluctfem/noise";
import { cloneConfiguration, copyConfiguration } from "./configuration.js";
import type { SampleBuffer } from "./sample-buffer.js";

/** What the groups of one ensemble share. */
export interface GroupSetting<Started extends Group> {
  readonly system: System<Started>;
  readonly buffer: SampleBuffer;
  readonly steps: number;
  readonly warmup: number;
  readonly seed: number;
  readonly observers: readonly Observer<Samples, unknown>[];
}

/** All that a group's later steps depend on. The lists follow the order of the system's own. */
type Moment = {
  readonly stepsDone: number;
  /** The time, in steps. It lags `stepsDone` once a step has been cut short. */
  readonly clock: number;
  readonly fields: readonly Float64Array[];
  readonly references: readonly Float64Array[];
  readonly particles: readonly Pick<Configuration, keyof Configuration>[];
  readonly streams: readonly RandomState[];
  readonly processes: readonly Snapshot[];
};

export type ReplicaGroupState = Moment & { readonly observers: readonly Snapshot[] };

export function addCounts(sum: Record<string, number>, more: Counts = {}): void {
  for (const [name, count] of Object.entries(more)) sum[name] = (sum[name] ?? 0) + count;
}

function firstColumn(block: Float64Array, columns: number): Float64Array {
  return new Float64Array(block.length / columns).map((_, i) => block[i * columns]);
}

/** The loop that steps every system: a group of replicas, its random streams, and the samples that observers see. */
export class ReplicaGroup<Started extends Group = Group> {
  /** What the system's `start` returned. */
  readonly started: Started;
  private readonly current: { -readonly [Key in keyof State]: State[Key] };
  private readonly streams: readonly RandomStream[];
  private readonly random: NormalSource;
  private clock = 0;
  /** While a batch of samples is filling, the moment before its first. */
  private batchStart: Moment | undefined;

  /** @internal */
  constructor(
    private readonly setting: GroupSetting<Started>,
    firstReplica: number,
    columns: number,
    saved?: ReplicaGroupState,
  ) {
    this.streams = Array.from(
      { length: columns },
      (_, c) => new RandomStream(setting.seed, firstReplica + c),
    );
    this.random = RandomStream.interleave(this.streams);
    this.started = setting.system.start(firstReplica, columns, this.random);
    const { fields = {}, references: given = {}, particles = {} } = this.started;
    const references = Object.fromEntries(
      Object.entries(fields).map(([name, block]) => [name, given[name] ?? firstColumn(block, columns)]),
    );
    this.current = { firstReplica, columns, step: 0, time: 0, fields, references, particles };
    setting.buffer.watch(this.current);
    if (saved) this.restore(saved);
  }

  /** The unknowns themselves, which the next step overwrites. */
  get state(): State {
    return this.current;
  }

  get done(): boolean {
    return this.current.step >= this.setting.warmup + this.setting.steps;
  }

  /** A copy of one field of the group's first replica. */
  field(name: string): Float64Array {
    return firstColumn(this.current.fields[name], this.current.columns);
  }

  counts(): Counts {
    const sum = {};
    for (const process of this.started.processes) addCounts(sum, process.counts?.());
    return sum;
  }

  /** Takes up to `count` steps. */
  advance(count: number): void {
    const { current } = this;
    const { buffer, observers, warmup, steps } = this.setting;
    const [end, room] = [Math.min(warmup + steps, current.step + count), buffer.room];
    while (current.step < end) {
      const measured = current.step - warmup;
      const observed = measured >= 0 && observers.length > 0;
      // Only a batch that this call leaves open needs its start kept.
      if (observed && current.step + room > end && measured % room === 0) this.batchStart = this.moment();
      if (observed) buffer.beforeStep();
      const share = this.takeStep();
      const samples = observed && buffer.afterStep(measured, share);
      if (!samples) continue;
      for (const observer of observers) observer.observe(samples);
      this.batchStart = undefined;
    }
  }

  /**
   * The state at the last whole batch of samples, which may be a few steps back. So the observers' sums are taken
   * in one order, wherever a run is broken off, and even if it goes on with more steps. Call it before `finish`.
   */
  save(): ReplicaGroupState {
    return {
      ...(this.batchStart ?? this.moment()),
      observers: this.setting.observers.map((one) => one.save()),
    };
  }

  /** Once it is done: the states of the observers, which have seen this group alone. */
  finish(): Snapshot[] {
    const { buffer, observers } = this.setting;
    const rest = buffer.take();
    if (rest) for (const observer of observers) observer.observe(rest);
    return observers.map((observer) => observer.save());
  }

  /** Runs `work`, and says in any failure how far the group had come. */
  locating<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw this.located(error);
    }
  }

  private located(error: unknown): unknown {
    if (!(error instanceof ComputationError || error instanceof InputError)) return error;
    const { step, time, firstReplica: first, columns } = this.current;
    const { system, warmup, steps } = this.setting;
    const end = Number((time + system.step).toPrecision(12));
    const who = columns > 1 ? `replicas ${first} to ${first + columns - 1}` : `replica ${first}`;
    const message = `in ${who}, at step ${step + 1} of ${warmup + steps} (t = ${end}), ${error.message}`;
    return new ComputationError(message, { cause: error });
  }

  /** Returns the share of the step that was taken. */
  private takeStep(): number {
    const { current, random } = this;
    const { processes } = this.started;
    const { step } = this.setting.system;
    let share = 1;
    try {
      for (let k = 0; k < processes.length; k++) {
        const taken = processes[k].step(current, step, random);
        if (typeof taken === "number") share *= taken;
      }
      if (share !== 1 && (processes.length > 1 || this.setting.buffer.hasFields))
        throw new ComputationError(
          "a process cut the step short, which the rest of the system cannot follow.",
        );
    } catch (error) {
      throw this.located(error);
    }
    current.step++;
    current.time = step * (this.clock += share);
    return share;
  }

  private moment(): Moment {
    const { step, fields, references, particles } = this.current;
    return {
      stepsDone: step,
      clock: this.clock,
      fields: Object.values(fields).map((block) => block.slice()),
      references: Object.values(references).map((column) => column.slice()),
      particles: Object.values(particles).map(cloneConfiguration),
      streams: this.streams.map((stream) => stream.save()),
      processes: this.started.processes.map((process) => process.save?.()),
    };
  }

  private restore(saved: ReplicaGroupState): void {
    const { current } = this;
    for (const part of ["fields", "references"] as const)
      Object.values(current[part]).forEach((values, k) => {
        expectLength(saved[part][k], values.length, "state");
        values.set(saved[part][k]);
      });
    Object.values(current.particles).forEach((own, k) => copyConfiguration(saved.particles[k], own));
    [current.step, this.clock] = [saved.stepsDone, saved.clock];
    current.time = this.setting.system.step * this.clock;
    this.streams.forEach((stream, c) => stream.restore(saved.streams[c]));
    this.setting.observers.forEach((observer, k) => observer.restore(saved.observers[k]));
    this.locating(() =>
      this.started.processes.forEach((process, k) => process.restore?.(saved.processes[k])),
    );
  }
}
