import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, expectAtMost, indexOfName } from "@fluctfem/core";
import type { MeshFile } from "../build-mesh.js";
import { readMesh } from "../read-mesh.js";
import { meshWithGmsh } from "./gmsh-program.js";

const MOST_BYTES = 1e9;
const LONGEST_PATH = 4096;

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such file",
  EACCES: "permission to read it is denied",
};

/** Windows and macOS ignore letter case and the form of accents, so paths that were written there may too. */
function respelt(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const folder = respelt(dirname(path));
  try {
    const names = readdirSync(folder);
    return join(folder, names[indexOfName(names, basename(path))] ?? basename(path));
  } catch {
    return path;
  }
}

function locate(path: string): string {
  if (existsSync(path) || path.length > LONGEST_PATH) return path;
  return respelt(path.replaceAll("\\", "/"));
}

function pathRemedy(path: string): string {
  if (/\p{Cc}/u.test(path)) return "In double quotes a backslash starts an escape: write the path with /.";
  return /(^|\/)([a-z]:[\\/]|~\/)/i.test(path)
    ? "Give a relative path, without a drive or ~."
    : "Check the path.";
}

/** A file's bytes, or an InputError that says why not. */
export function readInputFile(path: string, mostBytes = MOST_BYTES): Uint8Array {
  try {
    const found = locate(path);
    const status = statSync(found);
    // A pipe or a device may never end.
    if (!status.isFile())
      throw new InputError(
        `this is ${status.isDirectory() ? "a folder" : "a pipe or a device"}, not a file`,
        {
          remedy: "Give the path of an ordinary file.",
        },
      );
    expectAtMost(status.size, mostBytes, "bytes in this file", "Check that it is the right one.");
    return readFileSync(found);
  } catch (error) {
    if (error instanceof InputError) throw error.at(path);
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(UNREADABLE[code] ?? message, { place: path, remedy: pathRemedy(path) });
  }
}

/** Reads a .msh or .vtu file. Only a path that ends in .geo goes to Gmsh, since such a script can run commands. */
export function readMeshFile(path: string): MeshFile {
  const bytes = readInputFile(path);
  try {
    return /\.geo$/i.test(path) ? meshWithGmsh(locate(path), bytes) : readMesh(bytes);
  } catch (error) {
    throw error instanceof InputError ? error.at(error.place ? `${path}, ${error.place}` : path) : error;
  }
}
