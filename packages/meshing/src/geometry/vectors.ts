/** Three coordinates. In 2D the third is 0. */
export type Vector = Float64Array;

export function vector(from: ArrayLike<number> = []): Vector {
  return Float64Array.of(from[0] ?? 0, from[1] ?? 0, from[2] ?? 0);
}

export function pointAt(coordinates: Float64Array, index: number, dimension: number): Vector {
  return vector(coordinates.subarray(index * dimension, (index + 1) * dimension));
}

/** Math.hypot is several times slower. */
export function norm(x: number, y: number, z = 0): number {
  return Math.sqrt(x * x + y * y + z * z);
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

export const ORIGIN = vector();
export const AXES = ["x", "y", "z"] as const;
