import { massMatrix, type FunctionSpace } from "@fluctfem/assembly";
import { scaledMassBounds } from "@fluctfem/assembly/internal";
import { InputError, expectLength, type DecorrelationMap, type TensorBackend } from "@fluctfem/core";
import { diagonal, isolateRows, type SparseMatrix } from "@fluctfem/linalg";
import { float64Backend } from "@fluctfem/tensor";
import { reflected } from "./prescribed-volumes.js";
import { denseRoot, polynomialRoot, type Root, type ScaledMass } from "./root.js";
import { multipliedOut, truncatedActions, truncatedMatrix } from "./truncation.js";

export interface DecorrelationOptions {
  /** `scaled` (the default) is R = (D^-½ M D^-½)^½ D^½ with D = diag M; `symmetric` is R = M^½. */
  readonly root?: "scaled" | "symmetric";
  /** By default the symmetric root is dense up to 2,000 unknowns, and all else is matrix-free. */
  readonly form?: "dense" | "matrix-free";
  /** Makes the map a sparse matrix, by dropping its entries below this. */
  readonly threshold?: number;
  /** A positive number for each unknown. They are scaled to the right total; those of fixed unknowns are unused. */
  readonly volumes?: ArrayLike<number>;
  /** Unknowns that do not fluctuate. The map then acts on the others, with their block of M. */
  readonly fixed?: ArrayLike<number>;
  /** The relative error of a matrix-free root. Default 1e-14. */
  readonly tolerance?: number;
  /** The space's mass matrix, if it is already assembled. */
  readonly mass?: SparseMatrix;
  /** Applies a dense map to wide blocks. Default: float64. */
  readonly tensor?: TensorBackend;
}

const DENSE_BY_DEFAULT = 2000;
const DENSE_AT_MOST = 5000;
// A volume below this share of its unknown's diagonal mass entry is too near zero to divide by.
// Sound roots of P1 to P3 stay above 0.15.
const LEAST_VOLUME = 0.01;

function scaledMass(space: FunctionSpace, mass: SparseMatrix, root: string): ScaledMass {
  const d = diagonal(mass);
  const [lower, upper] = scaledMassBounds(space);
  // The margin keeps the interval open when M is diagonal, and the spectrum inside it despite rounding.
  const bounds = (least: number, most: number): [number, number] => [
    0.9999 * lower * least,
    1.0001 * upper * most,
  ];
  if (root === "symmetric") {
    return {
      a: () => mass,
      s: d.map(() => 1),
      bounds: bounds(
        d.reduce((a, b) => Math.min(a, b)),
        d.reduce((a, b) => Math.max(a, b)),
      ),
    };
  }
  const s = d.map(Math.sqrt);
  const a = (): SparseMatrix => {
    const values = mass.values.slice();
    for (let i = 0; i < mass.rows; i++) {
      for (let k = mass.rowStart[i]; k < mass.rowStart[i + 1]; k++)
        values[k] /= s[i] * s[mass.columnIndex[k]];
    }
    return { ...mass, values };
  };
  return { a, s, bounds: bounds(1, 1) };
}

function checkOptions(
  size: number,
  { root = "scaled", form, threshold, volumes }: DecorrelationOptions,
): void {
  if (root !== "scaled" && root !== "symmetric")
    throw new InputError(`expected scaled or symmetric, got ${root}`, { place: "root" });
  if (form !== undefined && form !== "dense" && form !== "matrix-free") {
    throw new InputError(`expected dense or matrix-free, got ${form}`, { place: "form" });
  }
  if (form === "dense" && size > DENSE_AT_MOST) {
    throw new InputError(`a dense map serves up to ${DENSE_AT_MOST} unknowns, not ${size}`, {
      place: "form",
      remedy: "Use matrix-free.",
    });
  }
  if (threshold !== undefined && !(threshold > 0 && threshold < 1)) {
    throw new InputError(`expected a number between 0 and 1, got ${threshold}`, {
      place: "threshold",
      remedy: "1e-5 is typical.",
    });
  }
  if (threshold !== undefined && form) {
    throw new InputError(`a threshold makes the map sparse, so it cannot be ${form}`, {
      place: "form",
      remedy: "Give one of the two.",
    });
  }
  if (volumes) expectLength(volumes, size, "volumes");
}

