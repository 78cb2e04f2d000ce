import { BlockAssembler, StaticCondensation, type BlockSide, type StrainOperator } from "@fluctfem/assembly";
import type { SaddlePointSystem } from "@fluctfem/linalg";
import type { FlowLayout } from "./layout.js";

/** A, B and C of the condensed system [A Bᵀ; B −C]. */
export class FlowMatrices {
  readonly condensation: StaticCondensation | undefined;
  private readonly assembler: BlockAssembler;
  private readonly cellCount: number;

  constructor(
    layout: FlowLayout,
    private readonly strain: StrainOperator,
  ) {
    const { velocitySpace, pressureSpace, nodes, pressures, modes } = layout;
    const { dimension, cellCount } = velocitySpace.mesh;
    const velocities = velocitySpace.element.nodes.length * dimension;
    const velocity = { indices: nodes, width: dimension, firstRows: nodes.locals.map((i) => i * dimension) };
    const firstRows = Array.from(
      { length: pressures.cellUnknowns.length / cellCount },
      (_, k) => velocities + k,
    );
    const pressure = { indices: pressures, width: 1, firstRows };
    this.cellCount = cellCount;
    this.condensation =
      layout.keptSize < layout.size ? new StaticCondensation(layout.cellLayout()) : undefined;
    const parts: [BlockSide, BlockSide][] = [
      [velocity, velocity],
      [pressure, velocity],
    ];
    // A bubble has no net divergence, so it leaves nothing on a pressure that is constant in its cell.
    if (this.condensation && !modes && firstRows.length > 1) parts.push([pressure, pressure]);
    this.assembler = new BlockAssembler(parts, velocities + pressureSpace.element.nodes.length);
  }

  /** Fills the matrices from the cells as they are now. */
  assemble(): Pick<SaddlePointSystem, "viscous" | "divergence" | "stabilisation"> {
    const { assembler, strain, condensation } = this;
    assembler.clear();
    for (let cell = 0; cell < this.cellCount; cell++) {
      const local = strain.cellMatrix(cell);
      condensation?.eliminate(cell, local);
      assembler.add(cell, local);
    }
    const [viscous, divergence, stabilisation] = assembler.matrices;
    stabilisation?.values.forEach((value, k, values) => (values[k] = -value));
    return { viscous, divergence, stabilisation };
  }
}
