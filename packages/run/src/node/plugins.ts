import * as modules from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { CasePlugin, CaseSource } from "@fluctfem/case-file";
import { InputError } from "@fluctfem/core";
import { pluginNames } from "../prepare.js";
import type { Installation } from "./installation.js";

/** A file beside the case, or else a package installed there. */
export function resolvePlugin(name: string, casePath: string): string {
  const find = modules.createRequire(resolve(casePath)).resolve;
  try {
    return find(resolve(dirname(casePath), name));
  } catch {
    return find(name);
  }
}

type Resolve = (specifier: string, context: object) => unknown;
const sharedFrom = new Set<string>();

/** Lets any module import the `@fluctfem` packages that the module at `from` can, unless it has its own. */
function sharePackages(from: string): void {
  if (sharedFrom.has(from)) return;
  sharedFrom.add(from);
  // Node has these hooks from 22.15 on, and is retiring the older ones, which run on a thread of their own.
  const { registerHooks } = modules as { registerHooks?(hooks: object): unknown };
  const hook = (specifier: string, context: object, next: Resolve): unknown => {
    try {
      return next(specifier, context);
    } catch (error) {
      if (!specifier.startsWith("@fluctfem/")) throw error;
      return next(specifier, { ...context, parentURL: from });
    }
  };
  if (registerHooks) return void registerHooks({ resolve: hook });
  const source = `export const resolve = (specifier, context, next) =>
    next(specifier, context).catch((error) => {
      if (!specifier.startsWith("@fluctfem/")) throw error;
      return next(specifier, { ...context, parentURL: ${JSON.stringify(from)} });
    });`;
  modules.register(`data:text/javascript,${encodeURIComponent(source)}`);
}

export async function loadPlugins(
  source: CaseSource,
  pathOf: (name: string) => Promise<string> | string,
  { builtIn = import.meta.url }: Installation,
  remedy: string,
): Promise<Map<string, CasePlugin>> {
  const plugins = new Map<string, CasePlugin>();
  for (const [k, name] of pluginNames(source).entries()) {
    sharePackages(builtIn);
    try {
      const loaded = (await import(pathToFileURL(await pathOf(name)).href)) as { default: CasePlugin };
      plugins.set(name, loaded.default);
    } catch (error) {
      const [reason] = String((error as Error)?.message ?? error).split("\n");
      if (error instanceof SyntaxError) remedy = "Correct the module. node --check FILE shows the line.";
      source.locating(() => {
        throw new InputError(`"${name}" could not be loaded (${reason})`, { place: `plugins.${k}`, remedy });
      });
    }
  }
  return plugins;
}
