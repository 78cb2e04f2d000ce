import { CaseSource, sweepOf, type Sweep } from "@fluctfem/case-file";
import { MOST_CASE_BYTES } from "@fluctfem/case-file/internal";
import { InputError } from "@fluctfem/core";
import { useOpenBlas } from "@fluctfem/linalg/node";
import { readInputFile } from "@fluctfem/mesh-io/internal";
import { nodeBackend } from "@fluctfem/tensor/node";
import { prepareCase } from "../prepare.js";
import type { Simulation } from "../simulation.js";
import { CaseInputs } from "./inputs.js";
import { loadBuiltIn, machineMemory, type Installation } from "./installation.js";
import { loadPlugins, resolvePlugin } from "./plugins.js";
import { tableReader } from "./work/tables.js";

export interface LoadOptions extends Installation {
  /** Changes to the case, each as `a.b=VALUE`. */
  readonly overrides?: readonly string[];
}

/** A case file that has been read. */
export interface OpenCase {
  readonly sweep: Sweep | undefined;
  /** One for each point of the sweep, or else just one. Each checks its run in full and sets it up. */
  readonly runs: readonly (() => Simulation)[];
}

/** `openCase` for content that has been read already. It also gives the source, and what its runs have read. */
export async function openContent(
  path: string,
  content: Uint8Array,
  options: LoadOptions,
): Promise<OpenCase & { readonly source: CaseSource; readonly inputs: CaseInputs }> {
  const { overrides, nativeFrom } = options;
  const source = new CaseSource(content, { name: path, overrides });
  const sweep = sweepOf(source);
  const inputs = new CaseInputs(path);
  const remedy =
    "Give the path of a JavaScript module, from the case file, or the name of an installed package.";
  const plugins = await loadPlugins(source, (name) => resolvePlugin(name, path), options, remedy);
  const builtIn = await loadBuiltIn(options);
  const host = { ...inputs.host, readTable: tableReader(path), plugins, memoryLimit: machineMemory() };
  const runs = (sweep?.points.map((point) => point.source) ?? [source]).map((each) => (): Simulation => {
    inputs.keeping = true;
    useOpenBlas(nativeFrom);
    const simulation = prepareCase(each, { ...host, tensor: nodeBackend(nativeFrom) }, builtIn);
    inputs.keeping = false;
    return simulation;
  });
  return { source, sweep, runs, inputs };
}

/** Reads a case file and loads its plugins. It writes nothing. */
export async function openCase(path: string, options: LoadOptions = {}): Promise<OpenCase> {
  const { sweep, runs } = await openContent(path, readInputFile(path, MOST_CASE_BYTES), options);
  return { sweep, runs };
}

/** Reads a case file without a sweep, checks it in full, and sets it up. It writes nothing. */
export async function loadCase(path: string, options: LoadOptions = {}): Promise<Simulation> {
  const { sweep, runs } = await openCase(path, options);
  if (sweep)
    throw new InputError("a sweep is several runs", { place: `${path}: sweep`, remedy: "Use openCase." });
  return runs[0]();
}
