import {
  StaticCondensation,
  couplingPattern,
  entryPlaces,
  type CellIndices,
  type StrainOperator,
} from "@fluctfem/assembly";
import type { BlockSparseMatrix } from "@fluctfem/linalg";
import type { FlowLayout } from "./layout.js";

/** One side of a matrix: its unknowns, each of which is `width` rows of a cell's matrix, from `firstRows`. */
interface Side {
  readonly indices: CellIndices;
  readonly width: number;
  readonly firstRows: Int32Array;
}

/** Gathers one part of the cells' matrices into blocks. */
class BlockBuilder {
  readonly matrix: BlockSparseMatrix;
  private readonly places: Int32Array;
  /** For each entry of a cell's blocks, in the order stored, where it is in the cell's matrix. */
  private readonly sources: Int32Array;

  constructor(test: Side, trial: Side, cellWidth: number) {
    const pattern = couplingPattern(test.indices, trial.indices);
    const values = new Float64Array(pattern.columnIndex.length * test.width * trial.width);
    this.matrix = { ...pattern, blockRows: test.width, blockColumns: trial.width, values };
    this.places = entryPlaces(pattern, test.indices, trial.indices);
    const block = Array.from(
      { length: test.width * trial.width },
      (_, k) => Math.floor(k / trial.width) * cellWidth + (k % trial.width),
    );
    this.sources = Int32Array.from(
      [...test.firstRows].flatMap((i) =>
        [...trial.firstRows].flatMap((j) => block.map((k) => i * cellWidth + j + k)),
      ),
    );
  }

  add(cell: number, local: Float64Array, sign: number): void {
    const { places, sources } = this;
    const { values, blockRows, blockColumns } = this.matrix;
    const area = blockRows * blockColumns;
    for (let k = 0, place = (cell * sources.length) / area; k < sources.length; place++) {
      for (let to = places[place] * area, end = to + area; to < end; to++)
        values[to] += sign * local[sources[k++]];
    }
  }
}

/** A, B and C of the condensed system [A Bᵀ; B −C]. */
export class FlowMatrices {
  readonly condensation: StaticCondensation | undefined;
  private readonly builders: BlockBuilder[];
  private readonly cellCount: number;

  constructor(
    layout: FlowLayout,
    private readonly strain: StrainOperator,
  ) {
    const { velocitySpace, pressureSpace, nodes, pressures, modes } = layout;
    const { dimension, cellCount } = velocitySpace.mesh;
    const velocities = velocitySpace.element.nodes.length * dimension;
    const cellWidth = velocities + pressureSpace.element.nodes.length;
    const velocity = {
      indices: nodes,
      width: dimension,
      firstRows: Int32Array.from(nodes.locals, (i) => i * dimension),
    };
    const firstRows = new Int32Array(pressures.cellUnknowns.length / cellCount).map((_, k) => velocities + k);
    const pressure = { indices: pressures, width: 1, firstRows };
    this.cellCount = cellCount;
    this.condensation =
      layout.keptSize < layout.size ? new StaticCondensation(layout.cellLayout()) : undefined;
    this.builders = [
      new BlockBuilder(velocity, velocity, cellWidth),
      new BlockBuilder(pressure, velocity, cellWidth),
    ];
    // A bubble has no net divergence, so it leaves nothing on a pressure that is constant in its cell.
    if (this.condensation && !modes && firstRows.length > 1)
      this.builders.push(new BlockBuilder(pressure, pressure, cellWidth));
  }

  /** Fills the matrices from the cells as they are now. */
  assemble(): Record<"viscous" | "divergence", BlockSparseMatrix> & { stabilisation?: BlockSparseMatrix } {
    const { builders, strain, condensation } = this;
    for (const { matrix } of builders) matrix.values.fill(0);
    for (let cell = 0; cell < this.cellCount; cell++) {
      const local = strain.cellMatrix(cell);
      condensation?.eliminate(cell, local);
      for (let k = 0; k < builders.length; k++) builders[k].add(cell, local, k < 2 ? 1 : -1);
    }
    const [viscous, divergence, stabilisation] = builders.map(({ matrix }) => matrix);
    return { viscous, divergence, stabilisation };
  }
}
