import type { Configuration, Observer, Samples, State } from "@fluctfem/core";
import { eachReplica } from "@fluctfem/integrators";

/** `coordinates` has a list for each axis. */
export type Path = { replica: number; body: number; times: number[]; coordinates: number[][] };
export type PathsState = { readonly stride: number; readonly paths: readonly Path[] };

// The summary keeps this much of the paths, for the report.
const [REPLICAS, BODIES, POINTS] = [4, 12, 512];

const rounded = (value: number): number => Number(value.toPrecision(7));

/** An evenly thinned sample of a few paths of one set of particles. */
export class PathSample implements Observer<Samples, readonly Path[], PathsState> {
  private stride = 1;
  private paths: Path[] = [];

  constructor(
    private readonly name: string,
    private readonly allReplicas: number,
  ) {}

  observe({ particles, firstReplica, replicas }: Samples): void {
    if (firstReplica >= REPLICAS) return;
    for (const { replica, step, time, configuration } of particles[this.name]) {
      if (step % this.stride !== 0) continue;
      this.append(replica, time, configuration);
      if (replica + 1 < firstReplica + replicas || this.paths[0].times.length <= POINTS) continue;
      const halved = (values: number[]): number[] => values.filter((_, k) => k % 2 === 0);
      for (const path of this.paths)
        [path.times, ...path.coordinates] = [path.times, ...path.coordinates].map(halved);
      this.stride *= 2;
    }
  }

  /** Adds the end of each path of a group. */
  end({ particles, columns, firstReplica, time }: State): PathsState {
    eachReplica(particles[this.name], columns).forEach((own, r) => this.append(firstReplica + r, time, own));
    return this.save();
  }

  save(): PathsState {
    return { stride: this.stride, paths: structuredClone(this.paths) };
  }

  restore({ stride, paths }: PathsState): void {
    [this.stride, this.paths] = [stride, structuredClone([...paths])];
  }

  merge({ paths }: PathsState): void {
    this.paths.push(...paths);
  }

  result(): readonly Path[] {
    return this.paths;
  }

  private append(replica: number, time: number, { dimension, positions }: Configuration): void {
    if (replica >= REPLICAS) return;
    const bodies = Math.min(
      positions.length / dimension,
      Math.ceil(BODIES / Math.min(this.allReplicas, REPLICAS)),
    );
    if (!this.paths.some((path) => path.replica === replica))
      for (let body = 0; body < bodies; body++)
        this.paths.push({
          replica,
          body,
          times: [],
          coordinates: Array.from({ length: dimension }, () => []),
        });
    for (const { replica: own, body, times, coordinates } of this.paths) {
      if (own !== replica) continue;
      times.push(rounded(time));
      coordinates.forEach((values, axis) => values.push(rounded(positions[body * dimension + axis])));
    }
  }
}
