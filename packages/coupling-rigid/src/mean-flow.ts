import { dot, integrate, loadVector } from "@fluctfem/assembly";
import { innerProducts, invertDense } from "@fluctfem/linalg";
import type { Stokes } from "@fluctfem/stokes";
import { freedoms, rigidVelocity, type BodySurface } from "./surfaces.js";

/*
 * With no wall at all, bodies and fluid could drift together at no cost. As in Hasimoto's periodic arrays, a uniform
 * pressure gradient G keeps the volume flux of the whole at zero. That flux is HᵀU + C G for body velocities U, so
 * G = −C⁻¹HᵀU, and the resistance gains H C⁻¹Hᵀ.
 */

/** A block whose last columns are a unit force on the fluid along each axis. */
export function uniformForces({ velocitySpace, size }: Stokes, columns: number): Float64Array {
  const { dimension } = velocitySpace.mesh;
  const force = new Float64Array(size * columns);
  loadVector(velocitySpace, 1).forEach((volume, i) => {
    for (let a = 0; a < dimension; a++) force[(i * dimension + a + 1) * columns - dimension + a] = volume;
  });
  return force;
}

/** Matrices with a row for each axis. */
export interface MeanFlowTerms {
  /** Hᵀ */
  readonly fluxes: Float64Array;
  /** C⁻¹ */
  readonly inverse: Float64Array;
  /** C⁻¹Hᵀ */
  readonly gradients: Float64Array;
}

/** `velocity` holds the flows of the rigid motions and of `uniformForces`. */
export function meanFlowTerms(
  { velocitySpace: space, size }: Stokes,
  bodies: readonly BodySurface[],
  arms: readonly Float64Array[],
  force: Float64Array,
  velocity: Float64Array,
): MeanFlowTerms {
  const { dimension: d } = space.mesh;
  const count = bodies.length * freedoms(d);
  const columns = count + d;
  const products = new Float64Array(columns * columns);
  innerProducts(force, velocity, size, products);
  const row = (a: number): number => (count + a) * columns;
  const fluxes = new Float64Array(d * count).map((_, k) => {
    const [a, j] = [Math.floor(k / count), k % count];
    // Inside a body, ∫ uₐ = −∮ rₐ u·n, with n pointing out of the fluid.
    const inside = integrate(
      space,
      (at) => {
        const arm = arms.map((component) => at.field(component).value);
        return (
          -arm[a] *
          dot(
            arm.map((_, axis) => rigidVelocity(j % freedoms(d), arm, axis)),
            at.normal,
          )
        );
      },
      { boundary: bodies[Math.floor(j / freedoms(d))].boundary },
    );
    return products[row(a) + j] + inside;
  });
  const permeability = new Float64Array(d * d).map(
    (_, k) => products[row(Math.floor(k / d)) + count + (k % d)],
  );
  const inverse = invertDense({ rows: d, columns: d, values: permeability }).values;
  const gradients = fluxes.map((_, k) => {
    let sum = 0;
    for (let b = 0; b < d; b++)
      sum += inverse[Math.floor(k / count) * d + b] * fluxes[b * count + (k % count)];
    return sum;
  });
  return { fluxes, inverse, gradients };
}
