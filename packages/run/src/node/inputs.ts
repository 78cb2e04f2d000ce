import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { CaseHost } from "@fluctfem/case-file";
import { InputError, type Snapshot } from "@fluctfem/core";
import { Mesh, type MeshData } from "@fluctfem/mesh";
import { readInputFile } from "@fluctfem/mesh-io/internal";
import { readMeshFile } from "@fluctfem/mesh-io/node";
import { fitMeshWithGmsh } from "@fluctfem/meshing/node";
import { digest } from "./store/manifest.js";
import { INPUTS, type RunFolder } from "./store/run-folder.js";
import { readSnapshot } from "./store/snapshot-file.js";

// Gmsh's meshes are kept up to this many cells in all. Past that, they are made again when they are needed.
const KEPT_CELLS = 3e6;

type InputHost = Required<Pick<CaseHost, "readMesh" | "readFile" | "fitMesh">>;
type StoredMesh = { mesh: Snapshot; notices: readonly string[] };

const nameOf = (...request: unknown[]): string => `${INPUTS}/${digest(JSON.stringify(request))}.bin`;

function packed(mesh: Mesh, notices: readonly string[] = []): StoredMesh {
  const { dimension, vertices, cells, curvedEdges, boundaries, regions, periodic } = mesh;
  const data: MeshData = { dimension, vertices, cells, curvedEdges, boundaries, regions, periodic };
  return { mesh: data as unknown as Snapshot, notices };
}

function unpacked(stored: Snapshot): ReturnType<InputHost["readMesh"]> {
  const { mesh, notices } = stored as StoredMesh;
  return { mesh: new Mesh(mesh as unknown as MeshData), notices };
}

/**
 * Reads the files that a case names, and keeps them and Gmsh's meshes, for the run's folder. So a sweep makes each
 * once, and going on with a run never hands a script to Gmsh.
 */
export class CaseInputs {
  /** Whether Gmsh's meshes are kept. Those of a moving mesh are not. */
  keeping = true;
  readonly host: InputHost;
  private readonly kept = new Map<string, Snapshot>();
  private readonly given = new Set<string>();
  private cells = 0;

  constructor(casePath: string) {
    const { kept } = this;
    const pathOf = (file: string): string => (isAbsolute(file) ? file : join(dirname(casePath), file));
    this.host = {
      readFile(file) {
        const name = nameOf("file", file);
        if (!kept.has(name)) kept.set(name, readInputFile(pathOf(file)));
        return kept.get(name) as Uint8Array;
      },
      readMesh(file) {
        const name = nameOf("mesh", file);
        if (kept.has(name)) return unpacked(kept.get(name));
        const read = readMeshFile(pathOf(file));
        kept.set(name, packed(read.mesh, read.notices));
        return read;
      },
      fitMesh: (...request) => {
        const name = nameOf("fitted", ...request);
        if (kept.has(name)) return unpacked(kept.get(name)).mesh;
        const mesh = fitMeshWithGmsh(...request);
        if (this.keeping && (this.cells += mesh.cellCount) < KEPT_CELLS) kept.set(name, packed(mesh));
        return mesh;
      },
    };
  }

  /** What has been kept since the last call, by its name in the folder. */
  fresh(): [string, Snapshot][] {
    const entries = [...this.kept].filter(([name]) => !this.given.has(name));
    for (const [name] of entries) this.given.add(name);
    return entries;
  }
}

/** Serves a case from what its folder has kept. */
export function storedInputs(folder: RunFolder, names: readonly string[]): InputHost {
  const read = (name: string): Snapshot => {
    const path = join(folder.path, name);
    if (existsSync(path)) return readSnapshot(path);
    throw new InputError(`its copy, ${path}, is missing`, { remedy: "Restore it, or run the case again." });
  };
  return {
    readFile: (file) => read(nameOf("file", file)) as Uint8Array,
    readMesh: (file) => unpacked(read(nameOf("mesh", file))),
    fitMesh(...request) {
      const name = nameOf("fitted", ...request);
      return names.includes(name) ? unpacked(read(name)).mesh : fitMeshWithGmsh(...request);
    },
  };
}
