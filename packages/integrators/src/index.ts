export { SystemEnsemble, type SystemEnsembleOptions } from "./system-ensemble.js";
export type { ReplicaGroup, ReplicaGroupState } from "./replica-group.js";
export { Ensemble, type EnsembleGroup, type EnsembleGroupState, type EnsembleOptions } from "./ensemble.js";
export { fieldSystem, groupWidth, type FieldSystemOptions } from "./field-system.js";
export * from "./brownian-system.js";
export { combineSystems } from "./combine.js";
export { adaptObserver, joinObservers, mapResult, observeField, observeParticles } from "./observers.js";
export { crankNicolson, explicitEuler, implicitEuler, thetaScheme } from "./theta.js";
export { withImplicitStep } from "./with-implicit-step.js";
export { BrownianStepper, type BrownianOptions, type StepCounts } from "./brownian-stepper.js";
export { cloneConfiguration, displace, eachReplica } from "./configuration.js";
export { predictorCorrector } from "./predictor-corrector.js";
export { eulerRfd, eulerNoDrift, midpointRfd } from "./rfd-schemes.js";
export {
  sampleEquilibrium,
  uniformOrientation,
  walkEquilibrium,
  type Equilibrium,
  type EquilibriumVisitor,
} from "./equilibrium.js";
