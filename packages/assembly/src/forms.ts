import type { Coefficient, SpatialFunction } from "@fluctfem/core";
import type { SparseMatrix } from "@fluctfem/linalg";
import { QuadratureWalk, type FormPoint, type IntegrationOptions, type PointValue } from "./integration.js";
import { MatrixBuilder } from "./matrix-builder.js";
import type { FunctionSpace } from "./space.js";

/** The integrand of a(u, v), for a trial function u and a test function v. */
export type BilinearForm = (u: PointValue, v: PointValue, at: FormPoint) => number;
/** The integrand of l(v). */
export type LinearForm = (v: PointValue, at: FormPoint) => number;

export interface MatrixOptions extends IntegrationOptions {
  /** The space of the test functions, and so of the rows, if it is not that of the trial functions. */
  readonly test?: FunctionSpace;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The matrix whose entry (i, j) is a(φⱼ, φᵢ). */
export function assembleMatrix(
  space: FunctionSpace,
  form: BilinearForm,
  options: MatrixOptions = {},
): SparseMatrix {
  const { test = space, degree = space.element.degree + test.element.degree + 2 } = options;
  const builder = new MatrixBuilder(test, space);
  const local = new Float64Array(test.element.nodes.length * space.element.nodes.length);
  const walk = new QuadratureWalk(space);
  walk.run(
    { ...options, degree },
    () => {
      const trials = walk.basis(space);
      let k = 0;
      for (const v of walk.basis(test)) for (const u of trials) local[k++] += walk.weight * form(u, v, walk);
    },
    () => {
      builder.add(walk.cell, local);
      local.fill(0);
    },
  );
  return builder.matrix;
}

/** The vector whose entry i is l(φᵢ). */
export function assembleVector(
  space: FunctionSpace,
  form: LinearForm,
  options: IntegrationOptions = {},
): Float64Array {
  const vector = new Float64Array(space.size);
  const walk = new QuadratureWalk(space);
  walk.run(options, () =>
    walk
      .basis(space)
      .forEach(
        (v, i, all) =>
          (vector[space.cellUnknowns[walk.cell * all.length + i]] += walk.weight * form(v, walk)),
      ),
  );
  return vector;
}

/** The integral of any expression of position and fields. */
export function integrate(
  space: FunctionSpace,
  integrand: (at: FormPoint) => number,
  options: IntegrationOptions = {},
): number {
  let sum = 0;
  const walk = new QuadratureWalk(space);
  walk.run(options, () => (sum += walk.weight * integrand(walk)));
  return sum;
}

/** ∫ f φᵢ. Its product with a field's unknowns is ∫ f u. */
export function loadVector(
  space: FunctionSpace,
  f: Coefficient,
  options: IntegrationOptions = {},
): Float64Array {
  const vector = new Float64Array(space.size);
  const walk = new QuadratureWalk(space);
  if (typeof f === "number")
    walk.run({ degree: space.element.degree, ...options }, () => walk.spread(walk.weight * f, vector));
  else walk.run(options, () => walk.spread(walk.weight * f(walk.x), vector));
  return vector;
}

/** Like `loadVector`, for an f that changes at every step: keeps the points, and adds ∫ f φᵢ to `out`. */
export function loadAssembler(
  space: FunctionSpace,
  options: IntegrationOptions = {},
): (f: SpatialFunction, out: Float64Array) => void {
  const points: { x: Float64Array; first: number; weights: number[] }[] = [];
  const walk = new QuadratureWalk(space);
  walk.run(options, () => {
    const weights = walk.basis(space).map(({ value }) => walk.weight * value);
    points.push({ x: walk.x.slice(), first: walk.cell * weights.length, weights });
  });
  return (f, out) => {
    for (const { x, first, weights } of points) {
      const value = f(x);
      for (let i = 0; i < weights.length; i++) out[space.cellUnknowns[first + i]] += weights[i] * value;
    }
  };
}
