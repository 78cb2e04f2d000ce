import { BlockAssembler } from "@fluctfem/assembly";
import { sparseFromRows, type SparseMatrix } from "@fluctfem/linalg";
import { FlowLayout } from "./layout.js";
import { fromVertices } from "./preconditioning.js";
import type { Stokes } from "./stokes.js";

/** The viscous matrix on the free unknowns, with the options that a sampler needs for it. */
export interface ViscousSystem {
  /** Row i × components + a is component a of unknown free[i]. */
  readonly matrix: SparseMatrix;
  /** The unknowns of the velocity's space that are not prescribed, in order. */
  readonly free: Int32Array;
  readonly components: number;
  /** How many of the last rows belong to a single cell. */
  readonly bubbles: number;
  /** From the free vertices, for an element of higher order. */
  readonly coarsening?: SparseMatrix;
}

/** Each unknown's place among those that are not fixed, or −1. */
function placesOf(fixed: Uint8Array): Int32Array {
  let count = 0;
  return Int32Array.from(fixed, (isFixed) => (isFixed ? -1 : count++));
}

function freeMatrix({ velocitySpace: space, strain, fixed }: Stokes, free: Int32Array): SparseMatrix {
  const { dimension: d, cellCount } = space.mesh;
  const side = { indices: space, width: d, firstRows: space.element.nodes.map((_, i) => i * d) };
  const assembler = new BlockAssembler([[side, side]], Math.sqrt(strain.cellMatrix(0).length));
  for (let cell = 0; cell < cellCount; cell++) assembler.add(cell, strain.cellMatrix(cell));
  const [{ rowStart, columnIndex, values }] = assembler.matrices;
  const places = placesOf(fixed);
  return sparseFromRows(free.length * d, free.length * d, (row, add) => {
    const node = free[Math.floor(row / d)];
    for (let k = rowStart[node]; k < rowStart[node + 1]; k++) {
      const place = places[columnIndex[k]];
      for (let b = 0; place >= 0 && b < d; b++) add(place * d + b, values[(k * d + (row % d)) * d + b]);
    }
  });
}

/** The interpolation to these nodes, from the vertices whose functions vanish on every fixed one. */
function freeCoarsening(
  { columns, rowStart, columnIndex, values }: SparseMatrix,
  fixed: Uint8Array,
  nodes: Int32Array,
): SparseMatrix {
  const held = new Uint8Array(columns);
  for (let i = 0; i + 1 < rowStart.length; i++)
    for (let k = rowStart[i]; fixed[i] && k < rowStart[i + 1]; k++) held[columnIndex[k]] = 1;
  const places = placesOf(held);
  return sparseFromRows(nodes.length, held.filter((isHeld) => !isHeld).length, (row, add) => {
    for (let k = rowStart[nodes[row]]; k < rowStart[nodes[row] + 1]; k++)
      if (!held[columnIndex[k]]) add(places[columnIndex[k]], values[k]);
  });
}

/** Assembles ∫ 2η ε(u):ε(v) on the mesh as it is now, with nothing condensed. */
export function viscousSystem(stokes: Stokes): ViscousSystem {
  const { velocitySpace, pressureSpace, fixed } = stokes;
  const { mesh, element } = velocitySpace;
  const layout = new FlowLayout(mesh, {
    name: element.name,
    velocity: element,
    pressure: pressureSpace.element,
  });
  const free = Int32Array.from(fixed.keys()).filter((unknown) => !fixed[unknown]);
  const shared = free.filter((unknown) => unknown < layout.nodes.size);
  const linear = fromVertices(layout);
  return {
    matrix: freeMatrix(stokes, free),
    free,
    components: mesh.dimension,
    bubbles: (free.length - shared.length) * mesh.dimension,
    coarsening: linear && freeCoarsening(linear, fixed, shared),
  };
}
