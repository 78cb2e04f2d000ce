import { readFileSync } from "node:fs";
import { InputError } from "@fluctfem/core";
import type { MeshFile } from "../build-mesh.js";
import { readMesh } from "../read-mesh.js";
import { meshWithGmsh } from "./gmsh-program.js";

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission to read it is denied",
};

/** A file's bytes, or an InputError that says why not. */
export function readInputFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(UNREADABLE[code] ?? message, { place: path, remedy: "Check the path." });
  }
}

/** Reads a .msh or .vtu file. Only a path that ends in .geo goes to Gmsh, since such a script can run commands. */
export function readMeshFile(path: string): MeshFile {
  const bytes = readInputFile(path);
  try {
    if (!/\.geo$/i.test(path)) return readMesh(bytes);
    if (/^[^/]*;[^/]*;/.test(new TextDecoder().decode(bytes.subarray(bytes.lastIndexOf(10) + 1)))) {
      throw new InputError(
        "the last line has no line break, so Gmsh would pass over all but its first statement",
        { remedy: "Add one." },
      );
    }
    return meshWithGmsh(path);
  } catch (error) {
    throw error instanceof InputError ? error.at(error.place ? `${path}, ${error.place}` : path) : error;
  }
}
