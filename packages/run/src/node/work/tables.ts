import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import type { CaseHost, TableTask } from "@fluctfem/case-file";
import { InputError, decodeText } from "@fluctfem/core";
import { readInputFile } from "@fluctfem/mesh-io/internal";
import { now } from "../../simulation.js";
import { RunFolder, StorageError, TABLE } from "../store/run-folder.js";
import type { StoredRun } from "./stored-run.js";
import type { JobControl } from "./worker-pool.js";

/** Nothing if there is no such file, and null if it is not JSON. */
function readJson(path: string): unknown {
  if (!existsSync(path)) return undefined;
  const text = decodeText(readInputFile(path));
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

export const tableIn = (folder: RunFolder): unknown => readJson(join(folder.path, TABLE));

export const writeTable = (folder: RunFolder, table: unknown, name = TABLE): void =>
  folder.write(name, `${JSON.stringify(table)}\n`);

/** Notes that a file is to hold this table, and refuses if it is to hold another. */
export function claimFile(claims: Map<string, unknown>, path: string, wanted: unknown): void {
  if (!isDeepStrictEqual(claims.get(path) ?? wanted, wanted)) {
    throw new InputError("the points of the sweep need different tables, and this file holds one", {
      remedy: "Remove this key: each point's folder keeps its table.",
    });
  }
  claims.set(path, wanted);
}

/** Reads the `table.file` of each run of one case file. */
export function tableReader(casePath: string): NonNullable<CaseHost["readTable"]> {
  const claims = new Map<string, unknown>();
  return (file, fingerprint) => {
    const path = resolve(dirname(casePath), file);
    claimFile(claims, path, fingerprint);
    return readJson(path);
  };
}

/** Whether the folder has the table that this point makes. */
export function hasTable(run: StoredRun, point: number): boolean {
  return Boolean(tableIn(run.folder(point)));
}

/** Solves for a point's table, with checkpoints, and leaves it in that point's folder. */
export async function buildTable(run: StoredRun, point: number, control: JobControl): Promise<void> {
  const simulation = await run.simulation(point);
  const table = simulation.table as TableTask;
  const checkpoints = run.checkpoints(point, "table");
  const saved = checkpoints.load((warning) => control.report({ warning }));
  if (saved) table.restore(saved);
  for (let last = now(); !table.data;) {
    table.advance();
    control.report({ tableSolves: [table.solves, table.expectedSolves] });
    const stop = await control.shouldStop();
    if (stop || table.data || now() - last >= simulation.checkpointSeconds) {
      checkpoints.save(table.save(), true);
      last = now();
    }
    if (stop) return;
  }
  writeTable(run.folder(point), table.data);
}

/** Gives a point its table, which another thread may still be building. False if the run stops first. */
export async function awaitTable(run: StoredRun, point: number, control: JobControl): Promise<boolean> {
  const { table } = await run.simulation(point);
  const { owner = point } = run.manifest.points[point].table ?? {};
  if (!table || table.data) return true;
  while (!hasTable(run, owner)) {
    if (await control.shouldStop()) return false;
    await setTimeout(50);
  }
  if (!table.offer(tableIn(run.folder(owner)))) {
    throw new InputError("this is not the table of this run", {
      place: join(run.folder(owner).path, TABLE),
      remedy: "Remove it, and it will be built again.",
    });
  }
  // The summary says whether this run did the solves, and how long they took.
  const solves = owner === point && run.checkpoints(point, "table").load();
  if (solves) table.restore(solves);
  return true;
}

/** Copies a point's table to its own folder, and to the case's `table.file` if there is none yet. */
export function publishTable(run: StoredRun, point: number, { data }: TableTask, control: JobControl): void {
  const { file } = run.manifest.points[point].table ?? {};
  if (!hasTable(run, point)) writeTable(run.folder(point), data);
  try {
    if (file !== undefined && !existsSync(file))
      writeTable(new RunFolder(dirname(file)), data, basename(file));
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    control.report({
      warning: `table.file: ${error.message} The table is kept as ${TABLE} in the run's folder.`,
    });
  }
}
