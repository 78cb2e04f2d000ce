import type { Restorable, Snapshot, TensorBackend } from "@fluctfem/core";
import type { Diffusion } from "@fluctfem/diffusion";
import type { Ensemble, EnsembleGroupState } from "@fluctfem/integrators";
import { describeBlas } from "@fluctfem/linalg";
import type { FluxNoise } from "@fluctfem/noise";
import { addCounts, type Counts, type Frame, type GroupRun } from "../simulation.js";

export type FieldOutcome = { observers: Snapshot[]; counts: Counts; tensor: string; blas?: string };
type FieldState = { group: EnsembleGroupState; lastSaved: number };

/** The noises' counts of clipped points, for one group at a time. Their own go on from group to group. */
export class NoiseTally implements Restorable<Counts> {
  private offsets: Counts = {};

  constructor(private readonly species: readonly Diffusion[]) {}

  save(): Counts {
    const counts = { ...this.offsets };
    for (const { noise } of this.species) {
      const { clippedPoints = 0, evaluatedPoints }: Partial<FluxNoise> = noise ?? {};
      if (evaluatedPoints !== undefined) addCounts(counts, { clippedPoints, evaluatedPoints });
    }
    return counts;
  }

  restore(counts: Counts): void {
    this.offsets = {};
    const own = Object.entries(this.save());
    this.offsets = Object.fromEntries(own.map(([name, count]) => [name, counts[name] - count]));
  }
}

interface FieldRun {
  readonly ensemble: Ensemble;
  readonly tally: NoiseTally;
  readonly tensor: TensorBackend;
  readonly warmup: number;
  /** Steps between the first replica's saved frames. */
  readonly every: number | undefined;
  frameOf(this: void, state: Record<"field" | "reference", Float64Array>, step: number): Frame;
}

export function fieldGroup(run: FieldRun, index: number, saved?: Snapshot): GroupRun {
  const { ensemble, tally, tensor, warmup, every, frameOf } = run;
  const state = saved as FieldState | undefined;
  const group = ensemble.startGroup(index, state?.group);
  let lastSaved = state?.lastSaved ?? -1;
  const frame = (): Frame => frameOf(group.fields(), group.stepsDone);
  return {
    get completedSteps() {
      return group.stepsDone * group.replicas;
    },
    get done() {
      return group.done;
    },
    advance(steps, recorder = {}) {
      if (index > 0 || !every || !recorder.frame) return group.advance(steps);
      for (const end = group.stepsDone + steps; ;) {
        const measured = group.stepsDone - warmup;
        if (measured > lastSaved && measured % every === 0) {
          recorder.frame(frame());
          lastSaved = measured;
        }
        if (group.done || group.stepsDone >= end) return;
        group.advance(Math.min(end - group.stepsDone, measured < 0 ? -measured : every - (measured % every)));
      }
    },
    save: (): FieldState => ({ group: group.save(), lastSaved }),
    finish(recorder): FieldOutcome {
      const observers = group.finish();
      if (index === 0) recorder?.final?.(frame());
      return { observers, counts: tally.save(), tensor: tensor.describe(), blas: describeBlas() };
    },
    frame,
  };
}

/** The one group of a case without time. */
export function stillGroup(frame: () => Frame, tensor: TensorBackend): GroupRun {
  return {
    completedSteps: 0,
    done: true,
    advance: () => undefined,
    save: () => [],
    finish(recorder): FieldOutcome {
      recorder?.final?.(frame());
      return { observers: [], counts: {}, tensor: tensor.describe(), blas: describeBlas() };
    },
    frame,
  };
}
