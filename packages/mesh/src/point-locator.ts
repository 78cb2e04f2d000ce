import { expectLength } from "@fluctfem/core";
import { LEAF, boxTree, type BoxTree } from "./box-tree.js";
import { CellGeometry } from "./cell-geometry.js";
import type { Mesh } from "./mesh.js";
import { edgesPerCell } from "./types.js";

export interface Location {
  readonly cell: number;
  /** The point's coordinates in the reference simplex. */
  readonly reference: Float64Array;
}

// How far outside a cell, in reference coordinates, still counts as on it.
const SLACK = 1e-9;

/** For each cell and axis, the lowest and the highest coordinate that it can reach. */
function cellBoxes(mesh: Mesh): Float64Array {
  const { dimension, cells, vertices, bulges } = mesh;
  const boxes = new Float64Array(2 * dimension * mesh.cellCount);
  for (let cell = 0; cell < mesh.cellCount; cell++) {
    for (let axis = 0; axis < dimension; axis++) {
      let [low, high, bulge] = [Infinity, -Infinity, 0];
      for (let i = 0; i <= dimension; i++) {
        const x = vertices[cells[cell * (dimension + 1) + i] * dimension + axis];
        low = Math.min(low, x);
        high = Math.max(high, x);
      }
      for (let e = 0; mesh.isCurved(cell) && e < edgesPerCell(dimension); e++) {
        bulge = Math.max(bulge, Math.abs(bulges.values[bulges.offsets[cell] + e * dimension + axis]));
      }
      // Σ 4 λᵢ λⱼ is at most 3/2.
      const margin = 1.5 * bulge + 4 * SLACK * (high - low);
      boxes[2 * (cell * dimension + axis)] = low - margin;
      boxes[2 * (cell * dimension + axis) + 1] = high + margin;
    }
  }
  return boxes;
}

/** Finds the cell that holds a point, in logarithmic time on any grading, through a tree of boxes. */
export class PointLocator {
  private readonly mesh: Mesh;
  private readonly geometry: CellGeometry;
  private readonly tree: BoxTree;

  constructor(mesh: Mesh) {
    this.mesh = mesh;
    this.geometry = new CellGeometry(mesh);
    this.tree = boxTree(cellBoxes(mesh), mesh.dimension);
  }

  /** Undefined for a point outside the mesh. Periodic faces do not wrap it. */
  locate(point: ArrayLike<number>): Location | undefined {
    expectLength(point, this.mesh.dimension, "point");
    const reference = new Float64Array(point.length);
    const cell = this.search(point, reference, 1, 0, this.mesh.cellCount);
    return cell < 0 ? undefined : { cell, reference };
  }

  /** Visits every cell that comes within `reach` of a point along all axes, and some that nearly do. */
  forCellsNear(point: ArrayLike<number>, reach: number, visit: (cell: number) => unknown): void {
    const { boxes, order } = this.tree;
    const descend = (node: number, begin: number, end: number): void => {
      for (let axis = 0, at = 2 * node * point.length; axis < point.length; axis++, at += 2) {
        if (!(point[axis] + reach >= boxes[at] && point[axis] - reach <= boxes[at + 1])) return;
      }
      if (end - begin <= LEAF) {
        for (let k = begin; k < end; k++) visit(order[k]);
        return;
      }
      descend(2 * node, begin, (begin + end) >>> 1);
      descend(2 * node + 1, (begin + end) >>> 1, end);
    };
    descend(1, 0, order.length);
  }

  private search(
    point: ArrayLike<number>,
    reference: Float64Array,
    node: number,
    begin: number,
    end: number,
  ): number {
    const { boxes, order } = this.tree;
    for (let axis = 0, at = 2 * node * point.length; axis < point.length; axis++, at += 2) {
      if (!(point[axis] >= boxes[at] && point[axis] <= boxes[at + 1])) return -1;
    }
    if (end - begin <= LEAF) {
      for (let k = begin; k < end; k++) if (this.holds(order[k], point, reference)) return order[k];
      return -1;
    }
    const middle = (begin + end) >>> 1;
    const found = this.search(point, reference, 2 * node, begin, middle);
    return found >= 0 ? found : this.search(point, reference, 2 * node + 1, middle, end);
  }

  /** Inverts the cell's map by Newton's method, which needs one step on a straight cell. */
  private holds(cell: number, point: ArrayLike<number>, reference: Float64Array): boolean {
    const { dimension } = this.mesh;
    const { position, inverse } = this.geometry.setCell(cell);
    reference.fill(1 / (dimension + 1));
    for (let iteration = 0; iteration < 25; iteration++) {
      this.geometry.evaluate(reference);
      let [moved, lowest, sum] = [0, Infinity, 0];
      for (let i = 0; i < dimension; i++) {
        let step = 0;
        for (let j = 0; j < dimension; j++) step += inverse[i * dimension + j] * (point[j] - position[j]);
        moved += Math.abs(step);
        sum += reference[i] += step;
        lowest = Math.min(lowest, reference[i]);
      }
      if (moved < SLACK || !this.mesh.isCurved(cell)) return Math.min(lowest, 1 - sum) >= -SLACK;
    }
    return false;
  }
}
