import { InputError } from "@fluctfem/core";
import { plainBytes } from "@fluctfem/core/internal";
import type { MeshFile } from "./build-mesh.js";
import { indexOfText } from "./bytes.js";
import { readGmsh } from "./gmsh/read.js";
import { readVtu } from "./vtk/read.js";

/** Reads a Gmsh or a VTU file, whichever the content is. */
export function readMesh(content: Uint8Array | string): MeshFile {
  const bytes = plainBytes(content);
  const head = bytes.subarray(0, 4096);
  if (indexOfText(head, "# vtk DataFile") >= 0) {
    throw new InputError("this is VTK's legacy format", {
      remedy: "Convert it to .vtu or .msh, with ParaView, meshio or Gmsh.",
    });
  }
  return head.find((byte) => byte > 32) === "<".charCodeAt(0) ||
    (indexOfText(head, "<VTKFile") >= 0 && indexOfText(head, "$MeshFormat") < 0)
    ? readVtu(bytes)
    : readGmsh(bytes);
}
