import { InputError, under, type MeshSummary } from "@fluctfem/core";
import {
  Mesh,
  ballMesh,
  boundarySize,
  boxMesh,
  cylinderMesh,
  makePeriodic,
  meshVolume,
  refine,
} from "@fluctfem/mesh";
import { SimplexTable, sideVertices } from "@fluctfem/mesh/internal";
import type { MeshFile } from "@fluctfem/mesh-io";
import type { Sizing } from "@fluctfem/meshing";
import type { Resources } from "./host.js";
import type { DomainSettings, MeshSettings } from "./keys.js";
import { admitting, budgetOf, type Budget } from "./limits.js";
import { containerOf, containerOfMesh, meshScene, sceneOf } from "./scene.js";

// A flow's default mesh has this many cells across the domain, in 2D and in 3D.
const CELLS_ACROSS = [16, 6];

function refuseGrading(settings: MeshSettings): void {
  const key = (["growth", "maxSize"] as const).find((name) => settings[name] !== undefined);
  if (!key) return;
  throw new InputError("there is no body or obstacle to grade the mesh from", {
    place: `mesh.${key}`,
    remedy: "Remove this key.",
  });
}

function defaultSize({ box, ball, cylinder }: DomainSettings): number {
  const widths = box?.max.map((x, axis) => x - box.min[axis]) ?? [
    2 * ((ball ?? cylinder)?.radius ?? 0),
    cylinder?.height ?? Infinity,
  ];
  return Math.min(...widths.map(Math.abs)) / CELLS_ACROSS[+((box?.min ?? ball?.centre)?.length !== 2)];
}

/** The built-in mesh of a box, ball or cylinder. `byDefault` lets the case leave its fineness out. */
export function generateDomain(
  domain: DomainSettings,
  settings: MeshSettings,
  budget: Budget,
  byDefault = false,
): Mesh {
  refuseGrading(settings);
  const size = settings.size ?? (byDefault && !settings.cells ? defaultSize(domain) : undefined);
  return joined(generate(domain, { ...settings, size }, budget), domain);
}

function joined(mesh: Mesh, { periodic }: DomainSettings): Mesh {
  return under("domain.periodic", () => makePeriodic(mesh, [...new Set(periodic)]));
}

function generate(
  { box, ball, cylinder }: DomainSettings,
  { cells, size, refine }: MeshSettings,
  budget: Budget,
): Mesh {
  const centre = (ball ?? cylinder)?.centre ?? [0, 0, 0];
  const places = refine ? { cells: "mesh", size: "mesh" } : { cells: "mesh.cells", size: "mesh.size" };
  const admit = admitting(budget, (box?.min ?? centre).length, refine);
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
  if (ball && size) return under("domain.ball", () => ballMesh({ ...ball, centre, size, admit }), places);
  if (cylinder && size)
    return under("domain.cylinder", () => cylinderMesh({ ...cylinder, centre, size, admit }), places);
  return under(
    "domain.box",
    () => boxMesh({ min: box?.min ?? [], max: box?.max ?? [], cells, size, admit }),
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

/** The mesh in `domain.file`, if there is one. */
export function readDomain(domain: DomainSettings, { readMesh }: Resources): MeshFile | undefined {
  if (domain.file === undefined) return undefined;
  let read: MeshFile;
  try {
    if (!readMesh)
      throw new InputError("files cannot be read here", { remedy: "Give the host a readMesh function." });
    read = readMesh(domain.file);
  } catch (error) {
    throw error instanceof InputError
      ? error.at(["domain.file", error.place].filter(Boolean).join(": "))
      : error;
  }
  return { ...read, mesh: nameTheRest(joined(read.mesh, domain)) };
}

/** Refines a mesh as the case asks. One that is used as its file has it takes no sizes. */
export function finishDomain(mesh: Mesh, settings: MeshSettings, fromFile: boolean, budget: Budget): Mesh {
  const unused = (["cells", "size", "growth", "maxSize"] as const).find((key) => settings[key] !== undefined);
  if (fromFile && unused) {
    throw new InputError("a file brings its own cells", {
      place: `mesh.${unused}`,
      remedy: "Remove this key; mesh.refine makes them finer.",
    });
  }
  return under("mesh", () => refine(mesh, settings.refine, admitting(budget, mesh.dimension)), {
    times: settings.refine ? "mesh.refine" : "mesh",
  });
}

const BYTES_PER_CELL = 500;

/** The mesh that `domain` and `mesh` describe. With `hints`, the case may leave its fineness out. */
export function buildDomain(
  domain: DomainSettings,
  settings: MeshSettings,
  host: Resources,
  budget: Budget = budgetOf(({ cellCount }) => BYTES_PER_CELL * cellCount, host),
  hints?: Sizing,
): MeshFile {
  const read = readDomain(domain, host);
  const mesh =
    domain.obstacles.length > 0
      ? meshScene(
          sceneOf(read ? containerOfMesh(read.mesh) : containerOf(domain), domain),
          settings,
          host,
          hints,
          budget,
        )
      : (read?.mesh ?? generateDomain(domain, settings, budget, hints !== undefined));
  return { mesh: finishDomain(mesh, settings, mesh === read?.mesh, budget), notices: read?.notices ?? [] };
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
