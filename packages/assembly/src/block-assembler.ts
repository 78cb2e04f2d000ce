import { InputError } from "@fluctfem/core";
import type { BlockSparseMatrix } from "@fluctfem/linalg";
import { Arena } from "@fluctfem/linalg/arena";
import { wasm } from "./generated/wasm.js";
import { couplingPattern, entryPlaces, type CellIndices } from "./pattern.js";

/** One side of a block matrix. Each of its unknowns is `width` rows of a cell's matrix, from one of `firstRows` on. */
export interface BlockSide {
  readonly indices: CellIndices;
  /** 1, 2 or 3. */
  readonly width: number;
  readonly firstRows: readonly number[];
}

/** Adds up parts of square cell matrices into block matrices, quickly enough to do so at every step. */
export class BlockAssembler {
  /** One for each pair of sides. They stay in place as they are refilled. */
  readonly matrices: BlockSparseMatrix[];
  private readonly arena = new Arena<{ scatter(...args: number[]): void }>(wasm);
  private readonly table: number;
  private readonly local: number;

  constructor(
    parts: readonly (readonly [test: BlockSide, trial: BlockSide])[],
    private readonly cellWidth: number,
  ) {
    const { arena } = this;
    if (!parts.flat().every(({ width }) => [1, 2, 3].includes(width)))
      throw new InputError("expected 1, 2 or 3", { place: "width" });
    const laid = parts.map(([test, trial]) => {
      const pattern = couplingPattern(test.indices, trial.indices);
      const corners = Int32Array.from(
        test.firstRows.flatMap((i) => trial.firstRows.map((j) => i * cellWidth + j)),
      );
      const length = pattern.columnIndex.length * test.width * trial.width;
      const places = arena.allocate((test.indices.mesh.cellCount * corners.length) / 2);
      const values = arena.allocate(length);
      entryPlaces(pattern, test.indices, trial.indices, arena.i32.subarray(places / 4));
      const words = [test.width, trial.width, corners.length, arena.put(corners), places, values];
      return {
        shape: { ...pattern, blockRows: test.width, blockColumns: trial.width },
        length,
        values,
        words,
      };
    });
    this.table = arena.put(Int32Array.from(laid.flatMap(({ words }) => words)));
    this.local = arena.allocate(cellWidth ** 2);
    // Nothing is allocated after this, so the views last.
    this.matrices = laid.map(({ shape, values, length }) => ({
      ...shape,
      values: arena.view(values, length),
    }));
  }

  clear(): void {
    for (const { values } of this.matrices) values.fill(0);
  }

  /** `matrix` is row-major, and `cellWidth` a side. */
  add(cell: number, matrix: Float64Array): void {
    this.arena.f64.set(matrix, this.local / 8);
    this.arena.kernels.scatter(this.matrices.length, this.table, cell, this.local, this.cellWidth);
  }
}
