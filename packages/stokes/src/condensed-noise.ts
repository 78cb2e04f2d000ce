import { type FunctionSpace, type StaticCondensation, type StrainOperator } from "@fluctfem/assembly";
import { BubbleRoot, curvedStrain } from "@fluctfem/assembly/internal";
import type { NormalSource } from "@fluctfem/core";
import type { FlowLayout } from "./layout.js";

/** Scale × a load whose covariance is the viscous matrix, for each of a block's first `count` columns. */
export interface NoiseTerm {
  readonly random: NormalSource;
  readonly scale: number;
  readonly count: number;
}

/** The stress noise of a pair that `BubbleRoot` serves, added as a packed load is reduced. */
export class CondensedNoise {
  private readonly straight: BubbleRoot;

  constructor(
    private readonly layout: FlowLayout,
    private readonly space: FunctionSpace,
    private readonly strain: StrainOperator,
    viscosity: number,
  ) {
    this.straight = new BubbleRoot(space, strain, viscosity);
  }

  /** Reduces a load, with the noise. Given `cells`, only their bubbles are read, or come out right. */
  reduce(
    condensation: StaticCondensation,
    packed: Float64Array,
    noise: NoiseTerm,
    cells?: ArrayLike<number>,
  ): void {
    const { layout, space } = this;
    const strain = curvedStrain(this.strain);
    const columns = packed.length / layout.size;
    const [d, n] = [space.mesh.dimension, space.element.nodes.length];
    const listed = new Set(cells && strain.curvedCells.length > 0 ? Array.from(cells) : []);
    const others = cells ? strain.curvedCells.filter((cell) => !listed.has(cell)) : new Int32Array(0);
    for (const cell of others) {
      const first = layout.rowOf(space.cellUnknowns[(cell + 1) * n - 1]) * columns;
      packed.fill(0, first, first + d * columns);
    }
    const loads = strain.curvedRoot(noise.random, noise.count, noise.scale);
    for (let k = 0, from = 0; from < loads.length; k++) {
      const row = layout.rowOf(space.cellUnknowns[strain.curvedCells[Math.floor(k / n)] * n + (k % n)]);
      for (let a = 0; a < d; a++)
        for (let c = 0; c < noise.count; c++) packed[(row + a) * columns + c] += loads[from++];
    }
    condensation.reduce(packed, columns, cells);
    condensation.reduce(packed, columns, others);
    this.straight.addTo(packed, columns, noise, cells);
  }
}
