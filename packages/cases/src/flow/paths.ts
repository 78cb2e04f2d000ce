import type { Configuration, Restorable } from "@fluctfem/core";

/** `coordinates` has a list for each axis. */
export type Path = { replica: number; body: number; times: number[]; coordinates: number[][] };
export type PathsState = { readonly stride: number; readonly paths: Path[] };

// The summary keeps this much of the paths, for the report.
const [REPLICAS, BODIES, POINTS] = [4, 12, 512];

const rounded = (value: number): number => Number(value.toPrecision(7));

/** An evenly thinned sample of a few paths in one group of replicas. */
export class PathSample implements Restorable<PathsState> {
  private stride = 1;
  private paths: Path[];

  constructor(
    private readonly configurations: readonly Configuration[],
    private readonly firstReplica: number,
    allReplicas: number,
  ) {
    const [{ dimension, positions }] = configurations;
    const bodies = Math.min(
      positions.length / dimension,
      Math.ceil(BODIES / Math.min(allReplicas, REPLICAS)),
    );
    this.paths = configurations.slice(0, Math.max(0, REPLICAS - firstReplica)).flatMap((_, r) =>
      Array.from({ length: bodies }, (_, body) => ({
        replica: firstReplica + r,
        body,
        times: [],
        coordinates: Array.from({ length: dimension }, (): number[] => []),
      })),
    );
  }

  /** Sees each measured step, counted from 0. */
  observe(step: number, times: Float64Array): void {
    if (step % this.stride !== 0 || this.paths.length === 0) return;
    this.append(times);
    if (this.paths[0].times.length <= POINTS) return;
    const halved = (values: number[]): number[] => values.filter((_, k) => k % 2 === 0);
    for (const path of this.paths)
      [path.times, ...path.coordinates] = [path.times, ...path.coordinates].map(halved);
    this.stride *= 2;
  }

  /** The paths, with their ends. */
  finish(times: Float64Array): Path[] {
    this.append(times);
    return this.paths;
  }

  save(): PathsState {
    return { stride: this.stride, paths: structuredClone(this.paths) };
  }

  restore({ stride, paths }: PathsState): void {
    [this.stride, this.paths] = [stride, structuredClone(paths)];
  }

  private append(times: Float64Array): void {
    for (const path of this.paths) {
      const r = path.replica - this.firstReplica;
      const { dimension, positions } = this.configurations[r];
      path.times.push(rounded(times[r]));
      path.coordinates.forEach((values, axis) =>
        values.push(rounded(positions[path.body * dimension + axis])),
      );
    }
  }
}
