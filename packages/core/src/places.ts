import { InputError } from "./errors.js";

/**
 * Runs `work`, and moves its refusals to the case's keys. A library names its own option; `renamed` says where
 * that is in the case, and any other goes under `key`.
 */
export function under<Result>(
  key: string,
  work: () => Result,
  renamed: Readonly<Record<string, string>> = {},
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { place = "" } = error;
    throw error.at(Object.hasOwn(renamed, place) ? renamed[place] : [key, place].filter(Boolean).join("."));
  }
}
