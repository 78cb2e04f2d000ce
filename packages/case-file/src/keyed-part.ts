import { InputError } from "@fluctfem/core";
import { movingRefusals } from "@fluctfem/core/internal";
import type { z } from "zod";
import type { Keys } from "./keys.js";
import type { Kind } from "./registry.js";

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
  const first = Object.keys(keys)[0];
  const placed = (place: string): string[] => [
    prefix,
    Object.hasOwn(keys, place.split(".")[0]) ? "" : first,
    place,
  ];
  return movingRefusals(work, (place) => placed(place).filter(Boolean).join("."));
}

/** A kind whose parts have keys of their own, or are functions that a case names under one shared key. */
export function keyedKind<Part>(key: string, noun: string): Kind<Part> {
  return { key, noun, method: "build", orFunction: true, apart: (a, b) => typeof a !== typeof b };
}
