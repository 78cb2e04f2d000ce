import { GradientOperator, massMatrix, type FunctionSpace } from "@fluctfem/assembly";
import { InputError, type Coefficient } from "@fluctfem/core";
import {
  diagonal,
  extremeEigenvalue,
  isolateRows,
  multiplyVector,
  type SolverOptions,
  type SparseMatrix,
} from "@fluctfem/linalg";
import { boundingBox } from "@fluctfem/mesh";
import { ClosedPieces } from "./closed-pieces.js";
import { clearRows } from "./dissipation.js";

/** Half and whole waves across the bounding box: one of them is close to the slowest mode of most domains. */
const WAVES = [
  (s: number): number => Math.cos(Math.PI * s),
  (s: number): number => Math.cos(2 * Math.PI * s),
  (s: number): number => Math.sin(Math.PI * s),
  (s: number): number => Math.sin((Math.PI * s) / 2),
  (s: number): number => Math.cos((Math.PI * s) / 2),
];

/** The matrices that every form of the equation starts from. */
export class Discretisation {
  readonly gradient: GradientOperator;
  readonly mass: SparseMatrix;
  /** ∫ D ∇φᵢ·∇φⱼ */
  readonly stiffness: SparseMatrix;
  /** ∫ φᵢ */
  readonly volumes: Float64Array;
  readonly pieces: ClosedPieces;

  constructor(
    readonly space: FunctionSpace,
    readonly diffusivity: Coefficient,
    readonly fixed: Int32Array,
    readonly solverOptions: SolverOptions,
  ) {
    try {
      this.gradient = new GradientOperator(space, { coefficient: diffusivity });
    } catch (error) {
      throw error instanceof InputError && error.place === "coefficient" ? error.at("diffusivity") : error;
    }
    this.mass = massMatrix(space);
    this.stiffness = this.gradient.matrix();
    this.volumes = multiplyVector(this.mass, new Float64Array(space.size).fill(1));
    this.pieces = new ClosedPieces(this.mass, this.volumes, fixed);
  }

  /** The matrix on the free unknowns, with the fixed ones kept in place but cut off. */
  free(matrix: SparseMatrix): SparseMatrix {
    return isolateRows(matrix, this.fixed);
  }

  /** An end of the non-zero spectrum of M⁻¹K, after at most `maxIterations` products with each. */
  eigenvalue(matrix: SparseMatrix, end: "smallest" | "largest", maxIterations: number): number {
    const [stiffness, mass] = [this.free(matrix), this.free(this.mass)];
    const deflate = (vector: Float64Array): void => {
      clearRows(vector, mass.rows, this.fixed);
      if (end === "smallest") this.pieces.level(vector);
    };
    // Rough, and as strong in small cells as in large ones.
    const rough = diagonal(mass).map(
      (entry, i) => (((i * i * 0.6180339887498949) % 1) - 0.4) / Math.sqrt(entry),
    );
    const start = (end === "smallest" && this.smoothStart(stiffness, mass, deflate)) || rough;
    return extremeEigenvalue(stiffness, mass, {
      end,
      start,
      deflate,
      maxIterations,
      tolerance: end === "smallest" ? 1e-4 : 2e-6,
    });
  }

  /** The wave with the least Rayleigh quotient, with a trace of the others so that no symmetry hides a mode. */
  private smoothStart(
    stiffness: SparseMatrix,
    mass: SparseMatrix,
    deflate: (vector: Float64Array) => void,
  ): Float64Array | undefined {
    const { mesh, positions, size } = this.space;
    const { min, max } = boundingBox(mesh);
    const along = (i: number, axis: number): number =>
      (positions[i * mesh.dimension + axis] - min[axis]) / (max[axis] - min[axis]);
    const shapes = [
      ...min.flatMap((_, axis) => WAVES.map((wave) => (i: number) => wave(along(i, axis)))),
      (i: number): number =>
        min.reduce((product, _, axis) => product * Math.sin(Math.PI * along(i, axis)), 1),
    ];
    const energy = (matrix: SparseMatrix, x: Float64Array): number =>
      multiplyVector(matrix, x).reduce((sum, y, i) => sum + x[i] * y, 0);
    const trace = new Float64Array(size);
    let best: { quotient: number; vector: Float64Array } | undefined;
    for (const shape of shapes) {
      const vector = trace.map((_, i) => shape(i));
      deflate(vector);
      if (!vector.some((value) => Math.abs(value) > 1e-6)) continue;
      const quotient = energy(stiffness, vector) / energy(mass, vector);
      if (!best || quotient < best.quotient) best = { quotient, vector };
      for (let i = 0; i < size; i++) trace[i] += 1e-3 * vector[i];
    }
    return best?.vector.map((value, i) => value + trace[i]);
  }
}
