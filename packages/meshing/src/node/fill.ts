import { InputError } from "@fluctfem/core";
import { type Mesh } from "@fluctfem/mesh";
import { DisjointSets, untangledMesh } from "@fluctfem/mesh/internal";
import { meshGmshScript } from "@fluctfem/mesh-io/internal";
import { range, type Vector } from "../geometry/vectors.js";
import type { Layout } from "../layout.js";
import { boundariesOf } from "../prepare.js";
import type { Frame } from "./frame.js";
import type { Patch } from "./patches.js";
import { sizingScript } from "./script.js";

/** Flat triangles in Gmsh's format, with one entity for each connected shell. */
function shellFile(
  points: readonly string[],
  triangles: readonly number[][],
): { text: string; shells: number } {
  const joined = new DisjointSets(points.length);
  for (const [a, b, c] of triangles) for (const other of [b, c]) joined.join(a, other);
  const shells = [...new Set(triangles.map(([a]) => joined.find(a)))];
  const elements = triangles.map(
    (corners, k) =>
      `${k + 1} 2 2 0 ${shells.indexOf(joined.find(corners[0])) + 1} ${corners.map((v) => v + 1).join(" ")}`,
  );
  const section = (name: string, lines: readonly string[]): string =>
    `$${name}\n${lines.length}\n${lines.join("\n")}\n$End${name}\n`;
  return {
    text: `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${section(
      "Nodes",
      points.map((point, k) => `${k + 1} ${point}`),
    )}${section("Elements", elements)}`,
    shells: shells.length,
  };
}

/** Has Gmsh fill the space between these patches with tetrahedra, and bends the boundary to them. */
export function fillPatches(
  layout: Layout,
  patches: readonly Patch[],
  frame: Frame,
  view: Uint8Array,
  factor: number,
): Mesh {
  const numbers = new Map<string, number>();
  const exact: Vector[] = [];
  const triangles = patches.map(({ nodes }) =>
    nodes.slice(0, 3).map((corner) => {
      const key = frame.point(corner).join(" ");
      if (!numbers.has(key)) numbers.set(key, exact.push(corner) - 1);
      return numbers.get(key) as number;
    }),
  );
  const { text, shells } = shellFile([...numbers.keys()], triangles);
  const script = `Merge "shells.msh";
Surface Loop(1) = {1 : ${shells}};
Volume(1) = {1};
Physical Volume(1) = {1};
${sizingScript(factor, 1)}`;
  const { mesh } = meshGmshScript(script, { "shells.msh": text, "sizes.pos": view });
  const vertices = frame.restore(mesh.vertices);
  const vertexOf = new Int32Array(exact.length).fill(-1);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    const known = numbers.get(mesh.vertex(vertex).join(" "));
    if (known !== undefined) vertices.set(exact[known], 3 * (vertexOf[known] = vertex));
  }
  const corners = triangles.map((triangle) => triangle.map((v) => vertexOf[v]));
  if (vertexOf.includes(-1) || mesh.exteriorSides.length !== patches.length)
    throw new InputError("Gmsh did not keep the triangles of the surface");
  const facets = layout.parts.map((): number[] => []);
  patches.forEach(({ parts }, k) => parts.forEach((part) => facets[part].push(...corners[k])));
  const curvedEdges = {
    ends: Int32Array.from(
      corners.flatMap((triangle) => range(3).flatMap((k) => [triangle[k], triangle[(k + 1) % 3]])),
    ),
    midpoints: Float64Array.from(patches.flatMap(({ nodes }) => nodes.slice(3).flatMap((node) => [...node]))),
  };
  return untangledMesh({
    dimension: 3,
    vertices,
    cells: mesh.cells,
    curvedEdges,
    boundaries: boundariesOf(layout, facets),
  }).mesh;
}
