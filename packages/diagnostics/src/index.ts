export { BatchMeans, type BatchMeansState } from "./batch-means.js";
export { Covariance, type CovarianceResult } from "./covariance.js";
export { DynamicStructureFactor, type DynamicStructureFactorResult } from "./dynamic-structure-factor.js";
export { defaultModes, type Mode } from "./fourier.js";
export type { Series } from "./functionals.js";
export { Integrals, type IntegralsResult } from "./integrals.js";
export { MassDrift, type MassDriftResult } from "./mass-drift.js";
export { NodalStatistics, type NodalStatisticsResult } from "./nodal-statistics.js";
export { observedField, type ObservedField, type RawAndDecorrelated } from "./observed-field.js";
export {
  continuumMode,
  linearRingMode,
  meanRelativeError,
  type Medium,
  type ModeTheory,
} from "./references.js";
export { runLengthWarnings, type RunLength } from "./run-length.js";
export { StructureFactor, type StructureFactorResult } from "./structure-factor.js";
export { SecondMoments } from "./second-moments.js";
export { Averages, SampleMeans, type SampleMeansOptions } from "./averages.js";
export { Histogram, type HistogramAxis, type HistogramResult } from "./histogram.js";
export { MeanSquareDisplacement, type MeanSquareDisplacementResult } from "./mean-square-displacement.js";
export { CrossStructureFactor } from "./cross-structure-factor.js";
export { UniformTheory, diffusiveState, type SpectrumTheory, type UniformState } from "./uniform-state.js";
