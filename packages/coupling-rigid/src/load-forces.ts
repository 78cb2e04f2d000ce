import { columnCount, type DenseMatrix } from "@fluctfem/core";
import { choleskyDense, denseOperator, innerProducts, invertDense, transposeDense } from "@fluctfem/linalg";
import type { Stokes } from "@fluctfem/stokes";

/**
 * The linear map from a random load with the covariance A, on the fluid's free unknowns, to Brownian forces whose
 * covariance is the resistance R. Such a load has no share on the bodies' surfaces, so its work on the flows U has the
 * covariance G = UᵀA U over the free unknowns alone. The map takes that work through R^½ G^-½.
 */
export function loadToForces(
  stokes: Stokes,
  flows: Float64Array,
  resistance: DenseMatrix,
): (load: Float64Array, out: Float64Array) => void {
  const { rows: size } = resistance;
  const columns = flows.length / stokes.size;
  const dimension = stokes.size / stokes.fixed.length;
  const free = new Float64Array(stokes.size * size).map((_, k) => {
    const row = Math.floor(k / size);
    return stokes.fixed[Math.floor(row / dimension)] ? 0 : flows[row * columns + (k % size)];
  });
  const { normals } = stokes.noise(1);
  const strains = new Float64Array(normals * size);
  stokes.strain.apply(free, strains);
  const [gram, inverse] = [0, 1].map(() => ({ ...resistance, values: new Float64Array(size * size) }));
  innerProducts(strains, strains, normals, gram.values);
  invertDense(gram, inverse.values);
  // With G⁻¹ = C Cᵀ, Cᵀ whitens the work.
  const whiten = denseOperator(transposeDense(choleskyDense(inverse)));
  const colour = denseOperator(choleskyDense(resistance));
  return (load, out) => {
    const [work, white] = [0, 1].map(() => new Float64Array(size * columnCount(load, stokes.size)));
    innerProducts(free, load, stokes.size, work);
    whiten.apply(work, white);
    colour.apply(white, out);
  };
}
