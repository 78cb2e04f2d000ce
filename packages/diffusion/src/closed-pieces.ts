import { connectedComponents, type SparsePattern } from "@fluctfem/linalg";

/** The connected pieces of a domain that touch no reservoir. Each keeps its own mass. */
export class ClosedPieces {
  /** How many pieces there are, closed or not. */
  readonly count: number;
  private readonly labels: Int32Array;
  /** One over each piece's volume, or zero for an open one. */
  private readonly inverseVolumes: Float64Array;

  constructor(
    pattern: SparsePattern,
    private readonly volumes: Float64Array,
    fixed: Int32Array,
  ) {
    ({ count: this.count, labels: this.labels } = connectedComponents(pattern));
    const totals = new Float64Array(this.count);
    volumes.forEach((volume, i) => (totals[this.labels[i]] += volume));
    for (const unknown of fixed) totals[this.labels[unknown]] = Infinity;
    this.inverseVolumes = totals.map((total) => 1 / total);
  }

  /** Shifts each closed piece of each column so that its integral is the sum of `load` there, or else zero. */
  level(block: Float64Array, load?: Float64Array): void {
    const { labels, volumes, inverseVolumes } = this;
    const columns = block.length / labels.length;
    const missing = new Float64Array(this.count * columns);
    for (let i = 0, k = 0; i < labels.length; i++) {
      for (let c = 0; c < columns; c++, k++)
        missing[labels[i] * columns + c] += (load ? load[k] : 0) - volumes[i] * block[k];
    }
    for (let i = 0, k = 0; i < labels.length; i++) {
      for (let c = 0; c < columns; c++, k++)
        block[k] += missing[labels[i] * columns + c] * inverseVolumes[labels[i]];
    }
  }
}