function refuseVanishingVolumes({ y }: Root, mass: SparseMatrix, root: string): void {
  const d = diagonal(mass);
  const unknown = y.findIndex((value, i) => !(value * value > LEAST_VOLUME * d[i]));
  if (unknown < 0) return;
  throw new InputError(
    `the ${root} root leaves unknown ${unknown} almost no volume, so its value would be meaningless`,
    {
      place: "root",
      remedy: `Use the ${root === "scaled" ? "symmetric" : "scaled"} root, or prescribe the volumes without a threshold.`,
    },
  );
}

/** The roots of the prescribed volumes, scaled to the length of y. Fixed unknowns keep their own. */
function targetRoots(y: Float64Array, volumes: ArrayLike<number>, isFixed: Uint8Array): Float64Array {
  let [natural, given] = [0, 0];
  y.forEach((value, i) => {
    if (isFixed[i]) return;
    if (!(volumes[i] > 0 && volumes[i] < Infinity)) {
      throw new InputError(`unknown ${i} would have the volume ${volumes[i]}`, {
        place: "volumes",
        remedy: "Give every unknown a positive volume.",
      });
    }
    natural += value * value;
    given += volumes[i];
  });
  return y.map((value, i) => (isFixed[i] ? value : Math.sqrt((volumes[i] / given) * natural)));
}

/**
 * The map Q = diag(1/y) R, where RᵀR = M and y = R·1. It keeps constants and mass, and Q M⁻¹ Qᵀ = diag(1/y²),
 * so a field of covariance u₀M⁻¹ becomes independent values in the volumes y².
 */
export function decorrelationMap(space: FunctionSpace, options: DecorrelationOptions = {}): DecorrelationMap {
  const { size } = space;
  checkOptions(size, options);
  const {
    root: kind = "scaled",
    threshold,
    volumes,
    fixed = [],
    tolerance = 1e-14,
    tensor = float64Backend(),
  } = options;
  const mass = isolateRows(options.mass ?? massMatrix(space), fixed);
  const scaled = scaledMass(space, mass, kind);
  const form = options.form ?? (kind === "symmetric" && size <= DENSE_BY_DEFAULT ? "dense" : "matrix-free");
  const root = form === "dense" ? denseRoot(scaled, tensor) : polynomialRoot(scaled, tolerance);

  // With prescribed volumes nothing is divided by y, unless Q has to be formed to be truncated.
  const divisors = volumes && !threshold ? root.y.map(() => 1) : root.y;
  if (divisors === root.y) refuseVanishingVolumes(root, mass, kind);
  let actions = root.over(divisors);
  let description = `${kind} root, ${root.form}`;
  if (threshold) {
    const matrix = truncatedMatrix(root, threshold);
    actions = truncatedActions(matrix, actions, Math.max(tolerance, 1e-14));
    description = `${kind} root, truncated to ${Number((matrix.values.length / size).toFixed(1))} entries a row`;
  } else if (divisors === root.y) {
    actions = { ...actions, apply: multipliedOut(root, mass, tolerance) ?? actions.apply };
  }
  const isFixed = new Uint8Array(size);
  for (let k = 0; k < fixed.length; k++) isFixed[fixed[k]] = 1;
  const roots = volumes ? targetRoots(root.y, volumes, isFixed) : root.y;
  if (volumes) {
    actions = reflected(actions, divisors, root.y, roots);
    description += ", prescribed volumes";
  }
  return {
    size,
    description,
    volumes: roots.map((value, i) => (isFixed[i] ? 0 : value * value)),
    ...actions,
  };
}
