import { InputError } from "@fluctfem/core";
import type { z } from "zod";
import type { Keys } from "./keys.js";

/** A term or a force that brings its own keys into a model's case. */
export interface KeyedPart<Context, Built, Own extends Keys = Keys> {
  /** Each should be optional or have a default. A refusal that names none of them is placed at the first. */
  readonly keys: Own;
  /** Nothing, if the case does not use it. */
  build(settings: z.output<z.ZodObject<Own>>, context: Context): Built | undefined;
}

/** All these keys together, none of which may repeat. */
export function joinKeys<First extends Keys>(first: First, ...others: readonly Keys[]): First {
  const names = [first, ...others].flatMap(Object.keys);
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (!twice) return Object.assign({}, first, ...others) as First;
  throw new InputError(`two parts have the key "${twice}"`, {
    place: "plugins",
    remedy: "Rename the plugin's.",
  });
}

/** Runs `work`, and places its refusals at a part's keys, which stand under `prefix`. */
export function atKeys<Result>(
  { keys }: { readonly keys: Keys },
  prefix: string,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { place = "" } = error;
    const own = Object.hasOwn(keys, place.split(".")[0]);
    throw error.at([prefix, own ? "" : Object.keys(keys)[0], place].filter(Boolean).join("."));
  }
}
