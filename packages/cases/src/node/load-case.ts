import { createRequire } from "node:module";
import { totalmem } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type TensorBackend } from "@fluctfem/core";
import { readInputFile, readMeshFile } from "@fluctfem/mesh-io/node";
import { nodeBackend } from "@fluctfem/tensor/node";
import { CaseSource } from "../case-source.js";
import { pluginNames, prepareCase } from "../prepare.js";
import type { CasePlugin } from "../registry.js";
import type { Simulation } from "../simulation.js";

export interface LoadOptions {
  /** Changes to the case, each as `a.b=VALUE`. */
  readonly overrides?: readonly string[];
  /** Default: tfjs-node if it loads, else float64. */
  readonly tensor?: TensorBackend;
}

/** A file beside the case, or else a package installed there. */
function resolvePlugin(name: string, casePath: string): string {
  const find = createRequire(resolve(casePath)).resolve;
  try {
    return find(resolve(dirname(casePath), name));
  } catch {
    return find(name);
  }
}

async function loadPlugins(source: CaseSource): Promise<Map<string, CasePlugin>> {
  const plugins = new Map<string, CasePlugin>();
  for (const [k, name] of pluginNames(source).entries()) {
    try {
      plugins.set(
        name,
        ((await import(pathToFileURL(resolvePlugin(name, source.name)).href)) as { default: CasePlugin })
          .default,
      );
    } catch (error) {
      source.locating(() => {
        throw new InputError(
          `"${name}" could not be loaded (${String((error as Error)?.message ?? error).split("\n")[0]})`,
          {
            place: `plugins.${k}`,
            remedy:
              "Give the path of a JavaScript module, from the case file, or the name of an installed package.",
          },
        );
      });
    }
  }
  return plugins;
}

/** Reads a case file, with its mesh and plugins, checks it in full, and sets it up. It writes nothing. */
export async function loadCase(
  path: string,
  { overrides, tensor = nodeBackend() }: LoadOptions = {},
): Promise<Simulation> {
  const source = new CaseSource(readInputFile(path), { name: path, overrides });
  return prepareCase(source, {
    readMesh: (file) => readMeshFile(isAbsolute(file) ? file : join(dirname(path), file)),
    plugins: await loadPlugins(source),
    tensor,
    memoryLimit: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  });
}
