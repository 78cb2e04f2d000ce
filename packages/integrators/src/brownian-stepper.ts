import {
  ComputationError,
  InputError,
  type Configuration,
  type NormalSource,
  type ParticleScheme,
  type ParticleStages,
  type ParticleSystem,
} from "@fluctfem/core";
import { cloneConfiguration, copyConfiguration } from "./configuration.js";

export interface BrownianOptions {
  readonly scheme: ParticleScheme;
  readonly step: number;
  /** The least gap of a configuration, which is not positive on overlap. Without it nothing can overlap. */
  readonly clearance?: (configuration: Configuration) => number;
  /** What becomes of a step that overlaps: the old configuration is kept (the default), or the step is cut short. */
  readonly overlap?: "reject" | "shorten";
}

/** Tallies over all steps. */
export type StepCounts = {
  rejectedSteps: number;
  shortenedSteps: number;
  /** The sums of the squares of the predicted moves, and of the corrections to them. */
  squaredMoves: number;
  squaredCorrections: number;
};

// A shortened step leaves this share of the gap.
const GAP_LEFT = 0.05;
const [BISECTIONS, RETRIES] = [30, 6];

function squaredDistance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += (a[k] - b[k]) ** 2;
  return sum;
}

/** Steps bodies or particles with any scheme, and keeps them from overlapping in either of its stages. */
export class BrownianStepper {
  readonly counts: StepCounts = {
    rejectedSteps: 0,
    shortenedSteps: 0,
    squaredMoves: 0,
    squaredCorrections: 0,
  };
  private readonly stages: ParticleStages;
  private trial: Configuration | undefined;
  private probed: Configuration | undefined;
  private predicted = new Float64Array(0);

  constructor(
    system: ParticleSystem,
    private readonly options: BrownianOptions,
  ) {
    if (!(options.step > 0 && options.step < Infinity))
      throw new InputError(`expected a positive number, got ${options.step}`, { place: "step" });
    this.stages = options.scheme.stages(system, options.overlap === "shorten" ? undefined : options.step);
  }

  /** Advances a configuration in place. The result is the time that passed, over the nominal step. */
  step(configuration: Configuration, time: number, random: NormalSource): number {
    const { stages, counts } = this;
    const { step, overlap } = this.options;
    const trial = (this.trial ??= cloneConfiguration(configuration));
    stages.begin(configuration, time, random);
    stages.predict(step, trial);
    let clear = this.gap(trial) > 0;
    let share = 1;
    if (!clear && overlap === "shorten") clear = (share = this.shortened(configuration, trial)) > 0;
    for (let retry = 0; clear && !this.corrected(share * step, configuration, trial); retry++) {
      clear = overlap === "shorten" && retry < RETRIES;
      if (!clear) break;
      stages.predict((share /= 4) * step, trial);
      clear = this.gap(trial) > 0;
    }
    if (clear) copyConfiguration(trial, configuration);
    else counts.rejectedSteps++;
    if (clear && share < 1) counts.shortenedSteps++;
    return share;
  }

  private gap(configuration: Configuration): number {
    const { positions, orientations } = configuration;
    let sum = 0;
    for (let k = 0; k < positions.length; k++) sum += positions[k];
    for (let k = 0; k < orientations.length; k++) sum += orientations[k];
    if (!Number.isFinite(sum))
      throw new ComputationError("a position is no longer finite. Check the forces, and shorten the step.");
    return this.options.clearance?.(configuration) ?? Infinity;
  }

  /** Takes the second stage, if there is one, and says whether it ends clear. */
  private corrected(step: number, start: Configuration, trial: Configuration): boolean {
    const { stages, counts } = this;
    counts.squaredMoves += squaredDistance(trial.positions, start.positions);
    if (!stages.correct) return true;
    if (stages.probe) {
      stages.probe(step, (this.probed ??= cloneConfiguration(start)));
      if (!(this.gap(this.probed) > 0)) return false;
    }
    if (this.predicted.length === 0) this.predicted = trial.positions.slice();
    this.predicted.set(trial.positions);
    stages.correct(step, trial);
    counts.squaredCorrections += squaredDistance(trial.positions, this.predicted);
    return this.gap(trial) > 0;
  }

  /** The share of the step that closes 95% of the gap, with its prediction. The noise's move goes as its root. */
  private shortened(start: Configuration, trial: Configuration): number {
    const { stages, options } = this;
    const wanted = GAP_LEFT * this.gap(start);
    let [low, high] = [0, 1];
    for (let k = 0; k < BISECTIONS; k++) {
      const middle = (low + high) / 2;
      stages.predict(middle ** 2 * options.step, trial);
      if (this.gap(trial) > wanted) low = middle;
      else high = middle;
    }
    stages.predict(low ** 2 * options.step, trial);
    return low ** 2;
  }
}
