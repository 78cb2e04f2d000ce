import { totalmem } from "node:os";
import { InputError } from "@fluctfem/core";
import { useOpenBlas } from "@fluctfem/linalg/node";
import { readInputFile } from "@fluctfem/mesh-io/internal";
import { nodeBackend } from "@fluctfem/tensor/node";
import { CaseSource, MOST_CASE_BYTES } from "../case-source.js";
import { prepareCase } from "../prepare.js";
import type { Simulation } from "../simulation.js";
import { sweepOf, type Sweep } from "../sweep/points.js";
import { CaseInputs } from "./inputs.js";
import { loadPlugins, resolvePlugin } from "./plugins.js";
import { tableReader } from "./run/tables.js";

export interface LoadOptions {
  /** Changes to the case, each as `a.b=VALUE`. */
  readonly overrides?: readonly string[];
  /** The URL of a module that has tfjs-node and koffi among its dependencies. Default: one of this package. */
  readonly nativeFrom?: string;
}

/** A case file that has been read. */
export interface OpenCase {
  readonly sweep: Sweep | undefined;
  /** One for each point of the sweep, or else just one. Each checks its run in full and sets it up. */
  readonly runs: readonly (() => Simulation)[];
}

/** The bytes that this process may use. */
export const machineMemory = (): number => Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** `openCase` for content that has been read already. It also gives the source, and what its runs have read. */
export async function openContent(
  path: string,
  content: Uint8Array,
  { overrides, nativeFrom }: LoadOptions,
): Promise<OpenCase & { readonly source: CaseSource; readonly inputs: CaseInputs }> {
  const source = new CaseSource(content, { name: path, overrides });
  const sweep = sweepOf(source);
  const inputs = new CaseInputs(path);
  const remedy =
    "Give the path of a JavaScript module, from the case file, or the name of an installed package.";
  const plugins = await loadPlugins(source, (name) => resolvePlugin(name, path), remedy);
  const host = { ...inputs.host, readTable: tableReader(path), plugins, memoryLimit: machineMemory() };
  const runs = (sweep?.points.map((point) => point.source) ?? [source]).map((each) => (): Simulation => {
    inputs.keeping = true;
    useOpenBlas(nativeFrom);
    const simulation = prepareCase(each, { ...host, tensor: nodeBackend(nativeFrom) });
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
