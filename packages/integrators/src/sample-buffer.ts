import type { FieldSamples } from "@fluctfem/core";
import { Workspace } from "./kernels.js";

// Wide batches make dense products efficient; past these limits they only cost memory.
// The width is no power of two, since rows that far apart would compete for the same places in the cache.
const BATCH_COLUMNS = 120;
const BATCH_NUMBERS = 2 ** 21;

/** Collects steps of a group of replicas into the batches that observers take. */
export class SampleBuffer {
  private readonly workspace = new Workspace();
  /** Copies of the state and the reference, for the kernel to read. */
  private inputs: Float64Array[] = [];
  private batch: FieldSamples | undefined;

  constructor(
    private readonly size: number,
    private readonly totalSteps: number,
  ) {}

  /** The steps in a whole batch. */
  room(replicas: number): number {
    return Math.max(1, Math.floor(Math.min(BATCH_COLUMNS, BATCH_NUMBERS / this.size) / replicas));
  }

  /** Gives up the batch that is open. After the run's last step, that is a complete but short one. */
  take(): FieldSamples | undefined {
    const { batch } = this;
    this.batch = undefined;
    return batch;
  }

  /** Records measured step number `step`, and returns the batch if that makes it whole. */
  record(
    step: number,
    firstReplica: number,
    state: Float64Array,
    reference: Float64Array,
  ): FieldSamples | undefined {
    const { size } = this;
    const batch = (this.batch ??= this.open(step, firstReplica, state.length / size));
    const { replicas, steps, fluctuation } = batch;
    const t = step - batch.firstStep;
    const [stateCopy, level] = this.inputs;
    stateCopy.set(state);
    level.set(reference);
    const targets = [fluctuation.byteOffset + 8 * t, batch.reference.byteOffset + 8 * t];
    this.workspace.kernels.record(
      size,
      replicas,
      steps,
      stateCopy.byteOffset,
      level.byteOffset,
      targets[0],
      targets[1],
    );
    return t + 1 < this.room(replicas) ? undefined : this.take();
  }

  private open(firstStep: number, firstReplica: number, replicas: number): FieldSamples {
    const { size } = this;
    const steps = Math.min(this.room(replicas), this.totalSteps - firstStep);
    const [fluctuation, reference, ...inputs] = this.workspace.arrange(
      size * replicas * steps,
      size * steps,
      size * replicas,
      size,
    );
    this.inputs = inputs;
    return { firstReplica, replicas, firstStep, steps, fluctuation, reference };
  }
}
