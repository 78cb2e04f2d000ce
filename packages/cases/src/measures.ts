import { InputError } from "@fluctfem/core";

/** Looks up each key under `measure`. Letter case does not matter, so two keys can name one measure. */
export function findMeasures<Part>(
  measure: Readonly<Record<string, unknown>>,
  find: (name: string, place: string) => { name: string; part: Part },
): { name: string; part: Part; given: unknown }[] {
  return Object.entries(measure).map(([key, given], k, all) => {
    if (all.findIndex(([other]) => other.toLowerCase() === key.toLowerCase()) < k)
      throw new InputError("this measure is listed twice", { place: `measure.${key}`, remedy: "Keep one." });
    return { ...find(key, `measure.${key}`), given };
  });
}
