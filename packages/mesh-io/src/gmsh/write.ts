import { InputError } from "@fluctfem/core";
import { boundingBox, type Mesh, type MeshPart } from "@fluctfem/mesh";
import { meshNodes, type MeshNodes } from "../mesh-nodes.js";
import { GMSH_KINDS, simplexType } from "./element-types.js";
import { meshEntities, type Entities, type Entity } from "./entities.js";
import { Printer } from "./printer.js";

export interface GmshOptions {
  /** Default 4.1. */
  readonly version?: "2.2" | "4.1";
  readonly binary?: boolean;
}

interface Contents extends Entities {
  readonly mesh: Mesh;
  readonly nodes: MeshNodes;
}

function typeAndTags(
  nodes: MeshNodes,
  { dimension }: Entity,
): { type: number; tagsOf: (simplex: Int32Array) => number[] } {
  const type = simplexType(dimension, nodes.order);
  const edges = GMSH_KINDS.get(type)?.edges ?? [];
  return { type, tagsOf: (simplex) => nodes.nodesOf(simplex, edges).map((node) => node + 1) };
}

function writeVersion2(out: Printer, { mesh, nodes, entities, linked }: Contents): void {
  out.section("Nodes", () => {
    out.line(nodes.count);
    for (let node = 0; node < nodes.count; node++)
      out
        .integers(node + 1)
        .reals(...nodes.coordinates.subarray(3 * node, 3 * node + 3))
        .end();
  });
  // An element has room for one group, and is repeated for each further one.
  const runs = entities
    .filter(({ withElements }) => withElements)
    .flatMap((entity) => (entity.groups.length ? entity.groups : [0]).map((group) => ({ entity, group })));
  out.section("Elements", () => {
    out.line(runs.reduce((sum, { entity }) => sum + entity.simplices.length, 0));
    let label = 0;
    for (const { entity, group } of runs) {
      const { type, tagsOf } = typeAndTags(nodes, entity);
      if (out.binary) out.integers(type, entity.simplices.length, 2);
      for (const simplex of entity.simplices)
        out.integers(++label, ...(out.binary ? [] : [type, 2]), group, entity.tag, ...tagsOf(simplex)).end();
    }
  });
  if (linked.length === 0) return;
  out.section("Periodic", () => {
    out.line(linked.length);
    nodes.links.forEach((pairs, link) => {
      const { transform } = mesh.periodic[link];
      out.line(mesh.dimension - 1, ...linked[link]);
      if (transform) out.line("Affine", ...transform);
      out.line(pairs.length / 2);
      for (let k = 0; k < pairs.length; k += 2) out.line(pairs[k] + 1, pairs[k + 1] + 1);
    });
  });
}

function writeVersion4(out: Printer, { mesh, nodes, entities, linked }: Contents): void {
  const at = (node: number): Float64Array => nodes.coordinates.subarray(3 * node, 3 * node + 3);
  const { min, max } = boundingBox({ vertices: nodes.coordinates, dimension: 3 });
  out.section("Entities", () => {
    out
      .sizes(
        ...[0, 1, 2, 3].map(
          (dimension) => entities.filter((entity) => entity.dimension === dimension).length,
        ),
      )
      .end();
    for (const { dimension, tag, groups, simplices } of entities) {
      out
        .integers(tag)
        .reals(...(dimension ? [...min, ...max] : at(simplices[0][0])))
        .sizes(groups.length)
        .integers(...groups);
      out.sizes(...(dimension ? [0] : [])).end();
    }
  });
  out.section("Nodes", () => {
    out.sizes(1, nodes.count, 1, nodes.count).end();
    out.integers(mesh.dimension, 1, 0).sizes(nodes.count).end();
    for (let node = 0; node < nodes.count; node++) out.sizes(node + 1).end();
    for (let node = 0; node < nodes.count; node++) out.reals(...at(node)).end();
  });
  out.section("Elements", () => {
    const blocks = entities.filter(({ withElements }) => withElements);
    const total = blocks.reduce((sum, { simplices }) => sum + simplices.length, 0);
    out.sizes(blocks.length, total, 1, total).end();
    let label = 0;
    for (const entity of blocks) {
      const { type, tagsOf } = typeAndTags(nodes, entity);
      out.integers(entity.dimension, entity.tag, type).sizes(entity.simplices.length).end();
      for (const simplex of entity.simplices) out.sizes(++label, ...tagsOf(simplex)).end();
    }
  });
  if (linked.length === 0) return;
  out.section("Periodic", () => {
    out.sizes(linked.length).end();
    nodes.links.forEach((pairs, link) => {
      const { transform = [] } = mesh.periodic[link];
      out.integers(mesh.dimension - 1, ...linked[link]).end();
      out
        .sizes(transform.length)
        .reals(...transform)
        .end();
      out.sizes(pairs.length / 2).end();
      for (let k = 0; k < pairs.length; k += 2) out.sizes(pairs[k] + 1, pairs[k + 1] + 1).end();
    });
  });
}

function nameLines(parts: readonly MeshPart[], dimension: number): string[] {
  return parts.flatMap(({ name, tag }) => {
    if (/["\r\n]/.test(name)) {
      throw new InputError(`a Gmsh file cannot hold the name ${JSON.stringify(name)}`, {
        remedy: "Remove its quotes and line breaks, or write a VTU file.",
      });
    }
    if (!(Number.isInteger(tag) && tag > 0) || parts.filter((part) => part.tag === tag).length > 1) {
      throw new InputError(`"${name}" has the tag ${tag}`, {
        remedy: "Give each part a positive number of its own.",
      });
    }
    return name === String(tag) ? [] : [`${dimension} ${tag} "${name}"`];
  });
}

/** A Gmsh file of the mesh, with its names, curved cells and periodic links. Cells in no region get one. */
export function writeGmsh(mesh: Mesh, { version = "4.1", binary = false }: GmshOptions = {}): Uint8Array {
  if (version !== "2.2" && version !== "4.1")
    throw new InputError(`expected 2.2 or 4.1, got ${version}`, { place: "version" });
  const out = new Printer(binary);
  out.section("MeshFormat", () => {
    out.line(version, +binary, 8);
    if (binary) out.integers(1);
  });
  const names = [
    ...nameLines(mesh.boundaries, mesh.dimension - 1),
    ...nameLines(mesh.regions, mesh.dimension),
  ];
  if (names.length > 0)
    out.section("PhysicalNames", () => [names.length, ...names].forEach((line) => out.line(line)));
  (version === "2.2" ? writeVersion2 : writeVersion4)(out, {
    mesh,
    nodes: meshNodes(mesh),
    ...meshEntities(mesh),
  });
  return out.bytes();
}
