import { expectLength, type LinearOperator } from "@fluctfem/core";
import { symmetricEigen } from "./eigen.js";

export interface ExtremeEigenvalueOptions {
  readonly end: "smallest" | "largest";
  /** A first guess at the eigenvector. */
  readonly start: Float64Array;
  /** The preconditioner: the diagonal of K for the smallest eigenvalue, and of M for the largest. */
  readonly diagonal: Float64Array;
  /** Stop once ten iterations change the value by less than this fraction. Default 1e-6. */
  readonly tolerance?: number;
  /** Default 500. */
  readonly maxIterations?: number;
  /** Removes known eigenvectors, such as a null space, from a vector in place. */
  readonly deflate?: (vector: Float64Array) => void;
}

/** A vector x, with K x and M x. */
type Triple = readonly [Float64Array, Float64Array, Float64Array];

function dot(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** y = a x + b y */
function combine(a: number, x: Triple, b: number, y: Triple): void {
  for (let part = 0; part < 3; part++) {
    const [from, to] = [x[part], y[part]];
    for (let i = 0; i < to.length; i++) to[i] = a * from[i] + b * to[i];
  }
}

/** Makes v a unit vector orthogonal to `basis`, in M's inner product. False if nothing is left of it. */
function orthonormalise(v: Triple, basis: readonly Triple[]): boolean {
  const before = dot(v[0], v[2]);
  for (const other of basis) combine(-dot(other[0], v[2]), other, 1, v);
  const after = dot(v[0], v[2]);
  if (!(after > 1e-10 * before)) return false;
  combine(0, v, 1 / Math.sqrt(after), v);
  return true;
}

/**
 * The smallest or largest λ of K x = λ M x, by locally optimal conjugate gradients on the Rayleigh
 * quotient. It needs no solve, and it approaches λ from inside the spectrum.
 */
export function extremeEigenvalue(
  stiffness: LinearOperator,
  mass: LinearOperator,
  options: ExtremeEigenvalueOptions,
): number {
  const { end, start, diagonal: scale, tolerance = 1e-6, maxIterations = 500, deflate } = options;
  const n = mass.size;
  expectLength(start, n, "start");
  expectLength(scale, n, "diagonal");
  const operators = [stiffness, mass];
  const triple = (): Triple => [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  const complete = (v: Triple): void => {
    deflate?.(v[0]);
    operators.forEach((operator, k) => operator.apply(v[0], v[k + 1]));
  };
  const [x, gradient, last] = [triple(), triple(), triple()];
  x[0].set(start);
  complete(x);
  if (!orthonormalise(x, [])) return NaN;

  const history = [dot(x[0], x[1])];
  for (let k = 0; k < maxIterations; k++) {
    const value = history[k];
    if (k >= 10 && Math.abs(value - history[k - 10]) <= tolerance * Math.abs(value)) break;
    for (let i = 0; i < n; i++) gradient[0][i] = (x[1][i] - value * x[2][i]) / scale[i];
    // A residual at rounding level points nowhere.
    if (
      !(
        gradient[0].reduce((sum, g, i) => sum + g * g * scale[i], 0) >
        1e-20 * Math.abs(value) ** (end === "smallest" ? 1 : 2)
      )
    )
      break;
    complete(gradient);
    if (!orthonormalise(gradient, [x])) break;
    const basis = orthonormalise(last, [x, gradient]) ? [x, gradient, last] : [x, gradient];
    const size = basis.length;
    const projected = new Float64Array(size * size);
    basis.forEach((u, i) =>
      basis.slice(0, i + 1).forEach((v, j) => (projected[i * size + j] = dot(u[0], v[1]))),
    );
    const { values, vectors } = symmetricEigen({ rows: size, columns: size, values: projected });
    const best = end === "smallest" ? 0 : size - 1;
    const [a, b, c = 0] = vectors.values.subarray(best * size, (best + 1) * size);
    combine(b, gradient, c, last);
    combine(1, last, a, x);
    history.push(values[best]);
  }
  return history[history.length - 1];
}
