import {
  accessSync,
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
const FRAMES = "fields";

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

export function tableName(measure: string): string {
  return `${measure.replace(/[^\w-]/g, "_")}.csv`;
}

export function frameName(step: number): string {
  return `${FRAMES}/step-${String(step).padStart(9, "0")}.vtu`;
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
    for (const name of [FRAMES, ...this.points()].map((each) => join(this.path, each)))
      if (isFolder(name) && readdirSync(name).length === 0) rmdirSync(name);
  }

  /** A reader sees the whole file or none of it. */
  write(name: string, content: Uint8Array | string): void {
    const path = join(this.path, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.part`, content);
    renameSync(`${path}.part`, path);
  }

  private existing(measures: readonly string[]): string[] {
    const folder = join(this.path, FRAMES);
    const frames = isFolder(folder) ? readdirSync(folder).filter((name) => /^step-\d+\.vtu$/.test(name)) : [];
    const names = [
      SUMMARY,
      REPORT,
      FINAL,
      SERIES,
      ...new Set(measures.map(tableName)),
      ...frames.map((name) => join(FRAMES, name)),
    ];
    const inPoints = this.points().flatMap((point) =>
      new RunFolder(join(this.path, point)).existing([]).map((name) => join(point, name)),
    );
    return [...names.filter((name) => existsSync(join(this.path, name))), ...inPoints];
  }

  /** The folders of a sweep's runs. */
  private points(): string[] {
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
