import { CellSizes, type SizeField } from "./cell-sizes.js";
import { CutEdges } from "./cut-edges.js";
import { rankEdges } from "./edge-ranks.js";
import { MarkedCells, MarkedLinks } from "./marked-cells.js";
import { Mesh } from "./mesh.js";
import { expectAffordable, type Admit } from "./sizing.js";
import { vertexCells } from "./topology.js";
import type { Boundary } from "./types.js";

// From this many cells on, the final count is estimated before each round.
const FORECAST_FROM = 1e5;

/** The cells in breadth-first order, so that neighbours are close in it however the mesh is numbered. */
function frontOrder(mesh: Mesh): number[] {
  const corners = mesh.dimension + 1;
  const around = vertexCells(mesh);
  const [taken, reached] = [mesh.cellCount, mesh.vertexCount].map((count) => new Uint8Array(count));
  const order: number[] = [];
  const take = (cell: number): void => {
    if (!taken[cell]) order.push(cell);
    taken[cell] = 1;
  };
  for (let seed = 0, head = 0; seed < mesh.cellCount; seed++) {
    for (take(seed); head < order.length; head++) {
      for (let i = 0; i < corners; i++) {
        const vertex = mesh.cells[order[head] * corners + i];
        if (reached[vertex]) continue;
        reached[vertex] = 1;
        for (let k = around.start[vertex]; k < around.start[vertex + 1]; k++) take(around.cells[k]);
      }
    }
  }
  return order;
}

/** The pieces of a boundary's facets, each turned as its facet was. */
function cutBoundary(root: Mesh, part: Boundary, marked: MarkedCells, numbers: Int32Array): Boundary {
  const { dimension } = root;
  const facets: number[] = [];
  root.sidesOf(part.facets).forEach((side, f) => {
    const opposite = side % (dimension + 1);
    const first = side - opposite;
    const locals = part.facets
      .subarray(f * dimension, (f + 1) * dimension)
      .map((vertex) => root.cells.indexOf(vertex, first) - first);
    for (let cell = first / (dimension + 1); cell >= 0; cell = marked.next(cell)) {
      if (marked.isOuter(cell, opposite))
        for (const i of locals) facets.push(numbers[marked.vertex(cell, i)]);
    }
  });
  return { ...part, facets: Int32Array.from(facets) };
}

/** Numbers the cells root by root, and the vertices as the cells first use them. */
function gather(root: Mesh, marked: MarkedCells, edges: CutEdges, links: MarkedLinks): Mesh {
  const { dimension } = root;
  const cells = new Int32Array(marked.count * (dimension + 1));
  const vertices = new Float64Array(edges.vertices.length);
  const numbers = new Int32Array(edges.vertexCount).fill(-1);
  const [begin, end] = [0, 1].map(() => new Int32Array(root.cellCount));
  let [cellCount, vertexCount] = [0, 0];
  for (const parent of frontOrder(root)) {
    begin[parent] = cellCount;
    for (let cell = parent; cell >= 0; cell = marked.next(cell), cellCount++) {
      for (let i = 0; i <= dimension; i++) {
        const vertex = marked.vertex(cell, i);
        if (numbers[vertex] < 0) {
          for (let axis = 0; axis < dimension; axis++)
            vertices[vertexCount * dimension + axis] = edges.vertices[vertex * dimension + axis];
          numbers[vertex] = vertexCount++;
        }
        cells[cellCount * (dimension + 1) + i] = numbers[vertex];
      }
    }
    end[parent] = cellCount;
  }
  const { ends, midpoints } = edges.curvedEdges();
  return new Mesh({
    dimension,
    vertices,
    cells,
    curvedEdges: {
      ends: new Int32Array(ends).map((vertex) => numbers[vertex]),
      midpoints: new Float64Array(midpoints),
    },
    boundaries: root.boundaries.map((part) => cutBoundary(root, part, marked, numbers)),
    regions: root.regions.map((part) => {
      const pieces: number[] = [];
      for (const parent of part.cells) for (let k = begin[parent]; k < end[parent]; k++) pieces.push(k);
      return { ...part, cells: new Int32Array(pieces).sort() };
    }),
    periodic: links.links(numbers),
  });
}

/**
 * Halves cells until they have the sizes wanted, and their neighbours until the mesh conforms. Names, curves and
 * periodic links are kept. Meshes bisected from the same mesh are nested: of two cells that overlap, one holds the
 * other. So start from that mesh each time, not from an earlier result.
 */
export function bisect(mesh: Mesh, sizeAt: SizeField, admit?: Admit): Mesh {
  const rank = rankEdges(mesh);
  const edges = new CutEdges(mesh);
  const cells = new MarkedCells(mesh, rank, edges);
  const links = new MarkedLinks(mesh, rank, edges);
  const sizes = new CellSizes(mesh, cells, edges, sizeAt);
  // Which cells were there in the round before, and were left whole.
  let settled = new Uint8Array(0);
  for (let busy = true; busy; edges.round++) {
    const { count } = cells;
    if (count >= FORECAST_FROM && count > mesh.cellCount) expectAffordable(sizes.forecast(), "size", admit);
    const whole = new Uint8Array(count);
    for (let cell = 0; cell < count; cell++) {
      const cut =
        cell < settled.length && settled[cell]
          ? cells.hangs(cell, edges.round - 1)
          : cells.hangs(cell, 1) || sizes.needsCut(cell);
      if (!cut) whole[cell] = 1;
      else {
        expectAffordable(cells.count + 1, "size");
        cells.split(cell);
      }
    }
    settled = whole;
    busy = links.follow() || cells.count > count;
  }
  return cells.count === mesh.cellCount ? mesh : gather(mesh, cells, edges, links);
}
