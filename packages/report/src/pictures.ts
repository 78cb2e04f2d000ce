import { boundingBox, type Mesh } from "@fluctfem/mesh";
import { ColourScale, paletteColour, toRgb, type Rgb } from "./colours.js";
import { markup, type Html } from "./html.js";
import { MeshCanvas } from "./mesh-canvas.js";
import { chartFigure, colourBar, figure, framedBitmap, legend } from "./plots.js";
import { labelled, type Units } from "./units.js";

const PLAIN: Rgb = [226, 230, 234];
const SOLID_VIEW = "Seen from above, with z up, +x to the right and −y to the left.";

function cornersOf(mesh: Mesh, side: number): number[] {
  return [0, 1, 2, 3].filter((corner) => corner <= mesh.dimension && corner !== side % (mesh.dimension + 1));
}

/** Calls `draw` for each triangle of a plane mesh, or for each of these sides of a solid one. */
function forTriangles(
  mesh: Mesh,
  sides: Iterable<number>,
  draw: (cell: number, corners: number[], side: number) => void,
): void {
  if (mesh.dimension === 3) for (const side of sides) draw(side >> 2, cornersOf(mesh, side), side);
  else for (let cell = 0; cell < mesh.cellCount; cell++) draw(cell, [0, 1, 2], -1);
}

export function showCanvas(title: string, mesh: Mesh, { bitmap, extent }: MeshCanvas, units: Units): Html {
  if (mesh.dimension === 3) return markup`<img alt="${title}" src="${bitmap.dataUrl()}">`;
  return framedBitmap(title, bitmap, {
    x: { label: labelled("x", { length: 1 }, units), domain: extent.x },
    y: { label: labelled("y", { length: 1 }, units), domain: extent.y },
  });
}

export function meshFigure(mesh: Mesh, units: Units): Html {
  const title = "The mesh and its boundaries";
  const canvas = new MeshCanvas(mesh);
  const colours = new Map<number, Rgb>();
  mesh.boundaries.forEach(({ facets }, k) => {
    const colour = toRgb(paletteColour(k));
    for (const side of mesh.sidesOf(facets)) colours.set(side, colour);
  });
  forTriangles(mesh, mesh.exteriorSides, (cell, corners, side) =>
    canvas.triangle(cell, corners, () => colours.get(side) ?? PLAIN, 0.55),
  );
  if (mesh.dimension === 2)
    for (const [side, colour] of colours) canvas.edge(Math.floor(side / 3), cornersOf(mesh, side), colour);
  const key = legend(
    mesh.boundaries.map(({ name }, k) => ({ label: name, style: "patch", colour: paletteColour(k) })),
  );
  return figure(title, showCanvas(title, mesh, canvas, units), key, mesh.dimension === 3 ? SOLID_VIEW : "");
}

/** The sides that may show once the cells in the quarter nearest to the viewer are taken away. */
function cutAway(mesh: Mesh): number[] {
  const { cells, vertices, cellCount } = mesh;
  const { min, max } = boundingBox(mesh);
  const beyondMiddle = (cell: number, axis: number): number => {
    let sum = -2 * (min[axis] + max[axis]);
    for (let k = 4 * cell; k < 4 * cell + 4; k++) sum += vertices[3 * cells[k] + axis];
    return sum;
  };
  const removed = new Uint8Array(cellCount).map(
    (_, cell) => +(beyondMiddle(cell, 1) < 0 && beyondMiddle(cell, 2) > 0),
  );
  const bared = new Uint8Array(mesh.vertexCount);
  cells.forEach((vertex, k) => (bared[vertex] |= removed[k >> 2]));
  const sides = [...mesh.exteriorSides].filter((side) => !removed[side >> 2]);
  for (let side = 0; side < cells.length; side++) {
    const first = side & ~3;
    const count =
      bared[cells[first]] +
      bared[cells[first + 1]] +
      bared[cells[first + 2]] +
      bared[cells[first + 3]] -
      bared[cells[side]];
    if (count === 3 && !removed[side >> 2]) sides.push(side);
  }
  return sides;
}

/** Paints a plane mesh by the values at its vertices, or a solid one with a quarter cut away. */
export function paintField(
  canvas: MeshCanvas,
  mesh: Mesh,
  values: Float64Array,
  scale: ColourScale,
  edgeStrength = mesh.dimension === 3 ? 0.15 : 0,
): void {
  forTriangles(mesh, mesh.dimension === 3 ? cutAway(mesh) : [], (cell, corners) => {
    const [u, v, w] = corners.map((corner) => values[mesh.cells[cell * (mesh.dimension + 1) + corner]]);
    canvas.triangle(cell, corners, (a, b, c) => scale.at(a * u + b * v + c * w), edgeStrength);
  });
}

/** A picture of a field whose first values are those at the vertices. In 1D it shows the mesh too. */
export function fieldFigure(mesh: Mesh, name: string, values: Float64Array, units: Units): Html {
  if (mesh.dimension === 1) return lineFigure(mesh, name, values, units);
  const title = `The ${name} at the end`;
  const { min, max } = boundingBox({ vertices: values.subarray(0, mesh.vertexCount), dimension: 1 });
  const scale = new ColourScale(min[0], max[0], "sequential");
  const canvas = new MeshCanvas(mesh);
  paintField(canvas, mesh, values, scale);
  const caption = `The first replica, between its values at the vertices.${mesh.dimension === 3 ? " A quarter is cut away." : ""}`;
  return figure(title, showCanvas(title, mesh, canvas, units), colourBar(name, scale), caption);
}

function lineFigure(mesh: Mesh, name: string, values: Float64Array, units: Units): Html {
  const [x, y] = [[...mesh.vertices], [...values.subarray(0, mesh.vertexCount)]];
  const curves = [
    { label: "first replica", style: "line", colour: 1, x, y },
    { label: "vertices of the mesh", style: "points", colour: 7, x, y },
  ] as const;
  const title = `The mesh, and the ${name} at the end`;
  return chartFigure({
    kind: "chart",
    title,
    xLabel: labelled("x", { length: 1 }, units),
    yLabel: name,
    curves,
  });
}
