import { createRequire } from "node:module";
import { totalmem } from "node:os";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, type TensorBackend } from "@fluctfem/core";
import { readInputFile, readMeshFile } from "@fluctfem/mesh-io/node";
import { fitMeshWithGmsh } from "@fluctfem/meshing/node";
import { nodeBackend } from "@fluctfem/tensor/node";
import { CaseSource, MOST_CASE_BYTES } from "../case-source.js";
import { pluginNames, prepareCase } from "../prepare.js";
import type { CasePlugin } from "../registry.js";
import type { Simulation } from "../simulation.js";
import { sweepOf, type Sweep } from "../sweep/points.js";
import { tableReader } from "./table-store.js";

const REMEMBERED_CELLS = 3e6;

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

/** Remembers meshes, up to a bound, so that a sweep checks all its runs first and still meshes each once. */
function remembering<Inputs extends unknown[], Made>(
  make: (...inputs: Inputs) => Made,
  cellsOf: (made: Made) => number,
): typeof make {
  const known = new Map<string, Made>();
  let cells = 0;
  return (...inputs) => {
    const key = JSON.stringify(inputs);
    const made = known.get(key) ?? make(...inputs);
    if (!known.has(key) && (cells += cellsOf(made)) < REMEMBERED_CELLS) known.set(key, made);
    return made;
  };
}

/** A case file that has been read. */
export interface OpenCase {
  readonly sweep: Sweep | undefined;
  /** One for each point of the sweep, or else just one. Each checks its run in full and sets it up. */
  readonly runs: readonly (() => Simulation)[];
}

/** Reads a case file and loads its plugins. It writes nothing. */
export async function openCase(
  path: string,
  { overrides, tensor = nodeBackend() }: LoadOptions = {},
): Promise<OpenCase> {
  const source = new CaseSource(readInputFile(path, MOST_CASE_BYTES), { name: path, overrides });
  const sweep = sweepOf(source);
  const host = {
    readMesh: remembering(
      (file: string) => readMeshFile(isAbsolute(file) ? file : join(dirname(path), file)),
      ({ mesh }) => (sweep ? mesh.cellCount : Infinity),
    ),
    readTable: tableReader(path),
    readFile: (file: string) => readInputFile(isAbsolute(file) ? file : join(dirname(path), file)),
    fitMesh: remembering(fitMeshWithGmsh, ({ cellCount }) => (sweep ? cellCount : Infinity)),
    plugins: await loadPlugins(source),
    tensor,
    memoryLimit: Math.min(totalmem(), process.constrainedMemory() || Infinity),
  };
  const sources = sweep?.points.map((point) => point.source) ?? [source];
  return { sweep, runs: sources.map((each) => () => prepareCase(each, host)) };
}

/** Reads a case file without a sweep, checks it in full, and sets it up. It writes nothing. */
export async function loadCase(path: string, options: LoadOptions = {}): Promise<Simulation> {
  const { sweep, runs } = await openCase(path, options);
  if (sweep)
    throw new InputError("a sweep is several runs", { place: `${path}: sweep`, remedy: "Use openCase." });
  return runs[0]();
}
