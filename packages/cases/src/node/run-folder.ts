import {
  accessSync,
  appendFileSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@fluctfem/core";

export const SUMMARY = "summary.json";
export const REPORT = "report.html";
export const FINAL = "final.vtu";
export const SERIES = "fields.pvd";
const [FRAMES, TRAJECTORIES] = ["fields", "trajectories"];
/** The names that a run gives to the files in those folders. */
const SERIES_NAMES = { [FRAMES]: /^step-\d+\.vtu$/, [TRAJECTORIES]: /^replica-\d+\.(csv|xyz)$/ };

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export function tableName(measure: string): string {
  return `${measure.replace(/[^\w-]/g, "_")}.csv`;
}

export function frameName(step: number): string {
  return `${FRAMES}/step-${String(step).padStart(9, "0")}.vtu`;
}

export function trajectoryName(replica: number, extension: string): string {
  return `${TRAJECTORIES}/replica-${String(replica).padStart(4, "0")}.${extension}`;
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
    if (taken) {
      throw new InputError(`the folder already holds a result (${taken})`, {
        place: this.path,
        remedy: "Choose another with --out, or add --force to replace it.",
      });
    }
  }

  /** Makes the folder, and removes an earlier run's files so that none is taken for the new run's. */
  clear(): void {
    try {
      mkdirSync(this.path, { recursive: true });
      accessSync(this.path, constants.W_OK);
    } catch (error) {
      throw new InputError(`the folder cannot be written to (${(error as NodeJS.ErrnoException).code})`, {
        place: this.path,
        remedy: "Choose another with --out.",
      });
    }
    for (const name of this.points()) new RunFolder(join(this.path, name)).clear();
    for (const name of this.existing(this.storedMeasures())) rmSync(join(this.path, name));
    for (const name of [FRAMES, TRAJECTORIES, ...this.points()].map((each) => join(this.path, each)))
      if (isFolder(name) && readdirSync(name).length === 0) rmdirSync(name);
  }

  /** A reader sees the whole file or none of it. */
  write(name: string, content: Uint8Array | string): void {
    const path = join(this.path, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.part`, content);
    renameSync(`${path}.part`, path);
  }

  append(name: string, text: string): void {
    const path = join(this.path, name);
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, text);
  }

  private existing(measures: readonly string[]): string[] {
    const series = Object.entries(SERIES_NAMES).flatMap(([folder, pattern]) =>
      (isFolder(join(this.path, folder)) ? readdirSync(join(this.path, folder)) : [])
        .filter((name) => pattern.test(name))
        .map((name) => join(folder, name)),
    );
    const names = [SUMMARY, REPORT, FINAL, SERIES, ...new Set(measures.map(tableName)), ...series];
    const inPoints = this.points().flatMap((point) =>
      new RunFolder(join(this.path, point)).existing([]).map((name) => join(point, name)),
    );
    return [...names.filter((name) => existsSync(join(this.path, name))), ...inPoints];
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
