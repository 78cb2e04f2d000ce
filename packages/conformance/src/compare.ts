import type { NormalSource } from "@fluctfem/core";
import type { Note } from "./report.js";

export const largest = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Notes each difference between two arrays, over the largest entry of the expected one or else over `scale`. */
export function noteArrays(
  note: Note,
  found: ArrayLike<number>,
  expected: ArrayLike<number>,
  what: string,
  scale = largest(expected),
): void {
  for (let k = 0; k < expected.length; k++)
    note(found[k] === expected[k] ? 0 : (found[k] - expected[k]) / scale, `${what}, entry ${k}`);
}

/** Notes the relative differences between two pieces of plain data. NaN equals NaN. */
export function noteData(note: Note, found: unknown, expected: unknown, path: string): void {
  if (Object.is(found, expected)) return;
  if (typeof found === "number" && typeof expected === "number")
    return note(
      (found - expected) / Math.max(Math.abs(found), Math.abs(expected)) || (found === expected ? 0 : NaN),
      path,
    );
  if (typeof found !== "object" || typeof expected !== "object" || !found || !expected)
    return note(NaN, path);
  const [a, b] = [found, expected] as Record<string, unknown>[];
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)]))
    noteData(note, a[key], b[key], `${path}.${key}`);
}

/** Throws unless a checkpoint or a summary could hold this. */
export function expectPlain(value: unknown, path: string): void {
  if (value === null || !["object", "function", "bigint", "symbol"].includes(typeof value)) return;
  if ([Float64Array, Int32Array, Uint32Array, Uint8Array].some((kind) => value instanceof kind)) return;
  if (
    !Array.isArray(value) &&
    ![Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null)
  )
    throw new Error(`${path} is a ${(value as object).constructor.name}, which is not plain data`);
  for (const [key, item] of Object.entries(value as object)) expectPlain(item, `${path}.${key}`);
}

/** What `draw` gives when all of its normals are zero but one, which is `value`: a result for each of the normals. */
export function unitResponses(draw: (random: NormalSource) => Float64Array, value = 1): Float64Array[] {
  const responses: Float64Array[] = [];
  for (let [unit, drawn] = [0, 1]; unit < drawn; unit++) {
    drawn = 0;
    responses.push(
      draw({
        fillNormal(z) {
          z.fill(0);
          if (unit >= drawn && unit < drawn + z.length) z[unit - drawn] = value;
          drawn += z.length;
        },
      }),
    );
  }
  return responses;
}

/** Σ r rᵀ, row by row. */
export function outerSum(responses: readonly Float64Array[], size: number): Float64Array {
  return new Float64Array(size * size).map((_, k) =>
    responses.reduce((sum, r) => sum + r[Math.floor(k / size)] * r[k % size], 0),
  );
}

/** What `fill` writes to an array that starts as NaN, so that a part that it skips or adds to shows. */
export function written(length: number, fill: (out: Float64Array) => unknown): Float64Array {
  const out = new Float64Array(length).fill(NaN);
  fill(out);
  return out;
}
