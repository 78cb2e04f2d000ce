import type { KernelArena } from "../kernels.js";
import { ResidentCycle } from "../multigrid/cycle.js";
import { buildLevels } from "../multigrid/hierarchy.js";
import { indicesWhere, invertOrder, sortByKey } from "../ordering/graph.js";
import { linearCombination } from "../sparse-algebra.js";
import { diagonal, entryIndex, sparseFromRows, type SparseMatrix } from "../sparse-matrix.js";
import type { Regularity } from "./regularity.js";
import { pressureTerms } from "./resident-system.js";
import { weightedGram } from "./scales.js";
import type { SaddlePointSystem } from "./system.js";

// For the symmetric gradient, short waves have B A⁻¹ Bᵀ = M/2, where M is the mass matrix over the viscosity.
const SCHUR_SHARE = 0.5;
const PERMEABILITY_CYCLES = 4;

/** trace(Aᵢⱼ)/(d + 1) among the listed nodes, which for the symmetric gradient is the scalar Laplacian. */
function scalarLaplacian({ viscous }: SaddlePointSystem, nodes: Int32Array): SparseMatrix {
  const { rowStart, columnIndex, values, blockRows: d } = viscous;
  const local = invertOrder(nodes, viscous.rows);
  return sparseFromRows(nodes.length, nodes.length, (i, add) => {
    for (let k = rowStart[nodes[i]]; k < rowStart[nodes[i] + 1]; k++) {
      if (local[columnIndex[k]] < 0) continue;
      let trace = 0;
      for (let a = 0; a < d; a++) trace += values[d * d * k + a * (d + 1)];
      add(local[columnIndex[k]], trace / (d + 1));
    }
  });
}

/** The listed rows of the coarsening, without the coarse functions that reach a fixed node. */
function freeCoarsening(
  { coarsening, fixed }: SaddlePointSystem,
  nodes: Int32Array,
): SparseMatrix | undefined {
  if (!coarsening) return undefined;
  const { rowStart, columnIndex, values } = coarsening;
  const position = invertOrder(nodes, fixed.length);
  const [firstUse, held] = [new Int32Array(coarsening.columns).fill(-1), new Uint8Array(coarsening.columns)];
  for (let node = 0; node < fixed.length; node++) {
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) {
      if (Math.abs(values[k]) < 1e-12) continue;
      if (fixed[node]) held[columnIndex[k]] = 1;
      else if (firstUse[columnIndex[k]] < 0) firstUse[columnIndex[k]] = position[node];
    }
  }
  const kept = sortByKey(
    indicesWhere(coarsening.columns, (j) => firstUse[j] >= 0 && !held[j]),
    (j) => firstUse[j],
  );
  const local = invertOrder(kept, coarsening.columns);
  return sparseFromRows(nodes.length, kept.length, (i, add) => {
    for (let k = rowStart[nodes[i]]; k < rowStart[nodes[i] + 1]; k++) {
      if (local[columnIndex[k]] >= 0) add(local[columnIndex[k]], values[k]);
    }
  });
}

/** Makes a singular matrix definite by a spring at each of these rows. Its action on compatible loads is unchanged. */
function addSprings(matrix: SparseMatrix, rows: readonly number[], least?: SparseMatrix): void {
  for (const row of rows) {
    const at = entryIndex(matrix, row, row);
    matrix.values[at] += Math.max(matrix.values[at], least?.values[entryIndex(least, row, row)] ?? 0);
  }
}

/**
 * A positive definite stand-in for diag(A, B A⁻¹ Bᵀ + C)⁻¹, on the free velocities and the pressures.
 *
 * The components of the velocity share one multigrid cycle on a scalar Laplacian L. The pressure takes 2 M⁻¹, which is
 * right for short waves, plus the inverse of Darcy's operator B diag(k/volume) Bᵀ, which is right for waves longer
 * than the channel is wide. The permeability k is the flow under a unit force: L k = volume.
 */
export class BlockPreconditioner {
  private readonly dimension: number;
  private readonly velocities: number;
  private readonly pressures: number;
  private readonly viscous: ResidentCycle;
  private readonly mass: ResidentCycle;
  private readonly darcy: ResidentCycle;

  /** `nodes` lists the free nodes, in the order of the blocks' rows. */
  constructor(
    private readonly arena: KernelArena,
    system: SaddlePointSystem,
    { pins, ties }: Regularity,
    nodes: Int32Array,
  ) {
    const { viscous, divergence, pressureMass } = system;
    const d = (this.dimension = viscous.blockRows);
    this.velocities = d * nodes.length;
    this.pressures = divergence.rows;

    const laplacian = scalarLaplacian(system, nodes);
    const nodePins = pins.filter((i) => i < d * viscous.rows).map((i) => nodes.indexOf(Math.floor(i / d)));
    addSprings(laplacian, nodePins);
    this.viscous = new ResidentCycle(arena, buildLevels(laplacian, freeCoarsening(system, nodes)));

    const all = indicesWhere(this.pressures, () => true);
    const darcy = linearCombination(
      [1, weightedGram(divergence, this.mobilities(system, nodes, diagonal(laplacian)), all)],
      ...pressureTerms(system, ties).map((term) => [1, term] as const),
    );
    addSprings(
      darcy,
      pins.map((i) => i - d * viscous.rows).filter((p) => p >= 0),
      pressureMass,
    );
    this.darcy = new ResidentCycle(arena, buildLevels(darcy));
    this.mass = new ResidentCycle(arena, [{ matrix: linearCombination([SCHUR_SHARE, pressureMass]) }]);
  }

  /** `r` and `z` are the addresses of the first free velocity. */
  apply(r: number, z: number, columns: number): void {
    const { arena, pressures } = this;
    const offset = 8 * this.velocities * columns;
    this.viscous.apply(r, z, this.dimension * columns);
    this.mass.apply(r + offset, z + offset, columns);
    const longWaves = arena.allocate(pressures * columns);
    this.darcy.apply(r + offset, longWaves, columns);
    arena.kernels.axpy(pressures * columns, 1, longWaves, z + offset);
    arena.release(longWaves);
  }

  /** k/volume at each node: zero if it is fixed, and otherwise at least what it has with its neighbours held. */
  private mobilities(
    { nodeVolumes }: SaddlePointSystem,
    nodes: Int32Array,
    stiffness: Float64Array,
  ): Float64Array {
    const { arena } = this;
    const volumes = arena.put(stiffness.map((_, i) => nodeVolumes[nodes[i]]));
    const flow = arena.allocate(nodes.length);
    this.viscous.apply(volumes, flow, 1, PERMEABILITY_CYCLES);
    const mobilities = new Float64Array(nodeVolumes.length);
    nodes.forEach(
      (node, i) =>
        (mobilities[node] = Math.max(arena.f64[flow / 8 + i] / nodeVolumes[node], 1 / stiffness[i])),
    );
    arena.release(volumes);
    return mobilities;
  }
}
