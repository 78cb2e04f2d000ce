import { InputError, columnCount, type DenseMatrix, type NormalSource } from "@fluctfem/core";
import { innerProducts, sparseOperator, transpose, type SparseMatrix } from "@fluctfem/linalg";
import type { ImmersedFluid } from "./immersed-fluid.js";

// Columns to a solve.
const BATCH = 8;
const MOST_ROWS = 3000;
// The flows of unit forces are kept, and spare every sample its solve, while they fit in this many numbers.
const KEPT = 2 ** 26;

/** The whole mobility matrix of a few particles at one configuration, and many samples of their noise. */
export class ParticleResponse {
  readonly size: number;
  private readonly interpolation: SparseMatrix;
  private solved: { readonly matrix: DenseMatrix; readonly flows: Float64Array | undefined } | undefined;

  /** `fluid` has one replica. */
  constructor(
    private readonly fluid: ImmersedFluid,
    positions: Float64Array,
  ) {
    this.size = positions.length;
    if (this.size > MOST_ROWS) {
      throw new InputError(`the matrix would have ${this.size} rows, and the limit is ${MOST_ROWS}`, {
        remedy: "Measure it with fewer particles.",
      });
    }
    fluid.coupling.moveTo(positions);
    this.interpolation = fluid.coupling.matrix();
  }

  /** B S Bᵀ, which takes a solve for each row, on first use. */
  get mobility(): DenseMatrix {
    return (this.solved ??= this.solve()).matrix;
  }

  /** Fills each column of `out` with the particles' velocities under one draw of the fluid's noise: covariance M. */
  sample(random: NormalSource, out: Float64Array): void {
    const { size, fluid } = this;
    const count = columnCount(out, size);
    const { flows } = (this.solved ??= this.solve());
    const { load, flow } = fluid.block(BATCH);
    const part = new Float64Array(size * BATCH);
    for (let first = 0; first < count; first += BATCH) {
      fluid.noise.draw(random, load);
      // S is symmetric, so B S load is the load's product with the flows of unit forces.
      if (flows) innerProducts(flows, load, fluid.stokes.size, part);
      else sparseOperator(this.interpolation).apply(fluid.stokes.solve({ force: load }, flow).velocity, part);
      for (let i = 0; i < size; i++)
        out.set(part.subarray(i * BATCH, i * BATCH + Math.min(BATCH, count - first)), i * count + first);
    }
  }

  private solve(): NonNullable<ParticleResponse["solved"]> {
    const { size, fluid } = this;
    const { stokes } = fluid;
    const [interpolate, spread] = [this.interpolation, transpose(this.interpolation)].map((matrix) =>
      sparseOperator(matrix),
    );
    const values = new Float64Array(size * size);
    const flows = size * stokes.size <= KEPT ? new Float64Array(size * stokes.size) : undefined;
    for (let first = 0; first < size; first += BATCH) {
      const count = Math.min(BATCH, size - first);
      const { load, flow } = fluid.block(count);
      const part = new Float64Array(size * count).map(
        (_, k) => +(Math.floor(k / count) === first + (k % count)),
      );
      spread.apply(part, load);
      interpolate.apply(stokes.solve({ force: load }, flow).velocity, part);
      part.forEach((value, k) => {
        const [i, j] = [Math.floor(k / count), first + (k % count)];
        values[i * size + j] += value / 2;
        values[j * size + i] += value / 2;
      });
      if (flows)
        flow.velocity.forEach(
          (value, k) => (flows[Math.floor(k / count) * size + first + (k % count)] = value),
        );
    }
    return { matrix: { rows: size, columns: size, values }, flows };
  }
}
