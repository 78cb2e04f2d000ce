export type { FlowBoundary, VectorField } from "./conditions.js";
export { fluidNoises, type FluidNoise, type RandomLoad } from "./fluid-noises.js";
export { viscousSystem, type ViscousSystem } from "./viscous-system.js";
export type { Flow } from "./layout.js";
export { Stokes, type Forcing, type StokesOptions } from "./stokes.js";
