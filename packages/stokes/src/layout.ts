import { FunctionSpace, type CellIndices, type CellLayout } from "@fluctfem/assembly";
import { InputError, type ElementPair } from "@fluctfem/core";
import type { Mesh } from "@fluctfem/mesh";
import { interiorNodes, pressureModes, type PressureModes } from "./pressure-modes.js";

/** Blocks with the same number of columns. Velocity entry i × dimension + a is component a of unknown i. */
export interface Flow {
  readonly velocity: Float64Array;
  readonly pressure: Float64Array;
}

/**
 * Where a flow's unknowns lie in one packed vector: the velocities that cells share, the pressures that are kept,
 * and then what is condensed. So the system that goes to the solver is the vector's head.
 */
export class FlowLayout {
  readonly velocitySpace: FunctionSpace;
  readonly pressureSpace: FunctionSpace;
  readonly modes: PressureModes | undefined;
  /** The kept nodes, and which of a cell's they are. */
  readonly nodes: CellIndices & { readonly locals: readonly number[] };
  readonly pressures: CellIndices;
  readonly keptSize: number;
  readonly size: number;
  private seen: Uint8Array | undefined;

  constructor(mesh: Mesh, pair: ElementPair) {
    if (pair.velocity.continuity !== "continuous") {
      throw new InputError(
        `the velocity of ${pair.name} jumps between cells, so its strain does not control it`,
        {
          place: "pair",
          remedy: "Use a continuous velocity.",
        },
      );
    }
    const velocity = (this.velocitySpace = new FunctionSpace(mesh, pair.velocity));
    const pressure = (this.pressureSpace = new FunctionSpace(mesh, pair.pressure));
    const interior = interiorNodes(pair.velocity);
    const count = pair.velocity.nodes.length;
    const locals = [...pair.velocity.nodes.keys()].filter((i) => !interior.includes(i));
    this.nodes = {
      mesh,
      locals,
      // A space numbers its interior nodes last.
      size: velocity.size - mesh.cellCount * interior.length,
      cellUnknowns: interior.length
        ? velocity.cellUnknowns.filter((_, k) => !interior.includes(k % count))
        : velocity.cellUnknowns,
    };
    this.modes = pressureModes(pair);
    this.pressures = this.modes
      ? { mesh, size: mesh.cellCount, cellUnknowns: new Int32Array(mesh.cellCount).map((_, cell) => cell) }
      : pressure;
    this.keptSize = this.nodes.size * mesh.dimension + this.pressures.size;
    this.size = velocity.size * mesh.dimension + pressure.size;
  }

  /** The rows of a cell's matrix, which are its velocities and then its pressures, as places in the packed vector. */
  cellLayout(): CellLayout {
    const { velocitySpace, pressureSpace, nodes, pressures, modes } = this;
    const { dimension, cellCount } = velocitySpace.mesh;
    const [n, m] = [velocitySpace, pressureSpace].map(({ element }) => element.nodes.length);
    const width = n * dimension + m;
    const cellUnknowns = new Int32Array(cellCount * width).map((_, k) => {
      const cell = Math.floor(k / width);
      const row = k % width;
      const mode = row - n * dimension;
      if (mode < 0) {
        const node = velocitySpace.cellUnknowns[cell * n + Math.floor(row / dimension)];
        return node * dimension + (row % dimension) + (node < nodes.size ? 0 : pressures.size);
      }
      if (modes && mode > 0) return this.firstMode(cell) + mode - 1;
      return nodes.size * dimension + pressures.cellUnknowns[modes ? cell : cell * m + mode];
    });
    const rows = Array.from({ length: width }, (_, row) => row);
    const isKept = (row: number): boolean => cellUnknowns[row] < this.keptSize;
    return { cellUnknowns, kept: rows.filter(isKept), interior: rows.filter((row) => !isKept(row)) };
  }

  packVelocity(velocity: Float64Array, packed: Float64Array, columns: number): void {
    const shared = this.nodes.size * this.velocitySpace.mesh.dimension * columns;
    packed.set(velocity.subarray(0, shared));
    packed.set(velocity.subarray(shared), this.keptSize * columns);
  }

  unpackVelocity(packed: Float64Array, velocity: Float64Array, columns: number): void {
    const shared = this.nodes.size * this.velocitySpace.mesh.dimension * columns;
    const first = this.keptSize * columns;
    velocity.set(packed.subarray(0, shared));
    velocity.set(packed.subarray(first, first + velocity.length - shared), shared);
  }

  /** The velocity's unknowns that these cells have, each once. */
  nodesOf(cells: ArrayLike<number>): Int32Array {
    return this.distinct(this.velocitySpace, cells);
  }

