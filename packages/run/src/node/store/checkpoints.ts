import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Snapshot } from "@fluctfem/core";
import { CHECKPOINTS, type RunFolder } from "./run-folder.js";
import { DamagedFileError, encodeSnapshot, readSnapshot } from "./snapshot-file.js";

/** The latest checkpoint of one piece of a run, and the one before it. */
export class Checkpoints<State extends Snapshot> {
  private readonly names: readonly [latest: string, previous: string];
  /** Whether the latest is there and sound, and so is worth keeping as the previous one. */
  private sound = false;

  /** `run` tells this run's checkpoints from any other's. */
  constructor(
    private readonly folder: RunFolder,
    name: string,
    private readonly run: string,
  ) {
    this.names = [`${CHECKPOINTS}/${name}.ckpt`, `${CHECKPOINTS}/${name}.previous.ckpt`];
  }

  /** The later of the two that is sound, and in which `fault` finds none. */
  load(warn?: (text: string) => void, fault?: (state: State) => string | undefined): State | undefined {
    const faults: string[] = [];
    for (const [age, name] of this.names.entries()) {
      const path = join(this.folder.path, name);
      if (!existsSync(path)) continue;
      try {
        const stored = readSnapshot(path) as { run?: string; name?: string; state: State } | undefined;
        const ours = stored?.run === this.run && stored.name === this.names[0];
        const problem = ours ? fault?.(stored.state) : "it belongs to another run";
        if (problem !== undefined) throw new DamagedFileError(problem);
        if (faults.length > 0) warn?.(`${faults[0]} Going on from the checkpoint before it.`);
        this.sound = age === 0;
        return stored?.state;
      } catch (error) {
        if (!(error instanceof DamagedFileError)) throw error;
        faults.push(`The checkpoint ${path} is damaged: ${error.problem}.`);
      }
    }
    if (faults.length > 0) warn?.(`${faults.join(" ")} Its share of the run starts again.`);
    return undefined;
  }

  /** A `durable` one is on the disk before it replaces the last, which takes some milliseconds. */
  save(state: State, durable = false): void {
    const [name, previous] = this.names;
    const content = encodeSnapshot({ run: this.run, name, state });
    this.folder.write(name, content, { durable, keepAs: this.sound ? previous : undefined });
    this.sound = true;
  }
}
