import {
  InputError,
  type Group,
  type Observer,
  type Samples,
  type Snapshot,
  type System,
} from "@fluctfem/core";
import { ReplicaGroup, type GroupSetting, type ReplicaGroupState } from "./replica-group.js";
import { SampleBuffer } from "./sample-buffer.js";

export interface SystemEnsembleOptions {
  /** Measured steps. With none, the observers see the first replica's start, once. */
  readonly steps: number;
  /** Steps before them. Default 0. */
  readonly warmup?: number;
  /** Default 1. */
  readonly replicas?: number;
  /** Replica r draws from `new RandomStream(seed).split(r)`. Default 0. */
  readonly seed?: number;
  readonly observers?: readonly Observer<Samples, unknown>[];
  /** How many replicas advance together. Default: as many as the system asks for. */
  readonly groupSize?: number;
}

export function expectCount(value: number, least: number, place: string): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`expected a whole number, at least ${least}, got ${value}`, { place });
}

/**
 * Runs independent replicas of a system, group after group, and shows their measured steps to the observers. Memory
 * grows with neither steps nor replicas. The groups follow from the options alone, and merge in order, so one seed
 * gives one result, whether by `run`, by `advance`, or by `startGroup` and `merge`.
 */
export class SystemEnsemble<Started extends Group = Group> {
  /** Steps of all replicas, warm-up included. */
  readonly totalSteps: number;
  readonly groupSize: number;
  readonly groupCount: number;
  completedSteps = 0;
  /** The group with the first replica, as `advance` or `run` has left it. */
  leading: ReplicaGroup<Started> | undefined;
  private readonly setting: GroupSetting<Started>;
  private readonly replicas: number;
  /** The observers' states before any step, and after the groups that are finished. */
  private readonly blank: readonly Snapshot[];
  private earlier: readonly Snapshot[] | undefined;
  private group: ReplicaGroup<Started> | undefined;
  private finishedGroups = 0;

  constructor(system: System<Started>, options: SystemEnsembleOptions) {
    const { steps, warmup = 0, replicas = 1, seed = 0, observers = [] } = options;
    this.replicas = expectCount(replicas, 1, "replicas");
    this.totalSteps = replicas * (expectCount(warmup, 0, "warmup") + expectCount(steps, 0, "steps"));
    if (steps === 0 && (warmup > 0 || replicas > 1))
      throw new InputError("without measured steps, only the first replica's start is seen", {
        place: "steps",
        remedy: "Give some, or leave out warmup and replicas.",
      });
    this.groupSize = expectCount(options.groupSize ?? system.groupSize?.(replicas) ?? 1, 1, "groupSize");
    this.groupCount = Math.ceil(replicas / this.groupSize);
    const buffer = new SampleBuffer(steps || 1);
    this.setting = { system, buffer, steps, warmup, seed, observers };
    if (steps === 0 && observers.length > 0) {
      const still = new ReplicaGroup(this.setting, 0, 1);
      buffer.beforeStep();
      const samples = buffer.afterStep(0, 1);
      if (samples) for (const observer of observers) observer.observe(samples);
      else still.finish();
    }
    this.blank = observers.map((one) => one.save());
  }

  get done(): boolean {
    return this.finishedGroups === this.groupCount;
  }

  /** Takes up to `count` steps with the group under way, and stops early if that group finishes. */
  advance(count: number): void {
    if (this.done) return;
    const group = (this.group ??= this.startGroup(this.finishedGroups));
    this.leading ??= group;
    const before = group.state.step;
    group.advance(count);
    this.completedSteps += (group.state.step - before) * group.state.columns;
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
  startGroup(index: number, saved?: ReplicaGroupState): ReplicaGroup<Started> {
    const { setting, groupSize } = this;
    if (expectCount(index, 0, "index") >= this.groupCount)
      throw new InputError(`there are only ${this.groupCount} groups`, { place: "index" });
    setting.observers.forEach((observer, k) => observer.restore(structuredClone(this.blank[k])));
    const first = index * groupSize;
    return new ReplicaGroup(setting, first, Math.min(groupSize, this.replicas - first), saved);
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
