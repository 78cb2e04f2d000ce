export { Ensemble, type EnsembleOptions } from "./ensemble.js";
export { crankNicolson, explicitEuler, implicitEuler, thetaScheme } from "./theta.js";
