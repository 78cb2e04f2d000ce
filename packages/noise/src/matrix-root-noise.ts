import { InputError, type NoiseSource } from "@fluctfem/core";
import { denseOperator, matrixFunction, symmetricEigen, toDense, type SparseMatrix } from "@fluctfem/linalg";

const MAX_SIZE = 3000;

/**
 * C^½ z, for a positive semidefinite covariance C. The root is kept dense: a stiffness matrix's root decays
 * only as 1/r², and cutting it off would break conservation.
 */
export function matrixRootNoise(covariance: SparseMatrix): NoiseSource {
  const size = covariance.rows;
  if (size > MAX_SIZE) {
    throw new InputError(`a matrix root is dense, and serves up to ${MAX_SIZE} unknowns, not ${size}`, {
      place: "noise",
      remedy: "Use the linearized flux noise, which has the same law.",
    });
  }
  const eigen = symmetricEigen(toDense(covariance));
  // The root of a null eigenvalue's rounding error would be 1e-8, and would leak mass.
  const floor = 4 * Math.sqrt(size) * Number.EPSILON * eigen.values[size - 1];
  if (eigen.values[0] < -1e3 * floor) {
    throw new InputError(`a covariance cannot have the negative eigenvalue ${eigen.values[0]}`, {
      place: "covariance",
    });
  }
  const root = denseOperator(matrixFunction(eigen, (value) => (value > floor ? Math.sqrt(value) : 0)));
  return { size, normals: size, multiplicative: false, apply: (z, _state, out) => root.apply(z, out) };
}
