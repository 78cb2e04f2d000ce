import {
  InputError,
  expectLength,
  type FieldEquation,
  type FieldSamples,
  type FieldScheme,
  type Observer,
  type Restorable,
  type Snapshot,
  type Stepper,
} from "@fluctfem/core";
import { EnsembleGroup, type EnsembleGroupState, type GroupSetting } from "./ensemble-group.js";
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
  /** How many replicas advance together. Default: `groupWidth`. */
  readonly groupSize?: number;
  /** Anything else that the steps change, such as counts. Each group starts it afresh, and saves it. */
  readonly tallies?: Restorable;
}

// A group's random numbers for one step stay within 256 MB.
const GROUP_NORMALS = 2 ** 25;

/** Wide enough to fill the SIMD lanes, yet a modest ensemble still makes several groups, which two cores can halve. */
export function groupWidth(replicas: number, normals: number): number {
  let width = replicas >= 32 ? 8 : replicas >= 8 ? 4 : replicas >= 4 ? 2 : 1;
  const count = Math.ceil(replicas / width);
  if (width > 1 && (count === 3 || count === 5)) width = Math.ceil(replicas / (count + (width < 8 ? -1 : 1)));
  while (width > 1 && width * normals > GROUP_NORMALS) width >>= 1;
  return width;
}

function expectCount(value: number, least: number, place: string): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`expected a whole number, at least ${least}, got ${value}`, { place });
}

/**
 * Runs independent replicas of a field equation, group after group, and shows their measured steps to the
 * observers. Memory grows with neither steps nor replicas. The groups follow from the options alone, and merge
 * in order, so one seed gives one result, whether by `run`, by `advance`, or by `startGroup` and `merge`.
 */
export class Ensemble {
  readonly stepper: Stepper;
  /** Steps of all replicas, warm-up included. */
  readonly totalSteps: number;
  readonly groupSize: number;
  readonly groupCount: number;
  completedSteps = 0;
  private readonly setting: GroupSetting;
  private readonly replicas: number;
  private readonly blank: { readonly observers: readonly Snapshot[]; readonly tallies: Snapshot };
  private earlier: readonly Snapshot[] | undefined;
  private leading: EnsembleGroup | undefined;
  private group: EnsembleGroup | undefined;
  private finishedGroups = 0;

  constructor(equation: FieldEquation, options: EnsembleOptions) {
    const { initial, scheme = crankNicolson, step, steps, warmup = 0, replicas = 1, seed = 0 } = options;
    const { observers = [], reference = "noise-free", autonomous = false, tallies } = options;
    expectLength(initial, equation.size, "initial");
    this.replicas = expectCount(replicas, 1, "replicas");
    this.totalSteps = replicas * (expectCount(warmup, 0, "warmup") + expectCount(steps, 1, "steps"));
    const { groupSize = groupWidth(replicas, equation.noise?.normals ?? 0) } = options;
    this.groupSize = expectCount(groupSize, 1, "groupSize");
    this.groupCount = Math.ceil(replicas / groupSize);
    const stepper = (this.stepper = scheme.stepper(equation, step));
    const buffer = new SampleBuffer(equation.size, steps);
    const run = { initial, step, steps, warmup, seed, observers, tallies, reference, autonomous };
    this.setting = { equation, stepper, buffer, ...run };
    this.blank = { observers: observers.map((one) => one.save()), tallies: tallies?.save() ?? [] };
  }

  get done(): boolean {
    return this.finishedGroups === this.groupCount;
  }

  /** Copies of the first replica's field and of the reference field, as `advance` or `run` has left them. */
  firstReplica(): { field: Float64Array; reference: Float64Array } {
    const { initial } = this.setting;
    return this.leading?.fields() ?? { field: initial.slice(), reference: initial.slice() };
  }

  /** Takes up to `count` steps with the group under way, and stops early if that group finishes. */
  advance(count: number): void {
    if (this.done) return;
    const group = (this.group ??= this.startGroup(this.finishedGroups));
    this.leading ??= group;
    const before = group.stepsDone;
    group.advance(count);
    this.completedSteps += (group.stepsDone - before) * group.replicas;
    if (!group.done) return;
    const latest = group.finish();
    this.merge(this.earlier ? [this.earlier, latest] : [latest]);
    this.group = undefined;
    if (++this.finishedGroups < this.groupCount)
      this.earlier = this.setting.observers.map((one) => one.save());
  }

  /** Runs to the end. The observers then hold the results of all replicas. */
  run(): this {
    while (!this.done) this.advance(Infinity);
    return this;
  }

  /** One group, from its start or from what it saved. It takes over the observers from any earlier group. */
  startGroup(index: number, saved?: EnsembleGroupState): EnsembleGroup {
    const { setting, groupSize, blank } = this;
    if (expectCount(index, 0, "index") >= this.groupCount)
      throw new InputError(`there are only ${this.groupCount} groups`, { place: "index" });
    setting.observers.forEach((observer, k) => observer.restore(blank.observers[k]));
    setting.tallies?.restore(blank.tallies);
    const first = index * groupSize;
    return new EnsembleGroup(setting, first, Math.min(groupSize, this.replicas - first), saved);
  }

  /** Puts into the observers what the groups' `finish` gave, in the groups' order. */
  merge(outcomes: Iterable<readonly Snapshot[]>): void {
    let method: "restore" | "merge" = "restore";
    for (const states of outcomes) {
      this.setting.observers.forEach((observer, k) => observer[method](states[k]));
      method = "merge";
    }
  }
}
