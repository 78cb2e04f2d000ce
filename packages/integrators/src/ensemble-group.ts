import {
  ComputationError,
  expectLength,
  type FieldEquation,
  type FieldSamples,
  type NormalSource,
  type Observer,
  type Restorable,
  type Snapshot,
  type Stepper,
} from "@fluctfem/core";
import { RandomStream, type RandomState } from "@fluctfem/noise";
import type { SampleBuffer } from "./sample-buffer.js";

/** What the groups of one ensemble share. */
export interface GroupSetting {
  readonly equation: FieldEquation;
  readonly stepper: Stepper;
  readonly buffer: SampleBuffer;
  readonly initial: Float64Array;
  readonly step: number;
  readonly steps: number;
  readonly warmup: number;
  readonly seed: number;
  readonly observers: readonly Observer<FieldSamples, unknown>[];
  readonly tallies: Restorable | undefined;
  readonly reference: "noise-free" | "initial" | "warmed-up";
  readonly autonomous: boolean;
}

type Moment = {
  readonly stepsDone: number;
  readonly state: Float64Array;
  readonly reference: Float64Array;
  readonly referenceMoves: boolean;
  readonly streams: readonly RandomState[];
  readonly tallies: Snapshot;
};

export type EnsembleGroupState = Moment & { readonly observers: readonly Snapshot[] };

const STEADY_CHECK_EVERY = 16;

/** Replicas that advance together, as the columns of one block. An ensemble has one such group under way at a time. */
export class EnsembleGroup {
  /** Of each replica, warm-up included. */
  stepsDone = 0;
  private readonly state: Float64Array;
  private readonly reference: Float64Array;
  private referenceMoves: boolean;
  private readonly streams: readonly RandomStream[];
  private readonly random: NormalSource;
  /** While a batch of samples is filling, the moment before its first. */
  private anchor: Moment | undefined;

  /** @internal */
  constructor(
    private readonly setting: GroupSetting,
    readonly firstReplica: number,
    readonly replicas: number,
    saved?: EnsembleGroupState,
  ) {
    const { initial, seed, reference, observers, tallies, buffer } = setting;
    this.state = new Float64Array(initial.length * replicas).map((_, k) => initial[Math.floor(k / replicas)]);
    this.streams = Array.from({ length: replicas }, (_, c) => new RandomStream(seed, firstReplica + c));
    this.random = RandomStream.interleave(this.streams);
    this.reference = initial.slice();
    this.referenceMoves = reference !== "initial";
    buffer.take();
    if (!saved) return;
    expectLength(saved.state, this.state.length, "state");
    this.state.set(saved.state);
    this.reference.set(saved.reference);
    [this.stepsDone, this.referenceMoves] = [saved.stepsDone, saved.referenceMoves];
    this.streams.forEach((stream, c) => stream.restore(saved.streams[c]));
    observers.forEach((observer, k) => observer.restore(saved.observers[k]));
    tallies?.restore(saved.tallies);
  }

  get done(): boolean {
    return this.stepsDone >= this.setting.warmup + this.setting.steps;
  }

  /** Copies of the field of the group's first replica, and of the reference field. */
  fields(): { field: Float64Array; reference: Float64Array } {
    const { state, replicas, reference } = this;
    return { field: reference.map((_, i) => state[i * replicas]), reference: reference.slice() };
  }

  /** Takes up to `count` steps. */
  advance(count: number): void {
    const { buffer, observers, warmup, steps } = this.setting;
    const [end, room] = [Math.min(warmup + steps, this.stepsDone + count), buffer.room(this.replicas)];
    while (this.stepsDone < end) {
      // Only a batch that this call leaves open needs an anchor.
      const measured = this.stepsDone - warmup;
      if (this.stepsDone + room > end && measured >= 0 && measured % room === 0 && observers.length > 0)
        this.anchor = this.moment();
      this.takeStep();
    }
  }

  /**
   * The state at the last whole batch of samples, which may be a few steps back. So the observers' sums are taken
   * in one order, wherever a run is broken off, and even if it goes on with more steps. Call it before `finish`.
   */
  save(): EnsembleGroupState {
    return { ...(this.anchor ?? this.moment()), observers: this.setting.observers.map((one) => one.save()) };
  }

  /** Once it is done: the states of the observers, which have seen this group alone. */
  finish(): Snapshot[] {
    const { buffer, observers } = this.setting;
    const rest = buffer.take();
    if (rest) for (const observer of observers) observer.observe(rest);
    return observers.map((observer) => observer.save());
  }

  private moment(): Moment {
    return {
      stepsDone: this.stepsDone,
      state: this.state.slice(),
      reference: this.reference.slice(),
      referenceMoves: this.referenceMoves,
      streams: this.streams.map((stream) => stream.save()),
      tallies: this.setting.tallies?.save() ?? [],
    };
  }

  private takeStep(): void {
    const { stepper, buffer, step, warmup, steps, observers, reference } = this.setting;
    const time = this.stepsDone * step;
    const measured = this.stepsDone - warmup;
    const observed = measured >= 0 && observers.length > 0;
    if (reference === "warmed-up" && measured === 0) this.referenceMoves = false;
    try {
      stepper.step(this.state, time, this.random);
      if (this.referenceMoves) this.moveReference(time);
    } catch (error) {
      if (!(error instanceof ComputationError)) throw error;
      const where = `step ${this.stepsDone + 1} of ${warmup + steps} (t = ${Number((time + step).toPrecision(12))})`;
      throw new ComputationError(`at ${where}, ${error.message}`, { cause: error });
    }
    this.stepsDone++;
    const samples = observed && buffer.record(measured, this.firstReplica, this.state, this.reference);
    if (!samples) return;
    for (const observer of observers) observer.observe(samples);
    this.anchor = undefined;
  }

  private moveReference(time: number): void {
    const { reference, state, replicas } = this;
    const { equation, stepper, autonomous } = this.setting;
    if (!equation.noise) {
      for (let i = 0; i < reference.length; i++) reference[i] = state[i * replicas];
      return;
    }
    const before = autonomous && this.stepsDone % STEADY_CHECK_EVERY === 0 ? reference.slice() : undefined;
    stepper.step(reference, time);
    if (!before) return;
    // Steady means that a step moves it no more than rounding does.
    const allowed = 8 * Number.EPSILON * before.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    this.referenceMoves = before.some((value, i) => Math.abs(reference[i] - value) > allowed);
  }
}
