export { Ensemble, type EnsembleOptions } from "./ensemble.js";
export type { EnsembleGroup, EnsembleGroupState } from "./ensemble-group.js";
export { crankNicolson, explicitEuler, implicitEuler, thetaScheme } from "./theta.js";
export { BrownianStepper, type BrownianOptions, type StepCounts } from "./brownian-stepper.js";
export { cloneConfiguration, displace } from "./configuration.js";
export { predictorCorrector } from "./predictor-corrector.js";
export { eulerRfd, eulerNoDrift, midpointRfd } from "./rfd-schemes.js";
export { sampleEquilibrium, type Equilibrium, type EquilibriumVisitor } from "./equilibrium.js";
