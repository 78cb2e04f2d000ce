import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@fluctfem/core";
import type { CaseSource } from "../case-source.js";
import { pluginNames } from "../prepare.js";
import type { CasePlugin } from "../registry.js";

/** A file beside the case, or else a package installed there. */
export function resolvePlugin(name: string, casePath: string): string {
  const find = createRequire(resolve(casePath)).resolve;
  try {
    return find(resolve(dirname(casePath), name));
  } catch {
    return find(name);
  }
}

export async function loadPlugins(
  source: CaseSource,
  pathOf: (name: string) => string,
  remedy: string,
): Promise<Map<string, CasePlugin>> {
  const plugins = new Map<string, CasePlugin>();
  for (const [k, name] of pluginNames(source).entries()) {
    try {
      const loaded = (await import(pathToFileURL(pathOf(name)).href)) as { default: CasePlugin };
      plugins.set(name, loaded.default);
    } catch (error) {
      const [reason] = String((error as Error)?.message ?? error).split("\n");
      source.locating(() => {
        throw new InputError(`"${name}" could not be loaded (${reason})`, { place: `plugins.${k}`, remedy });
      });
    }
  }
  return plugins;
}
