import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CaseSource, sweepOf, type CasePlugin, type Frame, type Sweep } from "@fluctfem/case-file";
import { InputError, type Snapshot, type Summary } from "@fluctfem/core";
import { useOpenBlas } from "@fluctfem/linalg/node";
import { nodeBackend } from "@fluctfem/tensor/node";
import { prepareCase } from "../../prepare.js";
import type { Simulation } from "../../simulation.js";
import { pointFolder } from "../../sweep-summary.js";
import { storedInputs } from "../inputs.js";
import { loadBuiltIn, machineMemory, type Installation } from "../installation.js";
import { loadPlugins } from "../plugins.js";
import { readSummary } from "../redraw-report.js";
import { Checkpoints } from "../store/checkpoints.js";
import { digest, type Manifest, type PluginCopy } from "../store/manifest.js";
import { storedPlugin } from "../store/plugin-files.js";
import { INPUTS, type RunFolder } from "../store/run-folder.js";

export const CASE_COPY = `${INPUTS}/case.yaml`;

const holds = (path: string, checksum: string): boolean =>
  existsSync(path) && digest(readFileSync(path)) === checksum;

/** A run as its folder has it, for one thread to work on. */
export class StoredRun {
  readonly source: CaseSource;
  readonly sweep: Sweep | undefined;
  /** The point that this thread has set up, and its last frame if this thread has seen that. */
  current: { readonly point: number; readonly simulation: Simulation; final?: Frame } | undefined;
  private plugins: Map<string, CasePlugin> | undefined;

  constructor(
    readonly root: RunFolder,
    readonly manifest: Manifest,
    readonly installation: Installation,
  ) {
    const { name, caseChecksum, overrides, steps } = manifest;
    const place = join(root.path, CASE_COPY);
    if (!holds(place, caseChecksum)) {
      throw new InputError("it is missing, or has been edited", {
        place,
        remedy: `Put back a copy of ${name} as it was. A run cannot change its case, except by --steps.`,
      });
    }
    const all = steps === undefined ? overrides : [...overrides, `time.steps=${steps}`];
    this.source = new CaseSource(readFileSync(place), { name, overrides: all });
    this.sweep = sweepOf(this.source);
  }

  folder(point: number): RunFolder {
    return this.sweep ? this.root.inside(pointFolder(point)) : this.root;
  }

  checkpoints<State extends Snapshot>(point: number | undefined, name: string): Checkpoints<State> {
    const folder = point === undefined ? this.root : this.folder(point);
    return new Checkpoints(folder, name, `${this.manifest.id} ${point ?? ""}`);
  }

  /** The summary of a point, or of the whole, if that is finished. It is the last file to be written. */
  summary(point?: number): Summary | undefined {
    try {
      const summary = readSummary((point === undefined ? this.root : this.folder(point)).path);
      const { steps } = this.manifest;
      const time = summary.case.time as { steps: number } | undefined;
      return steps === undefined || time?.steps === steps ? summary : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  async simulation(point: number): Promise<Simulation> {
    if (this.current?.point === point) return this.current.simulation;
    this.current = undefined;
    const { root, manifest, source } = this;
    const [plugins, builtIn] = [await this.loadPlugins(), await loadBuiltIn(this.installation)];
    const { steps, groupSize } = manifest.points[point];
    useOpenBlas(this.installation.nativeFrom);
    const simulation = prepareCase(
      this.sweep?.points[point].source ?? source,
      {
        ...storedInputs(root, Object.keys(manifest.inputs)),
        // The folder has the table.
        readTable: () => undefined,
        plugins,
        tensor: nodeBackend(this.installation.nativeFrom),
        memoryLimit: machineMemory(),
        plan: { steps, groupSize },
      },
      builtIn,
    );
    this.current = { point, simulation };
    return simulation;
  }

  async loadPlugins(): Promise<Map<string, CasePlugin>> {
    const { root, manifest, source, installation } = this;
    const pathOf = (name: string): Promise<string> =>
      storedPlugin(manifest.plugins.find((each) => each.name === name) as PluginCopy, root.path);
    const remedy = "Put it back as it was when the run began, with the modules that it imports.";
    return (this.plugins ??= await loadPlugins(source, pathOf, installation, remedy));
  }
}
