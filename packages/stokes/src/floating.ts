import { dot, massMatrix } from "@fluctfem/assembly";
import { sparseOperator, type NullVector } from "@fluctfem/linalg";
import { periodsOf } from "@fluctfem/mesh";
import type { FlowLayout } from "./layout.js";
import type { FluidPieces } from "./pieces.js";

/** The axes about which a rigid rotation is periodic: any, without periods; in 3D, that of a single one. */
function freeAxes(dimension: number, periods: readonly (readonly number[])[]): (readonly number[])[] {
  if (periods.length > 0) return dimension === 3 && periods.length === 1 ? [periods[0]] : [];
  return [[0, 0, 1], [0, 1, 0], [1, 0, 0]].slice(0, dimension === 3 ? 3 : 1); // prettier-ignore
}

/** The rigid motions of fluid that nothing holds. A flow has none of them, and a force does no work on them. */
export class FloatingModes {
  /** Orthonormal under the mass matrix, with weights = mass × vector. */
  readonly modes: NullVector[] = [];

  constructor(layout: FlowLayout, { floating, labels }: FluidPieces) {
    if (floating.size === 0) return;
    const space = layout.velocitySpace;
    const { dimension } = space.mesh;
    const mass = sparseOperator(massMatrix(space));
    const pieceOf = new Int32Array(space.size);
    space.cellUnknowns.forEach(
      (unknown, k) => (pieceOf[unknown] = labels[Math.floor(k / space.element.nodes.length)]),
    );
    const arm = (i: number, axis: number): number =>
      axis < dimension ? space.positions[i * dimension + axis] - space.positions[axis] : 0;
    const motions = [
      ...[0, 1, 2].slice(0, dimension).map(
        (axis) =>
          (_: number, a: number): number =>
            +(a === axis),
      ),
      ...freeAxes(dimension, periodsOf(space.mesh)).map(
        (axis) =>
          (i: number, a: number): number =>
            axis[(a + 1) % 3] * arm(i, (a + 2) % 3) - axis[(a + 2) % 3] * arm(i, (a + 1) % 3),
      ),
    ];
    for (const piece of floating) {
      for (const motion of motions) {
        const vector = new Float64Array(space.size * dimension).map((_, k) => {
          const unknown = Math.floor(k / dimension);
          return pieceOf[unknown] === piece ? motion(unknown, k % dimension) : 0;
        });
        this.removeMotion(vector, 1);
        const weights = new Float64Array(vector.length);
        mass.apply(vector, weights);
        const norm = Math.sqrt(dot(vector, weights));
        this.modes.push({ vector: vector.map((x) => x / norm), weights: weights.map((x) => x / norm) });
      }
    }
  }

  /** Takes the mean translation and rotation out of each column. */
  removeMotion(velocity: Float64Array, columns: number): void {
    for (const { vector, weights } of this.modes) project(velocity, columns, weights, vector);
  }

  /** Balances each column's net force and torque by a force spread over the fluid. */
  balance(force: Float64Array, columns: number): void {
    for (const { vector, weights } of this.modes) project(force, columns, vector, weights);
  }
}

/** block −= direction (gauge · block) */
function project(block: Float64Array, columns: number, gauge: Float64Array, direction: Float64Array): void {
  for (let c = 0; c < columns; c++) {
    let share = 0;
    for (let i = 0; i < gauge.length; i++) share += gauge[i] * block[i * columns + c];
    for (let i = 0; i < gauge.length; i++) block[i * columns + c] -= share * direction[i];
  }
}
