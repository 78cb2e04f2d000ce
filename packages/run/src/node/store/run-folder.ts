import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  writeSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@fluctfem/core";
import type { Poses } from "../../simulation.js";

export const SUMMARY = "summary.json";
export const REPORT = "report.html";
export const FINAL = "final.vtu";
export const SERIES = "fields.pvd";
export const TABLE = "mobility-table.json";
export const [CHECKPOINTS, INPUTS, SLURM] = ["checkpoints", "run-inputs", "slurm"];
export const MANIFEST = `${INPUTS}/run.json`;
const [FRAMES, TRAJECTORIES] = ["fields", "trajectories"];
/** The names that a run gives to the files in its folders: those that are results, and the others. */
const RESULT_NAMES = {
  [FRAMES]: /^step-\d+\.vtu(\.part)?$/,
  [TRAJECTORIES]: /^replica-\d+(\.[\w-]+)?\.(csv|xyz)$/,
};
const OTHER_NAMES = {
  [CHECKPOINTS]: /\.ckpt(\.part)?$/,
  [INPUTS]: /^(case\.yaml|[0-9a-f]{32}\.bin|plugin-\d+\.\w+)(\.part)?$/,
  [SLURM]: /^(tasks\.json|job\.sh|[\d_]+\.log)$/,
};
const NO_ROOM: Readonly<Record<string, string>> = {
  ENOSPC: "the disk is full",
  EDQUOT: "the disk is full: your quota is used up",
  EFBIG: "the disk takes no file this large",
};
const PIECE = 2 ** 30;

/** A file that could not be written. What had been written before it is sound. */
export class StorageError extends Error {
  override readonly name: string = "StorageError";
}

interface WriteOptions {
  /** Waits until it is on the disk. */
  readonly durable?: boolean;
  /** The name that the file which it replaces gets. */
  readonly keepAs?: string;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

const fileStem = (name: string): string => name.replace(/[^\w-]/g, "_");

export function tableName(measure: string): string {
  return `${fileStem(measure)}.csv`;
}

export function frameName(step: number): string {
  return `${FRAMES}/step-${String(step).padStart(9, "0")}.vtu`;
}

/** `name` is that of any set of particles but the first. */
export function trajectoryName(
  { replica, name }: Pick<Poses, "replica" | "name">,
  extension: string,
): string {
  const set = name === undefined ? "" : `.${fileStem(name)}`;
  return `${TRAJECTORIES}/replica-${String(replica).padStart(4, "0")}${set}.${extension}`;
}

/** The folder that a run writes to. Files that no run would write are never touched. */
export class RunFolder {
  constructor(readonly path: string) {}

  /** Refuses a folder that is a file, or, unless `overwrite`, that holds a run or any of these tables. */
  expectFree(overwrite: boolean, measures: readonly string[] = []): void {
    if (existsSync(this.path) && !statSync(this.path).isDirectory()) {
      throw new InputError("this is a file, not a folder", {
        place: this.path,
        remedy: "Choose another with --out.",
      });
    }
    const [taken] = overwrite ? [] : this.existing(measures);
    if (taken === MANIFEST) {
      throw new InputError("the folder already holds a run that is not finished", {
        place: this.path,
        remedy: "Go on with fluctfem resume, choose another folder with --out, or add --force to replace it.",
      });
    }
    if (taken) {
      throw new InputError(`the folder already holds a result (${taken})`, {
        place: this.path,
        remedy: "Choose another with --out, or add --force to replace it.",
      });
    }
  }

  create(): void {
    try {
      mkdirSync(this.path, { recursive: true });
      accessSync(this.path, constants.W_OK);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      throw new InputError(`the folder cannot be written to (${NO_ROOM[code] ?? code})`, {
        place: this.path,
        remedy: "Choose another with --out.",
      });
    }
  }

