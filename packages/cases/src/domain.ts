import { InputError } from "@fluctfem/core";
import {
  Mesh,
  SimplexTable,
  ballMesh,
  boundarySize,
  boxMesh,
  cylinderMesh,
  makePeriodic,
  meshVolume,
  refine,
  sideVertices,
} from "@fluctfem/mesh";
import type { MeshFile } from "@fluctfem/mesh-io";
import { under } from "./places.js";
import type { DomainSettings, MeshSettings } from "./schema/common.js";

function generate({ box, ball, cylinder }: DomainSettings, { cells, size }: MeshSettings): Mesh {
  const places = { cells: "mesh.cells", size: "mesh.size" };
  if (cells && !box)
    throw new InputError("only a box is cut by counts", {
      place: "mesh.cells",
      remedy: "Give mesh.size instead.",
    });
  if (!cells === (size === undefined)) {
    const remedy = box
      ? "Give either cells, such as {cells: [32, 32]}, or size."
      : "Give its size, such as {size: 0.1}.";
    throw new InputError(cells ? "cells and size exclude each other" : "the mesh's fineness is missing", {
      place: "mesh",
      remedy,
    });
  }
  if (box && cells && cells.length !== box.min.length) {
    throw new InputError(`the box is ${box.min.length}D, but there are ${cells.length} counts`, {
      place: "mesh.cells",
      remedy: "Give one for each axis.",
    });
  }
  if (ball && size) return under("domain.ball", () => ballMesh({ ...ball, size }), places);
  if (cylinder && size) return under("domain.cylinder", () => cylinderMesh({ ...cylinder, size }), places);
  return under(
    "domain.box",
    () => boxMesh({ min: box?.min ?? [], max: box?.max ?? [], cells, size }),
    places,
  );
}

/** Names the outer facets that a file leaves out of its groups, so that they too can take a condition. */
function nameTheRest(mesh: Mesh): Mesh {
  const { dimension, boundaries, periodicFacets } = mesh;
  const named = new SimplexTable(dimension);
  for (const facets of [
    ...boundaries.map(({ facets }) => facets),
    periodicFacets.images,
    periodicFacets.sources,
  ]) {
    for (let k = 0; k < facets.length; k += dimension) named.add(facets, k);
  }
  const facets = sideVertices(mesh, mesh.exteriorSides).filter(
    (_, k, all) => named.find(all, k - (k % dimension)) < 0,
  );
  if (facets.length === 0 || boundaries.some(({ name }) => name === "untagged")) return mesh;
  return new Mesh({
    ...mesh,
    boundaries: [
      ...boundaries,
      { name: "untagged", tag: 1 + Math.max(0, ...boundaries.map(({ tag }) => tag)), facets },
    ],
  });
}

/** The mesh that `domain` and `mesh` describe. */
export function buildDomain(
  domain: DomainSettings,
  settings: MeshSettings,
  readMesh: ((path: string) => MeshFile) | undefined,
): MeshFile {
  const { file, periodic } = domain;
  let read: MeshFile | undefined;
  if (file !== undefined) {
    const unused = (["cells", "size"] as const).find((key) => settings[key] !== undefined);
    if (unused)
      throw new InputError("a file brings its own cells", {
        place: `mesh.${unused}`,
        remedy: "Remove this key; mesh.refine makes them finer.",
      });
    try {
      if (!readMesh)
        throw new InputError("files cannot be read here", { remedy: "Give the host a readMesh function." });
      read = readMesh(file);
    } catch (error) {
      throw error instanceof InputError
        ? error.at(["domain.file", error.place].filter(Boolean).join(": "))
        : error;
    }
  }
  const base = read?.mesh ?? generate(domain, settings);
  const joined = under("domain.periodic", () => makePeriodic(base, [...new Set(periodic)]));
  const mesh = under("mesh", () => refine(read ? nameTheRest(joined) : joined, settings.refine), {
    times: "mesh.refine",
  });
  return { mesh, notices: read?.notices ?? [] };
}

export interface MeshSummary {
  readonly dimension: number;
  readonly cells: number;
  readonly vertices: number;
  /** Periodic copies count once; fixed values count. */
  readonly unknowns: number;
  readonly volume: number;
  /** Each boundary's area, length or number of points. */
  readonly boundaries: Readonly<Record<string, number>>;
}

export function summariseMesh(mesh: Mesh, unknowns: number): MeshSummary {
  return {
    dimension: mesh.dimension,
    cells: mesh.cellCount,
    vertices: mesh.vertexCount,
    unknowns,
    volume: meshVolume(mesh),
    boundaries: Object.fromEntries(mesh.boundaries.map(({ name }) => [name, boundarySize(mesh, name)])),
  };
}
