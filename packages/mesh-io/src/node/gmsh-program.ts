import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { InputError } from "@fluctfem/core";

/** Runs a script through the `gmsh` program, or the one that FLUCTFEM_GMSH names, and returns its mesh. */
export function meshWithGmsh(script: string): Uint8Array {
  const program = process.env.FLUCTFEM_GMSH || "gmsh";
  const folder = mkdtempSync(join(tmpdir(), "fluctfem-"));
  try {
    const output = join(folder, "mesh.msh");
    const flags = ["-3", "-nt", "1", "-v", "1", "-format", "msh41", "-bin", "-o", output];
    const { error, status, stdout, stderr } = spawnSync(program, [resolve(script), ...flags], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    if (error) {
      throw new InputError(`a .geo script needs the program ${program}, which could not be started`, {
        remedy:
          "Install Gmsh (apt install gmsh, brew install gmsh, or gmsh.info), or set FLUCTFEM_GMSH to its path.",
      });
    }
    const complaint = /^Error\s*:\s*(.*)$/m.exec(stderr + stdout)?.[1];
    if (status !== 0 || complaint)
      throw new InputError(`Gmsh failed: ${complaint ?? `exit code ${status}`}`, {
        remedy: "Open the script in Gmsh to mend it.",
      });
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
