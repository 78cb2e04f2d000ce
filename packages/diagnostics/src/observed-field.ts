import { massMatrix, type FunctionSpace } from "@fluctfem/assembly";
import type { DecorrelationMap, FieldSamples, TensorBackend } from "@fluctfem/core";
import { decorrelationMap } from "@fluctfem/decorrelation";
import { multiplyVector, type SparseMatrix } from "@fluctfem/linalg";
import { boundingBox } from "@fluctfem/mesh";

/** What the measures know of the field that they observe. */
export interface ObservedField {
  /** A coordinate for each unknown and axis. */
  readonly positions: Float64Array;
  /** The domain's bounding box. */
  readonly box: { readonly min: readonly number[]; readonly max: readonly number[] };
  /** The mass matrix. Its pattern says which unknowns share a cell. */
  readonly mass: SparseMatrix;
  /** ∫ φᵢ */
  readonly volumes: Float64Array;
  readonly map: DecorrelationMap;
  /** In the whole ensemble. Default 1. */
  readonly replicas?: number;
  /**
   * Promises that the samples' reference is the exact mean field. Otherwise the samples' own mean is removed as
   * well, which biases a variance low by about twice the correlation time over the length of the run.
   */
  readonly exactMean?: boolean;
  /** For Fourier sums and covariances. Default: float64. */
  readonly tensor?: TensorBackend;
}

/** Describes a field of this space, with the default map. Anything in `given` is taken in place of the default. */
export function observedField(space: FunctionSpace, given: Partial<ObservedField> = {}): ObservedField {
  const {
    mass = massMatrix(space),
    volumes = multiplyVector(mass, new Float64Array(space.size).fill(1)),
    map = decorrelationMap(space, { mass, tensor: given.tensor }),
  } = given;
  return { positions: space.positions, box: boundingBox(space.mesh), ...given, mass, volumes, map };
}

/** One result for the finite element field, and one for the field after the map. */
export interface RawAndDecorrelated<Result> {
  readonly raw: Result;
  readonly decorrelated: Result;
}

export function both<Result>(resultOf: (which: 0 | 1) => Result): RawAndDecorrelated<Result> {
  return { raw: resultOf(0), decorrelated: resultOf(1) };
}

/** `array`, or a new one if it is not of this length. */
export function sized(array: Float64Array | undefined, length: number): Float64Array {
  return array?.length === length ? array : new Float64Array(length);
}

const lastMapped = new WeakMap<DecorrelationMap, { samples: FieldSamples; values: Float64Array }>();

/** The raw and the decorrelated fluctuations. All the measures of a batch share one application of the map. */
export function fluctuations(
  { map }: ObservedField,
  samples: FieldSamples,
): readonly [Float64Array, Float64Array] {
  let last = lastMapped.get(map);
  if (last?.samples !== samples) {
    lastMapped.set(map, (last = { samples, values: sized(last?.values, samples.fluctuation.length) }));
    map.apply(samples.fluctuation, last.values);
  }
  return [samples.fluctuation, last.values];
}

/** The variance of row k, from the means of what `momentsOf` summed. */
export function varianceOf(means: Float64Array, k: number, exactMean: boolean | undefined): number {
  return means[2 * k + 1] - (exactMean ? 0 : means[2 * k] ** 2);
}
