import { InputError, expectLength, type Coefficient } from "@fluctfem/core";
import {
  multiplySparse,
  multiplyVector,
  sparseFromRows,
  transpose,
  type SparseMatrix,
} from "@fluctfem/linalg";
import type { FunctionSpace } from "./space.js";

/** u[unknown] = value + Σ weight × u[other]. Without terms, the unknown is fixed. */
export interface Constraint {
  readonly unknown: number;
  readonly value?: number;
  readonly terms?: readonly (readonly [other: number, weight: number])[];
}

/** Fixes a boundary's unknowns to the interpolant of `value`. */
export function fixBoundary(
  space: FunctionSpace,
  boundary: string | number,
  value: Coefficient,
): Constraint[] {
  const unknowns = space.boundaryUnknowns(boundary);
  return Array.from(space.interpolate(value, unknowns), (fixed, k) => ({
    unknown: unknowns[k],
    value: fixed,
  }));
}

/** Writes every unknown in terms of the free ones: u = P v + g. Of two constraints on one unknown, the later holds. */
export class Constraints {
  /** The unknowns that v stands for, ascending. */
  readonly free: Int32Array;
  /** P */
  readonly prolongation: SparseMatrix;
  /** g */
  readonly offset: Float64Array;

  constructor(size: number, constraints: Iterable<Constraint>) {
    const byUnknown = new Map<number, Constraint>();
    for (const constraint of constraints) {
      for (const unknown of [constraint.unknown, ...(constraint.terms ?? []).map(([other]) => other)]) {
        if (!(Number.isInteger(unknown) && unknown >= 0 && unknown < size)) {
          throw new InputError(`expected unknowns from 0 to ${size - 1}, got ${unknown}`, {
            place: "constraints",
          });
        }
      }
      byUnknown.set(constraint.unknown, constraint);
    }
    this.free = new Int32Array(size).map((_, i) => i).filter((i) => !byUnknown.has(i));
    const column = new Int32Array(size);
    this.free.forEach((unknown, k) => (column[unknown] = k));
    this.offset = new Float64Array(size);
    this.prolongation = sparseFromRows(size, this.free.length, (row, add) => {
      const expand = (unknown: number, factor: number, path: readonly number[]): void => {
        const constraint = byUnknown.get(unknown);
        if (!constraint) return add(column[unknown], factor);
        if (path.includes(unknown)) {
          throw new InputError(`unknown ${unknown} is constrained in terms of itself`, {
            place: "constraints",
            remedy: "Leave one unknown of the cycle free.",
          });
        }
        this.offset[row] += factor * (constraint.value ?? 0);
        for (const [other, weight] of constraint.terms ?? [])
          expand(other, factor * weight, [...path, unknown]);
      };
      expand(row, 1, []);
    });
  }

  /** Pᵀ A P */
  reduceMatrix(matrix: SparseMatrix): SparseMatrix {
    return multiplySparse(transpose(this.prolongation), multiplySparse(matrix, this.prolongation));
  }

  /** Pᵀ (f − A g): the right-hand side that goes with the reduced matrix. */
  reduceLoad(matrix: SparseMatrix, load: Float64Array): Float64Array {
    expectLength(load, this.offset.length, "load");
    return multiplyVector(
      transpose(this.prolongation),
      multiplyVector(matrix, this.offset).map((lift, i) => load[i] - lift),
    );
  }

  /** P v + g */
  expand(free: Float64Array): Float64Array {
    return multiplyVector(this.prolongation, free).map((value, i) => value + this.offset[i]);
  }
}
