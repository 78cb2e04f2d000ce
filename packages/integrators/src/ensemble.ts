import {
  ComputationError,
  InputError,
  expectLength,
  type FieldEquation,
  type FieldSamples,
  type FieldScheme,
  type NormalSource,
  type Observer,
  type Snapshot,
  type Stepper,
} from "@fluctfem/core";
import { RandomStream } from "@fluctfem/noise";
import { SampleBuffer } from "./sample-buffer.js";
import { crankNicolson } from "./theta.js";

export interface EnsembleOptions {
  readonly initial: Float64Array;
  /** Default: Crank–Nicolson. */
  readonly scheme?: FieldScheme;
  readonly step: number;
  /** Measured steps. */
  readonly steps: number;
  /** Steps before them. Default 0. */
  readonly warmup?: number;
  /** Default 1. */
  readonly replicas?: number;
  /** Replica r draws from `new RandomStream(seed).split(r)`. Default 0. */
  readonly seed?: number;
  readonly observers?: readonly Observer<FieldSamples, unknown>[];
  /**
   * The reference field of the samples. `noise-free` (the default) is the solution without noise, which is the
   * exact mean of a linear equation. `initial` is the initial field, and saves solving for the other.
   * `warmed-up` is the solution without noise, held still from the end of the warm-up.
   */
  readonly reference?: "noise-free" | "initial" | "warmed-up";
  /** Promises that the equation does not depend on time, so that the reference can rest once it is steady. */
  readonly autonomous?: boolean;
}

// A group's random numbers for one step stay within 256 MB.
const GROUP_NORMALS = 2 ** 25;
const STEADY_CHECK_EVERY = 16;

/** Wide enough to fill the SIMD lanes, yet a modest ensemble still makes several groups. */
export function groupWidth(replicas: number, normals: number): number {
  let width = replicas >= 32 ? 8 : replicas >= 8 ? 4 : replicas >= 4 ? 2 : 1;
  while (width > 1 && width * normals > GROUP_NORMALS) width /= 2;
  return width;
}

/** Replicas that advance together, as the columns of one block. */
interface Group {
  readonly first: number;
  readonly width: number;
  readonly state: Float64Array;
  readonly random: NormalSource;
  readonly reference: Float64Array;
  referenceMoves: boolean;
  stepsDone: number;
}

function expectCount(value: number, least: number, place: string): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`expected a whole number, at least ${least}, got ${value}`, { place });
}

/**
 * Runs independent replicas of a field equation, group after group, and shows their measured steps to the
 * observers. Memory grows with neither steps nor replicas. The groups follow from the options alone, and merge
 * in order, so one seed gives one result however `advance` is called.
 */
export class Ensemble {
  readonly stepper: Stepper;
  /** Steps of all replicas, warm-up included. */
  readonly totalSteps: number;
  completedSteps = 0;
  private readonly options: Required<Omit<EnsembleOptions, "scheme">>;
  private readonly width: number;
  private readonly buffer: SampleBuffer;
  private readonly blank: readonly Snapshot[];
  private earlier: readonly Snapshot[] | undefined;
  private readonly leading: Group;
  private group: Group | undefined;

  constructor(
    private readonly equation: FieldEquation,
    options: EnsembleOptions,
  ) {
    const { initial, scheme = crankNicolson, step, steps, warmup = 0, replicas = 1, seed = 0 } = options;
    const { observers = [], reference = "noise-free", autonomous = false } = options;
    expectLength(initial, equation.size, "initial");
    this.totalSteps =
      expectCount(replicas, 1, "replicas") *
      (expectCount(warmup, 0, "warmup") + expectCount(steps, 1, "steps"));
    this.options = { initial, step, steps, warmup, replicas, seed, observers, reference, autonomous };
    this.stepper = scheme.stepper(equation, step);
    this.width = groupWidth(replicas, equation.noise?.normals ?? 0);
    this.buffer = new SampleBuffer(equation.size, steps);
    this.blank = this.width < replicas ? observers.map((observer) => observer.save()) : [];
    this.group = this.leading = this.startGroup(0);
  }

