import type { Plugin } from "@fluctfem/core";
import type { Resources } from "./host.js";
import { MEASURES, type Measure } from "./measure.js";
import { MODELS, type Model } from "./model.js";
import { Registry, type Kind } from "./registry.js";

/** What a module under `plugins` exports by default. The built-in parts are such plugins too. */
export interface CasePlugin extends Plugin {
  readonly models?: Readonly<Record<string, Model>>;
  readonly measures?: Readonly<Record<string, Measure>>;
  /** Further kinds of part, which this plugin and later ones can then add. */
  readonly kinds?: readonly Kind<unknown>[];
}

/** What a case needs from its surroundings. */
export interface CaseHost<Fingerprint = unknown> extends Resources<Fingerprint> {
  /** Modules by the names that a case lists under `plugins`. */
  readonly plugins?: ReadonlyMap<string, CasePlugin>;
}

/** A registry of models, measures and whatever other kinds these plugins bring, with their parts as the built-in ones. */
export function createRegistry(builtIn: readonly CasePlugin[] = []): Registry {
  const registry = new Registry();
  for (const plugin of [{ kinds: [MODELS, MEASURES] }, ...builtIn]) registry.add(plugin, true);
  return registry;
}
