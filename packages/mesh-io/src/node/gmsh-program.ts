import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { InputError } from "@fluctfem/core";
import type { MeshFile } from "../build-mesh.js";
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
      `Gmsh failed: ${complaint ?? signal ?? (status ? `exit code ${status}` : "it wrote no mesh")}`,
      {
        remedy: "Open the script in Gmsh to mend it.",
      },
    );
  return readGmsh(readFileSync(output), { untangle: true });
}

/** Runs a script through the `gmsh` program, or the one that FLUCTFEM_GMSH names, and returns its mesh. */
export function meshWithGmsh(path: string): MeshFile {
  return inTemporaryFolder((folder) => run(path, folder, "a .geo script", process.env));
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
