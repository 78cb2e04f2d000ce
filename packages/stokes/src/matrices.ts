import {
  BlockAssembler,
  StaticCondensation,
  type BlockSide,
  type FunctionSpace,
  type StrainOperator,
} from "@fluctfem/assembly";
import { forCellMasses } from "@fluctfem/assembly/internal";
import type { SaddlePointSystem } from "@fluctfem/linalg";
import type { FlowLayout } from "./layout.js";

/** A, B and C of the condensed system [A Bᵀ; B −C]. */
export class FlowMatrices {
  readonly condensation: StaticCondensation | undefined;
  private readonly assembler: BlockAssembler;

  constructor(
    layout: FlowLayout,
    private readonly strain: StrainOperator,
    private readonly inertia: number,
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
  assemble(space: FunctionSpace): Pick<SaddlePointSystem, "viscous" | "divergence" | "stabilisation"> {
    const { assembler, strain, condensation, inertia } = this;
    const [d, nodes] = [space.mesh.dimension, space.element.nodes.length];
    const addCell = (cell: number, mass?: Float64Array, factor = 0): void => {
      const local = strain.cellMatrix(cell);
      const width = Math.sqrt(local.length);
      for (let k = 0; mass && k < mass.length; k++) {
        const corner = d * (Math.floor(k / nodes) * width + (k % nodes));
        for (let a = 0; a < d; a++) local[corner + a * (width + 1)] += inertia * factor * mass[k];
      }
      condensation?.eliminate(cell, local);
      assembler.add(cell, local);
    };
    assembler.clear();
    if (inertia > 0) forCellMasses(space, addCell);
    else for (let cell = 0; cell < space.mesh.cellCount; cell++) addCell(cell);
    const [viscous, divergence, stabilisation] = assembler.matrices;
    stabilisation?.values.forEach((value, k, values) => (values[k] = -value));
    return { viscous, divergence, stabilisation };
  }
}
