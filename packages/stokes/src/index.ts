export type { FlowBoundary, VectorField } from "./conditions.js";
export { fluidNoises, type FluidNoise, type RandomLoad } from "./fluid-noises.js";
export { viscousSystem, type ViscousSystem } from "./viscous-system.js";
export type { Flow } from "./layout.js";
export { Stokes, type Forcing, type Load, type StokesOptions } from "./stokes.js";
export type { NoiseTerm } from "./condensed-noise.js";