  get done(): boolean {
    return this.group === undefined;
  }

  /** How many steps the first replica has taken, warm-up included. */
  get firstReplicaSteps(): number {
    return this.leading.stepsDone;
  }

  /** Copies of the first replica's field and of the reference field, as they stand. */
  firstReplica(): { field: Float64Array; reference: Float64Array } {
    const { state, width, reference } = this.leading;
    return { field: reference.map((_, i) => state[i * width]), reference: reference.slice() };
  }

  /** Takes up to `count` steps with the group under way, and stops early if that group finishes. */
  advance(count: number): void {
    const { group } = this;
    if (!group) return;
    const last = this.options.warmup + this.options.steps;
    for (const stop = Math.min(last, group.stepsDone + count); group.stepsDone < stop;) this.takeStep(group);
    if (group.stepsDone === last) this.finishGroup(group);
  }

  /** Runs to the end. The observers then hold the results of all replicas. */
  run(): this {
    while (!this.done) this.advance(Infinity);
    return this;
  }

  private startGroup(first: number): Group {
    const { initial, replicas, seed, reference } = this.options;
    const width = Math.min(this.width, replicas - first);
    return {
      first,
      width,
      state: new Float64Array(initial.length * width).map((_, k) => initial[Math.floor(k / width)]),
      random: RandomStream.interleave(
        Array.from({ length: width }, (_, c) => new RandomStream(seed, first + c)),
      ),
      reference: initial.slice(),
      referenceMoves: reference !== "initial",
      stepsDone: 0,
    };
  }

  private takeStep(group: Group): void {
    const { step, warmup, steps, observers, reference } = this.options;
    const time = group.stepsDone * step;
    if (reference === "warmed-up" && group.stepsDone === warmup) group.referenceMoves = false;
    try {
      this.stepper.step(group.state, time, group.random);
      if (group.referenceMoves) this.moveReference(group, time);
    } catch (error) {
      if (!(error instanceof ComputationError)) throw error;
      const where = `step ${group.stepsDone + 1} of ${warmup + steps} (t = ${Number((time + step).toPrecision(12))})`;
      throw new ComputationError(`at ${where}, ${error.message}`, { cause: error });
    }
    this.completedSteps += group.width;
    const measured = group.stepsDone++ - warmup;
    if (measured < 0 || observers.length === 0) return;
    const samples = this.buffer.record(measured, group.first, group.state, group.reference);
    if (samples) for (const observer of observers) observer.observe(samples);
  }

  private moveReference(group: Group, time: number): void {
    const { reference, state, width } = group;
    if (!this.equation.noise) {
      for (let i = 0; i < reference.length; i++) reference[i] = state[i * width];
      return;
    }
    const before =
      this.options.autonomous && group.stepsDone % STEADY_CHECK_EVERY === 0 ? reference.slice() : undefined;
    this.stepper.step(reference, time);
    if (!before) return;
    // Steady means that all the steps to come could not move it by more than a sliver, or than rounding does.
    const stepsLeft = this.options.warmup + this.options.steps - group.stepsDone;
    const allowed =
      Math.max(1e-10 / stepsLeft, 8 * Number.EPSILON) *
      before.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
    group.referenceMoves = before.some((value, i) => Math.abs(reference[i] - value) > allowed);
  }

  private finishGroup({ first, width }: Group): void {
    const { observers, replicas } = this.options;
    this.earlier?.forEach((earlier, k) => {
      const latest = observers[k].save();
      observers[k].restore(earlier);
      observers[k].merge(latest);
    });
    this.group = first + width < replicas ? this.startGroup(first + width) : undefined;
    if (!this.group) return;
    this.earlier = observers.map((observer) => observer.save());
    observers.forEach((observer, k) => observer.restore(this.blank[k]));
  }
}
