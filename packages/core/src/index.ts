export type {
  DecorrelationMap,
  DenseMatrix,
  LinearOperator,
  LinearSolver,
  TensorBackend,
} from "./algebra.js";
export type {
  Coefficient,
  Dimension,
  ElementNode,
  ElementPair,
  FiniteElement,
  QuadratureRule,
  SpatialFunction,
} from "./element.js";
export { ComputationError, InputError, columnCount, expectLength, type InputErrorDetails } from "./errors.js";
export type {
  BodyFunction,
  Configuration,
  Force,
  Mobility,
  ParticleKernel,
  VelocityTerms,
  ParticleSample,
  ParticleScheme,
  ParticleStages,
  ParticleSystem,
} from "./particles.js";
export type { Plugin } from "./plugin.js";
export type { FieldEquation, FieldScheme, IncrementSolver, Stepper } from "./stepping.js";
export type {
  Estimate,
  FieldSamples,
  NoiseSource,
  NormalSource,
  Observer,
  Restorable,
  SampleWindow,
  Snapshot,
} from "./stochastic.js";
