export { Ensemble, type EnsembleOptions } from "./ensemble.js";
export { crankNicolson, explicitEuler, implicitEuler, thetaScheme } from "./theta.js";
export { BrownianStepper, type BrownianOptions, type StepCounts } from "./brownian-stepper.js";
export { cloneConfiguration, displace } from "./configuration.js";
export { eulerWithoutDrift, predictorCorrector } from "./particle-schemes.js";
export { sampleEquilibrium, uniformOrientation, walkEquilibrium, type Equilibrium } from "./equilibrium.js";