  /** The rows of the solver's system that these cells have. `nodes` is what `nodesOf` gave for them. */
  keptRowsOf(cells: ArrayLike<number>, nodes: Int32Array): Int32Array {
    const { dimension } = this.velocitySpace.mesh;
    const pressures = this.distinct(this.pressures, cells);
    const rows = new Int32Array(nodes.length * dimension + pressures.length);
    let count = 0;
    for (let k = 0; k < nodes.length; k++)
      for (let a = 0; nodes[k] < this.nodes.size && a < dimension; a++)
        rows[count++] = nodes[k] * dimension + a;
    for (let k = 0; k < pressures.length; k++) rows[count++] = this.nodes.size * dimension + pressures[k];
    return rows.subarray(0, count);
  }

  /** The first row of a node's velocity in the packed vector. */
  rowOf(node: number): number {
    return node * this.velocitySpace.mesh.dimension + (node < this.nodes.size ? 0 : this.pressures.size);
  }

  /** `packVelocity` or `unpackVelocity` for these nodes only. */
  copyNodes(way: "pack" | "unpack", nodes: Int32Array, velocity: Float64Array, packed: Float64Array): void {
    const width = (velocity.length / this.velocitySpace.size) | 0;
    const columns = (width / this.velocitySpace.mesh.dimension) | 0;
    for (let k = 0; k < nodes.length; k++) {
      const first = nodes[k] * width;
      const place = this.rowOf(nodes[k]) * columns;
      if (way === "pack") for (let j = 0; j < width; j++) packed[place + j] = velocity[first + j];
      else for (let j = 0; j < width; j++) velocity[first + j] = packed[place + j];
    }
  }

  /** The kept pressures, as a window on a packed block. */
  keptPressures(packed: Float64Array, columns: number): Float64Array {
    return packed.subarray((this.keptSize - this.pressures.size) * columns, this.keptSize * columns);
  }

  /** Writes the kept pressures only. */
  packPressure(pressure: Float64Array, packed: Float64Array, columns: number): void {
    const kept = this.keptPressures(packed, columns);
    if (!this.modes) return kept.set(pressure);
    const { means } = this.modes;
    kept.fill(0);
    for (let node = 0; node < this.pressureSpace.size; node++) {
      const to = Math.floor(node / means.length) * columns;
      for (let c = 0; c < columns; c++)
        kept[to + c] += means[node % means.length] * pressure[node * columns + c];
    }
  }

  unpackPressure(packed: Float64Array, pressure: Float64Array, columns: number): void {
    const kept = this.keptPressures(packed, columns);
    if (!this.modes) return pressure.set(kept);
    const { means } = this.modes;
    for (let cell = 0; cell < this.pressures.size; cell++) {
      for (let c = 0; c < columns; c++) {
        const mode = (this.firstMode(cell) - 1) * columns + c;
        const to = cell * means.length * columns + c;
        let level = kept[cell * columns + c];
        for (let k = 1; k < means.length; k++) level -= means[k] * packed[mode + k * columns];
        pressure[to] = level;
        for (let k = 1; k < means.length; k++)
          pressure[to + k * columns] = level + packed[mode + k * columns];
      }
    }
  }

  /** The transpose of `packPressure`, which takes a residual back. */
  spreadPressure(packed: Float64Array, pressure: Float64Array, columns: number): void {
    const kept = this.keptPressures(packed, columns);
    if (!this.modes) return pressure.set(kept);
    const { means } = this.modes;
    for (let node = 0; node < this.pressureSpace.size; node++) {
      const from = Math.floor(node / means.length) * columns;
      for (let c = 0; c < columns; c++)
        pressure[node * columns + c] = means[node % means.length] * kept[from + c];
    }
  }

  private distinct({ mesh, cellUnknowns }: CellIndices, cells: ArrayLike<number>): Int32Array {
    const perCell = cellUnknowns.length / mesh.cellCount;
    const seen = (this.seen ??= new Uint8Array(this.size));
    const found = new Int32Array(cells.length * perCell);
    let count = 0;
    for (let k = 0; k < cells.length; k++) {
      for (let i = cells[k] * perCell; i < (cells[k] + 1) * perCell; i++)
        if (!seen[cellUnknowns[i]]) seen[(found[count++] = cellUnknowns[i])] = 1;
    }
    for (let k = 0; k < count; k++) seen[found[k]] = 0;
    return found.subarray(0, count);
  }

  private firstMode(cell: number): number {
    const perCell = this.pressureSpace.element.nodes.length - 1;
    return this.size - (this.pressures.size - cell) * perCell;
  }
}
