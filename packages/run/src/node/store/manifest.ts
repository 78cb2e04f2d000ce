import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { RunPlan } from "@fluctfem/case-file";
import { InputError } from "@fluctfem/core";
import { MANIFEST, type RunFolder } from "./run-folder.js";

// Format 2 adds the imports of plugins, and its checkpoints hold groups of format 2.
const FORMAT = 2;

/** How one run of a case, or of a point of its sweep, is divided. */
export interface PointPlan extends RunPlan {
  readonly groups: number;
  /** A part is a run of groups that is checkpointed as one, and is the least that a thread or a task takes. */
  readonly parts: number;
  readonly totalSteps: number;
  readonly memory: number;
  /** With a mobility table: the point in whose folder it is made, and where else the case wants it. */
  readonly table?: { readonly owner: number; readonly file?: string };
}

export interface PluginCopy {
  /** As the case lists it. */
  readonly name: string;
  readonly path: string;
  /** In the folder. */
  readonly copy: string;
  readonly checksum: string;
  /** The files that it imports, in the order in which they are found. */
  readonly imports?: readonly { readonly path: string; readonly checksum: string }[];
}

/** What a folder has to know to go on with its run. */
export interface Manifest {
  readonly format: 1 | typeof FORMAT;
  /** The case file's name, for messages, and the checksum of its copy. */
  readonly name: string;
  readonly caseChecksum: string;
  readonly overrides: readonly string[];
  /** The names of the stored meshes and files, with the checksums of their headers. */
  readonly inputs: Readonly<Record<string, string>>;
  readonly plugins: readonly PluginCopy[];
  readonly points: readonly PointPlan[];
  /** Tells this run's checkpoints from another's. An extension keeps it. */
  readonly id: string;
  /** The measured steps that the run has been extended to. */
  readonly steps?: number;
}

export const digest = (content: Uint8Array | string): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 32);

export function createManifest(content: Omit<Manifest, "format" | "id">): Manifest {
  return { format: FORMAT, ...content, id: digest(JSON.stringify(content)) };
}

/** JSON with a checksum of its content, so that the layout may change and nothing else. */
export function writeSealed(folder: RunFolder, name: string, content: object): void {
  const sealed = { ...content, checksum: digest(JSON.stringify(content)) };
  folder.write(name, `${JSON.stringify(sealed, undefined, 2)}\n`, { durable: true });
}

/** Nothing, if there is no such file. */
export function readSealed<Content extends { readonly format: number }>(
  folder: RunFolder,
  name: string,
  format: Content["format"],
): Content | undefined {
  const place = join(folder.path, name);
  if (!existsSync(place)) return undefined;
  let stored: { checksum?: string; format?: number } = {};
  try {
    stored = { ...(JSON.parse(readFileSync(place, "utf8")) as object) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  const { checksum, ...content } = stored;
  if (Number(content.format) > format) {
    throw new InputError(`this version reads format ${format}, not ${content.format}`, {
      place,
      remedy: "Update fluctfem.",
    });
  }
  if (checksum === digest(JSON.stringify(content))) return content as Content;
  throw new InputError("it is damaged, or has been edited", {
    place,
    remedy: "Restore it from a copy, or run the case again.",
  });
}

export function readManifest(folder: RunFolder): Manifest {
  const manifest = readSealed<Manifest>(folder, MANIFEST, FORMAT);
  if (manifest) return manifest;
  throw new InputError(`there is no run here to go on with: ${MANIFEST} is missing`, {
    place: folder.path,
    remedy:
      "Name the folder of a run. One that was stopped while its case was being checked has to be run again.",
  });
}
