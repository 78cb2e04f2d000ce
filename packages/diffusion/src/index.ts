export type { BoundaryFunction, DiffusionBoundary } from "./boundary-data.js";
export { Diffusion, type DiffusionOptions } from "./diffusion.js";
export { diffusionNoises, type DiffusionNoise, type DiffusionNoiseContext } from "./noises.js";
export { Mixture, type MixtureOptions } from "./mixture.js";
export type { DiffusionTerm, FieldFunction, Fields, TermContext, TermOptions, TermParts } from "./term.js";
export { advection } from "./terms/advection.js";
export { pairPotential, type PairPotentialOptions } from "./terms/pair-potential.js";
export { excessPotential, externalPotential } from "./terms/potentials.js";
export { reactions, type Reaction } from "./terms/reactions.js";
