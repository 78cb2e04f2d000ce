import { closest, distance } from "fastest-levenshtein";
import { InputError } from "./errors.js";

/** A remedy for a name that is not among the known ones. */
export function suggest(name: string, known: readonly string[]): string {
  if (known.length === 0) return "Remove it.";
  const lower = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(name.toLowerCase(), lower);
  const near =
    distance(name.toLowerCase(), nearest) <= Math.min(Math.max(1, name.length / 3), name.length - 1);
  return near ? `Did you mean ${known[lower.indexOf(nearest)]}?` : `Use one of: ${known.join(", ")}.`;
}

/** Refuses a key that is a slip for a known one. Others pass, since an object may have more than its interface. */
export function refuseSlips(given: object, known: readonly string[], what: string): void {
  for (const key of Object.keys(given)) {
    const remedy = suggest(key, known);
    if (!known.includes(key) && remedy.endsWith("?"))
      throw new InputError(`${what} has no ${key}`, { remedy });
  }
}
