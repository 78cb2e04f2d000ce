import { GradientOperator, dot, massMatrix, type FunctionSpace } from "@fluctfem/assembly";
import { InputError, type Coefficient, type LinearOperator } from "@fluctfem/core";
import {
  diagonal,
  extremeEigenvalue,
  isolateRows,
  multiplyVector,
  sparseOperator,
  type SolverOptions,
  type SparseMatrix,
} from "@fluctfem/linalg";
import { boundingBox } from "@fluctfem/mesh";
import { ClosedPieces } from "./closed-pieces.js";
import { clearRows, type Efforts, type End } from "./dissipation.js";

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
  /** −K */
  readonly relax: LinearOperator;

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
    this.relax = sparseOperator(this.stiffness, { zeroRowSums: true, factor: -1 });
    this.volumes = multiplyVector(this.mass, new Float64Array(space.size).fill(1));
    this.pieces = new ClosedPieces(this.mass, this.volumes, fixed);
  }

  /** The matrix on the free unknowns, with the fixed ones kept in place but cut off. */
  free(matrix: SparseMatrix): SparseMatrix {
    return isolateRows(matrix, this.fixed);
  }

  /** Estimates ends of the non-zero spectrum of M⁻¹K, each in at most its given number of iterations. */
  eigenvalues(matrix: SparseMatrix, efforts: Efforts): Record<End, number> {
    const { size } = this.space;
    const mass = sparseOperator(this.mass);
    const negate = (block: Float64Array, out: Float64Array): void => {
      this.relax.apply(block, out);
      for (let i = 0; i < size; i++) out[i] = -out[i];
    };
    const stiffness = matrix === this.stiffness ? { size, apply: negate } : sparseOperator(matrix);
    const estimate = (end: End): number => {
      const maxIterations = efforts[end];
      if (!maxIterations) return NaN;
      const deflate = (vector: Float64Array): void => {
        clearRows(vector, size, this.fixed);
        if (end === "smallest") this.pieces.level(vector);
      };
      // Rough, and as strong in small cells as in large ones.
      const rough = (): Float64Array =>
        diagonal(this.mass).map((entry, i) => (((i * i * 0.6180339887498949) % 1) - 0.4) / Math.sqrt(entry));
      const start = (end === "smallest" && this.smoothStart(stiffness, mass, deflate)) || rough();
      const [scale, tolerance] = end === "smallest" ? [matrix, 1e-4] : [this.mass, 2e-6];
      return extremeEigenvalue(stiffness, mass, {
        end,
        start,
        diagonal: diagonal(scale),
        deflate,
        maxIterations,
        tolerance,
      });
    };
    return { smallest: estimate("smallest"), largest: estimate("largest") };
  }

  /** The wave with the least Rayleigh quotient, with a trace of the others so that no symmetry hides a mode. */
  private smoothStart(
    stiffness: LinearOperator,
    mass: LinearOperator,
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
    const [vector, image, best, trace] = Array.from({ length: 4 }, () => new Float64Array(size));
    const energy = (operator: LinearOperator): number => {
      operator.apply(vector, image);
      return dot(vector, image);
    };
    let least = Infinity;
    for (const shape of shapes) {
      for (let i = 0; i < size; i++) vector[i] = shape(i);
      deflate(vector);
      if (!vector.some((value) => Math.abs(value) > 1e-6)) continue;
      const quotient = energy(stiffness) / energy(mass);
      if (quotient < least) best.set(vector);
      least = Math.min(least, quotient);
      for (let i = 0; i < size; i++) trace[i] += 1e-3 * vector[i];
    }
    return least < Infinity ? best.map((value, i) => value + trace[i]) : undefined;
  }
}
