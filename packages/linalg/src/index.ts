export { bicgstab } from "./bicgstab.js";
export { describeBlas, useBlas, type Blas } from "./blas.js";
export {
  chebyshevOperators,
  chebyshevSeries,
  type ChebyshevOperators,
  type ChebyshevScaling,
  type ChebyshevSeries,
} from "./chebyshev.js";
export { symmetricSolver, type SolverOptions } from "./choose-solver.js";
export { conjugateGradients } from "./conjugate-gradients.js";
export { choleskyDense, invertDense } from "./dense-factor.js";
export { denseOperator, gram, innerProducts, transposeDense } from "./dense.js";
export { matrixFunction, symmetricEigen, type SymmetricEigen } from "./eigen.js";
export { extremeEigenvalue, type ExtremeEigenvalueOptions } from "./extreme-eigenvalue.js";
export { Fft } from "./fft.js";
export type { IterativeSolver, KrylovOptions } from "./krylov-space.js";
export { analyseLdlt, type LdltAnalysis } from "./ldlt-analysis.js";
export { Ldlt } from "./ldlt.js";
export { minres } from "./minres.js";
export type { MultigridLevel } from "./multigrid/hierarchy.js";
export { multigrid, multigridLevels, type Multigrid, type MultigridOptions } from "./multigrid/multigrid.js";
export { saddlePointSolver } from "./saddle/solver.js";
export type {
  BlockSparseMatrix,
  NullVector,
  SaddlePointOptions,
  SaddlePointSolver,
  SaddlePointSystem,
} from "./saddle/system.js";
export {
  blockMatrix,
  connectedComponents,
  isolateRows,
  linearCombination,
  multiplySparse,
  transpose,
} from "./sparse-algebra.js";
export {
  diagonal,
  entryIndex,
  multiplyVector,
  sparseFromEntries,
  sparseFromRows,
  toDense,
  type SparseMatrix,
  type SparsePattern,
} from "./sparse-matrix.js";
export { sparseOperator, type SparseOperatorOptions } from "./sparse-operator.js";
