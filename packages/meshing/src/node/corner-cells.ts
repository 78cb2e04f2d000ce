import { CellGeometry, Mesh } from "@fluctfem/mesh";
import { range } from "../geometry/vectors.js";

/**
 * Cuts in four each tetrahedron with three faces on the boundary. All its edges are there too, so no quadratic
 * velocity could determine the pressure at its tip. The pieces follow the cell's own map.
 */
export function splitCornerCells(mesh: Mesh): Mesh {
  const faces = new Uint8Array(mesh.cellCount);
  for (const side of mesh.exteriorSides) faces[side >> 2]++;
  if (!faces.some((count) => count > 2)) return mesh;
  const [vertices, cells, ends, midpoints] = [
    mesh.vertices,
    mesh.cells,
    mesh.curvedEdges.ends,
    mesh.curvedEdges.midpoints,
  ].map((array) => Array.from<number>(array));
  const geometry = new CellGeometry(mesh);
  faces.forEach((count, cell) => {
    if (count <= 2) return;
    const corners = cells.slice(4 * cell, 4 * cell + 4);
    const centre = vertices.push(...geometry.setCell(cell).evaluate([0.25, 0.25, 0.25]).position) / 3 - 1;
    corners.forEach((corner, k) => {
      ends.push(corner, centre);
      midpoints.push(...geometry.evaluate(range(3).map((i) => (i + 1 === k ? 0.625 : 0.125))).position);
      if (k) cells.push(...corners.with(k, centre));
    });
    cells[4 * cell] = centre;
  });
  return new Mesh({
    ...mesh,
    vertices,
    cells,
    curvedEdges: { ends: Int32Array.from(ends), midpoints: Float64Array.from(midpoints) },
  });
}
