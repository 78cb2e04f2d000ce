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
export { under } from "./places.js";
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
export type { Counts, Group, Particles, Process, Samples, State, System, Unknowns } from "./system.js";
export type { Cell, Chart, Curve, Grid, Heatmap, Presentation, Series, Table, Unit } from "./presentation.js";
export type { MeshSummary, Summary, SweepPlot, SweepResult, View } from "./summary.js";
export { formatCount, formatEstimate, formatNumber } from "./format.js";
export { decodeText, expectAtMost, indexOfName, parseNumber } from "./text.js";
export { refuseSlips } from "./spelling.js";
