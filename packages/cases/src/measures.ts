import { InputError } from "@fluctfem/core";

/** A plugin's observer that could not be checkpointed or merged says so before the run. */
export function expectMergeable<Observer extends object>(observer: Observer, measure: string): Observer {
  const missing = ["observe", "save", "restore", "merge", "result"].filter(
    (method) => typeof (observer as Record<string, unknown>)[method] !== "function",
  );
  if (missing.length === 0) return observer;
  throw new InputError(`its observer has no ${missing.join(" or ")} method`, {
    place: `measure.${measure}`,
    remedy: "An observer needs observe, save, restore, merge and result.",
  });
}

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
