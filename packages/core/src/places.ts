import { InputError } from "./errors.js";

/** Runs `work`, and gives any refusal the place that `move` makes of its own. */
export function movingRefusals<Result>(work: () => Result, move: (place: string) => string): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.at(move(error.place ?? "")) : error;
  }
}

/**
 * Runs `work`, and moves its refusals to the case's keys. A library names its own option; `renamed` says where
 * that is in the case, and any other goes under `key`.
 */
export function under<Result>(
  key: string,
  work: () => Result,
  renamed: Readonly<Record<string, string>> = {},
): Result {
  return movingRefusals(work, (place) =>
    Object.hasOwn(renamed, place) ? renamed[place] : [key, place].filter(Boolean).join("."),
  );
}
