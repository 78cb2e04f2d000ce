import type { FieldSamples } from "@fluctfem/core";

// Wide batches make dense products efficient; past these limits they only cost memory.
// The width is no power of two, since rows that far apart would compete for the same places in the cache.
const BATCH_COLUMNS = 120;
const BATCH_NUMBERS = 2 ** 22;

/** Collects steps of a group of replicas into the batches that observers take. */
export class SampleBuffer {
  private fluctuation = new Float64Array(0);
  private reference = new Float64Array(0);
  private batch: FieldSamples | undefined;

  constructor(
    private readonly size: number,
    private readonly totalSteps: number,
  ) {}

  /** Records measured step number `step`, and returns the batch if that completes it. */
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
    for (let i = 0, from = 0, to = t; i < size; i++) {
      const level = (batch.reference[i * steps + t] = reference[i]);
      for (let r = 0; r < replicas; r++, to += steps) fluctuation[to] = state[from++] - level;
    }
    if (t + 1 < steps) return undefined;
    this.batch = undefined;
    return batch;
  }

  private open(firstStep: number, firstReplica: number, replicas: number): FieldSamples {
    const { size } = this;
    const room = Math.floor(Math.min(BATCH_COLUMNS, BATCH_NUMBERS / size) / replicas);
    const steps = Math.min(Math.max(1, room), this.totalSteps - firstStep);
    if (this.fluctuation.length !== size * replicas * steps)
      this.fluctuation = new Float64Array(size * replicas * steps);
    if (this.reference.length !== size * steps) this.reference = new Float64Array(size * steps);
    return {
      firstReplica,
      replicas,
      firstStep,
      steps,
      fluctuation: this.fluctuation,
      reference: this.reference,
    };
  }
}