  /** Removes an earlier run's files, so that none is taken for a new run's. A mobility table stays, to be reused. */
  clear(): void {
    // The summary and the manifest go first, so that what is left at any moment is taken for no run.
    const own = [...this.existing(this.storedMeasures(), false), ...this.matching(OTHER_NAMES)];
    for (const name of own) rmSync(join(this.path, name));
    // A plugin that has several files is copied into a folder.
    for (const name of this.matching({ [INPUTS]: /^plugin-\d+$/ }))
      rmSync(join(this.path, name), { recursive: true });
    for (const name of this.points()) this.inside(name).clear();
    for (const name of [...Object.keys({ ...RESULT_NAMES, ...OTHER_NAMES }), ...this.points()]) {
      const path = join(this.path, name);
      if (isFolder(path) && readdirSync(path).length === 0) rmdirSync(path);
    }
  }

  inside(name: string): RunFolder {
    return new RunFolder(join(this.path, name));
  }

  /** A reader sees the whole file or none of it. */
  write(
    name: string,
    content: Uint8Array | string | Uint8Array[],
    { durable, keepAs }: WriteOptions = {},
  ): void {
    const path = join(this.path, name);
    try {
      this.writeFrom(`${name}.part`, 0, content, durable);
    } catch (error) {
      rmSync(`${path}.part`, { force: true });
      throw error;
    }
    this.storing(name, () => {
      if (keepAs && existsSync(path)) renameSync(path, join(this.path, keepAs));
      renameSync(`${path}.part`, path);
    });
  }

  /** Replaces all of a file from this byte on. */
  writeFrom(name: string, start: number, content: Uint8Array | string | Uint8Array[], durable = false): void {
    const path = join(this.path, name);
    this.storing(name.replace(/\.part$/, ""), () => {
      mkdirSync(dirname(path), { recursive: true });
      const file = openSync(path, constants.O_WRONLY | constants.O_CREAT);
      try {
        let end = start;
        for (const bytes of typeof content === "string" ? [Buffer.from(content)] : [content].flat()) {
          for (let at = 0; at < bytes.length;)
            at += writeSync(file, bytes, at, Math.min(PIECE, bytes.length - at), end + at);
          end += bytes.length;
        }
        ftruncateSync(file, end);
        if (durable) fsyncSync(file);
      } finally {
        closeSync(file);
      }
    });
  }

  private storing(name: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      const problem =
        code in NO_ROOM ? `${NO_ROOM[code]} (${code}). Make room, or move the folder.` : `${message}.`;
      throw new StorageError(`${join(this.path, name)} could not be written: ${problem}`, { cause: error });
    }
  }

  private matching(patterns: Readonly<Record<string, RegExp>>): string[] {
    return Object.entries(patterns).flatMap(([folder, pattern]) =>
      (isFolder(join(this.path, folder)) ? readdirSync(join(this.path, folder)) : [])
        .filter((name) => pattern.test(name))
        .map((name) => join(folder, name)),
    );
  }

  private existing(measures: readonly string[], inPoints = true): string[] {
    const names = [SUMMARY, MANIFEST, REPORT, FINAL, SERIES, ...new Set(measures.map(tableName))];
    return [
      ...names.filter((name) => existsSync(join(this.path, name))),
      ...this.matching(RESULT_NAMES),
      ...(inPoints ? this.points() : []).flatMap((point) =>
        this.inside(point)
          .existing([])
          .map((name) => join(point, name)),
      ),
    ];
  }

  /** The folders of a sweep's runs. */
  points(): string[] {
    const names = isFolder(this.path) ? readdirSync(this.path) : [];
    return names.filter((name) => /^point-\d+$/.test(name) && isFolder(join(this.path, name)));
  }

  private storedMeasures(): string[] {
    try {
      return Object.keys(
        (JSON.parse(readFileSync(join(this.path, SUMMARY), "utf8")) as { results: object }).results,
      );
    } catch {
      return [];
    }
  }
}
