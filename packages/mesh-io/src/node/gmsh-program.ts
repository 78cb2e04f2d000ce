import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve, sep } from "node:path";
import { InputError, decodeText } from "@fluctfem/core";
import { plainBytes } from "@fluctfem/core/internal";
import type { MeshFile } from "../build-mesh.js";
import { concatenate } from "../bytes.js";
import { readGmsh } from "../gmsh/read.js";

/** Gmsh is not installed, or not where FLUCTFEM_GMSH says. */
export class GmshMissingError extends InputError {}

function inTemporaryFolder(work: (folder: string) => MeshFile): MeshFile {
  const folder = mkdtempSync(join(tmpdir(), "fluctfem-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function run(script: string, folder: string, purpose: string, env: NodeJS.ProcessEnv): MeshFile {
  const program = process.env.FLUCTFEM_GMSH || "gmsh";
  const output = join(folder, "gmsh-output.msh");
  const flags = ["-3", "-nt", "1", "-v", "1", "-format", "msh41", "-bin", "-o", output];
  const { error, status, signal, stdout, stderr } = spawnSync(program, [resolve(script), ...flags], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env,
  });
  if (error) {
    throw new GmshMissingError(`${purpose} needs the program ${program}, which could not be started`, {
      remedy:
        "Install Gmsh (apt install gmsh, brew install gmsh, or gmsh.info), or set FLUCTFEM_GMSH to its path.",
    });
  }
  const complaint = /^Error\s*:\s*(.*)$/m.exec(stderr + stdout)?.[1];
  if (status !== 0 || complaint || !existsSync(output))
    throw new InputError(
      `Gmsh failed: ${complaint?.replaceAll(folder + sep, "") ?? signal ?? (status ? `exit code ${status}` : "it wrote no mesh")}`,
      {
        remedy: "Open the script in Gmsh to mend it.",
      },
    );
  return readGmsh(readFileSync(output), { untangle: true });
}

/** What Gmsh would trip over, or silently pass over, in a script as it was saved. */
function flawOf(bytes: Uint8Array): string | undefined {
  if (plainBytes(bytes) !== bytes) return "it is in UTF-16, or has a byte-order mark";
  if (bytes.some((byte, k) => byte === 13 && bytes[k + 1] !== 10)) return "its lines end with a lone CR";
  const last = decodeText(bytes.subarray(bytes.lastIndexOf(10) + 1));
  return /^[^/;]*;[^/;]*;/.test(last) ? "the last line has no line break" : undefined;
}

/** Runs a script through the `gmsh` program, or the one that FLUCTFEM_GMSH names, and returns its mesh. */
export function meshWithGmsh(path: string, bytes: Uint8Array): MeshFile {
  const flaw = flawOf(bytes);
  return inTemporaryFolder((folder) => {
    if (!flaw) return run(path, folder, "a .geo script", process.env);
    // Gmsh gets a clean copy, from which the files beside the script cannot be found.
    if (/\b(Include|Merge|\w+FromFile|CurrentDir\w*)\b/.test(decodeText(bytes).replace(/\/\/.*/g, "")))
      throw new InputError(`Gmsh cannot read this script: ${flaw}`, {
        remedy: "Save it as plain UTF-8, with LF or CRLF after every line.",
      });
    const copy = join(folder, basename(path));
    const lines = plainBytes(bytes).map((byte, k, all) => (byte === 13 && all[k + 1] !== 10 ? 10 : byte));
    writeFileSync(copy, concatenate([lines, Uint8Array.of(10)]));
    return run(copy, folder, "a .geo script", process.env);
  });
}

/**
 * Meshes a script that a program has written, beside the files that it merges, and without the user's Gmsh
 * options. A script can run commands, so no untrusted text may go into it.
 */
export function meshGmshScript(
  script: string,
  files: Readonly<Record<string, string | Uint8Array>> = {},
): MeshFile {
  return inTemporaryFolder((folder) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, basename(name)), content);
    const path = join(folder, "gmsh-input.geo");
    writeFileSync(path, `${script}\n`);
    return run(path, folder, "meshing this domain", { ...process.env, GMSH_HOME: folder });
  });
}
