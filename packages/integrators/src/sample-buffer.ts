import type { Configuration, FieldSamples, ParticleSample, Particles, Samples, State } from "@fluctfem/core";
import { cloneConfiguration, eachReplica } from "./configuration.js";
import { Workspace } from "./kernels.js";

// Wide batches make dense products efficient; past these limits they only cost memory.
// The width is no power of two, since rows that far apart would compete for the same places in the cache.
const BATCH_COLUMNS = 120;
const BATCH_NUMBERS = 2 ** 21;

interface WatchedField {
  readonly name: string;
  readonly block: Float64Array;
  readonly reference: Float64Array;
  /** In the arena: the open batch's fluctuation and reference, and copies of the two above for the kernel to read. */
  arrays: readonly Float64Array[];
}

interface WatchedParticles {
  readonly name: string;
  readonly all: Particles;
  readonly replicas: readonly Configuration[];
  /** Copies of those, at the moment that is sampled. */
  copies: readonly Configuration[];
  samples: ParticleSample[];
}

/** Collects the steps of one group of replicas at a time into the batches that observers take. */
export class SampleBuffer {
  /** The steps in a whole batch. Only fields gain from more than one. */
  room = 1;
  private workspace: Workspace | undefined;
  private state = {} as State;
  private fields: readonly WatchedField[] = [];
  private particles: readonly WatchedParticles[] = [];
  private sampledTime = 0;
  private batch: Samples | undefined;

  constructor(private readonly totalSteps: number) {}

  get hasFields(): boolean {
    return this.fields.length > 0;
  }

  /** Turns to a new group, and drops any open batch of the last. */
  watch(state: State): void {
    const { fields, references, particles, columns } = (this.state = state);
    this.fields = Object.keys(fields).map((name) => ({
      name,
      block: fields[name],
      reference: references[name],
      arrays: [],
    }));
    this.particles = Object.entries(particles).map(([name, all]) => ({
      name,
      all,
      replicas: eachReplica(all, columns),
      copies: [],
      samples: [],
    }));
    const size = this.fields.reduce((sum, { reference }) => sum + reference.length, 0);
    this.room = (size && Math.floor(Math.min(BATCH_COLUMNS, BATCH_NUMBERS / size) / columns)) || 1;
    this.batch = undefined;
  }

  /** Gives up the batch that is open. After the run's last step, that is a complete but short one. */
  take(): Samples | undefined {
    const { batch } = this;
    this.batch = undefined;
    return batch;
  }

  beforeStep(): void {
    if (!this.hasFields) this.copyParticles();
  }

  /** Records measured step number `step`, and returns the batch if that makes it whole. */
  afterStep(step: number, weight: number): Samples | undefined {
    const { firstStep, firstReplica, replicas, steps } = (this.batch ??= this.open(step));
    const t = step - firstStep;
    for (const { block, reference, arrays } of this.fields) {
      arrays[2].set(block);
      arrays[3].set(reference);
      const from = arrays[2].byteOffset;
      const fromMean = arrays[3].byteOffset;
      const to = arrays[0].byteOffset + 8 * t;
      const toMean = arrays[1].byteOffset + 8 * t;
      this.workspace?.kernels.record(reference.length, replicas, steps, from, fromMean, to, toMean);
    }
    if (this.hasFields) this.copyParticles();
    const time = this.sampledTime;
    for (const { all, copies, samples } of this.particles)
      for (let r = 0; r < replicas; r++) {
        const [replica, kineticEnergy] = [firstReplica + r, all.kineticEnergies?.[r]];
        samples.push({ replica, step, time, weight, configuration: copies[r], kineticEnergy });
      }
    return t + 1 < this.room ? undefined : this.take();
  }

  private copyParticles(): void {
    this.sampledTime = this.state.time;
    for (const watched of this.particles) watched.copies = watched.replicas.map(cloneConfiguration);
  }

  private open(firstStep: number): Samples {
    const { firstReplica, columns: replicas } = this.state;
    const steps = Math.min(this.room, this.totalSteps - firstStep);
    const particles: Record<string, ParticleSample[]> = {};
    for (const watched of this.particles) particles[watched.name] = watched.samples = [];
    const fields: Record<string, FieldSamples> = {};
    if (this.hasFields) {
      const arrays = (this.workspace ??= new Workspace()).arrange(
        ...this.fields.flatMap(({ block, reference }) => [
          block.length * steps,
          reference.length * steps,
          block.length,
          reference.length,
        ]),
      );
      this.fields.forEach((watched, k) => {
        const [fluctuation, reference] = (watched.arrays = arrays.slice(4 * k, 4 * k + 4));
        fields[watched.name] = { firstReplica, replicas, firstStep, steps, fluctuation, reference };
      });
    }
    return { firstReplica, replicas, firstStep, steps, fields, particles };
  }
}
