import { FunctionSpace, assembleMatrix, massMatrix, stiffnessMatrix } from "@fluctfem/assembly";
import type { ElementPair } from "@fluctfem/core";
import {
  Ldlt,
  isolateRows,
  sparseOperator,
  symmetricEigen,
  toDense,
  transposeDense,
  choleskyDense,
  type SparseMatrix,
} from "@fluctfem/linalg";
import type { Mesh } from "@fluctfem/mesh";
import { unitCube } from "./assembled.js";
import { localChecks } from "./element.js";
import { report, type Check, type ConformanceReport } from "./report.js";

// The eigenvalues are dense work, so the finer mesh is the finest with at most this many pressures.
const MAX_PRESSURES = 700;
const SPURIOUS = 1e-5;

/** Overwrites a row-major square X with L⁻¹X. */
function forwardSubstitute(lower: Float64Array, x: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const factor = lower[i * size + j];
      for (let c = 0; factor !== 0 && c < size; c++) x[i * size + c] -= factor * x[j * size + c];
    }
    for (let c = 0; c < size; c++) x[i * size + c] /= lower[i * size + i];
  }
}

/**
 * inf over pressures of mean zero, sup over velocities that vanish on the boundary, of ∫ p ∇·u / (‖p‖ ‖∇u‖).
 * Its square is the second eigenvalue of B K⁻¹ Bᵀ against the pressure's mass matrix.
 */
export function infSupConstant(pair: ElementPair, mesh: Mesh): number {
  const velocity = new FunctionSpace(mesh, pair.velocity);
  const pressure = new FunctionSpace(mesh, pair.pressure);
  const { size } = pressure;
  const walls = new Set(mesh.boundaries.flatMap(({ name }) => [...velocity.boundaryUnknowns(name)]));
  const laplacian = new Ldlt(isolateRows(stiffnessMatrix(velocity), [...walls]));
  const schur = new Float64Array(size * size);
  const part = schur.slice();
  for (let axis = 0; axis < mesh.dimension; axis++) {
    const divergence: SparseMatrix = assembleMatrix(velocity, (u, q) => u.gradient[axis] * q.value, {
      test: pressure,
    });
    divergence.columnIndex.forEach((column, k) => (divergence.values[k] *= +!walls.has(column)));
    const flows = transposeDense(toDense(divergence)).values;
    laplacian.solve(flows, flows);
    sparseOperator(divergence).apply(flows, part);
    part.forEach((value, k) => (schur[k] += value));
  }
  const lower = choleskyDense(toDense(massMatrix(pressure))).values;
  forwardSubstitute(lower, schur, size);
  const scaled = transposeDense({ rows: size, columns: size, values: schur });
  forwardSubstitute(lower, scaled.values, size);
  return Math.sqrt(Math.max(symmetricEigen(scaled).values[1], 0));
}

/** A stable pair's constant levels off. An unstable one's is zero, or falls in proportion to the cell size. */
function checkInfSup(pair: ElementPair): Check {
  const { dimension } = pair.velocity;
  const cube = (cells: number): Mesh => unitCube(dimension, cells);
  const fine =
    [16, 8, 6, 4]
      .slice(2 * (dimension - 2))
      .find((cells) => new FunctionSpace(cube(cells), pair.pressure).size <= MAX_PRESSURES) ?? 3;
  const coarse = Math.ceil(fine / 2);
  const [before, after] = [coarse, fine].map((cells) => infSupConstant(pair, cube(cells)));
  return {
    name: "inf-sup",
    passed: after > SPURIOUS && after > before * Math.sqrt(coarse / fine),
    detail: `${before.toPrecision(3)} with ${coarse} cells a side, ${after.toPrecision(3)} with ${fine}`,
  };
}

/** Checks both elements of a pair and then, unless `quick`, that the pair is stable for Stokes flow. */
export function checkPair(pair: ElementPair, { quick = false } = {}): ConformanceReport {
  const checks = (["velocity", "pressure"] as const).flatMap((part) =>
    localChecks(pair[part]).map((check) => ({ ...check, name: `${part}: ${check.name}` })),
  );
  return report(!quick && checks.every(({ passed }) => passed) ? [...checks, checkInfSup(pair)] : checks);
}
