import type { Configuration } from "@fluctfem/core";

/** Writes the vector from particle i to the nearest image of particle j, and returns its length. */
export function separation(
  { dimension, positions }: Configuration,
  i: number,
  j: number,
  periods: readonly number[],
  out: Float64Array,
): number {
  let square = 0;
  for (let a = 0; a < dimension; a++) {
    const plain = positions[j * dimension + a] - positions[i * dimension + a];
    out[a] = periods[a] > 0 ? plain - periods[a] * Math.round(plain / periods[a]) : plain;
    square += out[a] * out[a];
  }
  return Math.sqrt(square);
}

/** Finds the pairs within a cut-off by cell lists. The cells are hashed, so empty space costs nothing. */
export class NeighbourSearch {
  /** For each axis: how many cells go round it, or 0 if it does not close; and their width. */
  private readonly counts: number[];
  private readonly widths: number[];
  private readonly vector = new Float64Array(3);
  private cells = new Int32Array(0);
  private next = new Int32Array(0);
  private heads = new Int32Array(0);

  constructor(
    private readonly cutoff: number,
    private readonly periods: readonly number[],
  ) {
    // With fewer than three cells, a cell's two neighbours would be the same one.
    this.counts = [0, 1, 2].map((a) =>
      periods[a] > 0 ? (periods[a] < 3 * cutoff ? 1 : Math.floor(periods[a] / cutoff)) : 0,
    );
    this.widths = this.counts.map((count, a) => (count ? periods[a] / count : cutoff));
  }

  /** Visits each pair once, with the vector from i to j and its length. */
  forPairs(
    configuration: Configuration,
    visit: (i: number, j: number, vector: Float64Array, r: number) => void,
  ): void {
    const { dimension, positions } = configuration;
    const { counts, vector } = this;
    const count = positions.length / dimension;
    if (this.next.length !== count)
      [this.cells, this.next, this.heads] = [3 * count, count, 2 ** Math.ceil(Math.log2(2 * count))].map(
        (size) => new Int32Array(size),
      );
    const { cells, next, heads } = this;
    const bucket = (x: number, y: number, z: number): number =>
      (Math.imul(x, 73856093) ^ Math.imul(y, 19349663) ^ Math.imul(z, 83492791)) & (heads.length - 1);
    const wrapped = (cell: number, a: number): number =>
      counts[a] ? ((cell % counts[a]) + counts[a]) % counts[a] : cell | 0;
    const reach = (a: number): number => +(a < dimension && counts[a] !== 1 && this.cutoff < Infinity);
    heads.fill(-1);
    for (let j = 0; j < count; j++) {
      for (let a = 0; a < dimension; a++)
        cells[3 * j + a] = wrapped(Math.floor(positions[j * dimension + a] / this.widths[a]), a);
      for (let dz = -reach(2); dz <= reach(2); dz++) {
        for (let dy = -reach(1); dy <= reach(1); dy++) {
          for (let dx = -reach(0); dx <= reach(0); dx++) {
            const x = wrapped(cells[3 * j] + dx, 0);
            const y = wrapped(cells[3 * j + 1] + dy, 1);
            const z = wrapped(cells[3 * j + 2] + dz, 2);
            for (let i = heads[bucket(x, y, z)]; i >= 0; i = next[i]) {
              if (cells[3 * i] !== x || cells[3 * i + 1] !== y || cells[3 * i + 2] !== z) continue;
              const r = separation(configuration, i, j, this.periods, vector);
              if (r < this.cutoff) visit(i, j, vector, r);
            }
          }
        }
      }
      const own = bucket(cells[3 * j], cells[3 * j + 1], cells[3 * j + 2]);
      next[j] = heads[own];
      heads[own] = j;
    }
  }
}
