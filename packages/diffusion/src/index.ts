export type { BoundaryFunction, DiffusionBoundary } from "./boundary-data.js";
export { Diffusion, type DiffusionOptions } from "./diffusion.js";
export { diffusionNoises, type DiffusionNoise, type DiffusionNoiseContext } from "./noises.js";
