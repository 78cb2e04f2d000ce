import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { InputError, decodeText } from "@fluctfem/core";
import type { MobilityTable, TableFingerprint } from "@fluctfem/coupling-rigid";
import { readInputFile } from "@fluctfem/mesh-io/node";
import type { CaseHost, Simulation } from "../simulation.js";
import { RunFolder } from "./run-folder.js";

const TABLE = "mobility-table.json";

export interface TableOptions {
  /** Called after each solve for a mobility table. The expected count is rough, and may grow. */
  readonly onTableProgress?: (solves: number, expected: number) => void;
}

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

/** Reads the `table.file` of each run of one case file. */
export function tableReader(casePath: string): NonNullable<CaseHost["readTable"]> {
  const claims = new Map<string, TableFingerprint>();
  return (file, fingerprint) => {
    const path = resolve(dirname(casePath), file);
    if (!isDeepStrictEqual(claims.get(path) ?? fingerprint, fingerprint)) {
      throw new InputError("the points of the sweep need different tables, and this file holds one", {
        remedy: "Remove this key: each point's folder keeps its table.",
      });
    }
    claims.set(path, fingerprint);
    return readJson(path);
  };
}

/** Finds or builds the mobility tables of one case file's runs, and saves them. */
export class TableStore {
  /** Those of this case's runs so far, and those that an earlier run left in the folder. */
  private known: unknown[] | undefined;

  constructor(
    private readonly casePath: string,
    private readonly root: RunFolder,
    private readonly options: TableOptions & { readonly overwrite?: boolean; readonly signal?: AbortSignal },
  ) {}

  async settle({ table }: Simulation, folder: RunFolder): Promise<void> {
    if (!table) return;
    const { root, options } = this;
    const known = (this.known ??= ["", ...root.points()].map((name) =>
      readJson(join(root.path, name, TABLE)),
    ));
    const there = readJson(join(folder.path, TABLE));
    if (there !== undefined && !table.offer(there) && !options.overwrite) {
      throw new InputError(`the folder already holds another case's ${TABLE}`, {
        place: folder.path,
        remedy: "Choose another with --out, or add --force to replace it.",
      });
    }
    known.some((stored) => table.offer(stored));
    while (!table.data) {
      table.advance();
      options.onTableProgress?.(table.solves, table.expectedSolves);
      await setImmediate();
      options.signal?.throwIfAborted();
    }
    known.push(table.data);
    folder.write(TABLE, `${JSON.stringify(table.data)}\n`);
    if (table.file !== undefined) this.save(resolve(dirname(this.casePath), table.file), table.data);
  }

  private save(path: string, table: MobilityTable): void {
    if (existsSync(path)) return;
    try {
      new RunFolder(dirname(path)).write(basename(path), `${JSON.stringify(table)}\n`);
    } catch (error) {
      throw new InputError(`${path} cannot be written (${(error as NodeJS.ErrnoException).code})`, {
        place: "table.file",
        remedy: `Name another file. The table is kept as ${TABLE} in the run's folder, where the next run finds it.`,
      });
    }
  }
}
